"""Exact extremes of a beam's effects over combinations of load cases.

Loading a field helps or harms at a section whatever the other fields carry. So the worst pattern is the sum of the
positive parts of the fields' curves, and no pattern is ever tried: the work grows with the square of the spans.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import islice
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from calcs.mechanics.beam import Beam, Effect, Load, Point, Response, Spread
from calcs.mechanics.moving import moving_load, patch_positions
from calcs.mechanics.piecewise import SAME_PLACE, Array, Peak, Piecewise, Side, distinct, peaks_of

Sign = Literal[1, -1]
Probe = Callable[[Response], float]  # any effect, or any weighted sum of effects
_TIE = 1e-10
_MOST_FREE = 9


class Case:
    """Loads that act together or, if `patterned`, field by field."""

    def __init__(self, beam: Beam, loads: Sequence[Load], patterned: bool = False) -> None:
        self.loads, self.patterned = loads, patterned
        groups = beam.by_field(loads) if patterned else [list(loads)]
        self.parts = {field: beam.solve(group) for field, group in enumerate(groups) if group} or {0: beam.solve([])}
        self._sums: dict[tuple[Effect, bool], Piecewise] = {}

    def curve(self, effect: Effect, positive: bool = False) -> Piecewise:
        """The sum of the parts, or of their `positive` parts."""
        if (effect, positive) not in self._sums:
            curves = (part.curve(effect) for part in self.parts.values())
            self._sums[effect, positive] = Piecewise.sum((1, c.positive_part() if positive else c) for c in curves)
        return self._sums[effect, positive]


@lru_cache(maxsize=256)
def solved_case(beam: Beam, loads: tuple[Load, ...], patterned: bool = False) -> Case:
    """Shared, since most loads are the same for each thickness that is tried."""
    return Case(beam, loads, patterned)


@dataclass(frozen=True)
class Moving:
    """A downward load that may stand anywhere: at a point, or of that intensity over a `length`."""

    force: float
    length: float = 0.0


@dataclass(frozen=True)
class Term:
    """A case with its factor where it is unfavourable, and where it is favourable."""

    case: Case | Moving
    harmful: float
    helpful: float


@dataclass(frozen=True)
class Acting:
    """How one term of a combination acts in a state of the beam."""

    term: int
    harmful: bool
    factor: float
    case: Case
    fields: tuple[int, ...]

    def effect(self, probe: Probe) -> float:
        """Without the factor."""
        return sum(probe(self.case.parts[field]) for field in self.fields)


@dataclass(frozen=True)
class State:
    """One combination with one pattern. Every effect that goes with an extreme is read from its state."""

    combination: int
    acting: tuple[Acting, ...]

    def effect(self, probe: Probe) -> float:
        return sum(acting.factor * acting.effect(probe) for acting in self.acting)


@dataclass(frozen=True)
class Extreme:
    value: float  # with its true sign
    x: float
    side: Side
    field: int
    probe: Probe
    state: State


def at(effect: Effect, x: float, side: Side = "right") -> Probe:
    return lambda response: response.curve(effect).at(x, side)


def reaction(support: int) -> Probe:
    return lambda response: float(response.R[support])


class _Placed:
    """A combination whose moving load, if it has one, stands at one place. `rest` is the same without that load."""

    def __init__(self, combination: int, terms: Sequence[tuple[Case, Term]], rest: "_Placed | None" = None) -> None:
        self.combination, self.terms, self._rest = combination, terms, rest
        self.parts = [(part, term) for case, term in terms for part in case.parts.values()]
        self._curves: dict[tuple[Effect, Sign], Piecewise] = {}

    def curve(self, effect: Effect, sign: Sign) -> Piecewise:
        """The greatest value of sign · effect at each section."""
        if (effect, sign) not in self._curves:
            curves = [(1.0, self._rest.curve(effect, sign))] if self._rest else []
            for case, term in self.terms:
                if self._rest is None or isinstance(term.case, Moving):
                    curves.append((term.helpful if sign > 0 else -term.harmful, case.curve(effect)))
                    curves.append((term.harmful - term.helpful, case.curve(effect, positive=True)))
            self._curves[effect, sign] = Piecewise.sum([pair for pair in curves if pair[0]] or curves)
        return self._curves[effect, sign]

    def state(self, is_harmful: Array) -> State:
        """From whether each of the parts takes its unfavourable factor."""
        flags, acting = iter(is_harmful.tolist()), []
        for index, (case, term) in enumerate(self.terms):
            by_field = {field: next(flags) for field in case.parts}
            for harmful, factor in ((True, term.harmful), (False, term.helpful)):
                fields = tuple(field for field, flag in by_field.items() if flag == harmful)
                if factor and fields:
                    acting.append(Acting(index, harmful, factor, case, fields))
        return State(self.combination, tuple(acting))


class _Table:
    """Combinations as arrays, with a row for each and a column for each of its parts. Noughts fill the short rows."""

    def __init__(self, rows: Sequence[_Placed]) -> None:
        self.rows = rows
        self._numbers: dict[Response, int] = {}
        shape = len(rows), max(len(row.parts) for row in rows)
        self._part, self.helpful, self.harmful = np.full(shape, -1), np.zeros(shape), np.zeros(shape)
        for i, row in enumerate(rows):
            for j, (part, term) in enumerate(row.parts):
                self._part[i, j] = self._numbers.setdefault(part, len(self._numbers))
                self.helpful[i, j], self.harmful[i, j] = term.helpful, term.harmful

    def effects(self, probe: Probe) -> Array:
        """Without the factors."""
        effects: Array = np.array([*map(probe, self._numbers), 0.0])[self._part]
        return effects

    def greatest(self, probe: Probe, sign: Sign = 1) -> tuple[list[float], Array]:
        """Each row's greatest value of sign · probe, and which of its parts are then unfavourable."""
        effects = sign * self.effects(probe)
        is_harmful = effects > _TIE * np.abs(effects).max(axis=1, keepdims=True)
        return (np.where(is_harmful, self.harmful, self.helpful) * effects).sum(axis=1).tolist(), is_harmful

    def worst(self, probe: Probe, sign: Sign) -> State:
        values, is_harmful = self.greatest(probe, sign)
        row = first_greatest(values)
        return self.rows[row].state(is_harmful[row])

    def search(self, probes: Sequence[Probe], score: Callable[[Array], Array]) -> tuple[float, State]:
        effects = np.stack([self.effects(probe) for probe in probes], axis=-1)
        gains = (self.harmful - self.helpful)[..., None] * effects
        weights = (np.abs(gains) / (np.abs(gains).max(axis=1, keepdims=True) + 1e-300)).max(axis=2)
        heaviest = np.argsort(-weights.round(9), kind="stable")[:, :_MOST_FREE].tolist()
        patterns, values = [], []
        for row, (order, weight) in enumerate(zip(heaviest, weights.tolist(), strict=True)):
            free = [column for column in order if weight[column] > _TIE]
            patterns.append((effects[row, None, :, 0] > 0).repeat(2 ** len(free), axis=0))
            patterns[row][:, free] = _all_patterns(len(free))
            values.append(self.helpful[row] @ effects[row] + patterns[row] @ gains[row])
        scores = iter(score(np.concatenate(values)).tolist())
        by_row = [list(islice(scores, len(tried))) for tried in patterns]
        bests = [first_greatest(tried) for tried in by_row]
        row = first_greatest([tried[best] for tried, best in zip(by_row, bests, strict=True)])
        return by_row[row][bests[row]], self.rows[row].state(patterns[row][bests[row]])


@cache
def _all_patterns(count: int) -> NDArray[np.intp]:
    return np.arange(2**count)[:, None] >> np.arange(count) & 1


class Envelope:
    def __init__(self, beam: Beam, combinations: Sequence[Sequence[Term]]) -> None:
        self.beam = beam
        self._placed = [placed for pair in enumerate(combinations) for placed in self._place(*pair)]
        self._peaks: dict[tuple[Effect, Sign], list[list[Peak]]] = {}

    def extreme(self, effect: Effect, sign: Sign, field: int | None = None) -> Extreme:
        """The greatest (sign 1) or the least (sign −1) value, in one field or in the whole beam."""
        peaks = self.peaks(effect, sign)
        fields = range(len(self.beam.limits) - 1) if field is None else [field]
        candidates = [(index, i) for i in fields for index in range(len(peaks))]
        index, field = candidates[first_greatest([peaks[index][i].value for index, i in candidates])]
        peak = peaks[index][field]
        probe = at(effect, peak.x, peak.side)
        state = _Table([self._placed[index]]).worst(probe, sign)
        return Extreme(state.effect(probe), peak.x, peak.side, field, probe, state)

    def peaks(self, effect: Effect, sign: Sign) -> list[list[Peak]]:
        """Of sign · effect, for each combination and each field."""
        if (effect, sign) not in self._peaks:
            self._peaks[effect, sign] = peaks_of(self._curves(effect, sign), self.beam.limits)
        return self._peaks[effect, sign]

    def states(self, probe: Probe) -> list[tuple[float, State]]:
        """For each combination, the greatest value of the probe and the state that gives it."""
        found = zip(self._placed, *self._table.greatest(probe), strict=True)
        return [(value, placed.state(is_harmful)) for placed, value, is_harmful in found]

    def worst(self, probe: Probe, sign: Sign = 1) -> State:
        return self._table.worst(probe, sign)

    def search(
        self, probes: Sequence[Probe], score: Callable[[Array], Array], among: Sequence[int] | None = None
    ) -> tuple[float, State]:
        """The highest score of any state, where the score of the probes' values need not be linear.

        Every pattern of the loads that matter most to the probes is tried. The others, which are far away, stand
        where they add to the first probe. `among` comes from `point_loads`.
        """
        table = self._table if among is None else _Table([self._placed[index] for index in among])
        return table.search(probes, score)

    def point_loads(self) -> dict[float, list[int]]:
        """Where downward point loads stand clear of the supports, each place with the combinations that load it."""
        places: dict[float, list[int]] = {}
        for index, placed in enumerate(self._placed):
            points = (load for case, _ in placed.terms for load in case.loads if isinstance(load, Point))
            for x in dict.fromkeys(point.x for point in points if point.force > 0):
                if np.abs(self.beam.supports - x).min() > SAME_PLACE * self.beam.length:
                    places.setdefault(x, []).append(index)
        return places

    def sampled(self, effect: Effect, sign: Sign, x: Array, side: Side) -> Array:
        """The envelope at the given sections, for drawing."""
        values: Array = sign * np.max([curve(x, side) for curve in self._curves(effect, sign)], axis=0)
        return values

    @property
    def corners(self) -> Array:
        """The supports, and the places where a load stands, begins or ends."""
        parts = {part for placed in self._placed for part, _ in placed.parts}
        return distinct(x for part in parts for x in part.M.edges.tolist())

    def _curves(self, effect: Effect, sign: Sign) -> list[Piecewise]:
        return [placed.curve(effect, sign) for placed in self._placed]

    @cached_property
    def _table(self) -> _Table:
        return _Table(self._placed)

    def _place(self, index: int, terms: Sequence[Term]) -> list[_Placed]:
        def placed(*loads: Load, rest: _Placed | None = None) -> _Placed:
            moving = solved_case(self.beam, loads)
            cases = [(term.case if isinstance(term.case, Case) else moving, term) for term in terms]
            return _Placed(index, cases or [(moving, Term(moving, 0, 0))], rest)

        rest = placed()
        for term in terms:
            if isinstance(term.case, Moving):
                force, length = term.case.force, term.case.length
                if length:
                    starts = patch_positions(self.beam, length)
                    return [placed(Spread(x, x + length, force, force), rest=rest) for x in starts]
                places = moving_load(self.beam).positions(term.harmful * force, rest.curve("M", 1), rest.curve("w", 1))
                return [placed(Point(x, force), rest=rest) for x in places]
        return [rest]


def first_greatest(values: Sequence[float]) -> int:
    """Equal extremes, as in a symmetric beam, must not be told apart by rounding."""
    least = max(values) - _TIE * max(map(abs, values))
    return next(index for index, value in enumerate(values) if value >= least)
