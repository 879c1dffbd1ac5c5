"""The slab_tests item. Results are generated here from known m, k and τ_u, in N and mm, and must give them back."""

import re

import numpy as np
import pytest

from calcs import CalcError
from calcs.record.entries import Table
from tests.items.members import omissions, run, values
from tests.support.audit import assert_reads_back, assert_recomputes, assert_symbols_differ

B, H, A_P, E, E_P, H_P, M_PA, F_YM, L_0, G = 900, 140, 1.029, 33.3, 39.5, 59, 8300, 380, 100, 0.0028
SLAB = {"type": "slab_tests", "A_p": "1029 mm2/m", "e": "33.3 mm", "b": "900 mm", "h": "140 mm"}
SLAB |= {"f_cm": "30 MPa", "f_ym": "380 MPa"}
DECK = {"h_p": "59 mm", "e_p": "39.5 mm", "M_pa": "8.3 kNm/m", "L_0": "100 mm", "self_weight": "2.8 kN/m2"}


def result(L_s, W_t, slip=0.7, **keys):
    return {"L_s": f"{L_s} mm", "W_t": f"{W_t / 1000:.10f} kN", "W_slip": f"{slip * W_t / 1000:.10f} kN"} | keys


def on_line(L_s, factor=1.0, **keys):
    """With m = 120 MPa and k = 0.1 MPa."""
    return result(L_s, factor * 2 * B * (H - E) * (120 * A_P / L_s + 0.1), **keys)


def failure_load(L_s, tau, f_cm=30):
    N_c, N_p = tau * (L_s + L_0), A_P * F_YM
    z = H - N_c / (0.85 * f_cm) / 2 - E_P + (E_P - E) * N_c / N_p
    moment = N_c * z + min(M_PA, 1.25 * M_PA * (1 - N_c / N_p))
    return 2 * B * (moment + G * (L_s + L_0) ** 2 / 2) / L_s


TWO_GROUPS = [on_line(L_s, factor) for L_s in (1100, 500) for factor in (1.05, 1, 1.1)]


@pytest.fixture
def evaluate(tmp_path):
    return lambda tests, more=None, **keys: run(tmp_path, tests=SLAB | {"tests": tests} | keys, **(more or {}))


def audit(note):
    assert_reads_back(note)
    assert_recomputes(note)
    assert_symbols_differ(note)


def test_two_groups_give_nine_tenths_of_their_least_results(evaluate):
    note = evaluate(TWO_GROUPS)
    assert values(note, "tests", "m", "k", "ductile") == pytest.approx([108, 0.09, 1])
    assert values(note, "tests", "f_ck_min", "f_yp_min") == pytest.approx([24, 304])
    assert "needs the sheet’s plastic moment" in omissions(note)


def test_three_groups_give_the_line_back_and_lower_it_by_the_least_variation(evaluate):
    note = evaluate([on_line(L_s) for L_s in (500, 800, 1100) * 2])
    expected = [120, 0.1, 120 * (1 - 0.218), 0.1 * (1 - 0.218)]
    assert values(note, "tests", "fit.m", "fit.k", "m", "k") == pytest.approx(expected)


def test_a_scattered_group_is_evaluated_by_regression(evaluate):
    spans, factors = np.array([1100, 1110, 1090, 500, 500, 505]), np.array([0.8, 1, 1.2, 0.9, 1, 1.1])
    note = evaluate([on_line(L_s, factor) for L_s, factor in zip(spans, factors, strict=True)])
    x = A_P / spans
    line = np.polyfit(x, y := factors * (120 * x + 0.1), 1)
    ratios = y / np.polyval(line, x)
    assert values(note, "tests", "m", "k") == pytest.approx(line * (ratios.mean() - 2.18 * ratios.std(ddof=1)))
    audit(note)


def test_one_brittle_specimen_makes_the_series_brittle(evaluate):
    tests = [*TWO_GROUPS[:5], on_line(500, 1.1, slip=1 / 1.1)]
    note = evaluate(tests, **DECK)
    assert values(note, "tests", "m", "k", "ductile") == pytest.approx([0.8 * 108, 0.8 * 0.09, 0])
    assert not [id for id in note.steps if "tau" in id]
    audit(note)
    user = {"type": "snow", "s_k": "= tests.tau_u_Rd"}
    with pytest.raises(CalcError, match=re.escape("only for a ductile sheet (EN 1994-1-1, 9.7.3(2))")):
        evaluate(tests, {"user": user}, **DECK)


# Under and over η = 0.2, where the sheet's own moment begins to fall; and with the axis in the sheet.
@pytest.mark.parametrize(("tau", "f_cm", "h"), [(0.04, 30, 140), (0.16, 30, 140), (0.25, 45, 140), (0.2, 10, 100)])
def test_the_shear_strength_comes_back(evaluate, monkeypatch, tau, f_cm, h):
    monkeypatch.setitem(globals(), "H", h)
    loads = {L_s: failure_load(L_s, tau, f_cm) for L_s in (1000, 1100, 1200)}
    tests = [result(L_s, W_t) for L_s, W_t in loads.items()] + [result(500, 70_000)]
    note = evaluate(tests, **DECK, f_cm=f"{f_cm} MPa", h=f"{h} mm")
    assert [note[f"tests.test_{i}.tau_u"].to("MPa") for i in (1, 2, 3)] == pytest.approx([tau] * 3)
    N_cf = min(A_P * F_YM, 0.85 * f_cm * (h - H_P))
    assert note["tests.test_1.eta_test"].value == pytest.approx(tau * 1100 / N_cf)
    assert note["tests.tau_u_Rd"].to("MPa") == pytest.approx(tau * (1 - 3.37 * 0.1) / 1.25)
    net = np.array([tau - 0.5 * W_t / 2 / B / (L_s + L_0) for L_s, W_t in loads.items()])
    variation = max(net.std(ddof=1) / net.mean(), 0.1)
    assert note["tests.tau_u_Rd_friction"].to("MPa") == pytest.approx(net.mean() * (1 - 3.37 * variation) / 1.25)
    assert "tests.m" not in note.steps
    assert "The factors m and k" in omissions(note)


def test_a_second_group_of_short_spans_does_not_raise_the_strength(evaluate):
    strengths = [(450, 0.3), *[(500, 0.25)] * 20, *[(1100, 0.16)] * 3]
    note = evaluate([result(L_s, failure_load(L_s, tau)) for L_s, tau in strengths], **DECK)
    assert note["tests.tau_u_Rk"].to("MPa") == pytest.approx(0.16 * (1 - 3.37 * 0.1))


# With its plastic axis so high, the parabola for a reduced M_pa may never come down to the moment of a test.
@pytest.mark.parametrize("tau", [0.01, 0.07, 0.3])
def test_the_shear_strength_of_a_deep_sheet_comes_back(evaluate, monkeypatch, tau):
    for name, value in {"H": 240, "E": 130, "E_P": 195, "M_PA": 31_000}.items():
        monkeypatch.setitem(globals(), name, value)
    deck = DECK | {"h": "240 mm", "h_p": "200 mm", "e": "130 mm", "e_p": "195 mm", "M_pa": "31 kNm/m"}
    note = evaluate([result(1000, failure_load(1000, tau))] * 3 + [result(720, 110_000)], **deck)
    assert note["tests.test_1.tau_u"].to("MPa") == pytest.approx(tau)
    audit(note)


def test_where_friction_explains_everything_no_strength_is_left(evaluate):
    note = evaluate([result(1100, failure_load(1100, 0.003))] * 3 + [result(500, 40_000)], **DECK)
    assert "tests.tau_u_Rd" in note.steps
    assert "tests.tau_u_Rd_friction" not in note.steps
    audit(note)


def test_the_strength_needs_slabs_of_one_depth(evaluate):
    note = evaluate([result(1100, 43_000)] * 3 + [result(600, 70_000, h="180 mm")], **DECK)
    assert "tests.tau_u_Rd" not in note.steps
    assert "of one depth" in omissions(note)


@pytest.mark.parametrize(
    ("tests", "keys", "message"),
    [
        (None, {}, "give one of tests and file"),
        (TWO_GROUPS, {"h": None}, "tests.h: this key is missing"),
        (TWO_GROUPS, DECK | {"L_0": None}, "tests.L_0: this key is missing"),
        (TWO_GROUPS, DECK | {"e_p": None}, "the shear strength needs it"),
        (TWO_GROUPS, DECK | {"e": "60 mm"}, "cannot be above h_p"),
        (TWO_GROUPS, {"h": "170 mm"}, "Least shear span, specimen 4 (EN 1994-1-1, B.3.2)"),
        (TWO_GROUPS, {"b": "500 mm"}, "Least width"),
        ([on_line(500, slip=1.01)], {}, "tests[1]: W_slip cannot exceed"),
        ([result(1100, 50_000)] * 3 + [result(500, 40_000)] * 3, {}, "falls as the shear span grows"),
        ([result(1100, 90_000)] * 3 + [result(500, 150_000)], DECK, "not in bending"),
        ([result(1100, 12_000)] * 3 + [result(500, 30_000)], DECK, "more than the sheet alone"),
    ],
)
def test_refusals(evaluate, tests, keys, message):
    with pytest.raises(CalcError, match=re.escape(message)):
        evaluate(tests, **keys)


def test_tables_give_the_numbers_by_which_formulas_name_the_specimens(evaluate):
    note = evaluate([test | {"specimen": name} for test, name in zip(TWO_GROUPS, "PQRSTU", strict=True)], **DECK)
    tables = [entry for entry in note.sheets[0].entries if isinstance(entry, Table)]
    assert {table.rows[1][0] for table in tables} == {"2 (Q)"}
    assert len({table.caption.plain() for table in tables}) == len(tables)
