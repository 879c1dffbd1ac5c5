"""Tables, with columns shared out so that none overruns the page."""

from collections.abc import Iterable, Sequence

from calcs.render.blocks import Cell, Datum, Grid, Rich, Stamp
from calcs.render.docx.inline import caption, inline, lone_maths, paragraph, run, source
from calcs.render.docx.styles import WIDTH, borders
from calcs.render.maths.boxes import measure
from calcs.render.maths.omml import displayed

_PADDING = 85
_LETTER, _MATHS_EM = 98, 225  # generous, since the fonts are the reader's own
_MIDDLE = '<w:vAlign w:val="center"/>'
_RIGHT = '<w:jc w:val="right"/>'
_HEAD = borders("tcBorders", "top", "bottom", eighths=8) + '<w:shd w:val="clear" w:color="auto" w:fill="F2F2F2"/>'
_CHANGE_BAR = borders("tcBorders", "left", eighths=24)


def verdict(stamp: Stamp) -> str:
    return run(f"\u00a0{stamp.text}\u00a0", "Failed") if stamp.verdict == "fail" else run(stamp.text, "Strong")


def grid_table(grid: Grid, sequence: str) -> str:
    title = caption(grid.label, sequence, grid.caption) + source(grid.ref)
    rows = [_head(grid), *(_body_row(grid, i) for i in range(len(grid.rows)))]
    return (paragraph("Caption", title, keep=True) if title else "") + _table("NoteTable", _widths(grid), rows)


def signature_table(grid: Grid) -> str:
    """Ruled, with room to write. The role comes first, and the date and the signature last."""
    role, date, signature = 1600, 1150, 1800
    middle = len(grid.head) - 3
    widths = [role, *[(WIDTH - role - date - signature) // middle] * middle, date, signature]
    title = paragraph("Caption", inline(grid.caption), keep=True) if grid.caption else ""
    rows = [_body_row(grid, i, '<w:trHeight w:val="794"/>') for i in range(len(grid.rows))]
    return title + _table("TableGrid", widths, [_head(grid), *rows])


def data_table(data: Iterable[Datum]) -> str:
    rows = (
        _row(
            _cell(
                paragraph("Datum", inline(datum.text, stacked=True)), (_CHANGE_BAR if datum.changed else "") + _MIDDLE
            ),
            _cell(paragraph("Datum", displayed(datum.maths)), _MIDDLE),
            _cell(paragraph("DatumReference", run(datum.ref)), _MIDDLE),
        )
        for datum in data
    )
    return _table("NoteLayout", (4300, 2900, WIDTH - 7200), rows, flush=True)


def pairs_table(pairs: Iterable[tuple[str, Sequence[str]]], first: int) -> str:
    """Each label beside its lines, all given as runs. `first` is the width of the labels."""
    rows = (
        _row(_cell(paragraph("Datum", label)), _cell("".join(paragraph("Datum", line) for line in lines or [""])))
        for label, lines in pairs
    )
    return _table("NoteLayout", (first, WIDTH - first), rows, flush=True)


def _table(style: str, widths: Sequence[int], rows: Iterable[str], flush: bool = False) -> str:
    """The text of a `flush` table lines up with the text around it."""
    out = _PADDING if flush else 0
    widths = [widths[0] + out, *widths[1:]]
    widths[-1] += out
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    margins = "".join(f'<w:{side} w:w="{_PADDING}" w:type="dxa"/>' for side in ("left", "right"))
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        f'<w:tblInd w:w="{-out}" w:type="dxa"/><w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar>'
        f'<w:tblLook w:val="{"0600" if flush else "0620"}" w:firstRow="{int(not flush)}"/></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
        f"{paragraph('TableEnd', '')}"  # Word joins tables that touch
    )


def _row(*cells: str, properties: str = "") -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{''.join(cells)}</w:tr>"


def _cell(paragraphs: str, properties: str = "") -> str:
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{paragraphs}</w:tc>"


def _titles(grid: Grid) -> list[Rich]:
    units = grid.units or [""] * len(grid.head)
    return [(*title, f" {unit}") if unit else title for title, unit in zip(grid.head, units, strict=True)]


def _head(grid: Grid) -> str:
    texts = (
        _text(Cell(title), numeric, True, True) for title, numeric in zip(_titles(grid), grid.numeric, strict=True)
    )
    return _row(*(_cell(text, _HEAD + '<w:vAlign w:val="bottom"/>') for text in texts), properties="<w:tblHeader/>")


def _body_row(grid: Grid, i: int, properties: str = "") -> str:
    bar = _CHANGE_BAR if i in grid.changed else ""
    if i in grid.spanning:
        return _row(_cell(_text(grid.rows[i][0], False, True, True), f'<w:gridSpan w:val="{len(grid.head)}"/>{bar}'))
    keep = i < len(grid.rows) - 1 and (grid.is_unbroken or i in (0, len(grid.rows) - 2))
    cells = zip(grid.rows[i], grid.numeric, strict=True)
    texts = [_text(cell, numeric, i in grid.strong, keep) for cell, numeric in cells]
    return _row(_cell(texts[0], bar + _MIDDLE), *(_cell(text, _MIDDLE) for text in texts[1:]), properties=properties)


def _text(cell: Cell, numeric: bool, strong: bool, keep: bool) -> str:
    if cell.stamp:
        content, strong = verdict(cell.stamp), False  # in Word, bold upon bold is plain
    elif row := lone_maths(cell.text):  # Word sets it by its own alignment, not by that of the paragraph
        content = displayed(row, "right" if numeric else "left")
    else:
        content = inline(cell.text)
    return paragraph("TableStrong" if strong else "TableText", content, keep=keep, layout=_RIGHT if numeric else "")


def _widths(grid: Grid) -> list[int]:
    """Each column gets its longest word, then a part of what is left by how much more it would take."""
    rows = [row for i, row in enumerate(grid.rows) if i not in grid.spanning]
    least, most = [], []
    for i, title in enumerate(_titles(grid)):
        cells = [_words(row[i]) for row in rows]
        least.append(2 * _PADDING + max(width for words in (_words(Cell(title)), *cells) for width in words))
        most.append(max([least[-1], *(2 * _PADDING + sum(words) + _LETTER * len(words) for words in cells)]))
    wanted = sum(most) - sum(least)
    given = min(1.0, max(0.0, WIDTH - sum(least)) / wanted) if wanted else 0.0
    widths = [low + given * (high - low) for low, high in zip(least, most, strict=True)]
    spare = max(0.0, WIDTH - sum(widths)) / len(widths)
    widths = [width + spare for width in widths]
    return [int(WIDTH * width / sum(widths)) for width in widths]


def _words(cell: Cell) -> list[float]:
    """The widths of the pieces that cannot be broken."""
    if cell.stamp:
        return [_LETTER * (4.0 + len(cell.stamp.text))]
    widths = [0.0]
    for span in cell.text:
        if isinstance(span, str):
            first, *others = span.replace("\u200b", " ").split(" ")
            widths[-1] += _LETTER * min(len(first), 30)
            widths += [_LETTER * min(len(word), 30) for word in others]
        else:
            widths[-1] += _MATHS_EM * measure(span).width
    return widths
