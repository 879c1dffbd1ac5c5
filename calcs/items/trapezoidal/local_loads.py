"""Web crippling under point and line loads in the spans, alone and with the moment."""

from dataclasses import dataclass

import numpy as np

from calcs.items.member.continuous import Continuous
from calcs.items.member.loading import LimitState, Loading
from calcs.items.trapezoidal.supports import moment_share
from calcs.items.trapezoidal.webs import WebResistances
from calcs.mechanics.beam import Point
from calcs.mechanics.envelope import Probe, Sign, State, at, first_greatest
from calcs.mechanics.piecewise import Array
from calcs.record import Constant, Sheet, Step, Text
from calcs.record.evaluation import holds
from calcs.standards.documents import EN_1993_1_3
from calcs.standards.en1993_1_3 import crippling

_LOAD = Text("Local load", "Obciążenie skupione")
_MOMENT = Text("Moment with it", "Moment towarzyszący")


@dataclass(frozen=True)
class LocalLoads:
    s: Sheet
    loading: Loading
    ultimate: LimitState
    webs: WebResistances
    s_s: Step | None

    def check_crippling(self) -> None:
        if any(point.force < 0 for point in self._fixed):
            self.s.not_checked(
                en="The sheet and the fixings where a local load pulls away from the supports",
                pl="Blacha i zamocowania w miejscu działania odrywających obciążeń skupionych",
            )
        if found := self._worst(None):
            F_Ed = self._record(self.s.scope("local_load"), *found)
            text = Text("Webs under a local load", "Środniki pod obciążeniem skupionym")
            ref = EN_1993_1_3.at("6.1.7.1", eq="6.13")
            self.s.check("web_crippling_load", F_Ed / self._resistance(found[0]), text=text, ref=ref)

    def check_moment_and_load(self, M_Rd: dict[Sign, Step]) -> None:
        if not (found := self._worst(M_Rd)):
            return
        (x, state), s = found, self.s.scope("local_interaction")
        F_Ed, unit = self._record(s, x, state), self.loading.member.units.moment
        M_Ed = Continuous(self.loading).combined(s, "M_Ed", _MOMENT, self.ultimate, state, at("M", x), unit)
        resistance = M_Rd[1 if state.effect(at("M", x)) >= 0 else -1]
        self.s.check(
            "moment_and_load",
            crippling.moment_with_force(M_Ed, resistance, F_Ed, self._resistance(x)),
            en="Moment with a local load",
            pl="Zginanie z obciążeniem skupionym",
            ref=EN_1993_1_3.at("6.1.11", eq="6.28c"),
        )

    def _worst(self, M_Rd: dict[Sign, Step] | None) -> tuple[float, State] | None:
        found = []
        # A load right over a support squeezes the webs from both sides, so it is checked too.
        places = {point.x: None for point in self._fixed if point.force > 0} | self.ultimate.envelope.point_loads()
        for x, among in places.items():

            def score(values: Array, R_w_Rd: float = self._resistance(x).si) -> Array:
                F, M = values.T
                both = F / R_w_Rd if M_Rd is None else crippling.moment_with_force(moment_share(M, M_Rd), 1, F, R_w_Rd)
                return np.where(F > 0, both, 0)

            found.append((*self.ultimate.envelope.search([self._force(x), at("M", x)], score, among), x))
        utilisation, state, x = found[first_greatest([one[0] for one in found])] if found else (0, None, 0)
        return (x, state) if state and utilisation > 0 else None

    @property
    def _fixed(self) -> list[Point]:
        cases = (case for case in self.loading.cases.values() if not case.moving)
        return [load for case in cases for load in case.loads if isinstance(load, Point)]

    def _force(self, x: float) -> Probe:
        """Loads that are closer than the height of the sheet press on the same part of its webs."""
        h = self.webs.profile.size.h.si
        return lambda response: sum(
            max(load.force, 0) for load in response.loads if isinstance(load, Point) and abs(load.x - x) < h
        )

    def _resistance(self, x: float) -> Step:
        beam, h = self.loading.layout.beam, self.webs.profile.size.h
        clear = min(x, beam.length - x, float(np.abs(beam.supports - x).min()) - (self.s_s.si / 2 if self.s_s else 0))
        return self.webs.under_load(1 if holds(crippling.near_an_end(Constant(clear), h)) else 2)

    def _record(self, s: Sheet, x: float, state: State) -> Step:
        analysis = Continuous(self.loading)
        text = Text.join(": ", [_LOAD, analysis.place(s, self.ultimate, x)])
        return analysis.combined(s, "F_Ed", text, self.ultimate, state, self._force(x), self.loading.member.units.force)
