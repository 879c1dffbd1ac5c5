"""The examples in the manual run, and its links lead somewhere."""

import re
from pathlib import Path

import pytest

import calcs
from calcs.cli.starters import starter
from tests.project.keys_page import REFUSED

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
ITEM_PAGES = [
    *("trapezoidal", "corrugated", "slabs", "loads", "snow", "wind", "compression", "shear-panel"),
    *("slab-tests", "test-series", "rib-bundle", "formulas"),
]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL)


@pytest.mark.parametrize("code", blocks("python.md", "python"), ids=lambda code: code.split()[0])
def test_the_python_examples_run(code, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(code.replace('"projects/', f'"{ROOT.as_posix()}/projects/'), {})
    assert list(tmp_path.glob("build/*/*.trace.json"))


def test_the_example_of_a_project_file_passes(tmp_path):
    (tmp_path / "roof.toml").write_text(blocks("project-file.md", "toml")[0], "utf-8")
    assert calcs.calculate(tmp_path / "roof.toml").verdict == "pass"


@pytest.mark.parametrize("page", ITEM_PAGES)
def test_the_example_of_an_item_runs(page, tmp_path):
    example = blocks(f"{page}.md", "toml")[0]
    kind = re.search(r'^type = "(\w+)"', example, re.MULTILINE)[1]
    # What the example leaves out is the starter's: the title block and, unless it has its own, the profile.
    head = starter(kind, "en").partition("[profiles." if "[profiles." in example else "[items.")[0]
    (tmp_path / "example.toml").write_text(head + example, "utf-8")
    assert calcs.calculate(tmp_path / "example.toml").verdict != "fail"


@pytest.mark.parametrize(("kind", "key"), [(kind, key) for kind, keys in REFUSED.items() for key in keys])
def test_a_key_that_the_reference_leaves_out_is_refused(kind, key, tmp_path):
    value = {
        "slope": '"5 deg"',
        "maintenance": '{ width = "1 m" }',
        "fasteners": '{ diameter = "6 mm", washer = "16 mm", support_thickness = "2 mm", support_f_u = "360 MPa" }',
        "factors": "{ gamma_M0 = 1.1 }",
    }.get(key, '"0.2 m"')
    line = f'type = "{kind}"\n'
    (tmp_path / "item.toml").write_text(starter(kind, "en").replace(line, f"{line}{key} = {value}\n"), "utf-8")
    with pytest.raises(calcs.CalcError, match=f"{key}: this key does not apply"):
        calcs.calculate(tmp_path / "item.toml")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    prose = re.sub(r"`[^`\n]*`", "", page.read_text("utf-8"))
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / name if name else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)
