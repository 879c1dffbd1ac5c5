"""Section 3.7: a lower estimate of the failure load, from the scatter of the deflections on the way to it."""

from collections.abc import Sequence

from calcs.mechanics.records import Level, Reading, levels
from calcs.methods.biegus.sources import BIEGUS
from calcs.record import Column, Constant, Part, Sheet, Step, Symbol, Text, Working, total
from calcs.record.chart import Axis, Chart
from calcs.record.drawing import Pen

_PENS: dict[int, Pen] = {1: "axis", 2: "dashed", 3: "dotted"}  # by the tolerance index t
_SYMBOLS = {"r": Symbol("r"), "t": Symbol("t"), "P": Symbol("P_bar_gr"), "s": Symbol("s_y"), "y": Symbol("y_bar")}
_FORMULA = Text.of("{r} · {P} · (1 − {t} · {s}/{y})").fill(**_SYMBOLS)
_SEARCH = Text("greatest value of the function, in steps of 0.05", "największa wartość funkcji, z krokiem 0,05")
_READ = Text("linear interpolation in the records", "interpolacja liniowa wyników pomiarów")


def basis_function(s: Sheet, records: Sequence[Sequence[Reading]], peaks: Sequence[Step]) -> list[Step]:
    """N_1, N_2 and N_3. The records rise to their `peaks`."""
    s, unit, found = s.citing(BIEGUS.at("3.7")), str(peaks[0].unit), levels(records)
    text = Text("Mean failure load of the records", "Średnie obciążenie graniczne z pomiarów")
    P = s.let("P_gr", total(peaks) / len(peaks), unit, symbol="P_bar_gr", text=text)
    s.say(
        en="At equal shares {r} of their own failure loads, the specimens’ deflections have the mean {y} and the "
        "standard deviation {s}. The ratio {s}/{y} is taken as the coefficient of variation of the load, so the basis "
        "function is a lower estimate of the load. The table gives its greatest value {N} for each tolerance "
        "index {t}.",
        pl="Przy jednakowym ułamku {r} własnego obciążenia granicznego ugięcia próbek mają średnią {y} i odchylenie "
        "standardowe {s}. Iloraz {s}/{y} przyjęto jako współczynnik zmienności obciążenia, więc funkcja bazowa "
        "szacuje obciążenie od dołu. W tabeli podano jej największą wartość {N} dla każdego wskaźnika "
        "tolerancji {t}.",
        parts={**_SYMBOLS, "N": Symbol("N_t")},
        ref=BIEGUS.at("3.7", eq="3.15"),
    )
    rows: list[list[Part | Working]] = []
    results = []
    for t in _PENS:
        best, at = max(found, key=lambda level: _share(level, t)), s.unlisted().scope(f"t_{t}")
        r = at.solved("r", best.share, "", _SEARCH, peaks, en="Share of the load", pl="Ułamek obciążenia")
        y = at.solved("y", best.mean, "mm", _READ, [r], symbol="y_bar", en="Mean deflection", pl="Ugięcie średnie")
        s_y = at.solved("s_y", best.deviation, "mm", _READ, [r], en="Deviation of deflection", pl="Odchylenie ugięć")
        text = Text("Greatest value of the basis function", "Największa wartość funkcji bazowej")
        N = s.unlisted().let(f"N_{t}", r * P * (1 - Constant(t) * s_y / y), unit, text=text)
        rows.append([Constant(t), r, y, s_y, Working(N), N])
        results.append(N)
    heads = {"t": "", "r": "", "y_bar": "mm", "s_y": "mm"}
    columns = [Column(Symbol(name), unit) for name, unit in heads.items()]
    columns += [Column(_FORMULA), Column(Symbol("N_t"), unit)]
    s.table(columns, rows, en="Maxima of the basis function", pl="Maksima funkcji bazowej", ref=BIEGUS.at(eq="3.7"))
    s.require(
        results[-1] > 0,
        en="The scatter of the deflections leaves a positive estimate",
        pl="Przy tym rozrzucie ugięć oszacowanie jest dodatnie",
    )
    _plot(s, records, found, P)
    return results


def _share(level: Level, t: int) -> float:
    return level.share * (1 - t * level.deviation / level.mean)


def _plot(s: Sheet, records: Sequence[Sequence[Reading]], found: list[Level], P: Step) -> None:
    chart = Chart(Axis(Symbol("y"), "mm"), Axis(Symbol("P"), str(P.unit)))
    for place, record in enumerate(records):
        chart.line([(abs(y), load) for load, y in record], None if place else Text("specimens", "próbki"), "thin")
    chart.line([(level.mean, level.share * P.si) for level in found], Text("mean", "średnia"), "bold")
    for t, pen in _PENS.items():
        name = Text.join(" = ", [_SYMBOLS["t"], str(t)])
        chart.line([(level.mean, max(_share(level, t), 0) * P.si) for level in found], name, pen)
    s.figure(
        chart.drawing(),
        en="Load against deflection, and the basis functions",
        pl="Zależność obciążenie–ugięcie oraz funkcje bazowe",
    )
