"""The cells of a table, each of which stands for an ordinary item."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import isclose
from typing import Any

from calcs.items.fields import listed
from calcs.items.member.inputs import Load
from calcs.items.sheeting import Sheeting
from calcs.mechanics.envelope import Sign
from calcs.record import CalcError, Constant, Given, Sheet, Step, Text
from calcs.record.units import parse_unit
from calcs.standards.basis import Basis

METHOD = Text("the whole calculation, which “calcnote cell” prints", "pełne obliczenia, które drukuje „calcnote cell”")
_UNEVEN = dict.fromkeys(("left_overhang", "right_overhang", "maintenance", "slope"))
_UNIFORM = Text("Tabulated load, with the sheet’s own weight", "Obciążenie z tablicy, łącznie z ciężarem blachy")


@dataclass(frozen=True)
class Row:
    """The results of one cell. A load is None where the cell cannot carry any."""

    t_nom: Step
    h: Step | None
    span_count: int
    span: Step
    sign: Sign
    load: Step | None
    governed_by: str | None
    at_limits: dict[int, Step | None]
    unpropped: Step | None = None


@dataclass(frozen=True)
class Grid:
    name: str
    of: str
    item: Sheeting
    basis: Basis
    thicknesses: list[Given]
    depths: list[Given]  # of a slab
    span_counts: list[int]
    first_span: Given
    span_step: Given
    span_numbers: Sequence[int]  # how many steps each span is longer than the first
    limits: list[int]

    @property
    def is_slab(self) -> bool:
        return bool(self.depths)

    @property
    def spans(self) -> list[float]:
        return [round(self.first_span.si + n * self.span_step.si, 9) for n in self.span_numbers]

    def record_spans(self, s: Sheet) -> list[Step]:
        s = s.unlisted()
        first = s.given("L_min", self.first_span, en="Shortest span", pl="Najmniejsza rozpiętość")
        step = s.given("delta_L", self.span_step, en="Step of the spans", pl="Skok rozpiętości", symbol="ΔL")
        return [
            s.let(key("L", span), first + n * step, "m", en="Span", pl="Rozpiętość", symbol="L")
            for n, span in zip(self.span_numbers, self.spans, strict=True)
        ]

    def member(self, t_nom: Given, span_count: int, span: float, **changes: Any) -> Sheeting:
        """The item with that thickness, on equal spans and without loads."""
        option = self.item.option(position(t_nom, listed(self.item.t_nom)) or 0)
        spans = [quantity(span, "m")] * span_count
        return option.model_copy(
            update={"t": None, "t_nom": t_nom, "spans": spans, "loads": None, **_UNEVEN, **changes}
        )

    def sheet(self, t_nom: Given, span_count: int, span: float, q: float, limit: int | None = None) -> Sheeting:
        """Under the design load q or, for a limit of deflection, under the characteristic one."""
        action = "design" if limit is None else "permanent" if q > 0 else "wind"
        load = Load.model_construct(action=action, value=quantity(q, "kN/m2"), text=_UNIFORM)
        changes: dict[str, Any] = {"loads": [load], "self_weight": quantity(0, "kN/m2")}
        if limit is not None:
            changes |= {"only": ["deflection"], "deflection_combination": "characteristic"}
            changes["deflection_limit"] = quantity(limit, "")
        return self.member(t_nom, span_count, span, **changes)

    def require_valid(self, cells: Iterable[Sheeting]) -> None:
        """A cell may need keys that the item itself does not."""
        if found := dict.fromkeys(fault for cell in cells for fault in cell.faults()):
            raise CalcError(*(self.item.fault(key, cause) for key, cause in found))


def position(value: Given, among: list[Given]) -> int | None:
    return next((i for i, one in enumerate(among) if isclose(one.si, value.si)), None)


def quantity(si: float, unit: str) -> Given:
    return Given(Constant(si, parse_unit(unit)), unit)


def key(letter: str, number: float) -> str:
    """The part of an id that names a thickness, a depth or a span: t0_75."""
    return f"{letter}{number:.10g}".replace(".", "_")
