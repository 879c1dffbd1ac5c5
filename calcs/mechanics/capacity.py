"""The greatest value of so many significant digits at which every utilisation is at most 1, for many problems."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import count

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calcs.mechanics.piecewise import Array

Indices = NDArray[np.intp]
Utilisations = Callable[[Array, Indices], Mapping[str, Array]]  # of each check, at one value for each of some problems
_NOISE = 1e-10
_SECANTS = 10  # rounds, before bisection takes over


@dataclass(frozen=True)
class Capacity:
    value: float | None  # None where even the least value fails
    governed_by: str | None  # the first check that fails at the next value; None where even the most passes


def capacities(
    utilisations: Utilisations, guesses: ArrayLike, least: float, most: float, digits: int
) -> list[Capacity]:
    """Each value has been tried and passes, and the next one has been tried and fails."""
    scale = _Scale(digits)
    trial = scale.index(np.clip(guesses, least, most))
    first, last = scale.index(np.array([least, most]))
    passes, fails = np.full(len(trial), first - 1), np.full(len(trial), last + 1)
    governing = np.full(len(trial), None)
    x_before, u_before = np.zeros(len(trial)), dict[str, Array]()
    for done in count():
        if not (left := np.flatnonzero(fails - passes > 1)).size:
            break
        x = scale.value(trial[left])
        reach, failing = np.full(len(x), most, float), np.zeros(len(x), bool)
        for name, u in reversed(list(utilisations(x, left).items())):
            exceeds, before = ~(u <= 1 + _NOISE), u_before.setdefault(name, np.zeros(len(trial)))
            slope = (u - before[left]) / (x - x_before[left])
            with np.errstate(all="ignore"):
                reach = np.fmin(reach, np.where(slope > 0, x + (1 - u) / slope, np.where(exceeds, least, most)))
            governing[left[exceeds]], before[left] = name, u
            failing |= exceeds
        fails[left[failing]], passes[left[~failing]], x_before[left] = trial[left[failing]], trial[left[~failing]], x
        aim = scale.index(np.maximum(reach, least)) if done < _SECANTS else (passes + fails)[left] // 2
        trial[left] = np.clip(aim, passes[left] + 1, fails[left] - 1)
    found = zip(scale.value(passes).tolist(), passes >= first, governing, strict=True)
    return [Capacity(value if exists else None, name) for value, exists, name in found]


class _Scale:
    """Numbers the values that have so many significant digits."""

    def __init__(self, digits: int) -> None:
        self.least = 10 ** (digits - 1)

    def index(self, value: Array) -> Indices:
        """Rounding down."""
        decade = np.floor(np.log10(value * (1 + _NOISE) / self.least))
        return np.asarray(9 * self.least * decade + np.floor(value * (1 + _NOISE) / 10**decade) - self.least, np.intp)

    def value(self, index: Indices) -> Array:
        decade, steps = np.divmod(index, 9 * self.least)
        return np.asarray((self.least + steps) * 10.0 ** np.maximum(decade, 0) / 10.0 ** np.maximum(-decade, 0))
