"""4.6.1, 4.6.2 and 5.2: a pinned rib under an eccentric force, with the section of its mid-span throughout."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calcs.mechanics.limit_load import UNLOADED, Array, Update, limit_loads, settle
from calcs.methods.biegus.section import SIDES, Rib, Section, effective_section
from calcs.methods.biegus.sources import BIEGUS
from calcs.methods.biegus.widths import Rule
from calcs.record import Expr, Q, Sheet, Step, Text, cos, pi, sqrt
from calcs.record.replay import Replay

EXACT, ROUGH = 1e-7, 2e-5  # the precision of a limit load that is worked through, and of one that is only listed
SEARCH = Text(
    "the force is raised step by step, and the section iterated at each step",
    "zwiększanie siły krokami, z iteracją przekroju w każdym kroku",
)
FLANGE_STRESS = Text("Stress, {flange}", "Naprężenie, {flange}")


def critical_force(s: Sheet, E: Step, J: Step, l: Step) -> Step:
    text = Text("Critical force of the effective section", "Siła krytyczna przekroju współpracującego")
    return s.let("S_kr_w", pi**2 * E * J / l**2, "kN/m", text=text, ref=BIEGUS.at(eq="4.55"))


@dataclass(frozen=True)
class State:
    S_kr: Step
    secant: Expr
    y: Step
    stresses: tuple[Step, ...]


def second_order(s: Sheet, section: Section, E: Step, l: Step, S: Step, e: Step, y_1: Step | None) -> State:
    """At mid-span. The terms of the half-sine bow y_1 follow from (5.2)."""
    S_kr = critical_force(s, E, section.J, l)
    text = Text("Parameter of the deflection line", "Parametr linii ugięcia")
    alpha = s.let("alpha", sqrt(S / (E * section.J)), "1/m", symbol="alpha_w", text=text, ref=BIEGUS.at(eq="4.19"))
    arm, secant = e + section.y_0, 1 / cos(0.5 * alpha * l)
    y = s.let(
        "y",
        arm * (secant - 1) + y_1 * S / (S_kr - S) if y_1 else arm * (secant - 1),
        "mm",
        en="Deflection at mid-span",
        pl="Ugięcie w środku rozpiętości",
        ref=BIEGUS.at("5.2" if y_1 else "4.6.2", eq="" if y_1 else "4.28"),
    )
    M = s.let(
        "M",
        S * (arm + y_1 + y if y_1 else arm + y),
        "kNm/m",
        en="Second-order moment at mid-span",
        pl="Moment drugiego rzędu w środku rozpiętości",
        ref=BIEGUS.at(eq="5.2" if y_1 else "4.26"),
    )
    return State(S_kr, secant, y, flange_stresses(s.citing(BIEGUS.at(eq="4.29")), section, S, M))


def flange_stresses(s: Sheet, section: Section, S: Step, M: Step) -> tuple[Step, ...]:
    return tuple(
        s.let(f"sigma_{side}", stress, "MPa", text=FLANGE_STRESS.fill(flange=name))
        for (side, name), stress in zip(SIDES, section.stresses(S, M), strict=True)
    )


def assumed_stresses(s: Sheet, values: Array, method: Text, inputs: Sequence[Step]) -> tuple[Step, Step]:
    text = Text("Stress from the iteration, {flange}", "Naprężenie z iteracji, {flange}")
    top, bottom = (
        s.solved(f"sigma_0_{side}", value, "MPa", method, inputs, text=text.fill(flange=name))
        for (side, name), value in zip(SIDES, values, strict=True)
    )
    return top, bottom


class Strut:
    """The formulas above, recorded once on a scratch sheet for the solvers. `varied` steps become variables too."""

    def __init__(self, rib: Rib, rule: Rule, l: Step, varied: Sequence[Step] = ()) -> None:
        self.rib, self.rule, self.l = rib, rule, l
        s = Sheet("scratch")
        self.sigma = s.given("top", Q(1, "MPa"), text=""), s.given("bottom", Q(1, "MPa"), text="")
        self.S, self.M = s.given("S", Q(1e-6, "N/m"), text=""), s.given("M_0", Q(0, "kNm/m"), text="")
        e, y_1 = s.given("e", Q(0, "mm"), text=""), s.given("y_1", Q(0, "mm"), text="")
        self.section = effective_section(s, rib, rule, self.sigma, general=True)
        self.state = second_order(s, self.section, rib.steel.E, l, self.S, e, y_1)
        self._variables = [self.S, *self.sigma, e, y_1, *varied]
        self._pass = Replay(self._variables, [*self.state.stresses, self.state.S_kr])

    @property
    def inputs(self) -> list[Step]:
        size, gross = self.rib.profile.size, self.rib.gross
        shape = [size.h, size.p, size.t, self.rib.profile.phi, *self.rib.widths(self.rule)]
        return [*shape, gross.A_g, gross.I_g, gross.half.z_G, self.rib.steel.E, self.l]

    def limits(self, f: ArrayLike, *values: ArrayLike, precision: float = ROUGH) -> tuple[Array, Array]:
        """Limit loads and their stresses, for strengths f and `values` of e, y_1 and the varied steps."""
        strength, *rest = np.broadcast_arrays(np.atleast_1d(f), *values)
        return limit_loads(self._update(rest), strength, self.rib.gross.A_g.si * float(strength.max()), precision)

    def worse_limits(self, f: float, e: ArrayLike, bow: float) -> Array:
        """For each e, with the bow in the worse of its two directions."""
        e, bows = np.atleast_1d(e), [bow, -bow] if bow else [0.0]
        loads = self.limits(f, np.tile(e, len(bows)), np.repeat(bows, len(e)))[0].reshape(len(bows), -1)
        lowest: Array = loads.min(axis=0)
        return lowest

    def deflections(self, loads: Array, f: float, e: float, y_1: float) -> Array:
        """Under the rising `loads`, as far as they are carried."""
        update = self._update([np.array([e]), np.array([y_1])])
        path = np.full((2, 1), UNLOADED)
        for stage in np.array_split(loads, len(loads) // 4):
            stresses, (count,) = settle(update, stage[None], path[:, -1:], np.array([f]), 1e-6)
            path = np.hstack([path, stresses[:, 0, :count]])
            if count < len(stage):
                break
        return self.evaluate(self.state.y, loads[: path.shape[1] - 1], *path[:, 1:], e, y_1)

    def evaluate(self, result: Expr, *values: ArrayLike) -> Array:
        """At values of S, the two stresses, e, y_1 and the varied steps."""
        row: Array = Replay(self._variables, [result])(*values)[0]
        return row

    def _update(self, values: Sequence[Array]) -> Update:
        def update(S: Array, assumed: Array, problem: NDArray[np.intp]) -> Array:
            found = self._pass(S, *assumed, *(value[problem] for value in values))
            return np.where(S < found[2], found[:2], np.nan)

        return update
