"""The corrugated item. Expected values are derived or integrated here."""

import math
import random

import numpy as np
import pytest
from scipy.optimize import brentq

from calcs import CalcError, Q, Sheet
from calcs.methods.corrugated.bending import swedish_method
from calcs.methods.corrugated.wave import wave
from calcs.standards.en1993_1_3.material import Steel
from tests.items.members import load, omissions, run, values
from tests.support.audit import assert_reads_back, assert_recomputes, assert_symbols_differ

WIND = {"spans": ["1.2 m"], "loads": [load("wind", "1 kN/m2")]}
PANEL = {"method": "curved-panel", "alpha_Z": 0.2}


@pytest.fixture
def sheet(tmp_path):
    def calculate(h=18, p=76, R=22.5, t=0.6, **keys):
        profile = {"shape": "corrugated", "height": f"{h} mm", "pitch": f"{p} mm", "radius": f"{R} mm"}
        return run(
            tmp_path, c={"type": "corrugated", "profile": profile, "steel": "S320GD", "t": t and f"{t} mm"} | keys
        )

    return calculate


def bare_wave(h, p, R, t):
    s = Sheet("c")
    return s, wave(s, *(s.given(name, Q(mm, "mm"), text=name) for name, mm in zip("hpRt", (h, p, R, t), strict=True)))


def integrated(h, p, R):
    """Area and second moment for t = 1, of a polygon from a crest to a trough. The tangent is found by search."""

    def miss(angle):  # how far the tangent at that angle passes from the middle of the half wave
        x, y = R * math.sin(angle), h / 2 - R + R * math.cos(angle)
        return (p / 4 - x) * math.sin(angle) - y * math.cos(angle)

    angles = np.linspace(0, brentq(miss, 0, math.atan2(p / 4, R - h / 2)), 4000)
    crest = R * np.sin(angles) + 1j * (h / 2 - R + R * np.cos(angles))
    trough = p / 2 - crest[::-1]
    points = np.concatenate([crest, np.linspace(crest[-1], trough[0], 4000), trough])
    ds, y = np.abs(np.diff(points)), (points[1:] + points[:-1]).imag / 2
    return ds.sum() / (p / 2), (y**2 * ds).sum() / (p / 2)


def waves():
    yield from [(18, 76, 22.5), (46, 150, 29.25), (46, 76, 19.3), (18, 76, 2), (18, 76, 9)]
    rng = random.Random(1)
    for _ in range(20):
        h, p = rng.uniform(18, 46), rng.uniform(76, 150)
        yield h, p, rng.uniform(0.1, 0.999) * (p**2 / (16 * h) + h / 4)


@pytest.mark.parametrize(("h", "p", "R"), list(waves()))
def test_the_section_agrees_with_a_numerical_integration(h, p, R):
    _, section = bare_wave(h, p, R, 0.8)
    A, I = integrated(h, p, R)
    assert [section.A_g.value, section.I_g.value] == pytest.approx([800 * A, 0.8 * I], rel=1e-6)


def test_two_semicircles_are_a_thin_tube():
    _, section = bare_wave(40, 80, 20, 1)
    assert [section.A_g.value, section.I_g.value] == pytest.approx([2000 * math.pi * 20 / 80, math.pi * 20**3 / 80])


@pytest.mark.parametrize(("h", "p", "R"), [(20, 80, 25), (18, 76, 24.55555556)])
def test_at_the_greatest_radius_the_arcs_meet(sheet, h, p, R):
    note = sheet(h, p, R)
    assert values(note, "c", "l", "theta") == pytest.approx([0, math.asin(p / 4 / R)])
    assert_reads_back(note)
    assert_recomputes(note)


def test_simplified(sheet):
    found = values(sheet(method="simplified", factors={"gamma_M0": 1.1}), "c", "I_y", "W_y", "M_c_Rd", "I_ser")
    assert found == pytest.approx([25.272, 2.808, 2.808 * 0.320 / 1.1, 25.272])


def test_simplified_is_capped_for_a_pointed_wave(sheet):
    I = 0.6 * integrated(18, 76, 5)[1]
    assert I < 25.272
    assert values(sheet(R=5, method="simplified"), "c", "I_y", "M_c_Rd") == pytest.approx([I, I / 9 * 0.32], rel=1e-6)


def test_orthotropic_stiffnesses(sheet):
    expected = [210_000 * 0.6 * (1 + (math.pi * 18 / 152) ** 2), 0.21 * 25.272]
    assert values(sheet(), "c", "C_y", "D_y") == pytest.approx(expected)


@pytest.mark.parametrize(("R", "t"), [(22.5, 1), (21, 0.8)])
def test_detailed_stocky_arc_up_to_the_limit(sheet, R, t):
    note = sheet(R=R, t=t)  # the limit of R/t is 26.25
    assert note["c.sigma_c"].value == pytest.approx(320)
    assert "c.eta" not in note.steps


def by_stbk(R_t, f):
    lam = math.sqrt(f * R_t / (0.6 * (0.19 + 0.67 / math.sqrt(1 + R_t / 100)) * 210_000))
    return lam, (1.126 - 0.419 * lam) * f


def test_detailed_plateau(sheet):
    lam, _ = by_stbk(27, 320)
    assert lam < 0.3
    assert values(sheet(R=21.6, t=0.8), "c", "lambda", "sigma_c") == pytest.approx([lam, 320])


def test_detailed_reduces_both_resistance_and_stiffness(sheet):
    I, (_, ultimate), (_, service) = 0.6 * integrated(30, 150, 36)[1], by_stbk(60, 320), by_stbk(60, 320 / 1.5)
    found = values(sheet(30, 150, 36), "c", "M_c_Rd", "I_ser")
    assert found == pytest.approx([I / 15 * ultimate / 1000, I * service * 1.5 / 320], rel=1e-6)


def test_detailed_elastic_branch_which_lies_beyond_the_limits():
    s, section = bare_wave(18, 400, 300, 1)
    steel = Steel(s.given("f_yb", Q(350, "MPa"), text="f"), s.given("E", Q(210, "GPa"), text="E"))
    # η = 0.525, σ_elr = 220.5 MPa, λ = 1.26
    assert swedish_method(section, steel)(s, steel.f_yb, "").value == pytest.approx(0.8 * 220.5)


def by_cticm(p, R, t, f, alpha):
    k = 2 * (1 + math.sqrt(1 + 48 * 0.91 * (p**2 / (R * t)) ** 2 / (16 * math.pi**4)))
    critical = k * math.pi**2 * 210_000 / 10.92 * (t / p) ** 2
    lam = math.sqrt(f / critical)
    # χ is the lesser root of an Ayrton–Perry equation
    return critical, lam, min(np.roots([lam - alpha * (lam - 0.33), -(0.73 + lam), 0.73]))


def test_curved_panel_plateau(sheet):
    critical, lam, _ = by_cticm(76, 22.5, 1.2, 320, 0.2)
    assert lam < 0.33
    note = sheet(t=1.2, **PANEL)
    assert values(note, "c", "sigma_cr", "lambda", "chi", "sigma_c") == pytest.approx([critical, lam, 1, 320])
    assert "range of curvature" in omissions(note)


def test_curved_panel_reduced(sheet):
    _, lam, chi = by_cticm(150, 39, 0.6, 320, 0.2)
    _, lam_ser, chi_ser = by_cticm(150, 39, 0.6, 320 / 1.5, 0.2)
    assert lam > lam_ser > 0.33
    I = 0.6 * integrated(30, 150, 39)[1]
    note = sheet(30, 150, 39, **PANEL, **WIND)
    expected = [chi, I / 15 * chi * 0.32, I * chi_ser]
    assert values(note, "c", "chi", "M_c_Rd", "I_ser") == pytest.approx(expected, rel=1e-6)
    assert_reads_back(note)
    assert_recomputes(note)
    assert_symbols_differ(note)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"h": 17.9}, "Height of the wave .*2.3"),
        ({"h": 46.1, "p": 150}, "Height of the wave"),
        ({"p": 75.9}, "Pitch of the wave"),
        ({"p": 150.1}, "Pitch of the wave"),
        ({"t": 0.54}, "Thickness of the steel core"),
        ({"t": None, "t_nom": "0.58 mm"}, "Thickness of the steel core"),
        ({"steel": "S280GD"}, "S320GD or higher"),
        ({"p": 150, "R": 39.5}, "Slenderness of the arc"),
        ({"R": 24.6}, "the arcs still meet"),
        ({"h": 46, "p": 150, "R": 5}, "straight part does not buckle"),
        ({"method": "curved-panel"}, "alpha_Z.*curved-panel method needs it"),
        (WIND | {"spans": ["1 m", "1 m"]}, "found 2 spans, .*only one span"),
        (WIND | {"right_overhang": "0.2 m"}, "right_overhang.*only one span"),
        (WIND | {"maintenance": {"width": "1 m"}}, "maintenance.*uniform load"),
        (WIND | {"loads": [load("snow", 1, at="0.5 m")]}, "at.*uniform load"),
        (WIND | {"loads": [load("snow", "1 kN/m2", start="0.5 m")]}, "from.*uniform load"),
        (WIND | {"loads": [load("snow", "1 kN/m2", value_end="2 kN/m2")]}, "value_end.*uniform load"),
        (WIND | {"only": ["bendng"]}, 'Did you mean "bending"'),
    ],
)
def test_refusals(sheet, keys, message):
    with pytest.raises(CalcError, match=f"(?s){message}"):
        sheet(**keys)


def test_the_limits_themselves_are_allowed(sheet):
    assert sheet(46, 150, 36.09375, 0.55).verdict == "none"  # R/t = 0.1·E/f_yb


@pytest.mark.parametrize("keys", [{}, {"spans": ["1 m"]}, {"spans": ["1 m"], "loads": []}])
def test_without_loads_nothing_passes(sheet, keys):
    note = sheet(**keys)
    assert note.verdict == "none"
    assert "The sheet under load: no spans or no loads" in omissions(note)


def test_what_is_left_out_is_listed(sheet):
    note = sheet(**WIND, only=["bending"])
    assert list(note.checks) == ["c.bending"]
    assert all(what in omissions(note) for what in ("Deflection, left out", "at its supports", "Fasteners"))
    factored = sheet(spans=["1 m"], loads=[load("design", "2 kN/m2")])
    assert list(factored.checks) == ["c.bending"]
    assert "Deflection, because" in omissions(factored)


def test_the_weight_comes_from_the_nominal_thickness(sheet):
    expected = [0.71, 78.5 * 0.75e-3 * integrated(18, 76, 22.5)[0]]
    assert values(sheet(t=None, t_nom="0.75 mm", **WIND), "c", "t", "loads.g_0_d") == pytest.approx(
        [expected[0], 1.35 * expected[1]], rel=1e-6
    )


def test_a_wall_bends_under_wind_alone(sheet):
    note = sheet(spans=["1.2 m"], slope="90 deg", loads=[load("wind", "-1 kN/m2"), load("snow", "1 kN/m2")])
    assert values(note, "c", "M_Ed_sag", "M_Ed_hog", "w_down") == pytest.approx([0, 1.5 * 1.44 / 8, 0])
    assert_reads_back(note)
