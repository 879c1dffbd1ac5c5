"""What a Sheet records."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from calcs.record.drawing import Drawing
from calcs.record.errors import Origin
from calcs.record.evaluation import compare
from calcs.record.expression import Condition, Expr, Value
from calcs.record.image import Image
from calcs.record.quantities import to_pint
from calcs.record.references import Ref
from calcs.record.symbols import Symbol
from calcs.record.text import Part, Text, plain_value
from calcs.record.units import Unit

Kind = Literal["input", "tabulated", "formula", "solved"]


@dataclass(frozen=True, eq=False, repr=False, slots=True)
class Step(Value):
    """A named value. It stands in later formulas as its symbol."""

    id: str
    kind: Kind
    si: float
    unit: Unit
    symbol: Symbol
    text: Text
    ref: Ref | None = None
    formula: Expr | None = None
    method: Text | None = None
    inputs: tuple["Step", ...] = ()
    origin: Origin | None = None

    def __repr__(self) -> str:
        return f"<{self.id} = {plain_value(self)}>"

    @property
    def item(self) -> str:
        return self.id.partition(".")[0]

    @property
    def quantity(self) -> Any:
        """As a quantity of pint's application registry."""
        return to_pint(self.value, self.unit)

    @property
    def stated(self) -> Text:
        """`symbol = value`, for running text and drawings."""
        return Text.join(" = ", [self.symbol, self])


@dataclass(frozen=True, eq=False)
class Check:
    id: str
    utilisation: float
    formula: Expr = field(repr=False)
    text: Text = field(repr=False)
    ref: Ref | None = field(repr=False)

    @property
    def name(self) -> str:
        """Its id within its item."""
        return self.id.partition(".")[2]

    @property
    def passed(self) -> bool:
        return compare(self.utilisation, "<=", 1)


@dataclass(frozen=True, eq=False)
class Statement:
    """A true condition: a limit of validity, or the reason for the branch that follows."""

    role: Literal["limit", "branch"]
    condition: Condition
    text: Text
    ref: Ref | None


@dataclass(frozen=True)
class Heading:
    text: Text


@dataclass(frozen=True)
class Paragraph:
    text: Text
    ref: Ref | None


@dataclass(frozen=True)
class Column:
    """A column with a `unit` holds bare numbers in that unit. Utilisations print as those of checks do."""

    title: Part
    unit: str | None = None
    utilisation: bool = False
    own_unit: bool = False  # each number is in the unit of its step, which the caption or the row names
    floor: int | None = None  # round down, to so many significant digits


@dataclass(frozen=True)
class Table:
    caption: Text
    columns: Sequence[Column]
    rows: Sequence[Sequence["Part | Working"]]
    strong: Sequence[int]  # the rows to stress: totals, or what governs
    ref: Ref | None
    on_one_page: bool = False  # where a row would mislead without the caption


@dataclass(frozen=True)
class Working:
    """A table cell that shows the formula of a step, in numbers or in symbols."""

    step: Step
    symbolic: bool = False


@dataclass(frozen=True)
class Export:
    """Results for a spreadsheet. A step stands for its number, in its own unit."""

    columns: Sequence[str]
    rows: Sequence[Sequence[Step | str | int | None]]
    remarks: Sequence[Text]  # what a reader must know of them


@dataclass(frozen=True)
class Figure:
    caption: Text
    drawing: Drawing | Image


Entry = Step | Check | Statement | Heading | Paragraph | Table | Figure
