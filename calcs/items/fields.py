"""The kinds of value that a project file holds: quantities, choices and texts."""

import math
import re
from dataclasses import dataclass
from typing import Annotated, Any, TypeVar

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from calcs.record import CalcError, Constant, Given, Q, Text, evaluate
from calcs.record.errors import nearest
from calcs.record.evaluation import compare, dimension
from calcs.record.expression import Value
from calcs.record.parser import Reference, bind, parse_expression, parse_quantity
from calcs.record.text import plain_value
from calcs.record.units import describe, parse_unit

T = TypeVar("T")
_KINDS = {  # that a dimension alone would misname
    "deg": "an angle",
    "kNm/m": "a moment per width",
    "mm2/m": "an area per width",
    "cm4/m": "a second moment per width",
}


class Reader:
    """Reads one TOML value in place of pydantic. A ValueError says what is expected."""

    def read(self, raw: object) -> object:
        raise NotImplementedError

    def schema(self) -> dict[str, Any]:
        """The JSON Schema of what it reads. A `title` says it in words, for editors and the reference of keys."""
        return {}

    def __get_pydantic_json_schema__(self, core: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return self.schema()

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)


@dataclass(frozen=True)
class Measure(Reader):
    """A quantity with its plausible range, in the unit that the note prints. `a | b` accepts either kind."""

    unit: str
    low: float
    high: float
    other: "Measure | None" = None

    def __or__(self, other: "Measure") -> "Measure":
        return Measure(self.unit, self.low, self.high, self.other | other if self.other else other)

    @property
    def kinds(self) -> list["Measure"]:
        return [self, *(self.other.kinds if self.other else [])]

    @property
    def expected(self) -> str:
        def one(kind: Measure) -> str:
            name = _KINDS.get(kind.unit) or describe(parse_unit(kind.unit).dim)
            name = name.partition(" in ")[0]  # the range shows the unit
            return f"{name} from {kind.low:g} to {kind.high:.10g} {parse_unit(kind.unit)}".replace(" °", "°").strip()

        return "expected " + ", or ".join(map(one, self.kinds))

    def schema(self) -> dict[str, Any]:
        kinds = "string" if all(kind.unit for kind in self.kinds) else ["number", "string"]
        return {"type": kinds, "title": self.expected.removeprefix("expected ")}

    def read(self, raw: object) -> "Quantity":
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            raise ValueError(self.expected)
        if isinstance(raw, float) and not math.isfinite(raw):
            raise ValueError(self.expected)
        text = str(raw).strip()
        try:
            expr = parse_expression(text[1:]) if text.startswith("=") else parse_quantity(text)
        except CalcError as error:
            cause = _unparsed(text) or str(error)
            raise ValueError(cause if text.startswith("=") else f"{self.expected}: {cause}") from None
        if isinstance(expr, Constant) and not expr.unit.factors and all(kind.unit for kind in self.kinds):
            example = f'"{text.lstrip("= ")} {self.unit}"'
            raise ValueError(f"{self.expected}: write the number with its unit, as in {example}")
        quantity = Quantity(expr, measure=self)
        if not quantity.names:
            quantity.settle({})
        return quantity


@dataclass(eq=False, kw_only=True)
class Quantity(Given):
    measure: Measure

    @property
    def names(self) -> list[str]:
        """The results that it still waits for."""
        return [node.name for node in self.expr.walk() if isinstance(node, Reference)]

    def settle(self, results: dict[str, Value]) -> None:
        """Put in the results, and check the kind and the range."""
        expr = bind(self.expr, results)
        try:
            dim, si = dimension(expr), evaluate(expr)
        except CalcError as error:
            raise ValueError(str(error)) from None
        kinds = [kind for kind in self.measure.kinds if parse_unit(kind.unit).dim == dim]
        if not kinds:
            raise ValueError(f"{self.measure.expected}, but this is {describe(dim)}{_weight_hint(dim, si)}")
        if isinstance(expr, Constant):  # an angle and a plain number have one dimension
            kinds = [kind for kind in kinds if _is_angle(Q(1, kind.unit)) == _is_angle(expr)]
        if not kinds:
            raise ValueError(self.measure.expected)
        kind = kinds[0]
        value = Constant(si, parse_unit(kind.unit))
        if not (compare(value.value, ">=", kind.low) and compare(value.value, "<=", kind.high)):
            outcome = "" if isinstance(expr, Constant) else f", but this comes to {plain_value(value)}"
            raise ValueError(self.measure.expected + outcome)
        self.expr, self.unit = expr, kind.unit


def _unparsed(text: str) -> str:
    """The usual reasons why a text cannot be parsed, which the parser would put in its own terms."""
    if text.startswith("="):
        names_odd_item = re.search(r"(?<![\w.])\d+\.[^\W\d]", text)
        return (
            'to be used in an expression, an item needs a name with no "-" and no digit first' if names_odd_item else ""
        )
    return (
        'give one number with its unit; an expression begins with "="' if re.search(r"\d\s*[-+*/x×]\s*\d", text) else ""
    )


def _is_angle(value: Constant) -> bool:
    return any(symbol in ("deg", "rad") for symbol, _ in value.unit.factors)


def _weight_hint(dim: object, si: float) -> str:
    for mass, weight in (("kg/m2", "kN/m2"), ("kg/m3", "kN/m3"), ("kg/m", "kN/m"), ("kg", "kN")):
        if dim == parse_unit(mass).dim:
            return f'. Its weight is "{si * 9.81 / 1000:.4g} {weight}"'
    return ""


@dataclass(frozen=True)
class OneOrMore(Reader):
    """A quantity, or a list of them."""

    measure: Measure
    most: int = 20

    def schema(self) -> dict[str, Any]:
        one = self.measure.schema()
        return {"anyOf": [one, {"type": "array", "items": one, "minItems": 1, "maxItems": self.most}]}

    def read(self, raw: object) -> Given | list[Given]:
        if not isinstance(raw, list):
            return self.measure.read(raw)
        if not 1 <= len(raw) <= self.most:
            raise ValueError(f"expected one value, or a list of up to {self.most}")
        values: list[Given] = []
        for place, value in enumerate(raw, 1):
            try:
                values.append(self.measure.read(value))
            except ValueError as error:
                raise ValueError(f'value {place} is "{value}", {error}') from None
        return values


def listed(value: T | list[T] | None) -> list[T]:
    return value if isinstance(value, list) else [] if value is None else [value]


def single(value: Given | list[Given] | None) -> Given:
    """The quantity of a OneOrMore key, once one of its list has been picked."""
    assert isinstance(value, Given)
    return value


class OneOf(Reader):
    """One of some words, in any letter case."""

    def __init__(self, *options: str) -> None:
        self.options = options

    def schema(self) -> dict[str, Any]:
        return {"enum": [*self.options, *(int(option) for option in self.options if option.isdecimal())]}

    def read(self, raw: object) -> str:
        word = str(raw).strip() if isinstance(raw, str | int | float) else ""
        for option in self.options:
            if _bare(option) == _bare(word):
                return option
        listed = ", ".join(f'"{option}"' for option in self.options)
        raise ValueError(f"expected one of {listed}{nearest(word, self.options)}")


def _bare(word: str) -> str:
    """A gap counts only among letters or among digits: "S320 GD" is S320GD, but "I-II" is not III."""
    return re.sub(r"(?<=[a-z])-(?=\d)|(?<=\d)-(?=[a-z])", "", re.sub(r"[\s_-]+", "-", word.lower()))


def _typed(text: object) -> str:
    """TOML reads the start of "\\beta" or "\\rho" as a control character."""
    if re.search(r"[\x00-\x08\x0b-\x1f\x7f]", str(text)):
        raise ValueError("it holds a control character; a text with a backslash stands in single quotes")
    return str(text).strip()


class _Texts(Reader):
    def schema(self) -> dict[str, Any]:
        texts = {"pl": {"type": "string"}, "en": {"type": "string"}}
        both = {"properties": texts, "required": list(texts), "additionalProperties": False}
        return {"type": ["string", "object"], "title": "a text, or one in each language", **both}

    def read(self, raw: object) -> Text:
        if isinstance(raw, str) and raw.strip():
            return Text.of(_typed(raw))
        texts = raw if isinstance(raw, dict) and raw.keys() == {"pl", "en"} else {"": None}
        if all(isinstance(text, str) and text.strip() for text in texts.values()):
            return Text(_typed(texts["en"]), _typed(texts["pl"]))
        raise ValueError('expected a text, or one in each language: { pl = "…", en = "…" }')


class _Words(Reader):
    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "integer"], "title": "a text"}

    def read(self, raw: object) -> str:
        if isinstance(raw, bool) or not isinstance(raw, str | int):
            raise ValueError("expected a text in quotes")
        return _typed(raw)


Wording = Annotated[Text, _Texts()]
Words = Annotated[str, _Words()]
