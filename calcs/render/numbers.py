"""How many digits a number gets, and how they are spelled."""

from decimal import ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import lru_cache

from calcs.record import Step
from calcs.record.evaluation import compare
from calcs.record.expression import Value
from calcs.record.text import Language

DIGITS = 4
ALL_DIGITS = 17
_UTILISATION_PLACES = 3
_STATED_DIGITS = 8  # for an input or a constant that was not typed, such as math.sqrt(2)
_CLEAN_DIGITS = 12  # beyond these a float holds only the noise of arithmetic
_POSITIONAL = range(-5, 6)  # the powers of ten that print without "· 10ⁿ"
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
THIN_SPACE = "\u202f"


@lru_cache(maxsize=4096)
def last_place(number: float, digits: int) -> Decimal:
    """The worth of the last digit that is printed. Digits before the decimal sign are never dropped."""
    magnitude = Decimal(f"{number:.{_CLEAN_DIGITS}g}").adjusted()
    place = magnitude - digits + 1
    return Decimal(1).scaleb(min(place, 0) if magnitude in _POSITIONAL else place)


@lru_cache(maxsize=4096)
def rounded(number: float, digits: int = DIGITS) -> Decimal:
    """To so many significant digits. An exact value takes no more than it needs: 37.5, but 0.1560."""
    full = Decimal(f"{number:.{_CLEAN_DIGITS}g}" if digits <= _CLEAN_DIGITS else repr(number))
    short = full.quantize(last_place(number, digits), ROUND_HALF_UP)
    return short.normalize() if short == full else short


def rounded_down(number: float, digits: int) -> Decimal:
    """With its trailing zeros, so that the numbers of a table line up."""
    return Decimal(f"{number:.{_CLEAN_DIGITS}g}").quantize(last_place(number, digits), ROUND_FLOOR)


def _to_places(number: float, places: int) -> Decimal:
    return Decimal(f"{number:.{_CLEAN_DIGITS}f}").quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)


def utilisation(value: float) -> Decimal:
    """A failed check never rounds down to 1."""
    if value >= 10**_UTILISATION_PLACES:
        return rounded(value)
    places = _UTILISATION_PLACES
    while compare(value, ">", 1) and _to_places(value, places) <= 1:
        places += 1
    return _to_places(value, places)


@lru_cache(maxsize=4096)
def number_of(value: Value) -> float:
    """A change of unit is exact, and so slow, and a value prints many times."""
    return value.value


def digits_of(value: Value) -> int:
    """Inputs and constants print as they were written."""
    if isinstance(value, Step) and value.kind in ("formula", "solved"):
        return DIGITS
    number = number_of(value)
    return _CLEAN_DIGITS if float(f"{number:.{_CLEAN_DIGITS}g}") == number else _STATED_DIGITS


@lru_cache(maxsize=4096)
def shown(value: Value, digits: int = DIGITS) -> Decimal:
    """The number of a value as it prints, with at least so many digits."""
    return rounded(number_of(value), max(digits, digits_of(value)))


def spell(number: Decimal, language: Language) -> tuple[str, int]:
    """The digits without their sign, and the power of ten that goes with them."""
    power = 0 if not number or number.adjusted() in _POSITIONAL else number.adjusted()
    whole, _, fraction = f"{abs(number.scaleb(-power) if power else number):f}".partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", THIN_SPACE)
    return whole + ((("," if language == "pl" else ".") + fraction) if fraction else ""), power


def as_text(number: Decimal, language: Language) -> str:
    digits, power = spell(number, language)
    return ("−" if number < 0 else "") + digits + (f"·10{str(power).translate(_RAISED)}" if power else "")
