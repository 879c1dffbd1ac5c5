"""What a slab refuses, what it takes from tests, and that any valid slab gives a sound note."""

import random
import tomllib
from pathlib import Path

import pytest

from calcs.record import CalcError
from tests.items.members import load
from tests.items.slab.slabs import DECK, DECLARED, DOVETAIL, SECTION, STUDS, layer, rib_bars, slab, spread
from tests.support.audit import assert_reads_back, assert_recomputes, assert_symbols_differ

LOADED = {"spans": ["2.2 m"], "loads": [spread("imposed", 3, category="B")]}
TWO = {"spans": ["2 m", "2 m"], "analysis": "continuous", "top_bars": layer(8, 150, steel="B500A")}
PARTIAL = {"shear_method": "partial"}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"declared": DECLARED | {"m": None}}, r"declared\.m: .*9\.7\.3\(4\)"),
        ({"declared": None}, r"declared\.k: .*9\.7\.3\(4\)"),
        (PARTIAL | {"declared": SECTION}, r"tau_u_Rd: .*9\.7\.3\(8\)"),
        (PARTIAL | {"declared": DECLARED | {"ductile": False}}, r"ductile: .*9\.7\.3\(2\)"),
        (PARTIAL | {"declared": DECLARED | {"ductile": None}}, r"ductile: .*9\.7\.3\(2\)"),
        ({"declared": DECLARED | {"k": "-0.5 MPa"}}, r"9\.7\.3\(4\)"),
        ({"h": "75 mm"}, r"Least depth of the slab \(EN 1994-1-1, 9\.2\.1\(1\)\)"),
        ({"h": "95 mm"}, r"above the ribs \(EN 1994-1-1, 9\.2\.1\(1\)\)"),
        ({"h": "100 mm", "with_beam": True}, r"9\.2\.1\(2\)"),
        ({"t_nom": "0.63 mm"}, r"3\.5\(2\)"),
        ({"profile": DECK | {"top_flange": "130 mm"}}, r"9\.1\.1\(2\)"),
        ({"concrete": "C16/20"}, "expected one of"),
        ({"concrete": "LC25/28"}, "density"),
        ({"profile": DOVETAIL, "declared": DECLARED | {"V_b_Rd": None}}, "re-entrant.*V_b_Rd"),
        ({"props": 1, "declared": DECLARED | {"R_w_Rd_int": None}}, "support_width"),
        (TWO | {"redistribution": "35 %"}, r"9\.4\.2\(3\)"),
        (TWO | {"redistribution": "25 %"}, r"5\.5\(4\)"),
        (TWO | {"redistribution": "10 %", "top_bars": layer(16, 100)}, "crushes before the top steel yields"),
        (TWO | {"top_bars": None}, "top_bars or mesh"),
        ({"loads": [spread("design", -9)]}, "top_bars or mesh"),
        ({"mesh": layer(6, 150, 70)}, "above the ribs"),
        ({"rib_bars": rib_bars(8, 70)}, "within the ribs"),
        (PARTIAL | {"studs": STUDS | {"end_distance": "20 mm"}}, r"9\.7\.4\(3\)"),
        (PARTIAL | {"sections": ["3 m"]}, "between the end supports"),
        ({"loads": [load("permanent", "3 kN", at="1 m")]}, 'give the "width"'),
        ({"loads": [load("permanent", 3, at="1 m", width="0.1 m")]}, "given in kN"),
        ({"loads": [spread("imposed", 8, category="E")]}, "creep"),
        ({"slope": "5 deg"}, "does not apply"),
    ],
)
def test_refusals(tmp_path, keys, message):
    with pytest.raises(CalcError, match=message):
        slab(tmp_path, **(LOADED | keys))


def series(ratio):
    """Made-up tests that fail at `ratio` times the load of first slip."""
    example = tomllib.loads((Path(__file__).parents[3] / "projects" / "slab_tests.toml").read_text("utf-8"))
    keys = example["items"]["tests"] | {"file": None, "h": "130 mm", "f_cm": "32 MPa"}
    results = [(1100, W) for W in (43, 44, 45)] + [(500, W) for W in (72, 73, 75)]
    tests = [{"L_s": f"{L_s} mm", "W_t": f"{W} kN", "W_slip": f"{W / ratio:.2f} kN"} for L_s, W in results]
    return {"tests": keys | {"tests": tests}}


def test_ductility_follows_from_the_tests(tmp_path):
    def partial(ratio, declared, **keys):
        keys |= LOADED | PARTIAL | {"declared": SECTION | declared}
        return slab(tmp_path, "longitudinal_shear", others=series(ratio), **keys)

    ours = partial(1.4, {"tau_u_Rd": "= tests.tau_u_Rd"})
    assert ours["tau_u_Rd"] == ours.note["tests.tau_u_Rd"].value
    assert "mu" in partial(1.4, {"tau_u_Rd": "= tests.tau_u_Rd_friction"}, support_friction=True)
    with pytest.raises(CalcError, match=r"tau_u_Rd_friction.*9\.7\.3\(9\)"):
        partial(1.4, {"tau_u_Rd": "= tests.tau_u_Rd"}, support_friction=True)
    with pytest.raises(CalcError, match=r"9\.7\.3\(2\).*brittle"):
        partial(1.02, {"m": "= tests.m", "tau_u_Rd": "0.1 MPa", "ductile": True})
    with pytest.raises(CalcError, match=r"9\.7\.3\(2\).*brittle"):
        partial(1.02, {"A_p": "= tests.A_p", "tau_u_Rd": "0.1 MPa", "ductile": True})
    with pytest.raises(CalcError, match="ductile"):
        partial(1.02, {"tau_u_Rd": "= tests.tau_u_Rd", "ductile": True})


@pytest.mark.parametrize("method", ["m-k", "partial", "partial-linear"])
@pytest.mark.parametrize(
    ("keys", "A_p", "message"),
    [
        ({"concrete": "C25/30"}, 1029, "concrete: found f_ck = 25 MPa.* 25.6 MPa"),  # under 0.8 · 32 MPa
        ({"steel": "S280GD"}, 1029, "steel: found f_yb = 280 MPa.* 304 MPa"),  # under 0.8 · 380 MPa
        ({}, 1000, "t_nom: found A_p = 1000 .* 1029"),
    ],
)
def test_results_hold_only_in_the_range_of_the_tests(tmp_path, method, keys, A_p, message):
    def tried(A_p, **keys):
        declared = SECTION | {name: f"= tests.{name}" for name in ("m", "k", "tau_u_Rd")} | {"A_p": f"{A_p} mm2/m"}
        keys |= LOADED | {"shear_method": method, "declared": declared}
        return slab(tmp_path, "longitudinal_shear", others=series(1.4), **keys)

    assert_recomputes(tried(1029, steel="S320GD").note)
    with pytest.raises(CalcError, match=rf"{message}.*B\.3\.1"):
        tried(A_p, **keys)


def test_the_thinnest_sheet_is_chosen(tmp_path):
    ours = slab(tmp_path, "construction", spans=["2.6 m"], t_nom=["0.75 mm", "1.25 mm"], declared=None)
    assert (ours["t_nom"], ours.note.verdict) == (1.25, "pass")


def random_slab(rng):
    def maybe(value, chance=0.5):
        return value if rng.random() < chance else None

    spans = [round(rng.uniform(1.5, 4.5), 1) for _ in range(rng.choice([1, 1, 2, 3]))]
    overhang, is_computed = maybe(0.8, 0.25), rng.random() < 0.3
    is_continuous = len(spans) > 1 and bool(overhang or maybe(1))

    def place():
        return f"{rng.uniform(0, sum(spans)):.1f} m"

    loads = [
        spread("imposed", rng.choice([2, 6]), category="B"),
        maybe(spread("permanent", 1.2, removable=rng.random() < 0.5)),
        maybe(spread("wind", -6), 0.15),
        maybe(spread("design", 2), 0.1),
        maybe(spread("snow", 1, value_end="3 kN/m2"), 0.1),
        maybe(load("permanent", 3, at=place()), 0.3),
        maybe(load("imposed", category="B", at=place(), width="50 mm", case=maybe("Q")), 0.3),
        maybe(load("permanent", 2, width="120 mm", start=maybe("0.5 m"), end=maybe("1.4 m")), 0.3),
    ]
    checks = ["construction", "bending", "longitudinal_shear", "vertical_shear", "punching", "cracking", "deflection"]
    lightweight = maybe("1800 kg/m3", 0.2)
    declared = {key: DECLARED[key] for key in ("source", "m", "k", "tau_u_Rd", "ductile")} if is_computed else DECLARED
    return {
        "profile": DECK if is_computed else rng.choice([DECK, DOVETAIL]),
        "t_nom": rng.choice(["0.75 mm", "1.25 mm"]),
        "concrete": "LC25/28" if lightweight else rng.choice(["C20/25", "C35/45", "C60/75"]),
        "density": lightweight,
        "h": f"{rng.choice([110, 140, 200, 380])} mm",
        "spans": [f"{span} m" for span in spans],
        rng.choice(["left_overhang", "right_overhang"]): overhang and f"{overhang} m",
        "analysis": "continuous" if is_continuous else "simple",
        "redistribution": maybe("25 %") if is_continuous else None,
        "continuous_sheet": bool(overhang or maybe(1)),
        "props": rng.choice([0, 0, 1, 2]),
        "support_width": "100 mm",
        "loads": [one for one in loads if one],
        "declared": declared | {"V_slip": maybe("20 kN/m")},
        "mesh": layer(6, 150),
        "top_bars": maybe(layer(rng.choice([8, 16]), 100)),
        "rib_bars": maybe(rib_bars(rng.choice([8, 12]))),
        "studs": maybe(STUDS, 0.3),
        "screed": maybe("30 mm"),
        "shear_method": rng.choice(["m-k", "partial", "partial-linear"]),
        "support_friction": rng.random() < 0.3,
        "sections": maybe(["1 m", "1.5 m"], 0.3),
        "fire": maybe(60),
        "only": maybe(rng.sample([*checks, "end_slip", "frequency", "detailing"], 2), 0.4),
    }


@pytest.mark.parametrize("seed", range(8))
def test_any_slab_gives_a_sound_note(tmp_path, seed):
    note = slab(tmp_path, **random_slab(random.Random(seed))).note
    assert_symbols_differ(note)
    assert_recomputes(note)
    if seed % 4 == 1:
        assert_reads_back(note)
    omitted = [text.plain() for text in note.sheets[0].omissions]
    assert len(omitted) == len(set(omitted))


@pytest.mark.parametrize(("annex", "source"), [("EN", "EN 1992-1-1, 2.4.2.4"), ("PL", "PN-EN 1992-1-1/NA")])
def test_a_national_factor_cites_its_annex(tmp_path, annex, source):
    assert slab(tmp_path, header={"annex": annex}).note["s.gamma_C"].ref.cite().replace("\u00a0", " ") == source
