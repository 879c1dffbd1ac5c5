"""The maths font inside a PDF, cut down to the letters that are used."""

import hashlib
import io
from typing import Any

import pydyf
from fontTools import subset, ttLib

from calcs.render.fonts import maths_font
from calcs.render.maths.boxes import Letters
from calcs.render.maths.metrics import glyph

_SYMBOLIC = 4  # the flag of a font with its own set of characters
_TO_UNICODE = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""


class EmbeddedFont:
    """An italic letter has a code of its own, which reads as the plain letter, so that a search finds a symbol."""

    def __init__(self) -> None:
        self._codes: dict[tuple[str, bool], int] = {}  # from 1 up, since 0 stands for a missing glyph

    def codes(self, word: Letters) -> str:
        """In hexadecimal."""
        return "".join(f"{self._codes.setdefault((one, word.italic), len(self._codes) + 1):04x}" for one in word.text)

    def add_to(self, pdf: Any) -> Any:
        """Returns the reference of the font."""

        def added(content: dict[str, object] | bytes, **extra: object) -> Any:
            is_data = isinstance(content, bytes)
            new = pydyf.Stream([content], extra, compress=True) if is_data else pydyf.Dictionary(content)
            pdf.add_object(new)
            return new.reference

        glyphs = [glyph(letter, italic) for letter, italic in self._codes]
        font, file = _cut([one.name for one in glyphs])
        # Programs that bind PDFs together tell one cut of a font from another by these six letters.
        name = "/" + "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256(file).digest()[:6]) + "+Calcnote-Math"
        head, scale = font["head"], 1000 / font["head"].unitsPerEm
        descriptor = {
            "Type": "/FontDescriptor",
            "FontName": name,
            "Flags": _SYMBOLIC,
            "FontBBox": pydyf.Array(scale * edge for edge in (head.xMin, head.yMin, head.xMax, head.yMax)),
            "ItalicAngle": 0,
            "Ascent": scale * font["hhea"].ascent,
            "Descent": scale * font["hhea"].descent,
            "CapHeight": 1000 * glyph("H").ascent,
            "StemV": 80,
            "FontFile2": added(file, Length1=len(file)),
        }
        shapes = {
            "Type": "/Font",
            "Subtype": "/CIDFontType2",
            "BaseFont": name,
            "CIDSystemInfo": "<< /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>",
            "CIDToGIDMap": added(bytes(2) + b"".join(font.getGlyphID(one.name).to_bytes(2) for one in glyphs)),
            "W": pydyf.Array([1, pydyf.Array(round(1000 * one.width) for one in glyphs)]),
            "FontDescriptor": added(descriptor),
        }
        meanings = "\n".join(
            f"1 beginbfchar <{code:04x}> <{letter.encode('utf-16-be').hex()}> endbfchar"
            for (letter, _), code in self._codes.items()
        )
        return added(
            {
                "Type": "/Font",
                "Subtype": "/Type0",
                "BaseFont": name,
                "Encoding": "/Identity-H",
                "DescendantFonts": pydyf.Array([added(shapes)]),
                "ToUnicode": added(_TO_UNICODE.format(meanings).encode()),
            }
        )


def _cut(glyphs: list[str]) -> tuple[Any, bytes]:
    font, file = ttLib.TTFont(maths_font(), recalcTimestamp=False), io.BytesIO()
    options = subset.Options(name_IDs=["*"])  # the copyright and the licence stay
    options.drop_tables += ["MATH"]
    cutter = subset.Subsetter(options)
    cutter.populate(glyphs=glyphs)
    cutter.subset(font)
    font.save(file)
    return font, file.getvalue()
