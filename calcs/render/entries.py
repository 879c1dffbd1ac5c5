"""Turns each entry of a sheet into its block."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from calcs.record import Check, Column, Drawing, Part, Ref, Step, Text, Working
from calcs.record.entries import Entry, Figure, Heading, Paragraph, Statement, Table
from calcs.record.expression import Node, Value
from calcs.record.image import Image
from calcs.record.text import Language
from calcs.record.units import parse_unit
from calcs.render.blocks import Block, Cell, Datum, Edition, Grid, Line, Prose, Rich, Stamp, Title
from calcs.render.changes import is_changed
from calcs.render.contents import contents
from calcs.render.images import photo
from calcs.render.maths import equations
from calcs.render.maths.boxes import measure
from calcs.render.maths.breaking import Indented, broken, terms
from calcs.render.maths.fitting import is_taller, is_wider
from calcs.render.maths.layout import SPACE, Atom, Row
from calcs.render.maths.typeset import Typesetter
from calcs.render.numbers import as_text, digits_of, rounded, rounded_down, utilisation
from calcs.render.pictures import picture
from calcs.render.words import WORDS, first_language, halves, plain, rich, spans, tidy

# In em of the maths font. They leave room for LaTeX's wider letters.
_LINE_WIDTH, _STAMP_WIDTH, _DATUM_WIDTH = 43.0, 11.0, 13.0
_BILINGUAL_STAMP_WIDTH = 16.0
_DATUM_REF = 34  # characters


@dataclass(frozen=True)
class EntryWriter:
    edition: Edition
    item: str
    item_numbers: Mapping[str, str]
    changed: frozenset[str] = frozenset()  # ids
    rules: set[Row] = field(default_factory=set)  # those whose branches have been shown

    @property
    def language(self) -> Language:
        return first_language(self.edition)

    def result(self, step: Step) -> Block:
        """A step without its working. It takes no anchor, which leads to the step in full."""
        if step.formula is None:
            return self.block(step)
        row = equations.value_alone(step, self.language)
        line = _shortest(Line(self._rich(step.text), self._sources(step.ref), broken(row, _LINE_WIDTH)))
        return replace(line, changed=step.id in self.changed)

    def block(self, entry: Entry) -> Block:
        block = self._block(entry)
        if isinstance(block, Datum | Line | Prose) and is_changed(entry, self.changed):
            return replace(block, changed=True)
        return block

    def _block(self, entry: Entry) -> Block:
        match entry:
            case Step():
                return self._step(entry)
            case Check():
                room, prefix = (_BILINGUAL_STAMP_WIDTH, "") if self.edition == "pl+en" else (_STAMP_WIDTH, "check_")
                rows = self._rows(equations.inequality(entry, self.language), entry.formula, room)
                word = plain(WORDS[prefix + ("passed" if entry.passed else "failed")], self.edition)
                stamp = Stamp(word, "pass" if entry.passed else "fail")
                return Line(self._rich(entry.text), self._sources(entry.ref, entry.formula), rows, stamp, entry.id)
            case Statement():
                rows = self._rows(equations.statement(entry.condition, self.language), entry.condition)
                return _shortest(Line(self._rich(entry.text), self._sources(entry.ref, entry.condition), rows))
            case Heading():
                return Title(2, self._rich(entry.text), "", "")
            case Paragraph():
                return Prose(self._rich(entry.text), self._sources(entry.ref))
            case Table():
                return self._table(entry)
            case Figure():
                if isinstance(entry.drawing, Image):
                    return photo(entry.drawing, self._rich(entry.caption))
                return picture(entry.drawing, self._caption(entry.caption, entry.drawing), self.language)

    def _caption(self, caption: Text, drawing: Drawing) -> Rich:
        """A drawing has no room for two languages, so its caption translates the labels."""
        pairs = dict.fromkeys(halves(self._rich(label.text)) for label in drawing.labels)
        key = [span for own, other in pairs if other for span in ("; ", *own, " – ", *other)]
        return (*self._rich(caption), *([" (", *key[1:], ")"] if key else []))

    def _rich(self, part: Part) -> Rich:
        return rich(part, self.edition)

    def _word(self, key: str) -> str:
        return WORDS[key].plain(self.language)

    def _sources(self, ref: Ref | None, *nodes: Node) -> str:
        """The reference, and the other items whose results are used."""
        used = [step.item for node in nodes for step in contents(node).steps]
        numbers = (self.item_numbers.get(name, name) for name in dict.fromkeys(used) if name != self.item)
        items = [f"{self._word('item')} {number}" for number in numbers]
        return tidy("; ".join([*([ref.cite(self.language)] if ref else []), *items]), self.language)

    def _step(self, step: Step) -> Datum | Line:
        row = equations.equation(step, self.language)
        if step.formula is None:
            how = [self._sources(step.ref), plain(step.method, self.edition) if step.method else ""]
            return _shortest(
                Line(self._rich(step.text), "; ".join(filter(None, how)), broken(row, _LINE_WIDTH), anchor=step.id)
            )
        # A rule shows all its branches when it is first used, if they fit: a brace cannot be broken.
        has_cases = contents(step.formula).has_cases
        if has_cases and (rule := Typesetter(self.language, all_branches=True).row(step.formula)) not in self.rules:
            self.rules.add(rule)
            whole = equations.equation(step, self.language, all_branches=True)
            if all(part.indent + measure(part.row).width <= _LINE_WIDTH for part in broken(whole, _LINE_WIDTH)):
                row = whole
        rows = self._rows(row, step.formula)
        return _shortest(Line(self._described(step), self._sources(step.ref, step.formula), rows, anchor=step.id))

    def _described(self, step: Step) -> Rich:
        """An input that is taken from other items says what it takes, since a symbol alone may fit many results."""
        leaves = step.formula.walk() if step.formula and step.origin else ()
        taken = dict.fromkeys(leaf for leaf in leaves if isinstance(leaf, Step) and leaf.item != self.item)
        if not taken:
            return self._rich(step.text)
        legend = Text.join("; ", [Text.join(" – ", [leaf.symbol, leaf.text.in_lower_case()]) for leaf in taken])
        return self._rich(Text.join("", [step.text, " (", legend, ")"]))

    def _rows(self, row: Row, node: Node, reserved: float = 0.0) -> tuple[Indented, ...]:
        rows = broken(row, _LINE_WIDTH - reserved)
        for reason in equations.branch_statements(node, self.language) if contents(node).has_cases else ():
            rows += broken(
                (Atom(plain(WORDS["since"], self.edition), "text"), SPACE, SPACE, *reason), _LINE_WIDTH - reserved
            )
        return rows

    def _table(self, table: Table) -> Grid:
        columns = table.columns
        return Grid(
            self._rich(table.caption),
            tuple(self._rich(column.title) for column in columns),
            tuple(tuple(map(self._cell, row, columns)) for row in table.rows),
            tuple(column.unit is not None or column.utilisation for column in columns),
            tuple(table.strong),
            self._sources(table.ref),
            tuple(f"[{parse_unit(column.unit)}]" if column.unit else "" for column in columns),
            changed=tuple(i for i, row in enumerate(table.rows) if any(is_changed(cell, self.changed) for cell in row)),
            on_one_page=table.on_one_page,
        )

    def _cell(self, content: Part | Working, column: Column) -> Cell:
        if isinstance(content, Working):
            return self._working(content)
        steps = {span.id for span in spans(content, self.language) if isinstance(span, Step)}
        step = steps.pop() if len(steps) == 1 else ""
        if not isinstance(content, Value) or (column.unit is None and not column.utilisation):
            return Cell(self._rich(content), step=step)
        value = content.value if column.own_unit else content.to(column.unit or "")
        if column.floor:
            number = rounded_down(value, column.floor)
        else:
            number = utilisation(value) if column.utilisation else rounded(value, digits_of(content))
        return Cell((as_text(number, self.language),), step=step)

    def _working(self, working: Working) -> Cell:
        formula = working.step.formula
        if formula is None:
            return Cell(())
        symbols, numbers = Typesetter(self.language).row(formula), equations.substituted(working.step, self.language)
        text: Rich = ()
        for term in terms(symbols if working.symbolic else numbers):
            text += ("\u200b", term) if text else (term,)  # the cell may wrap between terms
        sources = self._sources(None, formula) if working.symbolic else ""
        return Cell((*text, f" ({sources})") if sources else text)


def _shortest(line: Line) -> Datum | Line:
    first, *others = line.rows
    if others or len(line.ref) > _DATUM_REF or is_wider(first.row, _DATUM_WIDTH) or is_taller(first.row, 1.4):
        return line
    return Datum(line.text, line.ref, first.row, line.anchor)
