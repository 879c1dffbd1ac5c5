"""Writes the JSON trace. docs/trace.md describes the format."""

import hashlib
import json
import math
import posixpath
from collections.abc import Container, Iterable
from functools import lru_cache
from json.encoder import encode_basestring as quoted
from typing import Any

from calcs.record import CalcError, Check, Constant, Note, Ref, Sheet, Step, Text
from calcs.record.entries import Statement
from calcs.record.errors import Origin
from calcs.record.evaluation import reasons
from calcs.record.expression import Node
from calcs.record.note import Setting, verdict_of
from calcs.record.source import python_source
from calcs.record.text import LANGUAGES
from calcs.record.version import VERSION

FORMAT = 1
Json = dict[str, Any]
_encoded = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def trace(note: Note) -> Json:
    """Every step and check of a note, at full precision, as plain data."""
    steps = _in_order_of_evaluation(note)
    return {
        "format": FORMAT,
        "program": {"name": "calcnote", "version": VERSION},
        "inputs_hash": note.inputs_hash,
        "project": _present(
            title=_texts(Text.of(note.title)),
            number=note.number,
            revision=note.revision,
            date=note.date and note.date.isoformat(),
            designer=note.designer,
            checker=note.checker,
        ),
        "verdict": note.verdict,
        "items": [_item(sheet) for sheet in note.sheets],
        "steps": [_step(step, note.data_files) for step in steps],
        "checks": [_check(check) for check in note.checks.values()],
        **_present(settings=note.settings and [_setting(setting) for setting in note.settings]),
        "files": [
            {"name": name, "sha256": hashlib.sha256(content).hexdigest()} for name, content in note.data_files.items()
        ],
    }


def trace_json(note: Note) -> str:
    return _indented(trace(note), "\n") + "\n"


def _indented(data: object, newline: str) -> str:
    """As `json.dumps` with an indent of 1, in a third of the time."""
    inner = newline + " "
    if isinstance(data, dict) and data:
        parts = [f"{quoted(k)}: {quoted(v) if isinstance(v, str) else _indented(v, inner)}" for k, v in data.items()]
        return f"{{{inner}{f',{inner}'.join(parts)}{newline}}}"
    if isinstance(data, list) and data:
        return f"[{inner}{f',{inner}'.join([_indented(item, inner) for item in data])}{newline}]"
    return repr(data) if type(data) is float and math.isfinite(data) else _encoded(data)


def _in_order_of_evaluation(note: Note) -> list[Step]:
    """Sheets print in file order, but a step must follow all that it uses."""
    known = note.steps
    ordered: dict[Step, None] = {}

    def uses(nodes: Iterable[Node]) -> list[Step]:
        used = [node for node in nodes if isinstance(node, Step)]
        for step in used:
            if known.get(step.id) is not step:
                raise CalcError(f"{step.id} is used, but its sheet is not in the note")
        return used

    for check in note.checks.values():
        uses(check.formula.walk())
    for entry in (entry for sheet in note.sheets for entry in sheet.entries):
        if isinstance(entry, Statement):
            uses(entry.condition.walk())
    pending = list(reversed(known.values()))
    while pending:
        step = pending[-1]
        missing = [used for used in uses(step.formula.walk() if step.formula else step.inputs) if used not in ordered]
        pending.extend(reversed(missing))
        if not missing:
            ordered[pending.pop()] = None
    return list(ordered)


def _item(sheet: Sheet) -> Json:
    return {
        "id": sheet.name,
        "title": _texts(sheet.title),
        "verdict": verdict_of(list(sheet.checks.values())),
        "conditions": [
            _present(role=entry.role, condition=python_source(entry.condition), **_words(entry.text, entry.ref))
            for entry in sheet.entries
            if isinstance(entry, Statement)
        ],
        "assumptions": [_present(**_words(entry.text, entry.ref)) for entry in sheet.assumptions],
        "not_checked": [_texts(text) for text in sheet.omissions],
    }


def _step(step: Step, data_files: Container[str]) -> Json:
    formula = python_source(step.formula) if step.formula else ""
    conditions = reasons(step.formula) if step.formula and " if " in formula else ()
    return _present(
        id=step.id,
        kind=step.kind,
        value=step.value,
        unit=step.unit.plain,
        symbol=step.symbol.name,
        formula=formula or None,
        because=[python_source(condition) for condition in conditions] or None,
        method=step.method and step.method.plain(),
        method_pl=step.method and _polish(step.method.plain(), step.method.plain("pl")),
        inputs=[used.id for used in step.inputs] or None,
        source=step.origin and _source(step.origin, data_files),
        **_words(step.text, step.ref),
    )


def _source(origin: Origin, data_files: Container[str]) -> Json:
    """The project file goes unnamed, so that its trace is the same wherever it is kept."""
    file = posixpath.normpath(origin.file.replace("\\", "/"))
    return {**({"file": file} if file in data_files else {}), "line": origin.line, "key": origin.key}


def _check(check: Check) -> Json:
    return _present(
        id=check.id,
        utilisation=check.utilisation,
        passed=check.passed,
        formula=python_source(check.formula),
        **_words(check.text, check.ref),
    )


def _setting(setting: Setting) -> Json:
    match setting.value:
        case Constant() as quantity:
            return {"key": setting.key, "value": quantity.value, "unit": quantity.unit.plain}
        case Text() as text:
            return {"key": setting.key, "text": _texts(text)}
    return {"key": setting.key, "value": setting.value}


def _words(text: Text, ref: Ref | None) -> Json:
    return {"text": _texts(text), **(_cited(ref) if ref else {})}


@lru_cache(maxsize=1024)
def _cited(ref: Ref) -> Json:
    return {"ref": ref.cite(), "ref_pl": _polish(ref.cite(), ref.cite("pl"))}


def _polish(english: str, polish: str) -> str | None:
    return None if polish == english else polish


def _texts(text: Text) -> dict[str, str]:
    return {language: text.plain(language) for language in LANGUAGES}


def _present(**fields: object) -> Json:
    return {key: value for key, value in fields.items() if value is not None}
