"""The finished slab in service: deflection, span to depth, end slip and natural frequency."""

from functools import cached_property

from calcs.items.declared import is_declared, record_declared
from calcs.items.member.analysis import LIMIT_RATIO, service_state
from calcs.items.member.continuous import Continuous
from calcs.items.member.effects import Stiffness
from calcs.items.member.layout import Field
from calcs.items.member.loads import Stated
from calcs.items.slab.cracking import cracked_in_hogging
from calcs.items.slab.data import Slab, optional
from calcs.items.slab.elastic import LIMIT, Elastic, limit
from calcs.items.slab.formwork import Formwork
from calcs.items.slab.loads import SlabLoads
from calcs.mechanics.envelope import Probe, Sign, at, first_greatest
from calcs.record import Expr, Q, Step, Text, evaluate, pi, sqrt, total
from calcs.standards.documents import EN_1990, EN_1992_1_1
from calcs.standards.documents import EN_1994_1_1 as EN
from calcs.standards.en1994_1_1.stiffness import SPAN_TO_DEPTH, mean_second_moment, modular_ratio

_SLENDERNESS = Text("Span to effective depth", "Stosunek rozpiętości do wysokości użytecznej")


class Service:
    def __init__(self, slab: Slab, loads: SlabLoads) -> None:
        self.s, self.slab, self.item, self.loads, self.fields = slab.s, slab, slab.item, loads, loads.layout.fields

    @cached_property
    def EI(self) -> Stiffness:
        s, slab = self.s, self.slab
        text = Text("Second moment of the sheet", "Moment bezwładności blachy")
        I_p = slab.declared("I_p", text, lambda: slab.gross.I_g)
        creep = optional(s, "phi_t", self.item.creep, Text("Creep coefficient", "Współczynnik pełzania"))
        n = modular_ratio(s, slab.steel.E, slab.concrete.E_cm, creep)
        s.assume(
            en="All spans have the mean of the cracked and the uncracked stiffness, with one modular ratio and no "
            "shrinkage",
            pl="We wszystkich przęsłach przyjęto średnią sztywność przekroju zarysowanego i niezarysowanego, jeden "
            "stosunek modułów i brak skurczu",
            ref=EN.at("9.8.2"),
        )
        I_hog = self._cracked_from_above(n) if self.item.has_overhang else None
        return Stiffness(slab.steel.E, mean_second_moment(s, slab.section, I_p, n, I_hog))

    def _cracked_from_above(self, n: Step) -> Step:
        """An overhang only hogs, so the sheet cannot be its tension steel."""
        s = self.s.scope("overhang")
        s.say(
            en="An overhang cracks from above, so the weaker of the two cracked sections is taken for the whole slab.",
            pl="Wspornik zarysowuje się od góry, więc dla całej płyty przyjęto mniej sztywny z dwóch przekrojów "
            "zarysowanych.",
        )
        _, formula = cracked_in_hogging(s, self.slab, n, "x_cr_hog")
        text = Text("Second moment of area, cracked from above", "Moment bezwładności przekroju zarysowanego od góry")
        return s.let("I_cr", formula / n, "cm4/m", text=text, symbol="I_cr_hog")

    def span_to_depth(self, as_check: bool) -> None:
        """A check only where it has to stand in for the calculation of the deflection."""
        s, d_p = self.s, self.slab.section.d_p
        field = max(self.fields, key=lambda field: field.length.si / self._slenderness(field))
        text = Text(
            "Ratio up to which deflection need not be calculated", "Stosunek, do którego można nie obliczać ugięć"
        )
        most = s.tabulated("lambda_lim", self._slenderness(field), text=text, ref=EN_1992_1_1.at(table="7.4N"))
        if eta_E := self.slab.concrete.eta_E:
            text = Text("The same ratio, for lightweight concrete", "Ten stosunek dla betonu lekkiego")
            most = s.let("lambda_lim_l", most * eta_E**0.15, text=text, ref=EN_1992_1_1.at("11.7"))
        if as_check:
            s.check("span_to_depth", field.length / (d_p * most), text=_SLENDERNESS, ref=EN.at("9.8.2(4)"))
        else:
            text = Text(
                "{what}; the deflection is calculated in any case",
                "{what}; ugięcie obliczono niezależnie od tego warunku",
            )
            s.holds(field.length / d_p <= most, text=text.fill(what=_SLENDERNESS), ref=EN.at("9.8.2(4)"))

    def _slenderness(self, field: Field) -> int:
        count = len(self.loads.layout.beam.spans)
        if not field.number:
            return SPAN_TO_DEPTH["overhang"]
        if count == 1 or not self.item.is_continuous:
            return SPAN_TO_DEPTH["simple"]
        return SPAN_TO_DEPTH["end" if field.number in (1, count) else "inner"]

    def check_deflection(self, formwork: Formwork) -> None:
        s, item, EI = self.s, self.item, self.EI
        loading, cells = self.loads.after_hardening, s.scope("service")
        elastic = Elastic(cells, loading, service_state(s, loading))
        n = s.given_or("n", item.deflection_limit, Q(250), text=LIMIT_RATIO, ref=EN_1992_1_1.at("7.4.1"))
        if not item.deflection_limit:
            s.assume(
                en="The total deflection of the slab is held to 1/250 of its span",
                pl="Całkowite ugięcie płyty ograniczono do 1/250 rozpiętości",
                ref=EN_1992_1_1.at("7.4.1"),
            )
        given, text = (
            item.overhang_deflection_limit,
            Text("The same ratio for overhangs", "Ten stosunek dla wsporników"),
        )
        n_c = s.given("n_c", given, text=text) if given and item.has_overhang else None
        sags = zip(self.fields, elastic.sags(EI), strict=True)
        index = first_greatest([(sag + formwork.sag_in(field)) / evaluate(limit(field, n, n_c)) for field, sag in sags])
        w_c = elastic.deflection(
            cells, "w_c", Text("Deflection of the composite slab", "Ugięcie płyty zespolonej"), EI, index
        )
        w_s = formwork.deflection_in(cells, self.fields[index])
        w = s.let(
            "w_down", w_s + w_c, en="Deflection from both stages", pl="Suma ugięć z obu etapów", ref=EN.at("9.8.2")
        )
        w_lim = s.let("w_lim", limit(self.fields[index], n, n_c), "mm", text=LIMIT)
        s.check("deflection", w / w_lim, en="Deflection", pl="Ugięcie", ref=EN.at("9.8.2"))
        s.not_checked(
            en="Upward deflection, and the deflection that follows the building of brittle partitions",
            pl="Ugięcie ku górze oraz przyrost ugięcia po wykonaniu kruchych ścian działowych",
        )

    def check_end_slip(self) -> None:
        s, declared, loading = self.s.citing(EN.at("9.8.2(6)")), self.item.declared, self.loads.elastic
        if self.item.studs:
            s.say(
                en="The ends of the sheet are anchored, so end slip is left out.",
                pl="Końce blachy są zakotwione, więc pominięto ich poślizg.",
                ref=EN.at("9.8.2(7)"),
            )
            return
        if declared is None or not is_declared(declared, "V_slip"):
            s.not_checked(
                en="End slip, for which no test result is given; the stiffness assumes that there is none",
                pl="Poślizg końców, dla którego nie podano wyników badań; w sztywności założono jego brak",
            )
            return
        cells, state = self.s.scope("slip"), loading.serviceability("characteristic")
        text = Text("Service shear at an end of the sheet", "Siła poprzeczna na końcu blachy w stanie użytkowalności")
        if loading.is_simple:
            V = cells.let("V_ser", abs(Elastic(cells, loading, state).q) * self.fields[0].length / 2, "kN/m", text=text)
        else:
            x = loading.layout.beam.supports.tolist()
            starts, ends = (x[:1], x[-1:]) if self.item.is_continuous else (x[:-1], x[1:])
            probes: list[tuple[Probe, Sign]] = [(at("V", place, "right"), 1) for place in starts]
            probes += [(at("V", place, "left"), -1) for place in ends]
            found = [(state.envelope.worst(probe, sign), probe) for probe, sign in probes]
            worst, probe = found[first_greatest([abs(one.effect(probe)) for one, probe in found])]
            V = Continuous(loading).combined(cells, "V_ser", text, state, worst, probe, "kN/m")
        text = Text("Support shear at an end slip of 0.5 mm", "Siła poprzeczna przy poślizgu końców 0,5 mm")
        V_slip = record_declared(self.s, declared, "V_slip", text)
        s.assume(
            en="The tests of end slip cover this sheet, concrete, depth and span",
            pl="Badania poślizgu końców obejmują tę blachę, beton, grubość płyty i rozpiętość",
        )
        s.check("end_slip", 1.2 * V / V_slip, en="End slip may be ignored", pl="Poślizg końców można pominąć")

    def check_frequency(self) -> None:
        s, EI = self.s, self.EI
        s.say(
            en="The span with the lowest frequency is taken as simply supported on rigid beams, with the stiffness "
            "for deflection. Permanent and stored loads vibrate with it, and a tenth of other imposed loads.",
            pl="Przęsło o najniższej częstotliwości przyjęto jako swobodnie podparte na sztywnych belkach, ze "
            "sztywnością jak do ugięć. Do masy drgającej wliczono obciążenia stałe, składowane materiały "
            "i 1/10 pozostałych obciążeń użytkowych.",
        )
        if not all(load.is_uniform for case in self.loads.elastic.cases.values() for load in case.stated):
            s.say(
                en="On the safe side, an uneven load covers the span at its greatest value, and a point load stands at "
                "mid-span, where it counts as twice its force spread evenly.",
                pl="Po stronie bezpiecznej obciążenie nierównomierne przyjęto w największej wartości na całym przęśle, "
                "a siłę skupioną w środku przęsła, gdzie odpowiada ona dwukrotnie większej sile rozłożonej "
                "równomiernie.",
            )
        options = [(field, mass) for index, field in enumerate(self.fields) for mass in self._masses(index)]
        if not options:
            raise self.item.refusal("self_weight", "the natural frequency needs a slab with some weight")
        field, mass = max(options, key=lambda one: evaluate(one[1]) * one[0].length.si ** 4)
        q = s.let("q_f", mass, "kN/m2", en="Weight that vibrates", pl="Obciążenie odpowiadające masie drgającej")
        formula = pi / (2 * field.length**2) * sqrt(EI.E * EI.I * Q(9.81, "m/s2") / q)
        f_1 = s.let("f_1", formula, "Hz", en="First natural frequency", pl="Pierwsza częstotliwość drgań własnych")
        least = s.given(
            "f_min", self.item.least_frequency or Q(5, "Hz"), en="Least frequency", pl="Minimalna częstotliwość"
        )
        if not self.item.least_frequency:
            s.assume(
                en="The standards set no least frequency, so {f} is taken from practice",
                pl="Normy nie podają minimalnej częstotliwości; zgodnie z praktyką przyjęto {f}",
                parts={"f": least},
            )
        s.check("frequency", least / f_1, text=self.item.checks["frequency"], ref=EN_1990.at("A1.4.4"))
        s.not_checked(
            en="Vibration of the floor as a whole, with its beams, and its accelerations",
            pl="Drgania całego stropu wraz z belkami oraz ich przyspieszenia",
        )

    def _masses(self, index: int) -> list[Expr]:
        """For each combination. A partial load counts as covering the span, and a point load as at its middle."""
        loading, L = self.loads.elastic, self.fields[index].length
        left, right = loading.layout.beam.limits[index : index + 2].tolist()

        def even(load: Stated) -> Expr | None:
            value = max(filter(None, (load.value, load.value_end)), key=lambda q: q.si)
            start, end = load.at or load.start, load.at or load.end
            if value.si <= 0 or (start and start.si >= right) or (end and end.si <= left):
                return None
            return 2 * value / L if load.at else value

        masses = []
        for combination in loading.combiner.serviceability("characteristic"):
            parts: dict[bool, list[Expr]] = {False: [], True: []}
            for case in (t.case for t in combination.terms if t.case.action in ("permanent", "removable", "imposed")):
                is_passing = case.action == "imposed" and not case.psi_row.startswith("E")
                parts[is_passing] += filter(None, map(even, loading.cases[case].stated))
            if terms := [*parts[False], *([0.1 * total(parts[True])] if parts[True] else [])]:
                masses.append(total(terms))
        return masses
