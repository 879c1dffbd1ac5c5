"""Web crippling at every support, alone and with the moment.

The resistance at an inner support falls as the shears on its two sides differ, so the greatest reaction need not
govern. Every pattern of the nearby loads is therefore scored.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calcs.items.member.continuous import METHOD, Continuous, support_name
from calcs.items.member.effects import Effects
from calcs.items.member.loading import LimitState, Loading
from calcs.items.trapezoidal.webs import WebResistances
from calcs.mechanics.envelope import Probe, Sign, State, at, first_greatest, reaction
from calcs.mechanics.piecewise import Array
from calcs.record import Column, Constant, Part, Sheet, Step, Text, evaluate
from calcs.standards.documents import EN_1993_1_3
from calcs.standards.en1993_1_3 import crippling

MOMENT_AND_REACTION = Text("Moment with reaction", "Zginanie z reakcją podporową")
AT_END = Text("Webs at an end support", "Środniki na podporze skrajnej")
AT_INNER = Text("Webs at an inner support", "Środniki na podporze pośredniej")
_REACTION = Text("Reaction", "Reakcja")
_CLAUSE = EN_1993_1_3.at("6.1.7.1", eq="6.13")


@dataclass(frozen=True)
class _Worst:
    utilisation: float
    support: int
    state: State


@dataclass
class Supports:
    s: Sheet
    loading: Loading
    ultimate: LimitState
    webs: WebResistances
    s_s: Step | None
    at_edge: bool

    def __post_init__(self) -> None:
        self.analysis, self.units = Continuous(self.loading), self.loading.member.units
        self.x = self.analysis.supports
        self._by_length: dict[float, Step] = {}
        self._by_state: dict[tuple[int, State], Step] = {}
        self._reactions: dict[tuple[int, State], tuple[Step, Step]] = {}
        self._found: dict[Text, dict[int, _Worst]] = {}
        fields = self.loading.layout.fields
        overhangs = {
            i: field.length for i, field in ((0, fields[0]), (len(self.x) - 1, fields[-1])) if not field.number
        }
        self.inner = list(range(1, len(self.x) - 1))
        self.with_moment = sorted([*self.inner, *overhangs])
        if (s_s := self.s_s) is None:
            return  # without its width, a support under an overhang counts as an end one
        for support, c in overhangs.items():
            text = Text.join(": ", [Text("Sheet beyond the support", "Wysięg poza podporę"), support_name(support + 1)])
            ref = EN_1993_1_3.at(figure="6.9")
            if not self.s.holds(crippling.near_an_end(c - s_s / 2, self.webs.profile.size.h), text=text, ref=ref):
                self.inner.append(support)

    def check_crippling(self, effects: Effects) -> None:
        if ends := [i for i in (0, len(self.x) - 1) if i not in self.inner]:
            R_Ed = effects.R_end
            if len(ends) == 1:
                R_Ed = self.analysis.reaction(self.s.scope("end_support"), "R_Ed_end", self.ultimate, ends, 1)
            self.s.check("web_crippling_end", R_Ed / self.webs.at_end, text=AT_END, ref=_CLAUSE)
        if self.inner:
            self._found[_WEBS] = {i: self._search(i, None) for i in range(len(self.x))}
            worst = _governing([self._found[_WEBS][i] for i in self.inner])
            R_Ed, R_w_Rd = self._record_reaction(self.s.scope("inner_support"), worst)
            self.s.check("web_crippling_int", R_Ed / R_w_Rd, text=AT_INNER, ref=_CLAUSE)

    def check_moment_and_reaction(self, M_Rd: dict[Sign, Step]) -> None:
        if not self.with_moment:
            self.s.say(
                en="No support has a moment, so there is no interaction with a reaction.",
                pl="Na żadnej podporze nie ma momentu, więc interakcja z reakcją nie występuje.",
            )
            return
        self._found[MOMENT_AND_REACTION] = {i: self._search(i, M_Rd) for i in self.with_moment}
        worst, s = _governing(list(self._found[MOMENT_AND_REACTION].values())), self.s.scope("interaction")
        if worst.utilisation <= 0:
            self.s.say(
                en="No support with a moment is pressed, so there is no interaction with a reaction.",
                pl="Żadna podpora z momentem nie jest dociskana, więc interakcja z reakcją nie występuje.",
            )
            return
        R_Ed, R_w_Rd = self._record_reaction(s, worst)
        moments = self._moments(worst.support)
        probe = max(moments, key=lambda probe: float(moment_share(np.array(worst.state.effect(probe)), M_Rd)))
        place = Text("at its edge", "na jej krawędzi") if self.at_edge else Text("at its centre", "w jej osi")
        text = Text("Moment with it: {support}, {place}", "Moment towarzyszący: {support}, {place}")
        text = text.fill(support=support_name(worst.support + 1), place=place)
        M_Ed = self.analysis.combined(s, "M_Ed", text, self.ultimate, worst.state, probe, self.units.moment)
        formula = crippling.moment_with_force(M_Ed, M_Rd[1 if worst.state.effect(probe) > 0 else -1], R_Ed, R_w_Rd)
        self.s.check("moment_and_reaction", formula, text=MOMENT_AND_REACTION, ref=EN_1993_1_3.at("6.1.11", eq="6.28c"))

    def tabulate(self) -> None:
        if len(self.x) <= 3 or not self._found:
            return
        rows: list[list[Part]] = [[str(i + 1)] for i in range(len(self.x))]
        inputs = self.analysis.inputs(self.ultimate)
        for text, found in self._found.items():
            name = "webs" if text is _WEBS else "moment_and_reaction"
            for i, row in enumerate(rows):
                cells = self.s.scope(f"support{i + 1}").unlisted()
                value = max(found[i].utilisation, 0) if i in found else None
                row.append("–" if value is None else cells.solved(name, value, "", METHOD, inputs, text=text))
        columns = [Column(Text("Support", "Podpora")), *(Column(text, "", utilisation=True) for text in self._found)]
        self.s.table(columns, rows, en="Utilisation at each support", pl="Wytężenie na kolejnych podporach")

    def _moments(self, support: int) -> list[Probe]:
        reach = self.s_s.si / 2 if self.at_edge and self.s_s else 0.0
        length = self.loading.layout.beam.length
        return [at("M", min(max(self.x[support] + side * reach, 0), length)) for side in (-1, 1)]

    def _shears(self, support: int) -> list[Probe]:
        return [at("V", self.x[support], "left"), at("V", self.x[support], "right")]

    def _search(self, support: int, M_Rd: dict[Sign, Step] | None) -> _Worst:
        def score(values: Array) -> Array:
            R, left, right, *moments = values.T
            if support in self.inner:
                resistance = self._resistances(crippling.asymmetry(left, np.abs(right) + 1e-12))
            else:
                resistance = np.full(len(R), self.webs.at_end.si)
            if M_Rd is None:
                return np.asarray(R / resistance)
            share = np.maximum(*(moment_share(M, M_Rd) for M in moments))
            return np.where(R > 0, crippling.moment_with_force(share, 1, R, resistance), 0)

        probes = [reaction(support), *self._shears(support), *self._moments(support)]
        utilisation, state = self.ultimate.envelope.search(probes, score)
        return _Worst(utilisation, support, state)

    def _resistances(self, beta_V: Array) -> Array:
        if self.webs.is_declared("R_w_Rd_int"):
            return np.full(len(beta_V), self._at_greatest_reaction.si)
        lengths, resistances = self._samples
        return np.asarray(np.interp(np.interp(beta_V, crippling.ASYMMETRY, lengths[[-1, 0]]), lengths, resistances))

    @cached_property
    def _samples(self) -> tuple[Array, Array]:
        """The recorded formula at many bearing lengths, so that many states can be ranked at once."""
        assert self.s_s is not None
        longest = crippling.bearing_length(Sheet(self.s.name), self.s_s, None)
        lengths = np.geomspace(crippling.SHORT_BEARING.si, longest.si, 100)
        webs = self.webs.on_supports
        return lengths, np.array(
            [evaluate(webs.resistance(2, Constant(l_a, longest.unit))) for l_a in lengths.tolist()]
        )

    def _record_reaction(self, s: Sheet, worst: _Worst) -> tuple[Step, Step]:
        """The reaction and the resistance of the webs in that state."""
        support, state = worst.support, worst.state
        if (support, state) not in self._reactions:
            resistance = self._inner_resistance(s, support, state) if support in self.inner else self.webs.at_end
            text = Text.join(": ", [_REACTION, support_name(support + 1)])
            if state.effect(reaction(support)) > 0:
                R_Ed = self.analysis.combined(
                    s, "R_Ed", text, self.ultimate, state, reaction(support), self.units.force
                )
            else:
                R_Ed = s.solved("R_Ed", 0, self.units.force, METHOD, self.analysis.inputs(self.ultimate), text=text)
            self._reactions[support, state] = R_Ed, resistance
        return self._reactions[support, state]

    @cached_property
    def _at_greatest_reaction(self) -> Step:
        """The item's R_w_Rd_int, which goes with its R_Ed_int."""
        if self.webs.is_declared("R_w_Rd_int"):
            return self.webs.at_inner(self.s, None)
        states = {i: self.ultimate.envelope.worst(reaction(i)) for i in range(1, len(self.x) - 1) or self.inner}
        support = list(states)[first_greatest([state.effect(reaction(i)) for i, state in states.items()])]
        when = Text("with the greatest reaction", "przy największej reakcji")
        l_a = self._bearing_length(self.s.scope("greatest_reaction"), support, states[support], when)
        resistance = self.webs.at_inner(self.s, l_a)
        self._by_length[l_a.si] = self._by_state[support, states[support]] = resistance
        return resistance

    def _inner_resistance(self, s: Sheet, support: int, state: State) -> Step:
        """Another state needs a resistance of its own only if its bearing length differs."""
        usual = self._at_greatest_reaction
        if self.webs.is_declared("R_w_Rd_int") or (support, state) in self._by_state:
            return self._by_state.get((support, state), usual)
        l_a = self._bearing_length(s, support, state, Text("in the governing state", "w układzie miarodajnym"))
        if l_a.si not in self._by_length:
            self._by_length[l_a.si] = self.webs.at_inner(s, l_a, len(self._by_length) + 1)
        return self._by_length[l_a.si]

    def _bearing_length(self, s: Sheet, support: int, state: State, when: Text) -> Step:
        assert self.s_s is not None
        inputs, forces = self.analysis.inputs(self.ultimate), [state.effect(probe) for probe in self._shears(support)]
        left, right = (
            s.solved(name, V, self.units.force, METHOD, inputs, text=text.fill(n=str(support + 1), when=when))
            for (name, text), V in zip(_SHEARS.items(), forces, strict=True)
        )
        return crippling.bearing_length(s, self.s_s, crippling.shear_asymmetry(s, left, right) if any(forces) else None)


def moment_share(M: Array, M_Rd: dict[Sign, Step]) -> Array:
    return np.where(M > 0, M / M_Rd[1].si, -M / M_Rd[-1].si)


def _governing(found: list[_Worst]) -> _Worst:
    return found[first_greatest([worst.utilisation for worst in found])]


_WEBS = Text("Webs", "Środniki")
_SHEARS = {
    "V_L": Text("Shear on the left of support {n}, {when}", "Siła poprzeczna z lewej strony podpory {n}, {when}"),
    "V_R": Text("Shear on the right of support {n}, {when}", "Siła poprzeczna z prawej strony podpory {n}, {when}"),
}
