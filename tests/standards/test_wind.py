"""The wind item. Expected values are derived here."""

import math
import re

import pytest

from calcs import CalcError, calculate
from calcs.record.entries import Figure, Table
from calcs.record.expression import Value
from tests.support.audit import assert_reads_back, assert_recomputes, assert_symbols_differ

SITE = 'v_b0 = "26 m/s"\nterrain = "III"'
AT_10 = 'loaded_area = "10 m2"'


def building(length=48, width=24, height=9, roof="flat", **more):
    keys = "".join(f', {key} = "{value}"' for key, value in more.items())
    return f'building = {{ length = "{length} m", width = "{width} m", height = "{height} m", roof = "{roof}"{keys} }}'


def pitched(roof, slope, **sizes):
    return building(roof=roof, slope=f"{slope} deg", **{"length": 40, "width": 8, "height": 32} | sizes)


@pytest.fixture
def wind(tmp_path):
    def run(*keys, site=SITE, annex="EN"):
        path = tmp_path / "wind.toml"
        head = f'format = 1\n[project]\ntitle = "T"\nannex = "{annex}"\n[items.wind]\ntype = "wind"'
        path.write_text("\n".join([head, site, *keys]), encoding="utf-8")
        return calculate(path)

    return run


def assert_values(note, expected, scope="", rel=1e-4):
    found = {name: note[f"wind.{scope}{name}"].value for name in expected}
    assert found == pytest.approx(expected, rel=rel, abs=1e-12)


def net(note, zone):
    return pytest.approx([note[f"wind.{zone}.c_net_{kind}"].value for kind in ("pressure", "suction")], abs=1e-4)


def zones(note, surface):
    return {id.split(".")[2] for id in note.steps if re.fullmatch(rf"wind\.{surface}\.\w+\.w_suction", id)}


def test_net_pressures(wind):
    note = wind(building(30, 10, 16, "monopitch", slope="45 deg"), AT_10, site='v_b0 = "26 m/s"\nterrain = "0"')
    assert_values(note, {"q_p": 1.3755, "roof.H.w_pressure": 1.2380, "roof.H.w_suction": -1.6506}, rel=1e-3)


@pytest.mark.parametrize(
    ("zone", "altitude", "terrain", "z", "q_p"),
    [
        (1, 120, "III", 12, 0.3025 * 1.9 * 1.2**0.26),
        (1, 500, "II", 10, 0.3025 * 1.12**2 * 2.3),
        (2, 500, "0", 20, 0.4225 * 3.0 * 2**0.17),
        (3, 800, "IV", 4, 0.3025 * 1.3**2 * 19200 / 20800 * 1.5),
    ],
)
def test_polish_zones(wind, zone, altitude, terrain, z, q_p):
    site = f'zone = {zone}\naltitude = "{altitude} m"\nterrain = "{terrain}"\nz = "{z} m"'
    assert_values(wind(site=site, annex="PL"), {"q_p": q_p})


def test_reference_height(wind):
    assert_values(wind(building(parapet="0.9 m")), {"z": 9.9, "theta_0.e": 18, "theta_0.l_A": 3.96})
    assert_values(wind(building(), 'z = "12 m"'), {"z": 12, "theta_0.e": 18})


def test_slope_and_area_are_both_interpolated(wind):
    note = wind(building(roof="duopitch", slope="10 deg"), 'loaded_area = "4 m2"')
    share = math.log10(4)
    expected = {"F.theta_0.neg.c_pe": -2.25 + 0.95 * share, "F.theta_90.neg.c_pe": -2.1 + 0.65 * share}
    assert_values(note, expected | {"F.theta_0.pos.c_pe": 0.1, "J.theta_0.neg.c_pe": -1.05 + 0.25 * share}, "roof.")
    assert [0.4, -1.2 + 0.55 * share - 0.2] == net(note, "roof.H")
    assert [1 - (0.3 - 0.1 / 6) * share + 0.3, -1.4 + 0.2 * share - 0.2] == net(note, "wall.A")


def test_a_wall_is_windward_and_leeward_in_turn(wind):
    note = wind(building(30, 10, 30), AT_10)  # h/d = 3, so that E, at -0.6, outdoes C
    assert [1.1, -0.8] == net(note, "wall.C")
    assert [1.1, -1.4] == net(note, "wall.D")
    assert [1.1, -1.4] == net(note, "wall.E")


def test_the_corner_of_a_flat_roof_is_zone_i_for_the_opposite_wind(wind):
    note = wind(building())
    assert [0.5, -2.7] == net(note, "roof.F")
    assert [0.5, -0.4] == net(note, "roof.I")


def test_the_leeward_slope_is_windward_in_turn(wind):
    note = wind(building(height=12, roof="duopitch", slope="30 deg"), AT_10)
    assert [0.7, -1.0] == net(note, "roof.I")
    assert [0.7, -1.0] == net(note, "roof.J")


def test_the_corners_of_a_monopitch_roof(wind):
    note = wind(building(roof="monopitch", slope="15 deg"), AT_10)
    assert [0.5, -2.7] == net(note, "roof.F_up")  # F for wind onto the high eave
    assert [0.5, -1.8] == net(note, "roof.F_low")


def test_only_zones_that_exist(wind):
    tower = wind(building(12, 12, 30))
    assert zones(tower, "wall") == set("ABDE")
    slab = wind(building(60, 5, 25, "duopitch", slope="20 deg"))
    assert {id for id in slab.steps if id.startswith("wind.theta_0.l_")} == {
        f"wind.theta_0.l_{name}" for name in ("A", "F_G", "J")
    }
    assert_values(slab, {"l_A": 5, "l_F_G": 2.5, "l_J": 2.5}, "theta_0.")
    assert zones(wind(pitched("monopitch", 20)), "roof") == {"F_up", "F_low", "F", "G", "H", "I"}


@pytest.mark.parametrize(
    ("edge", "c_pe"),
    [
        ({}, -1.8),
        ({"parapet": "0.2 m"}, -1.8),
        ({"parapet": "0.25 m"}, -1.6),
        ({"parapet": "0.75 m"}, -1.3),
        ({"parapet": "2 m"}, -1.2),
        ({"eaves_radius": "0.3 m"}, -1.8),
        ({"eaves_radius": "1.5 m"}, -0.6),
        ({"mansard_slope": "37.5 deg", "mansard_width": "2 m"}, -1.1),
        ({"roof": "duopitch", "slope": "-4.9 deg"}, -1.8),
    ],
)
def test_edges_of_a_flat_roof(wind, edge, c_pe):
    assert_values(wind(building(height=10, **edge), AT_10), {"roof.F.neg.c_pe_10": c_pe})


@pytest.mark.parametrize(
    ("roof", "slope", "id", "c_pe"),
    [
        ("duopitch", -22.5, "F.theta_0.neg", -1.8),
        ("duopitch", -10, "I.theta_0.pos", 0.2),
        ("duopitch", 5, "F.theta_0.neg", -1.7),
        ("duopitch", 10, "I.theta_0.pos", 0),
        ("duopitch", 75, "H.theta_90.neg", -0.8),
        ("monopitch", 37.5, "F.theta_0.neg", -0.25),
        ("monopitch", 52.5, "H.theta_0.pos", 0.65),
        ("monopitch", 10, "F.theta_180.neg", -2.4),
    ],
)
def test_slopes(wind, roof, slope, id, c_pe):
    assert_values(wind(pitched(roof, slope, length=30), AT_10), {f"roof.{id}.c_pe_10": c_pe})


def test_given_internal_pressure(wind):
    assert [0.7, -0.55] == net(wind(building(), "c_pi = [-0.5, 0.35]"), "roof.I")
    assert [0, -0.9] == net(wind(building(), "c_pi = [0.7]"), "roof.I")


@pytest.mark.parametrize(("others", "k"), [(10, 0.75), (8, 0.825), (1, 0.9)])
def test_dominant_face(wind, others, k):
    face = f'dominant_face = {{ openings = "20 m2", other_openings = "{others} m2", zone = "B" }}'
    note = wind(building(height=6), face)
    assert_values(note, {"c_pi_max": 0.7 * k, "c_pi_min": -0.8 * k})
    assert [0.2 + 0.8 * k, -2.5 - 0.7 * k] == net(note, "roof.F")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ([], "z: this key is missing"),
        (['z = "9 m"', AT_10], "does not apply without a building"),
        ([building(parapet="1 m"), 'z = "9.5 m"'], "at least 10 m, the height of the building with its parapet"),
        ([pitched("monopitch", 80)], r"Table 7.3a\) covers slopes from 5° to 75°"),
        ([pitched("monopitch", -10)], "covers slopes from 5° to 75°"),
        ([pitched("duopitch", -50)], "covers slopes from -45° to 75°"),
        ([building(slope="5 deg")], "a flat roof slopes by less than 5°"),
        ([building(roof="duopitch")], "a duopitch roof needs it"),
        ([building(roof="duopitch", slope="45 deg")], "the roof alone rises by 12 m"),
        ([building(roof="duopitch", slope="10 deg", parapet="1 m")], "parapet: this key does not apply"),
        ([building(parapet="1 m", eaves_radius="1 m")], "give only one of"),
        ([building(eaves_radius="2 m")], "Greatest ratio r/h"),
        ([building(mansard_slope="45 deg")], "a mansard edge needs it"),
        ([building(mansard_slope="70 deg", mansard_width="2 m")], "covers slopes from 30° to 60°"),
        ([building(mansard_slope="45 deg", mansard_width="1 m")], "narrower ones count as sharp"),
        ([building(30, 5, 26)], "Greatest ratio h/d"),
        ([building(5, 30, 26)], "Greatest ratio h/d"),
        ([building(), 'dominant_face = { openings = "3 m2", other_openings = "2 m2" }'], "The face is dominant"),
        (
            [building(9, 9, 9), 'dominant_face = { openings = "9 m2", other_openings = "2 m2", zone = "C" }'],
            "no zone C",
        ),
        ([building(), "c_pi = [0]", 'dominant_face = { openings = "9 m2", other_openings = "2 m2" }'], "only one of"),
    ],
)
def test_refusals(wind, keys, message):
    with pytest.raises(CalcError, match=message):
        wind(*keys)


def test_a_zone_needs_the_polish_annex(wind):
    with pytest.raises(CalcError, match='set annex = "PL"'):
        wind(site='zone = 1\naltitude = "100 m"\nterrain = "II"\nz = "8 m"')


NOTES = [
    [building(roof="duopitch", slope="10 deg"), 'loaded_area = "4 m2"'],
    [building(120, 12, 5, "monopitch", slope="7 deg"), AT_10],
    [building(18, 12, 40, parapet="1.2 m"), 'dominant_face = { openings = "6 m2", other_openings = "2.5 m2" }'],
    [building(mansard_slope="50 deg", mansard_width="2 m"), "c_pi = [0]"],
    [building(20, 90, 12, "duopitch", slope="-8 deg")],
]


@pytest.mark.parametrize("keys", NOTES)
def test_the_note_can_be_audited(wind, keys):
    note = wind(*keys)
    assert_recomputes(note)
    assert_symbols_differ(note)
    assert_reads_back(note)


@pytest.mark.parametrize("keys", NOTES)
def test_every_step_is_printed(wind, keys):
    (sheet,) = wind(*keys).sheets
    cells = [cell for entry in sheet.entries if isinstance(entry, Table) for row in entry.rows for cell in row]
    printed = {value.id for value in (*sheet.entries, *cells) if isinstance(value, Value)}
    assert {id.rpartition(".")[2] for id in sheet.steps.keys() - printed} == {"b", "d"}  # those stand in a sentence
    assert sum(isinstance(entry, Figure) for entry in sheet.entries) == (3 if "monopitch" in keys[0] else 2)
