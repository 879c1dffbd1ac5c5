"""A calculation with branches of its own, replayed over arrays."""

from collections.abc import Callable, Sequence
from typing import Unpack

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calcs.record.errors import CalcError
from calcs.record.evaluation import as_it_stands, holds
from calcs.record.expression import Condition, Constant, Expr
from calcs.record.replay import Replay
from calcs.record.sheet import Sheet, Wording
from calcs.record.units import parse_unit


class _Watching(Sheet):
    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.conditions: list[Condition] = []

    def holds(self, condition: Condition, **wording: Unpack[Wording]) -> bool:
        self.conditions.append(as_it_stands(condition))
        return super().holds(condition, **wording)

    def require(self, condition: Condition, **wording: Unpack[Wording]) -> None:
        self.conditions.append(condition)
        super().require(condition, **wording)


def decides(s: Sheet, condition: Condition) -> bool:
    """For an `if` that the note need not show, and that `Branching` must see."""
    return s.holds(condition, text="") if isinstance(s, _Watching) else holds(condition)


class Branching:
    """`calculation(sheet, *steps)` as a function of arrays in SI units, with one row for each of its results.

    A way through it is recorded when a value first takes it, and replayed for all that meet the same conditions. So
    every branch that depends on the steps must be taken by `Sheet.holds` or `decides`.
    """

    def __init__(self, name: str, calculation: Callable[..., Sequence[Expr]], *units: str) -> None:
        self._name, self._calculation, self._units = name, calculation, [parse_unit(unit) for unit in units]
        self._ways: list[tuple[int, Replay]] = []

    def __call__(self, *variables: ArrayLike) -> NDArray[np.float64]:
        values = np.array(np.broadcast_arrays(*variables), float)
        left, known, rows = np.arange(values.shape[1]), iter(self._ways.copy()), None
        while left.size:
            way = next(known, None)
            count, replay = way or self._record(values[:, left[0]])
            found = replay(*values[:, left])
            fits = np.asarray(found[count:].all(axis=0))
            fits[0] |= way is None
            rows = np.empty((count, values.shape[1])) if rows is None else rows
            rows[:, left[fits]], left = found[:count, fits], left[~fits]
        if rows is None or not np.isfinite(rows).all():
            raise CalcError(f"{self._name}: a result is not a finite number")
        return rows

    def _record(self, values: NDArray[np.float64]) -> tuple[int, Replay]:
        s, given = _Watching(self._name), map(Constant, values.tolist(), self._units)
        variables = [s.given(f"variable{n}", value, text="") for n, value in enumerate(given)]
        results = self._calculation(s, *variables)
        self._ways.append((len(results), Replay(variables, [*results, *s.conditions], set(s.steps.values()))))
        return self._ways[-1]
