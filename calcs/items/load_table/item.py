"""`load_table`: its keys, and what they ask of the item that it tabulates."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from pydantic import BeforeValidator, Field

from calcs.items.corrugated import Corrugated
from calcs.items.declared import PerThickness
from calcs.items.fields import Measure, OneOrMore, Words, listed
from calcs.items.load_table.grid import Grid, Row, position
from calcs.items.load_table.sheets import tabulate_sheet
from calcs.items.model import Faults, Item, Key, Model
from calcs.items.sheeting import THICKNESS, USUAL_LIMIT, Sheeting
from calcs.items.trapezoidal.item import Trapezoidal
from calcs.record import CalcError, Given, Sheet, Text
from calcs.record.evaluation import compare
from calcs.standards.basis import Basis

_MOST_SPANS, _MOST_SHEET_CELLS, _MOST_SLAB_CELLS = 200, 20_000, 2000
_Span = Annotated[Given, Measure("m", 0.1, 30)]
_OneOrList = BeforeValidator(lambda raw: [raw] if isinstance(raw, int) else raw)


class SpanRange(Model):
    start: _Span = Field(alias="from")
    """The shortest span."""
    end: _Span = Field(alias="to")
    """The longest span; the table ends at the last step that does not pass it."""
    step: Annotated[Given, Measure("m", 0.01, 10)]
    """From one span to the next."""

    @property
    def count(self) -> int:
        return math.floor((self.end.si - self.start.si) / self.step.si + 1e-9) + 1

    def faults(self) -> Faults:
        if compare(self.end.si, "<", self.start.si):
            yield "to", 'the longest span cannot be shorter than the shortest ("from")'
        elif self.count > _MOST_SPANS:
            yield "step", f"this gives {self.count} spans, and a table has at most {_MOST_SPANS}"


class LoadTable(Item):
    default_title = Text("Load–span table", "Tablica nośności")

    of: Words
    """The name of the trapezoidal, corrugated or composite_slab item to tabulate."""
    spans: SpanRange
    """The lengths of the spans."""
    span_counts: Annotated[list[Annotated[int, Field(ge=1, le=10)]], Field(min_length=1), _OneOrList] = Field([1])
    """The numbers of equal spans; one span unless given."""
    t_nom: Annotated[PerThickness, OneOrMore(THICKNESS)] | None = None
    """The nominal thicknesses; those of the item unless given."""
    h: Annotated[Given | list[Given], OneOrMore(Measure("mm", 20, 1000))] | None = None
    """The overall depths of a slab; that of the item unless given."""
    deflection_limits: (
        Annotated[list[Annotated[int, Field(ge=20, le=2000)]], Field(max_length=8), _OneOrList] | None
    ) = None
    """Each n of a limit span/n. Unless given, a sheet has the item's limit, and a slab no further one."""

    def needs(self) -> Iterator[tuple[Key, str]]:
        yield "of", f"{self.of}.t"

    def faults(self) -> Faults:
        for key in ("t_nom", "h", "span_counts", "deflection_limits"):
            values = [round(one.si, 9) if isinstance(one, Given) else one for one in listed(getattr(self, key))]
            for index, value in enumerate(values):
                if value in values[:index]:
                    yield (key, index), "this value is listed twice"

    def calculate(self, s: Sheet, basis: Basis) -> None:
        self.tabulate(s, self.grid(s.name, basis))

    def tabulate(self, s: Sheet, grid: Grid) -> list[Row]:
        if not grid.is_slab:
            return tabulate_sheet(s, grid)
        from calcs.items.load_table.slabs import tabulate_slab

        return tabulate_slab(s, grid)

    def grid(self, name: str, basis: Basis) -> Grid:
        item = basis.items.get(self.of)
        if not isinstance(item, Sheeting):
            raise self.refusal("of", f'"{self.of}" is not a trapezoidal, corrugated or composite_slab item')
        is_slab, thicknesses = not isinstance(item, Trapezoidal | Corrugated), listed(self.t_nom or item.t_nom)
        own_depth = listed(getattr(item, "h", None))
        depths = listed(self.h) or own_depth
        faults = [*self._unfit(item, is_slab), *self._too_large(len(thicknesses) * (len(depths) or 2), is_slab)]
        faults += self._not_given(item, thicknesses, any(position(h, own_depth) is None for h in depths))
        if faults:
            raise CalcError(*(self.fault(key, cause) for key, cause in faults))
        overrides = [factors.overrides for factors in (item.factors, self.factors) if factors]
        basis = replace(basis, overrides={k: v for some in (basis.overrides, *overrides) for k, v in some.items()})
        limits = self.deflection_limits
        if limits is None:
            limits = [] if is_slab else [math.ceil(item.deflection_limit.si) if item.deflection_limit else USUAL_LIMIT]
        spans = self.spans.start, self.spans.step, range(self.spans.count)
        return Grid(name, self.of, item, basis, thicknesses, depths, self.span_counts, *spans, limits)

    def _unfit(self, item: Sheeting, is_slab: bool) -> Faults:
        if not is_slab:
            yield from self.excludes("to a sheet, which has no depth to choose", "h")
        if not (self.t_nom or item.t_nom):
            yield "t_nom", f'this key is missing: a table goes by nominal thickness, and "{self.of}" gives only t'
        if not item.wants("bending"):
            yield "of", f'a table needs the check of bending, which "{self.of}" leaves out with `only`'
        if isinstance(item, Trapezoidal) and item.hole:
            yield "of", f'a table holds for whole sheets, and "{self.of}" has a hole'
        if isinstance(item, Corrugated) and max(self.span_counts) > 1:
            yield "span_counts", "the method for corrugated sheets covers only one span"
        if is_slab and self.deflection_limits and not item.wants("deflection"):
            yield "deflection_limits", f'"{self.of}" leaves out the check of deflection with `only`'

    def _too_large(self, rows: int, is_slab: bool) -> Faults:
        most = _MOST_SLAB_CELLS if is_slab else _MOST_SHEET_CELLS
        if (cells := rows * len(self.span_counts) * self.spans.count) > most:
            yield "spans", f"the table would have {cells} cells, and may have {most}; share them among several tables"

    def _not_given(self, item: Sheeting, thicknesses: list[Given], changes_depth: bool) -> Faults:
        """What a maker states holds for one sheet only."""
        has_weight = any(weight.si for weight in listed(item.self_weight))
        stated = [*(["declared values"] if item.declared else []), *(["a self_weight"] if has_weight else [])]
        for t_nom in thicknesses:
            if stated and position(t_nom, listed(item.t_nom)) is None:
                cause = f'"{self.of}" gives {" and ".join(stated)}, but none for t_nom = {1000 * t_nom.si:g} mm'
                yield "t_nom", f"{cause}; give that item a list t_nom with this thickness, and lists in the same order"
        if has_weight and changes_depth:
            yield "h", f'the self_weight of "{self.of}" holds for its own depth only; leave it out, and it is computed'
