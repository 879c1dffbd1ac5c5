"""Runs the items of a project in the order of their dependencies, and gathers their sheets into a note."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from calcs.items.fields import Quantity
from calcs.items.model import UNREAD, Item, Model
from calcs.project.files import DataFiles
from calcs.project.header import Header
from calcs.project.reading import MET_UNREAD, Reading, results_used
from calcs.project.settings import settings_of
from calcs.project.source import Source, read_source
from calcs.project.submittal import title_block
from calcs.project.tables import Table, parts, within
from calcs.record import CalcError, Fault, Note, Sheet, Text
from calcs.record.errors import nearest
from calcs.record.expression import Value
from calcs.standards.annexes import ANNEXES
from calcs.standards.basis import Basis


def calculate(path: str | os.PathLike[str], *, read_from: Iterable[str | os.PathLike[str]] = ()) -> Note:
    """Run a project file. Bad input raises a CalcError that lists every fault.

    The files that it names come from its own folder, or from the folders in `read_from`.
    """
    folders = [read_from] if isinstance(read_from, str | os.PathLike) else read_from
    return Run(read_source(Path(path)), DataFiles(Path(path).parent, folders)).note()


class Run(Reading):
    def __init__(self, source: Source, files: DataFiles) -> None:
        super().__init__(source, files)
        self.sheets: dict[str, Sheet] = {}

    def note(self, progress: Callable[[str], None] = lambda doing: None) -> Note:
        header, facts = self.read(), {}
        with self.gathering():
            facts = title_block(header, self.files) if header else {}
        for number, name in enumerate(self.order(), 1):
            progress(f"Calculating {name} ({number} of {len(self.items)})")
            with self.gathering(name):
                self.run(name, header)
        if self.faults or header is None:
            raise self.refusal()
        sheets = [self.sheets[name] for name in self.items]
        digest = self.files.digest(self.source.digest)
        facts["project_file"] = Path(self.source.name).name, self.source.content
        tables = [(Table(self.source, ("project",), self.section("project")), header), *self.items.values()]
        facts["settings"] = settings_of(tables)
        return Note(header.title, sheets, inputs_hash=digest, data_files=self.files.contents, **facts)

    def run(self, name: str, header: Header | None) -> None:
        table, item = self.items[name]
        faults = list(self.settle(table, item))
        is_whole = name not in self.faulty and not any(_is_unread(part) for _, part in parts(item))
        faults += _between_keys(table, item, is_whole)
        if (
            faults
            or not is_whole
            or any("." not in id or id.split(".")[0] not in self.sheets for _, id in results_used(item))
        ):
            raise CalcError(*faults)  # with none of its own, the cause has been reported
        sheet = Sheet(name, item.title or self.default_title(name))
        self.calculate(name, sheet, header)
        self.sheets[name] = sheet

    def calculate(self, name: str, sheet: Sheet, header: Header | None) -> None:
        self.models[name].calculate(sheet, self.basis(header, self.models[name]))

    @cached_property
    def models(self) -> dict[str, Item]:
        return {name: item for name, (_, item) in self.items.items()}

    def default_title(self, name: str) -> Text:
        """With the item's name, where the title alone would not tell it from another."""
        title = self.items[name][1].default_title
        untitled = [item for _, item in self.items.values() if item.title is None and item.default_title is title]
        return title if len(untitled) == 1 else Text.join("", [title, f" ({name})"])

    def settle(self, table: Table, item: Item) -> Iterator[Fault]:
        """Give each expression the results that it names. One that cannot have them is left UNREAD."""
        for path, part in parts(item):
            if not isinstance(part, Quantity) or not part.names:
                continue
            sheets = {id: self.sheets.get(id.partition(".")[0]) for id in part.names if "." in id}
            results: dict[str, Value] = {id: s.steps[id] for id, s in sheets.items() if s and id in s.steps}
            for id, sheet in sheets.items():
                if sheet and id not in results:
                    yield table.fault(path, f'there is no result "{id}"{self.why_absent(id, sheet)}')
            try:
                if results.keys() == set(part.names):
                    part.settle(results)
                    continue
            except ValueError as error:
                yield table.fault(path, str(error))
            part.unit = UNREAD
            del part.expr  # so that a rule which looks at it stops, and cannot take it for a plain number

    def why_absent(self, id: str, sheet: Sheet) -> str:
        """An item type may have a table `conditional` of the results that it gives only on a condition."""
        conditional: dict[str, str] = getattr(self.items[sheet.name][1], "conditional", {})
        condition = conditional.get(id.partition(".")[2])
        return f": {condition}" if condition else nearest(id, sheet.steps)

    def basis(self, header: Header | None, item: Item) -> Basis:
        return replace(self._rules(header, item), read_file=self.files.read, items=self.models)

    def _rules(self, header: Header | None, item: Item) -> Basis:
        origin = self.source.origin(("project", "annex"))
        if header is None:  # it has faults, but those of the items are wanted too
            code = self.section("project").get("annex")
            if code is None and self.section("project"):
                return Basis(None, results=self.sheets, annex_origin=origin)
            if (code := str(code).strip().upper()) not in ANNEXES:
                raise CalcError
            return Basis(code, results=self.sheets)
        overrides = {name: given for f in (header.factors, item.factors) if f for name, given in f.overrides.items()}
        return Basis(header.annex, overrides, header.consequence_class, header.combination, self.sheets, origin)


def _is_unread(part: Model | Quantity) -> bool:
    return isinstance(part, Quantity) and part.unit is UNREAD


def _between_keys(table: Table, item: Item, is_whole: bool) -> Iterator[Fault]:
    """In an item that is not whole, the rules of each table are followed until one needs an UNREAD value."""
    for path, part in parts(item):
        if isinstance(part, Model):
            with suppress(*(() if is_whole else MET_UNREAD)):
                yield from (table.fault(within(path, key), message) for key, message in part.faults())
