"""Validates one table against its model, and words the faults."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, TypeVar, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from calcs.items.fields import Quantity
from calcs.items.model import UNREAD, Key, Model
from calcs.project.lines import KeyPath
from calcs.project.source import Source
from calcs.record import CalcError, Fault
from calcs.record.errors import Origin, nearest

M = TypeVar("M", bound=Model)
_EXPECTED = {
    "list_type": "a list in square brackets",
    "dict_type": "a table",
    "model_type": "a table",
    "bool_type": "true or false",
    "int_type": "a whole number",
    "string_type": "a text in quotes",
}


@dataclass(frozen=True)
class Table:
    """The keys of one table. Those that came through `like` or a profile's name remember where they are written."""

    source: Source
    path: KeyPath
    data: dict[str, Any]
    written_at: dict[str, KeyPath] = field(default_factory=dict)

    def origin(self, key: Key = ()) -> Origin:
        path = (key,) if isinstance(key, str) else key
        if path and path[0] in self.written_at:
            return self.source.origin((*self.written_at[str(path[0])], *path[1:]))
        return self.source.origin((*self.path, *path))

    def fault(self, key: Key, message: str) -> Fault:
        return Fault(message, self.origin(key))

    def validate(self, model: type[M], also_known: tuple[str, ...] = ()) -> M:
        try:
            valid = model.model_validate({key: value for key, value in self.data.items() if key not in also_known})
        except ValidationError as invalid:
            faults = (self.fault(error["loc"], _wording(error, model, also_known)) for error in invalid.errors())
            raise CalcError(*faults) from None
        return self._located(valid)

    def salvage(self, model: type[M], also_known: tuple[str, ...] = ()) -> M:
        """What can be read of a table with faults. A key that is bad, misspelt or missing is UNREAD."""
        fields = _fields_of(model)
        hints = {nearest(key, fields) for key in self.data if key not in (*fields, *also_known)}
        absent = {key: UNREAD for key, info in fields.items() if info.is_required() or nearest(key, [key]) in hints}
        given = {key: value for key, value in self.data.items() if key in fields}
        return self._located(model.model_validate(absent | given, context=UNREAD))

    def _located(self, valid: M) -> M:
        for path, part in parts(valid):
            if isinstance(part, Quantity):
                part.origin = self.origin(path)
            else:
                part._locate = lambda key, path=path: self.origin(within(path, key))  # type: ignore[misc]
        return valid


def within(path: KeyPath, key: Key) -> KeyPath:
    return (*path, key) if isinstance(key, str) else (*path, *key)


def parts(value: object, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Model | Quantity]]:
    """Every table and quantity in a valid model, itself included."""
    if isinstance(value, Model | Quantity):
        yield path, value
    if isinstance(value, Model):
        for name, info in type(value).model_fields.items():
            yield from parts(getattr(value, name), (*path, info.alias or name))
    elif isinstance(value, list | dict):
        for key, element in value.items() if isinstance(value, dict) else enumerate(value):
            yield from parts(element, (*path, key))


def found(value: object) -> str:
    if isinstance(value, dict | list):
        return "found a table" if isinstance(value, dict) else f"found a list of {len(value)}"
    text = json.dumps(value, ensure_ascii=False) if isinstance(value, str | bool) else str(value)
    return f"found {text if len(text) <= 80 else text[:77] + '…'}"


def _wording(error: ErrorDetails, model: type[Model], also_known: tuple[str, ...]) -> str:
    kind = error["type"]
    if kind in ("missing", "extra_forbidden"):
        *tables, key = error["loc"]
        table = _model_at(model, tables)
        if kind == "missing":
            return f"this key is missing. {table.descriptions().get(str(key), '')}".rstrip(". ")
        known = [*_fields_of(table), *(() if tables else also_known)]
        return "unknown key" + (nearest(str(key), known) or f"; the keys here are {', '.join(known)}")
    if kind == "value_error":
        cause = str(error["ctx"]["error"])
    elif kind in _EXPECTED:
        cause = f"expected {_EXPECTED[kind]}"
    elif kind in ("too_short", "too_long"):
        bound = "at least {min_length}" if kind == "too_short" else "at most {max_length}"
        cause = f"expected {bound.format(**error['ctx'])}"
    else:
        cause = error["msg"].replace("Input should be", "expected a value")
    return f"{found(error['input'])}{',' if cause.startswith(('expected', 'but')) else ':'} {cause}"


def _fields_of(model: type[Model]) -> dict[str, Any]:
    return {info.alias or name: info for name, info in model.model_fields.items()}


def _model_at(model: type[Model], path: list[str | int]) -> type[Model]:
    fields = _fields_of(model)
    for depth, key in enumerate(path, 1):
        if key in fields:
            return _model_at(next(_models_in(fields[str(key)].annotation)), path[depth:])
    return model


def _models_in(annotation: object) -> Iterator[type[Model]]:
    if isinstance(annotation, type) and issubclass(annotation, Model):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
