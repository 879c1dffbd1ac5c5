"""The construction stage: the sheet as formwork, by the rules for trapezoidal sheets."""

from dataclasses import replace
from functools import partial
from typing import ClassVar

from calcs.items.declared import is_declared
from calcs.items.member.analysis import LIMIT_RATIO, design_effects
from calcs.items.member.continuous import METHOD, Continuous
from calcs.items.member.effects import Stiffness
from calcs.items.member.layout import Field, Layout
from calcs.items.member.loading import LimitState, Loading
from calcs.items.slab.casting import sheet_layout, under_concrete, under_work
from calcs.items.slab.data import Slab
from calcs.items.slab.elastic import LIMIT, Elastic, limit
from calcs.items.trapezoidal.checks import Checks, Section
from calcs.items.trapezoidal.item import Trapezoidal
from calcs.items.trapezoidal.resistances import SENSES, heading, worst_zone
from calcs.mechanics.envelope import Sign, first_greatest
from calcs.record import CalcError, Check, Given, Q, Sheet, Step, Text, evaluate
from calcs.record.entries import Heading
from calcs.standards.documents import EN_1991_1_1, EN_1991_1_6
from calcs.standards.documents import EN_1994_1_1 as EN
from calcs.standards.en1993_1_3.profile import notional_widths, proportions

_MOST_PROPS = 4  # that are tried
_TRIAL_WIDTH = Q(100, "mm")
_DEFLECTION = Text("Deflection of the sheet under wet concrete", "Ugięcie blachy od świeżego betonu")
_WET = Text("Weight of the wet concrete", "Ciężar świeżego betonu")


class _Deck(Trapezoidal):
    checks: ClassVar = {key: text for key, text in Trapezoidal.checks.items() if key not in ("deflection", "fasteners")}


class _Checks(Checks):
    def _moment_resistances(self, loaded: tuple[Loading, LimitState] | None) -> dict[Sign, Step]:
        """Concrete cannot make a single span hog, so that resistance is not found."""
        if loaded is None or len(loaded[0].layout.fields) > 1:
            return super()._moment_resistances(loaded)
        heading(self.s, 1)
        zone = None if is_declared(self.item.declared, "M_c_Rd_sag") else worst_zone(self.s.scope("sag"), *loaded, 1)
        return dict.fromkeys(SENSES, self.resistances.moment(1, zone))


class Formwork:
    """Finds the sheet's deflection and any ponding, which the finished slab also needs."""

    def __init__(self, s: Sheet, slab: Slab, spans: Layout, props: int, support_width: Given | None) -> None:
        self.s, self.slab, self.spans, self.props = s.scope("construction"), slab, spans, props
        self.deck = _Deck.model_construct(declared=slab.item.declared, support_width=support_width)
        self.is_jointed = len(spans.fields) > 1 and not (slab.item.continuous_sheet or slab.item.has_overhang)
        self.longest = max(spans.fields, key=lambda field: field.length.si)
        s, self._first_entry = self.s, len(s.entries)
        s.heading(en="Spans and wet concrete", pl="Schemat i świeży beton")
        self._describe()
        self.layout, self.owners = sheet_layout(s, [self.longest] if self.is_jointed else spans.fields, props)
        self.section = self._section()
        self.checks = _Checks(s, self.deck, slab.basis, self.section)
        _ = slab.g_p
        text = Text("Unit weight of the wet concrete", "Ciężar objętościowy świeżego betonu")
        gamma = s.let(
            "gamma_w", slab.gamma_b + Q(1, "kN/m3"), text=text, ref=EN_1991_1_1.at(table="A.1"), symbol="gamma_b_0"
        )
        self.concrete = s.let("q_cf", gamma * slab.h_m, "kN/m2", text=_WET)
        s.heading(en="Deflection and ponding", pl="Ugięcie i nadmiar betonu")
        if len(self.layout.fields) > 1:
            s.say(
                en="Case G is the weight of the sheet, and Q1 that of the wet concrete.",
                pl="Przypadek G to ciężar blachy, a Q1 – ciężar świeżego betonu.",
            )
        self._deflect(s, self.checks)
        self.ponding: Step | None = None
        small = Text("Ponding counts from a tenth of the depth", "Nadmiar betonu uwzględnia się od 1/10 grubości płyty")
        if not s.holds(self.w < slab.section.h / 10, text=small, ref=EN.at("9.3.2(2)")):
            s = s.scope("ponded")
            text = Text("Concrete added by ponding", "Dodatkowa grubość betonu")
            self.ponding = s.let("h_w", 0.7 * self.w, text=text, ref=EN.at("9.3.2(2)"))
            self.concrete = s.let("q_cf", gamma * (slab.h_m + self.ponding), "kN/m2", text=_WET)
            self._deflect(s, _Checks(s, self.deck, slab.basis, self.section))

    def _describe(self) -> None:
        rows = Text("no props", "bez podpór montażowych")
        if self.props:
            rows = Text(
                f"rows of props in each span: {self.props}", f"rzędy podpór montażowych w przęśle: {self.props}"
            )
        sheets = Text("One sheet runs over the whole length", "Jeden arkusz biegnie przez całą długość")
        if len(self.spans.fields) == 1:
            sheets = Text("A single span has one sheet", "Pojedyncze przęsło ma jeden arkusz")
        elif self.is_jointed:
            sheets = Text(
                "Each span has its own sheet, and the longest is checked",
                "Każde przęsło ma osobny arkusz; sprawdzono najdłuższe",
            )
        self.s.assume(text=Text.join("; ", [sheets, rows]), ref=EN.at("9.3.1"))
        if self.props or (len(self.spans.fields) > 1 and not self.is_jointed):
            self.s.assume(
                en="Wet concrete and construction loads lie on those spans of the sheet where they are worst",
                pl="Świeży beton i obciążenia wykonawcze ustawiono na przęsłach blachy najniekorzystniej",
            )

    def _section(self) -> Section:
        slab, s = self.slab, self.s
        if all(is_declared(slab.item.declared, name) for name in slab.item.sheet_results):
            s = s.aside()
        else:
            proportions(s, slab.size, slab.phi, slab.steel)
        profile = notional_widths(s, slab.size, slab.run, slab.phi, slab.gross.r_m)
        return Section(profile, slab.gross, slab.steel, slab.gamma_M0)

    def _deflect(self, s: Sheet, checks: Checks) -> None:
        """With the stiffness of the span moment or, with an overhang, the lower of the two."""
        loading = under_concrete(s, self.slab, self.layout, self.concrete)
        state, has_overhang = loading.serviceability("characteristic"), self.slab.item.has_overhang
        self.elastic, item, stiffnesses = Elastic(s, loading, state), self.slab.item, []
        for sign in SENSES:
            if (sign > 0 or has_overhang) and Continuous(loading).magnitude(state, "M", sign):
                zone = partial(worst_zone, loading=loading, ultimate=state if has_overhang else None, sign=sign)
                moment = partial(self.elastic.moment, sign)
                in_full = "M_c_Rd_sag" not in item.sheet_results or is_declared(item.declared, "M_c_Rd_sag")
                if not (in_full or is_declared(item.declared, f"I_ser_{SENSES[sign]}")):
                    s.say(
                        en="The effective section is found as for the bending resistance below, at the service stress.",
                        pl="Przekrój efektywny wyznaczono jak niżej dla nośności, przy naprężeniach użytkowych.",
                    )
                stiffnesses.append(checks.resistances.second_moment(sign, moment, zone, in_full))
        self.EI = Stiffness(self.slab.steel.E, min(stiffnesses, key=lambda I: I.si))
        self.sags = self.elastic.sags(self.EI)
        self.index = first_greatest(self.sags)
        self.w = self.elastic.deflection(s, "w_s", _DEFLECTION, self.EI, self.index)

    def sag_in(self, field: Field) -> float:
        """The sheet's deflection within a field of the slab."""
        if self.is_jointed:
            return self.w.si * (field.length.si / self.longest.length.si) ** 4
        return max(sag for sag, owner in zip(self.sags, self.owners, strict=True) if owner == field.key)

    def deflection_in(self, s: Sheet, field: Field) -> Step:
        if self.sag_in(field) >= self.w.si * (1 - 1e-9):
            return self.w
        text, name = Text.join(": ", [_DEFLECTION, field.name]), f"w_s_{field.number or 0}"
        if self.is_jointed:
            return s.let(name, self.w * (field.length / self.longest.length) ** 4, text=text)
        inputs = Continuous(self.elastic.loading).inputs(self.elastic.state, self.EI)
        return s.solved(name, self.sag_in(field), "mm", METHOD, inputs, text=text)

    def check(self) -> bool:
        s, item = self.s, self.slab.item
        n = s.given_or("n", item.sheet_deflection_limit, Q(180), text=LIMIT_RATIO, ref=EN.at("9.6(2)"), symbol="n_0")
        if not item.sheet_deflection_limit:
            s.assume(
                en="Under wet concrete the sheet is held to 1/180 of its span",
                pl="Ugięcie blachy od świeżego betonu ograniczono do 1/180 rozpiętości",
                ref=EN.at("9.6(2)"),
            )
        fields = self.layout.fields
        index = first_greatest([sag / evaluate(limit(field, n)) for sag, field in zip(self.sags, fields, strict=True)])
        w = self.w
        if index != self.index:
            w = self.elastic.deflection(s.scope(fields[index].key), "w_s", _DEFLECTION, self.EI, index)
        w_lim = s.let("w_lim", limit(fields[index], n), "mm", text=LIMIT)
        s.check("deflection", w / w_lim, en="Deflection", pl="Ugięcie", ref=EN.at("9.6(2)"))

        s.heading(en="Construction loads", pl="Obciążenia wykonawcze")
        kind = Text("variable", "zmiennych") if item.wet_concrete == "variable" else Text("permanent", "stałych")
        s.assume(
            en="In casting, all loads act in full, by expression (6.10), and the wet concrete takes the factor of "
            "{kind} actions",
            pl="Podczas betonowania wszystkie obciążenia przyjęto w pełnej wartości, według wyrażenia (6.10), "
            "a świeży beton ze współczynnikiem oddziaływań {kind}",
            parts={"kind": kind},
            ref=EN_1991_1_6.at("4.11"),
        )
        s.not_checked(
            en="In construction: stored materials, wind, point loads, the props and the sheet’s fixings",
            pl="Podczas budowy: składowanie, wiatr, siły skupione, podpory montażowe i mocowanie blachy",
        )
        loading = under_work(s, self.slab, self.layout, self.concrete)
        self.checks.under_load(loading, *design_effects(s, loading))
        return all(check.passed for check in s.checks.values())

    def name_the_stage(self) -> None:
        """The sheet's headings and checks would otherwise read as those of the finished slab."""
        s = self.s
        for index, entry in enumerate(s.entries[self._first_entry :], self._first_entry):
            if isinstance(entry, Heading | Check):
                text = Text("Sheet as formwork. {what}", "Blacha jako deskowanie. {what}", {"what": entry.text})
                s.entries[index] = entry = replace(entry, text=text)
                if isinstance(entry, Check):
                    s.checks[entry.id] = entry

    def advise_props(self) -> None:
        """For a sheet that fails: the fewest rows with which it would pass."""
        s, given = self.s, self.slab.item.support_width
        for props in range(self.props + 1, max(_MOST_PROPS, self.props + 1) + 1):
            try:
                passes = Formwork(Sheet(s.name), self.slab, self.spans, props, given or Given(_TRIAL_WIDTH))
                passes._require_propped_values()
                if not passes.check():
                    continue
            except CalcError:
                s.conclude(
                    en="The sheet fails as formwork. To try props, declare its resistances at an inner support.",
                    pl="Blacha nie spełnia warunków jako deskowanie. Dobór podpór montażowych wymaga deklarowanych "
                    "nośności na podporze pośredniej.",
                )
                return
            method = Text("this stage, repeated with more props", "obliczenia powtórzone z kolejnymi podporami")
            text = Text("Rows of props that would do", "Potrzebna liczba rzędów podpór montażowych")
            s.solved("props_needed", props, "", method, [self.w], text=text, symbol="n_p")
            s.conclude(
                en="The sheet fails as formwork. It would pass with {rows} of props in each span, evenly spaced and "
                "at least {width} wide; the finished slab must then be checked as propped.",
                pl="Blacha nie spełnia warunków jako deskowanie. Spełni je przy podporach montażowych o szerokości co "
                "najmniej {width}, rozstawionych równomiernie (liczba rzędów w przęśle: {rows}); płytę należy wtedy "
                "sprawdzić jako podpartą montażowo.",
                parts={
                    "rows": Text(f"{props} row{'s' * (props > 1)}", str(props)),
                    "width": Q(1000 * given.si, "mm") if given else _TRIAL_WIDTH,
                },
            )
            return
        s.conclude(
            en=f"The sheet fails as formwork, even with {props} rows of props in each span.",
            pl=f"Blacha nie spełnia warunków jako deskowanie, nawet przy {props} rzędach podpór montażowych w przęśle.",
        )

    def _require_propped_values(self) -> None:
        """Props need values that an unpropped sheet does not, and only some profiles can have them computed."""
        slab = self.slab
        if not all(is_declared(slab.item.declared, name) for name in ("M_c_Rd_hog", "R_w_Rd_int")):
            proportions(self.s, slab.size, slab.phi, slab.steel)
