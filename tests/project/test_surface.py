"""What has been released stays. Before a release, add what is new: python -m tests.project.test_surface"""

import inspect
import json
from collections import defaultdict
from pathlib import Path

import calcs
from calcs.cli import main
from calcs.project.schema import project_schema

RELEASED = Path(__file__).with_name("format_1") / "surface.json"
METHODS = ["given", "tabulated", "let", "holds", "require", "check", "heading", "say", "image", "assume"]
METHODS += ["not_checked", "conclude", "citing", "scope"]
PRIVATE = {"self", "progress", "submittal", "inputs_hash", "data_files", "changes", "project_file", "settings", "parts"}


def python_names():
    public = {name: getattr(calcs, name) for name in calcs.__all__} | {"Document.at": calcs.Document.at}
    for name, thing in (public | {f"Sheet.{name}": getattr(calcs.Sheet, name) for name in METHODS}).items():
        yield "calcs", name
        for one in inspect.signature(thing).parameters.values() if callable(thing) else ():
            if one.name not in PRIVATE and one.kind in (one.POSITIONAL_OR_KEYWORD, one.KEYWORD_ONLY):
                yield f"calcs.{name}", one.name


def flags():
    for name, command in main.commands.items():
        yield "calcnote", name
        yield from ((f"calcnote {name}", flag) for option in command.params for flag in option.opts if flag[0] == "-")


def keys(schema, definitions, path):
    """The keys of each table, and the words that each key accepts."""
    if "$ref" in schema:
        yield from keys(definitions[schema["$ref"].rpartition("/")[2]], definitions, path)
    yield from ((path, str(word)) for word in schema.get("enum", ()))
    for name, part in schema.get("properties", {}).items():
        yield path, name
        yield from keys(part, definitions, f"{path}.{name}")
    for branch in schema.get("allOf", ()):
        (choice,) = branch["if"]["properties"].values()
        yield from keys(branch["then"], definitions, choice["const"] if path == "file.items" else path)
    for part in (*schema.get("anyOf", ()), schema.get("items"), schema.get("additionalProperties")):
        if isinstance(part, dict):
            yield from keys(part, definitions, path)


def surface():
    schema = project_schema()
    return {*python_names(), *flags(), *keys(schema, schema["definitions"], "file")}


def released():
    return {(owner, name) for owner, names in json.loads(RELEASED.read_bytes()).items() for name in names}


def test_nothing_that_was_released_is_lost():
    assert ("trapezoidal.loads", "action") in released()
    assert released() - surface() == set()


if __name__ == "__main__":
    owners = defaultdict(list)
    for owner, name in sorted(released() | surface()):
        owners[owner].append(name)
    lines = (f"{json.dumps(owner)}: {json.dumps(names)}" for owner, names in owners.items())
    RELEASED.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")
