"""Piecewise polynomials, with their exact zeros and maxima. (scipy's PPoly cannot add two, and is slow to import.)"""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Side = Literal["left", "right"]
TERMS = 7  # up to the sixth power
_POWERS = np.arange(TERMS)
_BINOMIALS = np.array([[math.comb(n, k) for k in range(TERMS)] for n in range(TERMS)], float)
_GAPS = np.abs(_POWERS[:, None] - _POWERS)
SAME_PLACE = 1e-10  # as a share of the whole length


@dataclass(frozen=True)
class Peak:
    value: float
    x: float
    side: Side  # of x, where the curve jumps there


def distinct(places: Iterable[float]) -> Array:
    """In order, and each once. (np.unique imports masked arrays, which are slow to load.)"""
    return np.array(sorted(set(places)), float)


def merged(edges: Array, places: Iterable[float]) -> Array:
    """The edges, and in order among them the places that are apart from them and from one another."""
    kept = edges.tolist()
    tolerance, new = SAME_PLACE * (kept[-1] - kept[0]), []
    for before, x in pairwise([-math.inf, *sorted({*places, kept[0]})]):
        after = bisect_left(kept, x, 1, len(kept) - 1)
        if x - before > tolerance and x - kept[after - 1] > tolerance and kept[after] - x > tolerance:
            new.append(x)
    return np.array(sorted(kept + new)) if new else edges


@dataclass(frozen=True, eq=False)
class Piecewise:
    edges: Array
    coefficients: Array  # a row a piece, in rising powers of the distance from the piece's left edge

    @staticmethod
    def sum(curves: Iterable[tuple[float, Piecewise]]) -> Piecewise:
        """Of one or more curves, each times its factor."""
        (factor, first), *others = curves
        edges = merged(first.edges, chain.from_iterable(curve.edges.tolist() for _, curve in others))
        coefficients = factor * first.on(edges).coefficients
        for factor, curve in others:
            coefficients += factor * curve.on(edges).coefficients
        return Piecewise(edges, coefficients)

    def __call__(self, x: float | Array, side: Side = "right") -> Array:
        piece = self._piece_at(x, side)
        return values_at(self.coefficients[piece], x - self.edges[piece])

    def at(self, x: float, side: Side = "right") -> float:
        """The value at one place, without the cost of arrays."""
        piece = self._piece_at(x, side)
        offset, value = x - self.edges.item(piece), 0.0
        for power, coefficient in enumerate(self.coefficients[piece].tolist()):
            value += coefficient * offset**power
        return float(value)

    def _piece_at(self, x: float | Array, side: Side) -> Any:
        nudge = 2 * SAME_PLACE * (self.edges.item(-1) - self.edges.item(0))
        return self.edges[1:-1].searchsorted(x + nudge if side == "right" else x - nudge)

    @property
    def lengths(self) -> Array:
        return self.edges[1:] - self.edges[:-1]

    def on(self, edges: Array) -> Piecewise:
        """The same curve on finer edges."""
        if len(edges) == len(self.edges):
            return self
        piece = self.edges[1:-1].searchsorted((edges[:-1] + edges[1:]) / 2)
        shifts = (edges[:-1] - self.edges[piece])[:, None] ** _POWERS
        return Piecewise(edges, np.einsum("pn,pnk->pk", self.coefficients[piece], _BINOMIALS * shifts[:, _GAPS]))

    def derivative(self) -> Piecewise:
        return Piecewise(self.edges, _derivatives(self.coefficients))

    def zeros(self) -> Array:
        """The places of the zeros inside the pieces."""
        piece, offset = _zeros(self.coefficients, self.lengths)
        return self.edges[piece] + offset

    def positive_part(self) -> Piecewise:
        split = self.on(merged(self.edges, self.zeros().tolist()))
        # The mean decides, since a curve may just touch zero in the middle of a piece.
        means = values_at(split.coefficients / (_POWERS + 1), split.lengths)
        return Piecewise(split.edges, split.coefficients * (means > 0)[:, None])

    def peaks(self, limits: Array) -> list[Peak]:
        return peaks_of([self], limits)[0]


def peaks_of(curves: Sequence[Piecewise], limits: Array) -> list[list[Peak]]:
    """Each curve's greatest value between each two neighbouring limits, which must be edges. Of equal ones, the first.

    The pieces of all the curves are searched together.
    """
    left = np.concatenate([curve.edges[:-1] for curve in curves])
    right = np.concatenate([curve.edges[1:] for curve in curves])
    owner = np.arange(len(curves)).repeat([len(curve.coefficients) for curve in curves])
    stretch, stretches = limits.searchsorted((left + right) / 2) - 1, len(limits) - 1
    within = (stretch >= 0) & (stretch < stretches)
    left, right, groups = left[within], right[within], (owner * stretches + stretch)[within]
    coefficients = np.concatenate([curve.coefficients for curve in curves])[within]

    inner, offset = _zeros(_derivatives(coefficients), right - left)
    every = np.arange(len(left))
    piece, x = np.concatenate([every, inner, every]), np.concatenate([left, left[inner] + offset, right])
    order = np.lexsort((x, groups[piece]))
    piece, x, at_right = piece[order], x[order], order >= len(every) + len(inner)
    values, group = values_at(coefficients[piece], x - left[piece]), groups[piece]

    wanted = np.arange(len(curves) * stretches)
    starts = group.searchsorted(wanted)
    least = np.maximum.reduceat(values, starts) - 1e-12 * np.maximum.reduceat(np.abs(values), starts)
    (best,) = (values >= least[group]).nonzero()
    firsts = best[group[best].searchsorted(wanted)]
    if (group[firsts] != wanted).any():
        raise ValueError("a curve has no greatest value between two limits")
    found = zip(values[firsts].tolist(), x[firsts].tolist(), at_right[firsts].tolist(), strict=True)
    peaks = [Peak(value, place, "left" if is_end else "right") for value, place, is_end in found]
    return [peaks[start : start + stretches] for start in range(0, len(peaks), stretches)]


def values_at(coefficients: Array, offset: float | Array) -> Array:
    values: Array = (coefficients * np.asarray(offset)[..., None] ** _POWERS).sum(axis=-1)
    return values


def _derivatives(coefficients: Array) -> Array:
    result = np.zeros(coefficients.shape)
    result[:, :-1] = coefficients[:, 1:] * _POWERS[1:]
    return result


def _zeros(coefficients: Array, lengths: Array) -> tuple[NDArray[np.intp], Array]:
    """The piece of each zero inside a piece, and its distance from the piece's left edge."""
    scaled = coefficients * lengths[:, None] ** _POWERS
    size = np.abs(scaled)
    degrees = ((size > 1e-11 * size.max(axis=1, keepdims=True)) * _POWERS).max(axis=1)
    degrees[2 * size[:, 0] > size.sum(axis=1)] = 0  # the constant outweighs the rest, so there is no zero
    pieces: list[NDArray[np.intp]] = [np.empty(0, np.intp)]
    shares: list[NDArray[Any]] = [np.empty(0)]
    for degree in set(degrees.tolist()) - {0}:
        (rows,) = (degrees == degree).nonzero()
        companions = np.eye(degree, k=-1)[None].repeat(len(rows), axis=0)
        companions[:, :, -1] = -scaled[rows, :degree] / scaled[rows, degree, None]
        roots = np.linalg.eigvals(companions) if degree > 1 else companions[:, 0]
        inside = (np.abs(roots.imag) < 1e-9) & (roots.real > 0) & (roots.real < 1)
        pieces.append(rows[inside.nonzero()[0]])
        shares.append(roots.real[inside])
    piece = np.concatenate(pieces)
    return piece, np.concatenate(shares) * lengths[piece]
