"""The screws that hold a sheet to its supports."""

from typing import Annotated

from calcs.items.fields import Measure
from calcs.items.member.analysis import reaction_along_slope
from calcs.items.member.effects import Effects
from calcs.items.member.loading import Loading
from calcs.items.model import Faults, Model
from calcs.record import Expr, Given, Sheet, Step, Text, minimum, total
from calcs.record.evaluation import compare
from calcs.standards.documents import EN_1993_1_3
from calcs.standards.en1993_1_3 import screws
from calcs.standards.en1993_1_3.profile import Flange

FASTENERS = Text("Fasteners", "Łączniki")
_Force = Annotated[Given, Measure("kN", 0.1, 100)]


class Fasteners(Model):
    diameter: Annotated[Given, Measure("mm", 2, 12)]
    """The nominal diameter of the screw."""
    washer: Annotated[Given, Measure("mm", 5, 40)]
    """The diameter of the washer, or of the head."""
    support_thickness: Annotated[Given, Measure("mm", 0.4, 40)]
    """The thickness of the steel that the screw is threaded into."""
    support_f_u: Annotated[Given, Measure("MPa", 250, 700)]
    """The tensile strength of that steel."""
    per_rib: Annotated[Given, Measure("", 0.1, 2)] | None = None
    """Screws in each trough at a support: 2, 1, or 0.5 for every other one; 1 unless given."""
    off_centre: bool = False
    """True where a single screw stands at a quarter of the trough's width."""
    thread_pitch: Annotated[Given, Measure("mm", 0.5, 4)] | None = None
    """The pitch of the thread; without it, the lower pull-out resistance is taken."""
    shear: Annotated[Given, Measure("kN/m", 0, 200)] | None = None
    """A design force in the sheet's plane, per length of support, besides that from the slope."""
    F_t_Rd: _Force | None = None
    """The screw's own design resistance in tension, from its maker."""
    F_v_Rd: _Force | None = None
    """The screw's own design resistance in shear, from its maker."""

    def faults(self) -> Faults:
        if compare(self.washer.si, "<=", self.diameter.si):
            yield "washer", "the washer must be wider than the screw"
        if self.per_rib and self.per_rib.si > 0.5 and self.per_rib.si not in (1, 2):
            yield "per_rib", "expected 2, 1, or at most 0.5, so that every screw holds the same width"

    @property
    def is_paired(self) -> bool:
        return self.per_rib is not None and self.per_rib.si == 2

    def check(
        self,
        s: Sheet,
        loading: Loading,
        effects: Effects,
        p: Step,
        t: Step,
        f_u: Step,
        gamma_M2: Step,
        trough: Flange | None = None,
    ) -> None:
        """The greatest tension and the greatest shear are taken to act together."""
        f = s.scope("fasteners")
        screw = self._screw(f, t, f_u, gamma_M2)
        per_rib = f.given("n_f", self.per_rib or 1, en="Screws in each trough", pl="Liczba wkrętów w fałdzie")
        spacing = f.let("e_f", p / per_rib, "mm", en="Width that one screw holds", pl="Szerokość przypadająca na wkręt")
        screws.screw_limits(f, screw, in_tension=effects.R_up.si > 0)
        position = self.position(trough)
        if trough:
            screws.room_in_trough(f, screw, trough.b, position)
        s.assume(
            en="The screws stand in the troughs, at every support, under stiff washers. Their thread passes through "
            "the whole thickness of the support, for which their maker allows them",
            pl="Wkręty ze sztywnymi podkładkami umieszczono w dolinach fałd, na każdej podporze. Gwint przechodzi "
            "przez całą grubość podłoża, a producent dopuszcza wkręty do tej grubości",
        )
        s.conclude(
            en="Screws of {d} with washers of {d_w}, at every support; number per trough: {n}.",
            pl="Wkręty o średnicy {d} z podkładkami {d_w}, na każdej podporze; liczba wkrętów na fałdę: {n}.",
            parts={"d": screw.d, "d_w": screw.d_w, "n": per_rib},
        )
        tension = self._tension(s, screw, effects.R_up, spacing, loading, position)
        shear = self._shear(s, screw, spacing, loading)
        if tension and shear:
            text = Text("Screws in tension and shear", "Wkręty rozciągane i ścinane")
            s.check("fastener_interaction", tension + shear, text=text, ref=EN_1993_1_3.at("8.3", eq="8.2"))
        s.not_checked(
            en="The screws’ edge distances (3d along the force, 1.5d across), their deformation capacity, and seams",
            pl="Odległości wkrętów od krawędzi (3d wzdłuż siły, 1,5d w poprzek), ich zdolność do odkształceń oraz "
            "połączenia uszczelniające",
        )

    def position(self, trough: Flange | None) -> str:
        """A stiffener in the middle of the trough leaves no room for a screw there."""
        if self.is_paired:
            return "both quarters"
        return "quarter" if self.off_centre or (trough and trough.stiffener and not trough.b_p_2) else "centre"

    def _screw(self, s: Sheet, t: Step, f_u: Step, gamma_M2: Step) -> screws.Screw:
        d = s.given("d", self.diameter, en="Diameter of the screw", pl="Średnica wkrętu")
        d_w = s.given("d_w", self.washer, en="Diameter of the washer", pl="Średnica podkładki")
        t_sup = s.given("t_sup", self.support_thickness, en="Thickness of the support", pl="Grubość podłoża")
        f_u_sup = s.given("f_u_sup", self.support_f_u, en="Strength of the support", pl="Wytrzymałość stali podłoża")
        thread = (
            s.given("s", self.thread_pitch, en="Pitch of the thread", pl="Skok gwintu") if self.thread_pitch else None
        )
        return screws.Screw(d, d_w, t, f_u, t_sup, f_u_sup, gamma_M2, thread)

    def _tension(
        self, s: Sheet, screw: screws.Screw, R_up: Step, spacing: Step, loading: Loading, position: str
    ) -> Expr | None:
        if not R_up.si:
            s.say(
                en="No combination lifts the sheet off a support.", pl="Żadna kombinacja nie odrywa blachy od podpór."
            )
            return None
        f, s = s.scope("fasteners"), s.citing(screws.TABLE)
        # A load that is already factored may be wind too.
        under_wind = any(case.action in ("wind", "design") for case in loading.cases)
        F_p_Rd, F_o_Rd = screws.pull_through(f, screw, position, under_wind), screws.pull_out(f, screw)
        F_t_Ed = f.let("F_t_Ed", R_up * spacing, "kN", en="Tension in a screw", pl="Siła rozciągająca wkręt")
        s.check("pull_through", F_t_Ed / F_p_Rd, en="Screws: pull-through", pl="Wkręty: przeciąganie łba")
        s.check("pull_out", F_t_Ed / F_o_Rd, en="Screws: pull-out", pl="Wkręty: wyrywanie")
        text = Text("Screws: their own resistance in tension", "Wkręty: nośność własna na rozciąganie")
        _own_resistance(s, "screw_tension", F_t_Ed, "F_t_Rd", self.F_t_Rd, text)
        return F_t_Ed / minimum(F_p_Rd, F_o_Rd)

    def _shear(self, s: Sheet, screw: screws.Screw, spacing: Step, loading: Loading) -> Expr | None:
        f, forces = s.scope("fasteners"), []
        if along := reaction_along_slope(f, loading):
            forces.append(along)
            if any(case.action in ("design", "accidental") for case in loading.cases):
                s.assume(
                    en="Design and accidental loads act normal to the sheet, so they do not shear the screws",
                    pl="Obciążenia obliczeniowe i wyjątkowe działają prostopadle do blachy, więc nie ścinają wkrętów",
                )
        if self.shear:
            forces.append(f.given("v_Ed", self.shear, en="Force in the sheet’s plane", pl="Siła w płaszczyźnie blachy"))
        F_b_Rd, F_n_Rd = screws.bearing(f, screw), screws.net_section(f, screw, spacing)
        if not any(force.si for force in forces):
            s.say(
                en="No load shears the screws, so the last two resistances are only for information.",
                pl="Żadne obciążenie nie ścina wkrętów, więc dwie ostatnie nośności podano informacyjnie.",
            )
            return None
        s = s.citing(screws.TABLE)
        F_v_Ed = f.let("F_v_Ed", total(forces) * spacing, "kN", en="Shear in a screw", pl="Siła ścinająca wkręt")
        s.check("fastener_bearing", F_v_Ed / F_b_Rd, en="Screws: bearing", pl="Wkręty: docisk")
        s.check("net_section", F_v_Ed / F_n_Rd, en="Screws: net section", pl="Wkręty: przekrój netto")
        text = Text("Screws: their own resistance in shear", "Wkręty: nośność własna na ścinanie")
        _own_resistance(s, "screw_shear", F_v_Ed, "F_v_Rd", self.F_v_Rd, text)
        return F_v_Ed / minimum(F_b_Rd, F_n_Rd)


def _own_resistance(s: Sheet, check: str, force: Step, name: str, given: Given | None, text: Text) -> None:
    if given is None:
        s.not_checked(text=text)
        return
    resistance = s.scope("fasteners").given(name, given, en="The maker’s value", pl="Wartość producenta", ref=None)
    s.check(check, force / resistance, text=text)
