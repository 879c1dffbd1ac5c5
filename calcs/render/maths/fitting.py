"""Whether a row fits. Bounds on its size settle nearly every case, many times faster than laying it out."""

from functools import lru_cache

from calcs.render.maths.boxes import SCRIPT_SCALE, measure
from calcs.render.maths.layout import Atom, Bounds, Element, Fence, Fraction, Role, Root, Row, Script

_Size = tuple[float, float, float]  # width, ascent and descent
# In em, the least and the most that an element adds to the width of what it holds.
_FRACTION, _PLAIN_FENCE, _FENCE, _ROOT = (0.29, 0.31), (0.5, 0.72), (0.5, 1.3), (0.85, 1.3)
_AFTER_SCRIPT = 0.05
_TUCKED = 0.25  # the most of a subscript that goes under its letter
_LOWEST_FRACTION = 1.4
_WORDS = ("number", "name")  # as wide as their characters, wherever they stand
_NOISE = 1e-6


def is_wider(row: Row, width: float) -> bool:
    least, most = width_bounds(row)
    return least > width + _NOISE or (most > width - _NOISE and measure(row).width > width)


def is_taller(row: Row, height: float) -> bool:
    if height <= _LOWEST_FRACTION and Fraction in map(type, row):
        return True
    sizes = [_atom_size(e.text, e.role) if isinstance(e, Atom) else _size(e) for e in row]
    _, ascents, descents = zip(*sizes, strict=True)
    return bool(max(ascents) + max(descents) > height)


def width_bounds(row: Row) -> Bounds:
    """The least and the most that its width can be."""
    least = most = 0.0
    for element in row:
        low, high = element.bounds or _bounds(element)
        least, most = least + low, most + high
    return least, most


def _bounds(element: Element) -> Bounds:
    if isinstance(element, Atom):
        low = high = _atom_size(element.text, element.role)[0]
        added = 0.0, 0.0
    elif isinstance(element, Script):
        low, high = element.base.bounds or _bounds(element.base)
        scripts = element.below + element.above
        most = SCRIPT_SCALE * width_bounds(scripts)[1]
        is_word = len(scripts) == 1 and isinstance(scripts[0], Atom) and scripts[0].role in _WORDS
        added = most - _TUCKED if is_word else 0.0, most + _AFTER_SCRIPT  # operators are narrower in a script
    elif isinstance(element, Fraction):
        above, below = width_bounds(element.numerator), width_bounds(element.denominator)
        low, high, added = max(above[0], below[0]), max(above[1], below[1]), _FRACTION
    elif isinstance(element, Fence):
        is_plain = all(isinstance(inner, Atom) for inner in element.body)
        (low, high), added = width_bounds(element.body), _PLAIN_FENCE if is_plain else _FENCE
    elif isinstance(element, Root):
        (low, high), added = width_bounds(element.body), _ROOT
    else:
        low = high = _size(element)[0]
        added = 0.0, 0.0
    element.bounds = low + added[0], high + added[1]
    return element.bounds


@lru_cache(maxsize=4096)
def _atom_size(text: str, role: Role) -> _Size:
    if role in _WORDS and len(text) > 1:  # most of these are new, but their characters are not
        widths, ascents, descents = zip(*[_atom_size(character, role) for character in text], strict=True)
        return sum(widths), max(ascents), max(descents)
    return _size(Atom(text, role))


@lru_cache(maxsize=4096)
def _size(element: Element) -> _Size:
    box = measure((element,))
    return box.width, box.ascent, box.descent
