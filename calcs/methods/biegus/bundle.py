"""Chapter 6: a rib as a chain of sections, and a sheet as Daniels' bundle of brittle ribs."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from calcs.mechanics import strength
from calcs.mechanics.strength import Chain
from calcs.methods.biegus.sources import BIEGUS
from calcs.record import Expr, Sheet, Step, Symbol, Text, exp, ln, pi, sqrt
from calcs.record.chart import Axis, Chart

_EULER = 0.5772
_ROOT = Text("root of s·f(s) + F(s) = 1", "pierwiastek równania s·f(s) + F(s) = 1")
_INTEGRAL = Text("numerical integration", "całkowanie numeryczne")
_CRITICAL = Text("Critical force in a rib that still works", "Siła krytyczna w fałdzie jeszcze pracującej")
_FAILED = Text("Share of the ribs that fail under it", "Udział fałd zniszczonych przy tej sile")
_RIB_MEAN = Text("Mean strength of a rib", "Średnia nośność fałdy")
_RIB_VARIATION = Text("Coefficient of variation of a rib", "Współczynnik zmienności nośności fałdy")


@dataclass(frozen=True)
class Sections:
    """The strength of one section, and how many make a rib; None where the strength is that of the whole rib."""

    mean: Step
    v: Step
    n: Step | None

    @property
    def inputs(self) -> list[Step]:
        return [self.mean, self.v, *([self.n] if self.n else [])]

    def chain(self, link: strength.LogSurvival) -> Chain:
        return Chain(link, self.n.si if self.n else 1, self.mean.si, self.v.si * self.mean.si)


@dataclass(frozen=True)
class Rib:
    mean: Step
    v: Step
    s_kr: Step
    F_kr: Step
    failure: Callable[[float], float]


def _by_integration(s: Sheet, sections: Sections, chain: Chain) -> Rib:
    mean, v, inputs = sections.mean, sections.v, sections.inputs
    if sections.n:
        weakest, (first, deviation) = s.citing(BIEGUS.at(eq="6.3")), chain.moments()
        mean = weakest.solved("N_mean", first, "kN", _INTEGRAL, inputs, symbol="N_bar", text=_RIB_MEAN)
        v = weakest.solved("v_N", deviation / first, "", _INTEGRAL, inputs, text=_RIB_VARIATION)
    s_kr = _critical(s, chain, inputs)
    method = Text("distribution function of a rib", "dystrybuanta nośności fałdy")
    ref = BIEGUS.at(eq="6.2") if sections.n else None
    F_kr = s.solved("F_kr", chain.failure(s_kr.si), "", method, [s_kr, *inputs], text=_FAILED, ref=ref)
    return Rib(mean, v, s_kr, F_kr, chain.failure)


def _critical(s: Sheet, chain: Chain, inputs: list[Step]) -> Step:
    return s.solved("s_kr", chain.critical_load(), "kN", _ROOT, inputs, text=_CRITICAL, ref=BIEGUS.at(eq="6.12"))


def _normal(s: Sheet, sections: Sections) -> Rib:
    mean, v = sections.mean.si, sections.v.si
    return _by_integration(s, sections, sections.chain(strength.normal(mean, v * mean)))


def _log_normal(s: Sheet, sections: Sections) -> Rib:
    mean, spread = sections.mean.si, 1 + sections.v.si**2
    link = strength.log_normal(mean / math.sqrt(spread), math.sqrt(math.log(spread)))
    return _by_integration(s, sections, sections.chain(link))


def _weakest(s: Sheet, mean: Expr) -> Step:
    return s.let("N_mean", mean, "kN", symbol="N_bar", text=_RIB_MEAN, ref=BIEGUS.at(eq="6.3"))


def _gumbel(s: Sheet, sections: Sections) -> Rib:
    """The weakest of n such sections is again of Gumbel's kind, and only shifted."""
    mean, v = sections.mean, sections.v
    u = s.let("u", sqrt(6) * v * mean / pi, "kN", en="Scale of the distribution", pl="Parametr skali rozkładu")
    if sections.n:
        mean = _weakest(s, mean - u * ln(sections.n))
        s.require(mean > 0, en="The mean strength is positive", pl="Średnia nośność jest dodatnia")
        v = s.let("v_N", v * sections.mean / mean, "", text=_RIB_VARIATION)
    mode = s.let("N_c", mean + _EULER * u, "kN", en="Mode of the distribution", pl="Moda rozkładu")
    chain = Chain(strength.gumbel(mode.si, u.si), 1, mean.si, v.si * mean.si)
    s_kr = _critical(s, chain, [mode, u])
    return Rib(mean, v, s_kr, s.let("F_kr", 1 - exp(-exp((s_kr - mode) / u)), "", text=_FAILED), chain.failure)


def _weibull(s: Sheet, sections: Sections) -> Rib:
    """The weakest of n such sections is again of Weibull's kind, with the same shape."""
    mean, v = sections.mean, sections.v
    method = Text("root of Γ(1 + 2/k) = (1 + v²)·Γ²(1 + 1/k)", "pierwiastek równania Γ(1 + 2/k) = (1 + v²)·Γ²(1 + 1/k)")
    text = Text("Shape of the distribution", "Parametr kształtu rozkładu")
    k = s.solved("k", strength.weibull_shape(v.si), "", method, [v], text=text)
    if sections.n:
        mean = _weakest(s, mean / sections.n ** (1 / k))
        v = s.let("v_N", v, "", text=_RIB_VARIATION)
    text = Text("Value of the gamma function", "Wartość funkcji gamma")
    gamma = s.solved("Gamma", math.gamma(1 + 1 / k.si), "", Text.of("Γ(1 + 1/k)"), [k], text=text)
    scale = s.let("N_c", mean / gamma, "kN", en="Scale of the distribution", pl="Parametr skali rozkładu")
    s_kr = s.let("s_kr", scale / k ** (1 / k), "kN", text=_CRITICAL, ref=BIEGUS.at(eq="6.16"))
    F_kr = s.let("F_kr", 1 - exp(-1 / k), "", text=_FAILED)
    return Rib(mean, v, s_kr, F_kr, lambda load: -math.expm1(-((load / scale.si) ** k.si)))


DISTRIBUTIONS = {
    "normal": (_normal, Text("normal", "normalny")),
    "log-normal": (_log_normal, Text("log-normal", "logarytmiczno-normalny")),
    "Gumbel": (_gumbel, Text("Gumbel, of least values", "Gumbela (minimów)")),
    "Weibull": (_weibull, Text("Weibull, with two parameters", "Weibulla (dwuparametrowy)")),
}


def bundle(s: Sheet, rib: Rib, m: Step) -> tuple[Step, Step]:
    """The mean strength for one rib of the bundle, and its variation."""
    text = Text("Mean strength of the bundle, for one rib", "Średnia nośność wiązki na jedną fałdę")
    S = s.let("S_mean", rib.s_kr * (1 - rib.F_kr), "kN", symbol="S_bar", text=text, ref=BIEGUS.at(eq="6.9"))
    text = Text("Coefficient of variation of the bundle", "Współczynnik zmienności nośności wiązki")
    return S, s.let("v_S", sqrt((rib.s_kr - S) / (m * S)), "", text=text, ref=BIEGUS.at(eq="6.11"))


def design_value(s: Sheet, name: str, mean: Step, v: Step, t: Step, text: Text) -> Step:
    s = s.citing(BIEGUS.at(eq="6.4"))
    s.require(t * v < 1, en="The scatter leaves a positive value", pl="Rozrzut pozwala uzyskać dodatnią nośność")
    return s.let(name, mean * (1 - t * v), "kN", text=text)


def reliability(s: Sheet, N: Step, v_S: Step, S: Step, v_load: Step, required: Step | None) -> Step:
    """The book prints a minus under the root of (6.5). Variances of independent variables add."""
    s = s.citing(BIEGUS.at(eq="6.5"))
    text = Text("Standard deviation of the safety margin", "Odchylenie standardowe zapasu nośności")
    s_Z = s.let("s_Z", sqrt((v_S * N) ** 2 + (v_load * S) ** 2), "kN", text=text)
    beta = s.let("beta", (N - S) / s_Z, "", en="Reliability index", pl="Wskaźnik niezawodności")
    if required:  # β ≥ β_min, in a form that stays positive where β does not
        text = Text("Reliability, {b} ≥ {least}", "Niezawodność, {b} ≥ {least}")
        s.check("reliability", (S + required * s_Z) / N, text=text.fill(b=beta.symbol, least=required.symbol))
    return beta


def plot(s: Sheet, rib: Rib, S: Step) -> None:
    loads = [rib.mean.si * (1 + 3 * rib.v.si) * i / 200 for i in range(201)]
    parts = {"s": Symbol("s"), "F": Symbol("F")}
    chart = Chart(Axis(parts["s"], "kN"), Axis(Text.of("{s}·[1 − {F}({s})]").fill(**parts), "kN"))
    chart.line((load, load * (1 - rib.failure(load))) for load in loads)
    chart.marks([(rib.s_kr.si, S.si)], S.stated, "ring")
    s.figure(
        chart.drawing(),
        en="Load on the bundle for one rib, against the force {s} in the ribs that still work; "
        "{F}({s}) is the share that has failed",
        pl="Obciążenie wiązki na jedną fałdę w zależności od siły {s} w fałdach jeszcze pracujących; "
        "{F}({s}) – udział fałd zniszczonych",
        parts=parts,
    )
