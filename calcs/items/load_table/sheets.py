"""The table of a sheet: its assumptions, its properties, and its loads."""

from collections.abc import Iterator

from calcs.items.corrugated import Corrugated
from calcs.items.load_table import catalogue
from calcs.items.load_table.export import export
from calcs.items.load_table.grid import METHOD, Grid, Row, key
from calcs.items.load_table.marks import Marks
from calcs.items.load_table.ratings import Rating, rate_corrugated, rate_trapezoidal
from calcs.items.load_table.remarks import detached, gather, introduce
from calcs.items.load_table.schemes import Schemes, schemes
from calcs.items.load_table.sheet_loads import design_loads, service_loads
from calcs.items.member.effects import DIRECTIONS
from calcs.items.sheeting import OTHER_SITUATIONS, POINT_LOADS, Sheeting
from calcs.items.trapezoidal.item import Trapezoidal
from calcs.mechanics.capacity import Capacity
from calcs.record import Column, Part, Sheet, Step, Symbol, Text

_SCREW_PLACES = {
    "centre": Text("in the middle of the trough", "w środku doliny"),
    "quarter": Text("at a quarter of the trough", "w 1/4 szerokości doliny"),
    "both quarters": Text("at both quarters of the trough", "w 1/4 i 3/4 szerokości doliny"),
}
_THICKNESSES_ACROSS = 6
_DESIGN = Text("Greatest design load", "Największe obciążenie obliczeniowe")
_SERVICE = Text("Characteristic load at a deflection of L/{n}", "Obciążenie charakterystyczne przy ugięciu L/{n}")


def tabulate_sheet(s: Sheet, grid: Grid) -> list[Row]:
    items = [grid.member(t_nom, max(grid.span_counts), grid.spans[0]) for t_nom in grid.thicknesses]
    grid.require_valid([grid.sheet(grid.thicknesses[0], max(grid.span_counts), grid.spans[0], 1)])
    _assumptions(s, grid)
    scopes = [s.scope(key("t", 1000 * t_nom.si)).aside() for t_nom in grid.thicknesses]
    ratings = [_rate(scope, item, grid) for scope, item in zip(scopes, items, strict=True)]
    at_edge = isinstance(grid.item, Trapezoidal) and grid.item.support_moment == "edge"
    cells = schemes(grid, ratings[0].s_s.si / 2 if at_edge and ratings[0].s_s else 0)
    spans, rows, trials = grid.record_spans(s), list[Row](), [Sheet(s.name) for _ in items]
    for scope, trial, item, rating in zip(scopes, trials, items, ratings, strict=True):
        loads = design_loads(trial, item, grid.basis, rating, cells)
        rows += _rows(scope, grid, rating, cells, spans, loads)
    _screws(s, grid.item, ratings[0], trials[0])
    gather(s, grid, trials)
    _omissions(s, grid.item, cells)
    _properties(s, ratings, isinstance(grid.item, Trapezoidal))
    checks = {check.name: check.text for check in trials[0].checks.values()}
    _print(s, grid, rows, Marks(rows, checks))
    export(s, grid, rows, checks)
    return rows


def _rate(s: Sheet, item: Sheeting, grid: Grid) -> Rating:
    if isinstance(item, Trapezoidal):
        return rate_trapezoidal(s, item, grid.basis)
    assert isinstance(item, Corrugated)
    return rate_corrugated(s, item, grid.basis)


def _rows(
    s: Sheet, grid: Grid, rating: Rating, cells: Schemes, spans: list[Step], loads: list[Capacity]
) -> Iterator[Row]:
    service = service_loads(rating, cells, grid.limits)
    texts = {n: _SERVICE.fill(n=str(n)) for n in grid.limits}
    used = [rating.t_nom, rating.E, *rating.properties[2:]]
    for (count, sign, index), load, *at_limits in zip(cells.cells, loads, *service, strict=True):
        span = spans[index]
        cell = s.scope(f"n{count}").scope(span.id.rpartition(".")[2]).scope(DIRECTIONS[sign])
        found = [("q_Rd", _DESIGN, load), *((f"q_{n}", texts[n], q) for n, q in zip(texts, at_limits, strict=True))]
        q_Rd, *q_n = (
            cell.solved(name, q.value, "kN/m2", METHOD, [span, *used], text=text) if q.value else None
            for name, text, q in found
        )
        yield Row(rating.t_nom, None, count, span, sign, q_Rd, load.governed_by, dict(zip(texts, q_n, strict=True)))


def _assumptions(s: Sheet, grid: Grid) -> None:
    introduce(s, grid)
    s.say(
        en="The spans are equal, level and without overhangs, and one uniform load covers all of them. It acts "
        "normal to the sheet, and includes the sheet’s own weight: an upward load is what remains after it.",
        pl="Przęsła są równe, poziome i bez wsporników, a wszystkie obciążono jednakowo i równomiernie. Obciążenie "
        "działa prostopadle do blachy i zawiera jej ciężar własny: obciążenie odrywające to wartość po jego odjęciu.",
    )
    s.say(
        en="{q_Rd} is the greatest design load that satisfies every check of resistance. A row L/n gives the "
        "characteristic load that deflects the sheet by that much, whether or not the sheet can carry it. A design "
        "must keep within both. All loads are rounded down.",
        pl="{q_Rd} to największe obciążenie obliczeniowe, przy którym spełnione są wszystkie warunki nośności. Wiersz "
        "L/n podaje obciążenie charakterystyczne wywołujące takie ugięcie, bez względu na nośność. W projekcie należy "
        "spełnić oba ograniczenia. Obciążenia zaokrąglono w dół.",
        parts={"q_Rd": Symbol("q_Rd")},
    )
    if isinstance(grid.item, Trapezoidal) and grid.item.support_moment == "edge" and max(grid.span_counts) > 1:
        s.assume(
            en="The moment that acts with a reaction is taken at the edge of the support",
            pl="Moment towarzyszący reakcji przyjęto na krawędzi podpory",
        )


def _screws(s: Sheet, item: Sheeting, rating: Rating, trial: Sheet) -> None:
    if not (item.fasteners and item.wants("fasteners")):
        s.say(
            en="The upward loads are those of the sheet alone. Its fasteners may carry less.",
            pl="Obciążenia odrywające dotyczą samej blachy. Nośność łączników może być mniejsza.",
        )
        return
    n_f, e_f = (trial.steps[f"{s.name}.fasteners.{name}"] for name in ("n_f", "e_f"))
    text = Text(
        "The loads allow for the screws: {n_f} in each trough at every support, so one for every {e_f}, {place}.",
        "W obciążeniach uwzględniono wkręty: {n_f} w każdej fałdzie na każdej podporze, czyli jeden na {e_f}, {place}.",
    )
    s.say(text=detached(text.fill(n_f=n_f, e_f=e_f, place=_SCREW_PLACES[item.fasteners.position(rating.trough)])))


def _omissions(s: Sheet, item: Sheeting, cells: Schemes) -> None:
    for check in item.checks:
        if check != "deflection":
            item.runs(s, check, cells.loading)
    s.not_checked(
        en="Loads on some of the spans only, partial loads and drifts, unequal spans, overhangs and holes",
        pl="Obciążenie tylko niektórych przęseł, obciążenia częściowe i zaspy, nierówne przęsła, wsporniki i otwory",
    )
    s.not_checked(text=POINT_LOADS)
    s.not_checked(text=OTHER_SITUATIONS)


def _properties(s: Sheet, ratings: list[Rating], varies: bool) -> None:
    s.heading(en="Properties of the sheet", pl="Charakterystyki blachy")
    if varies:
        s.say(
            en="Computed bending resistances are listed without shear lag. The loads allow for it at each span, and "
            "for the effective stiffness at each stress.",
            pl="Obliczone nośności na zginanie podano bez efektu szerokiego pasa. W obciążeniach uwzględniono go dla "
            "każdej rozpiętości, podobnie jak sztywność efektywną przy danych naprężeniach.",
        )
    for part in catalogue.shared_out(len(ratings), _THICKNESSES_ACROSS):
        columns = [Column(Text("Property", "Wielkość")), Column(""), Column(Text("Unit", "Jednostka"), "")]
        columns += [Column(rating.t_nom, "", own_unit=True) for rating in ratings[part]]
        rows: list[list[Part]] = [
            [steps[0].text, steps[0].symbol, str(steps[0].unit), *steps]
            for steps in zip(*(rating.properties for rating in ratings[part]), strict=True)
        ]
        s.table(
            columns, rows, en="Properties at each nominal thickness", pl="Charakterystyki według grubości nominalnej"
        )


def _print(s: Sheet, grid: Grid, rows: list[Row], marks: Marks) -> None:
    for count in grid.span_counts:
        scheme, own = catalogue.scheme(count), [row for row in rows if row.span_count == count]
        s.heading(text=scheme)
        for sign, way in catalogue.WAYS.items():
            caption = Text("{scheme}: load {way}, in kN/m²", "{scheme}: obciążenie {way}, w kN/m²")
            these = [row for row in own if row.sign == sign]
            catalogue.table(s, these, "q_Rd", marks, caption.fill(scheme=scheme, way=way))
        caption = Text(
            "{scheme}: greatest design load; downward above the axis, and upward below it",
            "{scheme}: największe obciążenie obliczeniowe; dociskające nad osią, odrywające pod osią",
        )
        catalogue.chart(s, own, "q_Rd", caption.fill(scheme=scheme))
