"""The value and the dimension of an expression."""

import math
import operator
from collections.abc import Callable, Iterator, Sequence

from calcs.record.errors import CalcError
from calcs.record.expression import Binary, Call, Cases, Condition, Constant, Expr, Negation, Node, Pi, Value
from calcs.record.units import NUMBER, ONE, Dimension, Unit, combine, describe, raised, usual_unit

Reading = Callable[[Value], float]
EQUAL_WITHIN = 1e-9
_NOISE = 1e-14  # what is left, relatively, when equal floats that took different routes are subtracted
_HUGE = 1e150  # as good as infinite, and low enough not to overflow in any unit

_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "min": min,
    "max": max,
    "abs": abs,
    "ln": math.log,
    "log10": math.log10,
    "exp": math.exp,
    "floor": lambda x: float(math.floor(round(x) if is_nearly_whole(x) else x)),
    "ceil": lambda x: float(math.ceil(round(x) if is_nearly_whole(x) else x)),
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
}
_exact: Reading = operator.attrgetter("si")


def is_nearly_whole(x: float) -> bool:
    """0.3 / 0.1 falls just short of 3 in floats. What is merely small is not nought."""
    return round(x) != 0 and abs(x - round(x)) <= EQUAL_WITHIN


def evaluate(expr: Expr, read: Reading = _exact) -> float:
    """The value in SI units. `read` gives the value of a leaf, so that the printed digits can be tried too."""
    if isinstance(expr, Value):  # `match` would take several times as long, here and in `dimension`
        result = read(expr)
    elif isinstance(expr, Binary):
        result = _operate(expr.op, evaluate(expr.left, read), evaluate(expr.right, read))
    elif isinstance(expr, Call):
        result = _call(expr.function, [evaluate(argument, read) for argument in expr.arguments])
    elif isinstance(expr, Negation):
        result = -evaluate(expr.operand, read)
    elif isinstance(expr, Cases):
        result = evaluate(choose(expr)[0], read)
    elif isinstance(expr, Pi):
        result = math.pi
    else:
        raise CalcError(f"{expr!r} has no value")
    if not abs(result) < _HUGE:
        raise CalcError("the result is not a finite number")
    return result + 0.0  # no negative zero


def _operate(op: str, a: float, b: float) -> float:
    if op in "+-":
        result = a + b if op == "+" else a - b
        return 0.0 if abs(result) <= _NOISE * abs(a) else result
    if op == "*":
        return a * b
    if op == "/":
        if b == 0:
            raise CalcError("division by zero")
        return a / b
    try:
        return math.pow(a, b)
    except (ValueError, OverflowError):
        raise CalcError(f"{a:.6g} to the power of {b:.6g} is not a finite real number") from None


def _call(function: str, arguments: list[float]) -> float:
    try:
        result = FUNCTIONS[function](*arguments)
    except (ValueError, OverflowError):
        negative_root = function == "sqrt"
        raise CalcError(
            "the root of a negative value" if negative_root else f"{function}({arguments[0]:.6g}) has no finite value"
        ) from None
    if function == "tan" and abs(result) > 1 / _NOISE:
        raise CalcError("the tangent of a right angle has no finite value")
    is_noise = function in ("sin", "cos", "tan") and abs(result) <= _NOISE * abs(arguments[0])
    return 0.0 if is_noise else result


def holds(condition: Condition) -> bool:
    values = [evaluate(side) for side in condition.sides]
    return all(compare(a, op, b) for a, op, b in zip(values, condition.ops, values[1:], strict=False))


def compare(a: float, op: str, b: float) -> bool:
    """A comparison in which values within a relative 1e-9 are equal."""
    return bool(_COMPARISONS[op](a, a if math.isclose(a, b, rel_tol=EQUAL_WITHIN) else b))


def as_it_stands(condition: Condition) -> Condition:
    """The condition if it holds, or else the true opposite of its first link that does not."""
    for link in condition.links():
        if not holds(link):
            return Condition(link.sides, (_OPPOSITE[link.ops[0]],))
    return condition


def choose(cases: Cases) -> tuple[Expr, list[Condition]]:
    """The branch that applies, and the true statements that lead to it."""
    reasons = []
    for condition, value in cases.branches:
        reasons.append(as_it_stands(condition))
        if reasons[-1] is condition:
            return value, reasons
    return cases.otherwise, reasons


def reasons(node: Node) -> Iterator[Condition]:
    """The conditions that decided the branches of a formula."""
    if isinstance(node, Cases):
        value, conditions = choose(node)
        for condition in conditions:
            yield from reasons(condition)
            yield condition
        yield from reasons(value)
    else:
        for child in node.children:
            yield from reasons(child)


def is_bare_zero(expr: Expr) -> bool:
    """A literal 0 fits any dimension, as in max(M; 0)."""
    return isinstance(expr, Constant) and expr.si == 0 and expr.unit == ONE


def dimension(expr: Expr) -> Dimension:
    """The dimension, checked at every operation and in every branch, taken or not."""
    if isinstance(expr, Value):
        return expr.unit.dim
    if isinstance(expr, Binary):
        op, left, right = expr.op, expr.left, expr.right
        if op in ("*", "/"):
            return combine(dimension(left), dimension(right), 1 if op == "*" else -1)
        if op in ("+", "-"):
            return common_dimension((left, right), "add" if op == "+" else "subtract")
        _expect_number(right, "an exponent")
        dim = dimension(left)
        return dim if dim == NUMBER else raised(dim, evaluate(right))
    match expr:
        case Call("sqrt", (operand,)):
            return raised(dimension(operand), 0.5)
        case Call("min" | "max", arguments):
            return common_dimension(arguments, "compare")
        case Negation(operand) | Call("abs", (operand,)):
            return dimension(operand)
        case Call(function, (operand,)):
            _expect_number(operand, f"the argument of {function}")
        case Cases(branches, otherwise):
            for condition, _ in branches:
                common_dimension(condition.sides, "compare")
            return common_dimension([*(value for _, value in branches), otherwise], "choose between")
    return NUMBER


def common_dimension(operands: Sequence[Expr], verb: str) -> Dimension:
    dims = [dimension(operand) for operand in operands if not is_bare_zero(operand)] or [NUMBER]
    for other in dims:
        if other != dims[0]:
            raise CalcError(f"cannot {verb} {describe(dims[0])} and {describe(other)}")
    return dims[0]


def _expect_number(expr: Expr, role: str) -> None:
    if (dim := dimension(expr)) != NUMBER:
        raise CalcError(f"{role} must be a plain number, not {describe(dim)}")


def natural_unit(expr: Expr) -> Unit:
    """The unit to print where none is asked for: that of the first operand of the same kind."""
    match expr:
        case Value():
            return expr.unit
        case Negation(operand) | Call("abs", (operand,)):
            return natural_unit(operand)
        case Binary("+" | "-", left, right):
            return natural_unit(right if is_bare_zero(left) else left)
        case Call("min" | "max", arguments):
            return natural_unit(next((a for a in arguments if not is_bare_zero(a)), arguments[0]))
    dim = dimension(expr)
    if dim == NUMBER:
        return ONE
    units = [node.unit for node in expr.walk() if isinstance(node, Value)]
    small = any(symbol in ("mm", "MPa") for unit in units for symbol, _ in unit.factors)
    return next((unit for unit in units if unit.dim == dim), None) or usual_unit(dim, small)
