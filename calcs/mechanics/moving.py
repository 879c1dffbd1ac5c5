"""Where a point load that may stand anywhere does the most harm."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np
from numpy.polynomial import polynomial

from calcs.mechanics.beam import Beam, Point, Response
from calcs.mechanics.piecewise import TERMS, Piecewise, distinct, merged

_NODES = (1 - np.cos((np.arange(TERMS) + 0.5) * np.pi / TERMS)) / 2
_BESIDE = 1e-7  # of a field's length: next to a support, and yet not on it
_MOST_ROUNDS = 50
_PATCH_STEPS = 20  # in each field


def patch_positions(beam: Beam, length: float) -> list[float]:
    """Where a load of that length may begin: against each support, and centred on places all along each field."""
    centres = np.linspace(beam.limits[:-1], beam.limits[1:], _PATCH_STEPS + 1).ravel()
    starts = np.concatenate([centres - length / 2, beam.limits, beam.limits - length])
    return [float(x) for x in distinct(np.clip(starts, 0, beam.length - length).round(12))]


@lru_cache(maxsize=16)
def moving_load(beam: Beam) -> "MovingLoad":
    """Shared, since a beam's influence lines hold for every combination and every thickness."""
    return MovingLoad(beam)


class MovingLoad:
    """Within one field, every effect of a unit load is a polynomial in its position, so a few solutions give it."""

    def __init__(self, beam: Beam) -> None:
        self.beam = beam
        self._lengths = np.diff(beam.limits)
        places = beam.limits[:-1, None] + self._lengths[:, None] * _NODES
        self._samples = [[(x, self.at(x)) for x in field] for field in places.tolist()]
        self._under_load = self._influence(lambda _, x, response: response.M.at(x))
        beside = [*(beam.limits[:-1] + _BESIDE * self._lengths), *(beam.limits[1:] - _BESIDE * self._lengths)]
        self._whatever_the_loads = [*beside, *self._worst_for_other_fields()]

    def at(self, x: float) -> Response:
        return self.beam.solve([Point(x, 1.0)])

    def positions(self, force: float, M: Piecewise, w: Piecewise) -> list[float]:
        """All that can govern, where the other loads give the greatest moments M and deflections w."""
        limits = self.beam.limits
        sagging = [peak.x for peak in Piecewise.sum([(1, M), (force, self._under_load)]).peaks(limits)]
        deflecting = [self._most_deflecting(field, x, force, w) for field, x in enumerate(sagging)]
        inside = merged(limits[[0, -1]], [*sagging, *deflecting, *self._whatever_the_loads])
        return [float(x) for x in inside]

    def _worst_for_other_fields(self) -> list[float]:
        """A loaded span acts on the rest of the beam only through its ends."""
        beam, found = self.beam, []
        for end in (0, 1):

            def support(field: int, end: int = end) -> int:
                return int(np.clip(field - beam.span_fields.start + end, 0, len(beam.spans)))

            for line in (
                self._influence(lambda field, _, response: response.M.at(beam.supports[support(field)])),
                self._influence(lambda field, _, response: response.R[support(field)]),
                self.at(beam.length * end).w,  # by reciprocity, the influence line of a tip's deflection
            ):
                found += line.derivative().zeros().tolist()
        return found

    def _most_deflecting(self, field: int, x: float, force: float, w: Piecewise) -> float:
        """By turns, the worst section for the load and, by reciprocity, the worst place of the load for the section."""
        limits = self.beam.limits[field : field + 2]
        for _ in range(_MOST_ROUNDS):
            (section,) = Piecewise.sum([(1, w), (force, self.at(x).w)]).peaks(limits)
            (place,), before = self.at(section.x).w.peaks(limits), x
            x = place.x
            if abs(x - before) < 1e-5 * self._lengths[field]:  # the deflection is off by the square of this
                break
        return x

    def _influence(self, effect: Callable[[int, float, Response], float]) -> Piecewise:
        values = np.array([[effect(i, *sample) for sample in field] for i, field in enumerate(self._samples)], float)
        scaled = polynomial.polyfit(_NODES, values.T, TERMS - 1).T
        scaled[np.abs(scaled) < 1e-9 * np.abs(scaled).max(initial=0)] = 0
        return Piecewise(self.beam.limits, scaled / self._lengths[:, None] ** np.arange(TERMS))
