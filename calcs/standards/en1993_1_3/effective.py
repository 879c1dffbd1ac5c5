"""The effective section in bending: the gross half rib less what buckles, iterated until its neutral axis stays put."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from calcs.record import (
    CalcError,
    Column,
    Expr,
    Part,
    Q,
    Sheet,
    Step,
    Symbol,
    Text,
    Working,
    evaluate,
    maximum,
    minimum,
    total,
)
from calcs.standards.documents import EN_1993_1_3 as EN
from calcs.standards.en1993_1_3.buckling import Loss, Stress, distortional_factor
from calcs.standards.en1993_1_3.flanges import CompressedFlange
from calcs.standards.en1993_1_3.gross import HalfRib
from calcs.standards.en1993_1_3.material import Steel
from calcs.standards.en1993_1_3.profile import Flange, Profile
from calcs.standards.en1993_1_3.shear_lag import Zone, shear_lag
from calcs.standards.en1993_1_3.webs import Web

SETTLED = 5e-4  # of the height for the neutral axis, and of itself for the second moment
MOST_PASSES = 80
_AXIS = Text("From the compressed flange to the neutral axis", "Odległość osi obojętnej od pasa ściskanego")
_STRESS = Text("Stress in the compressed flange", "Naprężenie w pasie ściskanym")
_LAG = Text("Shear lag, {flange}", "Efekt szerokiego pasa, {flange}")


@dataclass(frozen=True)
class Effective:
    """Half a rib after one pass."""

    stress: Stress
    losses: list[Loss]
    A: Step
    e_c: Step
    I: Step
    A_f: Step | None = None  # what is left of the compressed flange, where curling or shear lag needs that


class Bending:
    """Half a rib with one of its flanges in compression."""

    def __init__(self, s: Sheet, profile: Profile, half: HalfRib, steel: Steel, compressed: CompressedFlange) -> None:
        self.profile, self.half, self.steel, self.compressed = profile, half, steel, compressed
        self.h, self.t, is_top = profile.size.h, profile.size.t, compressed.flange.is_top
        self.tension = profile.bottom if is_top else profile.top
        self.web = Web(s, profile, is_top)
        text = Text(
            "From the compressed flange to the gross centroid", "Odległość osi przekroju brutto od pasa ściskanego"
        )
        self.e_g = s.let("e_g", self.h - half.z_G if is_top else half.z_G, text=text)

    def at_resistance(self, s: Sheet, gamma_M0: Step, zone: Zone | None) -> Effective:
        """When the flange that is farther from the neutral axis yields."""
        return self._iterate(s, lambda s, e_c, _: self.at_yield(s, e_c, gamma_M0), self.lag(s, zone, ultimate=True))

    def in_service(self, s: Sheet, M_ser: Step, zone: Zone | None, in_full: bool = True) -> Effective:
        """Under a moment per unit width. Stiffeners keep their thickness."""
        lag = self.lag(s if in_full else s.aside(), zone, ultimate=False)
        return self._iterate(s, lambda s, e_c, I: self.under_moment(s, e_c, I, M_ser), lag, in_full)

    def at_yield(self, s: Sheet, e_c: Step, gamma_M0: Step) -> Stress:
        formula = self.steel.f_yb / gamma_M0 * minimum(e_c / (self.h - e_c), 1)
        return Stress(s.let("sigma_com", formula, "MPa", text=_STRESS), e_c, self.steel, gamma_M0)

    def under_moment(self, s: Sheet, e_c: Step, I: Step, M_ser: Step) -> Stress:
        formula = minimum(M_ser * self.profile.size.p * e_c / (2 * I), self.steel.f_yb)
        return Stress(s.let("sigma_com", formula, "MPa", text=_STRESS, ref=EN.at("7.1")), e_c, self.steel, None)

    def second_moment(self, section: Effective) -> Expr:
        """Per unit width."""
        return 2 * section.I / self.profile.size.p

    def lag(self, s: Sheet, zone: Zone | None, ultimate: bool) -> dict[Flange, Step]:
        flanges = (self.compressed.flange, self.tension) if zone else ()
        return {flange: beta for flange in flanges if zone and (beta := shear_lag(s, flange, zone, ultimate))}

    def _iterate(
        self, s: Sheet, stress: Callable[[Sheet, Step, Step], Stress], lag: dict[Flange, Step], in_full: bool = True
    ) -> Effective:
        """Every pass goes into the trace. The note shows them as a table, and one more `in_full`."""
        passes: list[Effective] = []
        e_c: Expr = self.e_g
        I = self.half.I
        rising = falling = None  # the latest passes that moved the axis away from the compressed flange, and toward it
        while True:
            if len(passes) == MOST_PASSES:
                raise CalcError(f"{s.name}: the effective section did not converge in {MOST_PASSES} passes")
            aside = s.scope(f"pass{len(passes) + 1}").aside()
            assumed = aside.let("e_c", e_c, text=_AXIS, symbol=f"e_c_{len(passes) + 1}")
            last = self.one_pass(aside, stress(aside, assumed, I), lag)
            passes.append(last)
            shift, is_steady = last.e_c.si - last.stress.e_c.si, abs(last.I.si / I.si - 1) <= SETTLED
            e_c, I = last.e_c, last.I
            if abs(shift) <= SETTLED * self.h.si and is_steady:
                break
            rising, falling = (last, falling) if shift > 0 else (rising, last)
            if rising and falling and last.stress.gamma_M0:
                # A step in one of the standard's curves can leave no axis that reproduces itself: close in on the step.
                e_c = (rising.stress.e_c + falling.stress.e_c) / 2
                if abs(rising.stress.e_c.si - falling.stress.e_c.si) <= SETTLED * self.h.si:
                    e_c = min(rising, falling, key=lambda one: evaluate(one.I / self.farther_flange(one))).stress.e_c
                    break
        if in_full and len(passes) > 1:
            _pass_table(
                s, passes, Text("Iteration; one more pass follows in full", "Iteracja; poniżej ostatni krok w całości")
            )
        shown = s if in_full else s.aside()
        text = Text("{axis}, from the iteration", "{axis}, z iteracji", {"axis": _AXIS})
        axis = shown.let("e_c", e_c, text=text, ref=EN.at("5.5.3.4.3"), symbol="e_c_0")
        last = self.one_pass(shown, stress(shown, axis, I), lag)
        if not in_full:
            caption = Text(
                "Iteration for half a rib, by the same formulas", "Iteracja dla połowy fałdy, według tych samych wzorów"
            )
            _pass_table(s, [*passes, last], caption)
        return last

    def farther_flange(self, section: Effective) -> Expr:
        return maximum(section.e_c, self.h - section.e_c)

    def one_pass(self, s: Sheet, stress: Stress, lag: dict[Flange, Step], every_loss: bool = False) -> Effective:
        """A loss of nothing is left out, unless the formulas are to be replayed at other stresses."""
        flange, web = self.compressed.at(s, stress), self.web.at(s, stress)
        in_flange, in_web = list(flange.losses), list(web.losses)
        if sigma_cr := flange.sigma_cr or web.sigma_cr:
            if flange.sigma_cr and web.sigma_cr:
                sigma_cr = self.web.interaction(s, stress, flange.sigma_cr, web.sigma_cr)
            chi_d = distortional_factor(s, self.steel.f_yb, sigma_cr)
            in_flange += self.compressed.thinned(s, flange, stress, chi_d) if flange.sigma_cr else []
            in_web += self.web.thinned(s, web, chi_d) if web.sigma_cr else []
        in_flange = [loss for loss in in_flange if every_loss or _counts(loss)]
        table = _LossTable(s)
        areas = table.add(in_flange)
        A_f = None
        if areas and (self.compressed.flange in lag or (stress.gamma_M0 and self.compressed.spans_the_webs)):
            text = Text("Effective area of half the compressed flange", "Pole efektywne połowy pasa ściskanego")
            A_f = s.unlisted().let("A_f", self.t * self.compressed.half_width - total(areas), "mm2", text=text)
        table.add([*(loss for loss in in_web if every_loss or _counts(loss)), *self._lagging(A_f, lag)])

        A_0, I_0, e_g, losses = self.half.A, self.half.I, self.e_g, table.losses
        area: Expr = A_0
        axis: Expr = e_g
        if losses:
            dA, dS, dI = table.close()
            area = A_0 - dA
        else:
            s.say(en="The whole section is effective.", pl="Cały przekrój jest efektywny.")
        if A_f:
            s.show(A_f)
        A = s.let("A_eff", area, "mm2", en="Effective area of half a rib", pl="Pole efektywne połowy fałdy")
        e_c = s.let("e_eff", (A_0 * e_g - dS) / A if losses else axis, "mm", text=_AXIS, symbol="e_c")
        I = s.let(
            "I_eff",
            I_0 + A_0 * e_g**2 - dI - A * e_c**2 if losses else I_0,
            "cm4",
            en="Effective second moment of half a rib",
            pl="Efektywny moment bezwładności połowy fałdy",
        )
        return Effective(stress, losses, A, e_c, I, A_f)

    def _lagging(self, A_f: Step | None, lag: dict[Flange, Step]) -> Iterator[Loss]:
        """Shear lag thins what local buckling has left of a flange."""
        for flange, beta in lag.items():
            name, delta_t = _LAG.fill(flange=flange.name), (1 - beta) * self.t
            if flange is self.tension:
                yield Loss(name, flange.b_d / 2, delta_t, self.h, kind="lag")
            else:
                yield Loss(name, A_f / self.t if A_f else self.compressed.half_width, delta_t, kind="lag")


def _counts(loss: Loss) -> bool:
    return evaluate(loss.l) > 1e-9 and evaluate(loss.delta_t) > 1e-12


def _pass_table(s: Sheet, passes: list[Effective], caption: Text) -> None:
    columns = [
        Column(Text("Pass", "Krok")),
        Column(Text("Assumed {e}", "Założone {e}", {"e": Symbol("e_c")}), "mm"),
        Column(Symbol("sigma_com"), "MPa"),
        Column(Symbol("A_eff"), "mm2"),
        Column(Text("Found {e}", "Obliczone {e}", {"e": Symbol("e_c")}), "mm"),
        Column(Symbol("I_eff"), "cm4"),
    ]
    rows: list[list[Part]] = [
        [str(n), one.stress.e_c, one.stress.sigma_com, one.A, one.e_c, one.I] for n, one in enumerate(passes, 1)
    ]
    s.table(columns, rows, text=caption)


class _LossTable:
    def __init__(self, s: Sheet) -> None:
        self.s = s
        self.losses: list[Loss] = []
        self._rows: list[list[Part | Working]] = []
        self._moments: list[tuple[Step, Step, Step]] = []

    def add(self, losses: list[Loss]) -> list[Step]:
        """Returns their areas."""
        first = len(self.losses)
        for n, loss in enumerate(losses, first + 1):
            cells = self.s.scope(f"loss{n}").unlisted()
            l = cells.let("l", loss.l, "mm", text=loss.name)
            delta_t = cells.let("delta_t", loss.delta_t, "mm", text=loss.name, symbol="Δt")
            y = cells.let("y", loss.y or Q(0, "mm"), "mm", text=loss.name)
            dA = cells.let("delta_A", l * delta_t, "mm2", text=loss.name, symbol=f"ΔA_{n}")
            dS = cells.let("delta_S", dA * y, "cm3", text=loss.name, symbol=f"ΔS_{n}")
            own = y**2 + loss.v**2 / 12 if loss.v else y**2
            dI = cells.let("delta_I", dA * own, "cm4", text=loss.name, symbol=f"ΔI_{n}")
            self._rows.append([str(n), loss.name, Working(l, symbolic=True), l, delta_t, y, dA, dS, dI])
            self._moments.append((dA, dS, dI))
        self.losses += losses
        return [dA for dA, *_ in self._moments[first:]]

    def close(self) -> tuple[Step, Step, Step]:
        """Prints the table, and returns the sums of the areas and of their two moments."""
        in_all = Text("Total", "Razem")
        dA, dS, dI = (
            self.s.unlisted().let(f"delta_{letter}", total(column), text=in_all, symbol=f"Δ{letter}")
            for letter, column in zip("ASI", zip(*self._moments, strict=True), strict=True)
        )
        units = {"l": "mm", "Δt": "mm", "y": "mm", "ΔA_i": "mm2", "ΔS_i": "cm3", "ΔI_i": "cm4"}
        titles: list[Part] = [Symbol("i"), Text("Part", "Część"), Text("Length", "Długość")]
        self.s.table(
            [*(Column(title) for title in titles), *(Column(Symbol(name), unit) for name, unit in units.items())],
            [*self._rows, ["", in_all, "", "", "", "", dA, dS, dI]],
            [len(self._rows)],
            en="Lost and thinned parts of half a rib, with their moments about the compressed flange",
            pl="Części wyłączone i pocienione w połowie fałdy, z momentami względem pasa ściskanego",
        )
        return dA, dS, dI
