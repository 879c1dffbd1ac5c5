"""How stated loads reach a member. Expected values are derived here, on a span of 4 m, where M = 2·q."""

import math

import pytest

from calcs import CalcError
from calcs.record.entries import Figure, Paragraph, Table
from tests.items.members import assumptions, load, omissions, run, values
from tests.support.audit import assert_reads_back, assert_recomputes, assert_symbols_differ

# s_1 = 0.8 and s_2 = 2 kN/m², over 5 m. The exceptional drift is 2 kN/m², also over 5 m.
SNOW = {"type": "snow", "s_k": "1 kN/m2", "parapet": {"height": "1 m", "roof_width": "24 m"}}


@pytest.fixture
def beam(tmp_path):
    def calculate(*loads, snow=None, **keys):
        item = {"type": "beam", "spans": ["4 m"], "loads": list(loads)} | keys
        return run(tmp_path, **({"snow": snow} if snow else {}), b=item)

    return calculate


@pytest.fixture
def drifted(beam):
    return lambda *loads, snow=SNOW, width="1 m", **keys: beam(*loads, snow=snow, width=width, **keys)


def drift(wall, **keys):
    return load("snow", **{"drift": "snow.parapet", "wall": wall} | keys)


def sagging(note):
    return note["b.M_Ed_sag"].value


def reactions(note):
    return values(note, "b", "support1.R_max", "support2.R_max")


def entries(note, kind):
    return [entry for entry in note.sheets[-1].entries if isinstance(entry, kind)]


def said(note):
    return "\n".join(entry.text.plain() for entry in entries(note, Paragraph))


def test_layers_widths_and_lengths_add_up(beam):
    layer = load("permanent", thickness="20 cm", unit_weight="0.5 kN/m3")
    note = beam(layer, load("permanent", "0.2 kN/m2"), load("permanent", 1), width="2 m", self_weight="0.4 kN/m")
    assert sagging(note) == pytest.approx(2 * 1.35 * 2)


@pytest.mark.parametrize(
    ("category", "q_k", "Q_k"), [("A", 2, 2), ("B", 3, 4.5), ("C4", 5, 7), ("D1", 4, 4), ("E1", 7.5, 7), ("H", 0.4, 1)]
)
def test_tabulated_imposed_loads(beam, category, q_k, Q_k):
    spread, point = (load("imposed", category=category, **keys) for keys in ({"case": "q"}, {"case": "Q", "at": "2 m"}))
    note = beam(spread, point, width="1 m")
    assert values(note, "b", "loads.q_1", "loads.F_2", "M_Ed_sag") == pytest.approx([q_k, Q_k, 1.5 * max(2 * q_k, Q_k)])
    assert "concentrated" not in omissions(note)


def test_a_concentrated_load_that_is_not_given_is_listed(beam):
    loads = [load("imposed", 1, category=category) for category in "BH"]
    assert "imposed load Q_k (category B, H)" in omissions(beam(*loads))
    assert "imposed load Q_k (category B)" in omissions(beam(*loads, maintenance=True))


@pytest.mark.parametrize(
    ("one", "q"),
    [
        (load("permanent", "1 kN/m2"), 1.35 * 2 * 0.5),
        (load("snow", "1 kN/m2"), 1.5 * 2 * 0.25),
        (load("imposed", "1 kN/m2", category="H"), 1.5 * 2 * 0.25),
        (load("snow", "1 kN/m"), 1.5 * 0.5),
        (load("snow", "2 kN/m", at="2 m"), 1.5 * 2 * 0.5),
        (load("wind", "1 kN/m2"), 1.5 * 2),
        (load("design", "1 kN/m2"), 2),
        (load("accidental", "1 kN/m2"), 2),
    ],
)
def test_a_slope_of_60_degrees(beam, one, q):
    note = beam(one, width="2 m", slope="60 deg")
    assert sagging(note) == pytest.approx(2 * q)
    assert "along the slope" in omissions(note)
    assert ("normal to the member" in assumptions(note)) == (one["action"] in ("design", "accidental"))
    assert ("not on its plan" in assumptions(note)) == (one["value"] == "1 kN/m")


def test_a_load_without_a_case_joins_every_case(beam):
    note = beam(load("snow", 1), load("snow", 2, case="a"), load("snow", 3, case="b"))
    assert sagging(note) == pytest.approx(2 * 1.5 * 4)
    assert "exclude each other: (S1, S2, S3)" in said(note)


def test_alternative_permanent_loads(beam):
    note = beam(load("permanent", 1), load("permanent", 1, case="a"), load("permanent", 2, case="b"), load("wind", -2))
    assert values(note, "b", "M_Ed_sag", "M_Ed_hog") == pytest.approx([2 * 1.35 * 3, 2 * (3 - 2)])


@pytest.mark.parametrize("case", [None, "maintenance"])
def test_the_maintenance_load_is_an_alternative_whatever_the_cases_are_called(beam, case):
    note = beam(load("imposed", 0.4, category="H", case=case), maintenance=True)
    assert values(note, "b", "M_Ed_sag", "V_Ed") == pytest.approx([1.5, 1.5])


@pytest.mark.parametrize(("altitude", "psi"), [("1000 m", 0.5), ("1001 m", 0.7), (None, 0.5)])
def test_snow_takes_its_altitude_from_the_item_that_it_names(beam, altitude, psi):
    loads = load("snow", "= snow.s"), load("snow", 0.2), load("wind", 10)
    note = beam(*loads, snow=SNOW | {"altitude": altitude}, width="1 m")
    assert sagging(note) == pytest.approx(2 * 1.5 * (10 + psi))
    assert ("at most 1000 m" in assumptions(note)) == (altitude is None)


@pytest.mark.parametrize(("wall", "order"), [("left", 1), ("right", -1)])
def test_a_drift_that_is_cut_at_the_far_end(drifted, wall, order):
    """From 2 to 1.04 kN/m."""
    assert reactions(drifted(drift(wall)))[::order] == pytest.approx([1.5 * 4 * 5.04 / 6, 1.5 * 4 * 4.08 / 6])


@pytest.mark.parametrize(("wall", "order"), [("left", 1), ("right", -1)])
def test_a_drift_that_ends_on_the_member(drifted, wall, order):
    """The wedge is 0.72 kN/m over 3 m: 1.08 kN at 1 m."""
    found = reactions(drifted(drift(wall, distance="2 m")))[::order]
    assert found == pytest.approx([1.5 * (1.6 + 0.81), 1.5 * (1.6 + 0.27)])


def test_a_drift_is_measured_on_plan(drifted):
    """Over 1.5 m of plan, or 3 m of the slope, the wedge is 0.36·cos² kN/m: 0.135 kN at 1 m."""
    found = reactions(drifted(drift("left", distance="3.5 m"), slope="60 deg"))
    assert found == pytest.approx([1.5 * (0.4 + 0.135 * 0.75), 1.5 * (0.4 + 0.135 * 0.25)])


@pytest.mark.parametrize(
    ("distance", "wedge"),
    [(None, 1.2), ("2 m", 0.72), ("4 m", 0.24), ("5 m", 0.24 / 4), ("5.5 m", 0.12 * 0.5 / 4), ("6 m", 0)],
)
def test_a_drift_alongside_counts_wherever_it_reaches_the_strip(drifted, distance, wedge):
    note = drifted(drift("alongside", distance=distance), width="2 m")
    assert sagging(note) == pytest.approx(2 * 1.5 * 2 * (0.8 + wedge))
    assert ("none on this member" in said(note)) == (wedge == 0)


def test_an_exceptional_drift_is_accidental_and_has_no_other_snow(drifted):
    snow = SNOW | {"parapet": {"height": "3 m", "roof_width": "60 m"}}  # 6 kN/m²
    note = drifted(load("permanent", 1), drift("alongside"), load("wind", 1), snow=snow)
    assert note["b.q_Ed_max"].value == pytest.approx(1 + 6 + 0.2)
    assert note["b.q_Ed_max"].ref.eq == "6.11b"


def test_two_drifts_act_together_on_one_layer_of_snow_unless_their_cases_differ(drifted):
    together = drifted(drift("left", distance="2 m"), drift("right", distance="2 m"))
    assert reactions(together) == pytest.approx([1.5 * (1.6 + 1.08)] * 2)
    apart = drifted(drift("left", distance="2 m", case="a"), drift("right", distance="2 m", case="b"))
    assert reactions(apart) == pytest.approx([1.5 * (1.6 + 0.81)] * 2)


def test_a_drift_replaces_the_even_snow_but_not_a_point_load(drifted):
    assert sagging(drifted(load("snow", "= snow.s"), drift("alongside"))) == pytest.approx(2 * 1.5 * 2)
    assert sagging(drifted(load("snow", "1 kN", at="2 m"), drift("alongside"))) == pytest.approx(1.5 * (4 + 1))


def test_the_undrifted_snow_is_a_case_too(drifted):
    """A drift on the overhang relieves the span."""
    note = drifted(drift("left", distance="4 m"), left_overhang="1 m")
    assert note["b.support2.R_max"].value == pytest.approx(1.5 * 0.8 * 5 * 1.5 / 4)


def test_a_drift_in_a_valley(drifted):
    """μ₂ = 1.2 at 15°, so the wedge is 0.4 kN/m² over 6 m of plan."""
    snow = {"type": "snow", "s_k": "1 kN/m2", "roof": "multi-span", "slope": "15 deg", "slope_width": "6 m"}
    note = drifted(drift("alongside", drift="snow.valley", distance="3 m"), snow=snow, slope="15 deg")
    assert note["b.loads.q_S2"].value == pytest.approx(math.cos(math.radians(15)) ** 2)
    assert "The drift in the valley runs alongside" in said(note)


def test_a_note_with_every_kind_of_load_can_be_audited(drifted):
    note = drifted(
        drift("left", distance="3 m"),
        drift("right"),
        drift("alongside", distance="5 m", case="side"),
        load("permanent", thickness="5 cm", unit_weight="21 kN/m3"),
        load("permanent", "0.1 kN/m2", removable=True),
        load("imposed", category="B", end="2 m"),
        load("wind", 1, value_end="-2 kN/m"),
        load("accidental", "5 kN", at="3 m"),
        spans=["3 m"],
        right_overhang="1 m",
        slope="4 deg",
        maintenance=True,
    )
    assert note["b.loads.w_7"].text.plain() == "Wind"
    assert "(S1, S2, S3); (A1, A2, A3)" in said(note)
    assert_reads_back(note)
    assert_recomputes(note)
    assert_symbols_differ(note)


def test_the_schedule_sums_only_what_stands_above_and_keeps_design_values_apart(beam):
    note = beam(load("permanent", 5, end="1 m"), load("permanent", 1), load("permanent", 2), load("design", 7))
    table = entries(note, Table)[0]
    cells = [[cell if cell == "" else cell.value for cell in row[-3:]] for row in table.rows]
    assert [row[0] for row in cells] == [1, 2, 3, 5, ""]
    assert cells[-1] == ["", "", 7]


def test_the_scheme_stays_on_its_page(beam):
    note = beam(*(load("wind", n, case=str(n)) for n in range(1, 41)))
    scheme = entries(note, Figure)[0]
    assert max(y for path in scheme.drawing.paths for _, y in path.points) < 200
    assert "the first 20" in scheme.caption.plain()


@pytest.mark.parametrize(
    ("loads", "message"),
    [
        ([load("snow", "1 kN", at="4.1 m")], "the load at 4.1 m lies beyond the end of the beam, which is 4 m long"),
        ([load("snow", 1, end="5 m")], "beyond the end"),
        ([load("snow", 1, start="4 m")], "beyond the end"),
        ([load("snow", 1, start="2 m", end="1 m")], "must end to the right"),
        ([load("snow", "1 kN/m2")], "give the beam a width"),
        ([load("snow", "1 kN")], 'without "at" is given in kN/m'),
        ([load("snow")], "a load needs it"),
        ([load("imposed", 1)], "an imposed load needs it"),
        ([load("imposed", category="B")], "the beam needs a width"),
        ([load("imposed", category="F", at="1 m")], "category F has no tabulated value"),
        ([load("snow", 1, removable=True)], 'unless action = "permanent"'),
        ([load("wind", 1, case="a"), load("wind", -1)], "must each name a case"),
        ([drift("left")], "a drift comes per area"),
    ],
)
def test_each_fault_has_one_message(beam, loads, message):
    with pytest.raises(CalcError, match=message) as error:
        beam(*loads, snow=SNOW)
    assert len(error.value.faults) == 1


def test_an_unknown_drift(drifted):
    with pytest.raises(CalcError, match=r"no such drift; that item has snow\.parapet"):
        drifted(drift("left", drift="snow.valley"))


@pytest.mark.parametrize("keys", [{"type": "snow"}, {"type": "wind", "terrain": "II", "z": "8 m"}])
def test_a_zone_needs_the_polish_annex(tmp_path, keys):
    with pytest.raises(CalcError, match='annex "EN" has none: set annex = "PL"'):
        run(tmp_path, site=keys | {"zone": 1, "altitude": "100 m"})
