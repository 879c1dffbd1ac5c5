"""The table of checks on a terminal."""

from rich import box
from rich.console import Console
from rich.table import Column, Table
from rich.text import Text

from calcs.record import Note
from calcs.render.numbers import utilisation

_VERDICTS = {"pass": "all the checks that were made are satisfied", "fail": "the design FAILS", "none": "no checks"}


def print_summary(note: Note) -> None:
    console = Console(markup=False, highlight=False, emoji=False)
    if not console.is_terminal:
        console.width = 200
    if note.checks:
        columns = Column("check", no_wrap=True), "description", Column("utilisation", justify="right"), "verdict"
        table = Table(*columns, box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
        for check in note.checks.values():
            verdict = Text("pass", "green") if check.passed else Text("FAIL", "bold red")
            table.add_row(check.id, check.text.plain(), str(utilisation(check.utilisation)), verdict)
        console.print(table, "")
    for sheet in note.sheets:
        if sheet.conclusions and not sheet.checks:  # or it would show no result at all
            console.print(f"{sheet.name}: {' '.join(text.plain() for text in sheet.conclusions)}", "", sep="\n")
        for export in sheet.exports:
            console.print(
                f"{sheet.name}: a table of {len(export.rows)} cells, which `calcnote build` writes", "", sep="\n"
            )
    omitted: dict[str, list[str]] = {}
    for sheet in note.sheets:
        for text in sheet.omissions:
            omitted.setdefault(text.plain(), []).append(sheet.name)
    if omitted:
        console.print(
            "Not checked:", *(f"- {text} ({', '.join(names)})" for text, names in omitted.items()), "", sep="\n"
        )
    console.print(f"Verdict: {note.verdict} ({_VERDICTS[note.verdict]})")
