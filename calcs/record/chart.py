"""A chart with two linear axes, made of the lines and labels of a Drawing."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from calcs.record.drawing import Drawing, Pen, Point
from calcs.record.expression import Constant
from calcs.record.text import Part, Text
from calcs.record.units import parse_unit

Marker = Literal["dot", "ring", "square"]
_WIDTH, _HEIGHT, _MARKER, _ROW, _GRID = 105.0, 58.0, 0.8, 4.5, 0.05  # mm


@dataclass(frozen=True)
class Axis:
    title: Part
    unit: str = ""
    from_zero: bool = True


@dataclass(frozen=True)
class _Series:
    name: Part | None
    points: list[Point]
    pen: Pen = "none"
    marker: Marker | None = None


@dataclass
class Chart:
    """Points are given in SI units. Series differ by pen or marker, so that they read in black and white."""

    x: Axis
    y: Axis
    _series: list[_Series] = field(default_factory=list)

    def line(
        self, points: Iterable[Point], name: Part | None = None, pen: Pen = "heavy", marker: Marker | None = None
    ) -> None:
        self._series.append(_Series(name, self._in_units(points), pen, marker))

    def marks(self, points: Iterable[Point], name: Part | None = None, marker: Marker = "dot") -> None:
        self._series.append(_Series(name, self._in_units(points), marker=marker))

    def drawing(self) -> Drawing:
        d = Drawing()
        xs, ys = zip(*(point for series in self._series for point in series.points), strict=True)
        across, up = _ticks(xs, self.x.from_zero), _ticks(ys, self.y.from_zero)

        def placed(x: float, y: float) -> Point:
            return _WIDTH * (x - across[0]) / (across[-1] - across[0]), _HEIGHT * (y - up[0]) / (up[-1] - up[0])

        for tick in across:
            x = placed(tick, 0)[0]
            _grid_line(d, (x, 0), (x, _HEIGHT), is_axis=not tick)
            d.label((x, -4), Constant(tick))
        for tick in up:
            y = placed(0, tick)[1]
            _grid_line(d, (0, y), (_WIDTH, y), is_axis=not tick)
            d.label((-1.5, y - 1), Constant(tick), "end")
        d.shape((0, 0), (_WIDTH, 0), (_WIDTH, _HEIGHT), (0, _HEIGHT))
        d.label((_WIDTH / 2, -9), _titled(self.x))
        d.label((0, _HEIGHT + 3), _titled(self.y))
        for series in self._series:
            _draw(d, series, [placed(*point) for point in series.points])
        for row, (series, name) in enumerate((one, one.name) for one in self._series if one.name is not None):
            y = _HEIGHT - 3 - _ROW * row
            _draw(d, series, [(_WIDTH + x, y + 1) for x in ((7,) if series.pen == "none" else (3, 11))])
            d.label((_WIDTH + 13, y), name, "start")
        return d

    def _in_units(self, points: Iterable[Point]) -> list[Point]:
        x_scale, y_scale = (float(parse_unit(axis.unit).scale) for axis in (self.x, self.y))
        return [(float(x) / x_scale, float(y) / y_scale) for x, y in points]


def _grid_line(d: Drawing, start: Point, end: Point, is_axis: bool) -> None:
    """Pens are black, so a grey line is a narrow filled strip."""
    if is_axis:
        d.line(start, end)
        return
    left, bottom, right, top = start[0] - _GRID, start[1] - _GRID, end[0] + _GRID, end[1] + _GRID
    d.shape((left, bottom), (right, bottom), (right, top), (left, top), pen="none", fill="dark")


def _titled(axis: Axis) -> Part:
    return Text.join(" ", [axis.title, f"[{parse_unit(axis.unit)}]"]) if axis.unit else axis.title


def _ticks(values: Sequence[float], from_zero: bool) -> list[float]:
    """Round numbers, at most nine, that enclose the values."""
    low, high = (min(*values, 0), max(*values, 0)) if from_zero else (min(values), max(values))
    reach = high - low or abs(high) or 1
    decade = 10.0 ** math.floor(math.log10(reach / 7))
    step = next(n * decade for n in (1, 2, 5, 10) if reach / (n * decade) <= 7)
    first = math.floor(low / step + 1e-9)
    return [float(f"{i * step:.10g}") for i in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def _draw(d: Drawing, series: _Series, points: list[Point]) -> None:
    if series.pen != "none":
        d.line(*points, pen=series.pen)
    if series.marker is None:
        return
    corners = 4 if series.marker == "square" else 12
    angles = [2 * math.pi * (i + 0.5) / corners for i in range(corners)]
    for x, y in points:
        outline = ((x + _MARKER * math.cos(a), y + _MARKER * math.sin(a)) for a in angles)
        d.shape(*outline, pen="medium", fill="none" if series.marker == "ring" else "ink")
