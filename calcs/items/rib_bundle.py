"""`rib_bundle`: the random strength of a compressed sheet, as a bundle of brittle ribs."""

from typing import Annotated

from pydantic import Field

from calcs.items.fields import Measure, OneOf
from calcs.items.model import Faults, Item
from calcs.methods.biegus import bundle
from calcs.methods.biegus.sources import BIEGUS
from calcs.record import Given, Q, Sheet, Step, Text
from calcs.standards.basis import Basis

_INDEX = Measure("", 0.5, 6)


class RibBundle(Item):
    default_title = Text("Reliability of a sheet as a bundle of ribs", "Niezawodność blachy jako wiązki fałd")

    mean: Annotated[Given, Measure("kN", 0.01, 10_000)]
    """The mean strength of one rib; with sections, that of one section."""
    v: Annotated[Given, Measure("", 0.005, 0.3)]
    """The coefficient of variation of that strength."""
    distribution: Annotated[str, OneOf(*bundle.DISTRIBUTIONS)]
    """Its distribution: "normal", "log-normal", "Gumbel" or "Weibull"."""
    ribs: Annotated[int, Field(ge=2, le=1000)]
    """The number of ribs that share the load."""
    sections: Annotated[int, Field(ge=1, le=1000)] = 1
    """The number of independent sections along a rib, of which the weakest decides; 1 unless given."""
    t: Annotated[Given, _INDEX] | None = None
    """The tolerance index: how many standard deviations the design value lies under the mean; 3 unless given."""
    load: Annotated[Given, Measure("kN", 0.01, 1e6)] | None = None
    """The mean force on all the ribs together, without any factor."""
    v_load: Annotated[Given, Measure("", 0, 1)] | None = None
    """The coefficient of variation of that force."""
    beta_min: Annotated[Given, _INDEX] | None = None
    """The reliability index that is required."""

    def faults(self) -> Faults:
        if self.load is None:
            yield from self.excludes("without a load", "v_load", "beta_min")
        else:
            yield from self.requires("a load", "v_load")

    def calculate(self, s: Sheet, basis: Basis) -> None:
        s.heading(en="Data", pl="Dane")
        sections = self._sections(s)
        m = s.given("m", self.ribs, en="Number of ribs", pl="Liczba fałd")
        t = s.given_or("t", self.t, Q(3), en="Tolerance index", pl="Wskaźnik tolerancji", ref=BIEGUS.at("3.7"))
        s.heading(en="Strength of the bundle", pl="Nośność wiązki")
        rib = bundle.DISTRIBUTIONS[self.distribution][0](s, sections)
        S, v_S = bundle.bundle(s, rib, m)
        bundle.plot(s, rib, S)
        s.heading(en="Design values", pl="Wartości obliczeniowe")
        text = Text(
            "Design strength of a rib on its own, for comparison",
            "Nośność obliczeniowa pojedynczej fałdy, dla porównania",
        )
        bundle.design_value(s, "N_0", rib.mean, rib.v, t, text)
        text = Text("Design strength of the bundle, for one rib", "Nośność obliczeniowa wiązki na jedną fałdę")
        S_0 = bundle.design_value(s, "S_0", S, v_S, t, text)
        text = Text("Design strength of all the ribs", "Nośność obliczeniowa wszystkich fałd")
        s.conclude(
            en="For {t}, the design strength of the sheet is {whole}, or {S_0} for one rib.",
            pl="Dla {t} nośność obliczeniowa blachy wynosi {whole}, czyli {S_0} na jedną fałdę.",
            parts={"t": t.stated, "whole": s.let("R_0", m * S_0, "kN", text=text).stated, "S_0": S_0.stated},
        )
        self._reliability(s, m, S, v_S)
        s.assume(
            en="The ribs are brittle and independent in strength, and those that still work share the load equally",
            pl="Fałdy są kruche, ich nośności są niezależne, a fałdy jeszcze pracujące przenoszą równe obciążenia",
            ref=BIEGUS.at("6"),
        )
        s.not_checked(
            en="Resistance by the Eurocodes, and the uncertainty of the model and of the given statistics",
            pl="Nośność według Eurokodów oraz niepewność modelu i podanych parametrów statystycznych",
        )
        s.not_checked(
            en="The error of the bundle formulas, which take the number of ribs as large and the result as normal",
            pl="Błąd wzorów dla wiązki, które zakładają dużą liczbę fałd i rozkład normalny nośności wiązki",
        )

    def _sections(self, s: Sheet) -> bundle.Sections:
        is_chain = self.sections > 1
        parts = {"part": Text("a section", "przekroju") if is_chain else Text("a rib", "fałdy")}
        s.say(
            en="Distribution of the strength of {part}: {name}.",
            pl="Rozkład nośności {part}: {name}.",
            parts=parts | {"name": bundle.DISTRIBUTIONS[self.distribution][1]},
        )
        text = Text("Mean strength of {part}", "Średnia nośność {part}", parts)
        mean = s.given("mean", self.mean, symbol="N_bar_i" if is_chain else "N_bar", text=text)
        v = s.given("v", self.v, en="Coefficient of variation", pl="Współczynnik zmienności")
        text = Text("Number of sections in a rib", "Liczba przekrojów w fałdzie")
        return bundle.Sections(mean, v, s.given("n", self.sections, text=text) if is_chain else None)

    def _reliability(self, s: Sheet, m: Step, S: Step, v_S: Step) -> None:
        if not self.beta_min:
            s.not_checked(
                en="Reliability against a required index, as none was given",
                pl="Warunek niezawodności, ponieważ nie podano wymaganego wskaźnika",
            )
        if not (self.load and self.v_load):
            return
        s.heading(en="Reliability", pl="Niezawodność")
        load = s.given("load", self.load, symbol="E_bar", en="Mean force on the sheet", pl="Średnia siła w blasze")
        text = Text("Coefficient of variation of the force", "Współczynnik zmienności siły")
        v = s.given("v_load", self.v_load, symbol="v_E", text=text)
        text = Text("Required reliability index", "Wymagany wskaźnik niezawodności")
        required = s.given("beta_min", self.beta_min, text=text) if self.beta_min else None
        text = Text("Mean strength of all the ribs", "Średnia nośność wszystkich fałd")
        beta = bundle.reliability(s, s.let("R_mean", m * S, "kN", symbol="R_bar", text=text), v_S, load, v, required)
        s.conclude(
            en="The reliability index is {b}.", pl="Wskaźnik niezawodności wynosi {b}.", parts={"b": beta.stated}
        )
