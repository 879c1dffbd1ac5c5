"""Recorded formulas, evaluated again over arrays, so that a solver needs no second copy of them."""

from collections.abc import Callable, Container, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calcs.record.entries import Step
from calcs.record.evaluation import EQUAL_WITHIN
from calcs.record.expression import Binary, Call, Cases, Condition, Negation, Node, Pi, Value

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "**": np.power, "negate": np.negative,
    "<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal, "and": np.logical_and, "if": np.where,
    "min": np.minimum, "max": np.maximum, "abs": np.abs, "sqrt": np.sqrt, "ln": np.log, "log10": np.log10,
    "exp": np.exp, "floor": np.floor, "ceil": np.ceil, "sin": np.sin, "cos": np.cos, "tan": np.tan,
    "asin": np.arcsin, "acos": np.arccos, "atan": np.arctan,
}  # fmt: skip


class Replay:
    """The `results` as a function of the `variables`, in SI units. Where a Sheet would refuse, it gives NaN or ∞.

    It follows `cases`, but not a branch that Python took while the formulas were recorded. Solved steps stay put,
    and so do those outside `through`, where that is given.
    """

    def __init__(
        self, variables: Sequence[Step], results: Sequence[Node], through: Container[Step] | None = None
    ) -> None:
        self._count, self._through = len(variables), through
        self._values: list[Any] = [None] * self._count  # None until the variables are known
        self._slots: dict[object, int] = {step: slot for slot, step in enumerate(variables)}
        self._tape: list[tuple[int, Callable[..., Any], tuple[int, ...]]] = []
        with np.errstate(all="ignore"):
            self._results = [self._slot(result) for result in results]

    def __call__(self, *variables: ArrayLike) -> NDArray[np.float64]:
        """One row for each result."""
        values = [*variables, *self._values[self._count :]]
        with np.errstate(all="ignore"):
            for slot, operation, operands in self._tape:
                values[slot] = operation(*[values[operand] for operand in operands])
        rows = np.empty((len(self._results), *np.broadcast(*variables).shape))
        for row, slot in enumerate(self._results):
            rows[row] = values[slot]
        return rows

    def _slot(self, node: Node) -> int:
        if node not in self._slots:
            self._slots[node] = self._compile(node)
        return self._slots[node]

    def _compile(self, node: Node) -> int:
        if isinstance(node, Step) and node.formula and (self._through is None or node in self._through):
            return self._slot(node.formula)
        if isinstance(node, Value | Pi):
            return self._constant(node.si if isinstance(node, Value) else np.pi)
        slots = [self._slot(child) for child in node.children]
        match node:
            case Binary(op):
                return self._apply(op, *slots)
            case Negation():
                return self._apply("negate", *slots)
            case Call(function):
                return self._apply(function, *slots) if len(slots) == 1 else self._fold(function, slots)
            case Condition(_, ops):
                return self._fold("and", [self._compare(op, *slots[i : i + 2]) for i, op in enumerate(ops)])
        assert isinstance(node, Cases)
        result = slots[-1]
        for i in reversed(range(0, len(slots) - 1, 2)):
            result = self._apply("if", slots[i], slots[i + 1], result)
        return result

    def _compare(self, op: str, left: int, right: int) -> int:
        """Nearly equal values are equal, as on a Sheet."""
        share = self._constant(EQUAL_WITHIN if op in ("<=", ">") else -EQUAL_WITHIN)
        return self._apply(op, left, self._apply("+", right, self._apply("*", share, self._apply("abs", right))))

    def _fold(self, name: str, slots: list[int]) -> int:
        return slots[0] if len(slots) == 1 else self._apply(name, self._fold(name, slots[:-1]), slots[-1])

    def _apply(self, name: str, *operands: int) -> int:
        known = [self._values[operand] for operand in operands]
        if all(value is not None for value in known):
            return self._constant(float(_OPERATIONS[name](*known)))
        if (name, operands) not in self._slots:
            self._slots[name, operands] = len(self._values)
            self._tape.append((len(self._values), _OPERATIONS[name], operands))
            self._values.append(None)
        return self._slots[name, operands]

    def _constant(self, value: float) -> int:
        if value not in self._slots:
            self._slots[value] = len(self._values)
            self._values.append(np.array(value))
        return self._slots[value]
