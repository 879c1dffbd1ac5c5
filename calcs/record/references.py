"""References as data, so that they print in either language and build the list of sources."""

from dataclasses import dataclass

from calcs.record.text import Language, Text


@dataclass(frozen=True)
class Document:
    """A standard or a publication: the short `label` that lines cite, and the `title` in the list of references."""

    label: str | Text
    title: str | Text

    def at(self, clause: str = "", *, eq: str = "", table: str = "", figure: str = "") -> "Ref":
        return Ref(self, clause, eq, table, figure)


@dataclass(frozen=True, slots=True)
class Ref:
    document: Document
    clause: str = ""
    eq: str = ""
    table: str = ""
    figure: str = ""

    def cite(self, language: Language = "en") -> str:
        table, figure = ("tabl.", "rys.") if language == "pl" else ("Table", "Fig.")
        places = [
            Text.of(self.document.label).plain(language),
            " ".join(filter(None, [self.clause, self.eq and f"({self.eq})"])),
            self.table and f"{table} {self.table}",
            self.figure and f"{figure} {self.figure}",
        ]
        return ", ".join(filter(None, places))
