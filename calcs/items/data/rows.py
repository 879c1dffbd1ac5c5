"""Reads the rows of a data file as quantities. A cell that cannot be read is a fault, and no row is passed over."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from calcs.items.data.grids import Cell, grids
from calcs.items.data.headers import LABEL, Header, bare, find_header, unit_in
from calcs.items.fields import Measure, Quantity, Reader
from calcs.items.model import Model
from calcs.record import CalcError, Fault, Given, Sheet
from calcs.record.errors import Origin
from calcs.record.evaluation import dimension
from calcs.record.parser import parse_quantity
from calcs.standards.basis import Basis

_MOST_FAULTS = 20
_CELL = re.compile(r"([-+−–]?[\d ]*[.,]?\d+(?:[eE][-+]?\d+)?) ?(\D.*)?")
_THOUSANDS = re.compile(r"[-+−–]?[1-9]\d{0,2}[.,]\d{3}")
_SUMMARY = re.compile(r"(wartosc)?sredni|mean|average|avg|sum|razem|ogolem|total|odch|std|stdev|(min|max|maks)(imum)?$")


@dataclass(frozen=True)
class Field:
    """A column, which is found by its key unless it has `names`."""

    reader: Reader
    required: bool = True
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Row:
    label: str
    values: Mapping[str, Given]
    origin: Origin | None


class AsWritten(Reader):
    """A positive quantity of any kind, which keeps its unit."""

    def read(self, raw: object) -> Quantity:
        try:
            value = parse_quantity(str(raw))
        except CalcError:
            raise ValueError('expected a number with its unit, as in "4.88 kN"') from None
        if not value.unit.factors or value.si <= 0:
            raise ValueError('expected a positive number with its unit, as in "4.88 kN"')
        return Measure(str(value.unit), 1e-9, 1e12).read(raw)


def read_rows(s: Sheet, basis: Basis, owner: Model, key: str, fields: Mapping[str, Field]) -> list[Row]:
    """The table in the file that `key` names, as "tests.csv", "tests.xlsx" or "tests.xlsx#Worksheet"."""
    name = getattr(owner, key)
    path, worksheet = parted.groups() if (parted := re.fullmatch(r"(?i)(.*\.xls[xm])#(.+)", name)) else (name, "")
    assert basis.read_file
    try:
        content = basis.read_file(path)
    except CalcError as error:
        raise owner.refusal(key, str(error)) from None
    table = _Table(_header(content, path, worksheet, fields), path, fields)
    rows = table.rows()
    if unused := table.unused():
        s.assume(
            en="Columns of the file {name} that were not used: {titles}",
            pl="Nie wykorzystano następujących kolumn pliku {name}: {titles}",
            parts={"name": name, "titles": "; ".join(unused)},
            ref=None,
        )
    return rows


def _header(content: bytes, path: str, worksheet: str, fields: Mapping[str, Field]) -> Header:
    def refusal(message: str, line: int | None = None) -> CalcError:
        return CalcError(Fault(message, Origin(path, line)))

    every = grids(content, path)
    chosen = [grid for grid in every if not worksheet or grid.worksheet.lower() == worksheet.strip().lower()]
    if not chosen:
        raise refusal(f'there is no worksheet "{worksheet}", only {", ".join(grid.worksheet for grid in every)}')
    names = {key: field.names or (key,) for key, field in fields.items()}
    required = {key for key, field in fields.items() if field.required}
    headers = [header for grid in chosen if (header := find_header(grid, names, required))]
    complete = [header for header in headers if required <= header.columns.keys()]
    if len(titles := [header.grid.worksheet for header in complete if header.grid.worksheet]) > 1:
        raise refusal(f'the worksheets {", ".join(titles)} each have such a table; name one: "{path}#{titles[0]}"')
    best = max(complete or headers, key=lambda header: len(header.columns), default=None)
    if complete and best:
        return best
    missing = ", ".join(
        f'"{names[key][0]}"' for key in fields if key in required and not (best and key in best.columns)
    )
    if not best:
        quotes = ", and a row may have an unclosed quotation mark" if b'"' in content and every[0].delimiter else ""
        raise refusal(f"no header row was found{quotes}; expected the columns {missing}, each with its unit")
    found = "; ".join(str(title) for title in best.titles if title != "")
    raise refusal(f"the header lacks {missing}; it has: {found[:200]}", best.row)


class _Table:
    def __init__(self, header: Header, path: str, fields: Mapping[str, Field]) -> None:
        self.header, self.path, self.fields = header, path, fields
        self.columns = {key: indices[0] for key, indices in header.columns.items() if key != LABEL}
        self.body = {number: row for number, row in header.grid.rows.items() if number > header.row}
        self.units = dict(header.units)
        first = min(self.body, default=header.row)
        cells = {i: self.cell(first, i) for i in self.columns.values()}
        below = {i: unit_in(cell) or "" for i, cell in cells.items() if cell not in ("", "-", "[-]")}
        agree = all(unit and self.units[i] in ("", unit) for i, unit in below.items())
        if self.body and below and agree:  # the units have a row of their own
            self.units |= below
            del self.body[first]
        self.decimal_signs = self._decimal_signs()

    def cell(self, number: int, index: int) -> Cell:
        row = self.header.grid.rows[number]
        return row[index] if index < len(row) else ""

    def origin(self, number: int, index: int | None = None) -> Origin:
        return Origin(self.path, number, "" if index is None else f'column "{self.header.titles[index]}"')

    def unused(self) -> list[str]:
        used = {index for indices in self.header.columns.values() for index in indices}
        titles = enumerate(self.header.titles)
        return [str(title) for i, title in titles if i not in used and title != "" and bare(title) != "lp"]

    def rows(self) -> list[Row]:
        faults, rows = list(self._header_faults()), []
        for number in self.body if not faults else ():
            if cause := self._row_fault(number):
                faults.append(Fault(cause, self.origin(number)))
                continue
            values = {}
            for key, index in self.columns.items():
                try:
                    values[key] = self._quantity(number, index, self.fields[key].reader)
                except ValueError as error:
                    faults.append(Fault(str(error), self.origin(number, index)))
            rows.append(Row(self._label(number), values, self.origin(number)))
        if len(faults) > _MOST_FAULTS:
            faults[_MOST_FAULTS:] = [Fault(f"and {len(faults) - _MOST_FAULTS} more", faults[_MOST_FAULTS].origin)]
        if faults:
            raise CalcError(*faults)
        return rows

    def _header_faults(self) -> Iterator[Fault]:
        row = self.header.row
        for key, indices in self.header.columns.items():
            if len(indices) > 1:
                yield Fault(f'a second column for "{key}"; keep one', self.origin(row, indices[1]))
        for index in self.columns.values():
            if self.units[index] and not unit_in(self.units[index]):
                yield Fault(f'"{self.units[index]}" is not a known unit', self.origin(row, index))
        if not self.body:
            yield Fault("there are no rows under the header", self.origin(row))

    def _row_fault(self, number: int) -> str:
        row, titles = self.body[number], self.header.titles
        width = max(i for i, title in enumerate(titles, 1) if title != "")
        if self.header.grid.delimiter == "," and len(row) > len(titles):
            return "this row has more cells than the header; with decimal commas, part the cells by semicolons"
        if beyond := [cell for cell in row[width:] if cell != ""]:
            return f'"{beyond[0]}" stands in a column that has no title'
        # Only up to the first number: a remark further right may begin with any word.
        leading = {*range(min(self.columns.values())), *self.header.columns.get(LABEL, [])}
        if words := [self.cell(number, i) for i in sorted(leading) if _SUMMARY.match(bare(self.cell(number, i)))]:
            return f'"{words[0]}" looks like a summary and not a result; remove the row, or rename it'
        if LABEL in self.header.columns and not self._label(number):
            return f'this row has nothing under "{titles[self.header.columns[LABEL][0]]}"; name it, or remove it'
        return ""

    def _label(self, number: int) -> str:
        cell = self.cell(number, self.header.columns[LABEL][0]) if LABEL in self.header.columns else ""
        return cell if isinstance(cell, str) else f"{cell:.12g}"

    def _decimal_signs(self) -> set[str]:
        """Those that the numbers prove. Where none does, semicolons go with commas, and commas with points."""
        cells = (self.cell(number, index) for number in self.body for index in self.columns.values())
        numbers = [match[1] for cell in cells if isinstance(cell, str) and (match := _CELL.fullmatch(cell))]
        proven = {sign for number in numbers if not _THOUSANDS.fullmatch(number) for sign in ".," if sign in number}
        return proven or {";": {","}, ",": {"."}}.get(self.header.grid.delimiter, set())

    def _quantity(self, number: int, index: int, reader: Reader) -> Given:
        cell = self.cell(number, index)
        if cell == "":
            raise ValueError("this cell is empty")
        if not (match := _CELL.fullmatch(cell if isinstance(cell, str) else f"{cell:.12g}")):
            hint = "; open the workbook and save it, so that it holds the result" if str(cell)[0] == "=" else ""
            raise ValueError(f'found "{str(cell)[:80]}", expected a number{hint}')
        digits, unit = match[1], (unit_in(match[2]) or match[2]) if match[2] else self.units[index]
        if isinstance(cell, str) and _THOUSANDS.fullmatch(digits) and self.decimal_signs != {digits[-4]}:
            whole = digits[:-4] + digits[-3:]
            raise ValueError(f"{digits} is ambiguous; write {digits}0 for the fraction, or {whole} for the thousands")
        if not unit:
            raise ValueError(
                f'{digits} has no unit; put it in brackets in the header: "{self.header.titles[index]} […]"'
            )
        try:
            quantity = reader.read(f"{digits} {unit}")
        except ValueError as error:
            raise ValueError(f'found "{digits} {unit}", {error}') from None
        assert isinstance(quantity, Given)
        quantity.origin = self.origin(number, index)
        return quantity


def labels(rows: list[Row]) -> list[str]:
    """The names of specimens that have one row each; their places, where they have none."""
    names = [row.label or str(place) for place, row in enumerate(rows, 1)]
    for place, (name, row) in enumerate(zip(names, rows, strict=True)):
        if name in names[:place]:
            raise CalcError(Fault(f'the specimen "{name}" is listed twice', row.origin))
    return names


def require_one_kind(values: list[Given]) -> None:
    for value in values:
        if dimension(value.expr) != dimension(values[0].expr):
            raise CalcError(Fault(f"a value in {value.unit} cannot join those in {values[0].unit}", value.origin))
