"""Maths as LaTeX."""

import re
from functools import lru_cache

from calcs.render.latex.text import GREEK_COMMANDS, escape
from calcs.render.maths.layout import Atom, Bar, Choice, Element, Fence, Fraction, Role, Root, Row, Script

_SIGNS = {"−": "-", "·": r"\cdot ", "≤": r"\le ", "≥": r"\ge ", ";": r";\,"}
_SIGNS |= {"⌊": r"\lfloor ", "⌋": r"\rfloor ", "⌈": r"\lceil ", "⌉": r"\rceil "}
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def latex(row: Row) -> str:
    """The content of a maths group."""
    leading_operator = bool(row) and isinstance(row[0], Atom) and row[0].role in ("relation", "sum", "product")
    return ("{}" if leading_operator else "") + "".join(map(_element, row))


def _element(element: Element) -> str:
    if isinstance(element, Atom):  # `match` would take several times as long
        return _atom(element.text, element.role)
    if isinstance(element, Script):
        below = f"_{{{latex(element.below)}}}" if element.below else ""
        return _element(element.base) + below + (f"^{{{latex(element.above)}}}" if element.above else "")
    if isinstance(element, Fraction):
        return rf"\dfrac{{{latex(element.numerator)}}}{{{latex(element.denominator)}}}"
    match element:
        case Root(body):
            return rf"\sqrt{{{latex(body)}}}"
        case Fence(body, pair):
            left, right = (_SIGNS.get(sign, sign) for sign in pair)
            return rf"{{\left{left}{latex(body)}\right{right}}}"
        case Bar(base):
            return rf"\bar{{{_element(base)}}}"
        case Choice(rows):
            cells = r" \\[3pt] ".join(f"{latex(value)} & {latex(when)}" for value, when in rows)
            return rf"\begin{{cases}} {cells} \end{{cases}}"


@lru_cache(maxsize=4096)
def _atom(text: str, role: Role) -> str:
    match role:
        case "number":
            return text.replace(",", "{,}").replace("\u202f", r"\,")
        case "space":
            return r"\;"
        case "variable" | "name" if text in GREEK_COMMANDS:
            return GREEK_COMMANDS[text] + " "
        case "name" if re.fullmatch(r"[A-Za-z0-9,]+", text):
            return rf"\mathrm{{{text}}}"
        case "name" | "text":
            return rf"\textnormal{{{escape(text)}}}"
        case "unit":
            powers = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: f"^{{{raised[0].translate(_RAISED)}}}", text)
            signs = powers.replace("·", r"{\cdot}").replace("%", r"\%").replace("°", r"{{}^{\circ}}")
            return rf"\mathrm{{{signs}}}"
    return _SIGNS.get(text, text)
