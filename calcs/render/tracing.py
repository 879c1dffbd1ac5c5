"""What the HTML alone adds, so that any number can be followed to its source."""

import re
from dataclasses import replace
from decimal import Decimal

from calcs.record import Check, Note, Step
from calcs.record.text import Language
from calcs.render.blocks import Block, Datum, Line, Outline, Rich
from calcs.render.contents import contents
from calcs.render.entries import EntryWriter
from calcs.render.numbers import as_text, number_of
from calcs.render.words import rich

_PASS = re.compile(r"\.pass(\d+)\.")
_PART = 120  # lines; a browser lays out a whole part when it opens, and a thousand take it seconds


def appendix(note: Outline) -> list[tuple[Rich, list[Block]]]:
    """For each item, a line for every step that has none in the note."""
    printed = {block.anchor for block in note.blocks if isinstance(block, Datum | Line)}
    numbers = {sheet.name: str(number) for number, sheet in enumerate(note.record.sheets, 1)}
    changed = note.record.changes.ids if note.record.changes else frozenset()
    parts = []
    for sheet in note.record.sheets:
        writer = EntryWriter(note.edition, sheet.name, numbers, changed)
        lines: list[Block] = []
        for step in sheet.steps.values():
            if step.id not in printed:
                line = writer.block(step)
                assert isinstance(line, Datum | Line)
                if found := _PASS.search(step.id):  # the passes of an iteration have the same descriptions
                    line = replace(line, text=(*line.text, f" ({note.words['iteration']}\u00a0{found[1]})"))
                lines.append(line)
        title, starts = (f"{numbers[sheet.name]}. ", *rich(sheet.title, note.edition)), range(0, len(lines), _PART)
        for i, start in enumerate(starts, 1):
            parts.append(
                ((*title, f" ({i}/{len(starts)})") if len(starts) > 1 else title, lines[start : start + _PART])
            )
    return parts


def index(note: Note, language: Language) -> dict[str, tuple[str, list[int]]]:
    """Each step and check by its id: its full value, and the places in this index of the steps that it uses."""
    entries: dict[str, Step | Check] = {**note.steps, **note.checks}
    places = {id: place for place, id in enumerate(entries)}
    return {id: (_in_full(entry, language), [places[used] for used in _used(entry)]) for id, entry in entries.items()}


def _used(entry: Step | Check) -> list[str]:
    steps = contents(entry.formula).steps if entry.formula else entry.inputs if isinstance(entry, Step) else ()
    return list({step.id: None for step in steps})


def _in_full(entry: Step | Check, language: Language) -> str:
    number, unit = (number_of(entry), str(entry.unit)) if isinstance(entry, Step) else (entry.utilisation, "")
    return as_text(Decimal(f"{number:.15g}"), language) + ("" if unit in ("", "°", "%") else "\u00a0") + unit
