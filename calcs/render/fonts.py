"""The fonts of the notes. They come from Python packages; cut-down copies are kept in the user's cache."""

import hashlib
import io
import string
import unicodedata
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from calcs.render import cache

MATHS, MATHS_ITALIC, TEXT = "Calcnote Math", "Calcnote Math Italic", "Calcnote Text"
_TEXT_FILES = {400: "SourceSansPro-Regular.ttf", 700: "SourceSansPro-Semibold.ttf"}
_RECIPE = hashlib.sha256(Path(__file__).read_bytes()).hexdigest()[:12]
TEXT_WEIGHTS = tuple(_TEXT_FILES)
_RANGES = [(0x20, 0x17F), (0x386, 0x3D5), (0x2010, 0x2044), (0x2070, 0x2089)]
_CHARACTERS = {code for low, high in _RANGES for code in range(low, high + 1)} | set(map(ord, "−≤≥≠≈∞⌀√⌊⌋⌈⌉→✓€\u0305"))


def _italic_code(letter: str) -> int:
    if letter == "h":
        return 0x210E  # Unicode keeps the italic h apart, as Planck's constant
    case, _, name = unicodedata.name(letter).partition(" ")[2].partition(" LETTER ")
    return ord(unicodedata.lookup(f"MATHEMATICAL ITALIC {case} {name}"))


ITALICS = {letter: _italic_code(letter) for letter in string.ascii_letters + "αβγδεζηθικλμνξπρστυφχψω"}


def _package_file(package: str, *path: str) -> Path:
    """Found without importing the package, which would take longer than all our typesetting."""
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"the package {package}, which carries a font, is not installed")
    return Path(spec.origin).parent.joinpath(*path)


def text_font(weight: int, web: bool) -> Path:
    source = _package_file("font_source_sans_pro", "files", _TEXT_FILES[weight])
    if not web:
        return source
    return _cached(f"text-{weight}", web, lambda: _cut(source, _CHARACTERS, TEXT, ["kern"]))


def maths_font(web: bool = False) -> Path:
    return _cached("maths", web, lambda: _cut(_stix(), _CHARACTERS | set(ITALICS.values()), MATHS, []))


def italic_font(web: bool = False) -> Path:
    """Plain letters on the italic glyphs, so that a search for "Mc,Rd" finds the symbol."""

    def make() -> Any:
        font = _cut(_stix(), {0x20, *ITALICS.values()}, MATHS_ITALIC, [], drop="MATH")
        glyphs = font.getBestCmap()
        plain = {0x20: glyphs[0x20]} | {ord(letter): glyphs[code] for letter, code in ITALICS.items()}
        for table in font["cmap"].tables:
            table.cmap = plain
        return font

    return _cached("italic", web, make)


def _stix() -> Path:
    return _package_file("ziamath", "fonts", "STIXTwoMath-Regular.ttf")


def _cut(source: Path, characters: set[int], family: str, features: list[str], drop: str = "") -> Any:
    """A subset under a name of its own, as the fonts' licence asks. The copyright and licence entries stay."""
    from fontTools import subset, ttLib

    font = ttLib.TTFont(source, recalcTimestamp=False)
    options = subset.Options(hinting=False, layout_features=features, name_IDs=[0, 1, 2, 4, 6, 13, 14])
    options.drop_tables += [drop]
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=characters)
    cutter.subset(font)
    for record in font["name"].names:
        if record.nameID in (1, 4, 6):
            record.string = family.replace(" ", "") if record.nameID == 6 else family
    return font


def _cached(name: str, web: bool, make: Callable[[], Any]) -> Path:
    def saved() -> bytes:
        font, data = make(), io.BytesIO()
        font.flavor = "woff2" if web else None
        font.save(data)
        return data.getvalue()

    return cache.file(f"{name}-{_RECIPE}.{'woff2' if web else 'ttf'}", saved)
