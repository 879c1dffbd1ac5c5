"""From an expression to its layout, in symbols or in numbers."""

from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from calcs.record.entries import Step
from calcs.record.evaluation import choose
from calcs.record.expression import Binary, Call, Cases, Condition, Expr, Negation, Value
from calcs.record.symbols import Symbol
from calcs.record.text import Language
from calcs.record.units import Unit
from calcs.render.maths.layout import (
    MINUS,
    OVER,
    SEMICOLON,
    SPACE,
    TIMES,
    Atom,
    Bar,
    Choice,
    Element,
    Fence,
    Fraction,
    Root,
    Row,
    Script,
)
from calcs.render.numbers import DIGITS, shown, spell

# How tightly a piece holds together. It is bracketed where its place asks for more.
_SIGNED, _SUM, _PRODUCT, _TIGHT, _ATOM = range(5)
_RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥"}
_SUMS = {"+": Atom("+", "sum"), "-": Atom("−", "sum")}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_NAMES = {
    "en": {"asin": "arcsin", "acos": "arccos", "atan": "arctan"},
    "pl": {"asin": "arcsin", "acos": "arccos", "atan": "arctg", "tan": "tg"},
}
_WORDS = {"en": ("if", "otherwise"), "pl": ("gdy", "w przeciwnym razie")}


def relation(op: str) -> Atom:
    return Atom(_RELATIONS[op], "relation")


def symbol(name: Symbol, language: Language, step: str = "") -> Element:
    return _symbol(name.name, language, step)


@lru_cache(maxsize=4096)
def _symbol(spelled: str, language: Language, step: str) -> Element:
    letter, is_barred, below, above = _parts(spelled, language)
    linked = Atom(letter.text, letter.role, step)
    base = Bar(linked) if is_barred else linked
    return Script(base, below, above) if below or above else base


@lru_cache(maxsize=4096)
def _parts(spelled: str, language: Language) -> tuple[Atom, bool, Row, Row]:
    name = Symbol(spelled)
    base, below, above = name.base, name.subscript(language), name.superscript
    is_italic = len(base) == 1 and (base.isascii() or "α" <= base <= "ω")
    letter = Atom(base, "variable" if is_italic else "name")
    return letter, name.barred, (Atom(below, "name"),) if below else (), (Atom(above, "sign"),) if above else ()


def quantity(number: Decimal, unit: Unit, language: Language, step: str = "") -> Row:
    digits, power = spell(number, language)
    row: Row = (*([MINUS] if number < 0 else []), Atom(digits, "number", step))
    if power:
        exponent = (*([MINUS] if power < 0 else []), Atom(str(abs(power)), "number"))
        row += (TIMES, Script(Atom("10", "number"), above=exponent))
    return row + _unit(unit)


@lru_cache(maxsize=256)
def _unit(unit: Unit) -> Row:
    text = str(unit)
    return (*([] if text in ("°", "%") else [SPACE]), Atom(text, "unit")) if text else ()


def stated(value: Value, language: Language) -> Row:
    """The number and the unit of a value."""
    return _number(value, language, DIGITS)[0]


@lru_cache(maxsize=4096)
def _number(value: Value, language: Language, digits: int) -> tuple[Row, int]:
    row = quantity(shown(value, digits), value.unit, language, value.id if isinstance(value, Step) else "")
    if len(row) == 1:
        return row, _ATOM
    return row, _SIGNED if row[0] is MINUS else _PRODUCT if row[1] is TIMES else _TIGHT


def bracketed(row: Row) -> Fence:
    """Round brackets, or square ones around round ones."""
    for element in row:
        inner = element.base if isinstance(element, Script) else element
        if isinstance(inner, Fence) and inner.pair == "()":
            return Fence(row, "[]")
    return Fence(row)


@dataclass(slots=True)
class Typesetter:
    language: Language
    numeric: bool = False
    digits: int = DIGITS
    all_branches: bool = False  # otherwise only the branch that applies
    linear: bool = False  # a/b on one line, as in an exponent

    def row(self, expr: Expr, least: int = _SIGNED) -> Row:
        row, level = self._piece(expr)
        return row if level >= least else (bracketed(row),)

    def condition(self, condition: Condition) -> Row:
        row = self.row(condition.sides[0])
        for op, side in zip(condition.ops, condition.sides[1:], strict=True):
            row += (relation(op), *self.row(side))
        return row

    def _piece(self, expr: Expr) -> tuple[Row, int]:
        if isinstance(expr, Binary):  # the common kinds come before `match`, which is several times slower
            return self._binary(expr.op, expr.left, expr.right)
        if isinstance(expr, Step) and not self.numeric:
            return (_symbol(expr.symbol.name, self.language, expr.id),), _ATOM
        if isinstance(expr, Value):
            return _number(expr, self.language, self.digits)
        match expr:
            case Call("sqrt", (operand,)):
                return (Root(self.row(operand)),), _TIGHT
            case Call(function, (operand,)) if function in _FENCES:
                return (Fence(self.row(operand), _FENCES[function]),), _ATOM
            case Call(function, arguments):
                return (self._name(function), self._arguments(arguments)), _TIGHT
            case Negation(operand):
                return (MINUS, *self.row(operand, _PRODUCT)), _SIGNED
            case Cases() if self.all_branches:
                return (self._choice(expr),), _SIGNED
            case Cases():
                return self._piece(choose(expr)[0])
        return (Atom("π", "name"),), _ATOM

    def _binary(self, op: str, left: Expr, right: Expr) -> tuple[Row, int]:
        match op:
            case "*":
                return (*self.row(left, _PRODUCT), TIMES, *self.row(right, self._factor(right))), _PRODUCT
            case "+" | "-":
                first = self.row(left, _SIGNED if isinstance(left, (Negation, Binary)) else _SUM)
                return (*first, _SUMS[op], *self.row(right, _PRODUCT)), _SIGNED if first[0] is MINUS else _SUM
            case "/" if self.linear:
                return (*self._beside_slash(left, _PRODUCT), OVER, *self._beside_slash(right, _TIGHT)), _PRODUCT
            case "/":
                return (Fraction(self.row(left), self.row(right)),), _TIGHT
        return self._power(left, right), _TIGHT

    def _factor(self, right: Expr) -> int:
        """A number with its power of ten may follow a product sign bare; a product keeps its brackets."""
        return _PRODUCT if isinstance(right, Value) else _TIGHT

    def _beside_slash(self, expr: Expr, least: int) -> Row:
        """A unit next to a slash would read as part of a longer unit."""
        row = self.row(expr, least)
        return (bracketed(row),) if isinstance(row[-1], Atom) and row[-1].role == "unit" else row

    def _power(self, base: Expr, exponent: Expr) -> Row:
        above = Typesetter(self.language, self.numeric, self.digits, self.all_branches, linear=True).row(exponent)
        if isinstance(base, Call) and base.function in ("sin", "cos", "tan") and above in _SMALL_POWERS:
            return (Script(self._name(base.function), above=above), self._arguments(base.arguments))
        (element,) = self.row(base, _ATOM)
        if not isinstance(element, Script):
            return (Script(element, above=above),)
        if element.above:
            return (Script(bracketed((element,)), above=above),)
        return (Script(element.base, element.below, above),)

    def _name(self, function: str) -> Element:
        if function == "log10":
            return Script(Atom("log", "name"), below=(Atom("10", "number"),))
        return Atom(_NAMES[self.language].get(function, function), "name")

    def _arguments(self, arguments: tuple[Expr, ...]) -> Fence:
        return Fence(tuple(element for argument in arguments for element in (SEMICOLON, *self.row(argument)))[1:])

    def _choice(self, cases: Cases) -> Choice:
        when, otherwise = (Atom(word, "text") for word in _WORDS[self.language])
        rows = [(self.row(value), (when, SPACE, *self.condition(condition))) for condition, value in cases.branches]
        return Choice((*rows, (self.row(cases.otherwise), (otherwise,))))


_SMALL_POWERS = [(Atom(power, "number"),) for power in "234"]
