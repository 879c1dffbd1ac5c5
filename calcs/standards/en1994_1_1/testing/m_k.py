"""B.3.5: the characteristic line of the m–k method."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.record import Sheet, Step, Symbol, Text, minimum, total
from calcs.record.chart import Axis, Chart
from calcs.standards import en1990_annex_d as annex_d
from calcs.standards.documents import EN_1990
from calcs.standards.documents import EN_1994_1_1 as EN
from calcs.standards.en1994_1_1.testing.specimens import Specimen, columns, groups, rows, show_first, table

_SLOPE = Text("Slope of the characteristic line", "Nachylenie prostej charakterystycznej")
_LINE = Text.of("{y} = {m}·{x} + {k}").fill(**{name: Symbol(name) for name in "ymxk"})
_INTERCEPT = Text("Ordinate of the line at the origin", "Rzędna początkowa prostej")


@dataclass(frozen=True)
class Point:
    x: Step
    y: Step


def has_enough(specimens: Sequence[Specimen]) -> bool:
    """Two groups of three tests, or three groups of two."""
    sizes = [len(group) for group in groups(specimens)]
    return sum(size >= 3 for size in sizes) >= 2 or sum(size >= 2 for size in sizes) >= 3


def evaluate(s: Sheet, specimens: Sequence[Specimen], A_p: Step, e: Step, is_ductile: bool) -> tuple[Step, Step]:
    s = s.citing(EN.at("B.3.5"))
    steps = [_point(one, A_p, e, is_ductile) for one in specimens]
    show_first(s, specimens[0], steps[0])
    table(s, specimens, steps, Text("Points of the m–k diagram", "Punkty wykresu m–k"))
    points = {one: Point(*row[-2:]) for one, row in zip(specimens, steps, strict=True)}
    parted = [[points[one] for one in group] for group in groups(specimens)]
    corners = []
    if len(parted) == 2 and all([_is_compact(s, "A", parted[1]), _is_compact(s, "B", parted[0])]):
        corners = A, B = [_corner(s, "A", parted[1]), _corner(s, "B", parted[0])]
        m = s.let("m", (B.y - A.y) / (B.x - A.x), "MPa", text=_SLOPE)
        k = s.let("k", A.y - m * A.x, "MPa", text=_INTERCEPT)
    else:
        m, k = _by_regression(s, specimens, list(points.values()))
    s.require(
        m > 0,
        en="The resistance falls as the shear span grows",
        pl="Nośność maleje ze wzrostem długości strefy ścinania",
    )
    _plot(s, list(points.values()), corners, m, k)
    return m, k


def _point(one: Specimen, A_p: Step, e: Step, is_ductile: bool) -> list[Step]:
    s, i = one.s.citing(EN.at("B.3.5")), one.number
    if is_ductile:
        V_t = s.let("V_t", 0.5 * one.W_t, "kN", en="Representative shear force", pl="Reprezentatywna siła ścinająca")
    else:
        text = Text("Representative shear force, reduced as brittle", "Siła ścinająca zmniejszona z powodu kruchości")
        V_t = s.let("V_t", 0.8 * (0.5 * one.W_t), "kN", text=text)
    d_p = s.let("d_p", one.h - e, "mm", en="Effective depth", pl="Wysokość użyteczna")
    x = s.let("x", A_p / one.L_s, "", symbol=f"x_{i}", en="Abscissa", pl="Odcięta")
    return [V_t, d_p, x, s.let("y", V_t / (one.b * d_p), "MPa", symbol=f"y_{i}", en="Ordinate", pl="Rzędna")]


def _is_compact(s: Sheet, name: str, group: list[Point]) -> bool:
    ys, parts = [point.y for point in group], {"name": name}
    spans = Text("long", "długie") if name == "A" else Text("short", "krótkie")
    text = Text("Mean of group {name}, the {spans} shear spans", "Średnia w grupie {name} ({spans} strefy ścinania)")
    mean = s.let(f"y_m_{name}", total(ys) / len(ys), "MPa", text=text.fill(name=name, spans=spans))
    low, high = min(ys, key=lambda y: y.si), max(ys, key=lambda y: y.si)
    return s.holds(
        (mean - low if mean.si - low.si > high.si - mean.si else high - mean) <= 0.1 * mean,
        en="Greatest deviation in group {name}, against the limit of the simplified rule",
        pl="Największa odchyłka w grupie {name} wobec granicy stosowania reguły uproszczonej",
        parts=parts,
    )


def _corner(s: Sheet, name: str, group: list[Point]) -> Point:
    text = Text("Characteristic value of group {name}", "Wartość charakterystyczna w grupie {name}", {"name": name})
    y = s.let(f"y_{name}", 0.9 * minimum(*(point.y for point in group)), "MPa", text=text)
    x = min(group, key=lambda point: point.y.si).x
    return Point(s.let(f"x_{name}", x, "", en="Abscissa of the least result", pl="Odcięta najmniejszego wyniku"), y)


def _by_regression(s: Sheet, specimens: Sequence[Specimen], points: list[Point]) -> tuple[Step, Step]:
    s.say(
        en="The simplified rule does not apply. A line is fitted by least squares, and lowered to the 5% fractile of "
        "the ratios δ of the results to that line.",
        pl="Reguła uproszczona nie ma zastosowania. Prostą dopasowano metodą najmniejszych kwadratów i obniżono do "
        "kwantyla 5% ilorazów δ wyników i rzędnych tej prostej.",
    )
    fit = s.scope("fit")
    n = fit.given("n", len(points), en="Number of tests", pl="Liczba badań", ref=None)
    sums = fit.unlisted()
    text = Text("Sum over the tests", "Suma dla wszystkich badań")
    x = sums.let("sum_x", total(p.x for p in points), "", symbol="Σx", text=text)
    y = sums.let("sum_y", total(p.y for p in points), "MPa", symbol="Σy", text=text)
    xx = sums.let("sum_xx", total(p.x**2 for p in points), "", symbol="Σx²", text=text)
    xy = sums.let("sum_xy", total(p.x * p.y for p in points), "MPa", symbol="Σxy", text=text)
    s.say(text=Text.join("; ", [step.stated for step in (x, y, xx, xy)]))
    text = Text("Slope of the fitted line", "Nachylenie prostej regresji")
    slope = fit.let("m", (n * xy - x * y) / (n * xx - x * x), "MPa", symbol="m_r", text=text)
    intercept = fit.let("k", (y - slope * x) / n, "MPa", symbol="k_r", text=_INTERCEPT)
    text = Text("Ratio of the result to the line", "Iloraz wyniku i rzędnej prostej")
    ratios = [
        one.s.let("delta", p.y / (slope * p.x + intercept), "", symbol=f"delta_{one.number}", text=text)
        for one, p in zip(specimens, points, strict=True)
    ]
    s.show(ratios[0])
    sample = annex_d.sample(fit, n, ratios, "delta_m")
    text = Text("Ratios of the results to the line", "Ilorazy wyników i rzędnych prostej")
    annex_d.table(s, columns(ratios[:1]), rows(specimens, [[ratio] for ratio in ratios]), sample, text)
    sample.show(s)
    text = Text("Fractile of the ratios", "Kwantyl ilorazów")
    delta_k = fit.let("delta_k", annex_d.fractile(fit, sample), "", text=text, ref=EN_1990.at("D.7.2"))
    s.require(delta_k > 0, en="The scatter leaves a positive fractile", pl="Przy tym rozrzucie kwantyl jest dodatni")
    return s.let("m", delta_k * slope, "MPa", text=_SLOPE), s.let("k", delta_k * intercept, "MPa", text=_INTERCEPT)


def _plot(s: Sheet, points: list[Point], corners: list[Point], m: Step, k: Step) -> None:
    chart, xs = Chart(Axis(Symbol("x")), Axis(Symbol("y"), "MPa")), [point.x.si for point in points]
    chart.marks([(point.x.si, point.y.si) for point in points], Text("tests", "badania"))
    if corners:
        chart.marks([(point.x.si, point.y.si) for point in corners], "A, B", "ring")
    chart.line([(x, m.si * x + k.si) for x in (min(xs), max(xs))], _LINE)
    chart.line([(x, m.si * x + k.si) for x in (0, min(xs))], pen="dashed")
    s.figure(chart.drawing(), en="The tests and the characteristic line", pl="Wyniki badań i prosta charakterystyczna")
