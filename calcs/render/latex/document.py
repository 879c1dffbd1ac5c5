"""Assembles the LaTeX file. The macros that it uses are in templates/preamble.tex."""

from collections.abc import Iterator

from pylatex import Document, Itemize, NoEscape

from calcs.render import office
from calcs.render.blocks import (
    Block,
    Bullets,
    Cover,
    Datum,
    Grid,
    Line,
    Outline,
    Photo,
    Picture,
    Prose,
    Sources,
    Stamp,
    Title,
)
from calcs.render.files import TEMPLATES
from calcs.render.latex.inline import inline, unbroken, verdict
from calcs.render.latex.pictures import drawing
from calcs.render.latex.tables import table
from calcs.render.latex.text import escape
from calcs.render.maths.latex import latex


def render(note: Outline) -> bytes:
    language = "polish" if note.language == "pl" else "english"
    document = Document(document_options=["a4paper", "10pt", language], page_numbers=False, indent=True)
    document.preamble.append(NoEscape((TEMPLATES / "preamble.tex").read_text("utf-8")))
    word = {key: escape(text) for key, text in note.words.items()}
    page = rf"{word['page']} \thepage\ {word['of']} \pageref*{{end}}"
    definitions = [
        _macro("margins", *map(escape, (*note.header, note.footer)), page),
        _macro("hypersetup", f"pdftitle={{{escape(note.plain_title)}}}, pdflang={note.language}"),
        _macro("newcommand", r"\logo", _graphic(note.logo) if note.logo else ""),
        office.preamble(note),
    ]
    document.preamble.extend(map(NoEscape, definitions))
    for part in (*_front(note, word), *map(_block, note.blocks), r"\closing\par\label{end}"):
        document.append(NoEscape(part))
    return f"{document.dumps()}\n".encode()


def _macro(name: str, *arguments: str) -> str:
    return f"\\{name}{{{'}{'.join(arguments)}}}"


def _front(note: Outline, word: dict[str, str]) -> Iterator[str]:
    facts = r"\qquad ".join(_macro("fact", escape(label), escape(value)) for label, value in note.facts)
    title = _macro("titleblock", word["kind"], inline(note.heading, stacked=True), facts)
    stamp = [_block(note.stamp)] if note.stamp else []
    yield r"\pagestyle{fancy}\thispagestyle{first}\letterhead"
    if note.cover:
        yield _macro("covertitle", inline(note.cover.stage, stacked=True), inline(note.cover.discipline))
        yield from (title, *stamp, *_cover(note.cover), r"\clearpage")
    else:
        head = " & ".join(word[key] for key in ("role", "name", "date", "signature"))
        rows = "".join(_macro("signatory", *map(escape, row)) for row in note.signatures)
        yield from (title, _macro("signatures", head, rows), *stamp)
    yield _macro("contents", word["contents"])


def _cover(cover: Cover) -> Iterator[str]:
    for label, lines in cover.particulars:
        yield _macro("particular", inline(label, stacked=True), r"\newline ".join(map(inline, lines)))
    grid = cover.signatures
    middle = len(grid.head) - 3
    columns = "|".join(f"L{{{share:.3f}}}" for share in (0.14, *[0.565 / middle] * middle, 0.115, 0.17))
    head = " & ".join(inline(title, stacked=True) for title in grid.head)
    rows = (" & ".join(inline(cell.text, stacked=True, words=unbroken) for cell in row) for row in grid.rows)
    yield _macro("coversignatures", columns, head, "".join(_macro("coversignatory", row) for row in rows))
    if cover.revisions:
        yield table(cover.revisions)


def _graphic(photo: Photo) -> str:
    return rf"\includegraphics[width={photo.width:.2f}mm, height={photo.height:.2f}mm]{{{photo.file}}}"


def _block(block: Block) -> str:
    bar = r"\changed{0pt}" if isinstance(block, Prose | Datum | Line) and block.changed else ""
    match block:
        case Title(level, text, number):
            bookmark = escape("".join(span for span in text if isinstance(span, str)))
            return _macro("itemtitle" if level == 1 else "parttitle", number, inline(text), bookmark)
        case Prose(text, ref):
            return _macro(
                "prose", bar + inline(text, stacked=True) + (" " + _macro("source", escape(ref)) if ref else "")
            )
        case Bullets(items, lead):
            bullets = Itemize()
            for item in items:
                bullets.add_item(NoEscape(inline(item, stacked=True)))
            return (_macro("lead", escape(lead)) if lead else "") + (str(bullets.dumps()) if items else "")
        case Stamp():
            return _macro("failedbox" if block.verdict == "fail" else "passedbox", escape(block.text))
        case Datum(text, ref, maths):
            return _macro("datum", bar + inline(text, stacked=True), latex(maths), escape(ref))
        case Line(text, ref, rows, stamp):
            stamps = [""] * (len(rows) - 1) + [verdict(stamp) if stamp else ""]
            formulas = [
                _macro("formula", f"{row.indent:.2f}", latex(row.row), mark)
                for row, mark in zip(rows, stamps, strict=True)
            ]
            return "%\n".join([_macro("step", bar + inline(text), escape(ref)), *formulas])
        case Grid():
            return table(block)
        case Picture():
            return _macro("drawing", drawing(block), escape(block.label), inline(block.caption))
        case Photo(caption):
            return _macro("drawing", _graphic(block), escape(block.label), inline(caption))
        case Sources(entries):
            return "%\n".join(_macro("publication", escape(label), escape(title)) for label, title in entries)
