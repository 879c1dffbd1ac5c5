"""The load schedule."""

from calcs.items.member.loads import Stated
from calcs.record import Column, Part, Sheet, Step, Symbol, Text, Working, total
from calcs.standards.basis import Basis
from calcs.standards.en1990 import LoadCase

Row = list[Part | Working]
_FACTORS = {"permanent": "gamma_G", "removable": "gamma_G"} | dict.fromkeys(
    ("imposed", "roof", "snow", "wind"), "gamma_Q"
)
_CAPTIONS = {
    "kN/m²": Text("Load schedule: loads per area", "Zestawienie obciążeń powierzchniowych"),
    "kN/m": Text("Load schedule: loads per length", "Zestawienie obciążeń liniowych"),
    "kN": Text("Load schedule: point loads", "Zestawienie obciążeń skupionych"),
}
_TOTAL = Text("Total of the permanent loads above", "Razem powyższe obciążenia stałe")
_DESIGN = Text("{load}, design value", "{load}, wartość obliczeniowa")


def record_schedule(s: Sheet, basis: Basis, cases: dict[LoadCase, list[Stated]]) -> dict[tuple[Step, ...], Step]:
    """One table for each kind of unit. Returns the sums that it made, by their terms."""
    loads: dict[Step, tuple[Stated, list[str]]] = {}
    for case, stated in cases.items():
        for load in sorted(stated, key=lambda load: not load.is_uniform):  # a total stands right under its terms
            loads.setdefault(load.value, (load, []))[1].append(case.symbol)
    permanent = [stated for case, stated in cases.items() if case.action == "permanent"]
    factors = {
        action: basis.factor(s, name) for action, name in _FACTORS.items() if any(c.action == action for c in cases)
    }
    table = s.scope("loads").unlisted()
    totals: dict[tuple[Step, ...], Step] = {}

    def row(load: Stated, in_cases: list[str]) -> Row:
        gamma, name = factors.get(load.action), load.value.id.rpartition(".")[2]
        values: Row = ["", "", load.value]  # a design or accidental load has no characteristic value
        if gamma:
            values = [load.value, gamma, table.let(f"{name}_d", gamma * load.value, text=_DESIGN.fill(load=load.text))]
        working = Working(load.value) if load.is_layer else ""
        return [", ".join(in_cases), load.value.symbol, _described(load), working, *values]

    for unit, caption in _CAPTIONS.items():
        listed = [(load, in_cases) for load, in_cases in loads.values() if str(load.value.unit) == unit]
        rows, strong = [row(*entry) for entry in listed], []
        layers = [i for i, (load, _) in enumerate(listed) if load.action == "permanent" and load.is_uniform]
        if len(permanent) == 1 and len(layers) > 1:
            terms = tuple(listed[i][0].value for i in layers)
            totals[terms] = table.let("g_k" if not totals else "g_k_2", total(terms), text=_TOTAL)
            strong = [layers[-1] + 1]
            rows.insert(strong[0], row(Stated("permanent", _TOTAL, totals[terms]), listed[layers[0]][1]))
        columns = [
            Column(Text("Case", "Przypadek")),
            Column(""),
            Column(Text("Load", "Rodzaj obciążenia")),
            Column(""),
            Column(Text("Characteristic", "Wartość char."), unit),
            Column(Symbol("gamma_f"), ""),
            Column(Text("Design", "Wartość obl."), unit),
        ]
        used = [i for i in range(len(columns)) if any(row[i] != "" for row in rows)]
        if rows:
            s.table([columns[i] for i in used], [[row[i] for i in used] for row in rows], strong, text=caption)
    _name_alternatives(s, list(cases))
    return totals


def _name_alternatives(s: Sheet, cases: list[LoadCase]) -> None:
    """The symbols alone do not tell whether Q1 and Q2 add up or exclude each other."""
    actions: dict[str, dict[tuple[str, str], list[str]]] = {}
    for case in cases:
        kind = "accidental" if case.action == "drift" else case.action  # accidents come one at a time
        actions.setdefault(kind, {}).setdefault((case.action, case.arrangement), []).append(case.symbol)
    groups = [", ".join(map(" + ".join, ways.values())) for ways in actions.values() if len(ways) > 1]
    if groups:
        s.say(
            en="Cases that exclude each other: {groups}.",
            pl="Przypadki wzajemnie się wykluczające: {groups}.",
            parts={"groups": "; ".join(f"({group})" for group in groups)},
        )


def _described(load: Stated) -> Text:
    details: list[Part] = [load.text]
    if load.action == "removable":
        details.append(Text("left out where favourable", "obciążenie pomijane, gdy działa korzystnie"))
    if load.moving:
        details.append(Text("placed where it is worst", "w położeniu najbardziej niekorzystnym"))
    if load.at:
        details.append(Text("at {x}", "w odległości {x}", {"x": load.at.stated}))
    extent: list[Part] = [Text("from {x}", "od {x}", {"x": load.start})] if load.start else []
    extent += [Text("to {x}", "do {x}", {"x": load.end})] if load.end else []
    if extent:
        details.append(Text.join(" ", extent))
    if load.value_end:
        details.append(Text("varying linearly to {q}", "zmienność liniowa do {q}", {"q": load.value_end}))
    return Text.join(", ", details)
