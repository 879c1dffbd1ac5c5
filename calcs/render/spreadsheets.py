"""Writes the results that an item exports as CSV and XLSX."""

import csv
import datetime
import io
import zipfile
from collections.abc import Iterator, Sequence
from typing import Any

from calcs.record import Note, Sheet, Step, Text
from calcs.record.entries import Export
from calcs.record.text import LANGUAGES
from calcs.record.version import VERSION
from calcs.render.archives import undated
from calcs.render.words import WORDS

_EPOCH = datetime.datetime(1980, 1, 1)
_LONGEST_TEXT = 32_767  # that a cell holds


def spreadsheets(note: Note) -> dict[str, bytes]:
    """By the ends of their names: "table.csv" for a note's only export, and the item's name for one of several."""
    found = [(sheet, export) for sheet in note.sheets for export in sheet.exports]
    files: dict[str, bytes] = {}
    for sheet, export in found:
        name = sheet.name if len(found) > 1 else "table"
        files |= {f"{name}.csv": _csv(export), f"{name}.xlsx": _xlsx(note, sheet, export)}
    return files


def _rows(export: Export) -> Iterator[Sequence[str | float | None]]:
    yield export.columns
    for row in export.rows:
        yield [float(f"{cell.value:.10g}") if isinstance(cell, Step) else cell for cell in row]


def _csv(export: Export) -> bytes:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(_rows(export))
    return text.getvalue().encode()


def _xlsx(note: Note, sheet: Sheet, export: Export) -> bytes:
    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook()
    values, about = book.worksheets[0], book.create_sheet("about")
    values.title, values.freeze_panes = "table", "A2"
    _fill(values, _rows(export), [max(len(name) + 5, 24 * (name == "governed_by")) for name in export.columns])
    values.auto_filter.ref = values.dimensions
    texts = ([text.plain(language) for language in LANGUAGES] for text in _about(note, sheet, export))
    _fill(about, texts, [100] * len(LANGUAGES), wraps=True)
    book.properties.creator, book.properties.created, book.properties.modified = f"calcnote {VERSION}", _EPOCH, _EPOCH
    with zipfile.ZipFile(dated := io.BytesIO(), "w") as archive:
        ExcelWriter(book, archive).write_data()  # Workbook.save would stamp the time
    return undated(dated)


def _fill(page: Any, rows: Iterator[Sequence[object]], widths: list[int], wraps: bool = False) -> None:
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Alignment, Font

    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if not isinstance(value, str):
                page.cell(number, column, value)
                continue
            cell = page.cell(number, column, ILLEGAL_CHARACTERS_RE.sub(" ", value)[:_LONGEST_TEXT])
            cell.data_type = "s"  # openpyxl takes "=…" for a formula and "#N/A" for an error
            if wraps:
                cell.alignment, cell.quotePrefix = Alignment(wrap_text=True, vertical="top"), True
    for cell, width in zip(page[1], widths, strict=True):
        cell.font, page.column_dimensions[cell.column_letter].width = Font(bold=True), width


def _about(note: Note, sheet: Sheet, export: Export) -> Iterator[Text]:
    """So that the numbers do not travel without what they assume."""
    yield from (Text.of(note.title), sheet.title)
    steps = {name: cell for row in export.rows for name, cell in zip(export.columns, row, strict=True) if cell}
    yield Text.of("; ".join(f"{name} [{step.unit}]" for name, step in steps.items() if isinstance(step, Step)))
    yield from export.remarks
    yield from (assumption.text for assumption in sheet.assumptions)
    yield from (Text.join(" ", [WORDS["not_checked"], text]) for text in sheet.omissions)
