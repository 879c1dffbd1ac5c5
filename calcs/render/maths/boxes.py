"""Box layout after TeX and the OpenType MATH table. Lengths are in em, with y upward from the baseline."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from calcs.render.maths.layout import Atom, Bar, Choice, Element, Fence, Fraction, Root, Row, Script
from calcs.render.maths.metrics import constant, glyph, sizes

SCRIPT_SCALE = 0.72
_AROUND = {"relation": 0.28, "sum": 0.22, "product": 0.17}
_THIN, _FRACTION_MARGIN, _RULE = 0.17, 0.1, 0.052
_HOLLOW = {"f": 0.13, "V": 0.1, "W": 0.08, "F": 0.08, "P": 0.08, "T": 0.06}  # room for a subscript under the letter
_PLAIN_HEIGHT = 1.25  # brackets around less than this are ordinary characters


@dataclass(frozen=True)
class Letters:
    text: str
    italic: bool


@dataclass(frozen=True)
class Rule:
    width: float
    height: float


@dataclass(frozen=True)
class Outline:
    glyph: str
    stretch: float


@dataclass(slots=True)
class Placed:
    x: float
    y: float
    content: "Box | Letters | Rule | Outline"
    scale: float = 1.0


@dataclass(slots=True)
class Box:
    """Shared, and so never changed. A frozen one would be slow to make."""

    width: float
    ascent: float
    descent: float
    parts: tuple[Placed, ...] = ()
    slant: float = 0.0  # the part of the width that a subscript tucks under


Mark = tuple[float, float, float, Letters | Rule | Outline]  # x, y downward, the size of the em, and what is drawn


def flattened(box: Box, left: float, baseline: float, size: float) -> Iterator[Mark]:
    """All that a box draws, in reading order."""
    for part in box.parts:
        x, y = left + part.x * size, baseline - part.y * size
        if isinstance(part.content, Box):
            yield from flattened(part.content, x, y, size * part.scale)
        else:
            yield x, y, size, part.content


def _group(width: float, *placed: tuple[float, float, Box], scale: float = 1.0) -> Box:
    ascent = max((y + box.ascent * scale for _, y, box in placed), default=0.0)
    descent = max((box.descent * scale - y for _, y, box in placed), default=0.0)
    return Box(width, ascent, descent, tuple(Placed(x, y, box, scale) for x, y, box in placed))


def _rule(width: float) -> Box:
    return Box(width, _RULE, 0.0, (Placed(0, 0, Rule(width, _RULE)),))


def measure(row: Row, tight: bool = False) -> Box:
    """The box of a row. In a script, which is `tight`, operators get no space."""
    x, placed = 0.0, []
    for element in row:
        box = _element(element, tight)
        placed.append((x, 0.0, box))
        x += box.width
    return _group(x, *placed)


@lru_cache(maxsize=8192)
def _element(element: Element, tight: bool) -> Box:
    match element:
        case Atom():
            return _atom(element, tight)
        case Fraction(numerator, denominator):
            return _fraction(measure(numerator, tight), measure(denominator, tight))
        case Script():
            return _script(element, tight)
        case Root(body):
            return _root(measure(body, tight))
        case Fence(body, pair):
            inner = measure(body, tight)
            return _beside(_delimiter(pair[0], inner), inner, _delimiter(pair[1], inner))
        case Bar(base):
            letter = _atom(base, tight)
            length = min(letter.width, 0.42 * len(base.text))
            centre = glyph(base.text, base.role == "variable").accent if len(base.text) == 1 else letter.width / 2
            return _group(letter.width, (0, 0, letter), (centre - length / 2, letter.ascent + 0.09, _rule(length)))
        case Choice(rows):
            return _choice([(measure(value), measure(condition)) for value, condition in rows])


def _beside(*boxes: Box) -> Box:
    starts = [sum(box.width for box in boxes[:i]) for i in range(len(boxes) + 1)]
    return _group(starts[-1], *((x, 0.0, box) for x, box in zip(starts, boxes, strict=False)))


def _atom(atom: Atom, tight: bool) -> Box:
    if atom.role == "space":
        return Box(0.22, 0, 0)
    italic = atom.role == "variable"
    glyphs = [glyph(character, italic) for character in atom.text]
    before = 0.0 if tight or atom.text == "/" else _AROUND.get(atom.role, 0.0)
    after = 2 * _THIN if atom.role == "separator" else before
    slant = glyphs[-1].slant if italic else 0.0
    return Box(
        before + sum(g.width for g in glyphs) + slant + after,
        max(g.ascent for g in glyphs),
        max(g.descent for g in glyphs),
        (Placed(before, 0, Letters(atom.text, italic)),),
        slant,
    )


def _fraction(above: Box, below: Box) -> Box:
    axis, gap = constant("AxisHeight"), constant("FractionNumDisplayStyleGapMin") * 0.8
    up = max(constant("FractionNumeratorDisplayStyleShiftUp"), axis + _RULE / 2 + gap + above.descent)
    down = max(constant("FractionDenominatorDisplayStyleShiftDown"), below.ascent + gap + _RULE / 2 - axis)
    width = max(above.width, below.width) + 3 * _FRACTION_MARGIN
    return _group(
        width,
        ((width - above.width) / 2, up, above),
        (_FRACTION_MARGIN, axis - _RULE / 2, _rule(width - 2 * _FRACTION_MARGIN)),
        ((width - below.width) / 2, -down, below),
    )


def _script(script: Script, tight: bool) -> Box:
    base = _element(script.base, tight)
    below, above = (
        _group(box.width * SCRIPT_SCALE, (0, 0, box), scale=SCRIPT_SCALE)
        for box in (measure(script.below, True), measure(script.above, True))
    )
    up = max(constant("SuperscriptShiftUp"), constant("SuperscriptBottomMin") + above.descent)
    if isinstance(script.base, Fence):
        up = max(up, base.ascent - 1.5 * constant("SuperscriptBaselineDropMax"))
    down = max(constant("SubscriptShiftDown"), below.ascent - constant("SubscriptTopMax"))
    if script.below and script.above:
        lack = max(0.0, constant("SubSuperscriptGapMin") - (up - above.descent) - (down - below.ascent))
        up, down = up + lack / 2, down + lack / 2
    placed = [(0.0, 0.0, base)]
    if script.below:
        tuck = _HOLLOW.get(script.base.text, 0.0) if isinstance(script.base, Atom) else 0.0
        placed.append((base.width - base.slant - tuck, -down, below))
    if script.above:
        placed.append((base.width, up, above))
    return _group(max(x + box.width for x, _, box in placed) + constant("SpaceAfterScript"), *placed)


def _stretched(character: str, height: float, exact: bool = False) -> Box:
    """The smallest glyph that is nearly tall enough, standing on the baseline, and stretched if need be."""
    options = sizes(character)
    chosen = next((g for g in options if g.ascent + g.descent >= 0.9 * height), options[-1])
    own = chosen.ascent + chosen.descent
    stretch = height / own if exact or own < 0.9 * height else 1.0
    return Box(chosen.width, own * stretch, 0, (Placed(0, chosen.descent * stretch, Outline(chosen.name, stretch)),))


def _delimiter(character: str, inner: Box) -> Box:
    if inner.ascent + inner.descent <= _PLAIN_HEIGHT:
        return _atom(Atom(character, "bracket"), True)
    axis = constant("AxisHeight")
    sign = _stretched(character, 2 * max(inner.ascent - axis, inner.descent + axis))
    return _group(sign.width, (0, axis - sign.ascent / 2, sign))


def _root(body: Box) -> Box:
    top = max(body.ascent, 0.66) + constant("RadicalDisplayStyleVerticalGap") * 0.8 + _RULE
    bottom = max(body.descent, 0.1) + 0.05
    sign = _stretched("√", top + bottom, exact=True)
    bar = _rule(body.width + 0.1)
    placed = (0.0, -bottom, sign), (sign.width - 0.04, top - _RULE, bar), (sign.width, 0.0, body)
    return _group(sign.width + body.width + 0.1, *placed)


def _choice(rows: list[tuple[Box, Box]]) -> Box:
    column = max(value.width for value, _ in rows) + 1.0
    y, placed = 0.0, []
    for value, condition in rows:
        y -= max(value.ascent, condition.ascent, 0.75) + 0.12
        placed += [(0.0, y, value), (column, y, condition)]
        y -= max(value.descent, condition.descent, 0.25) + 0.12
    table = _group(column + max(condition.width for _, condition in rows) + _THIN, *placed)
    centred = _group(table.width + _THIN, (_THIN, constant("AxisHeight") - y / 2, table))
    return _beside(_delimiter("{", centred), centred)
