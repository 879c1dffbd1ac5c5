"""Figures as data: lines and labels on paper, in millimetres, with y upward."""

import math
from dataclasses import dataclass, field
from typing import Literal

from calcs.record.text import Part, Text

Point = tuple[float, float]
Pen = Literal["bold", "heavy", "medium", "thin", "axis", "dashed", "dotted", "none"]
Fill = Literal["none", "light", "dark", "ink"]
Anchor = Literal["start", "middle", "end"]
WIDTH = 150.0  # the most that a drawing should take, labels included
_OBJECT = (125.0, 60.0)  # the room for the object itself
_SCALES = (1, 2, 3, 4, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 5000)
_ARROW_LENGTH, _ARROW_WIDTH = 1.8, 0.45


@dataclass(frozen=True, slots=True)
class Path:
    points: tuple[Point, ...]
    pen: Pen
    fill: Fill = "none"


@dataclass(frozen=True)
class Label:
    at: Point  # on the baseline
    text: Text
    anchor: Anchor


@dataclass
class Drawing:
    paths: list[Path] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def line(self, *points: Point, pen: Pen = "thin") -> None:
        self.paths.append(Path(points, pen))

    def shape(self, *points: Point, pen: Pen = "thin", fill: Fill = "none") -> None:
        self.paths.append(Path((*points, points[0]), pen, fill))

    def label(self, at: Point, text: Part, anchor: Anchor = "middle") -> None:
        self.labels.append(Label(at, Text.join("", [text]), anchor))

    def arrow(self, start: Point, tip: Point, pen: Pen = "thin") -> None:
        length = math.dist(start, tip)
        dx, dy = (tip[0] - start[0]) / length, (tip[1] - start[1]) / length
        x, y = tip[0] - _ARROW_LENGTH * dx, tip[1] - _ARROW_LENGTH * dy
        self.line(start, (x, y), pen=pen)
        wings = [(x + side * dy, y - side * dx) for side in (_ARROW_WIDTH, -_ARROW_WIDTH)]
        self.shape(tip, *wings, pen=pen, fill="ink")

    def width(self, left: Point, right: Point, y: float, text: Part) -> None:
        """A horizontal dimension of two points, drawn at the level y."""
        for x, start in (left, right):
            away = math.copysign(1, y - start)
            self.line((x, start + away), (x, y + away))
            self._tick((x, y))
        self.line((left[0] - 1, y), (right[0] + 1, y))
        self.label(((left[0] + right[0]) / 2, y + 1.2), text)

    def height(self, low: Point, high: Point, x: float, text: Part) -> None:
        """A vertical dimension of two points, drawn at x and labelled on its outer side."""
        away = math.copysign(1, x - low[0])
        for start, y in (low, high):
            self.line((start + away, y), (x + away, y))
            self._tick((x, y))
        self.line((x, low[1] - 1), (x, high[1] + 1))
        self.label((x + 1.5 * away, (low[1] + high[1]) / 2 - 1), text, "start" if away > 0 else "end")

    def _tick(self, at: Point) -> None:
        self.line((at[0] - 0.7, at[1] - 0.7), (at[0] + 0.7, at[1] + 0.7), pen="medium")


def fitting_scale(width: float, height: float) -> tuple[float, str]:
    """The largest usual scale for an object of that size in m: millimetres of paper to the metre, and its name."""
    ratio = next((n for n in _SCALES if width * 1000 / n <= _OBJECT[0] and height * 1000 / n <= _OBJECT[1]), 10_000)
    return 1000 / ratio, f"1:{ratio}"
