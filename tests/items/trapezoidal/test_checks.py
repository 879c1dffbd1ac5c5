"""The checks under load. Expected values are derived here, or found by trying every pattern."""

import math
import random
from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from tests.items.members import load, omissions
from tests.items.trapezoidal.sheets import BOX, SCREWS, SNOW, T73, E, Shape, audit, checks, value
from tests.items.trapezoidal.strip_model import StripModel

ONE_FOLD = Shape(100, 250, 100, 60, 4, folds=((30, 5, 10),))  # its flats run 35 in 95


def crippling(alpha, l_a, t=0.71, r=7, p=187.5, phi=81.2147):
    """(6.18) in kN/m, for T55 unless told otherwise."""
    web = alpha * t**2 * math.sqrt(320 * E) * (1 - 0.1 * math.sqrt(r / t)) * (0.5 + math.sqrt(0.02 * l_a / t))
    return 2 / p * web * (2.4 + (phi / 90) ** 2)


def declared(**values):
    units = {"M": "kNm/m", "V": "kN/m", "R": "kN/m", "I": "cm4/m"}
    return {"source": "Maker"} | {name: f"{number} {units[name[0]]}" for name, number in values.items()}


@pytest.mark.parametrize("t", [1.2, 0.7, 0.5])
def test_shear_of_a_plain_web(sheet, t):
    """λ_w is 0.65, 1.12 and 1.57: one in each row of Table 6.1."""
    s_w = 60 - (2 - math.sqrt(2)) * (3 + t / 2)
    slenderness = 0.346 * s_w / t * math.sqrt(320 / E)
    exact = {1.2: 0.58, 0.7: 0.48 / slenderness, 0.5: 0.67 / slenderness**2}[t] * 320
    note = sheet(BOX, t, factors={"gamma_M0": 1.1})
    assert value(note, "V_b_Rd") == pytest.approx(2 * 60 * t * exact / 200 / 1.1)


def test_shear_of_a_web_with_a_fold(sheet):
    t, slant = 0.7, math.hypot(35, 95)
    g = 4.35 * (math.tan(math.atan2(95, 35) / 2) - math.sin(math.atan2(95, 35) / 2))
    fold, step = math.hypot(5, 10), (10 * 95 - 5 * 35) / slant
    I_s = t * (2 * 0.76 * t * math.sqrt(E / 320) * (step / 2) ** 2 + fold * step**2 / 12)
    s_d = slant + fold - 2 * g
    k_tau = 5.34 + 2.1 / t * (I_s / s_d) ** (1 / 3)
    slenderness = 0.346 * s_d / t * math.sqrt(5.34 * 320 / (k_tau * E))
    assert slenderness > max(1.4, 0.346 * (slant * 65 / 95 - g) / t * math.sqrt(320 / E))
    expected = 2 / 250 * 100 * slant / 95 * t * 0.67 * 320 / slenderness**2
    assert value(sheet(ONE_FOLD, t), "V_b_Rd") == pytest.approx(expected)


def test_the_longest_flat_bounds_the_slenderness_in_shear(sheet):
    shape = replace(ONE_FOLD, folds=((8, 5, 10),))
    model = StripModel(shape, 0.7)
    longest = 87 / math.sin(model.phi) - model.g
    assert value(sheet(shape, 0.7), "web.lambda_w") == pytest.approx(0.346 * longest / 0.7 * math.sqrt(320 / E))


@pytest.mark.parametrize(("width", "l_a"), [(60, 60), (300, 200)])
def test_crippling_of_a_plain_web(sheet, width, l_a):
    note = sheet(support_width=f"{width} mm", factors={"gamma_M1": 1.1})
    assert value(note, "R_w_Rd_end") == pytest.approx(crippling(0.075, 10) / 1.1, rel=1e-5)
    assert value(note, "R_w_Rd_int") == pytest.approx(crippling(0.15, l_a) / 1.1, rel=1e-5)


def test_crippling_of_a_web_with_a_fold(sheet):
    """The web's line runs 45 in 100. The reaction loads the bottom flange, and a local load the top one."""
    t, model = 0.8, StripModel(ONE_FOLD, 0.8)
    x = 30 * 35 / 95
    e_min, e_max = sorted(abs(100 * x - 45 * y) / math.hypot(45, 100) for x, y in ((x, 30), (x + 10, 35)))
    plain = {"t": t, "r": 4, "p": 250, "phi": math.degrees(math.atan2(100, 45))}
    note = sheet(ONE_FOLD, t, spans=[3], loads=[load("design", 1, at="1.5 m")])
    for name, alpha, flange, rise in (("R_w_Rd_end", 0.075, 60, 65), ("R_w_Rd_load2", 0.15, 100, 30)):
        cap = 0.95 + 35000 * t**2 * e_min / ((flange - 2 * model.g) ** 2 * (rise / math.sin(model.phi) - model.g))
        kappa = min(1.45 - 0.05 * e_max / t, cap)
        assert value(note, name) == pytest.approx(kappa * crippling(alpha, 10, **plain))


def test_a_slight_fold_earns_nothing(sheet):
    assert value(sheet(T73, 1.2), "bottom.kappa_a_s") == 1


def support_states(spans, overhang, dead, live):
    """Reaction, both shears and the hogging moment at each support, for every pattern and both factors on G."""
    n = len(spans)
    for factor, pattern in product((1, 1.35), product((0, 1), repeat=n + 1)):
        *q, tip = (factor * dead + 1.5 * live * on for on in pattern)
        matrix, right = np.eye(n + 1), np.zeros(n + 1)
        right[n] = tip * overhang**2 / 2
        for i in range(1, n):
            a, b = spans[i - 1 : i + 1]
            matrix[i, i - 1 : i + 2], right[i] = (a, 2 * (a + b), b), (q[i - 1] * a**3 + q[i] * b**3) / 4
        M = np.linalg.solve(matrix, right)
        for i in range(1, n + 1 if overhang else n):
            left = q[i - 1] * spans[i - 1] / 2 + (M[i] - M[i - 1]) / spans[i - 1]
            after = q[i] * spans[i] / 2 + (M[i] - M[i + 1]) / spans[i] if i < n else tip * overhang
            yield i < n, left + after, left, after, M[i]


@pytest.mark.parametrize("seed", range(10))
def test_the_worst_pattern_for_crippling(sheet, seed):
    rng = random.Random(seed)
    spans = [round(rng.uniform(1.5, 4), 2) for _ in range(rng.randint(2, 5))]
    overhang, dead, live = rng.choice([0, 0, 0.8]), round(rng.uniform(0.1, 1), 2), round(rng.uniform(1, 3), 2)
    note = sheet(
        spans=spans,
        right_overhang=f"{overhang} m",
        support_width="150 mm",
        loads=[load("permanent", f"{dead} kN/m2"), load("imposed", f"{live} kN/m2", category="A")],
        declared=declared(M_c_Rd_sag=3, M_c_Rd_hog=4),
        only=["web_crippling", "moment_and_reaction"],
    )
    found = []
    for is_inner, R, left, right, M in support_states(spans, overhang, dead, live):
        beta = abs(abs(left) - abs(right)) / (abs(left) + abs(right))
        R_w = crippling(0.15, np.interp(beta, (0.2, 0.3), (150, 10)))
        if R > 0:
            found.append((R / R_w, (max(M / 4, -M / 3) + R / R_w) / 1.25, R * is_inner, R_w))
    alone, together, *_ = np.max(found, axis=0)
    assert value(note, "web_crippling_int") == pytest.approx(alone, rel=1e-4)
    assert value(note, "moment_and_reaction") == pytest.approx(together, rel=1e-4)
    at_greatest = max(found, key=lambda one: one[2])[2:]
    assert (value(note, "R_Ed_int"), value(note, "R_w_Rd_int")) == pytest.approx(at_greatest, rel=1e-4)


def test_the_edge_moment_serves_only_the_interaction(sheet):
    """Two spans of 3 m under 2 kN/m²: M = 2.25, V = 3.75 and R = 7.5."""
    keys = {"spans": [3, 3], "loads": [load("design", "2 kN/m2")], "declared": declared(M_c_Rd_hog=3, R_w_Rd_int=20)}
    centre, edge = sheet(**keys), sheet(**keys, support_moment="edge")
    assert value(centre, "moment_and_reaction") == pytest.approx((2.25 / 3 + 7.5 / 20) / 1.25)
    assert value(edge, "moment_and_reaction") == pytest.approx(((2.25 - 3.75 * 0.03 + 0.03**2) / 3 + 7.5 / 20) / 1.25)
    assert value(edge, "bending") == value(centre, "bending") == pytest.approx(0.75)


def test_a_short_overhang_leaves_an_end_support(sheet):
    """The clear 70 mm is under 1.5·h."""
    note = sheet(spans=[2], left_overhang="0.1 m", loads=[load("design", "2 kN/m2")])
    assert value(note, "web_crippling_end") == pytest.approx(2.1**2 / 2 / crippling(0.075, 10), rel=1e-5)
    assert "web_crippling_int" not in checks(note)


@pytest.mark.parametrize("sign", [1, -1])
def test_moment_with_shear_at_a_support(sheet, sign):
    """Two spans of 1 m under 16 kN/m²: M = 2 and V = 10."""
    resistances = declared(M_c_Rd_sag=5, M_c_Rd_hog=4, V_b_Rd=12.5)
    note = sheet(spans=[1, 1], loads=[load("design", f"{16 * sign} kN/m2")], declared=resistances)
    assert value(note, "moment_and_shear") == pytest.approx(2 / (4 if sign > 0 else 5) + 0.6**2)


def test_moment_with_shear_pairs_the_effects_of_one_section(sheet):
    resistances = declared(M_c_Rd_sag=4, V_b_Rd=10)
    uniform = sheet(spans=[1], loads=[load("design", "16 kN/m2")], declared=resistances)
    assert value(uniform, "moment_and_shear") == pytest.approx(2 / 4)
    point = sheet(spans=[1], loads=[load("design", 10, at="0.2 m")], declared=resistances)
    assert value(point, "moment_and_shear") == pytest.approx(1.6 / 4 + 0.6**2)


@pytest.mark.parametrize(("x", "alpha"), [(1.5, 0.15), (0.12, 0.15), (0.11, 0.075)])
def test_a_local_load_near_a_support_is_of_category_1(sheet, x, alpha):
    """The limit is 30 + 1.5·55 mm from the support's axis."""
    note = sheet(spans=[3], loads=[load("design", 2, at=f"{x} m")], declared=declared(M_c_Rd_sag=3))
    share = 2 / crippling(alpha, 10)
    assert value(note, "web_crippling_load") == pytest.approx(share, rel=1e-5)
    assert value(note, "moment_and_load") == pytest.approx((2 * x * (3 - x) / 3 / 3 + share) / 1.25, rel=1e-5)


@pytest.mark.parametrize(
    ("action", "force"), [({"action": "design"}, 10), ({"action": "imposed", "category": "A"}, 15)]
)
def test_a_load_right_over_a_support_is_checked(sheet, action, force):
    note = sheet(spans=[3, 3], loads=[*SNOW, load(value=10, at="3 m", **action)])
    assert value(note, "web_crippling_load") == pytest.approx(force / crippling(0.075, 10), rel=1e-5)


@pytest.mark.parametrize(("second", "force"), [("1520 mm", 5), ("1600 mm", 3)])
def test_loads_side_by_side_add_up(sheet, second, force):
    note = sheet(spans=[3], loads=[load("design", 3, at="1.5 m"), load("design", 2, at=second)])
    assert value(note, "web_crippling_load") == pytest.approx(force / crippling(0.15, 10), rel=1e-5)


def test_a_local_load_that_pulls_is_listed(sheet):
    assert "local load pulls" in omissions(sheet(spans=[3], loads=[load("wind", -1, at="1 m")]))


def test_the_maintenance_load_stands_beside_a_support_and_at_midspan(sheet):
    note = sheet(spans=[3], maintenance={"width": "0.5 m"}, declared=declared(M_c_Rd_sag=3))
    assert value(note, "web_crippling_load") == pytest.approx(3 / crippling(0.075, 10), rel=1e-5)
    assert value(note, "moment_and_load") == pytest.approx((3 * 3 / 4 / 3 + 3 / crippling(0.15, 10)) / 1.25, rel=1e-5)


def test_uplift_alone(sheet):
    note = sheet(spans=[2, 2], loads=[load("wind", "-2 kN/m2")], declared=declared(M_c_Rd_sag=3, M_c_Rd_hog=4))
    assert value(note, "bending") == pytest.approx(1.5 / 3)
    assert value(note, "web_crippling_end") == value(note, "web_crippling_int") == 0
    assert "Fasteners" in omissions(note)


@pytest.mark.parametrize(("sign", "sense"), [(1, "hog"), (-1, "sag")])
def test_an_overhang_with_a_moment_of_one_sign(sheet, sign, sense):
    note = sheet(spans=[2], right_overhang="1 m", loads=[load("wind", sign, at="3 m")])
    I = value(note, f"I_ser_{sense}") * 1e4
    tip = 1000 * 1000**2 * 3000 / (3 * E * I)
    assert value(note, "deflection") == pytest.approx(tip / (2000 / 150))


def test_an_overhang_takes_the_lower_stiffness(sheet):
    note = sheet(spans=[3], left_overhang="1 m", loads=SNOW, declared=declared(I_ser_sag=50, I_ser_hog=25))
    alike = sheet(spans=[3], left_overhang="1 m", loads=SNOW, declared=declared(I_ser_sag=25, I_ser_hog=25))
    assert value(note, "deflection") == value(alike, "deflection")


ALL = {
    "bending": ("Bending", {"bending"}),
    "shear": ("Shear", {"shear"}),
    "web_crippling": ("Webs under", {"web_crippling_end", "web_crippling_int", "web_crippling_load"}),
    "moment_and_reaction": ("Moment with reaction", {"moment_and_reaction", "moment_and_load"}),
    "moment_and_shear": ("Moment with shear", {"moment_and_shear"}),
    "deflection": ("Deflection", {"deflection"}),
    "fasteners": ("Fasteners", {"pull_through", "pull_out"}),
}


@pytest.mark.parametrize("only", ALL)
def test_only_changes_no_value_and_lists_the_rest(sheet, only):
    keys = {"spans": [2, 3], "loads": [load("wind", "-1 kN/m2"), load("snow", 2, at="1 m")], "fasteners": SCREWS}
    note, whole = sheet(**keys, only=[only]), sheet(**keys)
    assert checks(note) == ALL[only][1]
    assert all(value(note, name) == value(whole, name) for name in checks(note))
    left_out = [line for line in omissions(note).splitlines() if "left out" in line]
    assert len(left_out) == 6
    assert not any(line.startswith(ALL[only][0]) for line in left_out)


WIND = [load("wind", "0.6 kN/m2", case="in"), load("wind", "-1.2 kN/m2", case="out")]
ODD = {
    "negative, on a slope": {
        "shape": T73,
        "position": "negatyw",
        "spans": [1.2],
        "slope": "20 deg",
        "loads": [load("snow", 40, at="0.3 m")],
        "fasteners": SCREWS,
    },
    "a wall with vertical webs": {
        "shape": BOX,
        "spans": [2],
        "left_overhang": "0.5 m",
        "slope": "90 deg",
        "self_weight": None,
        "loads": WIND,
        "fasteners": SCREWS,
    },
    "curling, with no loads": {"shape": Shape(40, 400, 50, 300, 2)},
}


@pytest.mark.parametrize("name", ODD)
def test_odd_cases_read_back(sheet, name):
    audit(sheet(**ODD[name]))
