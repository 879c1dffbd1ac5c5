import random
from collections import defaultdict

import pytest

from calcs import CalcError
from tests.items.load_table.tables import assert_sheet_cell_is_backed, on_spans, rows, said, spans, tabulate
from tests.items.members import assumptions, load, omissions, run
from tests.items.trapezoidal.sheets import BOX, SCREWS, T55, T73, T135, audit, item, random_shape

DECK = item(T55, t=None, t_nom="0.75 mm", support_width="100 mm")
WAVE = {"shape": "corrugated", "height": "18 mm", "pitch": "76 mm", "radius": "22.5 mm"}
CORRUGATED = {"type": "corrugated", "profile": WAVE, "steel": "S320GD", "t": "0.6 mm"}
DECLARED = {
    "source": "maker",
    "M_c_Rd_sag": "4 kNm/m",
    "M_c_Rd_hog": "5 kNm/m",
    "V_b_Rd": "80 kN/m",
    "R_w_Rd_end": "9 kN/m",
    "R_w_Rd_int": "25 kN/m",
    "I_ser_sag": "50 cm4/m",
    "I_ser_hog": "40 cm4/m",
}
SHEETS = {
    "plain": DECK,
    "turned over, at the edge": DECK | {"position": "negative", "support_moment": "edge", "support_width": "240 mm"},
    "stiffened": DECK | {"profile": T135.keys(), "factors": {"gamma_M0": 1.1}},
    "one fold, screwed": DECK | {"profile": T73.keys(), "fasteners": SCREWS | {"shear": "2 kN/m", "F_t_Rd": "1.5 kN"}},
    "without the webs": DECK | {"profile": BOX.keys(), "only": ["bending", "shear", "moment_and_shear"]},
    **{f"random {seed}": DECK | {"profile": random_shape(random.Random(seed)).keys()} for seed in (3, 5, 8)},
}


def cell(note, count, span, direction):
    (row,) = (r for r in rows(note) if (r["span_count"], float(r["span"]), r["direction"]) == (count, span, direction))
    return row


@pytest.mark.parametrize("name", SHEETS)
def test_the_ordinary_item_passes_at_a_cell_and_fails_at_one_per_cent_more(tmp_path, name):
    rng, sheet = random.Random(name), SHEETS[name]
    note = tabulate(
        tmp_path,
        sheet | {"t_nom": "1.25 mm"},
        t_nom=["1 mm", "1.25 mm"],
        span_counts=[1, 2, rng.choice([3, 4, 5])],
        spans=spans(1, 7, 0.25),
        deflection_limits=[rng.choice([150, 200, 300])],
    )
    by_check = defaultdict(list)
    for row in rows(note):
        by_check[row["governed_by"]].append(row)
    for row in [*map(rng.choice, by_check.values()), *rng.sample(rows(note), 2)]:
        assert_sheet_cell_is_backed(tmp_path, sheet, row)


@pytest.mark.parametrize("span", [3.15, 3.1625, 3.175])
def test_a_span_at_the_onset_of_shear_lag_agrees_to_the_last_digit(tmp_path, span):
    """The flange is 126.5 mm wide, so b_0 = L_e/50 at 3.1625 m."""
    for row in rows(tabulate(tmp_path, DECK, spans=spans(span, span, 1))):
        assert_sheet_cell_is_backed(tmp_path, DECK, row, more=1.0011)


def test_declared_values_give_the_textbook_loads(tmp_path):
    note = tabulate(tmp_path, DECK | {"declared": DECLARED}, span_counts=[1, 2, 3], spans=spans(1, 4, 1))
    EI = 210e6 * 50e-8
    expected = {
        ("1", 1, "down"): (2 * 9 / 1, "web_crippling_end"),
        ("1", 4, "down"): (8 * 4 / 4**2, "bending"),
        ("1", 4, "up"): (8 * 5 / 4**2, "bending"),
        ("2", 3, "down"): (1.25 / (3**2 / 8 / 5 + 1.25 * 3 / 25), "moment_and_reaction"),
        ("2", 4, "up"): (8 * 4 / 4**2, "bending"),
        ("3", 3, "down"): (1.25 / (0.1 * 3**2 / 5 + 1.1 * 3 / 25), "moment_and_reaction"),
    }
    for place, (q, check) in expected.items():
        row = cell(note, *place)
        assert (q * 0.999 < float(row["q_Rd"]) <= q, row["governed_by"]) == (True, check), place
    assert float(cell(note, "1", 3, "down")["q_150"]) == 1.991 <= 384 * EI / (5 * 150 * 3**3) < 1.992
    assert float(cell(note, "1", 3, "up")["q_150"]) == pytest.approx(0.8 * 384 * EI / (5 * 150 * 3**3), rel=1e-3)
    assert float(cell(note, "2", 3, "down")["q_150"]) == pytest.approx(EI / (0.005416 * 150 * 3**3), rel=1e-3)


def test_shear_alone_can_govern(tmp_path):
    note = tabulate(tmp_path, DECK | {"declared": DECLARED | {"V_b_Rd": "6 kN/m"}}, spans=spans(2, 2, 1))
    assert [(row["q_Rd"], row["governed_by"]) for row in rows(note)] == [("6.0", "shear")] * 2


def test_a_corrugated_sheet_has_the_resistance_of_the_manual(tmp_path):
    sheet = CORRUGATED | {"t": None, "t_nom": "0.64 mm"}
    note = tabulate(tmp_path, CORRUGATED, t_nom=["0.64 mm", "0.8 mm"], spans=spans(0.75, 1.75, 0.2))
    assert float(rows(note)[4]["q_Rd"]) == pytest.approx(8 * 0.971 / 1.15**2, rel=1e-3)
    assert "The sheet at its supports" in omissions(note).split("Diaphragm")[1]
    screwed = sheet | {"fasteners": SCREWS, "declared": {"source": "maker", "R_w_Rd_end": "3 kN/m"}}
    found = rows(tabulate(tmp_path, screwed, spans=spans(0.75, 1.75, 1), deflection_limits=[200]))
    assert {row["governed_by"] for row in found} == {"web_crippling_end", "bending"}
    for row in found:
        assert_sheet_cell_is_backed(tmp_path, screwed, row)


def test_the_table_names_what_its_cells_leave_out_and_assume(tmp_path):
    sheet = SHEETS["one fold, screwed"] | {"only": ["bending", "web_crippling", "fasteners"]}
    note = tabulate(tmp_path, sheet, span_counts=[2], spans=spans(2, 3, 1))
    ordinary = run(tmp_path, s=on_spans(sheet, rows(note)[1]) | {"loads": [load("design", "-1 kN/m2")]})
    left_out = {text.plain() for text in ordinary.sheets[0].omissions if "Deflection" not in text.plain()}
    assert left_out <= {text.plain() for text in note.sheets[1].omissions}
    assert "stiff washers" in assumptions(note)
    assert {step.value for step in note.sheets[1].entries if getattr(step, "origin", None)} >= {5.5, 16, 390}
    audit(note)


def test_each_thickness_takes_its_own_declared_values(tmp_path):
    declared = {"source": "maker", "M_c_Rd_sag": ["3 kNm/m", "2 kNm/m"]}
    sheet = DECK | {"t_nom": ["1 mm", "0.75 mm"], "declared": declared, "self_weight": ["0.1 kN/m2", "0.08 kN/m2"]}
    note = tabulate(tmp_path, sheet, t_nom=["0.75 mm", "1.0 mm"], spans=spans(4, 4, 1))
    assert [(row["t_nom"], row["q_Rd"]) for row in rows(note)[::2]] == [("0.75", "1.0"), ("1.0", "1.5")]


def test_the_factors_of_the_item_and_of_the_table_apply(tmp_path):
    def load_with(of_item, of_table):
        sheet = CORRUGATED | {"method": "simplified", "factors": of_item}
        return float(rows(tabulate(tmp_path, sheet, t_nom="1 mm", spans=spans(2, 2, 1), factors=of_table))[0]["q_Rd"])

    assert load_with({"gamma_M0": 1.25}, None) == pytest.approx(load_with(None, None) / 1.25, rel=1e-3)
    assert load_with({"gamma_M0": 1.25}, {"gamma_M0": 2}) == pytest.approx(load_with(None, None) / 2, rel=1e-3)


def test_the_spans_end_at_the_last_whole_step(tmp_path):
    def listed(*range):
        return [row["span"] for row in rows(tabulate(tmp_path, CORRUGATED, t_nom="1 mm", spans=spans(*range)))[::2]]

    assert listed(1.1, 1.4, 0.1) == listed(1.1, 1.49, 0.1) == ["1.1", "1.2", "1.3", "1.4"]


@pytest.mark.parametrize(
    ("sheet", "keys", "message"),
    [
        (DECK, {"of": "nothing"}, 'table.of: there is no item "nothing"'),
        (DECK, {"of": "table"}, "in a cycle"),
        ({"type": "formulas", "lines": "a = 1"}, {}, "is not a trapezoidal, corrugated or composite_slab item"),
        (DECK, {"h": "120 mm"}, "table.h: this key does not apply to a sheet"),
        (DECK, {"t_nom": ["1 mm", "0.1 cm"]}, "listed twice"),
        (DECK, {"span_counts": [0]}, "span_counts"),
        (DECK, {"spans": spans(3, 2, 1)}, "spans.to: the longest span cannot be shorter"),
        (DECK, {"spans": spans(1, 9, 0.01)}, "801 spans"),
        (DECK, {"spans": spans(0.3, 2, 1)}, "wider than a quarter"),
        (DECK | {"support_width": None}, {"span_counts": [2]}, "as inherited by table: this key is missing"),
        (DECK | {"only": ["shear"]}, {}, "needs the check of bending"),
        (DECK | {"declared": DECLARED}, {"t_nom": ["0.75 mm", "1 mm"]}, "declared values, but none for t_nom = 1 mm"),
        (DECK | {"self_weight": "0.08 kN/m2"}, {"t_nom": "1 mm"}, "a self_weight, but none for t_nom = 1 mm"),
        (DECK | {"profile": T135.keys(), "t_nom": "1 mm"}, {"t_nom": "0.6 mm"}, "outside a limit of the method"),
        (CORRUGATED, {}, "table.t_nom: this key is missing"),
        (CORRUGATED, {"t_nom": "1 mm", "span_counts": [1, 2]}, "covers only one span"),
    ],
)
def test_refusals(tmp_path, sheet, keys, message):
    with pytest.raises(CalcError) as error:
        tabulate(tmp_path, sheet, **{"spans": spans(2, 3, 1)} | keys)
    assert message in str(error.value)


def test_the_note_says_where_the_screws_stand_and_fits_many_thicknesses(tmp_path):
    sheet = CORRUGATED | {"fasteners": SCREWS | {"per_rib": 0.5, "off_centre": True}}
    thicknesses = [f"{0.6 + 0.05 * n:.2f} mm" for n in range(10)]
    note = tabulate(tmp_path, sheet, t_nom=thicknesses, span_counts=1, deflection_limits=200, spans=spans(1, 1, 1))
    assert "0.5 in each trough at every support, so one for every 152 mm, at a quarter of the trough" in said(note)
    assert "18 mm high with a pitch of 76 mm; steel S320GD" in said(note)
    assert max(len(entry.columns) for entry in note.sheets[1].entries if hasattr(entry, "columns")) == 3 + 5
