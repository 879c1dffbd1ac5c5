"""A member with its loads: everything up to the envelopes."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from calcs.items.member.cases import Applied, Resolver, sort_into_cases
from calcs.items.member.inputs import Member
from calcs.items.member.layout import Layout, record_layout
from calcs.items.member.loads import LoadRecorder, Stated
from calcs.items.member.schedule import record_schedule
from calcs.mechanics import envelope
from calcs.mechanics.beam import Point
from calcs.record import Sheet, Step, Text
from calcs.standards.basis import Basis
from calcs.standards.en1990 import Combination, Combiner, LoadCase


@dataclass(frozen=True)
class LimitState:
    combinations: list[Combination]
    envelope: envelope.Envelope


@dataclass(frozen=True)
class Loading:
    member: Member
    layout: Layout
    cases: dict[LoadCase, Applied]
    combiner: Combiner
    slope: Step | None
    totals: dict[tuple[Step, ...], Step]

    @property
    def is_simple(self) -> bool:
        """One span under uniform loads, for which there are closed formulas."""
        return len(self.layout.fields) == 1 and all(x.is_uniform for case in self.cases.values() for x in case.stated)

    @property
    def is_factored(self) -> bool:
        """Whether some load has no characteristic value, so that serviceability cannot be judged."""
        return any(case.action == "design" for case in self.cases)

    def along_slope(self, s: Sheet) -> "Loading | None":
        """The same sheet under the components of its loads that lie in its plane; None where it is level."""
        if not (self.slope and self.slope.si):
            return None
        resolver = Resolver(s, self.member.units, self.layout.beam.length, self.slope, None, along=True)
        cases = {case: resolver.apply(case, applied.stated, self.totals) for case, applied in self.cases.items()}
        return replace(self, cases=cases)

    def ultimate(self) -> LimitState:
        return self.limit_state(self.combiner.ultimate())

    def serviceability(self, kind: str) -> LimitState:
        return self.limit_state(self.combiner.serviceability(kind))

    def limit_state(self, combinations: list[Combination]) -> LimitState:
        terms = [
            [envelope.Term(self._solved[t.case], _factor(t.harmful), _factor(t.helpful)) for t in combination.terms]
            for combination in combinations
        ]
        return LimitState(combinations, envelope.Envelope(self.layout.beam, terms))

    @cached_property
    def _solved(self) -> dict[LoadCase, envelope.Case | envelope.Moving]:
        def solve(case: LoadCase, applied: Applied) -> envelope.Case | envelope.Moving:
            if applied.moving:
                if isinstance(load := applied.loads[0], Point):
                    return envelope.Moving(load.force)
                return envelope.Moving(load.at_start, load.end - load.start)
            patterned = case.action in ("imposed", "roof")
            return envelope.solved_case(self.layout.beam, tuple(applied.loads), patterned)

        return {case: solve(case, applied) for case, applied in self.cases.items()}


def _factor(steps: tuple[Step, ...] | None) -> float:
    return 0.0 if steps is None else math.prod(step.si for step in steps)


def record_loading(s: Sheet, member: Member, basis: Basis, self_weight: Step | None = None) -> Loading:
    """The spans, the loads and their schedule."""
    layout = record_layout(s, member)
    slope = s.given("alpha", member.slope, en="Slope", pl="Kąt nachylenia") if member.slope else None
    text = Text("Width that the beam carries", "Szerokość zbierania obciążeń")
    width = s.given("width", member.tributary_width, text=text, symbol="b") if member.tributary_width else None
    own = [Stated("permanent", self_weight.text, self_weight)] if self_weight and self_weight.si else []
    stated = sort_into_cases([*LoadRecorder(s.scope("loads"), member, basis, layout, slope).record(), *own])
    totals = record_schedule(s, basis, stated)
    if slope and slope.si:
        s.say(
            en="Weights are stated per area of the slope, snow and imposed loads per area of plan. Their components "
            "normal to the member follow; wind acts normal to it as it is.",
            pl="Ciężary podano na jednostkę powierzchni połaci, a śnieg i obciążenia użytkowe na jednostkę rzutu. "
            "Poniżej wyznaczono ich składowe prostopadłe do elementu; wiatr działa prostopadle.",
        )
        s.not_checked(text=ALONG_THE_SLOPE)
    resolver = Resolver(
        s.scope("loads"), member.units, layout.beam.length, slope if slope and slope.si else None, width
    )
    cases = {case: resolver.apply(case, loads, totals) for case, loads in stated.items()}
    return Loading(member, layout, cases, Combiner(s, basis, list(cases), member.combination), slope, totals)


ALONG_THE_SLOPE = Text("The components of the loads along the slope", "Składowe obciążeń równoległe do połaci")
