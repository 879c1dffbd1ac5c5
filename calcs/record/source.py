"""An expression as one line of text: Python for the trace, or plain words for a message."""

from collections.abc import Callable, Sequence

from calcs.record.entries import Step
from calcs.record.errors import CalcError
from calcs.record.evaluation import (
    EQUAL_WITHIN,
    common_dimension,
    evaluate,
    is_bare_zero,
    is_nearly_whole,
    natural_unit,
)
from calcs.record.expression import Binary, Call, Cases, Condition, Constant, Expr, Negation, Node, Value
from calcs.record.text import plain_value
from calcs.record.units import NUMBER

_CHOICE, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(6)
_LEVELS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "**": _POWER}


def python_source(node: Node) -> str:
    """A Python expression over {ids}, which pint alone can recompute."""

    def leaf(value: Value) -> str:
        if isinstance(value, Step):
            return f"{{{value.id}}}"
        number = repr(value.value).removesuffix(".0")
        return f'Q({number}, "{value.unit.plain}")' if value.unit.factors else number

    return _Writer(leaf, for_pint=True).write(node)


def spell_out(node: Node, values: bool = False) -> str:
    """In symbols. With `values`, each side of a condition is followed by what it comes to."""
    writer = _Writer(lambda value: str(value.symbol) if isinstance(value, Step) else plain_value(value), for_pint=False)
    if not (values and isinstance(node, Condition)):
        return writer.write(node)
    sides = [
        writer.write(side)
        + ("" if isinstance(side, Constant) else f" = {plain_value(Constant(evaluate(side), natural_unit(side)))}")
        for side in node.sides
    ]
    return _chain(sides, node.ops)


def _chain(sides: Sequence[str], ops: Sequence[str]) -> str:
    return sides[0] + "".join(f" {op} {side}" for op, side in zip(ops, sides[1:], strict=True))


def _needs_margin(operand: Expr) -> bool:
    """Whether the noise of floats could tip a whole part the other way."""
    try:
        return is_nearly_whole(evaluate(operand))
    except CalcError:
        return False  # it stands in a branch that is not taken


class _Writer:
    def __init__(self, leaf: Callable[[Value], str], for_pint: bool) -> None:
        self.leaf, self.for_pint = leaf, for_pint

    def write(self, node: Node, least: int = _CHOICE) -> str:
        text, level = self._written(node)
        return text if level >= least else f"({text})"

    def _alike(self, operands: Sequence[Expr]) -> list[Expr]:
        """Operands of one dimension, with a bare zero given its unit: pint would return it as a plain number."""
        if not self.for_pint or not any(map(is_bare_zero, operands)) or common_dimension(operands, "") == NUMBER:
            return list(operands)
        other = next(operand for operand in operands if not is_bare_zero(operand))
        return [Constant(0.0, natural_unit(other)) if is_bare_zero(operand) else operand for operand in operands]

    def _written(self, node: Node) -> tuple[str, int]:
        if isinstance(node, Binary):  # the common kinds come before `match`, which is several times slower
            op, level = node.op, _LEVELS[node.op]
            return f"{self.write(node.left, level + (op == '**'))} {op} {self.write(node.right, level + 1)}", level
        if isinstance(node, Value):
            text = self.leaf(node)
            return text, _SIGN if text.startswith("-") or (" " in text and not self.for_pint) else _ATOM
        match node:
            case Negation(operand):
                return f"-{self.write(operand, _POWER)}", _SIGN
            case Call("floor" | "ceil" as function, (operand,)) if self.for_pint and _needs_margin(operand):
                margin = f"{'+' if function == 'floor' else '-'} {EQUAL_WITHIN}"
                return f"{function}({self.write(operand, _SUM)} {margin})", _ATOM
            case Call(function, arguments):
                return f"{function}({', '.join(map(self.write, self._alike(arguments)))})", _ATOM
            case Condition(sides, ops):
                return _chain([self.write(side, _SUM) for side in sides], ops), _CHOICE
            case Cases(branches, otherwise):
                *values, last = self._alike([*(value for _, value in branches), otherwise])
                choices = zip(values, branches, strict=True)
                text = "".join(f"{self.write(value, _SUM)} if {self.write(when)} else " for value, (when, _) in choices)
                return text + self.write(last), _CHOICE
        return "pi", _ATOM
