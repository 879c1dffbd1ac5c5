"""Whether a row fits. Bounds on its size settle nearly every case, many times faster than laying it out."""

from functools import lru_cache

from calcs.render.maths.boxes import measure
from calcs.render.maths.layout import Atom, Bounds, Element, Fence, Fraction, Role, Root, Row, Script

# In em, the least and the most that an element adds to the width of what it holds.
_FRACTION, _FENCE, _ROOT = (0.25, 0.35), (0.2, 2.6), (0.5, 1.6)
_SCRIPT_SCALE, _AFTER_SCRIPT = 0.75, 0.1  # at most
_LOWEST_FRACTION = 1.4
_NOISE = 1e-6


def is_wider(row: Row, width: float) -> bool:
    least, most = width_bounds(row)
    return least > width + _NOISE or (most > width - _NOISE and measure(row).width > width)


def is_taller(row: Row, height: float) -> bool:
    if height <= _LOWEST_FRACTION and Fraction in map(type, row):
        return True
    reaches = [_reach(element) for element in row]
    return max(ascent for ascent, _ in reaches) + max(descent for _, descent in reaches) > height


def width_bounds(row: Row) -> Bounds:
    """The least and the most that its width can be."""
    least = most = 0.0
    for element in row:
        low, high = element.bounds or _bounds(element)
        least, most = least + low, most + high
    return least, most


def _bounds(element: Element) -> Bounds:
    if isinstance(element, Atom):
        low = high = _width(element.text, element.role)
        added = 0.0, 0.0
    elif isinstance(element, Script):
        low, high = width_bounds((element.base,))
        below, above = width_bounds(element.below), width_bounds(element.above)
        added = 0.0, _SCRIPT_SCALE * max(below[1], above[1]) + _AFTER_SCRIPT
    elif isinstance(element, Fraction):
        above, below = width_bounds(element.numerator), width_bounds(element.denominator)
        low, high, added = max(above[0], below[0]), max(above[1], below[1]), _FRACTION
    elif isinstance(element, (Fence, Root)):
        (low, high), added = width_bounds(element.body), _FENCE if isinstance(element, Fence) else _ROOT
    else:
        low = high = measure((element,)).width
        added = 0.0, 0.0
    element.bounds = low + added[0], high + added[1]
    return element.bounds


@lru_cache(maxsize=4096)
def _width(text: str, role: Role) -> float:
    if role in ("number", "name") and len(text) > 1:  # most of these are new, but their characters are not
        return sum([_width(character, role) for character in text])
    return measure((Atom(text, role),)).width


@lru_cache(maxsize=4096)
def _reach(element: Element) -> tuple[float, float]:
    box = measure((element,))
    return box.ascent, box.descent
