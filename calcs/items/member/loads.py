"""Records the loads of a member as they are stated: before any slope, width or factor."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import cast

from calcs.items.member.inputs import WHOLE, Load, Member, is_in
from calcs.items.member.layout import Layout
from calcs.record import Expr, Given, Q, Ref, Sheet, Step, Symbol, Text, cos, evaluate, minimum
from calcs.standards.basis import Basis
from calcs.standards.documents import EN_1991_1_1
from calcs.standards.en1990 import Action
from calcs.standards.en1991_1_1 import imposed_source
from calcs.standards.en1991_1_3 import exceptional

ACTIONS: dict[Action, tuple[str, Text]] = {
    "permanent": ("g", Text("Permanent load", "Obciążenie stałe")),
    "removable": ("g", Text("Permanent load that may be absent", "Obciążenie stałe, które może nie wystąpić")),
    "imposed": ("q", Text("Imposed load", "Obciążenie użytkowe")),
    "roof": ("q", Text("Imposed load on the roof", "Obciążenie użytkowe dachu")),
    "snow": ("s", Text("Snow", "Śnieg")),
    "wind": ("w", Text("Wind", "Wiatr")),
    "accidental": ("a", Text("Accidental action", "Oddziaływanie wyjątkowe")),
    "drift": ("a", Text("Exceptional snow drift", "Wyjątkowa zaspa śnieżna")),
    "design": ("p", Text("Design load, already factored", "Obciążenie obliczeniowe")),
}
_PRESSURE, _SUCTION = Text("Wind pressure", "Parcie wiatru"), Text("Wind suction", "Ssanie wiatru")
_HIGH_GROUND = 1000.0  # m
_DRIFTED, _MAINTENANCE = " drifted", " maintenance"  # no name from a file begins with a space
_PLACES = {"parapet": exceptional.PARAPET, "taller_building": exceptional.TALLER_BUILDING}
_WALLS = {
    "left": Text("is deepest toward the member’s left end", "jest najgłębsza od strony lewego końca elementu"),
    "right": Text("is deepest toward the member’s right end", "jest najgłębsza od strony prawego końca elementu"),
    "alongside": Text("runs alongside the member", "biegnie równolegle do elementu"),
}


@dataclass(frozen=True, eq=False)
class Stated:
    action: Action
    text: Text
    value: Step
    value_end: Step | None = None
    at: Step | None = None
    start: Step | None = None
    end: Step | None = None
    case: str | None = None
    psi_row: str = ""
    is_whole_case: bool = False  # it does not add to the loads without a case
    moving: bool = False
    is_layer: bool = False
    is_under_drift: bool = False

    @property
    def is_uniform(self) -> bool:
        return not (self.value_end or self.at or self.start or self.end or self.moving)


class LoadRecorder:
    def __init__(self, s: Sheet, member: Member, basis: Basis, layout: Layout, slope: Step | None) -> None:
        self.s, self.member, self.basis, self.layout, self.slope = s, member, basis, layout, slope
        self.annex = basis.annex(s)
        self.snow_row = self._snow_row()

    def record(self) -> list[Stated]:
        stated: list[Stated] = []
        for index, load in enumerate(self.member.loads or []):
            stated += self._drift(index, load) if load.drift else [self._plain(index, load)]
        undrifted = [load for load in stated if load.action == "snow" and not (load.is_whole_case or load.at)]
        bases = [load for load in stated if load.is_under_drift]
        # Where two drifts share a case, the snow under them counts once.
        for case in dict.fromkeys(load.case for load in bases):
            _, *lesser = sorted((load for load in bases if load.case == case), key=lambda load: -load.value.si)
            stated = [load for load in stated if load not in lesser]
        if bases and not undrifted:
            stated.append(replace(max(bases, key=lambda load: load.value.si), case=None, is_whole_case=False))
        self._remarks(stated)
        return [*stated, *self._maintenance()]

    def _remarks(self, stated: list[Stated]) -> None:
        """What the file leaves out, or leaves open to two readings."""
        s, actions = self.s, {load.action for load in stated}
        concentrated = {load.psi_row for load in stated if load.at} | ({"H"} if self.member.maintenance else set())
        if rows := sorted({load.psi_row for load in stated if load.action in ("imposed", "roof")} - concentrated):
            s.not_checked(
                en="The concentrated imposed load {Q_k} (category {rows})",
                pl="Skupione obciążenie użytkowe {Q_k} (kategoria {rows})",
                parts={"Q_k": Symbol("Q_k"), "rows": ", ".join(rows)},
            )
        if not all(field.number for field in self.layout.fields):
            s.not_checked(
                en="Static equilibrium (EQU) of the member with its overhangs",
                pl="Równowaga statyczna (EQU) elementu ze wspornikiem",
            )
        if (self.member.maintenance or "roof" in actions) and actions & {"snow", "wind"}:
            s.assume(
                en="The imposed load on the roof does not act together with snow or wind",
                pl="Obciążenia użytkowego dachu nie łączy się ze śniegiem ani z wiatrem",
                ref=EN_1991_1_1.at("3.3.2"),
            )
        if not (self.slope and self.slope.si):
            return
        if actions & {"design", "accidental"}:
            s.assume(
                en="Loads given as design or accidental values are taken to act normal to the member",
                pl="Obciążenia podane jako obliczeniowe lub wyjątkowe przyjęto jako prostopadłe do elementu",
            )
        values = (load.value for load in self.member.loads or [] if load.action in ("imposed", "snow") and not load.at)
        if any(value and is_in(WHOLE.spread, value) for value in values):
            s.assume(
                en="Snow and imposed loads that are given per length act on the member’s length, not on its plan",
                pl="Liniowe obciążenia śniegiem i użytkowe odniesiono do długości elementu, a nie do jego rzutu",
            )

    def _plain(self, index: int, load: Load) -> Stated:
        n, table = index + 1, self.s.unlisted()
        action = cast(Action, "removable" if load.removable else "roof" if load.category == "H" else load.action)
        letter, text = ACTIONS[action]
        if load.category:
            text = Text("{load}, category {name}", "{load}, kategoria {name}", {"load": text, "name": load.category})
        if action == "wind":
            ends = [value.si for value in (load.value, load.value_end) if value]
            text = _PRESSURE if min(ends) >= 0 else _SUCTION if max(ends) <= 0 else text
        text, name = load.text or text, f"{'F' if load.at else letter}_{n}"
        if load.thickness and load.unit_weight:
            d = table.given(f"d_{n}", load.thickness, "m", en="Thickness of the layer", pl="Grubość warstwy")
            gamma = table.given(f"gamma_{n}", load.unit_weight, en="Unit weight", pl="Ciężar objętościowy")
            value = table.let(name, d * gamma, "kN/m2", text=text)
        elif load.value:
            value = self._given(name, load.value, text)
        else:
            assert load.category is not None
            value = self._tabulated(name, ("loads", index, "value"), load.category, bool(load.at), text)
        return Stated(
            action,
            text,
            value,
            self._optional(f"{name}_2", load.value_end, _at_end(text)),
            self._optional(f"x_{n}", load.at, Text("Place of the load", "Położenie obciążenia")),
            self._optional(f"x_{n}_1", load.start, _BEGINS),
            self._optional(f"x_{n}_2", load.end, _ENDS),
            load.case or None,
            self.snow_row if action == "snow" else (load.category or "")[:1] or action,
            is_layer=bool(load.thickness),
        )

    def _optional(self, name: str, given: Given | None, text: Text) -> Step | None:
        return None if given is None else self._given(name, given, text)

    def _given(self, name: str, given: Given, text: Text) -> Step:
        """The schedule shows a plain number; a formula needs a line of its own."""
        is_formula = any(isinstance(node, Step) or node.children for node in given.expr.walk())
        return (self.s if is_formula else self.s.unlisted()).given(name, given, text=text)

    def _tabulated(self, name: str, key: tuple[str | int, ...], category: str, point: bool, text: Text) -> Step:
        if category not in self.annex.imposed:
            known = ", ".join(self.annex.imposed)
            raise self.member.refusal(key, f"category {category} has no tabulated value: give one, or use {known}")
        q_k, Q_k = self.annex.imposed[category]
        ref: Ref = imposed_source(self.annex, category)
        return self.s.tabulated(name, Q(Q_k, "kN") if point else Q(q_k, "kN/m2"), text=text, ref=ref)

    def _altitudes(self, load: Load) -> list[float]:
        if load.altitude:
            return [load.altitude.si]
        values = (value for value in (load.value, load.value_end) if value)
        used = [node.item for value in values for node in value.expr.walk() if isinstance(node, Step)]
        items = [self.basis.results[name] for name in [*used, *([load.drift.split(".")[0]] if load.drift else [])]]
        return [site.si for item in items if (site := item.steps.get(f"{item.name}.altitude"))]

    def _snow_row(self) -> str:
        """A member stands on one site, so the highest altitude holds for all of its snow."""
        snow = [load for load in self.member.loads or [] if load.action == "snow"]
        altitudes = [altitude for load in snow for altitude in self._altitudes(load)]
        if snow and not altitudes:
            self.s.assume(
                en="For combining snow, the site is taken to lie at most 1000 m above sea level",
                pl="W kombinacjach ze śniegiem przyjęto, że obiekt leży nie wyżej niż 1000 m n.p.m.",
                ref=self.annex.sources["psi"],
            )
        return "high snow" if max(altitudes, default=0) > _HIGH_GROUND else "snow"

    def _drift(self, index: int, load: Load) -> Iterator[Stated]:
        """The even snow, the wedge that the drift adds to it, and the exceptional drift where there is one."""
        assert load.drift is not None
        n, steps = index + 1, self.basis.results[load.drift.split(".")[0]].steps
        if f"{load.drift}.s_2" not in steps:
            drifts = ", ".join(id.removesuffix(".s_2") for id in steps if id.endswith(".s_2") and id.count(".") > 1)
            raise self.member.refusal(
                ("loads", index, "drift"), f"there is no such drift; that item has {drifts or 'none'}"
            )
        s_1, s_2, l_s = (steps[f"{load.drift}.{name}"] for name in ("s_1", "s_2", "l_s"))
        place = exceptional.PLACES[_PLACES.get(load.drift.partition(".")[2], exceptional.VALLEY)]
        self.s.say(
            en="The drift {place} {lies}.",
            pl="Zaspa {place} {lies}.",
            parts={"place": place, "lies": _WALLS[load.wall or ""]},
        )
        text = Text("Plan distance from the drift’s deepest line", "Odległość od szczytu zaspy, w rzucie")
        d = self.s.given(f"d_{n}", load.distance, text=text) if load.distance else None
        text = Text("Snow under the drift", "Śnieg równomierny w układzie z zaspą")
        value = self.s.let(f"s_{n}", s_1, text=text, symbol=f"s_{n}_0")  # s_1 and s_2 are the drift's own symbols
        even = Stated("snow", text, value, case=load.case or _DRIFTED, psi_row=self.snow_row, is_whole_case=True)
        yield replace(even, is_under_drift=True)
        text = load.text or Text("Drift, above the even snow", "Zaspa, nadwyżka ponad śnieg równomierny")
        yield from self._wedge(replace(even, text=text), f"s_{n}_drift", load, s_2 - s_1, l_s, d)
        if s_Ad := steps.get(f"{load.drift}.s_Ad"):
            rare = replace(even, action="drift", text=ACTIONS["drift"][1])
            yield from self._wedge(rare, f"a_{n}", load, s_Ad, steps[f"{load.drift}.l_s_Ad"], d)

    def _wedge(self, like: Stated, name: str, load: Load, peak: Expr, l_s: Step, d: Step | None) -> Iterator[Stated]:
        """The part of a triangular load that lies on the member. Drifts are measured in plan."""
        s, text, L = self.s, like.text, self.layout.length
        reach = l_s - d if d else l_s
        near = peak * reach / l_s if d else peak
        b = s.steps.get(f"{s.name}.width") if load.wall == "alongside" else None
        if d and b and evaluate(reach) < b.si / 2:
            # The drift ends within the beam's strip, whose mean load is then above that on its axis.
            reach = reach + b / 2
            near = peak * minimum(reach**2 / (2 * l_s * b), 1)
            text = Text("{load}, mean over the width", "{load}, średnio na szerokości zbierania", {"load": text})
        if evaluate(reach) <= 1e-9 * l_s.si or evaluate(peak) <= 0:
            s.say(text=Text("{load}: none on this member.", "{load}: brak na tym elemencie.", {"load": like.text}))
            return
        if load.wall == "alongside":
            yield replace(like, value=s.let(name, near, "kN/m2", text=text))
            return
        along = reach
        if self.slope and 0 < self.slope.value < 90:
            sloping = Text("Reach of the drift along the slope", "Zasięg zaspy wzdłuż połaci")
            along = s.let(f"c_{name}", reach / cos(self.slope), "m", text=sloping)
        under = Text("Length under the drift", "Długość odcinka pod zaspą")
        if like.action == "drift":
            under = Text("Length under the exceptional drift", "Długość odcinka pod zaspą wyjątkową")
        covered = s.let(f"l_{name}", minimum(along, L), "m", text=under)
        deep = s.let(
            f"{name}_1", near, "kN/m2", text=Text("{load}, deep end", "{load}, wartość największa", {"load": text})
        )
        is_cut = covered.si < evaluate(along)
        shallow = (s if is_cut else s.unlisted()).let(
            f"{name}_2",
            deep * (1 - covered / along),
            "kN/m2",
            text=Text("{load}, shallow end", "{load}, wartość najmniejsza", {"load": text}),
        )
        if load.wall == "left":
            yield replace(like, value=deep, value_end=shallow, end=covered)
        else:
            yield replace(like, value=shallow, value_end=deep, start=s.let(f"x_{name}", L - covered, text=_BEGINS))

    def _maintenance(self) -> Iterator[Stated]:
        if (maintenance := self.member.maintenance) is None:
            return
        text = Text("Point load for maintenance", "Obciążenie skupione od konserwacji dachu")
        default = Q(self.annex.imposed["H"][1], "kN")
        force = self.s.given_or("Q_k", maintenance.value, default, text=text, ref=imposed_source(self.annex, "H"))
        if maintenance.width:
            b = self.s.given("b_Q", maintenance.width, en="Width that shares it", pl="Szerokość rozdziału obciążenia")
            shared = Text("{load}, per unit width", "{load}, na jednostkę szerokości", {"load": text})
            force = self.s.let("F_H", force / b, "kN/m", text=shared)
        yield Stated("roof", text, force, case=_MAINTENANCE, psi_row="H", is_whole_case=True, moving=True)


_BEGINS, _ENDS = Text("Start of the load", "Początek obciążenia"), Text("End of the load", "Koniec obciążenia")


def _at_end(text: Text) -> Text:
    return Text("{load}, at its end", "{load}, na końcu", {"load": text})
