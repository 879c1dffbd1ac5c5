"""What the auditing commands say of the cells of a load table."""

import re
from collections.abc import Iterable, Iterator

from calcs.cli.terminal import counted
from calcs.record.expression import Value
from calcs.record.note import Change

_CELL = re.compile(r"[\w-]+\.t[\d_]+(\.h[\d_]+)?\.n\d+\.(L_unpropped|L[\d_]+(\.down|\.up)?\.q_\w+)")


def is_cell(id: str) -> bool:
    return _CELL.fullmatch(id) is not None


def changed_cells(steps: Iterable[Change]) -> Iterator[str]:
    """A line for each table, since a table has no check that would show a change."""
    tables: dict[str, list[Change]] = {}
    for change in steps:
        if is_cell(change.id):
            tables.setdefault(change.id.partition(".")[0], []).append(change)
    for name, changes in tables.items():
        pairs = ((one.old, one.new) for one in changes)
        shares = [
            new.si / old.si - 1 for old, new in pairs if isinstance(old, Value) and isinstance(new, Value) and old.si
        ]
        falls, rises = [-share for share in shares if share < 0], [share for share in shares if share > 0]
        counts = {
            f"fell, by up to {100 * max(falls, default=0):.1f} %": len(falls),
            f"rose, by up to {100 * max(rises, default=0):.1f} %": len(rises),
            "went": sum(one.new is None for one in changes),
            "came": sum(one.old is None for one in changes),
        }
        if said := [f"{counted(count, 'value')} {what}" for what, count in counts.items() if count]:
            yield f"In the table {name}, {'; '.join(said)}."
