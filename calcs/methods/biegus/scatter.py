"""3.6.1, 4.5.2, 5.3 and 5.4: the scatter of the section and of the fold stress, from that of independent inputs."""

from collections.abc import Sequence

import numpy as np

from calcs.methods.biegus.limit import Limit
from calcs.methods.biegus.sources import BIEGUS
from calcs.methods.biegus.strut import EXACT, Strut
from calcs.record import Column, Part, Sheet, Step, Symbol, Text, cases, sqrt, total
from calcs.record.replay import Replay

_STEP = 0.25  # of a standard deviation, each way
_METHOD = Text(
    "central difference of the whole calculation; on a peak, the steeper side",
    "różnica centralna całego obliczenia; w ekstremum – po stronie bardziej stromej",
)
_SQUARED = {"mm2/m": "mm4/m2", "cm4/m": "cm8/m2", "cm3/m": "cm6/m2", "mm": "mm2", "MPa": "MPa2", "kN/m": "kN2/m2"}


def scatter(
    s: Sheet, strut: Strut, limit: Limit, i: Step, bow: Step, deviations: Sequence[tuple[Step, Step]], k: Step
) -> None:
    """`deviations` pairs inputs with their standard deviations.

    Derivatives are taken by the independent inputs themselves, which accounts for the covariances of (5.16).
    """
    gross, h, f = strut.rib.gross, strut.rib.profile.size.h, strut.rib.steel.f_yb
    text = Text("From the gross centroid to the top flange", "Odległość osi brutto od pasa górnego")
    h_g = s.let("h_g", h - gross.half.z_G, "mm", text=text, ref=BIEGUS.at(eq="4.12"))
    W_top = s.let("W_sup", gross.I_g / h_g, "cm3/m", en="Section modulus, top", pl="Wskaźnik wytrzymałości, pas górny")
    text = Text("Section modulus, bottom", "Wskaźnik wytrzymałości, pas dolny")
    properties = [gross.A_g, gross.I_g, W_top, s.let("W_inf", gross.I_g / gross.half.z_G, "cm3/m", text=text), i, h_g]

    # Columns 2j and 2j + 1 move input j up and down. The bow keeps its mean, even where it follows from the geometry.
    inputs = [step for step, _ in deviations]
    shifts = np.kron(np.diag([deviation.si for _, deviation in deviations]), [_STEP, -_STEP])
    moved = {step: step.si + row for step, row in zip(inputs, shifts, strict=True)}
    varied = [step for step in inputs if step is not bow]
    y_1 = moved.get(bow, bow.si) * (-1 if limit.y_1.si < 0 else 1)
    values = [np.full(shifts.shape[1], limit.e.si), y_1, *(moved[step] for step in varied)]
    model = Strut(strut.rib, strut.rule, strut.l, varied)
    S, stresses = model.limits(moved.get(f, f.si), *values, precision=EXACT)
    sigma_z = model.evaluate(model.S / model.section.F, S, *stresses, *values)
    results = np.vstack([Replay(inputs, properties)(*moved.values()), sigma_z, S])
    effects = (results[:, ::2] - results[:, 1::2]) / (2 * _STEP)
    # On a peak the two sides cancel, which would hide the scatter of the limit state. The steeper one counts there.
    slopes = (results[-2:] - [[limit.sigma_z.si], [limit.S.si]]) / _STEP
    up, down = slopes[:, ::2], slopes[:, 1::2]
    effects[-2:] = np.where(up * down > 0, np.maximum(np.abs(up), np.abs(down)), effects[-2:])

    summary: list[list[Part]] = []
    shares: list[list[Part]] = []
    for mean, row in zip([*properties, limit.sigma_z, limit.S], effects, strict=True):
        cells, unit = s.scope(mean.id.rpartition(".")[2]).unlisted(), mean.unit.plain.replace("^", "")
        text = Text("Effect of one standard deviation of {x}", "Wpływ jednego odchylenia standardowego {x}")
        parts = [
            cells.solved(f"d_{n}", effect, unit, _METHOD, [mean, *pair], text=text.fill(x=pair[0].symbol))
            for n, (effect, pair) in enumerate(zip(row, deviations, strict=True), 1)
        ]
        ref = BIEGUS.at(eq="4.13" if mean is h_g else "3.5" if mean in properties else "5.16")
        variance = cells.let(
            "variance", total(d**2 for d in parts), _SQUARED[unit], text=_VARIANCE, symbol="D2", ref=ref
        )
        deviation = cells.let("s", sqrt(variance), unit, text=_DEVIATION, ref=BIEGUS.at(eq="5.17"))
        v = cells.let("v", deviation / mean, "%", text=_VARIATION, ref=BIEGUS.at(eq="5.18"))
        cells.aside().require(k * v < 1, en="A positive characteristic value", pl="Dodatnia wartość charakterystyczna")
        X_k = cells.let("X_k", mean * (1 - k * v), unit, text=_CHARACTERISTIC, ref=BIEGUS.at(eq="5.19"))
        summary.append([mean.symbol, mean, variance, deviation, X_k, v])
        text = Text("Share of the variance", "Udział w wariancji")
        portions = (cases((variance > 0, d**2 / variance), otherwise=0) for d in parts)
        steps = [
            cells.let(f"share_{given.id.rpartition('.s_')[2]}", portion, "%", text=text)
            for (_, given), portion in zip(deviations, portions, strict=True)
        ]
        shares.append([mean.symbol, *(step if step.si >= 0.001 else "–" for step in steps)])

    s.say(
        en="The inputs {x} are taken as independent, with the values above as their means. The variance of a quantity "
        "{X} is the sum of (∂{X}/∂{x} · {s_x})² over them. Its root is the standard deviation {s}, the coefficient of "
        "variation is {v} = {s}/{X}, and the characteristic value is {X_k} = {X} · (1 − {k} · {v}). This linear "
        "estimate fails near the peak of the limit load.",
        pl="Dane {x} potraktowano jako niezależne, o wartościach średnich podanych wyżej. Wariancja wielkości {X} jest "
        "sumą składników (∂{X}/∂{x} · {s_x})². Jej pierwiastek to odchylenie standardowe {s}, współczynnik zmienności "
        "wynosi {v} = {s}/{X}, a wartość charakterystyczna {X_k} = {X} · (1 − {k} · {v}). To liniowe oszacowanie "
        "zawodzi w pobliżu maksimum nośności.",
        parts={"k": k.symbol} | {name: Symbol(name) for name in ("x", "X", "s_x", "s", "v", "X_k")},
    )
    titles: list[Part] = [Symbol("X"), Text("Mean", "Średnia"), _VARIANCE, Symbol("s"), Symbol("X_k")]
    columns = [*(Column(title) for title in titles), Column(Symbol("v"), "%")]
    caption = Text("Scatter of the section and of the limit state", "Rozrzut cech przekroju i stanu granicznego")
    s.table(columns, summary, text=caption, ref=BIEGUS.at("3.6.1, 5.3, 5.4"))
    s.table(
        [Column(Symbol("X")), *(Column(step.symbol, "%") for step in inputs)],
        shares,
        en="Share of each input in the variance; a dash stands for less than 0.1%",
        pl="Udział poszczególnych danych w wariancji; kreska oznacza mniej niż 0,1%",
    )


_VARIANCE, _DEVIATION = Text("Variance", "Wariancja"), Text("Standard deviation", "Odchylenie standardowe")
_VARIATION = Text("Coefficient of variation", "Współczynnik zmienności")
_CHARACTERISTIC = Text("Characteristic value", "Wartość charakterystyczna")
