"""Units of structural work. pint reduces them to SI; a Unit also keeps its spelling, which pint would cancel."""

import math
import re
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from typing import Any

from calcs.record.errors import CalcError, nearest

Exponent = int | Fraction
Dimension = tuple[Exponent, Exponent, Exponent]  # of length, mass and time
NUMBER: Dimension = (0, 0, 0)

# A registry of our own starts in milliseconds, is exact, and leaves `t` and `h` free for variables.
_DEFINITIONS = {
    "m": "[length]",
    "kg": "[mass]",
    "s": "[time]",
    "rad": "[]",
    "mm": "m / 1000",
    "cm": "m / 100",
    "dm": "m / 10",
    "km": "1000 * m",
    "N": "kg * m / s**2",
    "daN": "10 * N",
    "kN": "1000 * N",
    "MN": "1000 * kN",
    "Nmm": "N * mm",
    "Nm": "N * m",
    "daNm": "daN * m",
    "kNcm": "kN * cm",
    "kNm": "kN * m",
    "MNm": "MN * m",
    "Pa": "N / m**2",
    "kPa": "1000 * Pa",
    "MPa": "1000 * kPa",
    "GPa": "1000 * MPa",
    "Hz": "1 / s",
    "deg": f"{math.pi!r} / 180 * rad",
    "percent": "1 / 100",
}
_SIGNS = {"deg": "°", "percent": "%"}
_SYMBOL_OF_SIGN = {"°": "deg", "º": "deg", "%": "percent"}
_RAISED, _PLAIN = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789"
_FACTOR = re.compile(r"([A-Za-z]+|[°º%])(?:\^?(-?[1-9]))?")
_MOMENT = re.compile(r"(\w*N)(\w?m)")


@dataclass(frozen=True)
class Unit:
    factors: tuple[tuple[str, int], ...]
    scale: Fraction = field(hash=False)  # slow to hash, and it follows from the factors
    dim: Dimension

    def to_si(self, number: float) -> float:
        """Exact in decimals, so that 18 mm and 0.018 m are one and the same float."""
        return self._scaled(float(number), 1)

    def from_si(self, si: float) -> float:
        number = self._scaled(float(si), -1)
        written = float(f"{number:.15g}")  # 30°, not 29.999999999999996°
        return written if written == number or self.to_si(written) == si else number

    def _scaled(self, number: float, power: int) -> float:
        """What is not finite stays so, for the step that meets it to report."""
        if self._decades == 0 or not math.isfinite(number):
            return number
        if self._decades is not None:  # moving the decimal point is exact, and far quicker than a fraction
            digits, _, exponent = repr(number).partition("e")
            return float(f"{digits}e{int(exponent or 0) + power * self._decades}") + 0.0
        try:
            return float(Fraction(repr(number)) * self.scale**power)
        except OverflowError:
            return math.copysign(math.inf, number)

    @cached_property
    def _decades(self) -> int | None:
        """The power of ten that the scale is, if it is one."""
        decades = round(math.log10(self.scale.numerator) - math.log10(self.scale.denominator))
        return decades if Fraction(10) ** decades == self.scale else None

    @cache  # noqa: B019, since `parse_unit` keeps every unit anyway
    def __str__(self) -> str:
        """As printed: kN/m²."""

        def printed(factors: list[tuple[str, int]]) -> str:
            lifted = str.maketrans(_PLAIN, _RAISED)
            return "·".join(_SIGNS.get(u, u) + (str(n).translate(lifted) if n != 1 else "") for u, n in factors)

        above = [(u, n) for u, n in self.factors if n > 0]
        below = [(u, -n) for u, n in self.factors if n < 0]
        if not below:
            return printed(above)
        if not above:
            return printed([(part, -n) for u, n in below for part in _parts(u)])  # kNm⁻¹ would read as kN/m
        return f"{printed(above)}/{printed(below)}" if len(below) == 1 else f"{printed(above)}/({printed(below)})"

    @cached_property
    def plain(self) -> str:
        """As plain pint reads it: kN*m/m."""
        text = ""
        for symbol, power in self.factors:
            for part in _parts(symbol):
                text += ("*" if power > 0 else "/") + part + (f"^{abs(power)}" if abs(power) != 1 else "")
        return "1" + text if text.startswith("/") else text[1:]


def _parts(symbol: str) -> tuple[str, ...]:
    moment = _MOMENT.fullmatch(symbol)
    return moment.groups() if moment else (symbol,)


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None, non_int_type=Fraction)
    for symbol, definition in _DEFINITIONS.items():
        registry.define(f"{symbol} = {definition}")
    return registry


@cache
def parse_unit(text: str) -> Unit:
    """Read a unit as engineers type it: kN/m2, kN/m², kN/m^2, kN·m, kN/(m*s)."""
    spelled = re.sub(r"\s*([*·⋅/])\s*", r"\1", text.strip().replace("**", "^").replace("−", "-"))
    spelled = re.sub(r"[·⋅.\s]", "*", spelled.translate(str.maketrans(_RAISED, _PLAIN)))
    spelled = re.sub(r"/\(([^()/]*)\)", lambda group: "/" + group[1].replace("*", "/"), spelled)
    spelled = re.sub(r"(?<!/)\(([^()]*)\)(?=[*/]|$)", r"\1", spelled)
    spelled = spelled[1:] if spelled.startswith("1/") else "*" + spelled if spelled else ""
    spelled = re.sub(r"([*/])(\w*N)(\w?m\^?-?\d)", r"\1\2\1\3", spelled)  # kNm2 is kN·m², not (kNm)²
    factors, scale, dim = [], Fraction(1), NUMBER
    for sign, word in re.findall(r"([*/])([^*/]*)", spelled):
        factor = _FACTOR.fullmatch(word)
        symbol = _SYMBOL_OF_SIGN.get(factor[1], factor[1]) if factor else word
        if not factor or symbol not in _DEFINITIONS:
            where = "" if symbol == text else f' in "{text}"'
            raise CalcError(f'"{symbol}"{where} is not a unit of structural work{nearest(symbol, _DEFINITIONS)}')
        power = int(factor[2] or 1) * (1 if sign == "*" else -1)
        base = _registry().get_dimensionality(symbol)
        factors.append((symbol, power))
        scale *= Fraction(_registry().get_root_units(symbol)[0]) ** power
        dim = combine(dim, (int(base["[length]"]), int(base["[mass]"]), int(base["[time]"])), power)
    return Unit(tuple(factors), scale, dim)


@lru_cache(maxsize=1024)
def combine(a: Dimension, b: Dimension, power: Exponent) -> Dimension:
    """The dimension of a · b^power. Whole exponents come back as ints, which are much quicker than fractions."""
    exponents = (x + y * power for x, y in zip(a, b, strict=True))
    length, mass, time = (int(n) if n.denominator == 1 else n for n in exponents)
    return length, mass, time


@lru_cache(maxsize=1024)
def raised(dim: Dimension, power: float) -> Dimension:
    return combine(NUMBER, dim, Fraction(power).limit_denominator(10**6))


def usual_unit(dim: Dimension, small: bool = False) -> Unit:
    """A unit for a value that names none: kN and m, or N and mm where `small`."""
    length, mass, time = dim
    if any(exponent not in range(-9, 10) for exponent in dim):
        raise CalcError("no unit has this dimension; divide by a unit before taking a fractional power")
    if time == -2 * mass:
        powers = [("N" if small else "kN", mass), ("mm" if small else "m", length - mass)]
    else:
        powers = [("kg", mass), ("m", length), ("s", time)]
    text = "*".join(f"{symbol}^{power}" for symbol, power in powers if power)
    return parse_unit({"N^1*mm^-2": "MPa", "kN^1*m^1": "kNm"}.get(text, text))


_KINDS = {
    NUMBER: "a plain number",
    (1, 0, 0): "a length",
    (2, 0, 0): "an area",
    (1, 0, -1): "a velocity",
    (1, 1, -2): "a force",
    (2, 1, -2): "a moment",
    (0, 1, -2): "a force per length",
    (-1, 1, -2): "a pressure or stress",
    (-2, 1, -2): "a unit weight",
    (-2, 1, 0): "a mass per area",
}


def describe(dim: Dimension) -> str:
    """A dimension in words, for messages."""
    powers = "·".join(f"{name}^{n}" for name, n in zip(("m", "kg", "s"), dim, strict=True) if n)
    return _KINDS.get(dim, f"a quantity in {powers}")


ONE = Unit((), Fraction(1), NUMBER)
