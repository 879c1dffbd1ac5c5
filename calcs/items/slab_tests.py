"""`slab_tests`: m, k and the longitudinal shear strength of a sheet, from tests on composite slabs."""

from typing import Annotated, ClassVar

from pydantic import Field as Bounds

from calcs.items.data.rows import Row, read_rows
from calcs.items.data.slabs import COLUMNS, Measurements, SlabTest, record_specimens
from calcs.items.fields import Measure, Words
from calcs.items.model import Faults, Item
from calcs.record import CalcError, Fault, Given, Sheet, Step, Text
from calcs.record.evaluation import compare
from calcs.standards.basis import Basis
from calcs.standards.documents import EN_1994_1_1 as EN
from calcs.standards.en1994_1_1.testing import m_k, partial, specimens
from calcs.standards.en1994_1_1.testing.specimens import Specimen

_MOST = 50
_FOR_TAU = ("L_0", "self_weight")
_NO_M_K = "m and k need two groups of three tests, or three groups of two (EN 1994-1-1, B.3.2)"
_NO_TAU = (
    "the partial connection method is only for a ductile sheet (EN 1994-1-1, 9.7.3(2)), and its strength needs M_pa, "
    "three long tests and a short one of one depth (B.3.2), and a positive fractile"
)


class SlabTests(Measurements, Item):
    default_title = Text("Evaluation of tests on composite slabs", "Ocena wyników badań płyt zespolonych")
    alternatives = (("tests", "file"),)
    conditional: ClassVar = {"m": _NO_M_K, "k": _NO_M_K} | {
        f"tau_u_{kind}{friction}": _NO_TAU for kind in ("Rk", "Rd") for friction in ("", "_friction")
    }

    tests: Annotated[list[SlabTest], Bounds(min_length=1, max_length=_MOST)] | None = None
    """The tests, a table for each. What they have in common may be given once, for the item."""
    file: Words | None = None
    """A CSV or XLSX file with the tests, in place of tests."""
    A_p: Annotated[Given, Measure("mm2/m", 400, 5000)]
    """The nominal area of the sheet, for a metre of width."""
    e: Annotated[Given, Measure("mm", 3, 200)]
    """The height of the sheet's centroid above its underside."""
    h_p: Annotated[Given, Measure("mm", 15, 250)] | None = None
    """The depth of the sheet."""
    e_p: Annotated[Given, Measure("mm", 0, 250)] | None = None
    """The height of the sheet's plastic neutral axis above its underside."""
    M_pa: Annotated[Given, Measure("kNm/m", 0.5, 150)] | None = None
    """The plastic moment of the sheet at its measured yield strength, with no partial factor."""

    def faults(self) -> Faults:
        yield from self.one_of("tests", "file")
        if any(given is not None for given in (self.h_p, self.e_p, self.M_pa)):
            yield from self.requires("the shear strength", "h_p", "e_p", "M_pa")
        for key, given in (("e", self.e), ("e_p", self.e_p)):
            if given and self.h_p and compare(given.si, ">", self.h_p.si):
                yield key, "this axis lies within the sheet, so it cannot be above h_p"

    def calculate(self, s: Sheet, basis: Basis) -> None:
        s.heading(en="Sheet and specimens", pl="Blacha i próbki")
        text = Text("Nominal area of the sheet", "Nominalne pole przekroju blachy")
        A_p = s.given("A_p", self.A_p, text=text)
        e = s.given("e", self.e, en="Height of the sheet’s centroid", pl="Rzędna środka ciężkości blachy")
        deck = self._deck(s, A_p, e)
        tested = self._specimens(s, self._rows(s, basis))
        specimens.limits(s, tested)
        s.heading(en="Ductility", pl="Ciągliwość")
        is_ductile = bool(specimens.ductility(s, tested).si)
        if is_ductile:
            s.conclude(en="The behaviour is ductile.", pl="Zachowanie płyt jest ciągliwe.")
        else:
            s.conclude(
                en="The behaviour is brittle, so the partial connection method cannot be used.",
                pl="Zachowanie płyt jest kruche, więc nie można stosować metody częściowego zespolenia.",
            )
        _m_and_k(s, tested, A_p, e, is_ductile)
        if is_ductile:
            _strengths(s, basis, tested, deck)
        specimens.application(s, tested)

    def _deck(self, s: Sheet, A_p: Step, e: Step) -> partial.Deck | None:
        if not (self.h_p and self.e_p and self.M_pa):
            return None
        e_p = s.given("e_p", self.e_p, en="Height of the sheet’s plastic axis", pl="Rzędna osi plastycznej blachy")
        h_p = s.given("h_p", self.h_p, en="Depth of the sheet", pl="Wysokość blachy")
        text = Text(
            "Plastic moment of the sheet, at the measured strength",
            "Moment plastyczny blachy przy zmierzonej granicy plastyczności",
        )
        return partial.Deck(A_p, e, e_p, h_p, s.given("M_pa", self.M_pa, text=text))

    def _rows(self, s: Sheet, basis: Basis) -> list[Row]:
        if self.tests:
            return [
                Row(test.specimen or "", {k: v for k, v in test if isinstance(v, Given)}, self._locate(("tests", i)))
                for i, test in enumerate(self.tests)
            ]
        rows = read_rows(s, basis, self, "file", COLUMNS)
        if len(rows) > _MOST:
            raise self.refusal("file", f"found {len(rows)} tests, expected at most {_MOST}")
        return rows

    def _specimens(self, s: Sheet, rows: list[Row]) -> list[Specimen]:
        keys = [key for key in COLUMNS if self.M_pa or key not in _FOR_TAU]
        tested = record_specimens(s, self, rows, keys, self.file)
        if faults := [
            Fault(cause, row.origin) for one, row in zip(tested, rows, strict=True) if (cause := self._clash(one))
        ]:
            raise CalcError(*faults)
        return tested

    def _clash(self, one: Specimen) -> str:
        if compare(one.W_slip.si, ">", one.W_t.si):
            return "W_slip cannot exceed the failure load W_t"
        if compare(one.h.si, "<=", (self.h_p or self.e).si):
            return f"the depth h of the slab must exceed {'h_p' if self.h_p else 'e'} of the sheet"
        return ""


def _m_and_k(s: Sheet, tested: list[Specimen], A_p: Step, e: Step, is_ductile: bool) -> None:
    if not m_k.has_enough(tested):
        s.not_checked(
            en="The factors m and k, which need two groups of three tests or three groups of two",
            pl="Współczynniki m i k, które wymagają dwóch grup po trzy badania albo trzech grup po dwa",
        )
        return
    s.heading(en="The m–k method", pl="Metoda m–k")
    m, k = m_k.evaluate(s, tested, A_p, e, is_ductile)
    spans = sorted((one.L_s for one in tested), key=lambda span: span.si)
    s.conclude(
        en="For the m–k method, {m} and {k}, from shear spans of {low} to {high}.",
        pl="Do metody m–k wyznaczono {m} oraz {k} przy długościach strefy ścinania od {low} do {high}.",
        parts={"m": m.stated, "k": k.stated, "low": spans[0], "high": spans[-1]},
    )


def _strengths(s: Sheet, basis: Basis, tested: list[Specimen], deck: partial.Deck | None) -> None:
    long = partial.long_specimens(tested)
    if not (deck and long):
        few = Text(
            "three long specimens and a short one, of one depth",
            "trzech próbek długich i jednej krótkiej o tej samej grubości",
        )
        s.not_checked(
            en="The strength for the partial connection method, which needs {what}",
            pl="Wytrzymałość do metody częściowego zespolenia, która wymaga {what}",
            parts={"what": few if deck else Text("the sheet’s plastic moment", "podania momentu plastycznego blachy")},
        )
        return
    s.heading(en="Degree of shear connection", pl="Stopień zespolenia")
    s.say(
        en="Specimens in the shorter half of the range of shear spans serve here only to show ductility.",
        pl="Próbki z dolnej połowy zakresu długości strefy ścinania służą tu tylko do oceny ciągliwości.",
        ref=EN.at("B.3.2"),
    )
    tests = partial.degrees(s, long, deck)
    s.heading(en="Longitudinal shear strength", pl="Wytrzymałość na ścinanie podłużne")
    gamma_Vs = basis.factor(s, "gamma_Vs")
    use = Text("where the design ignores friction at the support", "gdy w obliczeniach pomija się tarcie na podporze")
    _conclude(s, partial.strength(s, tests, gamma_Vs, None), use)
    s.heading(en="The strength net of friction at the support", pl="Wytrzymałość po odjęciu tarcia na podporze")
    mu = s.tabulated("mu", 0.5, en="Coefficient of friction", pl="Współczynnik tarcia", ref=EN.at("B.3.6"))
    use = Text("where the design adds friction at the support", "gdy w obliczeniach dolicza się tarcie na podporze")
    _conclude(s, partial.strength(s, tests, gamma_Vs, mu), use)


def _conclude(s: Sheet, tau: Step | None, use: Text) -> None:
    s.conclude(
        en="For the partial connection method, {use}, {result}.",
        pl="Do metody częściowego zespolenia, {use}, {result}.",
        parts={
            "use": use,
            "result": Text("{tau}", "wyznaczono {tau}", {"tau": tau.stated})
            if tau
            else Text("the tests give no positive strength", "badania nie dają dodatniej wytrzymałości"),
        },
    )
