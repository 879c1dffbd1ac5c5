"""The summary of a note: every check, what was not checked, and what was assumed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

from calcs.record import Check, Note, Sheet, Text
from calcs.record.note import verdict_of
from calcs.render.blocks import Block, Bullets, Cell, Edition, Grid, Prose, Rich, Stamp, Title
from calcs.render.changes import is_changed
from calcs.render.numbers import as_text, utilisation
from calcs.render.words import WORDS, first_language, plain, rich


@dataclass(frozen=True)
class Summary:
    note: Note
    edition: Edition

    def blocks(self) -> Iterator[Block]:
        yield Title(1, rich(WORDS["summary"], self.edition), "", "summary")
        yield self._table() if self.note.checks else Prose(rich(WORDS["none"], self.edition))
        if omissions := self._merged((sheet, text) for sheet in self.note.sheets for text in sheet.omissions):
            yield Bullets(omissions, plain(WORDS["not_checked"], self.edition))

    def assumptions(self) -> tuple[Rich, ...]:
        return self._merged(
            (sheet, Text.join("", [a.text, Text(f" [{a.ref.cite()}]", f" [{a.ref.cite('pl')}]") if a.ref else ""]))
            for sheet in self.note.sheets
            for a in sheet.assumptions
        )

    def verdict(self) -> Stamp | None:
        verdict = self.note.verdict
        if verdict == "none":
            return None
        is_partial = verdict == "pass" and any(sheet.omissions for sheet in self.note.sheets)
        text = Text.join("; ", [WORDS[verdict], *([WORDS["partial"]] if is_partial else [])])
        return Stamp(plain(text, self.edition), verdict)

    def _table(self) -> Grid:
        ids = self.note.changes.ids if self.note.changes else frozenset()
        rows: list[tuple[Cell, ...]] = []
        titles, changed = [], []
        for number, sheet in enumerate(self.note.sheets, 1):
            if sheet.checks:
                titles.append(len(rows))
                rows.append((Cell((f"{number}. ", *rich(sheet.title, self.edition))), Cell(()), Cell(())))
            for check in sheet.checks.values():
                changed += [len(rows)] if is_changed(check, ids) else []
                rows.append(self._row(check))
        head = tuple(rich(WORDS[key], self.edition) for key in ("check", "utilisation", "verdict"))
        heading = tuple(titles)
        return Grid((), head, tuple(rows), (False, True, False), heading, changed=tuple(changed), spanning=heading)

    def _row(self, check: Check) -> tuple[Cell, ...]:
        stamp = Stamp(plain(WORDS["passed" if check.passed else "failed"], self.edition), verdict_of([check]))
        return (
            Cell(rich(check.text, self.edition), link=check.id),
            Cell((as_text(utilisation(check.utilisation), first_language(self.edition)),)),
            Cell((), stamp),
        )

    def _merged(self, remarks: Iterable[tuple[Sheet, Text]]) -> tuple[Rich, ...]:
        """Each remark once, with the items that make it."""
        found: dict[Rich, tuple[Text, dict[int, None]]] = {}
        places = {sheet.name: number for number, sheet in enumerate(self.note.sheets, 1)}
        for sheet, text in remarks:
            found.setdefault(rich(text, self.edition), (text, {}))[1][places[sheet.name]] = None
        if len(self.note.sheets) == 1:
            return tuple(found)
        texts = (
            Text.join(
                "", [text, " (", WORDS["items" if len(numbers) > 1 else "item"], f"\u00a0{_in_ranges(list(numbers))})"]
            )
            for text, numbers in found.values()
        )
        return tuple(rich(text, self.edition) for text in texts)


def _in_ranges(numbers: list[int]) -> str:
    """1, 2, 4–7"""
    runs = ([n for _, n in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
