import pytest

from calcs.items.fields import Measure, OneOf


@pytest.mark.parametrize(("raw", "unit"), [("5 mm", "mm"), (5, ""), ("5°", "deg")])
def test_a_measure_of_several_kinds_takes_each(raw, unit):
    assert (Measure("mm", 1, 9) | Measure("deg", 1, 9) | Measure("", 1, 9)).read(raw).unit == unit


@pytest.mark.parametrize(("unit", "raw"), [("deg", 1), ("deg", "50 %"), ("", "45°")])
def test_an_angle_and_a_plain_number_are_kept_apart(unit, raw):
    with pytest.raises(ValueError, match="expected"):
        Measure(unit, 0, 90).read(raw)


@pytest.mark.parametrize(("raw", "option"), [(" Curved panel", "curved-panel"), ("s320 gd", "S320GD"), (0, "0")])
def test_a_choice_forgives_case_and_gaps(raw, option):
    assert OneOf("curved-panel", "S320GD", "0").read(raw) == option


@pytest.mark.parametrize("raw", ["I-II", "1 2", "-12", True])
def test_a_choice_never_joins_two_words_into_another(raw):
    with pytest.raises(ValueError, match="expected one of"):
        OneOf("III", "12").read(raw)


def test_a_quantity_per_width_is_named_for_what_it_is():
    assert Measure("kNm/m", 0.01, 200).expected == "expected a moment per width from 0.01 to 200 kNm/m"
    assert Measure("kN", 1, 1e6).expected == "expected a force from 1 to 1000000 kN"
