"""`compressed_sheet`: its keys, and the order of its calculation."""

from typing import Annotated

from calcs.items.fields import Measure, OneOf
from calcs.items.in_plane.sheet import DESIGN_FORCE, InPlane
from calcs.items.model import Faults, Model
from calcs.items.sheeting import OTHER_SITUATIONS
from calcs.methods.biegus import interaction, limit
from calcs.methods.biegus.corners import corner_strength
from calcs.methods.biegus.design import check_design
from calcs.methods.biegus.fold_lines import fold_line_estimate
from calcs.methods.biegus.imperfections import initial_bow, radius_of_gyration
from calcs.methods.biegus.scatter import scatter
from calcs.methods.biegus.section import Rib, plain_rib
from calcs.methods.biegus.sources import BIEGUS
from calcs.methods.biegus.strut import Strut
from calcs.methods.biegus.widths import RULES
from calcs.record import Given, Q, Sheet, Step, Text
from calcs.standards.basis import Basis
from calcs.standards.en1993_1_3.compression import Actions
from calcs.standards.en1993_1_3.material import strength

_Deviation = Annotated[Given, Measure("mm", 0, 20)]
_FoldSize = Annotated[Given, Measure("mm", 1, 1500)]
_WIDEST_SCATTER = 0.2  # of the mean; beyond it a linear estimate says little


class Deviations(Model):
    """Standard deviations of the inputs of the same names."""

    t: Annotated[Given, Measure("mm", 0, 0.5)] | None = None
    """The standard deviation of the thickness."""
    height: _Deviation | None = None
    """The standard deviation of the height."""
    pitch: _Deviation | None = None
    """The standard deviation of the pitch."""
    top_flange: _Deviation | None = None
    """The standard deviation of the width of the top flange."""
    bottom_flange: _Deviation | None = None
    """The standard deviation of the width of the bottom flange."""
    f_yb: Annotated[Given, Measure("MPa", 0, 100)] | None = None
    """The standard deviation of the yield strength."""
    E: Annotated[Given, Measure("MPa", 0, 30_000)] | None = None
    """The standard deviation of the modulus of elasticity."""
    bow: _Deviation | None = None
    """The standard deviation of the initial bow."""


class Fold(Model):
    width: _FoldSize
    """The axis e_w of the fold's ellipse, across the rib."""
    length: _FoldSize
    """Its axis e_m, along the rib."""
    depth: _FoldSize
    """The depth f to which the corners sink."""


class CompressedSheet(InPlane):
    default_title = Text("Sheeting in compression", "Blacha trapezowa ściskana")

    eccentricity: Annotated[Given, Measure("mm", -1000, 1000)] | None = None
    """Of the force at both ends, from the gross centroid, positive toward the top flange; 0 unless given."""
    bow: Annotated[Given, Measure("mm", 0, 200)] | None = None
    """The initial bow at mid-span, taken in the worse direction; from the codes and the sheet unless given."""
    rolling_radius: Annotated[Given, Measure("m", 10, 100_000)] | None = None
    """The radius of the lengthwise curvature that rolling leaves."""
    effective_width: Annotated[str, OneOf(*RULES)] | None = None
    """The rule for effective widths in the monograph's method; "ECCS" unless given."""
    q_Ed: Annotated[Given, Measure("kN/m2", -100, 100)] | None = None
    """A uniform design load across the sheet, with its own weight; positive where it presses on the top flange."""
    F_Ed: Annotated[Given, Measure("kN/m", -100, 100)] | None = None
    """A design line load at mid-span, with the same sign."""
    fold: Fold | None = None
    """The measured shape of a plastic fold, for the fold-line estimate."""
    deviations: Deviations | None = None
    """Standard deviations; the inputs are then taken as means."""
    tolerance_index: Annotated[Given, Measure("", 0, 6)] | None = None
    """How many standard deviations a characteristic value lies under the mean; 3 unless given."""

    def faults(self) -> Faults:
        yield from super().faults()
        if self.q_Ed or self.F_Ed:
            yield from self.requires("a transverse load", "N_Ed")
        if self.deviations is None:
            yield from self.excludes("without deviations", "tolerance_index")
        elif not any(value and value.si for _, value in self.deviations):
            yield "deviations", "give at least one standard deviation above 0"
        if self.is_stiffened:
            if self.effective_width != "EN":
                why = "the monograph's method covers only profiles without stiffeners"
                yield "effective_width", f'{why}; give effective_width = "EN" for the checks of EN 1993-1-3 alone'
            yield from self.excludes("to a profile with stiffeners", "bow", "rolling_radius", "fold", "deviations")

    def calculate(self, s: Sheet, basis: Basis) -> None:
        steel, size = self.record_data(s)
        l = s.given("l", self.length, en="Length between pinned ends", pl="Długość między podporami przegubowymi")
        text = Text("Eccentricity toward the top flange", "Mimośród siły w stronę pasa górnego")
        e = s.given("e", self.eccentricity or Q(0, "mm"), text=text)
        if self.eccentricity is None:
            s.assume(
                en="The compressive force acts at the centroid of the gross section",
                pl="Siła ściskająca działa w środku ciężkości przekroju brutto",
            )
        loads = self._actions(s, l, e)
        profile, gross = self.record_section(s, size, steel)
        if self.is_stiffened:
            s.not_checked(
                en="The limit load and the conditions of Biegus, whose method does not cover stiffeners",
                pl="Nośność graniczna i warunki według Biegusa, którego metoda nie obejmuje usztywnień",
            )
        else:
            self._by_the_monograph(s, basis, plain_rib(s, profile, gross, steel), l, e, loads)

        compression = self.compression(s, basis, profile, gross, steel, l)
        s.say(
            en="These resistances leave out the moment from the eccentricity and from the shift of the centroid, "
            "so on their own they do not give the force that the sheet can carry.",
            pl="Nośności te nie uwzględniają momentu od mimośrodu i od przesunięcia środka ciężkości, "
            "więc same nie określają siły, którą blacha może przenieść.",
        )
        if loads:
            compression.check(loads)
        self._omissions(s, loads)

    def _actions(self, s: Sheet, l: Step, e: Step) -> Actions | None:
        if self.N_Ed is None:
            return None
        N, M_q, M_F = s.given("N_Ed", self.N_Ed, text=DESIGN_FORCE), None, None
        if self.q_Ed:
            q = s.given("q_Ed", self.q_Ed, en="Uniform design load", pl="Obliczeniowe obciążenie równomierne")
            M_q = s.let("M_q", q * l**2 / 8, "kNm/m", text=_MOMENT)
        if self.F_Ed:
            F = s.given("F_Ed", self.F_Ed, en="Design load at mid-span", pl="Obliczeniowa siła w środku rozpiętości")
            M_F = s.let("M_F", F * l / 4, "kNm/m", text=_MOMENT)
        return Actions(N, e, M_q, M_F)

    def _by_the_monograph(self, s: Sheet, basis: Basis, rib: Rib, l: Step, e: Step, loads: Actions | None) -> None:
        if self.steel.grade or self.steel.f_u:
            s.heading(en="Cold-formed corners", pl="Wzmocnienie naroży")
            f_u = strength(s, "f_u", self.steel.f_u, self.steel.grade)
            corner_strength(s.scope("corners"), rib, f_u)
        s.heading(en="Imperfections", pl="Imperfekcje")
        i = radius_of_gyration(s, rib)
        bow = initial_bow(s, rib, l, i, self.rolling_radius, self.bow)

        rule = RULES[self.effective_width or "ECCS"]
        if self.effective_width is None:
            s.assume(
                en="The method of Biegus takes its effective widths from ECCS 1977, as in its comparison with tests",
                pl="W metodzie Biegusa przyjęto szerokości współpracujące według ECCS 1977, jak w jego badaniach",
                ref=BIEGUS.at("4.6.2"),
            )
        s.heading(en="Biegus: limit load, without partial factors", pl="Biegus: nośność graniczna, bez współczynników")
        s.say(
            en="The limit is reached when a flange yields or the sheet loses stability. The section at mid-span, "
            "with effective widths by the rule “{rule}”, is taken along the whole length. Compression is positive. "
            "No transverse load acts here, and none of these values is a design resistance.",
            pl="Stan graniczny to uplastycznienie pasa albo utrata stateczności. Na całej długości przyjęto przekrój "
            "ze środka rozpiętości, z szerokościami współpracującymi według reguły „{rule}”. Ściskanie jest dodatnie. "
            "Obciążenie poprzeczne tu nie występuje, a żadna z tych wartości nie jest nośnością obliczeniową.",
            parts={"rule": rule.name},
        )
        strut = Strut(rib, rule, l)
        found = limit.limit_load(s, strut, e, bow)
        s.conclude(
            en="The limit load by Biegus, with no transverse load, is {S}. It is not a design value. "
            "Mode of failure: {mode}.",
            pl="Nośność graniczna według Biegusa, bez obciążenia poprzecznego, wynosi {S}. Nie jest to wartość "
            "obliczeniowa. Postać zniszczenia: {mode}.",
            parts={"S": found.S.stated, "mode": found.mode},
        )
        limit.draw_path(s, strut, found)
        limit.compare_rules(s, strut, found, bow)
        s.heading(en="Biegus: effect of the eccentricity", pl="Biegus: wpływ mimośrodu")
        limit.best_eccentricity(s, strut, found, bow)
        s.heading(en="Biegus: limit values of the section", pl="Biegus: nośności graniczne przekroju")
        interaction.section_capacities(s, strut)
        if loads is None:
            s.say(text=interaction.READING)
            chart = interaction.curves(strut, rib.steel.f_yb.si)
            s.figure(chart.drawing(), en="M–S curves of limit loads", pl="Krzywe interakcji M–S nośności granicznych")
        if self.fold:
            self._fold_lines(s, rib, e, self.fold)
        if self.deviations:
            self._scatter(s, strut, found, i, bow, self.deviations)
            s.assume(
                en="Only the scatter treats the data as means. The design resistances and checks of the compressed "
                "sheet take the same yield strength as characteristic, and the same thickness as the design one",
                pl="Dane traktuje się jak wartości średnie tylko w analizie rozrzutu. W nośnościach obliczeniowych "
                "i warunkach nośności blachy ściskanej tę samą granicę plastyczności przyjęto za charakterystyczną, "
                "a grubość – za obliczeniową",
            )
        if loads:
            s.heading(en="Biegus: checks under the design loads", pl="Biegus: warunki przy obciążeniach obliczeniowych")
            check_design(s, strut, loads, e, bow, basis.factor(s, "gamma_M1"))

    def _fold_lines(self, s: Sheet, rib: Rib, e: Step, fold: Fold) -> None:
        s.heading(en="Biegus: fold-line estimate", pl="Biegus: oszacowanie metodą linii załomów")
        s = s.scope("fold")
        e_w = s.given("e_w", fold.width, en="Width of the fold", pl="Szerokość załomu")
        e_m = s.given("e_m", fold.length, en="Length of the fold", pl="Długość załomu")
        fold_line_estimate(s, rib, e, e_w, e_m, s.given("f", fold.depth, en="Depth of the fold", pl="Głębokość załomu"))

    def _scatter(self, s: Sheet, strut: Strut, found: limit.Limit, i: Step, bow: Step, given: Deviations) -> None:
        s.heading(en="Biegus: random section and fold stress", pl="Biegus: losowe cechy przekroju i naprężenie załomu")
        s, size, steel = s.scope("scatter"), strut.rib.profile.size, strut.rib.steel
        means = {"t": size.t, "height": size.h, "pitch": size.p, "top_flange": size.b_top}
        means |= {"bottom_flange": size.b_bottom, "f_yb": steel.f_yb, "E": steel.E, "bow": bow}
        pairs = []
        for key, mean in means.items():
            if (value := getattr(given, key)) is None:
                continue
            if mean is not bow and value.si > _WIDEST_SCATTER * mean.si:
                raise self.refusal(("deviations", key), "a standard deviation can be at most a fifth of its mean")
            text = Text("Standard deviation of {x}", "Odchylenie standardowe {x}", {"x": mean.symbol})
            pairs.append((mean, s.given(f"s_{key}", value, text=text, symbol=f"s_{mean.symbol}")))
        text = Text("Tolerance index", "Wskaźnik tolerancji")
        k = s.given_or("k", self.tolerance_index, Q(3), text=text, ref=BIEGUS.at("3.7"), symbol="k_t")
        if self.tolerance_index is None:
            s.assume(
                en="In the scatter of the compressed sheet, characteristic values lie three standard deviations under "
                "the mean",
                pl="W analizie rozrzutu blachy ściskanej wartości charakterystyczne są mniejsze od średnich o trzy "
                "odchylenia standardowe",
            )
        scatter(s, strut, found, i, bow, pairs, k)

    def _omissions(self, s: Sheet, loads: Actions | None) -> None:
        if loads is None:
            s.not_checked(
                en="The sheet under load: no design force is given",
                pl="Blacha pod obciążeniem: nie podano siły obliczeniowej",
            )
        elif loads.moments:
            s.not_checked(
                en="Shear and web crippling under the transverse loads, alone and with the moment and the force",
                pl="Ścinanie i nośność środników od obciążeń poprzecznych, także w interakcji z momentem i siłą",
            )
        if loads and not loads.M_q:
            s.not_checked(
                en="Bending by the sheet’s own weight and by wind: no uniform transverse load is given",
                pl="Zginanie od ciężaru własnego i wiatru: nie podano równomiernego obciążenia poprzecznego",
            )
        s.not_checked(
            en="Connections, local failure where the force enters, free edges of the sheet, and deflection in service",
            pl="Połączenia, zniszczenie w miejscu przyłożenia siły, swobodne brzegi arkusza oraz ugięcia w SGU",
        )
        s.not_checked(text=OTHER_SITUATIONS)


_MOMENT = Text("Its moment at mid-span", "Moment od tego obciążenia")
