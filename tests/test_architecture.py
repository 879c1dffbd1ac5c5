"""Imports point one way."""

import ast
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
_ENGINEERING = {"standards", "methods", "mechanics", "record"}
MAY_IMPORT = {
    "__init__": {"publish", "project", "audit", "record"},
    "__main__": {"cli"},
    "cli": {"publish", "project", "render", "audit", "record"},
    "publish": {"render", "audit", "record"},
    "project": {"items", *_ENGINEERING},
    "items": _ENGINEERING,
    "methods": {"standards", "mechanics", "record"},
    "standards": {"mechanics", "record"},
    "render": {"record"},
    "audit": {"record"},
    "mechanics": set(),
    "record": set(),
}


def layers_imported(source, package):
    """Also those imported inside a function, or by a relative name. `calcs` itself counts as `__init__`."""
    names = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            names += [f"{module}.{alias.name}" for alias in node.names]
    layers = (f"{name}.".split(".")[1] for name in names if name.split(".")[0] == "calcs")
    return {layer if layer in MAY_IMPORT else "__init__" for layer in layers}


def imported_by(path):
    return layers_imported(path.read_text("utf-8"), ".".join(path.relative_to(ROOT).parent.parts))


def test_imports_point_one_way():
    wrong = {}
    for path in (ROOT / "calcs").rglob("*.py"):
        layer = path.relative_to(ROOT / "calcs").parts[0].removesuffix(".py")
        if against := imported_by(path) - MAY_IMPORT[layer] - {layer}:
            wrong[str(path.relative_to(ROOT))] = against
    assert not wrong


@pytest.mark.parametrize("name", ["calculator", "readers_latex", "readers_mathml", "recompute"])
def test_the_independent_checkers_import_nothing_of_ours(name):
    assert not imported_by(ROOT / "tests" / "support" / f"{name}.py")


@pytest.mark.parametrize(
    ("source", "layers"),
    [
        ("import calcs.items.wind", {"items"}),
        ("from calcs import render", {"render"}),
        ("from calcs import Sheet", {"__init__"}),
        ("def f():\n    from ..cli import main", {"cli"}),
        ("import math", set()),
    ],
)
def test_every_form_of_import_is_seen(source, layers):
    assert layers_imported(source, "calcs.record") == layers
