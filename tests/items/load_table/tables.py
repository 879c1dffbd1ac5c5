"""Load tables for the tests, and the ordinary items that their cells stand for, written as a user would."""

import csv
import io

from calcs.render.spreadsheets import spreadsheets
from tests.items.members import load, run


def spans(start, end, step):
    return {"from": f"{start} m", "to": f"{end} m", "step": f"{step} m"}


def tabulate(folder, item, header=None, **keys):
    return run(folder, header, s=item, table={"type": "load_table", "of": "s"} | keys)


def rows(note):
    return list(csv.DictReader(io.StringIO(spreadsheets(note)["table.csv"].decode())))


def said(note):
    """What the workbook says of its numbers."""
    return "\n".join(text.plain() for text in note.sheets[1].exports[0].remarks)


def failed(folder, item, header=None):
    return [id.partition(".")[2] for id, check in run(folder, header, s=item).checks.items() if not check.passed]


def on_spans(item, row, span="span"):
    return item | {"t": None, "t_nom": f"{row['t_nom']} mm", "spans": [f"{row[span]} m"] * int(row["span_count"])}


def assert_sheet_cell_is_backed(folder, item, row, header=None, more=1.01):
    sign, cell = 1 if row["direction"] == "down" else -1, on_spans(item, row) | {"self_weight": "0 kN/m2"}

    def under(action, q, **keys):
        return failed(folder, cell | keys | {"loads": [load(action, f"{sign * q!r} kN/m2")]}, header)

    if (q := float(row["q_Rd"])) * more <= 100:
        assert under("design", q) == [], row
        assert row["governed_by"] in under("design", more * q), row
    for n in (int(name[2:]) for name in row if name[2:].isdecimal()):
        if (q := float(row[f"q_{n}"])) * more <= 100:
            assert under("wind", q, only=["deflection"], deflection_limit=n) == [], (n, row)
            assert under("wind", more * q, only=["deflection"], deflection_limit=n) == ["deflection"], (n, row)


def assert_slab_cell_is_backed(folder, item, row, header=None, category="B"):
    permanent = [one for one in item.get("loads") or [] if one["action"] == "permanent"]
    cell = (
        on_spans(item, row) | {"h": f"{row['h']} mm"} | ({"redistribution": None} if row["span_count"] == "1" else {})
    )

    def under(q, **keys):
        loads = [*permanent, load("imposed", f"{q!r} kN/m2", category=category)]
        return failed(folder, cell | keys | {"loads": loads}, header)

    if not row["q_k"]:
        assert row["governed_by"] in under(0.01), row
        return
    assert under(float(row["q_k"])) == [], row
    assert row["governed_by"] in under(1.01 * float(row["q_k"])), row
    for n in (int(name[2:]) for name in row if name[2:].isdecimal()):
        q = float(row[f"q_{n}"] or 0)
        assert not q or under(q, deflection_limit=n) == [], (n, row)
        assert under(1.01 * q or 0.01, deflection_limit=n), (n, row)
