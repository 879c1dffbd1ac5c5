"""The static scheme, and the diagrams of the envelopes."""

from collections.abc import Sequence
from itertools import islice, pairwise

import numpy as np

from calcs.items.member.cases import Applied
from calcs.items.member.layout import Layout
from calcs.items.member.loading import Loading
from calcs.mechanics.beam import Effect, Point, Spread
from calcs.mechanics.envelope import Envelope, Sign
from calcs.mechanics.piecewise import distinct
from calcs.record import Drawing, Part, Sheet, Step, Symbol, Text

_LENGTH, _SHORT_LENGTH = 125.0, 80.0  # mm, of the beam on paper
_LOAD_HEIGHT, _LOAD_GAP, _ARROW_SPACING = 5.0, 2.5, 5.0
_DIAGRAM_HEIGHT, _DIAGRAM_GAP = 20.0, 13.0
_SAMPLES = 160
_MOST_CASES = 20  # that fit on a page
_MOST_SYMBOLS = 3  # that fit beside a case


def _scale(layout: Layout) -> float:
    return (_SHORT_LENGTH if len(layout.fields) == 1 else _LENGTH) / layout.beam.length


def draw_scheme(s: Sheet, loading: Loading) -> None:
    layout, d = loading.layout, Drawing()
    beam, scale = layout.beam, _scale(layout)
    d.line((0, 0), (beam.length * scale, 0), pen="heavy")
    room = min(beam.spans) * scale
    size = min(1.6, room / 3)
    for number, x in enumerate((beam.supports * scale).tolist(), 1):
        d.shape((x, 0), (x + size, -1.7 * size), (x - size, -1.7 * size), pen="medium")
        ground = -1.7 * size - (0 if number == 1 else 0.7)
        d.line((x - 1.4 * size, ground), (x + 1.4 * size, ground), pen="medium")
        if not loading.is_simple and (room >= 5 or number % 5 == 1):
            d.label((x, -7), str(number))
    level = -9.0 if loading.is_simple else -13.0
    for field, (left, right) in zip(layout.fields, pairwise((beam.limits * scale).tolist()), strict=True):
        text: Part = field.length.stated if right - left > 22 else field.length if right - left > 9 else ""
        text = text or (field.length.symbol if right - left > 4 else "")
        d.width((left, level + 4), (right, level + 4), level, text)
    y = _LOAD_GAP - 1
    for case, applied in islice(loading.cases.items(), _MOST_CASES):
        _draw_case(d, applied, y, beam.length, scale)
        d.label((-3, y + 1.5), case.symbol, "end")
        if label := _label(applied):
            d.label((beam.length * scale + 3, y + 1.5), label, "start")
        y += _LOAD_HEIGHT + _LOAD_GAP
    caption = Text("Static scheme and load cases", "Schemat statyczny i przypadki obciążenia")
    if len(loading.cases) > _MOST_CASES:
        caption = Text.join(" ", [caption, Text(f"(the first {_MOST_CASES})", f"(pierwsze {_MOST_CASES})")])
    s.figure(d, text=caption)


def _label(applied: Applied) -> Text | None:
    """One load has its value. A few have their symbols, which lead to the schedule."""
    if applied.uniform and len(applied.loads) == 1:
        return applied.uniform.stated
    values = [load.value for load in applied.stated]
    if len(values) == 1 and not applied.stated[0].value_end:
        return values[0].stated
    return Text.join("; ", [value.symbol for value in values]) if len(values) <= _MOST_SYMBOLS else None


def _draw_case(d: Drawing, applied: Applied, y: float, length: float, scale: float) -> None:
    """Each case has a strip of its own, scaled to its greatest load."""

    def arrow(x: float, height: float, load: float, heavy: bool = False) -> None:
        tail, tip = (y + height, y) if load > 0 else (y, y + height)
        d.arrow((x * scale, tail), (x * scale, tip), pen="medium" if heavy else "thin")

    spreads = [load for load in applied.loads if isinstance(load, Spread)]

    def intensity(x: float, inside: float) -> float:
        return sum(float(load.intensity(x)) for load in spreads if load.start < inside < load.end)

    edges = sorted({x for load in spreads for x in (load.start, load.end)})
    corners: list[tuple[float, float]] = []
    for a, b in pairwise(edges):
        left, right = (intensity(x, (a + b) / 2) for x in (a, b))
        turning = [(a + (b - a) * left / (left - right), 0.0)] if left * right < 0 else []
        corners += [(a, left), *turning, (b, right)]
    # A point load must stand out above the strip.
    full = _LOAD_HEIGHT * (0.6 if len(spreads) < len(applied.loads) else 1)
    if greatest := max((abs(q) for _, q in corners), default=0):
        top = [(x * scale, y + full * abs(q) / greatest) for x, q in corners]
        d.shape((top[0][0], y), *top, (top[-1][0], y), fill="light")
        count = round(length * scale / _ARROW_SPACING)
        for x in (length * (i + 0.5) / count for i in range(count)):
            if (height := full * abs(q := intensity(x, x)) / greatest) > 2:
                arrow(x, height, q)
    for load in applied.loads:
        if isinstance(load, Point) and load.force:
            x = length / 2 if applied.moving else load.x
            arrow(x, _LOAD_HEIGHT + 1.5, load.force, heavy=True)
            for side in (-8, 8) if applied.moving else ():
                d.arrow((x * scale, y + _LOAD_HEIGHT), (x * scale + side, y + _LOAD_HEIGHT))


def draw_envelopes(
    s: Sheet, layout: Layout, envelope: Envelope, marks: dict[Effect, Sequence[tuple[Sign, Step]]], caption: Text
) -> None:
    """One diagram for each effect. The marks are its recorded extremes, and say on which side they lie."""
    if not s.prints:
        return
    d, beam, scale = Drawing(), layout.beam, _scale(layout)
    for row, (effect, extremes) in enumerate(marks.items()):
        peaks = {sign: envelope.extreme(effect, sign) for sign in _SIGNS}
        x = distinct([*np.linspace(0, beam.length, _SAMPLES + 6 * len(beam.spans)), *envelope.corners])
        spread = max(peaks[1].value, 0) - min(peaks[-1].value, 0)
        down = (1 if effect == "V" else -1) * _DIAGRAM_HEIGHT / (spread or 1)  # moments lie on the side in tension
        axis = -row * (_DIAGRAM_HEIGHT + _DIAGRAM_GAP) - max(down * peak.value for peak in peaks.values())
        for sign in _SIGNS:
            sides = [envelope.sampled(effect, sign, x, side) for side in ("left", "right")]
            values = sign * np.maximum(sign * np.column_stack(sides).ravel(), 0)
            points = dict.fromkeys(
                zip((np.repeat(x, 2) * scale).tolist(), (axis + down * values).round(3).tolist(), strict=True)
            )
            d.shape((0, axis), *points, (beam.length * scale, axis), pen="medium", fill="light")
        d.line((0, axis), (beam.length * scale, axis), pen="medium")
        for support in (beam.supports * scale).tolist():
            d.shape((support, axis), (support + 0.9, axis - 1.5), (support - 0.9, axis - 1.5), fill="ink")
        d.label((-4, axis - 1), Symbol(effect), "end")
        for sign, step in extremes:
            if step.si:
                peak, above = peaks[sign], down * sign > 0
                d.label((peak.x * scale, axis + down * peak.value + (1.5 if above else -3.8)), step.stated)
    s.figure(d, text=caption)


_SIGNS: tuple[Sign, ...] = (1, -1)
