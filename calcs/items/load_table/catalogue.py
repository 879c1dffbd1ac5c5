"""Lays the cells out as a catalogue does, charts them, and lists them for a spreadsheet."""

import itertools
import math

from calcs.items.load_table.grid import Row
from calcs.items.member.effects import DIRECTIONS
from calcs.record import Column, Part, Sheet, Step, Symbol, Text
from calcs.record.chart import Axis, Chart, Marker
from calcs.record.drawing import Pen
from calcs.record.entries import Export, Heading, Paragraph

DIGITS = 3  # that are printed
WAYS = {1: Text("downward", "w dół"), -1: Text("upward", "w górę")}
_SPANS_ACROSS, _LINES_DOWN = 10, 30  # that fit a page
_SPAN_COUNTS = {1: ("One", "jedno"), 2: ("Two", "dwu"), 3: ("Three", "trzy"), 4: ("Four", "cztero")}
_MARKS = {
    "bending": "M",
    "bending_hog": "M_hog",
    "shear": "V",
    "web_crippling_end": "R_end",
    "web_crippling_int": "R_int",
    "moment_and_reaction": "M+R",
    "moment_and_shear": "M+V",
    "pull_through": "F_p",
    "pull_out": "F_o",
    "screw_tension": "F_t",
    "fastener_interaction": "F_tv",
    "construction": "P",
    "longitudinal_shear": "V_l",
    "vertical_shear": "V_v",
    "vertical_shear_hog": "V_v_hog",
    "deflection": "w",
    "end_slip": "s",
    "frequency": "f",
    "crack_width": "w_k",
}
_FORMWORK = Text(
    "the sheet as formwork, which needs more props", "blacha jako deskowanie: potrzeba więcej podpór montażowych"
)
_PENS: tuple[Pen, ...] = ("heavy", "dashed", "thin", "axis", "dotted")
_MARKERS: tuple[Marker | None, ...] = (None, "ring", "square", "dot")


def scheme(count: int) -> Text:
    if count not in _SPAN_COUNTS:
        return Text(f"{count} spans", f"Układ {count}-przęsłowy")
    en, pl = _SPAN_COUNTS[count]
    return Text(f"{en} span{'s' * (count > 1)}", f"Układ {pl}przęsłowy")


def table(s: Sheet, rows: list[Row], symbol: str, checks: dict[str, Text], caption: Text) -> None:
    """The spans run across, in as many parts as the page needs; the thicknesses or the depths run down."""
    groups = _grouped(rows)
    governing = dict.fromkeys(row.governed_by for row in rows if row.governed_by)
    others = (f"X_{n}" for n in itertools.count(1))
    marks = {name: _mark(_MARKS.get(name.partition(".")[0]) or next(others)) for name in governing}
    first = next(iter(groups.values()))
    titles = _span_titles([row.span for row in first])
    down = _shared_out(len(groups), _LINES_DOWN // (2 + len(rows[0].at_limits)))
    for part, (labels, across) in enumerate(itertools.product(down, _shared_out(len(first), _SPANS_ACROSS))):
        lines: list[list[Part]] = []
        for label in list(groups)[labels]:
            cells = groups[label][across]
            lines.append([label, Symbol(symbol), *(cell.load or "–" for cell in cells)])
            lines.append(["", Text("governs", "decyduje"), *(marks.get(cell.governed_by or "", "") for cell in cells)])
            lines += [["", f"L/{n}", *(cell.at_limits[n] or "–" for cell in cells)] for n in cells[0].at_limits]
        columns = [Column(label.symbol, "mm"), Column(Text.join(" ", [Symbol("L"), "[m]"]))]
        columns += [Column(title, "", own_unit=True, floor=DIGITS) for title in titles[across]]
        text = Text("{caption} (continued)", "{caption} (cd.)", {"caption": caption}) if part else caption
        s.table(columns, lines, [i for i, line in enumerate(lines) if line[0]], on_one_page=True, text=text)
    meanings = {
        mark.plain(): Text.join(" – ", [mark, _FORMWORK if name.startswith("construction.") else _lower(checks[name])])
        for name, mark in marks.items()
    }
    legend = Text.join("; ", list(meanings.values()))
    if marks:
        s.say(en="What governs: {legend}.", pl="Warunek decydujący: {legend}.", parts={"legend": legend})


def chart(s: Sheet, rows: list[Row], symbol: str, caption: Text) -> None:
    if not any(row.load for row in rows) or len({row.span for row in rows}) < 2:
        return
    figure = Chart(Axis(Symbol("L"), "m", from_zero=False), Axis(Symbol(symbol), "kN/m2"))
    styles = itertools.cycle(itertools.product(_MARKERS, _PENS))
    for (label, group), (marker, pen) in zip(_grouped(rows).items(), styles, strict=False):
        name: Part | None = label.stated
        for sign in DIRECTIONS:
            if points := [(row.span.si, sign * row.load.si) for row in group if row.load and row.sign == sign]:
                figure.line(points, name, pen, marker or ("dot" if len(points) == 1 else None))
                name = None
    s.figure(figure.drawing(), text=caption)


def export(s: Sheet, rows: list[Row], limits: list[int]) -> None:
    def fields(row: Row) -> dict[str, Step | str | int | None]:
        scheme: dict[str, Step | str | int | None] = {"span_count": row.span_count, "span": row.span}
        rest = {"governed_by": row.governed_by, **{f"q_{n}": row.at_limits[n] for n in limits}}
        if row.h is None:
            return {"t_nom": row.t_nom, **scheme, "direction": DIRECTIONS[row.sign], "q_Rd": row.load, **rest}
        return {"t_nom": row.t_nom, "h": row.h, **scheme, "q_k": row.load, **rest, "L_unpropped": row.unpropped}

    def order(row: Row) -> tuple[float, ...]:
        return row.t_nom.si, row.h.si if row.h else 0, row.span_count, row.span.si, -row.sign

    opening = itertools.takewhile(lambda entry: not isinstance(entry, Heading), s.entries[1:])
    remarks = [
        x.text if isinstance(x, Paragraph) else Text.join(": ", [x.text, x.stated])
        for x in opening
        if isinstance(x, Paragraph | Step)
    ]
    values = [list(fields(row).values()) for row in sorted(rows, key=order)]
    s.exports.append(Export(list(fields(rows[0])), values, remarks))


def _grouped(rows: list[Row]) -> dict[Step, list[Row]]:
    groups: dict[Step, list[Row]] = {}
    for row in rows:
        groups.setdefault(row.h or row.t_nom, []).append(row)
    return groups


def _mark(symbols: str) -> Text:
    return Text.join("+", [Symbol(name) for name in symbols.split("+")])


def _shared_out(count: int, most: int) -> list[slice]:
    """Into the fewest parts, of nearly one size."""
    size = math.ceil(count / math.ceil(count / most))
    return [slice(start, start + size) for start in range(0, count, size)]


def _span_titles(spans: list[Step]) -> list[Text]:
    """With as many decimals as any of them needs."""
    places = max(2, *(len(f"{span.si:.6f}".rstrip("0").partition(".")[2]) for span in spans))
    return [Text(typed := f"{span.si:.{places}f}", typed.replace(".", ",")) for span in spans]


def _lower(text: Text) -> Text:
    en, pl = text.plain("en"), text.plain("pl")
    return Text(en[0].lower() + en[1:], pl[0].lower() + pl[1:])
