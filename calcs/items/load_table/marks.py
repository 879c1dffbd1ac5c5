"""The short marks by which a table says what governs a cell."""

import itertools
from collections.abc import Iterable

from calcs.items.load_table.grid import Row
from calcs.record import Symbol, Text

_MARKS = {
    "bending": "M",
    "bending_hog": "M_hog",
    "shear": "V",
    "web_crippling_end": "R_end",
    "web_crippling_int": "R_int",
    "moment_and_reaction": "M+R",
    "moment_and_shear": "M+V",
    "pull_through": "F_p",
    "pull_out": "F_o",
    "screw_tension": "F_t",
    "fastener_interaction": "F_tv",
    "construction": "P",
    "longitudinal_shear": "V_l",
    "vertical_shear": "V_v",
    "vertical_shear_hog": "V_v_hog",
    "deflection": "w",
    "end_slip": "s",
    "frequency": "f",
    "crack_width": "w_k",
}
_FORMWORK = Text(
    "the sheet as formwork, which needs more props", "blacha jako deskowanie: potrzeba więcej podpór montażowych"
)
_MORE = Text("the search ended at this load", "na tej wartości zakończono poszukiwanie")


class Marks:
    def __init__(self, rows: list[Row], checks: dict[str, Text]) -> None:
        self._marks: dict[str | None, Text] = {None: Text.of("≥")}
        self._meanings: dict[str | None, Text] = {None: _MORE}
        others = (f"X_{n}" for n in itertools.count(1))
        for name in dict.fromkeys(row.governed_by for row in rows if row.governed_by):
            symbols = _MARKS.get(name.partition(".")[0]) or next(others)
            self._marks[name] = Text.join("+", [Symbol(symbol) for symbol in symbols.split("+")])
            self._meanings[name] = _FORMWORK if name.startswith("construction.") else checks[name].in_lower_case()

    def of(self, row: Row) -> Text:
        return self._marks[row.governed_by]

    def legend(self, rows: Iterable[Row]) -> Text:
        pairs = {self.of(row).plain(): [self.of(row), self._meanings[row.governed_by]] for row in rows}
        legend = Text.join("; ", [Text.join(" – ", pair) for pair in pairs.values()])
        return Text("What governs: {legend}.", "Warunek decydujący: {legend}.", {"legend": legend})
