"""The letters of a PDF's formulas, written as PDF text.

WeasyPrint shapes each letter of an SVG on its own, which takes as long as all the rest of the note. The boxes already
say where the letters go. So a formula's SVG holds a marker in their stead, and they join it in the finished PDF.
"""

from collections.abc import Iterator
from typing import Any

import pydyf

from calcs.render.maths.boxes import Letters, Mark
from calcs.render.maths.embedding import EmbeddedFont
from calcs.render.maths.layout import Row
from calcs.render.maths.metrics import glyph
from calcs.render.maths.svg import elements, svg

_FONT = "Maths"  # its name among a page's resources
_NOWHERE = -31416  # a marker is a rectangle at this x, with the number of its formula as y


class Lettering:
    def __init__(self) -> None:
        self._font = EmbeddedFont()
        self._texts: dict[bytes, bytes] = {}  # by the operator that a marker becomes

    def svg(self, row: Row) -> str:
        return svg(row, self._elements)

    def finish(self, pdf: Any) -> None:
        """Each text stands where its marker is on the page, so it is found and copied in reading order."""
        if not self._texts:
            return
        for stream in pdf.objects:
            if isinstance(stream, pydyf.Stream):
                stream.stream = [self._texts.get(operator, operator) for operator in stream.stream]
        page = _followed(pdf, next(iter(pdf.page_references)))  # all pages share their fonts
        _followed(pdf, _followed(pdf, page["Resources"])["Font"])[_FONT] = self._font.add_to(pdf)

    def _elements(self, marks: list[Mark]) -> Iterator[str]:
        words = [(x, y, size, content) for x, y, size, content in marks if isinstance(content, Letters)]
        if any(glyph(letter, word.italic).name == ".notdef" for *_, word in words for letter in word.text):
            yield from elements(marks)  # Pango finds another font for that letter
            return
        number, marker = len(self._texts), pydyf.Stream()
        marker.rectangle(_NOWHERE, number, 1, 1)
        shown = "\n".join(
            f"/{_FONT} {size:.1f} Tf 1 0 0 -1 {x:.1f} {y:.1f} Tm <{self._font.codes(word)}> Tj"
            for x, y, size, word in words
        )
        self._texts[marker.stream[0]] = f"BT\n{shown}\nET\n0 0 m".encode()  # an empty path, for the fill that follows
        yield f'<rect x="{_NOWHERE}" y="{number}" width="1" height="1"/>'
        yield from elements(mark for mark in marks if not isinstance(mark[-1], Letters))


def _followed(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]
