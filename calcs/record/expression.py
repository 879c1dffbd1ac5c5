"""The expression tree. Operators only build it; a Sheet evaluates it, so that every error can name its step."""

from __future__ import annotations

import math
import operator
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, reduce
from numbers import Real

from calcs.record.errors import CalcError
from calcs.record.units import ONE, Unit, parse_unit


class Node:
    __slots__ = ()  # a large project holds very many nodes

    @property
    def children(self) -> tuple[Node, ...]:
        return ()

    def walk(self) -> Iterator[Node]:
        """This node and all below it, in reading order. It does not enter the formulas of other steps."""
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += node.children[::-1]


class Expr(Node):
    __slots__ = ()

    def __add__(self, other: Operand) -> Expr:
        return Binary("+", self, lift(other))

    def __radd__(self, other: float) -> Expr:
        return Binary("+", lift(other), self)

    def __sub__(self, other: Operand) -> Expr:
        return Binary("-", self, lift(other))

    def __rsub__(self, other: float) -> Expr:
        return Binary("-", lift(other), self)

    def __mul__(self, other: Operand) -> Expr:
        return Binary("*", self, lift(other))

    def __rmul__(self, other: float) -> Expr:
        return Binary("*", lift(other), self)

    def __truediv__(self, other: Operand) -> Expr:
        return Binary("/", self, lift(other))

    def __rtruediv__(self, other: float) -> Expr:
        return Binary("/", lift(other), self)

    def __pow__(self, other: Operand) -> Expr:
        return Binary("**", self, lift(other))

    def __rpow__(self, other: float) -> Expr:
        return Binary("**", lift(other), self)

    def __neg__(self) -> Expr:
        return Negation(self)

    def __abs__(self) -> Expr:
        return Call("abs", (self,))

    def __lt__(self, other: Operand) -> Condition:
        return Condition((self, lift(other)), ("<",))

    def __le__(self, other: Operand) -> Condition:
        return Condition((self, lift(other)), ("<=",))

    def __gt__(self, other: Operand) -> Condition:
        return Condition((self, lift(other)), (">",))

    def __ge__(self, other: Operand) -> Condition:
        return Condition((self, lift(other)), (">=",))


Operand = Expr | float


class Value(Expr):
    """A leaf that has a value: a constant, or a step."""

    __slots__ = ("_value",)
    si: float
    unit: Unit
    _value: float

    @property
    def value(self) -> float:
        """The number, in the unit that is printed. It is kept, since a note asks for it many times."""
        if not hasattr(self, "_value"):
            object.__setattr__(self, "_value", self.unit.from_si(self.si))
        return self._value

    def to(self, unit: str) -> float:
        """The number in another unit."""
        target = parse_unit(unit)
        if target.dim != self.unit.dim:
            raise CalcError(f"cannot convert {self.unit or 'a plain number'} to {unit or 'a plain number'}")
        return target.from_si(self.si)


@dataclass(frozen=True, eq=False, slots=True)
class Constant(Value):
    si: float
    unit: Unit = ONE


@dataclass(frozen=True, eq=False, slots=True)
class Pi(Expr):
    pass


@dataclass(frozen=True, eq=False, slots=True)
class Binary(Expr):
    op: str
    left: Expr
    right: Expr

    @property
    def children(self) -> tuple[Node, ...]:
        return (self.left, self.right)


@dataclass(frozen=True, eq=False, slots=True)
class Negation(Expr):
    operand: Expr

    @property
    def children(self) -> tuple[Node, ...]:
        return (self.operand,)


@dataclass(frozen=True, eq=False, slots=True)
class Call(Expr):
    function: str
    arguments: tuple[Expr, ...]

    @property
    def children(self) -> tuple[Node, ...]:
        return self.arguments


@dataclass(frozen=True, eq=False, slots=True)
class Condition(Node):
    """A chain of comparisons, such as a < b <= c."""

    sides: tuple[Expr, ...]
    ops: tuple[str, ...]

    @property
    def children(self) -> tuple[Node, ...]:
        return self.sides

    def __bool__(self) -> bool:
        raise CalcError("a condition must be recorded: use Sheet.holds or cases, and between for a range")

    def links(self) -> list[Condition]:
        return [Condition(self.sides[i : i + 2], (op,)) for i, op in enumerate(self.ops)]


@dataclass(frozen=True, eq=False, slots=True)
class Cases(Expr):
    branches: tuple[tuple[Condition, Expr], ...]
    otherwise: Expr

    @property
    def children(self) -> tuple[Node, ...]:
        return (*(node for branch in self.branches for node in branch), self.otherwise)


def lift(operand: Operand) -> Expr:
    if isinstance(operand, Expr):
        return operand
    if isinstance(operand, bool) or not isinstance(operand, (int, float, Real)):
        raise CalcError(f"{operand!r} cannot stand in a formula; write a quantity as Q(number, unit)")
    return _number(float(operand) + 0.0)  # no negative zero


@lru_cache(maxsize=1024)
def _number(number: float) -> Expr:
    if math.isfinite(number) and float(f"{number:.12g}") != number:
        # Python has already divided 2 / 3; the note should still show the fraction.
        ratio = Fraction(number).limit_denominator(12)
        if ratio.numerator / ratio.denominator == number and ratio.denominator > 1:
            return Binary("/", Constant(float(ratio.numerator)), Constant(float(ratio.denominator)))
    return Constant(number)


def Q(number: float, unit: str = "") -> Constant:
    """A constant with its unit: Q(18, "mm")."""
    parsed = parse_unit(unit)
    try:
        return Constant(parsed.to_si(float(number)), parsed)
    except (ValueError, OverflowError):
        raise CalcError(f"{number!r} is not a finite number") from None


def cases(*branches: tuple[Condition, Operand], otherwise: Operand) -> Expr:
    """The value of the first branch whose condition holds."""
    if not branches:
        return lift(otherwise)
    return Cases(tuple((condition, lift(value)) for condition, value in branches), lift(otherwise))


def between(low: Operand, value: Operand, high: Operand) -> Condition:
    """The condition low ≤ value ≤ high."""
    return Condition((lift(low), lift(value), lift(high)), ("<=", "<="))


def total(terms: Iterable[Expr]) -> Expr:
    """The sum of one or more terms."""
    return reduce(operator.add, terms)


def product(factors: Iterable[Expr]) -> Expr:
    return reduce(operator.mul, factors)


pi = Pi()
