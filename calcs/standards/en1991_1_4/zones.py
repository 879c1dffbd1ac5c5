"""Figures 7.5 to 7.8: the zones of the walls and of the roof, and where they lie."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

from calcs.record import Column, Expr, Part, Q, Sheet, Step, Symbol, Text, Working, evaluate, minimum
from calcs.record.evaluation import compare
from calcs.standards.documents import EN_1991_1_4 as EN

# A place that lies in several zones, for different directions, is named after the first of them.
WALL_ZONES = ("A", "B", "C", "D", "E")
ROOF_ZONES = ("F_up", "F_low", "F", "G", "J", "H", "I")
ROOF_FIGURES = {"flat": "7.6", "monopitch": "7.7", "duopitch": "7.8"}
_SIZE = Text("Size of zone {zone}", "Wymiar pola {zone}")


@dataclass(frozen=True)
class Shape:
    """A building. On its plan x runs along the ridge, and y across it from the low eave."""

    roof: str
    length: Step
    width: Step
    h: Step
    h_wall: Step  # with the parapet
    slope: Step | None = None
    h_p: Step | None = None
    margin: Step | None = None  # the plan width of curved or mansard eaves
    mansard: Step | None = None


@dataclass(frozen=True)
class Strip:
    """Zones that lie side by side across the wind."""

    zones: tuple[str, ...]
    size: Step


@dataclass(frozen=True)
class Patch:
    zone: str
    x: tuple[float, float]
    y: tuple[float, float]


@dataclass(frozen=True)
class Layout:
    """The zones for one direction of the wind. Strips are in order from the windward edge."""

    shape: Shape
    theta: int
    b: Step
    d: Step
    e: Step
    side_wall: Sequence[Strip]
    roof: Sequence[Strip]
    edge: Sequence[Strip]  # the parts of the roof's first strip

    @property
    def wall_zones(self) -> list[str]:
        return [*(strip.zones[0] for strip in self.side_wall), "D", "E"]

    @property
    def roof_zones(self) -> list[str]:
        return [*(part.zones[0] for part in self.edge), *(strip.zones[0] for strip in self.roof[1:])]

    @property
    def margin(self) -> float:
        return self.shape.margin.si if self.shape.margin else 0.0

    def patches(self, theta: int) -> Iterator[Patch]:
        """The roof's zones on the plan, for this direction or for the opposite one."""
        for strip, along in spans(self.roof, self.margin):
            if theta >= 180:
                along = (self.d.si - along[1], self.d.si - along[0])
            whole = [(strip, (self.margin, self.b.si - self.margin))]
            for part, across in spans(self.edge, self.margin) if strip is self.roof[0] else whole:
                yield Patch(part.zones[0], *((along, across) if theta % 180 else (across, along)))


def spans(strips: Sequence[Strip], start: float) -> Iterator[tuple[Strip, tuple[float, float]]]:
    for strip in strips:
        yield strip, (start, start + strip.size.si)
        start += strip.size.si


def zone_name(zone: str) -> Part:
    if zone == "F_low":
        return Text("{en}", "{pl}", {"en": Symbol(zone), "pl": Symbol("F_down")})
    return Symbol(zone) if zone == "F_up" else zone


def direction(theta: int) -> Text:
    return Text.join(" = ", [Symbol("theta"), Q(theta, "deg")])


def lay_out(s: Sheet, shape: Shape, theta: int) -> Layout:
    """The zones for θ = 0° (onto the length) or 90° (onto the width)."""
    s = s.scope(f"theta_{theta}")
    quiet = s.unlisted()
    across, along = (shape.width, shape.length) if theta else (shape.length, shape.width)
    b = quiet.let("b", across, en="Size across the wind", pl="Wymiar poprzeczny do kierunku wiatru")
    d = quiet.let("d", along, en="Size along the wind", pl="Wymiar w kierunku wiatru")
    s.say(
        en="Direction {theta}: the building measures {b} across the wind and {d} along it.",
        pl="Kierunek {theta}: wymiar budynku w poprzek kierunku wiatru wynosi {b}, a wzdłuż niego {d}.",
        parts={"theta": direction(theta), "b": b.stated, "d": d.stated},
    )
    walls, roof = EN.at(figure="7.5"), EN.at(figure=ROOF_FIGURES[shape.roof])
    text = Text("Length that scales the zones", "Długość wyznaczająca wymiary pól")
    if shape.h_p:
        text = Text("Length that scales the zones of the roof", "Długość wyznaczająca wymiary pól dachu")
    e = e_w = s.let("e", minimum(b, 2 * shape.h), text=text, ref=roof)
    if shape.h_p:
        text = Text("Length that scales the zones of the walls", "Długość wyznaczająca wymiary pól ścian")
        e_w = s.let("e_w", minimum(b, 2 * shape.h_wall), text=text, ref=walls)
    side_wall = _strips(quiet.citing(walls), d, ("A", e_w / 5), ("B", e_w), ("C", d))
    strips, edge = _roof(quiet.citing(roof), shape, theta, b, d, e)
    sizes = list(dict.fromkeys(strip.size for strip in (*side_wall, *strips, *edge)))
    s.table(
        [Column(size.symbol, "m") for size in sizes],
        [[Working(size, symbolic=True) for size in sizes], sizes],
        en="Zones for {theta}: lengths {l} along the wind, widths {b} across it",
        pl="Pola przy {theta}: długości {l} wzdłuż kierunku wiatru, szerokości {b} w poprzek",
        parts={"theta": direction(theta), "l": Symbol("l"), "b": Symbol("b")},
        ref=EN.at(figure=f"7.5, {roof.figure}"),
    )
    return Layout(shape, theta, b, d, e, side_wall, strips, edge)


def _roof(s: Sheet, shape: Shape, theta: int, b: Expr, d: Expr, e: Step) -> tuple[list[Strip], list[Strip]]:
    if shape.margin:
        b, d = b - 2 * shape.margin, d - 2 * shape.margin
    if shape.roof == "flat" or theta == 90:
        strips = _strips(s, d, ("FG", e / 10), ("H", e / 2), ("I", d))
    elif shape.roof == "monopitch":
        strips = _strips(s, d, ("FG", e / 10), ("H", d))
    else:
        strips = _strips(s, d / 2, ("FG", e / 10), ("H", d / 2)) + _strips(s, d / 2, ("J", e / 10), ("I", d / 2))
    corner = s.let("b_F", e / 4, text=_SIZE.fill(zone="F"))
    middle = s.let("b_G", b - e / 2, text=_SIZE.fill(zone="G"))
    first, last = ("F_low", "F_up") if shape.roof == "monopitch" and theta == 90 else ("F", "F")
    return strips, [Strip((first,), corner), Strip(("G",), middle), Strip((last,), corner)]


def _strips(s: Sheet, depth: Expr, *ends: tuple[str, Expr]) -> list[Strip]:
    """Each strip runs to its end, from the windward edge. Those beyond `depth` do not exist."""
    strips: list[Strip] = []
    start: Expr | None = None
    for letters, end in ends:
        is_last = compare(evaluate(end), ">=", evaluate(depth))
        end = depth if is_last else end
        name, text = f"l_{'_'.join(letters)}", _SIZE.fill(zone=", ".join(letters))
        strips.append(Strip(tuple(letters), s.let(name, end if start is None else end - start, text=text)))
        if is_last:
            break
        start = end
    return strips


def roof_overlaps(layouts: Sequence[Layout]) -> dict[str, set[tuple[str, int]]]:
    """For each zone of the roof, the zones and directions that act on the places named after it.

    A zone that names no place, as I on a pitched roof, takes the mildest places that it lies on.
    """
    patches = [
        (theta, p) for layout in layouts for theta in (layout.theta, layout.theta + 180) for p in layout.patches(theta)
    ]
    places = [
        {(p.zone, theta) for theta, p in patches if p.x[0] < x < p.x[1] and p.y[0] < y < p.y[1]}
        for x, y in product(_middles([p.x for _, p in patches]), _middles([p.y for _, p in patches]))
    ]
    ranked = [(min(ROOF_ZONES.index(zone) for zone, _ in place), place) for place in places]
    overlaps = {}
    for zone in ROOF_ZONES:
        if own := {(zone, theta) for theta, p in patches if p.zone == zone}:
            mildest = max(rank for rank, place in ranked if place & own)
            overlaps[zone] = own.union(*(place for rank, place in ranked if place & own and rank == mildest))
    return overlaps


def _middles(ranges: Sequence[tuple[float, float]]) -> list[float]:
    cuts = sorted({end for ends in ranges for end in ends})
    return [(low + high) / 2 for low, high in pairwise(cuts) if high - low > 1e-11]


def wall_overlaps(layouts: Sequence[Layout]) -> dict[str, set[tuple[str, int]]]:
    """Every wall is windward and leeward in turn, and D and E are whole walls, with their side zones."""
    every = {(zone, layout.theta) for layout in layouts for zone in layout.wall_zones}
    return {
        zone: {(other, theta) for other, theta in every if zone in "DE" or other in (zone, "D", "E")}
        for zone in WALL_ZONES
        if any(zone == other for other, _ in every)
    }
