"""EN 1990 Annex D: the statistics of a sample, and its 5 % fractile."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from calcs.record import Column, Expr, Part, Ref, Sheet, Step, Symbol, Text, cases, sqrt, total
from calcs.record.units import Unit
from calcs.standards.documents import EN_1990

FEWEST = 3
_K_N = {3: 3.37, 4: 2.63, 5: 2.33, 6: 2.18, 8: 2.00, 10: 1.92, 20: 1.76, 30: 1.73}  # for an unknown variation
_LEAST_VARIATION = 0.10
SPECIMEN, SUM = Text("Specimen", "Próbka"), Text("Sum", "Suma")


@dataclass(frozen=True)
class Sample:
    """Its steps are unlisted: the squares and the sums are for a table, and `show` gives the rest their lines."""

    n: Step
    squares: list[Step]
    sum: Step
    sum_of_squares: Step
    mean: Step
    s: Step
    V: Step

    def show(self, s: Sheet) -> None:
        s.show(self.mean, self.s, self.V)


def sample(s: Sheet, n: Step, values: Sequence[Step], symbol: str) -> Sample:
    """`symbol` is that of the mean."""
    s, unit = s.unlisted().citing(EN_1990.at("D.7.2")), str(values[0].unit)
    squared = _squared(values[0].unit)
    sum = s.let(
        "sum", total(values), unit, symbol="Σ" + values[0].symbol.base, en="Sum of the values", pl="Suma wartości"
    )
    mean = s.let("mean", sum / n, unit, symbol=symbol, en="Mean", pl="Wartość średnia")
    text = Text("Square of the deviation from the mean", "Kwadrat odchyłki od średniej")
    squares = [
        s.let(f"square_{i}", (value - mean) ** 2, squared, symbol=f"Δ²_{i}", text=text)
        for i, value in enumerate(values, 1)
    ]
    both = s.let("sum_of_squares", total(squares), squared, symbol="ΣΔ²", en="Sum of the squares", pl="Suma kwadratów")
    deviation = s.let("s", sqrt(both / (n - 1)), unit, en="Standard deviation", pl="Odchylenie standardowe")
    V = s.let("V", deviation / mean, "", en="Coefficient of variation", pl="Współczynnik zmienności")
    return Sample(n, squares, sum, both, mean, deviation, V)


def _squared(unit: Unit) -> str:
    return re.sub(r"([A-Za-z]+)(?:\^(\d))?", lambda factor: f"{factor[1]}^{2 * int(factor[2] or 1)}", unit.plain)


def table(s: Sheet, columns: Sequence[Column], rows: Sequence[Sequence[Part]], of: Sample | None, text: Text) -> None:
    """A table whose last column holds the sample. It gains the squares, and a row of sums."""
    if of:
        columns = [*columns, Column(Symbol("Δ²"), str(of.sum_of_squares.unit))]
        rows = [[*row, square] for row, square in zip(rows, of.squares, strict=True)]
        rows.append([SUM, *[""] * (len(columns) - 3), of.sum, of.sum_of_squares])
        legend = Text("Δ is the deviation from the mean", "Δ oznacza odchyłkę od średniej")
        text = Text.join("; ", [text, legend])
    s.table(columns, rows, [len(rows) - 1] if of else [], text=text)


def fractile_factor(s: Sheet, name: str, n: Step, ref: Ref) -> Step:
    """Between two rows of the table, that for fewer tests is taken."""
    row = max(count for count in _K_N if count <= n.value)
    return s.tabulated(
        name,
        _K_N[row],
        en=f"Factor of the 5% fractile, for {row} tests",
        pl=f"Współczynnik kwantyla 5% dla {row} badań",
        ref=ref,
    )


def fractile(s: Sheet, of: Sample) -> Expr:
    """The characteristic value of a normal variable whose variation is not known beforehand."""
    k_n = fractile_factor(s, "k_n", of.n, EN_1990.at(table="D1"))
    V_X = s.let(
        "V_X",
        cases((of.V < _LEAST_VARIATION, _LEAST_VARIATION), otherwise=of.V),
        "",
        en="Coefficient of variation, not less than 0.10 as it is not known beforehand",
        pl="Współczynnik zmienności, nie mniejszy niż 0,10, ponieważ nie jest znany z góry",
        ref=EN_1990.at("D.7.1(5)"),
    )
    return of.mean * (1 - k_n * V_X)
