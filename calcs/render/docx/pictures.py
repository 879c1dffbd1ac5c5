"""Drawings as PNG, fine enough to print."""

import io
import math
import zlib
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import cycle, pairwise
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from calcs.record.drawing import Point
from calcs.render.blocks import LABEL_SIZE, Picture
from calcs.render.fonts import italic_font, maths_font, text_font
from calcs.render.maths.boxes import Box, Letters, Rule, flattened, measure
from calcs.render.maths.metrics import glyph
from calcs.render.pictures import DASHES, GREYS, PEN_WIDTHS

_DOTS = 20  # to the millimetre: 508 dpi
_FINER = 2  # Pillow does not smooth lines, so they are drawn larger and then reduced
_SHARE_LEFT = {"start": 0.0, "middle": 0.5, "end": 1.0}


def png(figure: Picture, shrink: float = 1.0) -> bytes:
    scale = _DOTS * _FINER * shrink
    image = Image.new("L", (math.ceil(figure.width * scale), math.ceil(figure.height * scale)), 255)
    canvas = ImageDraw.Draw(image)
    for path in figure.paths:
        points = [(x * scale, (figure.height - y) * scale) for x, y in path.points]
        if path.fill != "none":
            canvas.polygon(points, fill=round(255 * GREYS[path.fill]))
        if path.pen != "none":
            dashes = [length * scale for length in DASHES.get(path.pen, ())]
            for stroke in _dashed(points, dashes) if dashes else [points]:
                canvas.line(stroke, fill=0, width=max(1, round(PEN_WIDTHS[path.pen] * scale)), joint="curve")
    for (x, y), row, anchor in figure.labels:
        box = measure(row)
        start = x - _SHARE_LEFT[anchor] * box.width * LABEL_SIZE
        _write(canvas, box, start * scale, (figure.height - y) * scale, LABEL_SIZE * scale)
    data = io.BytesIO()
    # A drawing is mostly runs of one grey, which this strategy packs faster and no worse.
    image.reduce(_FINER).save(data, "PNG", dpi=(_DOTS * 25.4, _DOTS * 25.4), compress_type=zlib.Z_RLE)
    return data.getvalue()


def _dashed(points: Sequence[Point], pattern: Sequence[float]) -> Iterator[list[Point]]:
    """The pattern runs on round corners, or a curve of short segments would come out solid."""
    lengths = cycle(pattern)
    left, is_ink, dash = next(lengths), True, [points[0]]
    for here, end in pairwise(points):
        while (distance := math.dist(here, end)) > left:
            share = left / distance
            here = (here[0] + share * (end[0] - here[0]), here[1] + share * (end[1] - here[1]))
            if is_ink:
                yield [*dash, here]
            left, is_ink, dash = next(lengths), not is_ink, [here]
        left -= distance
        dash.append(end)
    if is_ink:
        yield dash


def _write(canvas: ImageDraw.ImageDraw, box: Box, left: float, baseline: float, em: float) -> None:
    for x, y, size, content in flattened(box, left, baseline, em):
        match content:
            case Letters(text, italic):
                for letter in text:
                    if not letter.isspace():
                        canvas.text((x, y), letter, fill=0, font=_font(_file(letter, italic), size), anchor="ls")
                    x += glyph(letter, italic).width * size
            case Rule(width, height):
                canvas.rectangle((x, y - height * size, x + width * size, y), fill=0)
            case other:  # a label holds words and symbols, and no root or tall bracket
                raise TypeError(f"a label in a DOCX figure cannot show {other}")


@cache
def _file(letter: str, italic: bool) -> Path:
    if glyph(letter, italic).name == ".notdef":
        return text_font(400, web=False)
    return italic_font() if italic else maths_font()


@cache
def _font(file: Path, size: float) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(file, size, layout_engine=ImageFont.Layout.BASIC)
