import math

import numpy as np
import pytest

from calcs.record import (
    CalcError,
    Column,
    Constant,
    Document,
    Given,
    Note,
    Q,
    Sheet,
    Text,
    acos,
    between,
    cases,
    ceil,
    exp,
    floor,
    ln,
    maximum,
    sin,
    sqrt,
    tan,
)
from calcs.record.entries import Export
from calcs.record.errors import Origin
from calcs.record.source import spell_out
from calcs.record.units import parse_unit
from tests.support.audit import assert_reads_back, assert_recomputes

CLAUSE = Document("EN 0000", "A standard").at("1.2")


@pytest.fixture
def s():
    return Sheet("roof")


@pytest.fixture
def h(s):
    return s.given("h", Q(18, "mm"), text="Height")


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        (lambda h: h + Q(1, "kN"), "cannot add a length and a force"),
        (lambda h: h - 1, "cannot subtract a length and a plain number"),
        (lambda h: maximum(h, Q(1, "MPa")), "cannot compare"),
        (lambda h: cases((h > 0, h), otherwise=Q(1, "kN")), "cannot choose between"),
        (lambda h: cases((h > 1, h), otherwise=h), "cannot compare"),
        (lambda h: sin(h), "must be a plain number"),
        (lambda h: 2**h, "must be a plain number"),
        (lambda h: sqrt(h), "no unit has this dimension"),
        (lambda h: h / (h - Q(0.018, "m")), "division by zero"),
        (lambda h: h / (Q(0.1) + 0.2 - 0.3), "division by zero"),
        (lambda h: sqrt(-h * h), "root of a negative"),
        (lambda h: (-h / h) ** 0.5, "not a finite real number"),
        (lambda h: (h - h) ** -1, "not a finite real number"),
        (lambda h: ln(h / h - 1), "no finite value"),
        (lambda h: acos(2 * h / h), "no finite value"),
        (lambda h: exp(1000 * h / h), "no finite value"),
        (lambda h: tan(Q(90, "°")), "no finite value"),
        (lambda h: h * math.nan, "not a finite number"),
        (lambda h: maximum(h, h * math.nan), "not a finite number"),
        (lambda h: h + Q(math.nan, "mm"), "not a finite number"),
        (lambda h: h + Q(math.inf, "mm"), "not a finite number"),
        (lambda h: h * 1e308, "not a finite number"),
    ],
)
def test_a_fault_names_the_step_and_records_nothing(s, h, formula, message):
    with pytest.raises(CalcError, match=rf"^roof\.x: .*{message}"):
        s.let("x", formula(h), text="x")
    assert s.entries == list(s.steps.values()) == [h]


@pytest.mark.parametrize("value", [math.nan, math.inf, np.float64("nan")])
@pytest.mark.parametrize("unit", ["m", "mm"])
def test_a_solver_that_finds_no_number_is_a_fault_of_its_step(s, h, value, unit):
    with pytest.raises(CalcError, match=r"^roof\.w: .*not a finite number"):
        s.solved("w", value, unit, Text.of("solver"), [h], text="w")


def test_numpy_numbers_are_numbers(s, h):
    assert s.let("x", np.float64(2) * h + Constant(np.float64(0.036), parse_unit("mm")), text="x").value == 72
    assert_recomputes(Note("n", [s]))


def test_a_result_takes_the_unit_asked_for_or_that_of_its_operands(s, h):
    assert (s.let("a", 2 * h, text="a").value, s.let("b", 2 * h, "cm", text="b").value) == (36, 3.6)
    with pytest.raises(CalcError, match=r"roof\.c: the result is a length, which cannot be given in kN"):
        s.let("c", h, "kN", text="c")


@pytest.mark.parametrize("limit", [Q(18, "mm"), Q(0.018, "m"), Q(1.8, "cm"), Q(0.018 + 1e-12, "m"), 3 * Q(6, "mm")])
def test_one_value_in_any_unit_falls_on_the_same_side_of_a_limit(s, h, limit):
    found = [s.holds(condition, text="c") for condition in (h < limit, h <= limit, h >= limit, h > limit)]
    assert found == [False, True, True, False]
    assert s.let("k", cases((h < limit, 1), (h > limit, 2), otherwise=3), text="k").value == 3
    assert_reads_back(Note("n", [s]))
    assert_recomputes(Note("n", [s]))


def test_a_branch_that_is_not_taken_records_the_opposite(s, h):
    assert not s.holds(between(Q(1, "mm"), h, Q(10, "mm")), text="c")
    assert spell_out(s.entries[-1].condition) == "h > 10 mm"


def test_a_branch_that_is_not_taken_is_not_evaluated(s, h):
    nothing = s.let("n", h - h, text="n")
    unreachable = floor(h / nothing) + 2 ** cases((h / nothing > 1, 1), otherwise=2)
    assert s.let("k", cases((nothing > 0, unreachable), otherwise=5), text="k").value == 5
    assert_reads_back(Note("n", [s]))
    assert_recomputes(Note("n", [s]))


def test_a_condition_cannot_pass_unrecorded(h):
    with pytest.raises(CalcError, match="must be recorded"):
        max(h, 2 * h)


@pytest.mark.parametrize(
    ("formula", "whole"),
    [
        (floor(Q(0.3) / 0.1), 3),
        (ceil(Q(2.1) / 0.3), 7),
        (floor(Q(2.9999)), 2),
        (ceil(Q(3.0001)), 4),
        (floor(Q(-2.5)), -3),
        (ceil(Q(1e-12)), 1),
        (floor(Q(-1e-12)), -1),
    ],
)
def test_a_whole_part_is_that_of_decimal_arithmetic(s, formula, whole):
    assert s.let("n", formula, text="n").value == whole
    assert_reads_back(Note("n", [s]))
    assert_recomputes(Note("n", [s]))


def test_a_broken_limit_gives_the_numbers_the_clause_and_the_input(s):
    origin = Origin("roof.toml", 7, "t")
    t = s.given("t", Given(Q(0.4, "mm"), origin=origin), text="t")
    with pytest.raises(CalcError) as caught:
        s.require(s.let("d", 2 * t, text="d") >= Q(1, "mm"), text="Thickness", ref=CLAUSE)
    (fault,) = caught.value.faults
    assert fault.origin == origin
    assert fault.message.endswith("Thickness (EN 0000, 1.2): expected d >= 1 mm, found d = 0.8 mm < 1 mm")


def test_broken_limits_come_together(s, h):
    with pytest.raises(CalcError) as caught, s.limits() as limits:
        for most in (10, 20, 15):
            limits.require(h <= Q(most, "mm"), text="Height")
    assert len(caught.value.faults) == 2


def test_views_write_to_one_record_and_leave_the_sheet_as_it_was(s, h):
    inner = s.scope("span").citing(CLAUSE).unlisted().let("h", 2 * h, text="h")
    outer = s.let("b", inner, text="b")
    assert list(s.steps) == ["roof.h", "roof.span.h", "roof.b"]
    assert s.entries == [h, outer]
    assert (inner.ref, outer.ref) == (CLAUSE, None)


def test_an_id_is_used_once(s, h):
    s.check("c", h / h, text="c")
    for name in ("h", "c"):
        with pytest.raises(CalcError, match=rf"roof\.{name} is defined twice"):
            s.let(name, h, text="x")
        with pytest.raises(CalcError, match=rf"roof\.{name} is defined twice"):
            s.check(name, h / h, text="x")
    with pytest.raises(CalcError, match="two sheets"):
        Note("n", [s, Sheet("roof")])


@pytest.mark.parametrize(("ratio", "verdict"), [(0, "pass"), (1, "pass"), (1 + 1e-12, "pass"), (1 + 1e-8, "fail")])
def test_the_verdict(s, h, ratio, verdict):
    assert Note("n", [s]).verdict == "none"
    s.check("c", ratio * h / h, text="c")
    assert Note("n", [s]).verdict == verdict


@pytest.mark.parametrize(
    ("misuse", "message"),
    [
        (lambda s, h: s.check("c", -h / h, text="c"), "cannot be negative"),
        (lambda s, h: s.check("c", h, text="c"), "plain number"),
        (lambda s, h: s.check("c", Q(0.5), text="c"), "computed from steps"),
        (lambda s, h: s.check("c", h / h * math.nan, text="c"), "not a finite number"),
        (lambda s, h: s.holds(h > Q(1, "kN"), text="c"), "cannot compare"),
        (lambda s, h: s.tabulated("k", 1, text="k"), "needs a reference"),
        (lambda s, h: s.solved("k", 1, "m", Text.of("solver"), [], text="k"), "names its inputs"),
        (lambda s, h: s.let("k", h, en="English alone"), "both languages"),
        (lambda s, h: s.let("a.b", h, text="k"), "a name begins"),
        (lambda s, h: s.let("k", h + "1 mm", text="k"), "cannot stand in a formula"),
        (lambda s, h: s.table([Column("a")], [[h, h]], text="t"), "needs 1 cells"),
    ],
)
def test_misuse_is_refused(s, h, misuse, message):
    with pytest.raises(CalcError, match=message):
        misuse(s, h)


def test_a_sheet_adopts_all_that_a_trial_recorded():
    s, trial = Sheet("a"), Sheet("a")
    x, y = s.given("x", 1, text="x"), trial.given("y", 2, text="y")
    check = trial.check("c", y / 4, text="c")
    for remark in (trial.assume, trial.not_checked, trial.conclude):
        remark(text="a remark")
    trial.exports.append(Export(["y"], [[y]], []))
    s.adopt(trial)
    assert (s.entries, s.steps, s.checks) == ([x, y, check], {"a.x": x, "a.y": y}, {"a.c": check})
    records = {name: kept for name, kept in vars(trial).items() if isinstance(kept, list) and name != "entries"}
    assert all(kept and getattr(s, name) == kept for name, kept in records.items())
    with pytest.raises(CalcError, match=r"a\.c is defined twice"):
        s.adopt(trial)
    with pytest.raises(CalcError, match="cannot adopt"):
        s.adopt(Sheet("b"))
