"""The sheet's spans and loads while the concrete is cast."""

from collections.abc import Sequence

from calcs.items.member.cases import Applied
from calcs.items.member.layout import Field, Layout
from calcs.items.member.loading import Loading
from calcs.items.member.loads import Stated
from calcs.items.slab.data import Slab
from calcs.mechanics.beam import Spread
from calcs.record import Sheet, Step, Text, minimum
from calcs.standards.en1990 import Combination, Combiner, LoadCase, Term
from calcs.standards.en1991_1_6 import CASTING, WORKING_LENGTH, inside_working_area, outside_working_area

_SHEET = LoadCase("G", "permanent", "")
_CONCRETE, _WORK, _WORKING_AREA = (LoadCase(f"Q{n}", "imposed", "") for n in (1, 2, 3))


class _Casting(Combiner):
    """The construction loads all act in full, so (6.10a) equals (6.10) and (6.10b) cannot govern."""

    def __init__(self, s: Sheet, slab: Slab, cases: Sequence[LoadCase]) -> None:
        super().__init__(s, slab.basis, cases, "6.10")
        self.cases, self.is_permanent = cases, slab.item.wet_concrete == "permanent"

    def ultimate(self) -> list[Combination]:
        gamma_G, gamma_Q = self._unfavourable("gamma_G"), self._unfavourable("gamma_Q")
        terms = [Term(_SHEET, gamma_G, (self.basis.factor(self.s, "gamma_G_inf"),))]
        terms += [Term(c, gamma_G if c is _CONCRETE and self.is_permanent else gamma_Q, None) for c in self.cases[1:]]
        return [Combination("6.10", tuple(terms), "imposed")]

    def serviceability(self, kind: str) -> list[Combination]:
        return [Combination("6.14b", (Term(_SHEET, (), ()), Term(_CONCRETE, (), None)), "imposed")]


def sheet_layout(s: Sheet, spans: list[Field], props: int) -> tuple[Layout, list[str]]:
    """The fields between supports and props, and the key of the slab's field in which each lies."""
    lengths: list[tuple[Field, Step]] = []
    bays: dict[float, Step] = {}
    for field in spans:
        if not (props and field.number):
            lengths.append((field, field.length))
            continue
        if field.length.si not in bays:
            text = Text("Span of the propped sheet", "Rozpiętość blachy podpartej montażowo")
            text = text if len(spans) == 1 else Text.join(": ", [text, field.name])
            name = "l" if len(spans) == 1 else f"l_{field.number}"
            bays[field.length.si] = s.let(name, field.length / (props + 1), text=text)
        lengths += [(field, bays[field.length.si])] * (props + 1)
    fields, count = [], 0
    for field, length in lengths:
        count += bool(field.number)
        text = Text(f"span {count}", f"przęsło {count}")
        fields.append(Field(f"span{count}", text, length, count) if field.number else field)
    return Layout(fields), [field.key for field, _ in lengths]


def under_concrete(s: Sheet, slab: Slab, layout: Layout, concrete: Step) -> Loading:
    return _loading(s, slab, layout, {_SHEET: _even(layout, slab.g_p), _CONCRETE: _even(layout, concrete)})


def under_work(s: Sheet, slab: Slab, layout: Layout, concrete: Step) -> Loading:
    outside, inside = outside_working_area(s), inside_working_area(s, concrete)
    cases = {_SHEET: _even(layout, slab.g_p), _CONCRETE: _even(layout, concrete), _WORK: _even(layout, outside)}
    if inside.si > outside.si and len(layout.fields) == 1 and layout.beam.length <= WORKING_LENGTH.si:
        cases[_WORK] = _even(layout, inside)
    elif inside.si > outside.si:
        text = Text(
            "Excess in the working area, placed where it is worst",
            "Nadwyżka na stanowisku pracy, w położeniu najniekorzystniejszym",
        )
        excess = s.let("q_ca_2", inside - outside, text=text, ref=CASTING)
        longest = max((field.length for field in layout.fields), key=lambda length: length.si)
        text = Text("Length of the working area", "Długość stanowiska pracy")
        length = s.let("l_ca", minimum(WORKING_LENGTH, longest), "m", text=text, ref=CASTING)
        start = (layout.beam.length - length.si) / 2
        patch = Spread(start, start + length.si, excess.si, excess.si)
        cases[_WORKING_AREA] = Applied([Stated("imposed", text, excess, moving=True)], None, [patch], [excess, length])
    return _loading(s, slab, layout, cases)


def _even(layout: Layout, q: Step) -> Applied:
    return Applied([Stated("imposed", q.text, q)], q, [Spread(0.0, layout.beam.length, q.si, q.si)], [q])


def _loading(s: Sheet, slab: Slab, layout: Layout, cases: dict[LoadCase, Applied]) -> Loading:
    return Loading(slab.item, layout, cases, _Casting(s, slab, list(cases)), None, {})
