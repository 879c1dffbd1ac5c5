"""Tables, with columns shared out so that none overruns the page."""

from pylatex import LongTable, NoEscape, Tabular

from calcs.render.blocks import Cell, Grid, Rich
from calcs.render.latex.inline import inline, verdict
from calcs.render.latex.text import escape
from calcs.render.maths.boxes import measure

_PAGE, _PADDING = 53.0, 0.9  # in em of the table's font
_LETTER, _STAMP = 0.53, 8.5


def table(grid: Grid) -> str:
    shares = _shares(grid)
    spec = "".join(
        f"{'R' if numeric else 'L'}{{{share:.4f}}}" for numeric, share in zip(grid.numeric, shares, strict=True)
    )
    body = (Tabular if grid.on_one_page else LongTable)(NoEscape(spec), width=len(shares), booktabs=False)
    if grid.caption:
        ref = rf" \source{{{escape(grid.ref)}}}" if grid.ref else ""
        body.append(
            NoEscape(rf"\tablecaption{{{len(shares)}}}{{{escape(grid.label)}}}{{{inline(grid.caption)}{ref}}}\\*")
        )
    for end in [""] if grid.on_one_page else [r"\endfirsthead", r"\endhead"]:
        body.append(NoEscape(r"\toprule"))
        body.add_row(
            [
                NoEscape(rf"\textbf{{{inline(title, stacked=True)}}} {escape(unit)}".strip())
                for title, unit in _head(grid)
            ]
        )
        body.append(NoEscape(r"\midrule" + end))
    if not grid.on_one_page:
        body.append(NoEscape(r"\bottomrule\endfoot"))
    for i, row in enumerate(grid.rows):
        if i in grid.spanning:
            body.append(NoEscape(rf"\spanning{{{len(shares)}}}{{{inline(row[0].text)}}}\\*"))
            continue
        first, *others = (_cell(cell, i in grid.strong) for cell in row)
        bar = r"\changed{\tabcolsep}" if i in grid.changed else ""
        body.add_row([NoEscape(text) for text in (bar + first, *others)])
    if grid.on_one_page:
        body.append(NoEscape(r"\bottomrule"))
        return rf"\par\addvspace{{\LTpre}}\noindent{{\small {body.dumps()}}}\par\addvspace{{\LTpost}}"
    return rf"{{\small {body.dumps()}}}"


def _head(grid: Grid) -> list[tuple[Rich, str]]:
    return list(zip(grid.head, grid.units or [""] * len(grid.head), strict=True))


def _cell(cell: Cell, strong: bool) -> str:
    text = verdict(cell.stamp) if cell.stamp else inline(cell.text, stacked=True)
    return rf"\textbf{{{text}}}" if strong else text


def _shares(grid: Grid) -> list[float]:
    """Each column gets its longest word, then a part of what is left by how much more it would take."""
    least, most = [], []
    for i, (title, unit) in enumerate(_head(grid)):
        cells = [row[i] for place, row in enumerate(grid.rows) if place not in grid.spanning]
        words = [
            [max(_STAMP, _LETTER * len(cell.stamp.text))] if cell.stamp else _word_widths(cell.text) for cell in cells
        ]
        least.append(
            _PADDING + 1.15 * max(width for text in (_word_widths((*title, f" {unit}")), *words) for width in text)
        )
        most.append(max(least[-1], _PADDING + max(sum(text) + _LETTER * len(text) for text in words or [[0.0]])))
    wanted = sum(most) - sum(least)
    given = min(1.0, max(0.0, _PAGE - sum(least)) / wanted) if wanted else 0.0
    widths = [low + given * (high - low) for low, high in zip(least, most, strict=True)]
    return [0.999 * width / sum(widths) for width in widths]


def _word_widths(text: Rich) -> list[float]:
    widths = [0.0]
    for span in text:
        if isinstance(span, str):
            first, *others = span.replace("\u200b", " ").split(" ")
            widths[-1] += _width(first)
            widths += map(_width, others)
        else:
            widths[-1] += measure(span).width
    return [min(width, _PAGE / 3) for width in widths]


def _width(word: str) -> float:
    return _LETTER * (len(word) + 0.5 * sum(map(word.count, "mwMNW")))
