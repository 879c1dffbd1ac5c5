"""The loads on the finished slab, as each check takes them."""

from dataclasses import dataclass, replace
from functools import cached_property

from calcs.items.fields import single
from calcs.items.member.cases import Applied, Resolver, sort_into_cases
from calcs.items.member.continuous import METHOD
from calcs.items.member.layout import Field, Layout
from calcs.items.member.loading import Loading
from calcs.items.member.loads import LoadRecorder, Stated
from calcs.items.member.schedule import record_schedule
from calcs.items.slab.data import Slab, optional
from calcs.items.slab.inputs import SlabLoad
from calcs.mechanics.beam import Beam, Spread
from calcs.record import Column, Expr, Part, Sheet, Step, Symbol, Text, evaluate, maximum, minimum, total
from calcs.standards.documents import EN_1994_1_1 as EN
from calcs.standards.en1990 import Combiner, LoadCase
from calcs.standards.en1994_1_1 import concentrated

_WEIGHT = Text("Self-weight of the slab", "Ciężar własny płyty")


@dataclass(frozen=True)
class Concentrated:
    """A point load, or a line load along the span."""

    stated: Stated
    key: str
    b_p: Step
    a_p: Step | None  # of a point load
    b_em: Step
    b_ev: Step


class SlabLoads:
    def __init__(self, slab: Slab, spans: Layout, ponding: Step | None) -> None:
        self.slab, s, item = slab, slab.s, slab.item
        s.heading(en="Loads on the finished slab", pl="Obciążenia płyty zespolonej")
        self.layout = self._layout(spans)
        self.weight = self._self_weight(ponding)
        stated = LoadRecorder(s.scope("loads"), item, slab.basis, self.layout, None).record()
        own = [Stated("permanent", _WEIGHT, self.weight)] if self.weight.si else []
        self.stated = sort_into_cases([*stated, *own])
        self.totals = record_schedule(s, slab.basis, self.stated)
        self.concentrated = self._spread(stated)
        self._for_bending = self._per_width(s.scope("loads"), "b_em")
        self.elastic = self._loading(s.scope("loads"), self._for_bending, None)
        self.ultimate = replace(self.elastic, layout=self._redistributed())

    def _layout(self, spans: Layout) -> Layout:
        s, item = self.slab.s, self.slab.item
        if len(spans.fields) == 1 or item.is_continuous:
            return spans
        s.assume(
            en="The slab is designed as a row of simple spans",
            pl="Płytę zaprojektowano jako szereg przęseł swobodnie podpartych",
            ref=EN.at("9.4.2(5)"),
        )
        uneven = any(x.at or x.start or x.end or x.value_end or x.drift or x.width for x in item.loads or [])
        differ = len({field.length.si for field in spans.fields}) > 1
        if uneven or item.sections or (differ and item.continuous_sheet):
            return replace(spans, release=1.0)
        s.say(
            en="The spans are simply supported and loaded alike, so the longest governs.",
            pl="Przęsła są swobodnie podparte i jednakowo obciążone, więc miarodajne jest najdłuższe.",
        )
        return Layout([max(spans.fields, key=lambda field: field.length.si)])

    def _redistributed(self) -> Layout:
        s, given = self.slab.s, self.slab.item.redistribution
        if not (given and given.si):
            return self.layout
        share = s.given("redistribution", given, en="Redistribution", pl="Redystrybucja", symbol="r_M")
        s.assume(
            en="At the ultimate limit state the elastic moments at the inner supports are reduced by {share}",
            pl="W stanie granicznym nośności sprężyste momenty nad podporami pośrednimi zmniejszono o {share}",
            parts={"share": share},
            ref=EN.at("9.4.2(3)"),
        )
        s.say(
            en="In every arrangement of the loads the inner support moments are reduced by {share}, and the other "
            "design effects follow from equilibrium.",
            pl="W każdym układzie obciążeń momenty nad podporami pośrednimi zmniejszono o {share}, a pozostałe siły "
            "obliczeniowe wyznaczono z równowagi.",
            parts={"share": share},
        )
        return replace(self.layout, release=share.si)

    def _self_weight(self, ponding: Step | None) -> Step:
        slab, s = self.slab, self.slab.s
        if slab.item.self_weight:
            if ponding:
                s.assume(
                    en="The given self-weight includes the {depth} of concrete that ponding adds",
                    pl="Podany ciężar własny obejmuje {depth} betonu, dodane wskutek ugięcia blachy",
                    parts={"depth": ponding},
                )
            return s.given("g_0", single(slab.item.self_weight), text=_WEIGHT)
        formula = slab.g_p + slab.gamma_b * (slab.h_m + ponding if ponding else slab.h_m)
        return s.let("g_0", formula, "kN/m2", text=_WEIGHT)

    def _spread(self, stated: list[Stated]) -> dict[Step, Concentrated]:
        s, item = self.slab.s, self.slab.item
        given = {str(n): load for n, load in enumerate(item.loads or [], 1) if load.width}
        if not given:
            return {}
        s.assume(
            en="Concentrated loads act only where they are placed, all on one strip, clear of the slab’s free edges",
            pl="Obciążenia skupione działają tylko w podanych miejscach, na jedno pasmo, z dala od swobodnych krawędzi",
            ref=EN.at("9.4.3"),
        )
        if any(load.at and load.action == "imposed" for load in given.values()):
            s.not_checked(
                en="Imposed point loads at places other than those given; next to a support they add most shear",
                pl="Skupione obciążenia użytkowe poza podanymi miejscami; przy podporze dają największe ścinanie",
            )
        width = optional(s, "b", item.width, Text("Width of the slab", "Szerokość płyty"))
        spreads = concentrated.spreads_sideways(s, self.slab.section)
        numbered = ((load, load.value.id.rpartition(".")[2].partition("_")[2]) for load in stated)
        return {load.value: self._widths(load, n, given[n], spreads, width) for load, n in numbered if n in given}

    def _widths(self, load: Stated, n: str, given: SlabLoad, spreads: bool, width: Step | None) -> Concentrated:
        assert given.width is not None
        key, suffix = f"load{n}", f"_{n}" * (sum(bool(x.width) for x in self.slab.item.loads or []) > 1)
        s, of = self.slab.s.scope(key), {"load": load.value.symbol}
        text = Text("Width of the load {load}", "Szerokość obciążenia {load}", of)
        b_p = s.given("b_p", given.width, text=text, symbol=f"b_p{suffix}")
        a_p = None
        if load.at:
            text = Text("Length of the load {load}", "Długość obciążenia {load}", of)
            a_p = s.given("a_p", given.length or given.width, text=text, symbol=f"a_p{suffix}")
        b_m = concentrated.spread_width(s, self.slab.section, b_p, self.slab.screed, suffix)
        places, place, fields = self._places(load), None, self.layout.fields
        if spreads and all(field.number for field, _ in places):
            field, distance = min(places, key=lambda one: evaluate(one[1] * (1 - one[1] / one[0].length)))
            text = Text(
                "From the load’s centre to the nearer support", "Odległość środka obciążenia od bliższej podpory"
            )
            place = s.let("L_p", distance, "m", text=text, symbol=f"L_p{suffix}"), field.length
        inner = self.slab.item.is_continuous and any(field not in (fields[0], fields[-1]) for field, _ in places)
        return Concentrated(load, key, b_p, a_p, *concentrated.effective_widths(s, b_m, place, inner, width, suffix))

    def _places(self, load: Stated) -> list[tuple[Field, Expr]]:
        """The fields that a load lies on, each with the distance from the load's centre to its nearer end."""
        found, limits = [], self.layout.beam.limits.tolist()
        for index, (field, left, right) in enumerate(zip(self.layout.fields, limits, limits[1:], strict=False)):
            L, before = field.length, [other.length for other in self.layout.fields[:index]]
            first, last = (x and (x - total(before) if before else x) for x in (load.at or load.start, load.end))
            start, end = load.start.si if load.start else 0.0, load.end.si if load.end else limits[-1]
            if load.at and first and left - 1e-9 <= load.at.si <= right + 1e-9:
                return [(field, minimum(first, L - first))]
            if not load.at and min(end, right) - max(start, left) > 1e-9:
                finish = minimum(last, L) if last else L
                centre = (maximum(first, 0) + finish) / 2 if first else finish / 2
                found.append((field, minimum(centre, L - centre) if first or last else centre))
        return found

    def _per_width(self, s: Sheet, width: str) -> dict[LoadCase, list[Stated]]:
        values = {}
        for value, load in self.concentrated.items():
            name = f"{value.id.rpartition('.')[2]}_{width[-1]}"
            text = Text("{load}, over its effective width", "{load}, na szerokości efektywnej", {"load": value.text})
            values[value] = s.let(name, value / getattr(load, width), "kN/m" if load.a_p else "kN/m2", text=text)
        return {
            case: [replace(load, value=values.get(load.value, load.value)) for load in loads]
            for case, loads in self.stated.items()
        }

    def _loading(self, s: Sheet, stated: dict[LoadCase, list[Stated]], like: Loading | None) -> Loading:
        """A case that `like` already has is not recorded again."""
        item = self.slab.item
        resolver, cases = Resolver(s, item.units, self.layout.beam.length, None, None), dict[LoadCase, Applied]()
        for case, loads in stated.items():
            if like and [x.value for x in like.cases[case].stated] == [x.value for x in loads]:
                cases[case] = like.cases[case]
            elif loads:
                cases[case] = resolver.apply(case, loads, self.totals)
        layout = like.layout if like else self.layout
        return Loading(
            item, layout, cases, Combiner(s, self.slab.basis, list(cases), item.combination), None, self.totals
        )

    def for_shear(self, s: Sheet) -> Loading:
        return self._loading(s, self._per_width(s, "b_ev"), self.ultimate) if self.concentrated else self.ultimate

    @cached_property
    def after_hardening(self) -> Loading:
        """What bends the composite section. Its own weight does so only as far as props have carried it."""
        s, item = self.slab.s.scope("service"), self.slab.item
        if item.props and not item.is_continuous:
            s.say(
                en="Once the props are struck, the slab also carries its own weight.",
                pl="Po usunięciu podpór montażowych płyta zespolona przenosi także swój ciężar.",
            )
            return self.elastic
        if item.props:
            s.say(
                en="In place of its own weight, the slab carries the reactions of the struck props as permanent loads.",
                pl="Zamiast ciężaru własnego płyta przenosi, jako obciążenia stałe, reakcje usuniętych podpór "
                "montażowych.",
            )
        else:
            s.say(
                en="The sheet alone carries the slab’s own weight, so the permanent loads here leave it out.",
                pl="Ciężar własny płyty przenosi sama blacha, więc tutaj pominięto go w obciążeniach stałych.",
            )
        props = self._props(s) if item.props and self.weight.si else []
        stated = {
            case: [x for load in loads for x in (props if load.value is self.weight else [load])]
            for case, loads in self._for_bending.items()
        }
        return self._loading(s, stated, self.elastic)

    def _props(self, s: Sheet) -> list[Stated]:
        item, beam, count = self.slab.item, self.layout.beam, self.slab.item.props + 1
        bays = [(span / count,) * count for span in beam.spans]
        sheets = [Beam(spans) for spans in bays]
        if item.continuous_sheet or item.has_overhang:
            sheets = [replace(beam, spans=sum(bays, ()))]
        inputs = [self.weight, *(field.length for field in self.layout.fields)]
        found, rows, start = list[Stated](), list[list[Part]](), 0.0
        text = Text("Reaction of a prop", "Reakcja podpory montażowej")
        for sheet in sheets:
            reactions = sheet.solve([Spread(0.0, sheet.length, self.weight.si, self.weight.si)]).R
            for index in (i for i in range(len(reactions)) if i % count):
                cells = s.scope(f"prop{len(found) + 1}").unlisted()
                x = cells.solved("x", start + sheet.supports[index], "m", METHOD, inputs, en="Place", pl="Położenie")
                found.append(
                    Stated(
                        "permanent", text, cells.solved("R", reactions[index], "kN/m", METHOD, inputs, text=text), at=x
                    )
                )
                rows.append([str(len(found)), x, found[-1].value])
            start += sheet.length
        columns = [Column(Text("Prop", "Podpora")), Column(Symbol("x"), "m"), Column(Symbol("R"), "kN/m")]
        s.table(columns, rows, en="Reactions of the props", pl="Reakcje podpór montażowych")
        return found
