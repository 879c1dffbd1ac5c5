"""Maths as SVG text, for the PDF and for the labels of drawings."""

from collections.abc import Callable, Iterable, Iterator
from html import escape

from calcs.render.fonts import MATHS, MATHS_ITALIC, TEXT
from calcs.render.maths.boxes import Box, Letters, Mark, Outline, Rule, flattened, measure
from calcs.render.maths.layout import Row
from calcs.render.maths.metrics import outline

FAMILY = f"{MATHS},{TEXT},serif"
_UNITS = 100  # to the em: Pango rounds the widths of letters at small sizes
_MARGIN = 0.06


def elements(drawn: Iterable[Mark]) -> Iterator[str]:
    for x, y, size, content in drawn:
        match content:
            case Letters(text, italic):
                family = f' font-family="{MATHS_ITALIC}"' if italic else ""
                yield f'<text x="{x:.1f}" y="{y:.1f}" font-size="{size:.1f}"{family}>{escape(text)}</text>'
            case Rule(width, height):
                yield f'<path d="M{x:.1f} {y:.1f}h{width * size:.1f}v{-height * size:.1f}H{x:.1f}z"/>'
            case Outline(name, stretch):
                matrix = f"{size / 1000:.5f} 0 0 {-size * stretch / 1000:.5f} {x:.1f} {y:.1f}"
                yield f'<path transform="matrix({matrix})" d="{outline(name)}"/>'


def svg(row: Row, write: Callable[[list[Mark]], Iterable[str]] = elements) -> str:
    """An inline picture that sits on the baseline and takes the size of the text around it."""
    box = measure(row)
    ascent, descent, width = box.ascent + _MARGIN, box.descent + _MARGIN, box.width + _MARGIN
    return (
        f'<svg class="maths" viewBox="0 0 {width * _UNITS:.1f} {(ascent + descent) * _UNITS:.1f}" '
        f'style="width:{width:.3f}em;height:{ascent + descent:.3f}em;vertical-align:{-descent:.3f}em" '
        f'font-family="{FAMILY}">{"".join(write(list(flattened(box, 0, ascent * _UNITS, _UNITS))))}</svg>'
    )


def marks(box: Box, left: float, baseline: float, size: float) -> Iterator[str]:
    return elements(flattened(box, left, baseline, size))
