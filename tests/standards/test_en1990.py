"""The combinations, against expressions (6.10) to (6.16b) and Tables A1.1, A1.2(B) and B3 written out here."""

import math

import pytest

from calcs import Q, Sheet
from calcs.record import Given
from calcs.standards.basis import Basis
from calcs.standards.en1990 import Combiner, LoadCase

CASES = {
    "G": ("permanent", "", ""),
    "G2": ("removable", "", ""),
    "P": ("design", "", ""),
    "B": ("imposed", "", "B"),
    "E": ("imposed", "", "E"),
    "H": ("roof", "", "H"),
    "S": ("snow", "", "snow"),
    "Sh": ("snow", "", "high snow"),
    "W": ("wind", "pressure", "wind"),
    "W2": ("wind", "suction", "wind"),
    "A": ("accidental", "", ""),
    "D": ("drift", "", ""),
}


def combiner(symbols, rule=None, annex="EN", s=None, **basis):
    cases = [LoadCase(symbol, *CASES[symbol]) for symbol in symbols.split()]
    return Combiner(s or Sheet("m"), Basis(annex, **basis), cases, rule)


def factor(steps):
    return 0 if steps is None else round(math.prod(step.si for step in steps), 9)


def written(combinations):
    return sorted(
        f"{one.equation}: " + " + ".join(f"{factor(term.harmful):g} {term.case.symbol}" for term in one.terms)
        for one in combinations
    )


@pytest.mark.parametrize(
    ("symbols", "annex", "expected"),
    [
        ("G", "EN", ["6.10: 1.35 G"]),
        ("G", "PL", ["6.10a: 1.35 G"]),
        ("G S W", "EN", ["6.10: 1.35 G + 1.5 S + 0.9 W", "6.10: 1.35 G + 1.5 W + 0.75 S"]),
        ("Sh W", "EN", ["6.10: 1.5 Sh + 0.9 W", "6.10: 1.5 W + 1.05 Sh"]),
        (
            "G S W",
            "PL",
            ["6.10a: 1.35 G + 0.75 S + 0.9 W", "6.10b: 1.1475 G + 1.5 S + 0.9 W", "6.10b: 1.1475 G + 1.5 W + 0.75 S"],
        ),
        ("G W W2", "EN", ["6.10: 1.35 G + 1.5 W", "6.10: 1.35 G + 1.5 W2"]),
        ("B E S", "EN", ["6.10: 1.5 B + 1.5 E + 0.75 S", "6.10: 1.5 S + 1.05 B + 1.5 E"]),
        ("H S W", "EN", ["6.10: 1.5 H", "6.10: 1.5 S + 0.9 W", "6.10: 1.5 W + 0.75 S"]),
        ("B H", "EN", ["6.10: 1.5 B", "6.10: 1.5 H + 1.05 B"]),
        ("G H", "PL", ["6.10a: 1.35 G", "6.10b: 1.1475 G + 1.5 H"]),
        ("G P", "EN", ["6.10: 1.35 G + 1 P"]),
        ("G A", "EN", ["6.10: 1.35 G", "6.11b: 1 G + 1 A"]),
    ],
)
def test_ultimate(symbols, annex, expected):
    assert written(combiner(symbols, annex=annex).ultimate()) == expected


@pytest.mark.parametrize(
    ("symbols", "expected"),
    [
        ("G B Sh A", ["6.11b: 1 G + 1 A + 0.5 B + 0.2 Sh", "6.11b: 1 G + 1 A + 0.5 Sh + 0.3 B"]),
        ("G H Sh W D", ["6.11b: 1 G + 1 D + 0.2 W"]),
        ("A D", ["6.11b: 1 A", "6.11b: 1 D"]),
    ],
)
def test_accidental_takes_no_partial_factor_and_a_drift_no_other_snow(symbols, expected):
    found = written(combiner(symbols, consequence_class="CC3").ultimate())
    assert [line for line in found if line.startswith("6.11b")] == expected


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        ("characteristic", ["6.14b: 1 G + 1 B + 0.6 W", "6.14b: 1 G + 1 W + 0.7 B"]),
        ("frequent", ["6.15b: 1 G + 0.2 W + 0.3 B", "6.15b: 1 G + 0.5 B"]),
        ("quasi-permanent", ["6.16b: 1 G + 0.3 B"]),
    ],
)
def test_serviceability(kind, expected):
    assert written(combiner("G B W A", consequence_class="CC3").serviceability(kind)) == expected


@pytest.mark.parametrize(("consequences", "K_FI"), [("CC1", 0.9), ("CC2", 1), (None, 1), ("CC3", 1.1)])
def test_k_fi_multiplies_unfavourable_actions_alone(consequences, K_FI):
    (one,) = combiner("G G2 P W", consequence_class=consequences).ultimate()
    assert [factor(term.harmful) for term in one.terms] == pytest.approx([1.35 * K_FI, 1.35 * K_FI, 1, 1.5 * K_FI])
    assert [factor(term.helpful) for term in one.terms] == [1, 0, 1, 0]


def test_xi_spares_favourable_permanent_load():
    assert [factor(one.terms[0].helpful) for one in combiner("G W", annex="PL").ultimate()] == [1, 1]


def test_the_item_overrules_the_project_and_the_project_the_annex():
    assert combiner("G", None, "PL", combination="6.10").rule == "6.10"
    assert combiner("G", "6.10a/b", "EN", combination="6.10").rule == "6.10a/b"


def test_overrides_and_design_loads_are_named_in_the_note():
    s = Sheet("m")
    found = combiner("G P W", s=s, overrides={"gamma_Q": Given(Q(1.6)), "gamma_G_inf": Given(Q(0.9))}).ultimate()
    assert written(found) == ["6.10: 1.35 G + 1 P + 1.6 W"]
    assert factor(found[0].terms[0].helpful) == 0.9
    said = "\n".join(entry.text.plain() for entry in s.assumptions)
    assert "gamma_Q: 1.6 in place of 1.5" in said
    assert "even where they are favourable" in said


def test_a_factor_is_recorded_once_even_from_a_scope():
    s = Sheet("m")
    combiner("G S W", annex="PL", s=s.scope("stage"), consequence_class="CC3").ultimate()
    assert {"m.K_FI", "m.psi_0_s", "m.psi_0_w"} <= s.steps.keys()
