"""The full calculation behind one cell of a table."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import isclose
from typing import TypeVar

from calcs.items.load_table import catalogue
from calcs.items.load_table.grid import Grid, Row, key, quantity
from calcs.items.load_table.item import LoadTable
from calcs.items.load_table.slab_loads import slab_of, unpropped
from calcs.items.member.effects import DIRECTIONS
from calcs.items.sheeting import Sheeting
from calcs.record import CalcError, Constant, Sheet, Step, Symbol, Text
from calcs.record.parser import parse_quantity
from calcs.standards.basis import Basis

T = TypeVar("T")
UNPROPPED = "unpropped"
_Item = tuple[str, Text, Sheeting]  # its name, its title and its keys


@dataclass(frozen=True)
class Choice:
    """As typed. A bare number is in the unit of the CSV file; what a table has only one of may be left out."""

    t_nom: str | None
    h: str | None
    span_count: str | None
    span: str | None
    direction: str


def cell_sheets(table: LoadTable, name: str, basis: Basis, choice: Choice) -> tuple[str, list[Sheet]]:
    """The id of the cell, and one ordinary item for each of its values."""
    grid = _narrowed(table.grid(name, basis), choice)
    row = next(row for row in table.tabulate(Sheet(name), grid) if DIRECTIONS[row.sign] == choice.direction)
    parts = [key("t", row.t_nom.value), key("h", row.h.value) if row.h else None, f"n{row.span_count}"]
    if choice.span == UNPROPPED:
        parts.append(UNPROPPED)
        items = [_without_props(grid, row)]
    else:
        parts += [key("L", grid.spans[0]), None if grid.is_slab else choice.direction]
        items = list(_loaded(grid, row))
    sheets = [Sheet(item_name, title) for item_name, title, _ in items]
    for sheet, (*_, item) in zip(sheets, items, strict=True):
        item.calculate(sheet, grid.basis)
    return ".".join(filter(None, parts)), sheets


def _narrowed(grid: Grid, choice: Choice) -> Grid:
    if grid.is_slab and choice.direction != "down":
        raise CalcError("--direction: the table of a slab has only downward loads")
    if not grid.is_slab and (choice.h or choice.span == UNPROPPED):
        raise CalcError(f"{'--h' if choice.h else '--span unpropped'}: this is for the table of a slab")
    spans = dict(zip(grid.span_numbers, grid.spans, strict=True))
    return replace(
        grid,
        thicknesses=_chosen("--t-nom", choice.t_nom, "mm", grid.thicknesses, lambda t: 1000 * t.si),
        depths=_chosen("--h", choice.h, "mm", grid.depths, lambda h: 1000 * h.si) if grid.is_slab else [],
        span_counts=_chosen("--span-count", choice.span_count, "", grid.span_counts, float),
        span_numbers=[0]
        if choice.span == UNPROPPED
        else _chosen("--span", choice.span, "m", list(spans), spans.__getitem__),
    )


def _chosen(option: str, typed: str | None, unit: str, among: Sequence[T], number: Callable[[T], float]) -> list[T]:
    if typed is None and len(among) == 1:
        return list(among)
    wanted = _number(typed, unit) if typed else None
    if found := [one for one in among if wanted is not None and isclose(number(one), wanted)]:
        return found
    expected = f"{', '.join(f'{number(one):.10g}' for one in among)} {unit}".strip()
    raise CalcError(f"{option}: {f'found {typed}' if typed else 'this option is missing'}; the table has {expected}")


def _number(typed: str, unit: str) -> float | None:
    try:
        value = parse_quantity(typed)
        return value.to(unit) if value.unit.factors else value.si
    except CalcError:
        return None


def _loaded(grid: Grid, row: Row) -> Iterator[_Item]:
    """Where the cell is empty, the calculation without any load shows why."""
    (t_nom,), count, (span,) = grid.thicknesses, row.span_count, grid.spans
    for n, q in [(None, row.load), *((n, q) for n, q in row.at_limits.items() if q)]:
        load, symbol = q.si if q else 0.0, "q_k" if grid.is_slab or n else "q_Rd"
        if grid.is_slab:
            limit = {"deflection_limit": quantity(n, "")} if n else {}
            item: Sheeting = slab_of(grid, t_nom, grid.depths[0], count, span, load, **limit)
        else:
            item = grid.sheet(t_nom, count, span, row.sign * load, n)
        what = Text("Deflection L/{n}", "Ugięcie L/{n}", {"n": str(n)}) if n else Text("Resistance", "Nośność")
        value = [Text.join(" = ", [Symbol(symbol), _number_of(q)])] if q else []
        way = [] if grid.is_slab else [catalogue.WAYS[row.sign]]
        yield f"q_{n}" if n else symbol, _title(what, row, row.span, Text.join(" ", [*value, *way])), item


def _without_props(grid: Grid, row: Row) -> _Item:
    if row.unpropped is None:
        raise CalcError("--span unpropped: the table gives no span without props here")
    item = unpropped(grid, grid.thicknesses[0], grid.depths[0], row.span_count, row.unpropped.si)
    return "L_unpropped", _title(Text("Without props", "Bez podpór montażowych"), row, row.unpropped), item


def _title(what: Text, row: Row, span: Step, *more: Text) -> Text:
    sizes = [Text.join(" = ", [step.symbol, _number_of(step)]) for step in (row.t_nom, row.h) if step]
    spans = Text.join(" × ", [str(row.span_count), _number_of(span)])
    return Text.join(": ", [what, Text.join("; ", [*sizes, spans, *(text for text in more if text.plain())])])


def _number_of(step: Step) -> Constant:
    """The table's own steps are not in this note."""
    return Constant(float(f"{step.si:.9g}"), step.unit)
