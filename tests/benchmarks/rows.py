"""What is measured, and its targets. Each function takes a scratch folder, and yields rows of the table."""

import math
import re
import sys
from pathlib import Path

from tests.benchmarks import projects
from tests.benchmarks.idle_make import pythons_started
from tests.benchmarks.measuring import BenchmarkError, inside, medians, run, whole
from tests.benchmarks.report import Row, at_most, faster, shown

ROOT = Path(__file__).parents[2]
WORKERS = Path(__file__).with_name("workers")
PYTHON = Path(sys.executable)
PEERS = ROOT / "build/.peers/bin/python"
CALCNOTE = PYTHON.with_name("calcnote")
HALL = ROOT / "projects/hall.toml"
PINT = whole(PYTHON, "-c", "import pint; pint.UnitRegistry()")


def steps(scratch):
    html, efficalc, latex, handcalcs = samples = medians(
        9,
        inside(PYTHON, WORKERS / "steps_calcnote.py", "html"),
        inside(PEERS, WORKERS / "steps_efficalc.py"),
        inside(PYTHON, WORKERS / "steps_calcnote.py", "tex"),
        inside(PEERS, WORKERS / "steps_handcalcs.py"),
    )
    if (counts := [sample.found["steps"] for sample in samples]) != [200] * len(samples):
        raise BenchmarkError(f"the outputs hold {counts} steps, and each should hold 200")
    for first, *others in zip(*(sample.found["values"] for sample in samples), strict=True):
        if not all(math.isclose(first, other) for other in others):
            raise BenchmarkError(f"the tools disagree: {first} against {others}")
    yield faster("200 steps to HTML", html, "efficalc", efficalc, 15)
    yield faster("200 steps to LaTeX", latex, "handcalcs with pint", handcalcs, 100)


def check(scratch):
    ours, baseline = medians(9, _check(ROOT / "projects/corrugated_roof.toml"), PINT)
    yield at_most("`check` of the corrugated roof", ours, "starting pint", baseline, 1.5)


def html(scratch):
    ours, baseline = medians(9, _build(HALL, scratch, "html", "pl,en"), PINT)
    yield at_most("the hall to HTML, in both languages", ours, "starting pint", baseline, 3)


def tabulating(what, item, table, rounds):
    def rows(scratch):
        alone, both = _saved(scratch / "alone.toml", item), _saved(scratch / "p.toml", item + table)
        cells = int(re.search(r"a table of (\d+) cells", run(CALCNOTE, "check", both)[1])[1])
        if cells < 1000:
            raise BenchmarkError(f"the table has only {cells} cells")
        ours, one = medians(rounds, _check(both), _check(alone))
        yield at_most(f"`check` of a {what} and its table of {cells} cells", ours, f"the {what} alone", one, 3)

    return rows


def pdf(scratch):
    ours, plain = medians(3, *(inside(PYTHON, WORKERS / "pdf.py", HALL, way) for way in ("ours", "plain")))
    yield at_most("the hall to PDF", ours, "WeasyPrint, formulas as text", plain, 2)


def languages(scratch):
    both, one = medians(3, _build(HALL, scratch, "pdf", "pl,en"), _build(HALL, scratch, "pdf"))
    yield at_most("the hall to PDF, in both languages", both, "one language", one, 1.5)


def scaling(kind, rounds=3, items=projects.roofs):
    def rows(scratch):
        files = [_saved(scratch / f"{count}.toml", items(count)) for count in (100, 10)]
        many, few = medians(
            rounds, *(_check(file) if kind == "check" else _build(file, scratch, kind) for file in files)
        )
        time, memory = many.seconds / few.seconds, many.megabytes / few.megabytes
        ratio, target, holds = f"{time:.1f}× time, {memory:.1f}× memory", "≤ 12×", max(time, memory) <= 12
        if kind == "check":
            target, holds = f"{target}, < 200 MB", holds and many.megabytes < 200
        yield Row(
            f"100 {items.__name__}, `{kind}`", shown(many), f"10 {items.__name__}: {shown(few)}", ratio, target, holds
        )

    return rows


def make(scratch):
    for with_pango, work in ((True, "`make` with nothing changed"), (False, "the same without Pango")):
        count, sample = pythons_started(ROOT, scratch / str(with_pango), with_pango)
        yield Row(work, f"{sample.seconds:.3f} s", "", f"{count} Pythons", "none", count == 0)


ROWS = {
    **{rows.__name__: rows for rows in (steps, check, html)},
    "table": tabulating("deck", projects.DECK, projects.TABLE, 5),
    "slab-table": tabulating("slab", projects.SLAB, projects.SLAB_TABLE, 1),
    **{rows.__name__: rows for rows in (pdf, languages)},
    "decks-check": scaling("check", items=projects.decks),
    **{f"items-{kind}": scaling(kind) for kind in ("check", "html", "tex", "docx")},
    "items-pdf": scaling("pdf", rounds=1),  # it takes minutes
    "make": make,
}


def fill_caches(scratch):
    """Fonts are cut once for each user, and no row should pay for that."""
    run(CALCNOTE, "build", ROOT / "projects/corrugated_roof.toml", "--out", scratch, "--lang", "pl")


def _check(project):
    return whole(CALCNOTE, "check", project)


def _build(project, out, kind, languages="pl"):
    return whole(CALCNOTE, "build", project, "--out", out, "--format", kind, "--lang", languages)


def _saved(path, text):
    path.write_text(text, "utf-8")
    return path
