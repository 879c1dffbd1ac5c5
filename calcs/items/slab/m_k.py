"""Longitudinal shear by the m–k method. The shear span belongs to a state of the loads, so each is tried in turn."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import inf, isclose

from calcs.items.declared import record_declared
from calcs.items.member.continuous import METHOD, Continuous
from calcs.items.member.effects import Effects
from calcs.items.member.loading import LimitState, Loading
from calcs.items.slab.data import Slab
from calcs.items.slab.tested import require_tested_range
from calcs.mechanics.beam import Beam, Load, Point, Response
from calcs.mechanics.envelope import Probe, State, at, first_greatest
from calcs.mechanics.piecewise import Piecewise
from calcs.record import Expr, Q, Sheet, Step, Text
from calcs.standards.documents import EN_1994_1_1 as EN
from calcs.standards.en1994_1_1.longitudinal_shear import EQUIVALENT_SPAN, mk_resistance

_SPAN = Text("Shear span, {rule}", "Długość strefy ścinania, {rule}")
_UNIFORM = Text("under a uniform load", "obciążenie równomierne")
_PAIR = Text("under two equal loads", "dwie jednakowe siły")
_GENERAL = Text("from the moment and the shear", "z momentu i siły poprzecznej")


@dataclass(frozen=True)
class _Trial:
    index: int  # of the field
    state: State
    V: float
    shear: Probe
    loads: list[Load]  # factored, from the span's left support
    simple: Response  # of the span on its own

    @property
    def peak(self) -> tuple[float, float]:
        (peak,) = self.simple.M.peaks(self.simple.M.edges[[0, -1]])
        return peak.x, peak.value

    @property
    def end_shears(self) -> tuple[float, float]:
        return float(self.simple.V(0.0)), -float(self.simple.V(self.simple.V.edges[-1], "left"))

    @property
    def shear_span(self) -> float | None:
        """None where the span's own loads do not make it sag."""
        M, V = self.peak[1], max(self.end_shears)
        return M / V if M > 1e-6 and V > 1e-6 else None


def check_m_k(slab: Slab, loading: Loading, ultimate: LimitState, effects: Effects) -> None:
    s, declared, fields = slab.s, slab.item.declared, loading.layout.fields
    assert declared is not None
    require_tested_range(slab, "m", "k")
    m = record_declared(s, declared, "m", Text("Slope of the m–k line", "Współczynnik m"))
    k = record_declared(s, declared, "k", Text("Intercept of the m–k line", "Współczynnik k"))
    gamma_Vs = slab.basis.factor(s, "gamma_Vs")
    if slab.item.rib_bars or slab.item.studs or slab.item.support_friction or slab.item.sections:
        s.say(
            en="This method checks the span as a whole, and gives no credit for bars, end anchorage or friction.",
            pl="Ta metoda sprawdza przęsło jako całość; nie uwzględnia zbrojenia, zakotwienia końców ani tarcia.",
        )

    def utilisation(trial: _Trial) -> float:
        scratch, L = Sheet(s.name), fields[trial.index].length.si
        length = (_share(slab, loading, trial.index) or 1) * (trial.shear_span or L / 4)
        L_s = scratch.given("L_s", Q(length, "m"), text="")
        resistance = mk_resistance(scratch, slab.section, m, k, L_s, gamma_Vs).si
        return float(f"{trial.V / resistance:.9g}") if resistance > 0 else inf

    worst = None if loading.is_simple else max(_trials(loading, ultimate), key=utilisation, default=None)
    V_Ed, length, rule = effects.V, fields[0].length / 4, _UNIFORM
    if worst:
        V_Ed, length, rule = _record(s.scope("m_k"), slab, loading, ultimate, effects, worst)
    L_s = s.let("L_s", length, "mm", text=_SPAN.fill(rule=rule), ref=EN.at("9.7.3(5)"))
    V_l_Rd = mk_resistance(s, slab.section, m, k, L_s, gamma_Vs)
    if k.si < 0:
        text = Text("The m–k line gives a resistance at this shear span", "Prosta m–k daje dodatnią nośność")
        s.require(V_l_Rd > 0, text=text, ref=EN.at("9.7.3(4)"))
    text = Text("Longitudinal shear, m–k method", "Ścinanie podłużne, metoda m–k")
    s.check("longitudinal_shear", V_Ed / V_l_Rd, text=text, ref=EN.at("9.7.3(4)"))


def _share(slab: Slab, loading: Loading, index: int) -> float | None:
    """Of a continuous span, that its equivalent simple span has. An overhang is not relied on."""
    count, number = len(loading.layout.beam.spans), loading.layout.fields[index].number
    if not slab.item.is_continuous or count == 1:
        return None
    return EQUIVALENT_SPAN["end" if number in (1, count) else "inner"]


def _trials(loading: Loading, ultimate: LimitState) -> Iterator[_Trial]:
    beam, envelope = loading.layout.beam, ultimate.envelope
    for index in range(len(loading.layout.fields))[beam.span_fields]:
        ends = beam.limits[index : index + 2]
        left, right = ends.tolist()
        shears = [at("V", left, "right"), at("V", right, "left")]
        probes = [*shears, *map(_reversed, shears), *(at("M", peaks[index].x) for peaks in envelope.peaks("M", 1))]
        for state in dict.fromkeys(state for probe in probes for _, state in envelope.states(probe)):
            parts = [(acting.factor, acting.case.parts[field]) for acting in state.acting for field in acting.fields]
            if not parts:
                continue
            curves = (Piecewise.sum((sign * factor, part.V) for factor, part in parts) for sign in (1, -1))
            peaks = [curve.peaks(beam.limits)[index] for curve in curves]
            V = peaks[first_greatest([peak.value for peak in peaks])]
            loads = [_moved(x, factor, left) for factor, part in parts for x in beam.by_field(part.loads)[index]]
            yield _Trial(index, state, V.value, at("V", V.x, V.side), loads, Beam((right - left,)).solve(loads))


def _reversed(probe: Probe) -> Probe:
    return lambda response: -probe(response)


def _moved(load: Load, factor: float, left: float) -> Load:
    if isinstance(load, Point):
        return Point(load.x - left, factor * load.force)
    start, end = load.start - left, load.end - left
    return replace(load, start=start, end=end, at_start=factor * load.at_start, at_end=factor * load.at_end)


def _record(
    s: Sheet, slab: Slab, loading: Loading, ultimate: LimitState, effects: Effects, trial: _Trial
) -> tuple[Step, Expr, Text]:
    """The shear, the formula of the shear span, and its rule."""
    analysis, field = Continuous(loading), loading.layout.fields[trial.index]
    left, right = loading.layout.beam.limits[trial.index : trial.index + 2].tolist()
    if len(loading.layout.fields) > 1:
        s.say(en="Governing: {span}.", pl="Miarodajne jest {span}.", parts={"span": field.name})

    def effect(name: str, text: Text, probe: Probe, known: Step) -> Step:
        if isclose(abs(trial.state.effect(probe)), known.si, rel_tol=1e-9):
            return known
        return analysis.combined(s, name, text, ultimate, trial.state, probe, str(known.unit))

    V_Ed = effect(
        "V_Ed", Text("Greatest shear in that span", "Największa siła poprzeczna w tym przęśle"), trial.shear, effects.V
    )
    share = _share(slab, loading, trial.index)
    beta: Step | None = None
    if share:
        text = Text("Share of the equivalent simple span", "Współczynnik zastępczego przęsła swobodnie podpartego")
        beta = s.tabulated("beta", share, text=text, ref=EN.at("9.7.3(6)"))
        s.assume(
            en="The equivalent span shortens the shear span alone; the shear is that of the continuous slab",
            pl="Przęsło zastępcze skraca tylko strefę ścinania; siłę poprzeczną przyjęto z płyty ciągłej",
            ref=EN.at("9.7.3(6)"),
        )
    length, rule = field.length / 4, _UNIFORM
    is_even = all(
        not isinstance(x, Point) and _covers(x.start, x.end, right - left) and x.at_start == x.at_end
        for x in trial.loads
    )
    if (distance := _pair(trial.loads, right - left)) is not None:
        places = (x.at for case in loading.cases.values() for x in case.stated if x.at and isclose(x.at.si, distance))
        text = Text("From a support to the nearer load", "Odległość siły od podpory")
        length = next(places, None) or s.solved("a", distance, "m", METHOD, analysis.inputs(ultimate), text=text)
        rule = _PAIR
    elif trial.shear_span and not is_even:
        moment, shear = _as_simple_span(trial, left, right)
        text = Text(
            "Greatest moment of the span as a simple one", "Największy moment przęsła jako swobodnie podpartego"
        )
        M_0 = effect("M_0", text, moment, effects.M_sag)
        text = Text("Its greater support shear", "Jego większa siła poprzeczna na podporze")
        length, rule = M_0 / effect("V_0", text, shear, V_Ed), _GENERAL
    return V_Ed, beta * length if beta else length, rule


def _covers(start: float, end: float, span: float) -> bool:
    return isclose(end - start, span, rel_tol=1e-9)


def _pair(loads: list[Load], span: float) -> float | None:
    """The distance from the supports of two equal, symmetric loads, where they are all that the span carries."""
    match loads:
        case [Point(a, first), Point(b, second)] if first > 0 and isclose(first, second) and isclose(a + b, span):
            return min(a, b) if min(a, b) > 1e-9 else None
    return None


def _as_simple_span(trial: _Trial, left: float, right: float) -> tuple[Probe, Probe]:
    """The greatest moment and the greater end shear, with the support moments taken out."""
    x, (first, last), span = trial.peak[0], trial.end_shears, right - left
    M, M_left, M_right = at("M", left + x), at("M", left), at("M", right, "left")
    V = at("V", left) if first >= last else at("V", right, "left")
    return (
        lambda r: M(r) - M_left(r) * (1 - x / span) - M_right(r) * x / span,
        lambda r: V(r) - (M_right(r) - M_left(r)) / span,
    )
