"""A project's note as a PDF. The arguments are the project, and `ours` or `plain`."""

import gc
import sys
from html import escape

from timing import report

from calcs import Note, Sheet, calculate
from calcs.render import pdf
from calcs.render.html import html_for_print
from calcs.render.maths.boxes import Letters, flattened, measure
from calcs.render.outline import outline


def as_text(row):
    return escape("".join(drawn.text for *_, drawn in flattened(measure(row), 0, 0, 1) if isinstance(drawn, Letters)))


def ours(note):
    return {"bytes": len(pdf.render(note))}


def plain(page):
    from weasyprint import HTML

    gc.disable()  # as in our own build
    return {"bytes": len(HTML(string=page).write_pdf(pdf_variant="pdf/a-3b"))}


project, way = sys.argv[1:]
ours(outline(Note("Warm-up", [Sheet("empty")]), "pl", "full"))
laid_out = outline(calculate(project), "pl", "full")
if way == "ours":
    report(ours, laid_out)
else:
    report(plain, html_for_print(laid_out, as_text))
