import math
import random

import pytest

from calcs import CalcError
from tests.items.load_table.tables import assert_slab_cell_is_backed, failed, on_spans, rows, said, spans, tabulate
from tests.items.slab.slabs import BOND, DECLARED, PLAIN, layer, rib_bars, spread

PL = {"annex": "PL"}
SLAB = PLAIN | {
    "declared": {"source": "test", "V_slip": "25 kN/m"} | BOND,
    "mesh": layer(8, 100),
    "support_width": "100 mm",
    "spans": ["2.5 m"],
    "loads": [spread("permanent", 1.2), spread("imposed", 3, category="C")],
}
CONTINUOUS = {"analysis": "continuous", "continuous_sheet": True, "redistribution": "15 %", "spans": ["2.5 m"] * 2}
SLABS = {
    "unpropped": SLAB,
    "propped": SLAB | {"props": 1, "shear_method": "partial", "rib_bars": rib_bars(8)},
    "continuous": SLAB | CONTINUOUS | {"top_bars": layer(10, 125)},
}


@pytest.mark.parametrize("name", SLABS)
def test_the_ordinary_slab_passes_at_a_cell_and_fails_at_one_per_cent_more(tmp_path, name):
    rng, slab = random.Random(name), SLABS[name]
    keys = {"h": ["120 mm", "150 mm"], "span_counts": [1, 2], "deflection_limits": [350]}
    found = rows(tabulate(tmp_path, slab, PL, spans=spans(1.6, 4, 0.6), **keys))
    loaded, empty = ([row for row in found if bool(row["q_k"]) is has_load] for has_load in (True, False))
    for row in [*rng.sample(loaded, 3), *empty[-1:]]:
        assert_slab_cell_is_backed(tmp_path, slab, row, PL, category="C")

    row = rng.choice(found)
    bare = slab | {"props": 0, "loads": None, "only": ["construction"], "h": f"{row['h']} mm", "redistribution": None}
    assert not failed(tmp_path, on_spans(bare, row, "L_unpropped"), PL)
    assert failed(tmp_path, on_spans(bare, row | {"span": 1.01 * float(row["L_unpropped"])}), PL)


def test_the_m_k_line_and_the_sheets_stiffness_give_the_derived_values(tmp_path):
    slab = SLAB | {"declared": DECLARED, "self_weight": "2.2 kN/m2", "only": ["bending", "longitudinal_shear"]}
    (row,) = rows(tabulate(tmp_path, slab, spans=spans(3, 3, 1)))
    V_l_Rd = (120 - 33.3) / 1.25 * (92.5 * 1.029 / 750 + 0.056)
    q_k = (2 * V_l_Rd / 3 - 1.35 * (2.2 + 1.2)) / 1.5
    assert (float(row["q_k"]), row["governed_by"]) == (math.floor(100 * q_k) / 100, "longitudinal_shear")
    assert row["L_unpropped"] == ""

    strong = DECLARED | {"M_c_Rd_sag": "50 kNm/m", "R_w_Rd_end": "100 kN/m", "I_ser_sag": "20 cm4/m"}
    (row,) = rows(tabulate(tmp_path, SLAB | {"declared": strong}, spans=spans(3, 3, 1)))
    wet = 26 * (0.062 + 0.058 * (101 + 62) / 2 / 207) + 78.5 * 1029e-6 * 0.75 / 0.71
    L = (384 * 210e6 * 20e-8 / (5 * 180 * wet)) ** (1 / 3)  # it sags under 12 mm, so nothing ponds
    assert float(row["L_unpropped"]) == math.floor(100 * L) / 100
    assert (row["q_k"], row["governed_by"]) == ("", "construction.deflection")


@pytest.mark.parametrize(
    ("slab", "keys", "message"),
    [
        (SLAB | {"self_weight": "2.2 kN/m2"}, {"h": ["120 mm", "140 mm"]}, "holds for its own depth only"),
        (SLAB, {"t_nom": "1 mm"}, "declared values, but none for t_nom = 1 mm"),
        (SLAB, {"h": ["120 mm", "95 mm"]}, "with t_nom = 0.75 mm, h = 95 mm and 1 × 2 m: table is outside a limit"),
        (SLAB | {"mesh": None}, {"span_counts": [2]}, "as inherited by table: give top_bars or mesh"),
    ],
)
def test_refusals(tmp_path, slab, keys, message):
    with pytest.raises(CalcError) as error:
        tabulate(tmp_path, slab, **{"spans": spans(2, 2, 1)} | keys)
    assert message in str(error.value)


def test_the_note_says_what_the_loads_rest_on(tmp_path):
    loads = [spread("permanent", 2, case="tiles"), spread("permanent", 3, case="screed")]
    wall = {"action": "permanent", "value": "2 kN/m", "at": "1 m", "text": "Wall"}
    note = tabulate(tmp_path, SLAB | {"loads": [*loads, wall], "props": 1}, spans=spans(2, 2, 1))
    for words in (
        "case “tiles”",
        "never act together",
        "not in the table: Wall",
        "cast on its props",
        "Mesh: diameter",
    ):
        assert words in said(note)
    assert rows(note)[0]["props"] == "1"


def test_what_only_the_tabulated_load_leaves_unchecked_is_listed(tmp_path):
    """Two spans lift an end support once 1.5·q/16 passes 3·g/8, which is near 8 kN/m² here."""
    slab = SLAB | {"analysis": "continuous", "spans": ["2 m"] * 2, "h": "110 mm", "only": ["bending"], "loads": None}
    note = tabulate(tmp_path, slab, span_counts=2, spans=spans(2, 2, 1))
    assert float(rows(note)[0]["q_k"]) > 10
    assert "Holding the slab down against uplift" in [text.plain() for text in note.sheets[1].omissions]


def test_each_thickness_takes_and_shows_its_own_declared_values(tmp_path):
    declared = {"source": "test", "m": ["90 MPa", "120 MPa"], "k": ["0 MPa", "0 MPa"]}
    slab = SLAB | {"t_nom": ["0.75 mm", "1 mm"], "declared": declared, "only": ["bending", "longitudinal_shear"]}
    note = tabulate(tmp_path, slab, spans=spans(2.5, 2.5, 1))
    assert "0.75 mm: m = 90 MPa" in said(note) and "1 mm: m = 120 MPa" in said(note)
    for row, m in zip(rows(note), declared["m"], strict=True):
        own = slab | {"declared": {"source": "test", "m": m, "k": "0 MPa"}}
        assert_slab_cell_is_backed(tmp_path, own, row, category="C")
