"""What a checker must be able to follow in the notes of sheets, slabs and their loads."""

import re
from functools import cache
from pathlib import Path

import pytest

from calcs import CalcError, calculate
from calcs.record import Check, Step, Text
from calcs.record.entries import Paragraph, Statement
from tests.items.members import load
from tests.items.test_fasteners import CORRUGATED, SUCTION
from tests.items.trapezoidal import sheets


@cache
def example(stem):
    return calculate(Path(__file__).parents[2] / "projects" / f"{stem}.toml")


def conclusions(note):
    return "\n".join(text.plain() for sheet in note.sheets for text in sheet.conclusions)


@pytest.mark.parametrize("stem", ["hall", "composite_floor", "corrugated_roof", "purlin", "longitudinal_shear"])
def test_a_symbol_means_what_it_was_last_said_to_mean(stem):
    for sheet in example(stem).sheets:
        last, listed = {}, {entry for entry in sheet.entries if isinstance(entry, Step)}
        for entry in sheet.entries:
            if isinstance(entry, Paragraph):  # a paragraph may say which one is meant
                last = {symbol: step for symbol, step in last.items() if symbol not in entry.text.parts.values()}
            if isinstance(entry, Step | Check) and entry.formula:
                for used in listed.intersection(leaf for leaf in entry.formula.walk() if isinstance(leaf, Step)):
                    assert last.get(used.symbol, used).si == pytest.approx(used.si), f"{used.id} in {entry.id}"
            if isinstance(entry, Step):
                last[entry.symbol] = entry


def test_a_fold_keeps_its_number_when_the_bottom_flange_is_compressed():
    deck = example("hall").sheets[-1]
    assert deck.steps["deck.hog.h_a"].text.plain().endswith("fold 2")
    middles = [x.text.plain() for x in deck.entries if isinstance(x, Statement) and "Middle of" in x.text.en]
    assert [re.search(r"\d", text)[0] for text in middles] == ["1", "2"]


def test_a_load_on_a_support_has_no_moment():
    assert example("hall")["deck.local_interaction.M_Ed.M_H2"].si == 0


def test_one_span_is_not_said_to_need_the_three_moment_equation():
    note = example("longitudinal_shear")
    said = [entry.text for sheet in note.sheets for entry in sheet.entries if isinstance(entry, Paragraph)]
    assert not any("three-moment" in text.plain() for text in [*said, note["b.M_Ed_hog"].method])


def test_the_conclusions_name_all_that_the_verdict_rests_on():
    hall = conclusions(example("hall"))
    assert "Screws of 6.3 mm with washers of 25 mm" in hall
    assert re.search(r"Roof: .* from -1\.16\d+ kN/m² \(zone F\) to 0\.28", hall)
    assert "over the supports, 10 mm bars at 125 mm" in conclusions(example("composite_floor"))


@pytest.mark.parametrize(
    "keys",
    [
        {"steel": "S550GD", "spans": [2], "loads": SUCTION, "fasteners": sheets.SCREWS, "only": ["fasteners"]},
        {"steel": "S280GD", "loads": [load("wind", "1 kN/m2")], **CORRUGATED},
    ],
)
def test_a_limit_on_the_grade_is_reported_at_the_steel(tmp_path, keys):
    with pytest.raises(CalcError, match="outside a limit") as error:
        sheets.calculate(tmp_path, **keys)
    assert [fault.origin.key.rpartition(".")[2] for fault in error.value.faults] == ["steel"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (Text.of("Śnieg"), "śnieg"),
        (Text.of("IPE 160"), "IPE 160"),
        (Text.of("S235"), "S235"),
        (Text.join(": ", [Text.of("Moment"), Text.of("G1")]), "moment: G1"),
    ],
)
def test_a_borrowed_text_loses_only_the_capital_of_a_word(text, expected):
    assert text.in_lower_case().plain("pl") == expected
