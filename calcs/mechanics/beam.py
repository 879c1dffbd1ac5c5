"""A continuous beam of constant stiffness on rigid supports, solved by the three-moment equation.

x runs from the left end of the beam. Loads and deflections are positive downward, reactions upward, moments sagging.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from calcs.mechanics.piecewise import TERMS, Array, Piecewise, merged, values_at

Effect = Literal["M", "V", "w"]
_DIVISORS = np.arange(1.0, TERMS)


@dataclass(frozen=True)
class Point:
    x: float
    force: float


@dataclass(frozen=True)
class Spread:
    """A load that varies linearly from `start` to `end`."""

    start: float
    end: float
    at_start: float
    at_end: float

    def intensity(self, x: float | Array) -> float | Array:
        return self.at_start + (self.at_end - self.at_start) * (x - self.start) / (self.end - self.start)


Load = Point | Spread


@dataclass(frozen=True, eq=False)
class Response:
    M: Piecewise
    V: Piecewise
    w: Piecewise  # for a bending stiffness of 1
    R: Array
    loads: Sequence[Load]

    def curve(self, effect: Effect) -> Piecewise:
        curve: Piecewise = getattr(self, effect)
        return curve


@dataclass(frozen=True)
class Beam:
    spans: tuple[float, ...]
    left_overhang: float = 0.0
    right_overhang: float = 0.0
    release: float = 0.0  # the share of the inner support moments that is shed; 1 gives a row of simple spans

    @cached_property
    def supports(self) -> Array:
        return np.cumsum([self.left_overhang, *self.spans])

    @cached_property
    def limits(self) -> Array:
        """The ends of the fields: the spans and overhangs, from left to right."""
        left = [0.0] if self.left_overhang else []
        right = [self.supports[-1] + self.right_overhang] if self.right_overhang else []
        return np.concatenate([left, self.supports, right])

    @property
    def length(self) -> float:
        return float(self.limits[-1])

    @property
    def span_fields(self) -> slice:
        first = 1 if self.left_overhang else 0
        return slice(first, first + len(self.spans))

    def by_field(self, loads: Sequence[Load]) -> list[list[Load]]:
        """The loads cut at the supports, so that each field can be loaded alone."""
        fields: list[list[Load]] = [[] for _ in self.limits[1:]]
        for load in loads:
            if isinstance(load, Point):
                fields[int(np.clip(np.searchsorted(self.limits, load.x) - 1, 0, len(fields) - 1))].append(load)
                continue
            for field, left, right in zip(fields, self.limits.tolist(), self.limits[1:].tolist(), strict=False):
                start, end = max(left, load.start), min(right, load.end)
                if end - start > 1e-9 * self.length:
                    field.append(Spread(start, end, float(load.intensity(start)), float(load.intensity(end))))
        return fields

    def solve(self, loads: Sequence[Load]) -> Response:
        places = (x for load in loads for x in ((load.x,) if isinstance(load, Point) else (load.start, load.end)))
        fields = _Fields(self.limits, merged(self.limits, places))
        intensity, forces = _sampled(loads, fields.edges)
        at_supports = np.abs(fields.edges[:, None] - self.supports).argmin(axis=0)
        direct = forces[at_supports]
        forces[at_supports] = 0

        # First each field as a cantilever from its right end, then the shear and moment that act at its left end.
        V_free, V_end = fields.integral(-intensity, jumps=-forces[:-1])
        M_free, M_end = fields.integral(V_free)
        V_start, M_start = self._end_forces(fields, M_free, M_end, V_end[-1] - forces[-1])
        V = fields.plus(V_free, V_start)
        M = fields.plus(M_free, M_start, V_start)

        slope_free, slope_end = fields.integral(-M)
        w_free, w_end = fields.integral(slope_free)
        w = fields.plus(w_free, *self._end_displacements(slope_end, w_end))

        spans = self.span_fields
        right_of = np.concatenate([V_start, [0]])[spans.start : spans.stop + 1]
        left_of = np.concatenate([[0], V_start + V_end])[spans.start : spans.stop + 1]
        moment, shear, deflection = (Piecewise(fields.edges, curve) for curve in (M, V, w))
        return Response(moment, shear, deflection, right_of - left_of + direct, loads)

    @cached_property
    def _system(self) -> Array:
        """The left side of the three-moment equations. The end moments are known."""
        L, system = self.spans, np.eye(len(self.spans) + 1)
        for i in range(1, len(L)):
            system[i, i - 1 : i + 2] = L[i - 1], 2 * (L[i - 1] + L[i]), L[i]
        return system

    def _end_forces(self, fields: "_Fields", M_free: Array, M_end: Array, V_tip: float) -> tuple[Array, Array]:
        spans, L = self.span_fields, np.array(self.spans)
        V_start, M_start = np.zeros(len(M_end)), np.zeros(len(M_end))
        support = np.zeros(len(L) + 1)
        if self.left_overhang:
            support[0] = M_end[0]
        if self.right_overhang:
            V_start[-1] = -V_tip
            support[-1] = M_start[-1] = -M_end[-1] - V_start[-1] * self.right_overhang

        V_start[spans] = -M_end[spans] / L  # simply supported, for the present
        area, area_end = fields.integral(fields.plus(M_free, M_start, V_start))
        left_rotation = fields.integral(area)[1][spans] / L
        right_rotation = left_rotation - area_end[spans]
        support[1:-1] = 6 * (right_rotation[:-1] - left_rotation[1:])
        support[:] = np.linalg.solve(self._system, support)
        support[1:-1] *= 1 - self.release

        M_start[spans] = support[:-1]
        V_start[spans] += (support[1:] - support[:-1]) / L
        return V_start, M_start

    def _end_displacements(self, slope_end: Array, w_end: Array) -> tuple[Array, Array]:
        """The deflection and the slope at the left end of each field."""
        w_start, slope = np.zeros(len(w_end)), -w_end / (self.limits[1:] - self.limits[:-1])
        if self.left_overhang:
            slope[0] = slope[1] - slope_end[0]
            w_start[0] = -w_end[0] - slope[0] * self.left_overhang
        if self.right_overhang:
            slope[-1] = slope[-2] + slope_end[-2]
        return w_start, slope


def _sampled(loads: Sequence[Load], edges: Array) -> tuple[Array, Array]:
    """The polynomial of the spread load on each piece, and the force at each edge."""
    intensity, forces = np.zeros((len(edges) - 1, TERMS)), np.zeros(len(edges))
    middles = (edges[:-1] + edges[1:]) / 2
    for load in loads:
        if isinstance(load, Point):
            forces[np.abs(edges - load.x).argmin()] += load.force
        else:
            under = (middles > load.start) & (middles < load.end)
            intensity[under, 0] += load.intensity(edges[:-1][under])
            intensity[under, 1] += (load.at_end - load.at_start) / (load.end - load.start)
    return intensity, forces


class _Fields:
    """Integrates along the beam, afresh in each field, so that rounding does not pile up over many spans."""

    def __init__(self, limits: Array, edges: Array) -> None:
        self.edges, self.lengths = edges, edges[1:] - edges[:-1]
        self.field = limits.searchsorted((edges[:-1] + edges[1:]) / 2) - 1
        self.offset = edges[:-1] - limits[self.field]
        self.last = self.field.searchsorted(np.arange(len(limits) - 1), side="right") - 1
        self.earlier = (self.field[:, None] == self.field) * np.tri(len(self.field), k=-1)

    def integral(self, polynomials: Array, jumps: Array | float = 0.0) -> tuple[Array, Array]:
        """The integral from the left end of each field, and its value at the right end."""
        result = np.empty(polynomials.shape)
        result[:, 0], result[:, 1:] = jumps, polynomials[:, :-1] / _DIVISORS
        gains = values_at(result, self.lengths)
        before = self.earlier @ gains
        result[:, 0] += before
        return result, (before + gains)[self.last]

    def plus(self, polynomials: Array, start: Array, slope: Array | None = None) -> Array:
        """With a straight line added in each field."""
        result = polynomials.copy()
        result[:, 0] += start[self.field]
        if slope is not None:
            result[:, 0] += slope[self.field] * self.offset
            result[:, 1] += slope[self.field]
        return result
