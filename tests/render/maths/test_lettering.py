"""The letters that we write into a PDF, against those that WeasyPrint draws from the same SVG."""

import io
import subprocess

import pytest
from PIL import Image, ImageChops
from pypdf import PdfReader

from calcs import Note, Q, Sheet, cases, sqrt
from calcs.record import Text
from calcs.render import pdf
from calcs.render.maths.lettering import Lettering
from calcs.render.maths.svg import svg
from calcs.render.outline import outline

pytestmark = [pytest.mark.pango, pytest.mark.poppler]


def strut(name="b_eff"):
    s = Sheet("strut")
    b = s.given(name, Q(1234.5, "mm"), text="Width")
    t = s.given("t_śr", Q(0.75, "mm"), text="Thickness")
    lam = s.let("lambda_bar", sqrt((b / t) ** 2 / 3), text="Slenderness")
    s.say(text=Text.join(" ", ["Before", lam.symbol, "after"]))
    s.let("M_c_Rd", cases((lam > 1, 1 / lam), otherwise=1) * Q(2, "kNm"), text="Resistance")
    return outline(Note("Strut", [s]), "en", "full")


def output(*command, of):
    return subprocess.run(command, input=of, capture_output=True, check=True).stdout


def text(document):
    return output("pdftotext", "-raw", "-", "-", of=document).decode()


def last_page(document):
    number = str(len(PdfReader(io.BytesIO(document)).pages))
    return Image.open(io.BytesIO(output("pdftoppm", "-r", "900", "-gray", "-f", number, "-", of=document)))


@pytest.mark.parametrize("name", ["b_eff", "b_ж"], ids=["in the font", "beyond the font"])
def test_they_look_and_read_the_same(monkeypatch, name):
    ours = pdf.render(strut(name))
    monkeypatch.setattr(Lettering, "svg", lambda _, row: svg(row))
    theirs = pdf.render(strut(name))
    assert ours != theirs
    assert text(ours) == text(theirs)
    assert "Before λ after" in " ".join(text(ours).split())
    assert ImageChops.difference(last_page(ours), last_page(theirs)).getextrema()[1] < 128


def test_a_note_needs_no_formula():
    s = Sheet("words")
    s.say(text="Only words")
    assert "Only words" in text(pdf.render(outline(Note("Words", [s]), "en", "full")))
