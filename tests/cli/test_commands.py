import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from calcs.cli import main
from tests.project.sample import FAILING, LOADED, PROJECT, edited, saved

QUICK = ("--format", "html", "--lang", "en")


def run(*arguments):
    return CliRunner().invoke(main, arguments, catch_exceptions=False)


def names_in(folder):
    return sorted(path.name for path in Path(folder).iterdir())


@pytest.mark.parametrize(
    ("text", "verdict", "code"), [(LOADED, "pass", 0), (FAILING, "fail", 1), (PROJECT, "none", 0)], ids=range(3)
)
def test_check(text, verdict, code):
    table, trace = run("check", saved(text)), run("check", saved(text), "--json")
    assert (table.exit_code, trace.exit_code) == (code, code)
    assert f"Verdict: {verdict}" in table.stdout
    assert json.loads(trace.stdout)["verdict"] == verdict
    assert names_in(".") == ["p.toml"]


def test_check_lists_each_check_and_what_was_left_out():
    lines = run("check", saved(FAILING)).stdout.splitlines()
    assert any(line.startswith("roof.bending") and "FAIL" in line for line in lines)
    assert "Not checked:" in lines


@pytest.mark.parametrize("command", [["check"], ["check", "--json"], ["build"]])
def test_bad_input_exits_with_2_and_writes_nothing(command):
    result = run(*command, saved(edited('z = "16"', 't = "1 m"')))
    assert (result.exit_code, result.stdout) == (2, "")
    assert [line.split(": ")[0] for line in result.stderr.splitlines()] == ["p.toml:17", "p.toml:23"]
    assert run(*command, "absent.toml").exit_code == 2
    assert names_in(".") == ["p.toml"]


@pytest.mark.parametrize(("option", "words"), [("--lang=de", "expected pl, en"), ("--format=htm", 'mean "html"')])
def test_a_bad_option_exits_with_2_and_writes_nothing(option, words):
    result = run("build", saved(PROJECT), option)
    assert result.exit_code == 2
    assert words in result.stderr
    assert names_in(".") == ["p.toml"]


@pytest.mark.pango
def test_build_writes_every_format_in_both_languages():
    result = run("build", saved(PROJECT.split("[items.roof]")[0], "wiata 1.2 Łódź.toml"))
    written = {Path(line) for line in result.stdout.splitlines()}
    kinds = ("html", "pdf", "tex", "docx")
    ends = ["trace.json", *(f"{language}.{kind}" for language in ("pl", "en") for kind in kinds)]
    assert (result.exit_code, result.stderr) == (0, "")
    assert written == set(Path("build/wiata 1.2 Łódź").iterdir())
    assert {f"wiata 1.2 Łódź.{end}" for end in ends} <= {path.name for path in written}


@pytest.mark.parametrize(("options", "code"), [((), 0), (("--strict",), 1)])
def test_a_failing_design_is_built(options, code):
    result = run("build", saved(FAILING), "--out", "a/b", *QUICK, *options)
    assert result.exit_code == code
    assert "the design fails: roof.bending" in result.stderr
    assert names_in("a/b") == ["p.en.html", "p.trace.json"]


def test_no_file_is_replaced_unless_all_can_be():
    Path("out/p.trace.json").mkdir(parents=True)
    Path("out/p.en.html").write_text("earlier")
    result = run("build", saved(PROJECT), "--out", "out", *QUICK)
    assert result.exit_code == 3
    assert result.stderr.startswith(f"cannot write {Path('out/p.trace.json')}: ")
    assert names_in("out") == ["p.en.html", "p.trace.json"]
    assert Path("out/p.en.html").read_text() == "earlier"


def test_a_file_in_place_of_the_folder():
    result = run("build", saved(PROJECT), "--out", "p.toml", *QUICK)
    assert result.exit_code == 3
    assert "p.toml is not a folder" in result.stderr


def test_the_longest_file_name_can_be_written():
    assert run("build", saved(PROJECT, "a" * 244 + ".toml"), *QUICK).exit_code == 0


def test_a_repeated_option_loses_no_value():
    result = run("build", saved(LOADED), "--format", "html", "--format", "tex", "--lang", "pl", "--lang", "en,pl+en")
    assert len(result.stdout.split()) == 2 * 3 + 1


def test_check_shows_the_conclusion_of_an_item_without_checks():
    run("new", "snow")
    assert "s = 0.72 kN/m²" in run("check", "snow.toml").stdout  # 0.8 · 0.9 kN/m² in zone 2
