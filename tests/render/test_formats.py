"""The finished files, as a browser, a PDF reader and pdflatex see them."""

import html
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from calcs import Note, Q, Sheet, build, calculate, sqrt
from calcs.render.latex.text import escape
from tests.project.sample import PROJECT
from tests.render.sample import beams

PROJECTS = sorted((Path(__file__).parents[2] / "projects").glob("*.toml"))
AWKWARD = r"<script>alert(1)</script> \input{x} 5% a&b a_b {{ 7*7 }} #1 $x$ ~^ -- <<a>> [b] Żółć αβγ"
LONG_WORD = "Wm0" * 50
FIELDS = ("title", "number", "revision", "designer", "checker", "item", "heading", "step", "check", "omission")


def lintel(load=2, **texts):
    text = {field: field for field in FIELDS} | texts
    s = Sheet("lintel", text["item"])
    s.heading(text=text["heading"])
    q = s.given("q", Q(load, "kN/m"), text=text["step"])
    L = s.given("L", Q(2, "m"), en="Span", pl="Rozpiętość")
    M_c_Rd = s.given("M_c_Rd", Q(3, "kNm"), en="Resistance", pl="Nośność")
    s.let("lambda", sqrt(L / Q(3, "m")), en="Slenderness", pl="Smukłość")
    s.check("bending", s.let("M_Ed", q * L**2 / 8, "kNm", en="Moment", pl="Moment") / M_c_Rd, text=text["check"])
    s.not_checked(text=text["omission"])
    return Note(text["title"], [s], **{field: text[field] for field in FIELDS[1:5]})


def written(note, folder, kind, language="en"):
    return build(note, folder, languages=[language], formats=[kind])[0]


def output(*command, **options):
    result = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", **options)
    assert result.returncode == 0, result.stdout[-3000:] + result.stderr[-3000:]
    return result.stdout


def compiled(tex):
    """The second pass sets the contents."""
    for _ in range(2):
        output("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", tex.name, cwd=tex.parent)
    assert not re.findall(r"(?:Overfull|Missing character).*", tex.with_suffix(".log").read_text("latin-1"))
    return tex.with_suffix(".pdf")


def printed(note, folder, kind, language="en"):
    """The text that a reader sees, without the spaces and line ends."""
    path = written(note, folder, kind, language)
    if kind == "html":
        return unspaced(html.unescape(re.sub(r"(?s)<head>.*</head>|<[^>]*>", "", path.read_text("utf-8"))))
    return unspaced(output("pdftotext", "-raw", compiled(path) if kind == "tex" else path, "-"))


def unspaced(text):
    return re.sub(r"[\s\u200b]", "", text)


every_format = pytest.mark.parametrize(
    "kind",
    [
        "html",
        pytest.param("pdf", marks=[pytest.mark.pango, pytest.mark.poppler]),
        pytest.param("tex", marks=[pytest.mark.pdflatex, pytest.mark.poppler]),
    ],
)


@every_format
@pytest.mark.parametrize("language", ["pl", "en"])
def test_every_text_prints_as_typed(tmp_path, kind, language):
    texts = {field: f"{i}{AWKWARD}{i}" for i, field in enumerate(FIELDS)}
    page = printed(lintel(**texts), tmp_path, kind, language)
    assert [field for field, text in texts.items() if unspaced(text) not in page] == []


@every_format
def test_a_long_word_is_broken_and_not_lost(tmp_path, kind):
    texts = {field: f"{i}{LONG_WORD}{i}" for i, field in enumerate(FIELDS)}
    page = printed(lintel(**texts), tmp_path, kind)
    assert [field for field, text in texts.items() if text not in page] == []


@every_format
def test_a_failing_design_is_marked_in_words(tmp_path, kind):
    assert "notsatisfied" in printed(lintel(load=20), tmp_path, kind).lower()
    assert "notsatisfied" not in printed(lintel(), tmp_path, kind).lower()


@pytest.mark.pdflatex
def test_latex_compiles_whatever_the_characters(tmp_path):
    codes = [*range(0x250), *range(0x370, 0x430), *range(0x2000, 0x2310), 0x4E2D, 0x1F600]
    s = Sheet("signs")
    s.say(text=" ".join(map(chr, codes)))
    compiled(written(Note("Ελληνικός ώμος, m⁻¹, CO₂", [s]), tmp_path, "tex", "pl"))


def test_latex_has_all_of_greek_and_a_raised_minus():
    assert "U+" not in escape("ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ αβγδεζηθικλμνξοπρςστυφχψω άέήίόύώ")
    assert escape("⁻") == r"\textsuperscript{\textendash}"


@pytest.mark.pdflatex
@pytest.mark.parametrize("language", ["pl", "en"])
@pytest.mark.parametrize("project", PROJECTS, ids=lambda path: path.stem)
def test_latex_of_the_examples_fits_the_page(tmp_path, project, language):
    compiled(written(calculate(project), tmp_path, "tex", language))


@pytest.mark.pdflatex
@pytest.mark.parametrize("language", ["pl", "en"])
def test_latex_of_very_wide_formulas_fits_the_page(tmp_path, language):
    s = Sheet("wide")
    first, *others = (s.given(f"b_eff_{i}", Q(1234.5 + i, "mm"), text="Width") for i in range(24))
    total, product = sum(others, first), first / first
    for other in others:
        product = product * (other / first)
    for i, formula in enumerate([total, product, total / first, sqrt(total * total)]):
        s.let(f"x_{i}", formula, text="Wide")
    s.check("wide", total / (total + first), text="Wide")
    compiled(written(Note("Wide", [s]), tmp_path, "tex", language))


@pytest.mark.pango
@pytest.mark.poppler
def test_the_pdf_is_a_searchable_a4_document_in_our_fonts(tmp_path):
    pdf = written(lintel(title=f"{AWKWARD} Ελληνικός m⁻¹ ≈"), tmp_path, "pdf")
    pages = output("pdftotext", pdf, "-").split("\f")[:-1]
    sizes = re.findall(r"size:.*", output("pdfinfo", "-l", "99", pdf))[:-1]
    bookmarks = re.findall(r"<item page=.*?>(.*?)</item>", output("pdftohtml", "-xml", "-stdout", "-i", pdf))
    fonts = output("pdffonts", pdf).splitlines()[2:]
    assert len(sizes) == len(pages) > 1
    assert all("(A4)" in size for size in sizes)
    assert all(f"{number} of {len(pages)}" in page for number, page in enumerate(pages, 1))
    assert {"1 item", "1.1 heading"} <= set(bookmarks)
    assert fonts
    assert all(re.match(r"[A-Z]{6}\+Calcnote.* yes +yes +yes", font) for font in fonts), fonts
    assert "Mc,Rd" in "".join(pages)


def test_the_html_stands_alone_and_its_links_all_lead_somewhere(tmp_path):
    source = written(beams(), tmp_path, "html").read_text("utf-8")
    ids = re.findall(r' id="([^"]*)"', source)
    links = {link for link in re.findall(r' (?:src|href)="([^"]*)"', source) if not link.startswith("data:")}
    assert len(set(ids)) == len(ids)
    assert {f"#{id}" for id in (*beams().steps, *beams().checks)} <= links <= {f"#{id}" for id in ids}
    assert not re.search(r"""@import|url\((?!["']?(data:|#))""", source)
    assert re.search(r"default-src 'none'; script-src 'sha256-[\w+/=]+';", html.unescape(source))


def calcnote(folder, *arguments, before="", **environment):
    """The command in a process of its own, after the statements in `before`."""
    folder.mkdir(exist_ok=True)
    (folder / "p.toml").write_text(PROJECT)
    command = [sys.executable, "-c", f"{before}\nfrom calcs.cli import main; main()", "build", "p.toml", *arguments]
    return subprocess.run(command, cwd=folder, env=os.environ | environment, capture_output=True, encoding="utf-8")


def contents(folder):
    return {path.name: path.read_bytes() for path in (folder / "build/p").iterdir()}


@pytest.mark.pango
def test_two_builds_are_identical(tmp_path):
    later = "import time; now = time.time; time.time = lambda: now() + 1e7"
    for seed, before, zone in (("1", "", "UTC"), ("2", later, "Asia/Tokyo")):
        folder = tmp_path / seed
        environment = {"PYTHONHASHSEED": seed, "TZ": zone, "XDG_CACHE_HOME": str(folder / "cache")}
        environment |= {"SOURCE_DATE_EPOCH": ""} if before else {}
        assert calcnote(folder, "--lang", "pl", before=before, **environment).returncode == 0
    first, second = contents(tmp_path / "1"), contents(tmp_path / "2")
    assert "p.pl.pdf" in first
    assert [name for name in first | second if first[name] != second[name]] == []


WITHOUT_PANGO = """
import cffi
def dlopen(self, name, *flags): raise OSError(f"cannot load library {name}")
cffi.FFI.dlopen = dlopen
"""


def test_without_pango_the_other_formats_are_built(tmp_path):
    result = calcnote(tmp_path, "--lang", "en", before=WITHOUT_PANGO)
    assert result.returncode == 0
    assert "apt install libpango" in result.stderr
    assert {Path(line).name for line in result.stdout.splitlines()} == contents(tmp_path).keys()
    assert {"p.en.html", "p.en.tex", "p.en.docx"} <= contents(tmp_path).keys()
    assert "p.en.pdf" not in contents(tmp_path)


def test_without_pango_a_pdf_that_was_asked_for_is_an_error(tmp_path):
    (tmp_path / "p.en.pdf").touch()
    result = calcnote(tmp_path, "--format", "pdf", "--out", ".", before=WITHOUT_PANGO)
    assert result.returncode == 3
    assert "p.en.pdf is from an earlier build" in result.stderr


def test_a_remark_names_its_items_in_ranges(tmp_path):
    sheets = [Sheet(f"s{n}") for n in range(1, 8)]
    for n in (1, 2, 4, 5, 6, 7):
        sheets[n - 1].not_checked(text="Fire")
    assert "Fire (items\u00a01, 2, 4–7)" in written(Note("T", sheets), tmp_path, "html", "en").read_text("utf-8")
