"""What cannot exist or lies outside the methods, and holes."""

from dataclasses import replace

import pytest

from calcs import CalcError
from tests.items.members import assumptions, load, omissions
from tests.items.trapezoidal.sheets import BOX, SNOW, T55, T73, T135, Grooves, Shape, mm, value
from tests.support.audit import assert_recomputes, assert_symbols_differ

HOLE = {"shape": "round", "size": "90 mm", "ribs": 4, "holed_ribs": 1}
LOADED = {"spans": [3], "loads": SNOW}
UNLIKE = [{"width": "20 mm", "depth": mm(depth)} for depth in (4, 5)]


def refusal(sheet, *args, **keys):
    with pytest.raises(CalcError) as caught:
        sheet(*args, **keys)
    return str(caught.value)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"top": 190}, ["top_flange (190 mm)", "pitch (187.5 mm)"]),
        ({"bottom": 80}, ["top_flange and bottom_flange", "206.5 mm", "pitch", "re-entrant"]),
        ({"bottom": 6}, ["cannot exist", "bottom_flange", "radius"]),
        ({"h": 10, "p": 172.5}, ["cannot exist", "height", "radius"]),
        ({"bottom_grooves": Grooves(1, 50, 4)}, ["bottom_stiffeners", "50 mm", "bottom_flange is 44 mm"]),
        ({"bottom_grooves": Grooves(1, 36, 4)}, ["cannot exist", "bottom_flange", "width", "radius"]),
        ({"top_grooves": Grooves(1, 8, 4, radius=10)}, ["cannot exist", "top_stiffeners[1].radius", "width", "depth"]),
        ({"top_grooves": Grooves(1, 20, 30)}, ["depth (30 mm)", "height (55 mm)"]),
        ({"top_grooves": Grooves(1, 20, 4, 22)}, ["base (22 mm)", "(20 mm)"]),
        ({"top_grooves": Grooves(1, 20, 4, offset=15)}, ["offset", "in the middle"]),
        ({"top_grooves": Grooves(2, 20, 4, offset=9)}, ["offset", "width 20 mm", "no flat"]),
        ({"top_grooves": Grooves(2, 20, 4, offset=55)}, ["width and offset take 130 mm", "top_flange"]),
        ({"top_grooves": Grooves(3, 20, 4)}, ["top_stiffeners", "2"]),
        ({"folds": ((50, 6, 3),)}, ["from_top and height", "56 mm", "height is 55 mm"]),
        ({"folds": ((15, 8, 3), (20, 4, 3))}, ["from_top and height", "lower one"]),
        ({"folds": ((20, 11, 1.7),)}, ["height and run", "in line"]),
        ({"folds": ((2, 4, 5),)}, ["cannot exist", "from_top", "radius"]),
        ({"folds": ((10, 4, 60),)}, ["run of 60 mm", "next web"]),
        ({"p": 300}, ["Slope of the web", "Table 5.1"]),
        ({"p": 600, "top": 500}, ["wider flange", "500"]),
        ({"h": 380}, ["Slenderness of the web"]),
        ({"r": 20}, ["Inner radius", "5.1(6)"]),
    ],
)
def test_geometry(sheet, changes, words):
    message = refusal(sheet, replace(T55, **changes))
    assert [word for word in words if word not in message] == [], message


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"t": 0.4}, "Thickness of the steel core"),
        ({"profile": T55.keys() | {"top_stiffeners": UNLIKE}}, "must be alike"),
        ({"spans": [3, 3], "loads": SNOW, "support_width": None}, "an inner support needs it"),
        ({"support_moment": "edge"}, "support_width"),
        ({"spans": [0.2], "loads": SNOW}, "quarter of the shortest span"),
        ({"only": ["bendng"]}, "bending"),
        ({"only": ["fasteners"]}, "fasteners: this key is missing"),
    ],
)
def test_keys(sheet, keys, words):
    assert words in refusal(sheet, **keys)


@pytest.mark.parametrize(
    ("shape", "t", "words"),
    [
        (T55, 0.6, "Radius, for web crippling"),
        (T135, 0.7, "Slenderness of the web, for web crippling"),
        (Shape(100, 290, 100, 60, 4, folds=((45, 3, 28),)), 0.7, "Eccentricity of the folds"),
        (Shape(100, 250, 100, 60, 4, folds=((25, 5, 8), (70, 5, -3))), 0.7, "both sides"),
    ],
)
def test_outside_the_crippling_rule_the_rest_can_be_had(sheet, shape, t, words):
    message = refusal(sheet, shape, t, **LOADED)
    assert words in message
    assert "`declared`" in message
    assert "outside the limits of 6.1.7" in omissions(sheet(shape, t))
    note = sheet(shape, t, **LOADED, declared={"source": "Tests", "R_w_Rd_end": "9 kN/m"})
    assert value(note, "web_crippling_end") == pytest.approx(1.5 * 1.5 / 9)


@pytest.mark.parametrize(
    ("hole", "keys", "words"),
    [
        ({"count": 3}, {}, "at most two holes"),
        ({"holed_ribs": 5}, {}, "only 4 ribs"),
        ({"size": "120 mm"}, {}, "within the flat"),
        ({"size": "25 mm"}, {}, "takes out the stiffeners"),
        ({"size": "40 mm"}, {}, "Slenderness of the outstand"),
        ({}, {"spans": [3], "loads": [load("snow", 1, at="1 m")]}, "only uniform loads"),
        ({}, LOADED | {"maintenance": {"width": "1 m"}}, "only uniform loads"),
        ({}, {"spans": [3], "loads": [*SNOW, load("wind", "-1 kN/m2")]}, "in tension"),
        ({"at": "2.6 m"}, {"spans": [3, 3], "loads": SNOW}, "in tension"),
        ({"at": "2.23 m"}, {"spans": [3, 3], "loads": SNOW}, "in tension"),  # its edge passes the zero at 2.25 m
        ({"at": "0.1 m"}, LOADED, "190 mm or more from a support"),
        ({"at": "4 m"}, LOADED, "within the sheet"),
    ],
)
def test_a_hole_outside_the_method(sheet, hole, keys, words):
    assert words in refusal(sheet, T73, hole=HOLE | hole, **keys)


def test_the_mean_over_the_ribs_serves_the_span(sheet):
    hole = HOLE | {"ribs": 5, "holed_ribs": 2, "count": 2, "at": "1.2 m"}
    note = sheet(T73, hole=hole, spans=[3], loads=SNOW)
    mean = 0.6 * value(note, "M_c_Rd_sag") + 0.4 * value(note, "hole.M_c_Rd")
    assert value(note, "bending") == pytest.approx(1.5 * 9 / 8 / mean)
    assert "between two holes" in omissions(note)
    assert "second hole" in assumptions(note)
    assert "hole of d = 90 mm" in note.sheets[0].conclusions[-1].plain()
    assert_symbols_differ(note)
    assert_recomputes(note)


def test_a_hole_never_strengthens_a_declared_rib(sheet):
    note = sheet(BOX, hole=HOLE, declared={"source": "Tests", "M_c_Rd_sag": "1 kNm/m"})
    assert value(note, "M_span_Rd") == pytest.approx(1)


def test_the_full_outstand_is_stronger_and_is_said(sheet):
    note = sheet(T73, hole=HOLE | {"outstand": "full"})
    assert value(note, "hole.M_c_Rd") > value(sheet(T73, hole=HOLE), "hole.M_c_Rd")
    assert "whole effective outstand" in assumptions(note)


@pytest.mark.parametrize("only", [None, ["deflection"]])
def test_the_deflection_leaves_out_the_hole_and_says_so(sheet, only):
    assert "hole on deflection" in omissions(sheet(T73, hole=HOLE, only=only, **LOADED))
