"""Any beam: the extremes come from the envelopes, and each is written out as the combination that gives it."""

from calcs.items.member.effects import NAMES, Effects, Stiffness, absent
from calcs.items.member.loading import LimitState, Loading
from calcs.mechanics.beam import Effect, Point
from calcs.mechanics.envelope import Acting, Probe, Sign, State, at, first_greatest, reaction
from calcs.mechanics.piecewise import Side
from calcs.record import Column, Part, Sheet, Step, Text, total
from calcs.standards.en1990 import LoadCase

METHOD = Text("three-moment equation", "równanie trzech momentów")
_CONTINUOUS = Text(
    "The beam was solved by the three-moment equation, for constant stiffness and rigid supports.",
    "Belkę rozwiązano równaniem trzech momentów, przy stałej sztywności i niepodatnych podporach.",
)
_HINGED = Text("Each span was solved as simply supported.", "Każde przęsło rozwiązano jako swobodnie podparte.")
_DETERMINATE = Text("The beam is statically determinate.", "Belka jest statycznie wyznaczalna.")
_STATICS = Text("equations of equilibrium", "równania równowagi")
_CASE_EFFECT = Text("Effect of case {case}", "Efekt przypadku {case}")


class Continuous:
    def __init__(self, loading: Loading) -> None:
        self.loading, self.units, self.fields = loading, loading.member.units, loading.layout.fields
        self.supports: list[float] = loading.layout.beam.supports.tolist()
        self.method = METHOD if len(self.supports) > 2 and loading.layout.release != 1 else _STATICS

    def effects(self, s: Sheet, ultimate: LimitState) -> Effects:
        how = _DETERMINATE if len(self.supports) == 2 else _CONTINUOUS if self.method is METHOD else _HINGED
        s.say(
            en="{how} A symbol with a case as its index is the effect of that case’s loads, as listed, at the section "
            "named. Each case counts as unfavourable or favourable for each effect.",
            pl="{how} Symbol z indeksem przypadku oznacza efekt obciążeń tego przypadku, bez współczynników, w podanym "
            "przekroju. Dla każdego efektu osobno ustalono, czy przypadek działa niekorzystnie.",
            parts={"how": how},
        )
        M_sag = self.extreme(s, "M_Ed_sag", ultimate, "M", 1)
        M_hog = self.extreme(s, "M_Ed_hog", ultimate, "M", -1)
        V = self.extreme(s, "V_Ed", ultimate, "V", greater_shear(ultimate))
        last = len(self.supports) - 1
        R_end = self.reaction(s, "R_Ed_end", ultimate, [0, last], 1)
        R_int = self.reaction(s, "R_Ed_int", ultimate, list(range(1, last)), 1) if last > 1 else None
        R_up = self.reaction(s, "R_Ed_up", ultimate, list(range(last + 1)), -1)
        self._reaction_table(s, ultimate)
        return Effects(M_sag, M_hog, V, R_end, R_int, R_up)

    def magnitude(self, state: LimitState, effect: Effect, sign: Sign, field: int | None = None) -> float:
        """Of an extreme; 0 where the effect never takes that sign."""
        value = sign * state.envelope.extreme(effect, sign, field).value
        return value if value > 1e-9 * self._size(state, effect) else 0.0

    def extreme(
        self,
        s: Sheet,
        name: str,
        state: LimitState,
        effect: Effect,
        sign: Sign,
        field: int | None = None,
        EI: Stiffness | None = None,
    ) -> Step:
        unit = {"M": self.units.moment, "V": self.units.force, "w": "mm"}[effect]
        if not self.magnitude(state, effect, sign, field):
            return s.solved(name, 0.0, unit, self.method, self.inputs(state), text=absent(name))
        extreme = state.envelope.extreme(effect, sign, field)
        place = self.place(s.scope(name), state, extreme.x, extreme.side if effect == "V" else None)
        return self.combined(
            s, name, Text.join(": ", [NAMES[name], place]), state, extreme.state, extreme.probe, unit, EI
        )

    def place(self, s: Sheet, state: LimitState, x: float, side: Side | None = None) -> Text:
        """A support by its number, or else a field and the distance from the left end."""
        if beside := [n for n, support in enumerate(self.supports, 1) if abs(support - x) < 1e-6 * self.supports[-1]]:
            return Text.join(", ", [support_name(beside[0]), *([_SIDES[side]] if side else [])])
        field = self.fields[sum(limit < x for limit in self.loading.layout.beam.limits[1:-1])]
        step = s.unlisted().solved("x", x, "m", self.method, self.inputs(state), text=_SECTION)
        return Text.join(", ", [field.name, step.stated])

    def reaction(self, s: Sheet, name: str, state: LimitState, among: list[int], sign: Sign) -> Step:
        worst = {support: state.envelope.worst(reaction(support), sign) for support in among}
        values = {support: sign * worst[support].effect(reaction(support)) for support in among}
        support = among[first_greatest(list(values.values()))]
        if values[support] <= 1e-9 * self._size(state, "V"):
            return s.solved(name, 0.0, self.units.force, self.method, self.inputs(state), text=absent(name))
        text = Text.join(": ", [NAMES[name], support_name(support + 1)])
        return self.combined(s, name, text, state, worst[support], reaction(support), self.units.force)

    def combined(
        self,
        s: Sheet,
        name: str,
        text: Text,
        limit_state: LimitState,
        state: State,
        probe: Probe,
        unit: str,
        EI: Stiffness | None = None,
    ) -> Step:
        """The magnitude of an effect in one state, as the sum of its cases. A deflection comes with its EI."""
        combination, parts = limit_state.combinations[state.combination], s.scope(name).unlisted()
        terms, remarks = [], []
        # A moving load stops a hair short of a support, and what is left of its effect there is no number to print.
        noise = 1e-6 * abs(state.effect(probe))
        for acting in state.acting:
            term, value = combination.terms[acting.term], acting.effect(probe)
            effect = parts.solved(
                f"{name[0]}_{term.case.symbol}",
                value / (EI.si if EI else 1) if abs(value) > noise else 0.0,
                unit,
                self.method,
                self._inputs([term.case], EI),
                text=_CASE_EFFECT.fill(case=term.case.symbol),
            )
            terms.append(term.times(effect, acting.harmful))
            if placing := self._placing(parts, limit_state, acting, self.loading.cases[term.case].moving):
                remarks.append(Text.join(" ", [term.case.symbol, placing]))
        if not terms:
            return s.solved(name, 0.0, unit, self.method, self.inputs(limit_state), text=text)
        formula = total(terms) if state.effect(probe) >= 0 else abs(total(terms))
        return s.let(name, formula, unit, text=Text.join("; ", [text, *remarks]), ref=combination.ref)

    def inputs(self, state: LimitState, EI: Stiffness | None = None) -> list[Step]:
        """All that a value read from an envelope depends on."""
        terms = [term for combination in state.combinations for term in combination.terms]
        factors = (factor for term in terms for factor in (*term.harmful, *(term.helpful or ())))
        return [*self._inputs([term.case for term in terms], EI), *factors]

    def _inputs(self, cases: list[LoadCase], EI: Stiffness | None) -> list[Step]:
        loads = (step for case in cases for step in self.loading.cases[case].steps)
        stiffness = [EI.E, EI.I] if EI else []
        return [*(field.length for field in self.fields), *loads, *stiffness]

    def _size(self, state: LimitState, effect: Effect) -> float:
        """Against which an effect is mere rounding."""
        signs: tuple[Sign, ...] = (1, -1)
        return max(abs(peak.value) for sign in signs for peaks in state.envelope.peaks(effect, sign) for peak in peaks)

    def _placing(self, s: Sheet, state: LimitState, acting: Acting, moving: bool) -> Text | None:
        if moving:
            load = acting.case.loads[0]
            x = s.solved(
                "x_H",
                round(load.x if isinstance(load, Point) else (load.start + load.end) / 2, 5),
                "m",
                self.method,
                self.inputs(state),
                en="Place of the load",
                pl="Położenie obciążenia",
            )
            return Text("at {x}", "w odległości {x}", {"x": x})
        if not acting.case.patterned or len(acting.case.parts) == 1:
            return None
        fields = [self.fields[index] for index in acting.fields]
        numbers = ", ".join(str(field.number) for field in fields if field.number)
        several = "," in numbers
        spans = Text(f"on span{'s' * several} {numbers}", f"na {'przęsłach' if several else 'przęśle'} {numbers}")
        places = [*([spans] if numbers else []), *(_ON_OVERHANG[field.key] for field in fields if not field.number)]
        return Text.join(", ", places)

    def _reaction_table(self, s: Sheet, state: LimitState) -> None:
        rows: list[list[Part]] = []
        inputs = self.inputs(state)
        for index, x in enumerate(self.supports):
            cells = s.scope(f"support{index + 1}").unlisted()
            rows.append([str(index + 1)])
            for sign, suffix in _BOUNDS.items():
                worst = state.envelope.worst(reaction(index), sign)
                R, M = worst.effect(reaction(index)), worst.effect(at("M", x))
                M = M if abs(M) > 1e-9 * self._size(state, "M") else 0.0
                rows[-1] += [
                    cells.solved(f"R_{suffix}", R, self.units.force, self.method, inputs, text=_REACTIONS[sign]),
                    cells.solved(f"M_with_R_{suffix}", M, self.units.moment, self.method, inputs, text=_ACCOMPANYING),
                    f"({state.combinations[worst.combination].equation})",
                ]
        columns = [Column(Text("Support", "Podpora"))]
        for sign in _BOUNDS:
            columns += [
                Column(_REACTIONS[sign], self.units.force),
                Column(_ACCOMPANYING, self.units.moment),
                Column(Text("Expression", "Wyrażenie")),
            ]
        s.table(
            columns,
            rows,
            en="Design reactions; a negative one lifts off the support",
            pl="Reakcje obliczeniowe; wartość ujemna oznacza odrywanie",
        )


def greater_shear(state: LimitState) -> Sign:
    positive, negative = state.envelope.extreme("V", 1).value, state.envelope.extreme("V", -1).value
    return 1 if positive >= -negative * (1 - 1e-9) else -1


def support_name(number: int) -> Text:
    return Text(f"support {number}", f"podpora {number}")


_SIDES = {"left": Text("on its left", "z lewej strony"), "right": Text("on its right", "z prawej strony")}
_SECTION = Text("Place of the section", "Położenie przekroju")
_BOUNDS: dict[Sign, str] = {1: "max", -1: "min"}
_REACTIONS = {1: Text("Greatest reaction", "Reakcja największa"), -1: Text("Least reaction", "Reakcja najmniejsza")}
_ACCOMPANYING = Text("Moment with it", "Moment towarzyszący")
_ON_OVERHANG = {
    "left_overhang": Text("on the left overhang", "na lewym wsporniku"),
    "right_overhang": Text("on the right overhang", "na prawym wsporniku"),
}
