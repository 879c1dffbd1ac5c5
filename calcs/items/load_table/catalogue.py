"""Lays the cells out as a catalogue does, and charts them."""

import itertools
import math

from calcs.items.load_table.grid import Row
from calcs.items.load_table.marks import Marks
from calcs.items.member.effects import DIRECTIONS
from calcs.record import Column, Part, Sheet, Step, Symbol, Text
from calcs.record.chart import Axis, Chart, Marker
from calcs.record.drawing import Pen

DIGITS = 3  # that are printed
WAYS = {1: Text("downward", "dociskające"), -1: Text("upward", "odrywające")}
_SPANS_ACROSS, _LINES_DOWN = 10, 30  # that fit a page
_IN_ENGLISH = ("One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Ten")
_IN_POLISH = ("jedno", "dwu", "trzy", "cztero", "pięcio", "sześcio", "siedmio", "ośmio", "dziewięcio", "dziesięcio")
_PENS: tuple[Pen, ...] = ("heavy", "dashed", "thin", "axis", "dotted")
_MARKERS: tuple[Marker | None, ...] = (None, "ring", "square", "dot")


def scheme(count: int) -> Text:
    return Text(f"{_IN_ENGLISH[count - 1]} span{'s' * (count > 1)}", f"Układ {_IN_POLISH[count - 1]}przęsłowy")


def table(s: Sheet, rows: list[Row], symbol: str, marks: Marks, caption: Text) -> None:
    """The spans run across, in as many parts as the page needs; the thicknesses or the depths run down."""
    groups = _grouped(rows)
    first = next(iter(groups.values()))
    titles = _span_titles([row.span for row in first])
    down = shared_out(len(groups), _LINES_DOWN // (2 + len(rows[0].at_limits)))
    for part, (labels, across) in enumerate(itertools.product(down, shared_out(len(first), _SPANS_ACROSS))):
        lines: list[list[Part]] = []
        for label in list(groups)[labels]:
            cells = groups[label][across]
            lines.append([label, Symbol(symbol), *(cell.load or "–" for cell in cells)])
            lines.append(["", Text("governs", "decyduje"), *map(marks.of, cells)])
            lines += [["", f"L/{n}", *(cell.at_limits[n] or "–" for cell in cells)] for n in cells[0].at_limits]
        columns = [Column(label.symbol, "mm"), Column(Text.join(" ", [Symbol("L"), "[m]"]))]
        columns += [Column(title, "", own_unit=True, floor=DIGITS) for title in titles[across]]
        text = Text("{caption} (continued)", "{caption} (cd.)", {"caption": caption}) if part else caption
        s.table(columns, lines, [i for i, line in enumerate(lines) if line[0]], on_one_page=True, text=text)
        s.say(text=marks.legend(cell for label in list(groups)[labels] for cell in groups[label][across]))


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


def _grouped(rows: list[Row]) -> dict[Step, list[Row]]:
    groups: dict[Step, list[Row]] = {}
    for row in rows:
        groups.setdefault(row.h or row.t_nom, []).append(row)
    return groups


def shared_out(count: int, most: int) -> list[slice]:
    """Into the fewest parts, of nearly one size."""
    size = math.ceil(count / math.ceil(count / most))
    return [slice(start, start + size) for start in range(0, count, size)]


def _span_titles(spans: list[Step]) -> list[Text]:
    """With as many decimals as any of them needs."""
    places = max(2, *(len(f"{span.si:.6f}".rstrip("0").partition(".")[2]) for span in spans))
    return [Text(typed := f"{span.si:.{places}f}", typed.replace(".", ",")) for span in spans]
