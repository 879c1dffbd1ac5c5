"""What a calculation takes from its project: the annex, any overridden factors, and the other items' results."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from calcs.record import CalcError, Fault, Given, Q, Sheet, Step, Symbol, Text
from calcs.record.errors import Origin
from calcs.standards.annexes import ANNEXES, Annex
from calcs.standards.documents import EN_1990, EN_1992_1_1, EN_1993_1_3, EN_1994_1_1

_ACTIONS, _STEEL = EN_1990.at(table="A1.2(B)"), EN_1993_1_3.at("2(3)")
_CONCRETE, _CONNECTION = EN_1992_1_1.at("2.4.2.4"), EN_1994_1_1.at("2.4.1.2")
FACTORS = {
    "gamma_G": (_ACTIONS, "Partial factor, permanent actions", "Współczynnik częściowy, oddziaływania stałe"),
    "gamma_G_inf": (
        _ACTIONS,
        "Partial factor, favourable permanent actions",
        "Współczynnik częściowy, korzystne oddziaływania stałe",
    ),
    "gamma_Q": (_ACTIONS, "Partial factor, variable actions", "Współczynnik częściowy, oddziaływania zmienne"),
    "xi": (_ACTIONS, "Reduction factor for permanent actions", "Współczynnik redukcyjny oddziaływań stałych"),
    "gamma_M0": (_STEEL, "Partial factor, cross-section", "Współczynnik częściowy, nośność przekroju"),
    "gamma_M1": (_STEEL, "Partial factor, buckling", "Współczynnik częściowy, stateczność"),
    "gamma_M2": (_STEEL, "Partial factor, fastenings", "Współczynnik częściowy, połączenia"),
    "gamma_C": (_CONCRETE, "Partial factor, concrete", "Współczynnik częściowy, beton"),
    "gamma_S": (_CONCRETE, "Partial factor, reinforcement", "Współczynnik częściowy, zbrojenie"),
    "gamma_V": (_CONNECTION, "Partial factor, studs", "Współczynnik częściowy, sworznie"),
    "gamma_Vs": (_CONNECTION, "Partial factor, longitudinal shear", "Współczynnik częściowy, ścinanie podłużne"),
}


@dataclass(frozen=True)
class Basis:
    annex_code: str | None
    overrides: Mapping[str, Given] = field(default_factory=dict)
    consequence_class: str | None = None
    combination: str | None = None
    results: Mapping[str, Sheet] = field(default_factory=dict)
    annex_origin: Origin | None = None
    read_file: Callable[[str], bytes] | None = None  # by its name in the project; a CalcError says why it cannot be had
    items: Mapping[str, object] = field(default_factory=dict)  # the keys of each, for a table that varies them

    def annex(self, s: Sheet) -> Annex:
        """The annex, which the note then names. It has no default."""
        if self.annex_code is None:
            message = f"this key is missing, and the calculation depends on it: give one of {', '.join(ANNEXES)}"
            raise CalcError(Fault(f'{message}, as in annex = "EN" for the recommended values', self.annex_origin))
        annex = ANNEXES[self.annex_code]
        s.assume(en="National parameters: {name}", pl="Parametry krajowe: {name}", parts={"name": annex.name}, ref=None)
        return annex

    def factor(self, s: Sheet, name: str) -> Step:
        """A partial factor, recorded on its first use."""
        s = s.whole
        if known := s.steps.get(f"{s.name}.{name}"):
            return known
        ref, en, pl = FACTORS[name]
        annex = self.annex(s)
        standard, ref = Q(annex.factors[name]), annex.sources.get(name, ref)
        if name not in self.overrides:
            return s.tabulated(name, standard, en=en, pl=pl, ref=ref)
        text = Text(f"{en} (overridden)", f"{pl} (wartość zmieniona)")
        step = s.given(name, self.overrides[name], text=text, ref=None)
        s.assume(
            en="The designer has overridden {symbol}: {value} in place of {standard}",
            pl="Projektant zmienił wartość {symbol}: {value} zamiast {standard}",
            parts={"symbol": Symbol(name), "value": step, "standard": standard},
            ref=ref,
        )
        return step
