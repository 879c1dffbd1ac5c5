"""5.2: the net pressure and suction of each zone, over all directions of the wind."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from calcs.record import Column, Part, Q, Sheet, Step, Symbol, Text, maximum, minimum
from calcs.standards.documents import EN_1991_1_4 as EN
from calcs.standards.en1991_1_4.external import Coefficient
from calcs.standards.en1991_1_4.internal import Internal
from calcs.standards.en1991_1_4.zones import zone_name

_CAPTIONS = {
    "wall": Text("Walls: characteristic net wind pressure", "Ściany: charakterystyczne ciśnienie wiatru netto"),
    "roof": Text("Roof: characteristic net wind pressure", "Dach: charakterystyczne ciśnienie wiatru netto"),
}
_EXTERNAL = {
    "pressure": Text("Zone {zone}: greatest external coefficient", "Pole {zone}: największy współczynnik zewnętrzny"),
    "suction": Text("Zone {zone}: least external coefficient", "Pole {zone}: najmniejszy współczynnik zewnętrzny"),
}
_NET = {
    "pressure": Text("Zone {zone}: net coefficient of pressure", "Pole {zone}: współczynnik parcia netto"),
    "suction": Text("Zone {zone}: net coefficient of suction", "Pole {zone}: współczynnik ssania netto"),
}
_LOAD = {
    "pressure": Text("Zone {zone}: net wind pressure", "Pole {zone}: parcie wiatru netto"),
    "suction": Text("Zone {zone}: net wind suction", "Pole {zone}: ssanie wiatru netto"),
}


class _Extreme(NamedTuple):
    source: Part  # the zone and the direction that govern
    c_pe: Step
    c_net: Step
    w: Step


def net_pressures(
    s: Sheet,
    surface: str,
    overlaps: Mapping[str, Collection[tuple[str, int]]],
    coefficients: Sequence[Coefficient],
    c_pi: Internal,
    q_p: Step,
) -> None:
    s = s.scope(surface).citing(EN.at("5.2"))
    tabled = {c.theta for c in coefficients}
    results = {}
    for zone, acting in overlaps.items():
        # A direction without a table of its own mirrors the opposite one.
        keys = {(other, next(t for t in (theta, theta - 180, None) if t in tabled)) for other, theta in acting}
        found = [c for c in coefficients if (c.zone, c.theta) in keys]
        found.sort(key=lambda c: c.zone != zone)  # a tie goes to the zone itself
        results[zone] = [_extreme(s.unlisted().scope(zone), zone, kind, found, c_pi, q_p) for kind in _LOAD]
    governing = min(results, key=lambda zone: results[zone][1].w.si)
    columns = [Column(Text("Zone", "Pole"))]
    for _, c_pe, c_net, w in results[governing]:
        s.show(c_pe, c_net, w)
        columns += [Column(Text("Case", "Przypadek"), ""), Column(c_pe.symbol, ""), Column(c_net.symbol, "")]
        columns.append(Column(w.symbol, "kN/m2"))
    rows = [[zone_name(zone), *pressure, *suction] for zone, (pressure, suction) in results.items()]
    s.table(columns, rows, [list(results).index(governing)], text=_CAPTIONS[surface])
    s.conclude(
        en="{what}, from {suction} (zone {zone}) to {pressure}.",
        pl="{what} od {suction} (pole {zone}) do {pressure}.",
        parts={
            "what": _CAPTIONS[surface],
            "suction": results[governing][1].w,
            "zone": zone_name(governing),
            "pressure": max((pressure.w for pressure, _ in results.values()), key=lambda w: w.si),
        },
    )


def _extreme(s: Sheet, zone: str, kind: str, found: Sequence[Coefficient], c_pi: Internal, q_p: Step) -> _Extreme:
    sign, name, worst, inside = (
        ("pos", "c_pe_max", maximum, c_pi.least) if kind == "pressure" else ("neg", "c_pe_min", minimum, c_pi.greatest)
    )
    found = [c for c in found if c.sign == sign] or found
    label = zone_name(zone)
    c_pe = s.let(name, worst(*(c.step for c in found)), text=_EXTERNAL[kind].fill(zone=label))
    c_net = s.let(f"c_net_{kind}", worst(c_pe - inside, 0), text=_NET[kind].fill(zone=label), symbol=f"c_net_{sign}")
    w = s.let(f"w_{kind}", c_net * q_p, "kN/m2", text=_LOAD[kind].fill(zone=label), symbol=f"w_{sign}")
    case = next(c for c in found if c.step.si == c_pe.si)
    source = [zone_name(case.zone), *([] if case.theta is None else [Q(case.theta, "deg")])]
    return _Extreme(Text.join(",\u00a0", source), c_pe, c_net, w)


def explain(s: Sheet, roof_zones: Sequence[str]) -> None:
    s.say(
        en="As the wind turns, a place passes from one zone to another. It is named after the first zone that it "
        "lies in for any direction, in the order A, B, C on the walls and {order} on the roof. Each result covers "
        "every direction for such places, so another zone may govern it: the column “Case” gives that zone and "
        "{theta}. A roof zone after which no place is named takes the mildest places that it lies on. Rows D and E "
        "cover a whole wall. Pressure toward the surface is positive.",
        pl="Przy zmianie kierunku wiatru to samo miejsce trafia do różnych pól. Zalicza się je do pierwszego z pól, "
        "w których leży przy dowolnym kierunku, w kolejności A, B, C na ścianach oraz {order} na dachu. Każdy wynik "
        "obejmuje wszystkie kierunki wiatru w takich miejscach, więc miarodajne może być inne pole: kolumna "
        "„Przypadek” podaje to pole i kąt {theta}. Pole dachu, do którego nie zalicza się żadne miejsce, przyjmuje "
        "wartości z najsłabiej obciążonej swojej części. Wiersze D i E obejmują całą ścianę. Parcie ma znak dodatni.",
        parts={"order": Text.join(", ", [zone_name(zone) for zone in roof_zones]), "theta": Symbol("theta")},
    )
