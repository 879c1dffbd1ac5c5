"""Finds the section where moment and shear together are worst."""

import numpy as np

from calcs.items.member.continuous import Continuous
from calcs.items.member.effects import Effects
from calcs.items.member.loading import LimitState, Loading
from calcs.mechanics.envelope import Probe, Sign, State, at
from calcs.mechanics.piecewise import Array, Side, distinct
from calcs.record import Constant, Expr, Sheet, Step, Text, evaluate, maximum
from calcs.standards.documents import EN_1993_1_3
from calcs.standards.en1993_1_3.shear import moment_with_shear

MOMENT_AND_SHEAR = Text("Moment with shear", "Zginanie ze ścinaniem")
_SECTIONS = 40  # in each field, besides the supports, the loads and the peaks of the moment
_CLAUSE = EN_1993_1_3.at("6.1.10", eq="6.27")


def bending_utilisation(effects: Effects, M_Rd: dict[Sign, Step]) -> Expr:
    return maximum(effects.M_sag / M_Rd[1], effects.M_hog / M_Rd[-1])


def check_moment_and_shear(
    s: Sheet, loading: Loading, ultimate: LimitState, effects: Effects, M_Rd: dict[Sign, Step], V_Rd: Step
) -> None:
    s = s.citing(_CLAUSE)
    if s.holds(
        effects.V <= 0.5 * V_Rd,
        en="Shear against half its resistance",
        pl="Porównanie siły poprzecznej z połową nośności",
    ):
        text = Text(
            "Moment with shear, which does not reduce the resistance",
            "Zginanie ze ścinaniem (bez redukcji nośności)",
        )
        s.check("moment_and_shear", bending_utilisation(effects, M_Rd), text=text)
        return
    envelope, beam = ultimate.envelope, loading.layout.beam

    def utilisation(M: float, V: float) -> float:
        resistance = M_Rd[1 if M >= 0 else -1]
        return evaluate(moment_with_shear(Constant(abs(M)), resistance, Constant(abs(V)), V_Rd))

    def score(values: Array) -> Array:
        return np.array([utilisation(M, V) for M, V in values.tolist()])

    peaks = [peak.x for sign in M_Rd for by_field in envelope.peaks("M", sign) for peak in by_field]
    x = distinct([*envelope.corners, *peaks, *np.linspace(beam.limits[:-1], beam.limits[1:], _SECTIONS).ravel()])
    bounds: list[tuple[float, float, Side]] = []  # from effects that need not act together
    sides: tuple[Side, ...] = ("left", "right")
    for side in sides:
        V = np.maximum(*(sign * envelope.sampled("V", sign, x, side) for sign in M_Rd))
        moments = zip(*(envelope.sampled("M", sign, x, side).tolist() for sign in M_Rd), strict=True)
        bounds += [
            (max(utilisation(M, shear) for M in both), place, side)
            for both, shear, place in zip(moments, V.tolist(), x.tolist(), strict=True)
        ]
    found: list[tuple[float, State, float, list[Probe]]] = []
    for bound, place, side in sorted(bounds, key=lambda one: (-round(one[0], 9), one[1])):
        if found and bound <= max(one[0] for one in found) + 1e-9:
            break
        probes = [at("M", place, side), at("V", place, side)]
        found.append((*envelope.search(probes, score), place, probes))
    _, state, place, (moment, shear) = max(found, key=lambda one: one[0])

    scope, analysis, units = s.scope("shear_section"), Continuous(loading), loading.member.units
    where = analysis.place(scope, ultimate, place)
    M_Ed = analysis.combined(scope, "M_Ed", Text.join(": ", [_MOMENT, where]), ultimate, state, moment, units.moment)
    V_Ed = analysis.combined(scope, "V_Ed", _SHEAR, ultimate, state, shear, units.force)
    resistance = M_Rd[1 if state.effect(moment) >= 0 else -1]
    s.check("moment_and_shear", moment_with_shear(M_Ed, resistance, V_Ed, V_Rd), text=MOMENT_AND_SHEAR)


_MOMENT = Text("Moment at the governing section", "Moment w przekroju miarodajnym")
_SHEAR = Text("Shear force with it", "Towarzysząca siła poprzeczna")
