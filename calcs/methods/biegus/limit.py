"""4.6: the limit load, how it depends on the eccentricity, and on the rule for effective widths."""

from dataclasses import dataclass

import numpy as np

from calcs.methods.biegus.section import SIDES, Section, effective_section
from calcs.methods.biegus.sources import BIEGUS
from calcs.methods.biegus.strut import EXACT, SEARCH, State, Strut, assumed_stresses, second_order
from calcs.methods.biegus.widths import RULES
from calcs.record import Column, Part, Q, Sheet, Step, Symbol, Text
from calcs.record.chart import Axis, Chart

_YIELDS = 0.999  # of the strength; a limit below this is a loss of stability
_MISS = Q(2, "mm")
_FOLD = Text(
    "a plastic fold in the {flange}, which has buckled locally; this failure is sudden",
    "załom plastyczny ({flange}, po wyboczeniu miejscowym); zniszczenie jest nagłe",
)
_SQUASH = Text("yield of the {flange} in compression", "uplastycznienie przy ściskaniu ({flange})")
_TENSION = Text("yield of the {flange} in tension", "uplastycznienie przy rozciąganiu ({flange})")
_BUCKLING = Text("flexural buckling before either flange yields", "wyboczenie giętne przed uplastycznieniem pasów")


@dataclass(frozen=True)
class Limit:
    S: Step
    e: Step
    y_1: Step
    section: Section
    state: State
    sigma_z: Step
    mode: Text


def limit_load(s: Sheet, strut: Strut, e: Step, bow: Step) -> Limit:
    rib, f = strut.rib, strut.rib.steel.f_yb
    loads, stresses = strut.limits(f.si, e.si, [bow.si, -bow.si] if bow.si else [0.0], precision=EXACT)
    worse, inputs, y_1 = int(loads.argmin()), [*strut.inputs, f, e, bow], bow
    if bow.si:
        text = Text("Bow in the direction that gives the lower load", "Wygięcie o zwrocie dającym mniejszą nośność")
        y_1 = s.let("y_1", -bow if worse else bow, "mm", text=text, ref=BIEGUS.at(eq="5.1"))
    text, ref = Text("Limit load", "Nośność graniczna"), BIEGUS.at("4.6.1", figure="4.8")
    S = s.solved("S_gr", loads[worse], "kN/m", SEARCH, inputs, text=text, ref=ref)
    sigma = assumed_stresses(s, stresses[:, worse], Text("with the limit load", "wraz z nośnością graniczną"), [S])
    section = effective_section(s, rib, strut.rule, sigma)
    state = second_order(s, section, rib.steel.E, strut.l, S, e, y_1 if bow.si else None)
    text = Text("Fold stress: the mean stress at the limit load", "Naprężenie załomu: średnie w stanie granicznym")
    sigma_z = s.let("sigma_z", S / section.F, "MPa", text=text, ref=BIEGUS.at("5.2"))

    side = int(np.abs(stresses[:, worse]).argmax())
    if abs(sigma[side].si) < _YIELDS * f.si:
        mode = _BUCKLING
    elif sigma[side].si < 0:
        mode = _TENSION
    else:
        mode = _FOLD if section.b_w[side].si < rib.widths(strut.rule)[side].si else _SQUASH
    mode = mode.fill(flange=SIDES[side][1])
    s.say(en="Mode of failure: {mode}.", pl="Postać zniszczenia: {mode}.", parts={"mode": mode})
    return Limit(S, e, y_1, section, state, sigma_z, mode)


def draw_path(s: Sheet, strut: Strut, limit: Limit) -> None:
    loads = limit.S.si * np.sin(np.linspace(0, np.pi / 2, 41)[1:-1])
    y = strut.deflections(loads, strut.rib.steel.f_yb.si, limit.e.si, limit.y_1.si)
    end = (limit.state.y.si, limit.S.si)
    chart = Chart(Axis(Symbol("y"), "mm"), Axis(Symbol("S"), "kN/m"))
    chart.line([(0, 0), *zip(y, loads, strict=False), end])
    chart.marks([end], limit.S.stated)
    s.figure(
        chart.drawing(), en="Force against the deflection at mid-span", pl="Zależność siła–ugięcie w środku rozpiętości"
    )


def best_eccentricity(s: Sheet, strut: Strut, limit: Limit, bow: Step) -> None:
    f, h, z_G = strut.rib.steel.f_yb, strut.rib.profile.size.h.si, strut.rib.gross.half.z_G.si
    e = np.linspace(-z_G, h - z_G, 21)
    curve: dict[float, float] = {}
    for _ in range(3):
        curve |= dict(zip(e, strut.worse_limits(f.si, e, bow.si), strict=True))
        best, spacing = max(curve, key=curve.__getitem__), e[1] - e[0]
        e = np.linspace(best - spacing, best + spacing, 17)
    beside = strut.worse_limits(f.si, [best - _MISS.si, best + _MISS.si], bow.si).min()

    s, inputs = s.citing(BIEGUS.at("4.6.2")), [*strut.inputs, f, bow]
    method = Text("search between the flanges", "przeszukiwanie między pasami")
    text = Text("Eccentricity that gives the highest load", "Mimośród dający największą nośność")
    e_opt = s.solved("e_opt", best, "mm", method, inputs, text=text)
    text = Text("Highest limit load", "Największa nośność graniczna")
    peak = s.solved("S_gr_max", curve[best], "kN/m", method, inputs, text=text)
    text = Text("Limit load {miss} off the peak", "Nośność przy odchyłce mimośrodu {miss}", {"miss": _MISS})
    missed = s.solved("S_gr_missed", beside, "kN/m", SEARCH, [*inputs, e_opt], text=text, symbol="S_gr_Delta")
    drop = s.let("drop", 1 - missed / peak, "%", en="Loss of load", pl="Spadek nośności", symbol="delta_S", ref=None)
    s.say(
        en="Do not design for the peak: an error of {miss} in the eccentricity costs {drop} of the load, "
        "and real sheets and their connections have such errors.",
        pl="Nie należy projektować na wartość szczytową: odchyłka mimośrodu {miss} zmniejsza nośność o {drop}, "
        "a rzeczywiste blachy i ich połączenia mają takie odchyłki.",
        parts={"miss": _MISS, "drop": drop},
    )
    chart = Chart(Axis(Symbol("e"), "mm"), Axis(Symbol("S_gr"), "kN/m"))
    chart.line(sorted(curve.items()))
    chart.marks([(limit.e.si, limit.S.si)], Text("as given", "zadany mimośród"))
    chart.marks([(best, peak.si)], Text("peak", "maksimum"), "ring")
    s.figure(
        chart.drawing(), en="Limit load against the eccentricity", pl="Nośność graniczna w zależności od mimośrodu"
    )


def compare_rules(s: Sheet, strut: Strut, limit: Limit, bow: Step) -> None:
    rib, steel, t = strut.rib, strut.rib.steel, strut.rib.profile.size.t
    rows: list[list[Part]] = []
    for key, rule in RULES.items():
        cells = s.scope("rules").scope(key.replace(" ", "_")).unlisted()
        widths = [
            cells.let(f"b_w_{side}", rule.formula(b, t, steel.E, steel.f_yb), "mm", text=rule.name, ref=rule.ref)
            for (side, _), b in zip(SIDES, rib.widths(rule), strict=False)
        ]
        S = limit.S
        if rule is strut.rule:
            S = cells.let("S_gr", S, text=rule.name)
        else:
            other = Strut(rib, rule, strut.l)
            load = other.worse_limits(steel.f_yb.si, limit.e.si, bow.si)[0]
            S = cells.solved("S_gr", load, "kN/m", SEARCH, [*other.inputs, steel.f_yb, limit.e, bow], text=rule.name)
        rows.append([rule.name, f"({rule.ref.eq})" if rule.ref.eq else "–", *widths, S])
    columns = [Column(Text("Rule", "Reguła")), Column(Text("Equation", "Wzór"))]
    s.table(
        [*columns, Column(Symbol("b_w_sup"), "mm"), Column(Symbol("b_w_inf"), "mm"), Column(Symbol("S_gr"), "kN/m")],
        rows,
        [list(RULES.values()).index(strut.rule)],
        en="Effective widths of the flanges at {f}, and the limit load, by each rule",
        pl="Szerokości współpracujące pasów przy {f} i nośność graniczna według różnych reguł",
        parts={"f": steel.f_yb.symbol},
        ref=BIEGUS.at("2.8.3"),
    )
    s.say(
        en="The Eurocode reduces the notional widths, and the other rules the flats between the arcs. "
        "Rules that say nothing of the web take it from ECCS 1977.",
        pl="Eurokod redukuje szerokości umowne, a pozostałe reguły – ścianki między łukami. "
        "W regułach, które nie obejmują środnika, zredukowano go według ECCS 1977.",
    )
