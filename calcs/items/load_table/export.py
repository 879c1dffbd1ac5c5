"""Lists the cells for a spreadsheet, with all that a reader of it needs to know."""

import itertools
import re
from collections.abc import Iterator

from calcs.items.load_table.grid import Grid, Row
from calcs.items.load_table.remarks import shown_in_item
from calcs.items.member.effects import DIRECTIONS
from calcs.record import Sheet, Step, Text
from calcs.record.entries import Export, Heading, Paragraph

_REPLACED = re.compile(r"\.(t|t_nom|h|spans|loads|slope|maintenance|self_weight|\w+_overhang|sections)\b")


def export(s: Sheet, grid: Grid, rows: list[Row], checks: dict[str, Text]) -> None:
    def fields(row: Row) -> dict[str, Step | str | int | None]:
        scheme: dict[str, Step | str | int | None] = {"span_count": row.span_count, "span": row.span}
        rest = {"governed_by": row.governed_by, **{f"q_{n}": q for n, q in row.at_limits.items()}}
        if row.h is None:
            return {"t_nom": row.t_nom, **scheme, "direction": DIRECTIONS[row.sign], "q_Rd": row.load, **rest}
        scheme["props"] = getattr(grid.item, "props", 0)
        return {"t_nom": row.t_nom, "h": row.h, **scheme, "q_k": row.load, **rest, "L_unpropped": row.unpropped}

    def order(row: Row) -> tuple[float, ...]:
        return row.t_nom.si, row.h.si if row.h else 0, row.span_count, row.span.si, -row.sign

    names = dict.fromkeys(row.governed_by for row in rows if row.governed_by)
    remarks = [*_remarks(s, grid), *(Text.join(" – ", [name, checks[name]]) for name in names)]
    values = [list(fields(row).values()) for row in sorted(rows, key=order)]
    s.exports.append(Export(list(fields(rows[0])), values, remarks))


def _remarks(s: Sheet, grid: Grid) -> Iterator[Text]:
    """The table's first section, and the data that the note shows in the item."""
    for entry in itertools.takewhile(lambda entry: not isinstance(entry, Heading), s.entries[1:]):
        if isinstance(entry, Paragraph | Step):
            yield entry.text if isinstance(entry, Paragraph) else Text.join(": ", [entry.text, entry.stated])
    if grid.limits:
        yield Text("A row L/n is the column q_n here.", "Wierszowi L/n odpowiada tutaj kolumna q_n.")
    for step in shown_in_item(grid):
        if step.origin and not _REPLACED.search(step.origin.key.partition(".")[2]):
            yield Text.join(": ", [step.text, step.stated])
