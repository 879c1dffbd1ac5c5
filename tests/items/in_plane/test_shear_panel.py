"""Shear panels, against independent derivations."""

import math

import pytest

from calcs import CalcError
from tests.items.in_plane.sheets import Fibres, keys, run
from tests.items.members import omissions

DEVELOPED = Fibres(t=0.75).A / 0.75  # over the pitch
D_X, D_Y = 206000 * 0.75**3 / (10.92 * DEVELOPED), 206000 * Fibres(t=0.75).I
BASIC = D_X**0.25 * D_Y**0.75 / 3000**2


def panel(folder, **more):
    return run(folder, "shear_panel", **(keys(0.75, 215, length=3) | {"width": "6 m"} | more))


def test_critical_loads(tmp_path):
    note = panel(tmp_path, method="Hlavacek", k_1=10)
    expected = {
        "T_cr_E": 36 * BASIC,
        "T_cr_B": 40 * BASIC,
        "T_cr": 41 * BASIC,
        "T_cr_D": 0.042 * math.pi**4 * D_Y * 6000 / 3000**3,
        "S_kr": math.pi**2 * D_Y / 3000**2,
        "H": 206 * 0.75**3 * DEVELOPED / 15.6,
    }
    assert {name: note[f"x.{name}"].value for name in expected} == pytest.approx(expected, rel=1e-4)
    assert note.verdict == "none" and all(word in omissions(note) for word in ("Seams", "Fasteners", "Distortion"))


def test_checks(tmp_path):
    note = panel(tmp_path, T_Ed="20 kN/m", N_Ed="30 kN/m", factors={"gamma_M1": 1.1})
    phi = math.atan2(55, 8.5)
    lam = 0.346 * (126.5 - 14.75 * (math.tan(phi / 2) - math.sin(phi / 2))) / 0.75 * math.sqrt(215 / 206000)
    shear = 1.1 * 20 / (0.95 * 36 * BASIC)
    expected = {
        "global_buckling": shear,
        "local_buckling": 20 / (0.75 * 0.67 * 215 / lam**2),
        "shear_yield": 20 * math.sqrt(3) / (215 * 0.75),
        "compression_with_shear": 1.1 * 30 * 3000**2 / (math.pi**2 * D_Y) + shear**2,
    }
    assert {name: note.checks[f"x.{name}"].utilisation for name in expected} == pytest.approx(expected, rel=1e-4)
    assert "x.member_sag" in note.checks


def test_no_shear_is_still_checked(tmp_path):
    assert "x.buckling" in panel(tmp_path, T_Ed="0 kN/m", N_Ed="30 kN/m").checks


def test_bergmann_is_left_out_of_a_narrow_panel(tmp_path):
    assert "x.T_cr_B" not in panel(tmp_path, length="12 m", width="2 m").steps


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"width": "1.5 m"}, "Enough ribs"),
        ({"length": "12 m", "width": "2 m", "method": "Bergmann-Reissner"}, "need not be given"),
        ({"method": "Dukarski", "T_Ed": "5 kN/m"}, "fit for design"),
        ({"N_Ed": "5 kN/m"}, "T_Ed"),
    ],
)
def test_refusals(tmp_path, change, message):
    with pytest.raises(CalcError, match=message):
        panel(tmp_path, **change)


def test_the_conclusion_gives_the_least_design_resistance(tmp_path):
    note = panel(tmp_path)
    least = min((note.steps[f"x.T_{kind}_Rd"] for kind in ("cr", "b", "pl")), key=lambda step: step.si)
    assert least.stated.plain() in note.sheets[0].conclusions[-1].plain()
    assert "stressed-skin design" in omissions(note)
