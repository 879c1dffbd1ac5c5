"""The JSON Schema for editors, and the reference of keys that is made from it."""

import re
import tomllib
from pathlib import Path

import pytest
from jsonschema import Draft7Validator

from calcs.project.schema import project_schema
from tests.project import keys_page
from tests.project.sample import LOADED, edited

SCHEMA = project_schema()
PROJECTS = sorted((Path(__file__).parents[2] / "projects").rglob("*.toml"))
HEIR = LOADED + '[items.heir]\nlike = "roof"\nt = "0.75 mm"\n'


def errors(text):
    return [error.message for error in Draft7Validator(SCHEMA).iter_errors(tomllib.loads(text))]


def test_it_is_a_schema():
    Draft7Validator.check_schema(SCHEMA)


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_every_example_is_accepted(path):
    assert errors(path.read_text("utf-8")) == []


@pytest.mark.parametrize(
    "text",
    [HEIR, HEIR + 'type = "corrugated"', edited('steel = "S350GD+Z275"'), 'format = 1\ninclude = ["a.toml"]'],
    ids=["like", "like with a type", "coating", "shared file"],
)
def test_what_is_accepted(text):
    assert errors(text) == []


@pytest.mark.parametrize(
    "edit",
    [
        *((key, f"x{key}") for key in ("format", "annex", "pitch", "terrain", "spans", "value", 't = "0.75')),
        'type = "wnd"',
        'shape = "round"',
        'terrain = "V"',
        'steel = "S321GD"',
        "t = 0.6",
        "format = 2",
        ('steel = "S320GD"', ""),
        ('type = "wind"', ""),
        ("spans", 'only = ["bendng"]\nspans'),
    ],
    ids=str,
)
def test_what_is_rejected(edit):
    assert errors(edited(edit, text=HEIR))


def test_every_key_is_described():
    tables = {"the file": SCHEMA, **SCHEMA["definitions"]}.items()
    assert not [(name, k) for name, table in tables for k, v in table["properties"].items() if "description" not in v]


def test_the_reference_is_fresh():
    assert keys_page.PAGE.read_text("utf-8") == keys_page.page(), "run make keys"


def test_the_reference_has_a_section_of_its_own_for_every_table():
    headings = re.findall(r"^## (.*)", keys_page.page(), re.MULTILINE)
    assert len(set(headings)) == len(headings) == len(SCHEMA["definitions"]) + 2  # the file, and every item
