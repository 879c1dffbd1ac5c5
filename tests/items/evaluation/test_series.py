"""The test_series item. Expected values are derived here, or come from numpy and Student's distribution."""

import math
import re

import numpy as np
import pytest
from scipy import stats

from calcs import CalcError
from tests.items.members import omissions, run, values
from tests.support.audit import assert_reads_back, assert_recomputes, assert_symbols_differ


@pytest.fixture
def series(tmp_path):
    def note(results=None, unit="kN", **keys):
        listed = results and [f"{value} {unit}" for value in results]
        return run(tmp_path, tests={"type": "test_series", "values": listed} | keys)

    return note


def test_five_results(series):
    note = series([4.88, 4.95, 5.02, 5.15, 5.00], gamma_M=1.25)
    s = math.sqrt((0.12**2 + 0.05**2 + 0.02**2 + 0.15**2) / 4)
    expected = [5, s, s / 5, 5 - 2.33 * s, (5 - 2.33 * s) / 1.25, 0.1, 5 * (1 - 0.233)]
    assert values(note, "tests", "mean", "s", "V", "X_k", "X_d", "V_X", "X_k_D") == pytest.approx(expected)
    assert "Adjustment of the results" in omissions(note)


@pytest.mark.parametrize("n", [4, 5, 6, 7, 8, 10, 15, 20, 30, 100])
def test_the_factor_is_that_of_a_prediction_interval(series, n):
    results = np.random.default_rng(n).normal(50, 9, n).round(1)
    note, exact = series(list(results)), stats.t.ppf(0.95, n - 1) * math.sqrt(1 + 1 / n)
    k = note["tests.k"].value
    assert k == pytest.approx(exact, abs=0.013) if n not in (7, 15, 100) else k > exact
    assert note["tests.X_k"].value == pytest.approx(results.mean() - k * results.std(ddof=1))
    assert note["tests.X_k_D"].value <= note["tests.X_k"].value * (1 + 1e-12)


@pytest.mark.parametrize(("failure", "root"), [(None, 1.21), ("yielding", 1.21), ("local-buckling", 1.1)])
def test_adjustment(series, failure, root):
    measured = {"f_yb_obs": ["363 MPa", "270 MPa", "300 MPa", "363 MPa"], "t_obs": ["1 mm", "1 mm", "0.9 mm", "1.1 mm"]}
    note = series([10] * 4, f_yb="300 MPa", t="1 mm", failure=failure, **measured)
    found = [note[f"tests.test_{i}.X_adj"].value for i in range(1, 5)]
    assert found == pytest.approx([10 / root, 10, 10 / 0.9, 10 / root / 1.21])


@pytest.mark.parametrize(
    ("results", "failure", "X_k"),
    [([10], "yielding", 8.1), ([9, 11], "local-buckling", 8), ([9.5, 10, 10.5], "overall-buckling", 7)],
)
def test_few_results(series, results, failure, X_k):
    note = series(results, failure=failure)
    assert note["tests.X_k"].value == pytest.approx(X_k)
    assert_reads_back(note)


@pytest.mark.parametrize("unit", ["kNm/m", "kN/m2", "cm4/m", "MPa"])
def test_a_result_keeps_its_unit(series, unit):
    note = series([4.88, 4.95, 5.02, 5.15], unit)
    assert note["tests.mean"].unit == note["tests.test_1.X_obs"].unit
    assert note["tests.mean"].value == pytest.approx(5)
    assert_reads_back(note)
    assert_recomputes(note)
    assert_symbols_differ(note)


def write_records(folder, curves):
    rows = [f"{name};{load};{y}" for name, curve in curves.items() for load, y in curve]
    (folder / "records.csv").write_text("\n".join(["specimen;load [kN];deflection [mm]", *rows]), "utf-8")


@pytest.mark.parametrize("sign", [1, -1])
def test_the_basis_function_peaks_where_the_deflections_begin_to_scatter(series, tmp_path, sign):
    # At 0.8 of the failure loads the deflections are 10 ± 0.5 mm; at failure, 20 ± 8 mm. Unloading does not count.
    curves = {
        name: [(0, 0), (0.8 * P, sign * y), (1, sign * 3), (P, sign * last), (P - 1, sign * 99)]
        for name, P, y, last in (("a", 9.5, 9.5, 12), ("b", 10, 10, 20), ("c", 10.5, 10.5, 28))
    }
    write_records(tmp_path, curves)
    note = series(records="records.csv", failure="yielding")
    assert values(note, "tests", "mean", "N_1", "N_2", "N_3") == pytest.approx([10, 7.6, 7.2, 6.8])


@pytest.mark.parametrize(
    ("curves", "message"),
    [
        ({"a": [(0, 0), (5, 1)]}, "expected 2 to 100 specimens"),
        ({"a": [(0, 0), (5, 1)], "b": [(0, 0), (-5, 1)]}, "must be positive"),
        ({"a": [(0, 0), (5, 1)], "b": [(0, 0), (5, -1)]}, "one sign"),
    ],
)
def test_refused_records(series, tmp_path, curves, message):
    write_records(tmp_path, curves)
    with pytest.raises(CalcError, match=message):
        series([5] * 4, records="records.csv")


STEEL = {"f_yb": "320 MPa", "t": "1 mm", "f_yb_obs": "330 MPa", "t_obs": "1 mm"}


@pytest.mark.parametrize(
    ("results", "keys", "message"),
    [
        (None, {}, "give one of values and file"),
        ([5, 5], {}, "fewer than four tests need it"),
        ([4, 5, 6], {"failure": "yielding"}, "within 10 % of the mean"),
        ([1, 1, 1, 9], {}, "leaves a positive fractile"),
        ([5, -5], {}, "value 2"),
        ([5] * 4, STEEL | {"f_yb_obs": "239 MPa"}, "Least measured yield strength"),
        ([5] * 4, STEEL | {"t_obs": "1.13 mm"}, "Greatest measured thickness"),
        ([5] * 4, STEEL | {"t_obs": None}, "needs t_obs"),
        ([5] * 4, STEEL | {"t_obs": ["1 mm"] * 3}, "a list of 4"),
    ],
)
def test_refusals(series, results, keys, message):
    with pytest.raises(CalcError, match=re.escape(message)):
        series(results, **keys)
