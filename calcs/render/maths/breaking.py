"""Breaks a long formula into rows: at relations first, then at sums, then at products."""

from dataclasses import dataclass, replace

from calcs.render.maths.boxes import measure
from calcs.render.maths.fitting import is_wider
from calcs.render.maths.layout import EQUALS, OVER, Atom, Element, Fence, Fraction, Root, Row, Script

_LEVELS = ("relation", "separator", "sum", "product")
_MOST_INDENT, _INDENT = 6.0, 1.5
_HALF = (Atom("1", "number"), OVER, Atom("2", "number"))


@dataclass(frozen=True)
class Indented:
    row: Row
    indent: float = 0.0  # in em


def broken(row: Row, width: float) -> tuple[Indented, ...]:
    """Rows no wider than `width` em. Those after the first align under the first equals sign."""
    if not is_wider(row, width):
        return (Indented(row),)
    head, *stages = _split(row, "relation")
    if len(stages) > 1 and len(stages[-1]) == 2 and stages[-1][0] != EQUALS:  # "≤ 1" never stands alone
        stages[-2:] = [stages[-2] + stages[-1]]
    indent = _INDENT
    if stages and stages[0][0] == EQUALS and not is_wider(head, _MOST_INDENT):
        indent, stages[0] = measure(head).width, head + stages[0]
    else:
        stages.insert(0, head)
    rows: list[Row] = [()]

    def place(piece: Row, level: int) -> None:
        room = width - (indent if len(rows) > 1 else 0)
        if not is_wider(rows[-1] + piece, room):
            rows[-1] += piece
        elif rows[-1] and not is_wider(piece, width - indent - _INDENT) and (level == 1 or not _is_lone(rows[-1])):
            rows.append(piece)
        elif level < len(_LEVELS):
            if level == 1 and rows[-1]:
                rows.append(())  # a stage that has to be broken begins a row
            for part in _split(piece, _LEVELS[level]):
                place(part, level + 1)
        elif (opened := _open_widest(piece)) != piece:
            for part in _split(opened, "separator"):
                place(part, 2)
        elif rows[-1]:
            rows.append(piece)
        else:
            rows[-1] = piece

    for stage in stages:
        place(stage, 1)
    return tuple(Indented(row, indent if i else 0.0) for i, row in enumerate(rows))


def terms(row: Row) -> list[Row]:
    """The terms of a sum, for running text that wraps by itself."""
    return _split(row, "sum")


def _split(row: Row, role: str) -> list[Row]:
    """Before each operator of the role, but after a separator."""
    shift = 1 if role == "separator" else 0
    cuts = [i + shift for i, element in enumerate(row) if isinstance(element, Atom) and element.role == role]
    edges = sorted({0, *cuts, len(row)})
    return [row[start:end] for start, end in zip(edges, edges[1:], strict=False)]  # noqa: RUF007


def _is_lone(row: Row) -> bool:
    """A number alone after an equals sign would be taken for the result, if its row ended there."""
    stage = _split(row, "relation")[-1]
    is_number = len(stage) > 1 and stage[0] == EQUALS and isinstance(stage[1], Atom) and stage[1].role == "number"
    return is_number and len(_split(stage, "sum")) == len(_split(stage, "product")) == 1


def _open_widest(row: Row) -> Row:
    i = max(range(len(row)), key=lambda i: measure((row[i],)).width)
    return row[:i] + _opened(row[i]) + row[i + 1 :]


def _opened(element: Element) -> Row:
    """The same maths on one line, with plain brackets, so that it can be broken inside."""
    match element:
        case Fence(body, pair):
            return (Atom(pair[0], "bracket"), *body, Atom(pair[1], "bracket"))
        case Fraction(numerator, denominator):
            return (Fence(numerator, "[]"), OVER, Fence(denominator, "[]"))
        case Root(body):
            return (Script(Fence(body, "[]"), above=_HALF),)
        case Script(Fence() as base):
            *inside, closing = _opened(base)
            return (*inside, replace(element, base=closing))
    return (element,)
