"""Which resistances a trapezoidal sheet needs, and its checks in their order."""

from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from calcs.items.declared import declared_or, is_declared
from calcs.items.member.analysis import Deflections, service_moment, service_state
from calcs.items.member.continuous import METHOD, Continuous
from calcs.items.member.effects import Effects, Stiffness
from calcs.items.member.loading import LimitState, Loading
from calcs.items.trapezoidal.hole import ON_DEFLECTION
from calcs.items.trapezoidal.local_loads import LocalLoads
from calcs.items.trapezoidal.moment_and_shear import bending_utilisation, check_moment_and_shear
from calcs.items.trapezoidal.resistances import SENSES, Resistances, heading, worst_zone
from calcs.items.trapezoidal.supports import Supports
from calcs.items.trapezoidal.webs import WebResistances
from calcs.mechanics.beam import Effect
from calcs.mechanics.envelope import Sign
from calcs.record import Column, Part, Sheet, Step, Symbol, Text
from calcs.standards.basis import Basis
from calcs.standards.documents import EN_1993_1_3
from calcs.standards.en1993_1_3.crippling import bearing_length
from calcs.standards.en1993_1_3.gross import Gross
from calcs.standards.en1993_1_3.material import Steel
from calcs.standards.en1993_1_3.profile import Profile
from calcs.standards.en1993_1_3.shear import shear_resistance

if TYPE_CHECKING:
    from calcs.items.trapezoidal.item import Trapezoidal

_WEBS = Text("Webs under reactions and local loads", "Środniki pod reakcjami i siłami skupionymi")
_SHEAR = Text("Shear resistance", "Nośność na ścinanie")


@dataclass(frozen=True)
class Section:
    profile: Profile
    gross: Gross
    steel: Steel
    gamma_M0: Step


class Checks:
    def __init__(self, s: Sheet, item: "Trapezoidal", basis: Basis, section: Section) -> None:
        self.s, self.item, self.basis, self.section = s, item, basis, section
        self.resistances = Resistances(
            s, section.profile, section.gross, section.steel, section.gamma_M0, item.declared
        )
        self.webs = WebResistances(s, basis, section.profile, section.steel, item.declared)

    def resistances_alone(self) -> None:
        s, item = self.s, self.item
        item.runs(s, "bending", None)
        s.not_checked(en="Shear lag, which depends on the spans", pl="Efekt szerokiego pasa, zależny od rozpiętości")
        if item.wants("bending"):
            self._moment_resistances(None)
        if item.wants("shear"):
            self.shear_resistance()
        if not item.wants("web_crippling"):
            return
        computable = self.webs.is_within_limits()
        if not computable:
            s.not_checked(
                en="The computed resistance of the webs at supports, since the profile is outside the limits of 6.1.7",
                pl="Obliczeniowa nośność środników na podporach, ponieważ profil wykracza poza zakres pkt 6.1.7",
            )
        if computable or self.webs.is_declared("R_w_Rd_end") or self.webs.is_declared("R_w_Rd_int"):
            s.heading(text=_WEBS)
        if computable or self.webs.is_declared("R_w_Rd_end"):
            _ = self.webs.at_end
        if self.webs.is_declared("R_w_Rd_int"):
            self.webs.at_inner(s, None)
        elif computable and (s_s := self.support_width()):
            s.assume(
                en="The resistance at an inner support holds where the shears on its two sides are nearly equal",
                pl="Nośność na podporze pośredniej dotyczy zbliżonych sił poprzecznych po obu jej stronach",
            )
            self.webs.at_inner(s, bearing_length(s, s_s, None))

    def under_load(self, loading: Loading, effects: Effects, ultimate: LimitState) -> None:
        s, item = self.s, self.item
        runs = {check for check in item.checks if item.runs(s, check, loading)}
        M_Rd: dict[Sign, Step] = {}
        if runs & {"bending", "moment_and_reaction", "moment_and_shear"}:
            M_Rd = self._moment_resistances((loading, ultimate))
        elif item.hole:
            s.not_checked(text=ON_DEFLECTION)
        V_Rd = self.shear_resistance() if runs & {"shear", "moment_and_shear"} else None

        if runs & {"bending", "shear", "moment_and_shear"}:
            s.heading(en="Checks of bending and shear", pl="Sprawdzenie zginania i ścinania")
        if "bending" in runs:
            utilisation = bending_utilisation(effects, M_Rd)
            s.check("bending", utilisation, text=item.checks["bending"], ref=EN_1993_1_3.at("6.1.4"))
        if "shear" in runs and V_Rd:
            s.check("shear", effects.V / V_Rd, text=item.checks["shear"], ref=EN_1993_1_3.at("6.1.5"))
        if "moment_and_shear" in runs and V_Rd:
            check_moment_and_shear(s, loading, ultimate, effects, M_Rd, V_Rd)
        if {"bending", "shear"} <= runs and V_Rd and len(loading.layout.fields) > 2:
            _field_table(s, loading, ultimate, M_Rd, V_Rd)

        if runs & {"web_crippling", "moment_and_reaction"}:
            self._check_webs(runs, loading, effects, ultimate, M_Rd)
        if "deflection" in runs:
            self._check_deflection(loading)
        if "fasteners" in runs:
            profile = self.section.profile
            item.check_fasteners(s, self.basis, loading, effects, profile.size.p, profile.size.t, profile.bottom)

    def _moment_resistances(self, loaded: tuple[Loading, LimitState] | None) -> dict[Sign, Step]:
        """By the sign of the moment. With a hole, the mean over the ribs stands for every sagging moment."""
        s, hole, M_Rd = self.s, self.item.hole, {}
        for sign, sense in SENSES.items():
            heading(s, sign)
            is_computed = not is_declared(self.item.declared, f"M_c_Rd_{sense}") or (hole and sign > 0)
            zone = worst_zone(s.scope(sense), *loaded, sign) if loaded and is_computed else None
            M_Rd[sign] = self.resistances.moment(sign, zone)
            if hole and sign > 0:
                s.heading(en="Bending resistance with the hole", pl="Nośność na zginanie blachy z otworem")
                hole.describe(s)
                if loaded:
                    hole.require_compression(s, *loaded)
                M_Rd[sign] = self.resistances.moment_with_hole(hole, M_Rd[sign], zone)
        return M_Rd

    def shear_resistance(self) -> Step:
        s, section = self.s, self.section
        s.heading(text=_SHEAR)

        def compute() -> Step:
            formula = shear_resistance(s.scope("web"), section.profile, section.steel, section.gamma_M0)
            return s.let("V_b_Rd", formula, "kN/m", text=_SHEAR, ref=EN_1993_1_3.at("6.1.5", eq="6.8"))

        return declared_or(s, self.item.declared, "V_b_Rd", _SHEAR, compute)

    def support_width(self) -> Step | None:
        given = self.item.support_width
        return self.s.given("s_s", given, en="Width of the support", pl="Szerokość podparcia") if given else None

    def _check_webs(
        self, runs: set[str], loading: Loading, effects: Effects, ultimate: LimitState, M_Rd: dict[Sign, Step]
    ) -> None:
        s = self.s
        s.heading(text=_WEBS)
        s.say(
            en="Only a reaction that presses on the sheet can cripple its webs; uplift loads the fasteners.",
            pl="Środniki sprawdza się tylko przy reakcji dociskającej; odrywanie obciąża łączniki.",
        )
        s_s = self.support_width()
        supports = Supports(s, loading, ultimate, self.webs, s_s, at_edge=self.item.support_moment == "edge")
        loads = LocalLoads(s, loading, ultimate, self.webs, s_s)
        if "web_crippling" in runs:
            supports.check_crippling(effects)
        if "moment_and_reaction" in runs:
            supports.check_moment_and_reaction(M_Rd)
        supports.tabulate()
        if "web_crippling" in runs:
            loads.check_crippling()
        if "moment_and_reaction" in runs:
            loads.check_moment_and_load(M_Rd)

    def _check_deflection(self, loading: Loading) -> None:
        """Each direction takes the stiffness of its span moment, or with an overhang the lower of the two."""
        s, I_ser = self.s, {}
        s.heading(en="Stiffness in service", pl="Sztywność w stanie granicznym użytkowalności")
        state = service_state(s, loading)
        has_overhang = not all(field.number for field in loading.layout.fields)
        sizes = {sign: Continuous(loading).magnitude(state, "M" if has_overhang else "w", sign) for sign in SENSES}
        computed = [sign for sign in SENSES if not is_declared(self.item.declared, f"I_ser_{SENSES[sign]}")]
        greater = max(computed, key=lambda sign: sizes[sign], default=None)
        if greater:
            s.say(
                en="Values that do not depend on the stress, such as {slenderness} and {e_g}, are those for the flange "
                "that the moment compresses.",
                pl="Wielkości niezależne od naprężenia, takie jak {slenderness} i {e_g}, dotyczą pasa ściskanego przez "
                "dany moment.",
                parts={"slenderness": Symbol("lambda_bar_p"), "e_g": Symbol("e_g")},
            )
        for sign in sorted((sign for sign in SENSES if sizes[sign]), key=lambda sign: sign != greater):
            moment = partial(service_moment, s, loading, state, sign)
            zone = partial(worst_zone, loading=loading, ultimate=state if has_overhang else None, sign=sign)
            I_ser[sign] = self.resistances.second_moment(sign, moment, zone, in_full=has_overhang or sign == greater)
        if has_overhang and I_ser:
            I_ser = dict.fromkeys(SENSES, min(I_ser.values(), key=lambda I: I.si))
        s.heading(en="Check of deflection", pl="Sprawdzenie ugięć")
        E, I_g = self.section.steel.E, self.section.gross.I_g
        stiffness = {sign: Stiffness(E, I_ser.get(sign, I_g)) for sign in SENSES}
        n = self.item.record_limit_ratio(s, self.basis)
        Deflections(s, loading, state, stiffness).check(n)


def _field_table(s: Sheet, loading: Loading, ultimate: LimitState, M_Rd: dict[Sign, Step], V_Rd: Step) -> None:
    analysis = Continuous(loading)
    wanted: list[tuple[str, Effect, tuple[Sign, ...], Step]] = [
        ("M_Ed_sag", "M", (1,), M_Rd[1]),
        ("M_Ed_hog", "M", (-1,), M_Rd[-1]),
        ("V_Ed", "V", (1, -1), V_Rd),
    ]
    rows: list[list[Part]] = []
    for index, field in enumerate(loading.layout.fields):
        cells = s.scope(field.key).unlisted()
        rows.append([field.name])
        for name, effect, signs, resistance in wanted:
            value = max(analysis.magnitude(ultimate, effect, sign, index) for sign in signs)
            found = cells.solved(name, value, str(resistance.unit), METHOD, analysis.inputs(ultimate), text=field.name)
            rows[-1] += [found, cells.let(f"{name}_share", found / resistance, text=_UTILISATION)]
    columns = [Column(Text("Field", "Odcinek"))]
    for name, *_, resistance in wanted:
        columns += [Column(Symbol(name), str(resistance.unit)), Column(_UTILISATION, "", utilisation=True)]
    s.table(columns, rows, en="Bending and shear in each span", pl="Zginanie i ścinanie w kolejnych przęsłach")


_UTILISATION = Text("Utilisation", "Wytężenie")
