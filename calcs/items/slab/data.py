"""The materials, the section and the reinforcement of a slab, as every check takes them."""

import math
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from calcs.items.declared import declared_or, is_declared
from calcs.items.slab.inputs import TopBars
from calcs.items.trapezoidal.section import record_dimensions
from calcs.mechanics.plastic import Strip, plastic_bending
from calcs.record import Expr, Given, Q, Sheet, Step, Text, pi, sqrt
from calcs.standards.basis import Basis
from calcs.standards.documents import EN_1992_1_1, EN_1994_1_1
from calcs.standards.en1991_1_1 import concrete_weight, steel_weight
from calcs.standards.en1992_1_1.materials import Bars, Concrete
from calcs.standards.en1993_1_3.gross import gross_section
from calcs.standards.en1993_1_3.material import coating_thickness
from calcs.standards.en1993_1_3.midline import MidLine
from calcs.standards.en1993_1_3.profile import web_slope
from calcs.standards.en1994_1_1 import section as rules
from calcs.standards.en1994_1_1.anchorage import Studs, anchorage
from calcs.standards.en1994_1_1.bending import Sagging, sagging

if TYPE_CHECKING:
    from calcs.items.slab.item import CompositeSlab

_PLASTIC = Text("balance of the mid-line’s parts", "równowaga części linii środkowej")
_ARC_PIECES = 8


class Slab:
    """What only some checks need is recorded when it is first asked for."""

    def __init__(self, s: Sheet, item: "CompositeSlab", basis: Basis) -> None:
        self.s, self.item, self.basis = s, item, basis
        s.heading(en="Data", pl="Dane")
        s.say(
            en="Areas, forces and moments are per unit width of the slab. The sheet’s dimensions are on its mid-line.",
            pl="Pola, siły i momenty podano na jednostkę szerokości płyty, a wymiary blachy w linii środkowej.",
        )
        density = optional(s, "rho", item.density, Text("Oven-dry density", "Gęstość w stanie suchym"))
        self.concrete = Concrete(s, item.concrete, density)
        self.gamma_C = basis.factor(s, "gamma_C")
        f_cd = rules.design_strength(s, self.concrete, self.gamma_C)
        self.steel, self.gamma_M0 = item.steel.record(s), basis.factor(s, "gamma_M0")
        text = Text("Design strength of the sheet", "Obliczeniowa granica plastyczności blachy")
        f_yp_d = s.let("f_yp_d", self.steel.f_yb / self.gamma_M0, text=text, ref=EN_1994_1_1.at("2.4.1.2"))
        t, t_nom = item.record_thickness(s)
        self.t_nom = t_nom or s.let(
            "t_nom", t + coating_thickness(s, item.coating), en="Nominal thickness", pl="Grubość nominalna"
        )
        self.size = size = record_dimensions(s.scope("sheet"), item.profile, t, height_symbol="h_p")
        h = s.given("h", item.h, en="Depth of the slab", pl="Grubość płyty")
        h_c = s.let("h_c", h - size.h, en="Concrete above the ribs", pl="Grubość nadbetonu")
        b_1, b_0 = rules.rib_widths(s, size.p, size.b_top, size.b_bottom)
        rules.scope(s, h, h_c, size.b_top, size.p, self.t_nom, item.with_beam or item.studs is not None)
        self.screed = optional(s, "h_f", item.screed, Text("Cement screed", "Wylewka cementowa"))
        self.rib_bars, self.mesh, self.top_bars = self._record_bars()

        s.heading(en="Properties of the sheet", pl="Charakterystyki blachy")
        self._record_gross()
        A_p, A_pe, e, d_p = self._record_area(h)
        sizes = h, size.h, h_c, size.p, size.b_top, size.b_bottom, b_1, b_0, t
        self.section = rules.Section(*sizes, A_p, A_pe, e, d_p, f_yp_d, self.concrete, f_cd)

    def start_over(self, s: Sheet, item: "CompositeSlab") -> None:
        """For a trial of the same section on other spans or under other loads. Its resistances stay."""
        self.s, self.item = s, item

    def declared(self, name: str, text: Text, compute: Callable[[], Step]) -> Step:
        return declared_or(self.s, self.item.declared, name, text, compute)

    def _record_bars(self) -> tuple[Bars | None, Bars | None, Bars | None]:
        s, item, ribs = self.s, self.item, None
        if not (item.rib_bars or item.mesh or item.top_bars):
            return None, None, None
        text = Text("Yield strength of the bars, B500", "Granica plastyczności zbrojenia B500")
        self.f_sk = s.tabulated("f_sk", Q(500, "MPa"), text=text, ref=EN_1992_1_1.at("3.2.2"))
        if given := item.rib_bars:
            name, cells = Text("Bars in the ribs", "Pręty w żebrach"), s.scope("rib_bars")
            phi = cells.given("phi", given.diameter, text=_of(name, "diameter", "średnica"), symbol="phi_s")
            n = cells.given("n_s", given.per_rib, text=_of(name, "number in a rib", "liczba w żebrze"))
            a = cells.given("a_s", given.from_bottom, text=_of(name, "axis from the soffit", "odległość osi od spodu"))
            area = cells.let("A_s", n * pi * phi**2 / (4 * self.size.p), "mm2/m", text=_of(name, "area", "pole"))
            ribs = Bars(phi, self.size.p / n, a, area, self.f_sk)
            s.assume(
                en="The bars in the ribs run the whole span and are fully anchored beyond the supports",
                pl="Pręty w żebrach biegną przez całe przęsło i są w pełni zakotwione poza podporami",
            )
        mesh = self._layer(s.scope("mesh"), item.mesh, Text("Mesh", "Siatka"), "1")
        name = Text("Bars over the supports", "Pręty nad podporami")
        return ribs, mesh, self._layer(s.scope("top_bars"), item.top_bars, name, "2")

    def _layer(self, s: Sheet, given: TopBars | None, name: Text, n: str) -> Bars | None:
        if given is None:
            return None
        phi = s.given("phi", given.diameter, text=_of(name, "diameter", "średnica"), symbol=f"phi_s{n}")
        spacing = s.given("s", given.spacing, text=_of(name, "spacing", "rozstaw"), symbol=f"s_{n}")
        a = s.given(
            "a_s", given.from_top, text=_of(name, "axis from the top", "odległość osi od wierzchu"), symbol=f"a_s{n}"
        )
        area = s.let("A_s", pi * phi**2 / (4 * spacing), "mm2/m", text=_of(name, "area", "pole"), symbol=f"A_s{n}")
        return Bars(phi, spacing, a, area, self.f_sk)

    def _record_gross(self) -> None:
        """It prints only if some value of the sheet is computed."""
        item, needed = self.item, ["A_p", "e", *self.item.sheet_results]
        if item.wants("bending") or (item.is_partial and item.wants("longitudinal_shear")):
            needed += ["e_p", "M_pa"]
        if item.checks_under_load("deflection") or item.checks_under_load("frequency"):
            needed.append("I_p")
        s = self.s.scope("sheet")
        if all(is_declared(item.declared, name) for name in needed):
            s = s.aside()
        else:
            s.not_checked(
                en="The effect of embossments on the sheet’s computed properties, which are those of a plain sheet",
                pl="Wpływ wytłoczeń na obliczone charakterystyki blachy; wyznaczono je jak dla blachy gładkiej",
            )
        self.run, self.phi = web_slope(s, self.size)
        self.gross = gross_section(s, self.size, self.phi)

    def _record_area(self, h: Step) -> tuple[Step, Step, Step, Step]:
        s, text = self.s, Text("Area of the sheet", "Pole przekroju blachy")
        A_p = self.declared("A_p", text, lambda: s.let("A_p", self.gross.A_g, text=text))
        A_pe = self.declared("A_pe", Text("Effective area of the sheet", "Efektywne pole blachy"), lambda: A_p)
        if A_pe is not A_p:
            s.require(
                A_pe <= A_p,
                en="The effective area is a part of the whole",
                pl="Pole efektywne nie większe od całkowitego",
            )
        elif self.item.wants("bending") or self.item.is_partial:
            s.assume(
                en="The whole area of the sheet is effective, which its tests must justify where it is embossed",
                pl="Całe pole blachy przyjęto jako efektywne; przy wytłoczeniach wymaga to potwierdzenia badaniami",
                ref=EN_1994_1_1.at("9.7.2(3)"),
            )
        text = Text("Height of the sheet’s centroid", "Rzędna środka ciężkości blachy")
        e = self.declared("e", text, lambda: s.let("e", self.gross.half.z_G + self.size.t / 2, text=text))
        self._require_within_sheet("e", e)
        return A_p, A_pe, e, s.let("d_p", h - e, en="Effective depth of the sheet", pl="Wysokość użyteczna blachy")

    def _require_within_sheet(self, name: str, height: Step) -> None:
        if height.si > self.size.h.si + self.size.t.si:
            raise self.item.refusal(
                ("declared", name), f"{name} lies above the sheet, which is {self.size.h.value:g} mm high"
            )

    @cached_property
    def sagging(self) -> Sagging:
        s, size = self.s, self.size
        inputs = [part.l for part in self.gross.line.parts]
        text = Text("Height of the sheet’s plastic axis", "Rzędna osi plastycznej blachy")

        def axis() -> Step:
            z = plastic_bending(list(_strips(self.gross.line, math.inf)))[0] + size.t.si / 2
            return s.solved("e_p", z, "mm", _PLASTIC, [*inputs, size.t], text=text)

        e_p = self.declared("e_p", text, axis)
        self._require_within_sheet("e_p", e_p)
        moment = Text("Plastic moment of the sheet", "Nośność plastyczna blachy na zginanie")
        M_pa = self.declared("M_pa", moment, lambda: self._plastic_moment(inputs, moment))
        return sagging(s, self.section, e_p, M_pa, self.rib_bars, self.f_sd if self.rib_bars else None)

    def _plastic_moment(self, inputs: list[Step], text: Text) -> Step:
        s, size = self.s.citing(EN_1994_1_1.at("9.7.2(4)")), self.size
        widest = s.let(
            "c_max",
            2 * 33 * size.t * sqrt(Q(235, "MPa") / self.steel.f_yb),
            "mm",
            en="Most that counts of a compressed flat: twice the limit of class 1",
            pl="Największa szerokość efektywna ściskanej ścianki: dwukrotność granicy klasy 1",
        )
        modulus = 2 * size.t.si * plastic_bending(list(_strips(self.gross.line, widest.si)))[1] / size.p.si
        what = Text("Effective plastic modulus", "Efektywny wskaźnik plastyczny")
        W = s.solved("W_pl", modulus, "cm3/m", _PLASTIC, [*inputs, size.t, size.p, widest], text=what, ref=None)
        return s.let("M_pa", W * self.section.f_yp_d, "kNm/m", text=text)

    @cached_property
    def f_sd(self) -> Step:
        text = Text("Design strength of the bars", "Obliczeniowa granica plastyczności zbrojenia")
        return self.s.let("f_sd", self.f_sk / self.basis.factor(self.s, "gamma_S"), text=text)

    @cached_property
    def top(self) -> Bars:
        """The steel over the supports."""
        if (bars := self.top_bars or self.mesh) is None:
            raise self.item.refusal("top_bars", "give top_bars or mesh: these loads make the slab hog")
        self.s.assume(
            en="The top steel runs over the whole length that can hog, and is anchored beyond it",
            pl="Zbrojenie górne obejmuje całą strefę momentów ujemnych i jest zakotwione poza nią",
        )
        if self.top_bars and self.mesh:
            self.s.assume(
                en="Over the supports the mesh is not counted with the bars",
                pl="Nad podporami nie doliczono siatki do prętów",
            )
        return bars

    @cached_property
    def d_top(self) -> Step:
        text = Text("Effective depth of the top steel", "Wysokość użyteczna zbrojenia górnego")
        return self.s.let("d_hog", self.section.h - self.top.a, text=text)

    @cached_property
    def anchorage(self) -> Step | None:
        if (given := self.item.studs) is None:
            return None
        s, name = self.s.scope("studs"), Text("Studs", "Sworznie")
        s.assume(
            en="Studs are welded through the sheet at both ends of every span, and serve only to anchor it",
            pl="Sworznie przyspawano przez blachę na obu końcach każdego przęsła; służą one tylko do jej zakotwienia",
            ref=EN_1994_1_1.at("9.7.4"),
        )
        studs = Studs(
            s.given("d", given.diameter, text=_of(name, "diameter", "średnica")),
            s.given("h_sc", given.height, text=_of(name, "height", "wysokość")),
            s.given("f_u", given.f_u, text=_of(name, "tensile strength", "wytrzymałość")),
            s.given("a", given.end_distance, text=_of(name, "end distance", "odległość od końca blachy"), symbol="a_d"),
            s.given("n_r", given.per_rib, text=_of(name, "number in a rib", "liczba w żebrze")),
            len(self.item.spans or []) > 1 and not self.item.continuous_sheet,
        )
        if studs.at_joint:
            s.say(
                en="Where two sheets meet, the studs of both stand in one rib, so they are reduced as a pair.",
                pl="Na styku arkuszy sworznie obu blach stoją w jednym żebrze, więc zredukowano je jak parę sworzni.",
            )
        return anchorage(s, self.section, studs, self.basis.factor(self.s, "gamma_V"))

    @cached_property
    def g_p(self) -> Step:
        return steel_weight(self.s, "g_p", self.section.A_p * self.t_nom / self.section.t)

    @cached_property
    def gamma_b(self) -> Step:
        return concrete_weight(self.s, self.concrete.rho)

    @cached_property
    def h_m(self) -> Step:
        formula: Expr = self.section.h_c + self.section.rib_share * self.section.h_p
        return self.s.let("h_m", formula, "mm", en="Mean depth of the concrete", pl="Średnia grubość betonu")


def optional(s: Sheet, name: str, given: Given | None, text: Text) -> Step | None:
    return s.given(name, given, text=text) if given else None


def _of(name: Text, en: str, pl: str) -> Text:
    return Text.join(": ", [name, Text(en, pl)])


def _strips(line: MidLine, widest: float) -> Iterator[Strip]:
    """Half a rib. A flat on an axis of symmetry is half of a flat, so it has half the effective width."""
    z = line.z_start
    for part in line.parts:
        (first, last), count = part.slopes, _ARC_PIECES if part.is_arc else 1
        is_halved = part is line.parts[0] or part is line.parts[-1]
        most = math.inf if part.is_arc else widest / 2 if is_halved else widest
        for i in range(count):
            start, z = z, z + part.l.si / count * math.sin(first + (last - first) * (i + 0.5) / count)
            yield Strip(min(start, z), max(start, z), part.l.si / count, most)
