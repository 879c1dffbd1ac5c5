"""The loads that a slab carries in every cell, found by running its ordinary calculation."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any

import numpy as np

from calcs.items.load_table.grid import Grid, quantity
from calcs.items.member.layout import record_layout
from calcs.items.slab.data import Slab
from calcs.items.slab.design import design_finished
from calcs.items.slab.formwork import Formwork
from calcs.items.slab.inputs import SlabLoad
from calcs.items.slab.item import CompositeSlab
from calcs.mechanics.capacity import Capacity, capacities
from calcs.record import CalcError, Fault, Given, Sheet, Text

_DIGITS = 3
_LOADS, _SPANS = (10.0, 1e5), (0.5, 30.0)  # the least and the most that are tried, in Pa and in m
_Cast = tuple[Formwork | None, str | None]  # with the first check that the sheet fails
_TABULATED = Text("Tabulated imposed load", "Obciążenie użytkowe z tablicy")


def permanent_loads(item: CompositeSlab) -> list[SlabLoad]:
    """Those that cover the whole slab evenly."""
    loads = (load for load in item.loads or [] if load.action == "permanent")
    return [x for x in loads if not (x.at or x.start or x.end or x.value_end or x.width)]


def category(item: CompositeSlab) -> str:
    """That of the item's imposed load: storage if it has any, and offices if it has none."""
    named = [load.category for load in item.loads or [] if load.category]
    return min(named, key=lambda name: (name[0] != "E", name == "H"), default="B")


def slab_of(grid: Grid, t_nom: Given, h: Given, count: int, span: float, q: float, **changes: Any) -> CompositeSlab:
    """The ordinary item that a cell stands for, under the imposed load q."""
    item = grid.item
    assert isinstance(item, CompositeSlab)
    imposed = SlabLoad.model_construct(
        action="imposed", category=category(item), value=quantity(q, "kN/m2"), text=_TABULATED
    )
    changes = {"h": h, "loads": [*permanent_loads(item), imposed], "sections": None} | changes
    slab = grid.member(t_nom, count, span, redistribution=item.redistribution if count > 1 else None, **changes)
    assert isinstance(slab, CompositeSlab)
    return slab


def unpropped(grid: Grid, t_nom: Given, h: Given, count: int, span: float) -> CompositeSlab:
    return slab_of(grid, t_nom, h, count, span, 0, props=0, loads=None, only=["construction"])


@dataclass
class Trials:
    """Keeps what the runs say of their assumptions and their checks."""

    grid: Grid
    sheets: list[Sheet] = field(default_factory=list)
    remarks: Sheet = field(default_factory=lambda: Sheet("remarks"))  # of the runs at the tabulated loads
    checks: dict[str, Text] = field(default_factory=dict)

    def run(self, t_nom: Given, h: Given) -> Iterator[tuple[int, Capacity | None, list[list[Capacity]]]]:
        """For each number of spans: the longest unpropped span, and each span's load with those at the limits."""
        grid, item = self.grid, self.grid.item
        assert isinstance(item, CompositeSlab)
        longest, cast = cache(partial(self._longest, t_nom, h)), cache(partial(self._cast, t_nom, h))
        for count in grid.span_counts:
            under = count if item.continuous_sheet else max(grid.span_counts)  # jointed sheets are all alike
            loads = list(self._along(t_nom, h, count, partial(cast, under)))
            yield count, longest(under) if item.wants("construction") else None, loads

    def _along(self, t_nom: Given, h: Given, count: int, cast: Callable[[float], _Cast]) -> Iterator[list[Capacity]]:
        """Once the sheet fails as formwork, no longer span is tried."""
        grid, span, failed, loads = self.grid, self.grid.spans[0], None, list[float]()
        try:
            first = slab_of(grid, t_nom, h, count, span, 1e3)
            first.calculate(whole := Sheet(grid.name), grid.basis)
            self.sheets.append(whole)
            slab = Slab(Sheet(grid.name), first, grid.basis)
            for span in grid.spans:
                formwork, failed = (None, failed) if failed else cast(span)
                if failed:
                    yield [Capacity(None, failed)] * (1 + len(grid.limits))
                    continue
                guess = loads[-1] ** 2 / loads[-2] if len(loads) > 1 else loads[-1] if loads else 1e4
                yield (found := self._loads(slab, formwork, (t_nom, h, count, span), guess))
                loads.append(found[0].value or _LOADS[0])
        except CalcError as error:
            cell = f"t_nom = {1000 * t_nom.si:g} mm, h = {1000 * h.si:g} mm and {count} × {span:g} m"
            raise CalcError(*(Fault(f"with {cell}: {one.message}", one.origin) for one in error.faults)) from None

    def _longest(self, t_nom: Given, h: Given, count: int) -> Capacity:
        def utilisations(span: float) -> dict[str, float]:
            return self._formwork(unpropped(self.grid, t_nom, h, count, span))[1]

        return _capacity(utilisations, 3, _SPANS)

    def _cast(self, t_nom: Given, h: Given, count: int, span: float) -> _Cast:
        item = slab_of(self.grid, t_nom, h, count, span, 1e3)
        if not item.sheet_results:
            return None, None
        formwork, _ = self._formwork(item)
        failed = (check.name for check in formwork.s.checks.values() if not check.passed)
        return formwork, next(failed, None)

    def _formwork(self, item: CompositeSlab) -> tuple[Formwork, dict[str, float]]:
        s = Sheet(self.grid.name).aside()
        formwork = Formwork(s, Slab(s, item, self.grid.basis), record_layout(s, item), item.props, item.support_width)
        if item.wants("construction"):
            formwork.check()
        formwork.name_the_stage()
        return formwork, self._utilisations(s)

    def _loads(
        self, slab: Slab, formwork: Formwork | None, cell: tuple[Given, Given, int, float], guess: float
    ) -> list[Capacity]:
        @cache
        def run(q: float) -> tuple[dict[str, float], Sheet]:
            slab.start_over(s := Sheet(self.grid.name).aside(), slab_of(self.grid, *cell, q))
            design_finished(slab, record_layout(s, slab.item), formwork)
            return self._utilisations(s), s

        def held_to(limit: int) -> Callable[[float], dict[str, float]]:
            def utilisations(q: float) -> dict[str, float]:
                found, s = run(q)
                return found | {"deflection": found["deflection"] * limit / s.steps[f"{s.name}.n"].si}

            return utilisations

        load = _capacity(lambda q: run(q)[0], guess, _LOADS)
        loads = [load, *(_capacity(held_to(n), load.value or _LOADS[0], _LOADS) for n in self.grid.limits)]
        for _, s in (run(one.value) for one in loads if one.value):
            self.remarks.omissions += [text for text in s.omissions if text not in self.remarks.omissions]
            self.remarks.assumptions += [one for one in s.assumptions if one not in self.remarks.assumptions]
        return loads

    def _utilisations(self, s: Sheet) -> dict[str, float]:
        self.checks |= {check.name: check.text for check in s.checks.values()}
        return {check.name: check.utilisation for check in s.checks.values()}


def _capacity(utilisations: Callable[[float], dict[str, float]], guess: float, range: tuple[float, float]) -> Capacity:
    def one(values: Any, _: object) -> dict[str, Any]:
        return {name: np.array([u]) for name, u in utilisations(float(values[0])).items()}

    return capacities(one, [guess], *range, _DIGITS)[0]
