"""Sheeting in compression, against closed formulas and an independent model."""

import math

import numpy as np
import pytest

from calcs import CalcError
from calcs.methods.biegus.widths import RULES
from calcs.record import Q, evaluate
from calcs.record.entries import Paragraph
from calcs.record.source import spell_out
from tests.items.in_plane.sheets import T55, Fibres, keys, profile, run, strut
from tests.items.members import assumptions, omissions
from tests.support.audit import assert_reads_back, assert_recomputes, assert_symbols_differ

STOCKY = {"height": 30, "pitch": 100, "top_flange": 40, "bottom_flange": 30, "radius": 2}
DEEP = {"height": 135, "pitch": 310, "top_flange": 145, "bottom_flange": 43, "radius": 5}
GROOVED = profile(
    {"height": 73, "pitch": 195, "top_flange": 127, "bottom_flange": 24, "radius": 5},
    top_stiffeners=[{"width": "30 mm", "depth": "6 mm"}],
    web_stiffeners=[{"from_top": "45 mm", "height": "9 mm", "run": "8 mm"}],
)


def audit(note):
    assert_recomputes(note)
    assert_symbols_differ(note)
    assert_reads_back(note)


def conclusions(note):
    return " ".join(text.plain() for text in note.sheets[0].conclusions)


def test_a_stocky_section_reaches_eulers_load(tmp_path):
    note = run(tmp_path, shape=profile(STOCKY), t="2 mm", bow="0 mm")
    assert note["x.S_gr"].value == pytest.approx(math.pi**2 * 206000 * Fibres(STOCKY, 2).I / 2000**2, rel=1e-4)
    assert "flexural buckling" in conclusions(note)
    audit(note)


@pytest.mark.parametrize("e", [3, -8, 200])
def test_a_stocky_section_follows_the_secant_formula(e):
    rib, S = Fibres(STOCKY, 2), strut(STOCKY, t=2, length=1).worse_limits(340e6, e / 1000, 0)[0] / 1000
    M = S * e / math.cos(500 * math.sqrt(S / (206000 * rib.I)))
    stresses = S / rib.A + M * (30 - rib.z_G) / rib.I, S / rib.A - M * rib.z_G / rib.I
    assert max(map(abs, stresses)) == pytest.approx(340, rel=2e-4)


@pytest.mark.parametrize("seed", range(10))
def test_the_limit_load_agrees_with_an_independent_model(seed):
    random = np.random.default_rng(seed)
    size, t, length = (T55, DEEP)[seed % 2], round(random.uniform(0.6, 1.5), 2), round(random.uniform(0.5, 6), 1)
    e, bow = random.uniform(-0.4, 0.2) * size["height"], random.uniform(0, 6) * (seed % 3)
    ours = strut(size, t=t, length=length).worse_limits(340e6, e / 1000, bow / 1000)[0] / 1000
    assert ours == pytest.approx(min(Fibres(size, t).limit(1000 * length, e, y) for y in {bow, -bow}), rel=2e-3)


@pytest.mark.parametrize(
    ("rule", "width"),  # derived for b = 110 mm, t = 1 mm, E = 210 000 MPa and 235 MPa
    [
        ("ECCS", 50.03), ("EN", 50.35), ("Karman", 50.52), ("Sechler", 47.42), ("Marguerre", 70.61),
        ("Winter", 49.47), ("AISI", 50.39), ("ECCS 1975", 49.25), ("GDR", 54.56), ("Mostostal", 47.48),
    ],
)  # fmt: skip
def test_effective_widths(rule, width):
    def at(b, stress):
        return 1000 * evaluate(RULES[rule].width(Q(b, "mm"), Q(1, "mm"), Q(210000, "MPa"), Q(stress, "MPa")))

    assert at(110, 235) == pytest.approx(width, abs=0.01)
    assert at(110, -50) == at(110, 0.1) == 110
    widths = [at(110, stress) for stress in np.geomspace(1, 500, 60)]
    assert widths == sorted(widths, reverse=True)


def test_the_loading_path_is_kept_where_a_load_has_two_stable_states():
    places, rib = np.linspace(-5.9, -5.2, 8), Fibres()
    assert strut().worse_limits(340e6, places / 1000, 0) / 1000 == pytest.approx(
        [rib.limit(2000, e) for e in places], rel=2e-3
    )


def test_the_peak_and_the_pure_moments(tmp_path):
    note, rib = run(tmp_path, bow="0 mm", eccentricity="-60 mm"), Fibres()
    best = note["x.e_opt"].value
    assert note["x.S_gr_max"].value == pytest.approx(rib.limit(2000, best), rel=0.01)
    assert max(rib.limit(2000, best + miss) for miss in (-0.3, 0.3)) < note["x.S_gr_max"].value
    for sense, e in (("sag", 1e6), ("hog", -1e6)):
        assert 1000 * note[f"x.M_w_{sense}"].value == pytest.approx(1e6 * rib.limit(1, e), rel=1e-3)
    assert "bottom flange" in conclusions(note) and note.verdict == "none"


def test_a_design_with_transverse_loads(tmp_path):
    loads = {"N_Ed": "60 kN/m", "q_Ed": "2 kN/m2", "F_Ed": "1 kN/m", "eccentricity": "3 mm"}
    note = run(tmp_path, shape=profile(DEEP), **keys(t=0.9, length=4), **loads, factors={"gamma_M1": 1.1})
    rib = Fibres(DEEP, 0.9, 340 / 1.1)
    bow = math.sqrt(rib.I / rib.A) / 20 + 8
    assert note["x.bow"].value == pytest.approx(bow, rel=1e-4) and "DIN 4114" in assumptions(note)

    def m(x):
        return 60 * (3 + bow * np.sin(np.pi * x / 4000)) + 0.001 * x * (4000 - x) + np.minimum(x, 4000 - x) / 2

    stress, y = rib.greatest_stress(4000, 60, m)
    assert note.checks["x.stress"].utilisation == pytest.approx(stress / rib.f, rel=5e-4)
    assert note["x.span.y"].value == pytest.approx(y, rel=1e-3)

    # The closed solutions of a beam-column, for the section that the note takes.
    u = math.pi / 2 * math.sqrt(note.checks["x.stability"].utilisation)
    exact = 60 * (3 + note["x.design.y_0"].value) / math.cos(u) + 60 * bow / (1 - (2 * u / math.pi) ** 2)
    exact += 4000 * 2 * (1 / math.cos(u) - 1) / u**2 + 1000 * math.tan(u) / u
    assert 1000 * note["x.design.eta"].value * note["x.design.M_I"].value == pytest.approx(exact, rel=1e-3)
    assert "Shear and web crippling" in omissions(note)
    assert_recomputes(note)
    assert_symbols_differ(note)


def test_the_eurocode_written_out(tmp_path):
    note, rib = run(tmp_path, **keys(E=210000), N_Ed="50 kN/m", eccentricity="-4 mm", q_Ed="-1 kN/m2"), Fibres()
    phi = math.atan2(55, 8.5)
    g_r, lost = 7.5 * (math.tan(phi / 2) - math.sin(phi / 2)), []
    for b in (126.5, 44, 55 / math.sin(phi), 55 / math.sin(phi)):
        lam = (b - 2 * g_r) / (56.8 * math.sqrt(235 / 340))
        lost.append((b - 2 * g_r) * (1 - (lam - 0.22) / lam**2) / 187.5)
    A = rib.A - sum(lost)
    e_N = np.dot(lost, np.array([55, 0, 27.5, 27.5]) - rib.z_G) / A
    lam = math.sqrt(A * 340 * 2000**2 / (math.pi**2 * 210000 * rib.I))
    Phi = 0.5 * (1 + 0.49 * (lam - 0.2) + lam**2)
    N_b = A * 340 / (Phi + math.sqrt(Phi**2 - lam**2))
    assert note["x.N_b_Rd"].value == pytest.approx(N_b, rel=1e-4)
    for sense, M in (("sag", 0.05 * (e_N - 4)), ("hog", 0.05 * 4 + 0.5)):
        ratio = M / note[f"x.M_c_Rd_{sense}"].value
        assert note.checks[f"x.section_{sense}"].utilisation == pytest.approx(50 / (340 * A) + ratio, rel=1e-4)
        assert note.checks[f"x.member_{sense}"].utilisation == pytest.approx((50 / N_b) ** 0.8 + ratio**0.8, rel=1e-4)


def test_a_buckled_sheet_fails_and_skips_what_would_pass_it(tmp_path):
    note = run(tmp_path, N_Ed="900 kN/m", effective_width="EN")
    assert not note.checks["x.stability"].passed and "x.interaction" not in note.checks
    assert "(4.60)" in omissions(note)
    assert_recomputes(note)


def test_a_force_above_the_limit_load_fails(tmp_path):
    note = run(tmp_path, N_Ed="175 kN/m", bow="0 mm")
    assert note.checks["x.stability"].passed
    assert not any(note.checks[f"x.{name}"].passed for name in ("interaction", "plastic_fold", "stress"))


def test_the_variances_agree_with_a_simulation(tmp_path):
    spread = {"height": 0.4, "pitch": 2.9, "top_flange": 1.9, "bottom_flange": 1.0, "t": 0.02, "bow": 1.0}
    deviations = {key: f"{value} mm" for key, value in spread.items()} | {"f_yb": "10 MPa", "E": "5000 MPa"}
    note = run(tmp_path, bow="5 mm", deviations=deviations, tolerance_index=2)
    normal = np.random.default_rng(1).standard_normal((300, 8))
    normal -= normal.mean(axis=0)
    normal = normal @ np.linalg.inv(np.linalg.cholesky(np.cov(normal.T))).T  # exact moments, so that few draws do
    found = []
    for h, p, top, bottom, t, bow, f, E in normal * [*spread.values(), 10, 5000] + [
        55,
        187.5,
        126.5,
        44,
        1,
        5,
        340,
        206e3,
    ]:
        rib = Fibres(dict(zip(T55, (h, p, top, bottom, 7), strict=True)), t, f, E, count=12)
        S, A = rib.at_yield(2000, bow)
        found.append((1000 * rib.A, rib.I / 10, h - rib.z_G, S / A, S))
    for name, sample in zip(("A_g", "I_g", "h_g", "sigma_z", "S_gr"), np.array(found).T, strict=True):
        assert note[f"x.scatter.{name}.s"].value == pytest.approx(sample.std(ddof=1), rel=0.02)
        assert note[f"x.scatter.{name}.X_k"].value == pytest.approx(sample.mean() - 2 * sample.std(), rel=0.005)
    assert sum(note[f"x.scatter.sigma_z.share_{key}"].si for key in deviations) == pytest.approx(1)


def test_corners(tmp_path):
    note = run(tmp_path, shape=profile(T55 | {"radius": 4}), steel={"f_yb": "280 MPa", "f_u": "420 MPa"})
    assert note["x.corners.R_en"].value == pytest.approx(1.90225 * 280 / 4**0.22)
    share = 4 * 4.5 * math.atan2(55, 8.5) / 187.5 / Fibres(T55 | {"radius": 4}).A
    assert note["x.corners.R_prof"].value == pytest.approx(280 + share * (note["x.corners.R_en"].value - 280), rel=1e-4)


def test_a_stiffened_profile_gets_the_eurocode_alone(tmp_path):
    note = run(tmp_path, shape=GROOVED, t="0.75 mm", effective_width="EN", N_Ed="40 kN/m")
    assert "x.S_gr" not in note.steps and "stiffeners" in omissions(note)
    assert note["x.uniform.top.k_w"].value == 1 and "x.member_sag" in note.checks
    audit(note)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"shape": GROOVED}, "only profiles without stiffeners"),
        ({"shape": profile(T55 | {"bottom_flange": 80})}, "Slope of the web"),
        ({"q_Ed": "1 kN/m2"}, "N_Ed"),
        ({"deviations": {"t": "0 mm"}}, "at least one"),
        ({"tolerance_index": 2}, "without deviations"),
        ({"fold": {"width": "140 mm", "length": "20 mm", "depth": "15 mm"}}, "Depth of the fold"),
    ],
)
def test_refusals(tmp_path, change, message):
    with pytest.raises(CalcError, match=message):
        run(tmp_path, **change)


def test_a_load_that_cancels_the_deflection_of_the_end_moments(tmp_path):
    """The section is whole, so the ends govern with N/A + N·e/W."""
    size = {"height": 20, "pitch": 100, "top_flange": 35, "bottom_flange": 35, "radius": 1}
    loads = {"N_Ed": "3.3 kN/m", "eccentricity": "300 mm", "q_Ed": "-0.6 kN/m2", "bow": "3 mm"}
    note, rib = run(tmp_path, shape=profile(size), **keys(1.5, 235, length=4), **loads), Fibres(size, 1.5, 235)
    stress = 3.3 / rib.A + 3.3 * 300 * 10 / rib.I
    assert note.checks["x.stress"].utilisation == pytest.approx(stress / 235, rel=1e-3)


def test_the_scatter_of_the_bow_counts_in_a_sheet_that_is_straight_on_average(tmp_path):
    note, rib = run(tmp_path, **keys(t=3, length=6), bow="0 mm", deviations={"bow": "2 mm"}), Fibres(t=3)
    drop = math.pi**2 * 206000 * rib.I / 6000**2 - min(rib.limit(6000, 0, bow) for bow in (-0.5, 0.5))
    assert note["x.scatter.S_gr.s"].value == pytest.approx(drop / 0.25, rel=0.05)
    assert "as characteristic" in assumptions(note)


def test_the_angle_of_a_corner_is_turned_into_radians_in_plain_sight(tmp_path):
    area = run(tmp_path, steel="S320GD", t="1.2 mm").steps["x.corners.F_n"]
    assert "180" in spell_out(area.formula)
    assert area.to("mm2/mm") == pytest.approx(4 * 7.6 * math.atan2(55, 8.5) * 1.2 / 187.5)


def test_the_axial_resistances_are_said_to_leave_out_the_moment(tmp_path):
    entries = run(tmp_path, N_Ed="50 kN/m").sheets[0].entries
    assert any("leave out the moment" in entry.text.plain() for entry in entries if isinstance(entry, Paragraph))
