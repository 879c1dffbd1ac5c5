"""Writes the notes for a command, and says what was written."""

import glob
from pathlib import Path

import click

from calcs.cli.progress import progress
from calcs.publish import FORMATS, build
from calcs.record import Note
from calcs.record.text import LANGUAGES


def write_notes(
    note: Note, file: Path, out: Path | None, stem: str, lang: str | None, formats: str | None, detail: str
) -> bool:
    """False where a PDF was asked for by name, and could not be made."""
    out, kinds = out or Path("build", file.stem), list(FORMATS) if formats is None else _listed(formats)
    lacks_pango = False
    if "pdf" in kinds:
        from calcs.render.pdf import NO_PANGO, has_pango

        if lacks_pango := not has_pango():
            kinds = [kind for kind in kinds if kind != "pdf"]
    with progress() as show:
        written = build(
            note,
            out,
            stem,
            languages=LANGUAGES if lang is None else _listed(lang),
            formats=kinds,
            detail=detail,
            progress=show,
        )
    for path in written:
        click.echo(path)
    if lacks_pango:
        click.echo(f"No PDF was written. {NO_PANGO}", err=True)
        for earlier in sorted(out.glob(f"{glob.escape(stem)}.*.pdf")):
            click.echo(f"{earlier} is from an earlier build, and may be out of date.", err=True)
    if failed := [id for id, check in note.checks.items() if not check.passed]:
        click.echo(f"{file}: the design fails: {', '.join(failed)}", err=True)
    return not (lacks_pango and formats)


def _listed(option: str) -> list[str]:
    return [word.strip().lower() for word in option.split(",")]
