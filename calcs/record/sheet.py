"""The Sheet: it evaluates each step of a calculation and records it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal, TypedDict, Unpack

from calcs.record.drawing import Drawing
from calcs.record.entries import (
    Check,
    Column,
    Entry,
    Export,
    Figure,
    Heading,
    Kind,
    Paragraph,
    Statement,
    Step,
    Table,
    Working,
)
from calcs.record.errors import CalcError, Fault, Origin
from calcs.record.evaluation import as_it_stands, common_dimension, dimension, evaluate, holds, natural_unit
from calcs.record.expression import Condition, Constant, Expr, Node, Operand, lift
from calcs.record.image import read_image
from calcs.record.quantities import Quantity, from_pint
from calcs.record.references import Ref
from calcs.record.source import spell_out
from calcs.record.symbols import Symbol
from calcs.record.text import Part, Text
from calcs.record.units import NUMBER, describe, parse_unit

NAME = re.compile(r"[^\W\d_]\w*")
ITEM_NAME = re.compile(r"\w[\w-]*")


class Wording(TypedDict, total=False):
    """What an entry says: `en` and `pl` with their `parts`, or a ready `text`; and what it cites."""

    en: str
    pl: str
    parts: Mapping[str, Part]
    text: str | Text
    ref: Ref | None


class StepWording(Wording, total=False):
    symbol: str  # where the symbol is not to follow from the name


_KEYWORDS = StepWording.__optional_keys__
_symbol, _text = lru_cache(4096)(Symbol), lru_cache(4096)(Text)  # passes and items repeat them, so they are shared


@dataclass(eq=False)
class Given:
    """A value from a project file: a constant, or an expression over the results of other items."""

    expr: Expr
    unit: str | None = None  # to print it in
    origin: Origin | None = None

    @property
    def si(self) -> float:
        return evaluate(self.expr)


class Sheet:
    """One calculation. `citing`, `scope` and `unlisted` give views that write to the same record."""

    def __init__(self, name: str, title: str | Text | None = None) -> None:
        if not ITEM_NAME.fullmatch(name):
            raise CalcError(f'"{name}" cannot name a sheet: use letters, digits, "_" and "-"')
        self.name = name
        self.title = Text.of(title or name)
        self.steps: dict[str, Step] = {}
        self.checks: dict[str, Check] = {}
        self.entries: list[Entry] = []
        self.omissions: list[Text] = []
        self.assumptions: list[Paragraph] = []
        self.conclusions: list[Text] = []
        self.exports: list[Export] = []
        self.prints = True
        self._prefix = name
        self._ref: Ref | None = None
        self._listed = True
        self._breaches: list[Fault] | None = None

    @property
    def whole(self) -> Sheet:
        """The view that is in no scope, cites nothing and lists every step."""
        return self._view(_prefix=self.name, _ref=None, _listed=True)

    def citing(self, ref: Ref) -> Sheet:
        """A view whose entries cite `ref` unless they name their own."""
        return self._view(_ref=ref)

    def scope(self, name: str) -> Sheet:
        """A view whose ids are `sheet.name.step`."""
        return self._view(_prefix=self._new_id(name, scope=True))

    def unlisted(self) -> Sheet:
        """A view whose steps get no line of their own, because a table shows them. The trace has them all."""
        return self._view(_listed=False)

    def aside(self) -> Sheet:
        """A view of which nothing prints, as for the early passes of an iteration. The trace has its steps."""
        return self._view(entries=[], prints=False)

    def show(self, *steps: Step) -> None:
        """Give unlisted steps their lines after all."""
        self.entries.extend(steps)

    def adopt(self, trial: Sheet) -> None:
        """Take over all that was recorded on another sheet of the same name, as if it had been recorded here."""
        if trial.name != self.name:
            raise CalcError(f'"{self.name}" cannot adopt the steps of "{trial.name}"')
        if twice := {*trial.steps, *trial.checks} & {*self.steps, *self.checks}:
            raise CalcError(f"{min(twice)} is defined twice")
        self.steps.update(trial.steps)
        self.checks.update(trial.checks)
        self.entries.extend(trial.entries)
        self.omissions.extend(trial.omissions)
        self.assumptions.extend(trial.assumptions)
        self.conclusions.extend(trial.conclusions)
        self.exports.extend(trial.exports)

    def given(
        self, name: str, value: Given | Operand | Quantity, unit: str | None = None, **wording: Unpack[StepWording]
    ) -> Step:
        """An input."""
        if not isinstance(value, Given | Expr) and isinstance(value, Quantity):  # a protocol is slow to test
            try:
                value = from_pint(value)
            except CalcError as error:
                raise CalcError(f"{self._prefix}.{name}: {error}") from None
        given = value if isinstance(value, Given) else Given(lift(value))
        expr, origin, unit = given.expr, given.origin, given.unit if unit is None else unit
        if isinstance(expr, Constant):
            return self._step(name, "input", expr, unit, wording, origin=origin)
        return self._step(name, "formula", expr, unit, wording, formula=expr, origin=origin)

    def tabulated(self, name: str, value: Operand, **wording: Unpack[StepWording]) -> Step:
        """A value that is read from the source that `ref` names."""
        if not wording.get("ref", self._ref):
            raise CalcError(f"{self._prefix}.{name}: a tabulated value needs a reference")
        return self._step(name, "tabulated", lift(value), None, wording)

    def given_or(self, name: str, value: Given | None, default: Constant, **wording: Unpack[StepWording]) -> Step:
        """An input where there is one, and otherwise the `default` of the source that `ref` names."""
        if value is None:
            return self.tabulated(name, default, **wording)
        wording["ref"] = None
        return self.given(name, value, **wording)

    def let(self, name: str, formula: Operand, unit: str | None = None, **wording: Unpack[StepWording]) -> Step:
        """A value that a formula gives, printed in `unit`."""
        expr = lift(formula)
        return self._step(name, "formula", expr, unit, wording, formula=expr)

    def solved(
        self, name: str, si: float, unit: str, method: Text, inputs: Iterable[Step], **wording: Unpack[StepWording]
    ) -> Step:
        """A value, in SI units, that a numerical `method` found from `inputs`."""
        used = tuple(dict.fromkeys(inputs))
        if not used:
            raise CalcError(f"{self._prefix}.{name}: a solved value names its inputs")
        value = Constant(float(si), parse_unit(unit))
        return self._step(name, "solved", value, unit, wording, method=method, inputs=used)

    def check(self, name: str, utilisation: Expr, **wording: Unpack[Wording]) -> Check:
        """A utilisation, which must not exceed 1."""
        id = self._new_id(name)
        try:
            if (dim := dimension(utilisation)) != NUMBER:
                raise CalcError(f"a utilisation is a plain number, not {describe(dim)}")
            if not any(isinstance(node, Step) for node in utilisation.walk()):
                raise CalcError("a utilisation is computed from steps")
            if (value := evaluate(utilisation)) < 0:
                raise CalcError("a utilisation cannot be negative; compare magnitudes")
            self.checks[id] = Check(id, value, utilisation, *self._words(wording))
        except CalcError as error:
            raise _named(error, id, utilisation) from None
        self.entries.append(self.checks[id])
        return self.checks[id]

    def holds(self, condition: Condition, **wording: Unpack[Wording]) -> bool:
        """Whether a condition holds, for an `if`. The note shows it, or its opposite, with the numbers."""
        return self._state("branch", condition, wording)

    def require(self, condition: Condition, **wording: Unpack[Wording]) -> None:
        """A limit of validity. Outside it the calculation is refused."""
        if self._state("limit", condition, wording):
            return
        text, ref = self._words(wording)
        breach = Fault(
            f"{self._prefix} is outside a limit of the method. {text.plain()}{f' ({ref.cite()})' if ref else ''}: "
            f"expected {spell_out(condition)}, found {spell_out(as_it_stands(condition), values=True)}",
            origin_of(condition),
        )
        if self._breaches is None:
            raise CalcError(breach)
        self._breaches.append(breach)

    @contextmanager
    def limits(self) -> Iterator[Sheet]:
        """A view whose broken limits are reported together, at the end of the block."""
        breaches: list[Fault] = []
        yield self._view(_breaches=breaches)
        if breaches:
            raise CalcError(*breaches)

    def heading(self, **wording: Unpack[Wording]) -> None:
        self.entries.append(Heading(self._words(wording)[0]))

    def say(self, **wording: Unpack[Wording]) -> None:
        """A paragraph."""
        self.entries.append(Paragraph(self._words(wording)[0], wording.get("ref")))

    def assume(self, **wording: Unpack[Wording]) -> None:
        """A national choice, a default or an override. The note lists these once, beside the summary."""
        self.assumptions.append(Paragraph(*self._words(wording)))

    def not_checked(self, **wording: Unpack[Wording]) -> None:
        """Something that a reader might take as checked, and that is not."""
        self.omissions.append(self._words(wording)[0])

    def conclude(self, **wording: Unpack[Wording]) -> None:
        """A sentence for the conclusion, ahead of the verdict."""
        self.conclusions.append(self._words(wording)[0])

    def table(
        self,
        columns: Sequence[Column],
        rows: Sequence[Sequence[Part | Working]],
        strong: Sequence[int] = (),
        *,
        on_one_page: bool = False,
        **wording: Unpack[Wording],
    ) -> None:
        caption, ref = self._words(wording)
        if any(len(row) != len(columns) for row in rows):
            raise CalcError(f'{self._prefix}: each row of the table "{caption.plain()}" needs {len(columns)} cells')
        for row in rows:
            for cell, result, column in zip(row, row[1:], columns[1:], strict=False):
                is_working = isinstance(cell, Working) and cell.step is result and not cell.symbolic
                if is_working and isinstance(result, Step) and column.unit and parse_unit(column.unit) != result.unit:
                    raise CalcError(f"{result.id}: a working has the digits for its own unit, so its column needs that")
        self.entries.append(Table(caption, columns, rows, strong, ref, on_one_page))

    def figure(self, drawing: Drawing, **wording: Unpack[Wording]) -> None:
        self.entries.append(Figure(self._words(wording)[0], drawing))

    def image(self, data: bytes, media_type: str, width_mm: float | None = None, **wording: Unpack[Wording]) -> None:
        """A PNG or JPEG picture, as a numbered figure. It shrinks to fit the page; with no width it is 96 dpi."""
        self.entries.append(Figure(self._words(wording)[0], read_image(data, media_type, width_mm)))

    def _view(self, **changes: object) -> Sheet:
        view = object.__new__(type(self))
        view.__dict__ = self.__dict__ | changes
        return view

    def _new_id(self, name: str, scope: bool = False) -> str:
        id = f"{self._prefix}.{name}"
        if not NAME.fullmatch(name):
            raise CalcError(f'{id}: a name begins with a letter and has only letters, digits and "_"')
        if not scope and (id in self.steps or id in self.checks):
            raise CalcError(f"{id} is defined twice")
        return id

    def _words(self, wording: Wording) -> tuple[Text, Ref | None]:
        ref = wording.get("ref", self._ref)
        if not _KEYWORDS.issuperset(wording):
            raise TypeError(f"unexpected keyword argument {min(wording.keys() - _KEYWORDS)!r}")
        if "text" in wording:
            return Text.of(wording["text"]), ref
        if "en" not in wording or "pl" not in wording:
            raise CalcError("give the text in both languages (en=, pl=), or one text for both (text=)")
        en, pl = wording["en"], wording["pl"]
        return Text(en, pl, wording["parts"]) if "parts" in wording else _text(en, pl), ref

    def _step(self, name: str, kind: Kind, expr: Expr, unit: str | None, wording: StepWording, **more: Any) -> Step:
        id = self._new_id(name)
        try:
            dim = dimension(expr)
            shown = natural_unit(expr) if unit is None else parse_unit(unit)
            if shown.dim != dim:
                raise CalcError(f"the result is {describe(dim)}, which cannot be given in {unit or 'no unit'}")
            symbol = _symbol(wording.get("symbol", name))
            step = self.steps[id] = Step(id, kind, evaluate(expr), shown, symbol, *self._words(wording), **more)
        except CalcError as error:
            raise _named(error, id, expr, more.get("origin")) from None
        if self._listed:
            self.entries.append(step)
        return step

    def _state(self, role: Literal["limit", "branch"], condition: Condition, wording: Wording) -> bool:
        try:
            common_dimension(condition.sides, "compare")
            self.entries.append(Statement(role, as_it_stands(condition), *self._words(wording)))
            return holds(condition)
        except CalcError as error:
            raise _named(error, f"{self._prefix}, a {role}", condition) from None


def _named(error: CalcError, what: str, node: Node, origin: Origin | None = None) -> CalcError:
    return CalcError(Fault(f"{what}: {error}, in {spell_out(node)}", origin))


def origin_of(node: Node) -> Origin | None:
    """The place of the nearest input that a value depends on: the likeliest one to blame."""
    queue = [leaf for leaf in node.walk() if isinstance(leaf, Step)]
    seen = set(queue)
    for step in queue:
        if step.origin:
            return step.origin
        for used in step.formula.walk() if step.formula else step.inputs:
            if isinstance(used, Step) and used not in seen:
                seen.add(used)
                queue.append(used)
    return None
