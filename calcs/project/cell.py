"""The note for one cell of a project's load table."""

from dataclasses import replace

from calcs.items.load_table.cell import Choice, cell_sheets
from calcs.items.load_table.item import LoadTable
from calcs.project.header import Header
from calcs.project.reading import results_used
from calcs.project.run import Run
from calcs.record import CalcError, Note, Sheet, Step
from calcs.record.errors import nearest

__all__ = ["CellRun", "Choice"]


class CellRun(Run):
    """Calculates a table whole only where another item takes its results."""

    def cell(self, name: str | None, choice: Choice) -> tuple[str, Note]:
        """The id of the cell, and its note. The project file would not give that note again, so it is left out."""
        note = self.note()
        tables = {name: item for name, item in self.models.items() if isinstance(item, LoadTable)}
        if name is None and len(tables) == 1:
            (name,) = tables
        if name is None or name not in tables:
            cause = f"name one of {', '.join(tables)}" if tables else f"{self.source.name} has no load_table item"
            raise CalcError(f"--table: {cause}{nearest(name or '', tables)}")
        id, sheets = cell_sheets(tables[name], name, self.basis(self._header, tables[name]), choice)
        used = self._used_by(sheets)
        sheets = [*(sheet for sheet in note.sheets if sheet.name in used), *sheets]
        return f"{name}.{id}", replace(note, sheets=sheets, project_file=None, settings=None)

    def calculate(self, name: str, sheet: Sheet, header: Header | None) -> None:
        self._header = header
        taken = (id.partition(".")[0] for item in self.models.values() for _, id in results_used(item))
        if not isinstance(self.models[name], LoadTable) or name in taken:
            super().calculate(name, sheet, header)

    def _used_by(self, sheets: list[Sheet]) -> set[str]:
        """The other items whose results these take, however indirectly."""
        own, names = {sheet.name for sheet in sheets}, set[str]()
        for step in (step for sheet in sheets for step in sheet.steps.values()):
            nodes = step.formula.walk() if step.formula else step.inputs
            names |= {node.item for node in nodes if isinstance(node, Step)} - own
        return names | self._used_by([self.sheets[name] for name in names]) if names else names
