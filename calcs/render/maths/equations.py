"""`symbol = formula = numbers = result`, with as many digits as a pocket calculator needs to confirm it."""

from decimal import Decimal
from functools import lru_cache, partial

from calcs.record import CalcError, Check, Constant, Expr, Step
from calcs.record.evaluation import choose, compare, evaluate, is_bare_zero, natural_unit, reasons
from calcs.record.expression import Cases, Condition, Node, Value
from calcs.record.text import Language
from calcs.record.units import ONE, Unit
from calcs.render.maths.layout import EQUALS, Atom, Row
from calcs.render.maths.typeset import Typesetter, quantity, relation, stated, symbol
from calcs.render.numbers import ALL_DIGITS, DIGITS, digits_of, last_place, number_of, rounded, shown, utilisation

_NEARLY_ONE = Decimal("0.999")


def value_alone(step: Step, language: Language) -> Row:
    return _chain([(symbol(step.symbol, language, step.id),), stated(step, language)])


def equation(step: Step, language: Language, all_branches: bool = False) -> Row:
    if step.formula is None:
        return value_alone(step, language)
    name = (symbol(step.symbol, language, step.id),)
    stages = _stages(
        step.formula, shown(step, DIGITS), last_place(number_of(step), DIGITS), step.unit, language, all_branches
    )
    return _chain([name, *stages, stated(step, language)])


def substituted(step: Step, language: Language) -> Row:
    """The formula of a step in numbers, alone."""
    digits = _digits_needed(step.formula or step, shown(step, DIGITS), last_place(number_of(step), DIGITS), step.unit)
    return Typesetter(language, numeric=True, digits=digits).row(step.formula or step)


def inequality(check: Check, language: Language) -> Row:
    result = utilisation(check.utilisation)
    decimals = -int(result.as_tuple().exponent)
    place = Decimal(1).scaleb(-decimals) if decimals > 0 else last_place(check.utilisation, DIGITS)
    stages = [*_stages(check.formula, result, place, ONE, language), quantity(result, ONE, language, check.id)]
    return (*_chain(stages), relation("<=" if check.passed else ">"), Atom("1", "number"))


def statement(condition: Condition, language: Language) -> Row:
    """A true condition, each side worked out, with enough digits for it to look true."""
    # Sides that are worked out take the unit of one that is stated, so that they can be compared at a glance.
    unit = natural_unit(min(condition.sides, key=lambda side: (is_bare_zero(side), not isinstance(side, Value))))
    values = [side if isinstance(side, Value) else Constant(evaluate(side), unit) for side in condition.sides]
    least = [digits_of(side) if isinstance(side, Value) else DIGITS for side in condition.sides]
    for digits in range(DIGITS, ALL_DIGITS + 1):
        numbers = [rounded(value.value, max(digits, own)) for value, own in zip(values, least, strict=True)]
        read = [value.unit.to_si(float(number)) for value, number in zip(values, numbers, strict=True)]
        if all(compare(a, op, b) for a, op, b in zip(read, condition.ops, read[1:], strict=False)):
            break
    row: Row = ()
    for op, side, value, number in zip(("", *condition.ops), condition.sides, values, numbers, strict=True):
        owner = side.id if isinstance(side, Step) else ""
        stages = _stages(side, number, last_place(value.value, digits), value.unit, language)
        row += (*([relation(op)] if op else []), *_chain([*stages, quantity(number, value.unit, language, owner)]))
    return row


def branch_statements(node: Node, language: Language) -> list[Row]:
    """Why the formula took the branches that it did."""
    conditions: list[Condition] = []
    for condition in reasons(node):
        joined = _joined(conditions[-1], condition) if conditions else None
        if joined is None:
            conditions.append(condition)
        else:
            conditions[-1] = joined
    return list(dict.fromkeys(statement(condition, language) for condition in conditions))


def _joined(first: Condition, second: Condition) -> Condition | None:
    """x > a and x < b, as a < x < b; or the second alone, where it implies the first."""
    if len(first.ops) > 1 or len(second.ops) > 1 or first.sides[0] is not second.sides[0]:
        return None
    if first.ops[0][0] == second.ops[0][0]:
        is_stricter = compare(evaluate(second.sides[1]), first.ops[0][0], evaluate(first.sides[1]))
        return second if is_stricter else None
    if not (first.ops[0].startswith(">") and second.ops[0].startswith("<")):
        return None
    return Condition((first.sides[1], *second.sides), (first.ops[0].replace(">", "<"), second.ops[0]))


def _stages(
    expr: Expr, result: Decimal, place: Decimal, unit: Unit, language: Language, all_branches: bool = False
) -> list[Row]:
    """The formula in symbols, and in numbers that give `result`."""
    digits = _digits_needed(expr, result, place, unit)
    symbolic = Typesetter(language, digits=digits, all_branches=all_branches).row(expr)  # its constants need them too
    taken = expr
    while isinstance(taken, Cases):
        taken = choose(taken)[0]
    if isinstance(taken, Step) and taken.unit == unit:
        return [symbolic]
    return [symbolic, Typesetter(language, numeric=True, digits=digits).row(expr)]


def _digits_needed(expr: Expr, result: Decimal, place: Decimal, unit: Unit) -> int:
    """The fewest digits at which the printed numbers give the printed result, to within one in its last place."""
    is_nought = result.is_zero() and result.as_tuple().exponent == 0  # "0" is exact, but "0.000" is rounded
    for digits in range(DIGITS, ALL_DIGITS):
        try:
            again = unit.from_si(evaluate(expr, partial(_as_printed, digits)))
        except CalcError:
            continue  # rounding has emptied a denominator, or the like
        if abs(Decimal(again) - result) <= (0 if is_nought else place * _NEARLY_ONE):
            return digits
    return ALL_DIGITS


@lru_cache(maxsize=4096)
def _as_printed(digits: int, value: Value) -> float:
    """In SI units, as a reader takes it from the page."""
    return value.unit.to_si(float(shown(value, digits)))


def _chain(stages: list[Row]) -> Row:
    """Joined by equals signs, leaving out any stage that only repeats another."""
    row = stages[0]
    for place, stage in enumerate(stages[1:], 1):
        if stage not in stages[:place]:
            row += (EQUALS, *stage)
    return row
