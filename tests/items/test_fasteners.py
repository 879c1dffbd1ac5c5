"""Screws, derived here: Ø5.5 with a 16 mm washer, through 0.71 mm of S320GD into 2 mm of steel with f_u = 390 MPa."""

import math
from dataclasses import replace

import pytest

from calcs import CalcError
from tests.items.members import assumptions, load, omissions
from tests.items.trapezoidal.sheets import SCREWS, SNOW, T55, Grooves, audit, calculate, checks, value

SUCTION = [load("wind", "-1 kN/m2")]
THROUGH, OUT = 0.5 * 16 * 0.71 * 0.390 / 1.25, 0.45 * 5.5 * 2 * 0.390 / 1.25  # kN
BEARING = 3.2 * math.sqrt(0.71 / 5.5) * 0.390 * 5.5 * 0.71 / 1.25
WAVE = {"shape": "corrugated", "height": "18 mm", "pitch": "76 mm", "radius": "22.5 mm"}
CORRUGATED = {"type": "corrugated", "profile": WAVE, "spans": [1], "support_width": None}


@pytest.fixture
def screwed(tmp_path):
    def note(screws=None, **keys):
        usual = {"spans": [2, 2], "loads": SUCTION, "only": ["fasteners"], "fasteners": SCREWS | (screws or {})}
        return calculate(tmp_path, **usual | keys)

    return note


@pytest.mark.parametrize(
    ("screws", "width", "place"),
    [
        ({}, 0.1875, 1),
        ({"per_rib": 0.5}, 0.375, 1),
        ({"per_rib": 2}, 0.09375, 0.7),
        ({"off_centre": True}, 0.1875, 0.9),
    ],
)
def test_tension_at_the_inner_support(screwed, screws, width, place):
    note, force = screwed(screws), 1.25 * 1.5 * 2 * width
    assert value(note, "pull_through") == pytest.approx(force / (place * THROUGH))
    assert value(note, "pull_out") == pytest.approx(force / OUT)
    assert "own resistance in tension" in omissions(note)


@pytest.mark.parametrize(("count", "place"), [(1, 0.9), (2, 1)])
def test_a_stiffener_in_the_middle_moves_the_screw(screwed, count, place):
    note = screwed(shape=replace(T55, top_grooves=Grooves(count, 20, 4)), position="negative")
    assert value(note, "fasteners.F_p_Rd") == pytest.approx(place * THROUGH)


@pytest.mark.parametrize(("action", "share"), [("permanent", 2), ("design", 1)])
def test_only_a_load_that_cannot_be_wind_is_static(screwed, action, share):
    assert value(screwed(loads=[load(action, "-1 kN/m2")]), "fasteners.F_p_Rd") == pytest.approx(share * THROUGH)


@pytest.mark.parametrize(("pitch", "factor"), [("1.8 mm", 0.65), ("2 mm", 0.65), ("2.2 mm", 0.45)])
def test_pull_out_by_the_thread(screwed, pitch, factor):
    assert value(screwed({"thread_pitch": pitch}), "fasteners.F_o_Rd") == pytest.approx(OUT / 0.45 * factor)


@pytest.mark.parametrize(
    ("t", "support", "alpha"), [(0.88, 8, 1.28), (1.375, 1.375, 1.6), (1.375, 2.40625, 1.85), (1.375, 4, 2.1)]
)
def test_the_bearing_factor(screwed, t, support, alpha):
    note = screwed({"support_thickness": f"{support} mm"}, t=t)
    assert value(note, "fasteners.F_b_Rd") == pytest.approx(alpha * 0.390 * 5.5 * t / 1.25)


def test_a_slope_shears_the_screws(screwed):
    loads = [load("permanent", "0.4 kN/m2"), *SNOW, load("wind", "-2 kN/m2")]
    note = screwed({"shear": "1 kN/m", "F_t_Rd": "5 kN", "F_v_Rd": "4 kN"}, slope="30 deg", loads=loads)
    cos = math.sqrt(3) / 2
    shear = (2.5 * (1.35 * 0.4 + 1.5 * cos) * 0.5 + 1) * 0.1875
    tension = 2.5 * (1.5 * 2 - 0.4 * cos) * 0.1875
    expected = {
        "fastener_bearing": shear / BEARING,
        "net_section": shear / (182 * 0.71 * 0.390 / 1.25),
        "screw_shear": shear / 4,
        "pull_through": tension / THROUGH,
        "pull_out": tension / OUT,
        "screw_tension": tension / 5,
        "fastener_interaction": tension / min(THROUGH, OUT) + shear / BEARING,
    }
    assert {name: value(note, name) for name in checks(note)} == pytest.approx(expected)
    assert "Stresses in the sheet from the components" in omissions(note)


def test_a_wall_hangs_on_its_screws(screwed):
    note = screwed(slope="90 deg", self_weight="0.1 kN/m2")
    assert value(note, "fasteners.F_v_Ed") == pytest.approx(2.5 * 1.35 * 0.1 * 0.1875)


def test_a_design_load_on_a_slope_is_said_not_to_shear(screwed):
    assert "do not shear the screws" in assumptions(screwed(slope="30 deg", loads=[load("design", "1 kN/m2")]))


def test_screws_that_nothing_loads_get_no_check(screwed):
    assert checks(screwed(loads=SNOW)) == set()


def test_a_corrugated_sheet(screwed):
    note = screwed({"per_rib": 0.25, "shear": "1 kN/m"}, **CORRUGATED)
    assert value(note, "fastener_interaction") == pytest.approx(0.304 * (0.75 / min(THROUGH, OUT) + 1 / BEARING))
    audit(note)


@pytest.mark.parametrize(
    ("screws", "keys", "words"),
    [
        ({"washer": "5.5 mm"}, {}, "wider than the screw"),
        ({"per_rib": 1.5}, {}, "expected 2, 1"),
        ({"per_rib": 0.75}, {}, "expected 2, 1"),
        ({"per_rib": 2}, CORRUGATED, "room for one screw"),
        ({"per_rib": 2, "washer": "25 mm"}, {}, "washers fit the trough"),
        ({"per_rib": 2, "diameter": "8 mm"}, {}, "Spacing of the screws"),
        ({"diameter": "10 mm"}, {}, "Diameter of the screw"),
        ({"support_thickness": "0.6 mm"}, {}, "thinner part"),
        ({"support_thickness": "0.8 mm"}, {}, "support, in tension"),
        ({}, {"t": 1.6}, "sheet, in tension"),
        ({}, {"steel": "S550GD"}, "Strength of the sheet"),
        ({}, {"f_yb": 320}, "f_u"),
    ],
)
def test_refusals(screwed, screws, keys, words):
    with pytest.raises(CalcError, match=words):
        screwed(screws, **keys)
