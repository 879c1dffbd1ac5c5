"""The measurements of the maths font, in em."""

import hashlib
import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from calcs.render.cache import file
from calcs.render.fonts import ITALICS, maths_font


@dataclass(frozen=True)
class Glyph:
    name: str
    width: float
    ascent: float
    descent: float
    slant: float  # the italic correction
    accent: float  # where an accent is centred


_UNKNOWN = Glyph(".notdef", 0.7, 0.7, 0.0, 0.0, 0.35)


@cache
def _font() -> Any:
    from fontTools.ttLib import TTFont

    return TTFont(maths_font())


def _em(units: float) -> float:
    return float(units / _font()["head"].unitsPerEm)


@cache
def constant(name: str) -> float:
    """One of the MATH table's constants, by its OpenType name."""
    return float(_tables()["constants"][name])


@cache
def glyph(character: str, italic: bool = False) -> Glyph:
    name = _tables()["names"].get(str(ITALICS.get(character, 0) if italic else ord(character)))
    return Glyph(name, *_tables()["glyphs"][name]) if name else _UNKNOWN


@cache
def sizes(character: str) -> list[Glyph]:
    """The glyphs of a bracket or a root sign, from the smallest up."""
    return [Glyph(name, *_tables()["glyphs"][name]) for name in _tables()["sizes"][glyph(character).name]]


@cache
def outline(name: str) -> str:
    """The SVG path of a glyph, in thousandths of an em, with y upward."""
    from fontTools.pens.svgPathPen import SVGPathPen

    glyphs = _font().getGlyphSet()
    pen = SVGPathPen(glyphs, ntos=lambda units: f"{1000 * _em(units):g}")
    glyphs[name].draw(pen)
    return str(pen.getCommands())


@cache
def _tables() -> Any:
    """Kept in the user's cache, since fontTools takes a tenth of a second to load and to read them."""
    recipe = hashlib.sha256(Path(__file__).read_bytes()).hexdigest()[:12]
    return json.loads(file(f"{maths_font().stem}-{recipe}.json", lambda: json.dumps(_read()).encode()).read_bytes())


def _read() -> dict[str, object]:
    font, math = _font(), _font()["MATH"].table
    info, variants = math.MathGlyphInfo, math.MathVariants
    slants = _by_name(info.MathItalicsCorrectionInfo.Coverage, info.MathItalicsCorrectionInfo.ItalicsCorrection)
    accents = _by_name(info.MathTopAccentAttachment.TopAccentCoverage, info.MathTopAccentAttachment.TopAccentAttachment)
    constructions = _by_name(variants.VertGlyphCoverage, variants.VertGlyphConstruction)
    constants = {name: getattr(math.MathConstants, name) for name in dir(math.MathConstants)}

    def measured(name: str) -> tuple[float, ...]:
        shape, width = font["glyf"][name], _em(font["hmtx"][name][0])
        slant = _em(slants[name].Value) if name in slants else 0.0
        accent = _em(accents[name].Value) if name in accents else width / 2
        return width, _em(getattr(shape, "yMax", 0)), -_em(getattr(shape, "yMin", 0)), slant, accent

    return {
        "constants": {name: _em(record.Value) for name, record in constants.items() if hasattr(record, "Value")},
        "names": font.getBestCmap(),
        "glyphs": {name: measured(name) for name in font.getGlyphOrder()},
        "sizes": {name: [size.VariantGlyph for size in c.MathGlyphVariantRecord] for name, c in constructions.items()},
    }


def _by_name(coverage: Any, records: list[Any]) -> dict[str, Any]:
    return dict(zip(coverage.glyphs, records, strict=True))
