"""Maths as MathML Core, for the browser."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from calcs.render.maths.fitting import is_taller
from calcs.render.maths.layout import Atom, Bar, Choice, Element, Fence, Fraction, Role, Root, Row, Script

_TAGS = {
    "number": "<mn{link}>{text}</mn>",
    "variable": "<mi{link}>{text}</mi>",
    "name": '<mi mathvariant="normal"{link}>{text}</mi>',
    "unit": '<mi mathvariant="normal">{text}</mi>',
    "text": "<mtext>{text}</mtext>",
    "space": '<mspace width="0.22em"/>',
    "relation": "<mo>{text}</mo>",
    "sum": "<mo>{text}</mo>",
    "product": "<mo>{text}</mo>",
    "sign": '<mo lspace="0" rspace="0">{text}</mo>',
    "separator": '<mo rspace="0.34em">{text}</mo>',
    "bracket": '<mo stretchy="false" lspace="0" rspace="0">{text}</mo>',
}
_TALL = 1.25


def mathml(row: Row, places: Mapping[str, int] | None = None) -> str:
    """A symbol or a number of a step that is in `places` carries that place, for the page's script."""
    inside = "".join(map(_Writer(places or {}).element, row))
    if inside.startswith("<mo>"):  # a continued formula; a browser would take the operator for a prefix
        inside = inside.replace("<mo>", '<mo form="infix">', 1)
    return f'<math displaystyle="true">{inside}</math>'


@lru_cache(maxsize=4096)
def _atom(text: str, role: Role, link: str = "") -> str:
    if (text, role) == ("/", "product"):
        return '<mo lspace="0" rspace="0">/</mo>'
    if role in ("name", "unit") and len(text) > 1:  # only a single letter would be set in italics
        return f"<mi{link}>{escape(text)}</mi>"
    return _TAGS[role].format(text=escape(text), link=link)


@dataclass(slots=True)
class _Writer:
    places: Mapping[str, int]

    def row(self, row: Row) -> str:
        return self.element(row[0]) if len(row) == 1 else f"<mrow>{''.join([self.element(e) for e in row])}</mrow>"

    def link(self, element: Element) -> str:
        while isinstance(element, (Script, Bar)):
            element = element.base
        place = self.places.get(element.step) if isinstance(element, Atom) else None
        return "" if place is None else f' data-s="{place}"'

    def element(self, element: Element, linked: bool = True) -> str:
        """A letter hands its link to the whole symbol, subscript and all."""
        if isinstance(element, Atom):  # `match` would take several times as long
            return _atom(element.text, element.role, self.link(element) if linked and element.step else "")
        if isinstance(element, Script):
            below, above = element.below, element.above
            tag = "msubsup" if below and above else "msub" if below else "msup"
            scripts = (self.row(below) if below else "") + (self.row(above) if above else "")
            return f"<{tag}{self.link(element) if linked else ''}>{self.element(element.base, False)}{scripts}</{tag}>"
        if isinstance(element, Fraction):
            return f"<mfrac>{self.row(element.numerator)}{self.row(element.denominator)}</mfrac>"
        if isinstance(element, Fence):
            start = f'<mo stretchy="{str(is_taller(element.body, _TALL)).lower()}" lspace="0" rspace="0">'
            return f"<mrow>{start}{element.pair[0]}</mo>{self.row(element.body)}{start}{element.pair[1]}</mo></mrow>"
        match element:
            case Root(body):
                return f"<msqrt>{self.row(body)}</msqrt>"
            case Bar(base):
                link = self.link(base) if linked else ""
                return f'<mover accent="true"{link}>{self.element(base, False)}<mo stretchy="false">¯</mo></mover>'
            case Choice(rows):
                cells = "".join(f"<mtr><mtd>{self.row(v)}</mtd><mtd>{self.row(when)}</mtd></mtr>" for v, when in rows)
                return f'<mrow><mo stretchy="true">{{</mo><mtable displaystyle="true">{cells}</mtable></mrow>'
