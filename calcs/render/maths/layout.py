"""The neutral layout tree. Brackets and digits are settled here, so that every format prints the same.

Elements are shared between formulas, so what they print is never changed. Frozen ones would be slow to make.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

Role = Literal[
    "number", "variable", "name", "unit", "text", "space", "relation", "sum", "product", "sign", "separator", "bracket"
]
Bounds = tuple[float, float]


@dataclass(slots=True, eq=False)
class _Sized:
    bounds: Bounds | None = field(default=None, init=False, compare=False, repr=False)  # on its width, once known


@dataclass(slots=True, unsafe_hash=True)
class Atom(_Sized):
    text: str
    role: Role
    step: str = field(default="", compare=False)  # the id of the step whose letter or number this is


@dataclass(slots=True, unsafe_hash=True)
class Fraction(_Sized):
    numerator: Row
    denominator: Row


@dataclass(slots=True, unsafe_hash=True)
class Script(_Sized):
    base: Element
    below: Row = ()
    above: Row = ()


@dataclass(slots=True, unsafe_hash=True)
class Root(_Sized):
    body: Row


@dataclass(slots=True, unsafe_hash=True)
class Fence(_Sized):
    body: Row
    pair: str = "()"


@dataclass(slots=True, unsafe_hash=True)
class Bar(_Sized):
    base: Atom


@dataclass(slots=True, unsafe_hash=True)
class Choice(_Sized):
    """Values and their conditions, behind a brace."""

    rows: tuple[tuple[Row, Row], ...]


Element = Atom | Fraction | Script | Root | Fence | Bar | Choice
Row = tuple[Element, ...]

SPACE = Atom(" ", "space")
EQUALS = Atom("=", "relation")
MINUS = Atom("−", "sign")
TIMES = Atom("·", "product")
OVER = Atom("/", "product")
SEMICOLON = Atom(";", "separator")
