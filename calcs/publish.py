"""Writes the notes and the trace of a record."""

import os
from collections.abc import Callable, Iterable
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Literal

from calcs.audit.trace import trace_json
from calcs.record import CalcError, Check, Note, Sheet, Step
from calcs.record.errors import nearest
from calcs.record.text import LANGUAGES

# The writers load their libraries slowly, so each is imported when it is first needed.
_WRITERS = {
    "html": "calcs.render.html",
    "pdf": "calcs.render.pdf",
    "tex": "calcs.render.latex.document",
    "docx": "calcs.render.docx.document",
}
FORMATS = tuple(_WRITERS)
DETAILS = ("full", "summary")
_Edition = Literal["pl", "en", "pl+en"]
_EDITIONS: tuple[_Edition, ...] = ("pl", "en", "pl+en")
_STEPS_WORTH_A_FORK = 100  # for HTML and LaTeX; the other formats are always slow enough


def build(
    note: Note,
    out: str | os.PathLike[str],
    stem: str = "note",
    *,
    languages: Iterable[str] = LANGUAGES,
    formats: Iterable[str] = FORMATS,
    detail: str = "full",
    progress: Callable[[str], None] = lambda doing: None,
) -> list[Path]:
    """Write `out/stem.LANGUAGE.FORMAT` and `out/stem.trace.json`, all or none, and return their paths.

    The language "pl+en" gives one bilingual note. The `detail` "summary" writes `out/stem.summary.LANGUAGE.FORMAT`.
    A load table adds `out/stem.table.csv` and `out/stem.table.xlsx`.
    """
    from calcs.render.files import write_together
    from calcs.render.images import image_files
    from calcs.render.outline import outline

    wanted, kinds = _known(languages, _EDITIONS, "language"), _known(formats, FORMATS, "format")
    name = stem if _known(detail, DETAILS, "detail") == ["full"] else f"{stem}.{detail}"
    trace = trace_json(note).encode()
    writers = {kind: import_module(_WRITERS[kind]).render for kind in kinds}
    if "pdf" in kinds:
        from calcs.audit.attachments import attachments_of

        writers["pdf"] = partial(writers["pdf"], attachments=attachments_of(note, f"{stem}.trace.json", trace))

    def typeset(language: _Edition, progress: Callable[[str], None]) -> dict[Path, bytes]:
        laid_out, files = outline(note, language, detail), {}
        for kind, render in writers.items():
            path = Path(out, f"{name}.{language}.{kind}")
            progress(f"Typesetting {path.name}")
            files[path] = render(laid_out)
        if "tex" in kinds:
            files |= {Path(out, file): data for file, data in image_files(laid_out).items()}
        return files

    jobs = [partial(typeset, language) for language in _EDITIONS if language in wanted]
    if len(jobs) > 1 and ({"pdf", "docx"} & {*kinds} or len(note.steps) >= _STEPS_WORTH_A_FORK):
        from calcs.render import cache, parallel

        cache.folder()  # if it is a temporary one, only this process would remove it
        editions = parallel.side_by_side(jobs, progress)
    else:
        editions = [job(progress) for job in jobs]
    files = {path: content for edition in editions for path, content in edition.items()}
    if any(sheet.exports for sheet in note.sheets):
        from calcs.render.spreadsheets import spreadsheets

        files |= {Path(out, f"{stem}.{ending}"): content for ending, content in spreadsheets(note).items()}
    files[Path(out, f"{stem}.trace.json")] = trace
    write_together(files)
    return list(files)


def notebook_html(shown: Sheet | Step | Check) -> str:
    """Typeset maths, for Jupyter."""
    from calcs.render import notebook

    return notebook.notebook_html(shown)


def _known(words: Iterable[str], options: tuple[str, ...], what: str) -> list[str]:
    chosen = [words] if isinstance(words, str) else list(dict.fromkeys(words))
    for word in chosen:
        if word not in options:
            raise CalcError(f'"{word}" is not a {what}: expected {", ".join(options)}{nearest(word, options)}')
    return chosen
