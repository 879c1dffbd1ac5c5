"""Any text, made safe for pdflatex: it prints as typed and never runs as a command."""

import re
import unicodedata
from functools import lru_cache

from calcs.record.symbols import GREEK

GREEK_COMMANDS = {letter: rf"\{name}" for name, letter in GREEK.items()} | {"ε": r"\varepsilon", "φ": r"\varphi"}
_SIGNS = GREEK_COMMANDS | {
    **{"−": "-", "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "≈": r"\approx", "→": r"\to", "←": r"\gets"},
    **{"∞": r"\infty", "√": r"\surd", "⋅": r"\cdot", "′": "'", "⌀": r"\oslash", "∅": r"\emptyset", "ϕ": r"\phi"},
    **{"ς": r"\varsigma", "ϑ": r"\vartheta", "ϵ": r"\epsilon", "Υ": r"\Upsilon", "∆": r"\Delta", "∑": r"\Sigma"},
    # TeX has no commands for the Greek letters that look like Latin ones.
    **{greek: rf"\mathrm{{{latin}}}" for greek, latin in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)},
    "ο": "o",
}
_ESCAPES = {
    **{character: rf"\{character}" for character in "%&_#${}"},
    **{character: f"{{{character}}}" for character in "[]*"},  # these would be read as part of a preceding \\
    **{sign: rf"\ensuremath{{{command}}}" for sign, command in _SIGNS.items()},
    **{
        raised: rf"\textsuperscript{{{plain}}}"
        for raised, plain in zip("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", [r"\textendash", *"0123456789"], strict=True)
    },
    **{lowered: rf"\textsubscript{{{digit}}}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    "\u00a0": "~",
    "\u202f": r"\,",
    "\u200b": r"\hspace{0pt}",
}
_IN_FONT = re.compile(r"[ -~¡-ſ–—‘’‚“”„…‰€•†№™]")
_NOT_IN_FONT = "ĦħĸĿŀŉŦŧſ"
_LONGEST_WORD = 28


@lru_cache(maxsize=4096)
def escape(text: str) -> str:
    text = re.sub(r"[^\S\u00a0\u202f]+", " ", unicodedata.normalize("NFC", text))
    # A run too long for a narrow column may break anywhere; ordinary words are left to hyphenation.
    text = re.sub(rf"[^ ]{{{_LONGEST_WORD},}}", lambda run: "\u200b".join(run[0]), text)
    return re.sub(r"([-,])(?=\1)", r"\1{}", "".join(map(_character, text)))  # no ligatures of -- and ,,


@lru_cache(maxsize=1024)
def _character(character: str) -> str:
    if character in _ESCAPES:
        return _ESCAPES[character]
    if _IN_FONT.match(character) and character not in _NOT_IN_FONT:
        return character
    if (letter := unicodedata.normalize("NFD", character).removesuffix("\u0301")) in _SIGNS:
        return rf"\ensuremath{{\acute{{{_SIGNS[letter]}}}}}"
    return rf"{{[}}U+{ord(character):04X}{{]}}\hspace{{0pt}}"
