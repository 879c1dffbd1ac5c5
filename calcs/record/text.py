"""Text in both languages."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from calcs.record.expression import Value
from calcs.record.symbols import Symbol

Language = Literal["pl", "en"]
LANGUAGES: tuple[Language, ...] = ("pl", "en")


@dataclass(frozen=True, slots=True)
class Text:
    """A `{name}` stands for that one of `parts`: more text, a symbol or a value. All else is printed as it is."""

    en: str
    pl: str
    parts: Mapping[str, "Part"] = field(default_factory=dict, hash=False)

    @staticmethod
    def of(text: "str | Text") -> "Text":
        return text if isinstance(text, Text) else Text(text, text)

    @staticmethod
    def join(separator: str, parts: Sequence["Part"]) -> "Text":
        pattern, names = _joining(separator, len(parts))
        return Text(pattern, pattern, dict(zip(names, parts, strict=True)))

    def fill(self, **parts: "Part") -> "Text":
        return Text(self.en, self.pl, {**self.parts, **parts})

    def in_lower_case(self) -> "Text":
        """For the middle of a sentence. A word loses its capital; a name such as IPE or S235 keeps it."""
        en, pl = (re.sub(r"^\w(?=[^\W\d_A-Z])", lambda first: first[0].lower(), one) for one in (self.en, self.pl))
        leads = {name: part for name, part in self.parts.items() if self.en.startswith(f"{{{name}}}")}
        lowered = {name: part.in_lower_case() for name, part in leads.items() if isinstance(part, Text)}
        return Text(en, pl, {**self.parts, **lowered})

    def spans(self, language: Language) -> Iterator[str | Symbol | Value]:
        for piece in re.split(r"(\{\w+\})", self.pl if language == "pl" else self.en):
            part = self.parts.get(piece[1:-1], piece) if piece.startswith("{") and piece.endswith("}") else piece
            if isinstance(part, Text):
                yield from part.spans(language)
            elif part != "":
                yield part

    def plain(self, language: Language = "en") -> str:
        """Without typesetting, for the trace and for messages."""
        if not self.parts:
            return self.pl if language == "pl" else self.en

        def spell(span: str | Symbol | Value) -> str:
            if not isinstance(span, Value):
                return str(span)
            return plain_value(span).replace(".", ",") if language == "pl" else plain_value(span)

        return "".join(map(spell, self.spans(language)))


Part = str | Text | Symbol | Value


@lru_cache(maxsize=256)
def _joining(separator: str, count: int) -> tuple[str, tuple[str, ...]]:
    names = tuple(f"p{i}" for i in range(count))
    return separator.join(f"{{{name}}}" for name in names), names


def plain_value(value: Value) -> str:
    return f"{value.value:.6g} {value.unit}".replace(" °", "°").strip()
