import csv
import json
import zipfile
from pathlib import Path

import openpyxl
import pytest

from tests.cli.support import run, words

EXAMPLE = Path(__file__).parents[2] / "projects" / "load_tables.toml"
PROJECT = """\
format = 1
project = { title = '=HYPERLINK("x"; "y")', annex = "EN" }
[items.maker]
type = "formulas"
lines = "M = 1.2349 kNm/m"
[items.unused]
type = "formulas"
lines = "a = 1"
[items.roof]
type = "corrugated"
profile = { shape = "corrugated", height = "18 mm", pitch = "76 mm", radius = "22.5 mm" }
steel = "S320GD"
t_nom = "0.7 mm"
declared = { source = "#N/A", M_c_Rd = "= maker.M" }
[items.loads]
type = "load_table"
title = "@SUM(1+1)"
of = "roof"
spans = { from = "1 m", to = "2 m", step = "0,5 m" }
deflection_limits = [150, 200]
"""
QUICK = ("--format", "html", "--lang", "en")


@pytest.fixture(autouse=True)
def project():
    Path("p.toml").write_text(PROJECT, "utf-8")


def traced(path):
    data = json.loads(Path(path).read_text("utf-8"))
    return [item["id"] for item in data["items"]], {check["id"]: check["utilisation"] for check in data["checks"]}


def test_build_writes_the_table_and_rounds_down():
    assert run("build", "p.toml", *QUICK).exit_code == 0
    head, first, *others = csv.reader(Path("build/p/p.table.csv").read_text("ascii").splitlines())
    assert head == ["t_nom", "span_count", "span", "direction", "q_Rd", "governed_by", "q_150", "q_200"]
    assert (first[:6], len(others)) == (["0.7", "1", "1.0", "down", "9.879", "bending"], 5)  # 8 · 1.2349 = 9.8792
    html = Path("build/p/p.en.html").read_text("utf-8")
    assert ">9.87<" in html and ">2.46<" in html and ">9.88<" not in html  # 2.4698 at 2 m

    book = openpyxl.load_workbook("build/p/p.table.xlsx")
    assert [[str(value) for value in row[3:6]] for row in book["table"].values][:2] == [head[3:6], first[3:6]]
    assert book["table"]["E2"].data_type == "n"
    assert "a table of 6 cells" in words(run("check", "p.toml"))


def test_a_users_text_is_never_a_formula_and_two_builds_are_the_same():
    run("build", "p.toml", *QUICK)
    run("build", "p.toml", *QUICK, "--out", "again")
    assert Path("build/p/p.table.xlsx").read_bytes() == Path("again/p.table.xlsx").read_bytes()
    about = openpyxl.load_workbook("again/p.table.xlsx")["about"]
    assert [(cell.value, cell.data_type) for cell in about["A"][:2]] == [
        ('=HYPERLINK("x"; "y")', "s"),
        ("@SUM(1+1)", "s"),
    ]
    with zipfile.ZipFile("again/p.table.xlsx") as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())
        assert b"1980-01-01" in archive.read("docProps/core.xml")


def test_several_tables_are_named_after_their_items():
    Path("p.toml").write_text(PROJECT + '[items.more]\nlike = "loads"\ndeflection_limits = []\n', "utf-8")
    run("build", "p.toml", *QUICK)
    assert sorted(path.name for path in Path("build/p").glob("*.csv")) == ["p.loads.csv", "p.more.csv"]
    assert Path("build/p/p.more.csv").read_text("ascii").splitlines()[0].endswith("q_Rd,governed_by")
    assert "--table: name one of loads, more" in words(run("cell", "p.toml", "--span", "1"))


@pytest.mark.parametrize("span", ["1.5", "1,5", "1500 mm"])
def test_a_cell_gets_a_note_for_each_of_its_loads_with_what_it_uses(span):
    assert run("cell", "p.toml", "--span", span, "--direction", "up", *QUICK).exit_code == 0
    items, checks = traced(trace := "build/p/p.loads.t0_7.n1.L1_5.up.trace.json")
    assert items == ["maker", "q_Rd", "q_150", "q_200"]
    assert checks["q_Rd.bending"] == pytest.approx(4.390 * 1.5**2 / 8 / 1.2349)
    assert all(0.999 < utilisation <= 1 for utilisation in checks.values())
    assert run("verify", trace).exit_code == 0


@pytest.mark.parametrize(
    ("options", "stem", "verdict"),
    [
        ("--table table --t-nom 0.88 --span-count 3 --span 2.25", "table.t0_88.n3.L2_25.down", (0.999, 1)),
        ("--table floor --h 120 --span 3", "floor.t1.h120.n1.L3", (0.99, 1)),
        ("--table floor --h 120 --span unpropped", "floor.t1.h120.n1.unpropped", (0.97, 1)),
        ("--table floor --h 110 --span 5.1", "floor.t1.h110.n1.L5_1", (1, 10)),
    ],
)
def test_the_cells_of_the_example(options, stem, verdict):
    assert run("cell", str(EXAMPLE), *options.split(), "--out", ".", *QUICK).exit_code == 0
    assert verdict[0] < max(traced(f"load_tables.{stem}.trace.json")[1].values()) <= verdict[1]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("", "--span: this option is missing; the table has 1, 1.5, 2 m"),
        ("--span 1.7", "--span: found 1.7; the table has 1, 1.5, 2 m"),
        ("--span 1kN", "--span: found 1kN"),
        ("--span 1 --t-nom 1", "the table has 0.7 mm"),
        ("--span 1 --h 120", "--h: this is for the table of a slab"),
        ("--span 1 --table load", 'Did you mean "loads"?'),
    ],
)
def test_a_cell_that_is_not_in_the_table_is_refused(options, message):
    result = run("cell", "p.toml", *options.split())
    assert (result.exit_code, message in words(result), Path("build").exists()) == (2, True, False)


def test_another_item_can_take_a_cell():
    id = "loads.t0_7.n1.L2.down.q_Rd"
    Path("p.toml").write_text(PROJECT.replace('"a = 1"', f'"a = 2 * {id}"'), "utf-8")
    assert run("cell", "p.toml", "--span", "1", *QUICK).exit_code == 0
    assert "4.938" in run("explain", "p.toml", "unused.a").output
    assert "is rounded down" in words(run("explain", "p.toml", id, "--sensitivity"))


def test_diff_says_how_far_the_cells_moved():
    Path("q.toml").write_text(PROJECT.replace("1.2349", "0.61745").replace('to = "2 m"', 'to = "1.5 m"'), "utf-8")
    assert "In the table loads, 4 values fell, by up to 50.0 %; 6 values went." in words(
        run("diff", "p.toml", "q.toml")
    )
