"""The quick answers are those of the full layout."""

from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.render.maths.boxes import measure
from calcs.render.maths.fitting import is_taller, is_wider, width_bounds
from calcs.render.maths.layout import (
    EQUALS,
    MINUS,
    SEMICOLON,
    SPACE,
    TIMES,
    Atom,
    Bar,
    Choice,
    Fence,
    Fraction,
    Root,
    Script,
)

ATOMS = st.one_of(
    st.sampled_from([EQUALS, MINUS, SEMICOLON, SPACE, TIMES, Atom("kN/m²", "unit")]),
    st.builds(Atom, st.sampled_from("fVWlxλ"), st.just("variable")),
    st.builds(Atom, st.text("019,\u202f", min_size=1, max_size=6), st.just("number")),
    st.builds(Atom, st.text("cRdgół,中", min_size=1, max_size=6), st.just("name")),
)


def rows_of(elements):
    return st.lists(elements, min_size=1, max_size=4).map(tuple)


def compounds(elements):
    rows = rows_of(elements)
    return st.one_of(
        st.builds(Fraction, rows.map(lambda row: (Atom("x", "variable"), *row)), rows),
        st.builds(Script, elements, st.just(()) | rows, st.just(()) | rows),
        st.builds(Root, rows),
        st.builds(Fence, rows, st.sampled_from(["()", "[]", "||", "⌊⌋", "⌈⌉"])),
        st.builds(Bar, ATOMS),
        st.builds(Choice, st.tuples(st.tuples(rows, rows))),
    )


def assert_agrees(row):
    box, (least, most) = measure(row), width_bounds(row)
    assert least - 1e-9 <= box.width <= most + 1e-9
    assert (is_wider(row, box.width - 1e-9), is_wider(row, box.width)) == (True, False)
    for height in (1.0, 1.25, 1.4, 3.0):
        assert is_taller(row, height) == (box.ascent + box.descent > height)


@settings(max_examples=300, deadline=None)
@given(rows_of(st.recursive(ATOMS, compounds, max_leaves=12)))
def test_any_row(row):
    assert_agrees(row)


def test_brackets_and_roots_of_every_size():
    body = (Atom("x", "variable"),)
    for _ in range(12):
        for element in (Root(body), *(Fence(body, pair) for pair in ("()", "[]", "||", "⌊⌋", "⌈⌉"))):
            assert_agrees((element,))
        body = (Fraction(body, (Atom("2", "number"),)),)
