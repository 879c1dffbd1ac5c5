"""`test_series`: the characteristic value of a resistance from a series of like tests."""

from dataclasses import replace
from typing import Annotated, Any, ClassVar

from calcs.items.data.records import Records, curves, peak, read_records
from calcs.items.data.rows import AsWritten, Field, Row, labels, read_rows, require_one_kind
from calcs.items.fields import Measure, OneOf, OneOrMore, Reader, Words
from calcs.items.model import Faults, Item
from calcs.methods.biegus.basis_function import basis_function
from calcs.record import Column, Given, Part, Sheet, Step, Symbol, Text
from calcs.record.chart import Axis, Chart
from calcs.standards import en1990_annex_d as annex_d
from calcs.standards.basis import Basis
from calcs.standards.documents import EN_1990, EN_1993_1_3
from calcs.standards.en1993_1_3 import testing

_MOST = 100
_STRENGTH, _THICKNESS = Measure("MPa", 100, 1000), Measure("mm", 0.2, 15)
_VALUE_NAMES = ("value", "result", "X_obs", "R_obs", "wynik", "wartość", "nośność")
_MEASURED = {
    "f_yb_obs": (_STRENGTH, Text("Measured yield strength", "Zmierzona granica plastyczności")),
    "t_obs": (_THICKNESS, Text("Measured core thickness", "Zmierzona grubość rdzenia")),
}


class _Results(Reader):
    def schema(self) -> dict[str, Any]:
        return {"type": "array", "items": {"type": "string", "title": "a quantity of any kind"}, "maxItems": _MOST}

    def read(self, raw: object) -> list[Given]:
        if not isinstance(raw, list) or not 1 <= len(raw) <= _MOST:
            raise ValueError(f'expected a list of up to {_MOST} results, as in ["4.88 kN", "4.95 kN"]')
        values: list[Given] = []
        for place, value in enumerate(raw, 1):
            try:
                values.append(AsWritten().read(value))
            except ValueError as error:
                raise ValueError(f'value {place} is "{value}", {error}') from None
        return values


class Series(Item):
    default_title = Text("Evaluation of a test series", "Ocena wyników serii badań")
    alternatives = (("values", "file"),)
    tied: ClassVar = {"column": ("values",)} | dict.fromkeys(("records", "f_yb_obs", "t_obs"), ("values", "file"))
    conditional: ClassVar = {"X_d": "a design value needs the key gamma_M"}

    values: Annotated[list[Given], _Results()] | None = None
    """The results, one for each specimen, with their unit."""
    file: Words | None = None
    """A CSV or XLSX file with the results, in place of values."""
    column: Words | None = None
    """The title of the file's column of results, without its unit; "value" or "wynik" unless given."""
    f_yb: Annotated[Given, _STRENGTH] | None = None
    """The nominal yield strength, to which the results are adjusted."""
    t: Annotated[Given, _THICKNESS] | None = None
    """The nominal core thickness, to which the results are adjusted."""
    f_yb_obs: Annotated[Given | list[Given], OneOrMore(_STRENGTH, _MOST)] | None = None
    """The measured yield strength: one for all the specimens, or one for each."""
    t_obs: Annotated[Given | list[Given], OneOrMore(_THICKNESS, _MOST)] | None = None
    """The measured core thickness: one for all the specimens, or one for each."""
    failure: Annotated[str, OneOf(*testing.FAILURES)] | None = None
    """The mode of failure: "yielding", "deformation", "local-buckling" or "overall-buckling"."""
    gamma_M: Annotated[Given, Measure("", 1, 3)] | None = None
    """The partial factor for the design value."""
    records: Words | None = None
    """A CSV or XLSX file of load–deflection readings, with the columns specimen, load and deflection."""

    def faults(self) -> Faults:
        if self.records is None or (self.values is not None and self.file is not None):
            yield from self.one_of("values", "file")
        if self.file is None:
            yield from self.excludes("without a file", "column")
        if any(getattr(self, key) is not None for key in ("f_yb", "t", *_MEASURED)):
            yield from self.requires("the adjustment of the results", "f_yb", "t")

    def calculate(self, s: Sheet, basis: Basis) -> None:
        s.heading(en="Test results", pl="Wyniki badań")
        records = read_records(s, basis, self, "records", _MOST) if self.records is not None else {}
        rows = self._rows(s, basis, records)
        names = labels(rows)
        n = s.given("n", len(rows), en="Number of tests", pl="Liczba badań")
        if self.failure:
            mode = testing.FAILURES[self.failure][1]
            s.say(en="Mode of failure: {mode}.", pl="Postać zniszczenia: {mode}.", parts={"mode": mode})
        columns, results = self._results(s, rows)
        if len(rows) < testing.FEWEST and not self.failure:
            raise self.refusal(
                "failure", "this key is missing, and fewer than four tests need it (EN 1993-1-3, A.6.3.3)"
            )
        if len(rows) == 1:
            self._table(s, names, columns, None)
            sample, mean = None, s.let("mean", results[0], symbol="X_m", en="The only result", pl="Jedyny wynik")
        else:
            sample = annex_d.sample(s, n, results, "X_m")
            self._table(s, names, columns, sample)
            sample.show(s)
            mean = sample.mean
        s.heading(text=testing.CHARACTERISTIC)
        if sample and len(rows) >= testing.FEWEST:
            X_k = testing.characteristic(s, sample)
        else:
            X_k = testing.characteristic_of_few(s, results, mean, self.failure or "")
        X_d = None
        if self.gamma_M:
            gamma_M = s.given("gamma_M", self.gamma_M, en="Partial factor", pl="Współczynnik częściowy")
            X_d = testing.design_value(s, X_k, gamma_M)
        _plot(s, results, mean, X_k)
        X_k_D = _beside(s, sample) if sample and len(rows) >= annex_d.FEWEST else None
        _conclude(s, X_k, X_d, X_k_D)
        if records:
            _basis_function(s, records, self.records or "")

    def _rows(self, s: Sheet, basis: Basis, records: Records) -> list[Row]:
        if self.values:
            origin = self._locate("values")
            rows = [Row("", {"X_obs": value}, origin) for value in self.values]
        elif self.file is not None:
            fields = {key: Field(measure, required=False) for key, (measure, _) in _MEASURED.items()}
            fields["X_obs"] = Field(AsWritten(), names=(self.column,) if self.column else _VALUE_NAMES)
            rows = read_rows(s, basis, self, "file", fields)
            s.say(en="Results from the file {name}.", pl="Wyniki z pliku {name}.", parts={"name": self.file})
        else:
            rows = [Row(name, {"X_obs": peak(record)}, record[0].origin) for name, record in records.items()]
        if len(rows) > _MOST:
            raise self.refusal("file", f"found {len(rows)} results, expected at most {_MOST}")
        require_one_kind([row.values["X_obs"] for row in rows])
        for key in _MEASURED:
            if (given := getattr(self, key)) is None:
                continue
            each = given if isinstance(given, list) else [given] * len(rows)
            if key in rows[0].values:
                raise self.refusal(key, "the file has this column too; keep one of them")
            if len(each) != len(rows):
                raise self.refusal(key, f"found a list of {len(each)}, expected one value or a list of {len(rows)}")
            rows = [replace(row, values={**row.values, key: one}) for row, one in zip(rows, each, strict=True)]
        return rows

    def _results(self, s: Sheet, rows: list[Row]) -> tuple[list[list[Step]], list[Step]]:
        """The steps of each specimen, and the results to evaluate."""
        unit, text = rows[0].values["X_obs"].unit, Text("Result of the test", "Wynik badania")
        views = [s.unlisted().scope(f"test_{i}") for i in range(1, len(rows) + 1)]
        observed = [
            view.given("X_obs", row.values["X_obs"], unit, symbol=f"X_obs_{i}", text=text)
            for i, (view, row) in enumerate(zip(views, rows, strict=True), 1)
        ]
        if not (self.f_yb or rows[0].values.keys() & _MEASURED.keys()):
            s.not_checked(
                en="Adjustment of the results to the nominal strength and thickness: they hold for the steel as tested",
                pl="Korekta wyników do nominalnej wytrzymałości i grubości: wyniki dotyczą stali użytej w badaniach",
            )
            return [[step] for step in observed], observed
        known = {*rows[0].values, *(("f_yb", "t") if self.f_yb else ())}
        if missing := [key for key in ("f_yb", "t", *_MEASURED) if key not in known]:
            raise self.refusal(missing[0], f"the adjustment of the results needs {' and '.join(missing)}")
        assert self.f_yb and self.t
        f_yb = s.given("f_yb", self.f_yb, en="Nominal yield strength", pl="Nominalna granica plastyczności")
        t = s.given("t", self.t, symbol="t_cor", en="Nominal core thickness", pl="Nominalna grubość rdzenia")
        strengths, thicknesses = (
            [view.given(key, row.values[key], text=text) for view, row in zip(views, rows, strict=True)]
            for key, (_, text) in _MEASURED.items()
        )
        testing.adjustment_limits(s, f_yb, t, strengths, thicknesses)
        steps = [
            [X, f, t_obs, *testing.adjusted(view, i, X, f / f_yb, t_obs / t, self.failure)]
            for i, (view, X, f, t_obs) in enumerate(zip(views, observed, strengths, thicknesses, strict=True), 1)
        ]
        s.say(en="The first result is adjusted as follows.", pl="Korektę pokazano na przykładzie pierwszego wyniku.")
        s.show(*steps[0])
        return steps, [row[-1] for row in steps]

    def _table(self, s: Sheet, names: list[str], steps: list[list[Step]], sample: annex_d.Sample | None) -> None:
        columns = [Column(Symbol(step.id.rpartition(".")[2]), str(step.unit)) for step in steps[0]]
        rows: list[list[Part]] = [[name, *row] for name, row in zip(names, steps, strict=True)]
        annex_d.table(s, [Column(annex_d.SPECIMEN), *columns], rows, sample, Text("Results", "Wyniki"))


def _beside(s: Sheet, sample: annex_d.Sample) -> Step:
    s.heading(en="For comparison: EN 1990 Annex D", pl="Dla porównania: załącznik D do PN-EN 1990")
    fractile, unit = annex_d.fractile(s, sample), str(sample.mean.unit)
    return s.let("X_k_D", fractile, unit, text=testing.CHARACTERISTIC, ref=EN_1990.at("D.7.2"))


def _plot(s: Sheet, results: list[Step], mean: Step, X_k: Step) -> None:
    if len(results) < testing.FEWEST:
        return
    chart = Chart(Axis(Text("Test number", "Numer badania")), Axis(Symbol("X"), str(mean.unit), from_zero=False))
    chart.marks([(i, result.si) for i, result in enumerate(results, 1)], Text("results", "wyniki"))
    chart.line([(0, mean.si), (len(results) + 1, mean.si)], mean.symbol, "dashed")
    chart.line([(0, X_k.si), (len(results) + 1, X_k.si)], X_k.symbol)
    s.figure(
        chart.drawing(),
        en="The results, their mean and the characteristic value",
        pl="Wyniki, ich średnia oraz wartość charakterystyczna",
    )


def _conclude(s: Sheet, X_k: Step, X_d: Step | None, X_k_D: Step | None) -> None:
    s.assume(
        en="The tests measure a resistance, on nominally identical specimens that failed in the same way",
        pl="W badaniach mierzono nośność nominalnie jednakowych próbek o tej samej postaci zniszczenia",
        ref=EN_1993_1_3.at("A.6.3"),
    )
    design = Text(", and the design value is {X}", ", a wartość obliczeniowa {X}")
    beside = Text(
        " For comparison, Annex D of EN 1990, which sets a floor under the coefficient of variation, gives {X}.",
        " Dla porównania: według załącznika D do PN-EN 1990, który ogranicza od dołu współczynnik zmienności, "
        "otrzymano {X}.",
    )
    s.conclude(
        en="By EN 1993-1-3, the characteristic value is {X_k}{design}.{beside}",
        pl="Według PN-EN 1993-1-3 wartość charakterystyczna wynosi {X_k}{design}.{beside}",
        parts={
            "X_k": X_k.stated,
            "design": design.fill(X=X_d.stated) if X_d else "",
            "beside": beside.fill(X=X_k_D.stated) if X_k_D else "",
        },
    )
    s.not_checked(
        en="That the specimens and the test procedure meet the standard",
        pl="Zgodność próbek i przebiegu badań z normą",
    )
    if not X_d:
        s.not_checked(
            en="The design value, as no partial factor was given",
            pl="Wartość obliczeniowa, ponieważ nie podano współczynnika częściowego",
        )


def _basis_function(s: Sheet, records: Records, name: str) -> None:
    s.heading(en="Estimate from the load–deflection records", pl="Oszacowanie z pomiarów obciążenia i ugięcia")
    s.say(en="Readings from the file {name}.", pl="Odczyty z pliku {name}.", parts={"name": name})
    text = Text("Failure load of a record", "Obciążenie graniczne z pomiaru")
    peaks = [s.unlisted().given(f"P_gr_{i}", peak(rows), text=text) for i, rows in enumerate(records.values(), 1)]
    estimates = basis_function(s, curves(records), peaks)
    s.conclude(
        en="For information, the lower estimates of Biegus from the unadjusted records are {N}.",
        pl="Informacyjnie: dolne oszacowania według Biegusa, z pomiarów nieskorygowanych, wynoszą {N}.",
        parts={"N": Text.join("; ", [N.stated for N in estimates])},
    )
