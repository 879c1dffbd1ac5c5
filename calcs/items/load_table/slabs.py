"""The table of a slab: its assumptions, its imposed loads, and its longest unpropped spans."""

from collections.abc import Iterator

from calcs.items.load_table import catalogue
from calcs.items.load_table.export import export
from calcs.items.load_table.grid import METHOD, Grid, Row, key
from calcs.items.load_table.marks import Marks
from calcs.items.load_table.remarks import gather, introduce
from calcs.items.load_table.slab_loads import Trials, category, permanent_loads, slab_of
from calcs.items.member.loads import ACTIONS
from calcs.items.slab.item import CompositeSlab
from calcs.mechanics.capacity import Capacity
from calcs.record import Column, Given, Part, Sheet, Step, Symbol, Text

_IMPOSED = Text("Greatest characteristic imposed load", "Największe charakterystyczne obciążenie użytkowe")
_WITH_LIMIT = Text("{load}, with deflection held to L/{n}", "{load} przy ugięciu do L/{n}", {"load": _IMPOSED})
_ONLY_PROPPED = Text(
    "The imposed loads hold only for a slab that is cast on its props, even where the sheet could do without them: "
    "an unpropped slab deflects more, and may carry much less.",
    "Obciążenia użytkowe dotyczą wyłącznie płyty betonowanej na podporach montażowych, także tam, gdzie blacha ich nie "
    "wymaga: płyta betonowana bez nich ugina się bardziej i może przenieść znacznie mniej.",
)
_UNPROPPED = Text("Longest span without props", "Największa rozpiętość bez podpór montażowych")


def tabulate_slab(s: Sheet, grid: Grid) -> list[Row]:
    t_nom, counts, shortest = grid.thicknesses[0], grid.span_counts, grid.spans[0]
    grid.require_valid(slab_of(grid, t_nom, h, count, shortest, 1e3) for h in grid.depths for count in counts)
    _assumptions(s, grid)
    spans, trials, rows = grid.record_spans(s), Trials(grid), list[Row]()
    depths = [_axis(s, "h", h, Text("Depth of the slab", "Grubość płyty")) for h in grid.depths]
    for t_nom in grid.thicknesses:
        thickness = _axis(s, "t_nom", t_nom, Text("Nominal thickness", "Grubość nominalna"))
        for h, depth in zip(grid.depths, depths, strict=True):
            cells = s.scope(key("t", thickness.value)).scope(key("h", depth.value)).unlisted()
            rows += _rows(cells, trials, (t_nom, h), (thickness, depth), spans)
    gather(s, grid, [*trials.sheets, trials.remarks])
    s.not_checked(
        en="Concentrated and partial loads, unequal spans and overhangs",
        pl="Obciążenia skupione i częściowe, nierówne przęsła oraz wsporniki",
    )
    _print_unpropped(s, grid, rows)
    _print_loads(s, grid, rows, Marks(rows, trials.checks))
    export(s, grid, rows, trials.checks)
    return rows


def _axis(s: Sheet, name: str, given: Given, text: Text) -> Step:
    return s.scope(key(name[0], 1000 * given.si)).unlisted().given(name, given, text=text)


def _rows(
    s: Sheet, trials: Trials, section: tuple[Given, Given], axes: tuple[Step, Step], spans: list[Step]
) -> Iterator[Row]:
    def solved(s: Sheet, name: str, found: Capacity | None, text: Text, *span: Step) -> Step | None:
        if found is None or found.value is None:
            return None
        return s.solved(name, found.value, "kN/m2" if span else "m", METHOD, [*axes, *span], text=text)

    for count, longest, loads in trials.run(*section):
        scheme = s.scope(f"n{count}")
        unpropped = solved(scheme, "L_unpropped", longest, _UNPROPPED)
        for span, (load, *others) in zip(spans, loads, strict=True):
            cell = scheme.scope(span.id.rpartition(".")[2])
            q_k = solved(cell, "q_k", load, _IMPOSED, span)
            limits = zip(trials.grid.limits, others, strict=True)
            q_n = {n: solved(cell, f"q_{n}", q, _WITH_LIMIT.fill(n=str(n)), span) for n, q in limits}
            yield Row(*axes, count, span, 1, q_k, load.governed_by, q_n, unpropped)


def _assumptions(s: Sheet, grid: Grid) -> None:
    item = grid.item
    assert isinstance(item, CompositeSlab)
    introduce(s, grid)
    s.say(
        en="The spans are equal and without overhangs. {q_k} is the greatest uniform imposed load of category {name}, "
        "as a characteristic value, with which the slab satisfies every check, from casting to service. It acts on "
        "the spans where it is worst, and must cover any movable partitions. A dash means that a check fails under "
        "any imposed load. Loads and spans are rounded down.",
        pl="Przęsła są równe i bez wsporników. {q_k} to największe równomierne obciążenie użytkowe kategorii {name} "
        "(wartość charakterystyczna), przy którym płyta spełnia wszystkie warunki, od betonowania po użytkowanie. "
        "Przyjęto jego najniekorzystniejsze ustawienie; musi ono obejmować ścianki przestawne. Kreska oznacza, że "
        "warunki nie są spełnione przy żadnym obciążeniu użytkowym. Obciążenia i rozpiętości zaokrąglono w dół.",
        parts={"q_k": Symbol("q_k"), "name": category(item)},
    )
    if grid.limits:
        s.say(
            en="A row L/n gives that load with the total deflection held to this limit in place of the slab’s own.",
            pl="Wiersz L/n podaje to obciążenie przy ugięciu całkowitym ograniczonym do tej wartości, "
            "zamiast ugięcia granicznego przyjętego dla płyty.",
        )
    if item.props:
        s.say(text=_ONLY_PROPPED)
    _permanent_loads(s, item)


def _permanent_loads(s: Sheet, item: CompositeSlab) -> None:
    loads = permanent_loads(item)
    if not loads:
        s.say(
            en="The slab’s own weight is the only permanent load.",
            pl="Jedynym obciążeniem stałym jest ciężar własny płyty.",
        )
    else:
        s.say(
            en="Besides its own weight, the slab carries these permanent loads and no others.",
            pl="Poza ciężarem własnym płyta przenosi wyłącznie następujące obciążenia stałe.",
        )
    for n, load in enumerate(loads, 1):
        layer = load.thickness and load.unit_weight and Given(load.thickness.expr * load.unit_weight.expr, "kN/m2")
        said: list[Part] = [load.text or ACTIONS["permanent"][1]]
        said += [Text("case “{name}”", "przypadek „{name}”", {"name": load.case})] if load.case else []
        said += [Text("left out where favourable", "pomijane, gdy działa korzystnie")] if load.removable else []
        s.given(f"g_{n}", layer or load.value or 0, text=Text.join(", ", said))
    if len({load.case for load in loads if load.case}) > 1:
        s.say(
            en="Loads of different cases are alternatives, and never act together.",
            pl="Obciążenia z różnych przypadków wykluczają się wzajemnie i nie działają łącznie.",
        )
    others = (load for load in item.loads or [] if not any(load is kept for kept in loads))
    if named := [load.text for load in others if load.text]:
        s.say(
            en="These loads of the item are not in the table: {loads}.",
            pl="W tablicy nie uwzględniono następujących obciążeń tej pozycji: {loads}.",
            parts={"loads": Text.join("; ", named)},
        )


def _print_unpropped(s: Sheet, grid: Grid, rows: list[Row]) -> None:
    if not grid.item.wants("construction"):
        return
    s.heading(text=_UNPROPPED)
    found: dict[tuple[Step, Step | None], dict[int, Part]] = {}
    for row in rows:
        found.setdefault((row.t_nom, row.h), {})[row.span_count] = row.unpropped or "–"
    columns = [Column(Symbol("t_nom"), "mm"), Column(Symbol("h"), "mm")]
    columns += [Column(catalogue.scheme(count), "m", floor=catalogue.DIGITS) for count in grid.span_counts]
    lines: list[list[Part]] = [[t_nom, h or "", *spans.values()] for (t_nom, h), spans in found.items()]
    s.table(
        columns,
        lines,
        en="Longest span at which the sheet satisfies its checks as formwork, without props",
        pl="Największa rozpiętość, przy której blacha bez podpór montażowych spełnia warunki jako deskowanie",
    )
    s.say(
        en="These spans concern the casting alone. The finished slab may need shorter ones.",
        pl="Rozpiętości te dotyczą tylko betonowania. Gotowa płyta może wymagać mniejszych.",
    )
    if getattr(grid.item, "props", 0):
        s.say(text=_ONLY_PROPPED)


def _print_loads(s: Sheet, grid: Grid, rows: list[Row], marks: Marks) -> None:
    assert isinstance(grid.item, CompositeSlab)
    props = Text("no props", "bez podpór montażowych")
    if rows_of_props := grid.item.props:
        props = Text(f"rows of props: {rows_of_props}", f"rzędy podpór montażowych: {rows_of_props}")
    for count in grid.span_counts:
        s.heading(text=catalogue.scheme(count))
        for t_nom in dict.fromkeys(row.t_nom for row in rows):
            these = [row for row in rows if row.span_count == count and row.t_nom is t_nom]
            what = Text.join("; ", [catalogue.scheme(count), t_nom.stated, props])
            caption = Text("{what}. Imposed load in kN/m²", "{what}. Obciążenie użytkowe w kN/m²", {"what": what})
            catalogue.table(s, these, "q_k", marks, caption)
            catalogue.chart(s, these, "q_k", caption)
