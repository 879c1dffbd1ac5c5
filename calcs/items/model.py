"""What every input model has in common."""

import ast
import inspect
from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise
from textwrap import dedent
from typing import Annotated, Any, ClassVar, NoReturn

from pydantic import BaseModel, ConfigDict, PrivateAttr, ValidationError, ValidationInfo, field_validator

from calcs.items.fields import Measure, Wording
from calcs.record import CalcError, Fault, Given, Sheet, Text
from calcs.record.errors import Origin
from calcs.standards.basis import Basis

Key = str | tuple[str | int, ...]
Faults = Iterator[tuple[Key, str]]


class _Unread:
    """Stands for a value with a fault, so that the other keys can still be checked. It is given, and has no use."""

    def _refuse(self, *_: object) -> NoReturn:
        raise TypeError("this value could not be read")

    __bool__ = __eq__ = __hash__ = __str__ = _refuse


UNREAD: Any = _Unread()


class Model(BaseModel):
    """A table of a project file. The docstring of a key is what the user is told about it."""

    model_config = ConfigDict(extra="forbid", strict=True, defer_build=True)
    _locate: Callable[[Key], Origin | None] = PrivateAttr(default_factory=lambda: lambda key: None)

    @field_validator("*", mode="wrap")
    @classmethod
    def _or_unread(cls, raw: object, read: Callable[[object], object], info: ValidationInfo) -> object:
        """A validation with UNREAD as its context goes on past a fault."""
        try:
            return raw if raw is UNREAD else read(raw)
        except ValidationError:
            if info.context is UNREAD:
                return UNREAD
            raise

    @classmethod
    def descriptions(cls) -> dict[str, str]:
        """The docstring of each key. pydantic could read them, but would do so for every model at every start."""
        owners = [base for base in reversed(cls.__mro__) if issubclass(base, Model)]
        found = {name: text for owner in owners for name, text in _docstrings(owner).items()}
        return {info.alias or name: found[name] for name, info in cls.model_fields.items() if name in found}

    def faults(self) -> Faults:
        """What is wrong between the keys, each with the key to blame. All quantities have their values by now."""
        yield from ()

    def needs(self) -> Iterator[tuple[Key, str]]:
        """Results of other items that are used other than through an expression, each with the key that names it."""
        yield from ()

    def fault(self, key: Key, message: str) -> Fault:
        return Fault(message, self._locate(key))

    def refusal(self, key: Key, message: str) -> CalcError:
        """An error, found in the course of a calculation, that names one of this table's keys."""
        return CalcError(self.fault(key, message))

    def one_of(self, *keys: str) -> Faults:
        given = [key for key in keys if getattr(self, key) is not None]
        if len(given) != 1:
            yield given[-1] if given else keys[0], f"give {'only ' if given else ''}one of {' and '.join(keys)}"

    def requires(self, why: str, *keys: str) -> Faults:
        yield from ((key, f"this key is missing, and {why} needs it") for key in keys if getattr(self, key) is None)

    def excludes(self, why: str, *keys: str) -> Faults:
        for key in keys:
            if getattr(self, key) is not UNREAD and getattr(self, key) not in (None, False, []):
                yield type(self).model_fields[key].alias or key, f"this key does not apply {why}"


@cache
def _docstrings(model: type[Model]) -> dict[str, str]:
    (definition,) = ast.parse(dedent(inspect.getsource(model))).body
    found = {}
    for statements in pairwise(ast.iter_child_nodes(definition)):
        match statements:
            case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                found[name] = inspect.cleandoc(text)
    return found


_Factor = Annotated[Given, Measure("", 1, 3)]


class Factors(Model):
    """Partial factors, each in place of the annex's."""

    gamma_G: _Factor | None = None
    """On unfavourable permanent actions."""
    gamma_G_inf: Annotated[Given, Measure("", 0, 1)] | None = None
    """On favourable permanent actions."""
    gamma_Q: _Factor | None = None
    """On variable actions."""
    xi: Annotated[Given, Measure("", 0.75, 1)] | None = None
    """The reduction of gamma_G in expression 6.10b."""
    gamma_M0: _Factor | None = None
    """On the resistance of steel sections."""
    gamma_M1: _Factor | None = None
    """On the resistance of steel members to buckling."""
    gamma_M2: _Factor | None = None
    """On the resistance of fasteners and net sections."""
    gamma_C: _Factor | None = None
    """On the strength of concrete."""
    gamma_S: _Factor | None = None
    """On the strength of reinforcement."""
    gamma_V: _Factor | None = None
    """On the resistance of studs."""
    gamma_Vs: _Factor | None = None
    """On the resistance of a composite slab to longitudinal shear."""

    @property
    def overrides(self) -> dict[str, Given]:
        return {name: value for name, value in self if value is not None}


class Item(Model):
    """One calculation."""

    default_title: ClassVar[Text]
    alternatives: ClassVar[tuple[tuple[str, ...], ...]] = ()  # under `like`, one key of a group replaces the others
    tied: ClassVar[dict[str, tuple[str, ...]]] = {}  # under `like`, a key is not inherited once those keys change
    bound: ClassVar[dict[str, tuple[str, ...]]] = {}  # under `like`, a key must be given anew once those keys change

    title: Wording | None = None
    """The heading of the item in the note."""
    factors: Factors | None = None
    """Partial factors for this item alone."""

    def calculate(self, s: Sheet, basis: Basis) -> None:
        raise NotImplementedError
