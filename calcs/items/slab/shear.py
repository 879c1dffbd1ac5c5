"""Vertical shear, punching, and the transverse steel under concentrated loads."""

import numpy as np

from calcs.items.member.continuous import Continuous
from calcs.items.member.effects import Effects
from calcs.items.member.loading import LimitState, Loading
from calcs.items.member.simple_span import SimpleSpan
from calcs.items.slab.data import Slab
from calcs.items.slab.loads import Concentrated, SlabLoads
from calcs.mechanics.envelope import Sign, at
from calcs.mechanics.piecewise import Side
from calcs.record import Expr, Q, Sheet, Step, Text, evaluate, maximum, minimum, total
from calcs.standards.documents import EN_1994_1_1 as EN
from calcs.standards.en1990 import LoadCase
from calcs.standards.en1992_1_1.shear import shear_strength
from calcs.standards.en1994_1_1.concentrated import punching_perimeter

_SECTIONS = 200  # in each field
_SIGNS: tuple[Sign, ...] = (1, -1)
_SIDES: tuple[Side, ...] = ("right", "left")
_ZONES = {
    1: Text("where the slab sags", "w strefie momentów dodatnich"),
    -1: Text("where it hogs", "w strefie momentów ujemnych"),
}


def shear_resistance(slab: Slab, sign: Sign) -> Step:
    """Below, the sheet counts as tension steel only as far as studs anchor it."""
    s, section, area = slab.s.scope("shear_sag" if sign > 0 else "shear_hog"), slab.section, list[Expr]()
    if sign < 0:
        d, area = slab.d_top, [slab.top.A]
    else:
        d, bars, N_a = section.d_p, slab.rib_bars, slab.anchorage
        if bars:
            d = s.let("d", minimum(d, section.h - bars.a), en="Effective depth", pl="Wysokość użyteczna", symbol="d_v")
        area = [*([bars.A] if bars else []), *([minimum(N_a / section.f_yp_d, section.A_pe)] if N_a else [])]
        if N_a is None:
            s.say(
                en="The sheet is not anchored, so it does not count as tension steel.",
                pl="Blacha nie jest zakotwiona, więc nie wliczono jej do zbrojenia rozciąganego.",
            )
    v = shear_strength(s, slab.concrete, slab.gamma_C, d, total(area) * section.p / (section.b_0 * d) if area else None)
    text = Text("Shear resistance {zone}", "Nośność na ścinanie {zone}", {"zone": _ZONES[sign]})
    name = "V_v_Rd" if sign > 0 else "V_v_Rd_hog"
    return slab.s.let(name, v * section.b_0 * d / section.p, "kN/m", text=text, ref=EN.at("9.7.5"))


def check_vertical_shear(slab: Slab, loads: SlabLoads, ultimate: LimitState, effects: Effects) -> None:
    s = slab.s
    if loads.concentrated:
        s.say(
            en="Concentrated loads have another effective width in shear than in bending, so the shear is found anew.",
            pl="Szerokość efektywna obciążeń skupionych jest przy ścinaniu inna niż przy zginaniu, więc siłę "
            "poprzeczną wyznaczono ponownie.",
        )
    loading = loads.for_shear(s.scope("shear"))
    state = loading.ultimate() if loads.concentrated else ultimate
    hogs = Continuous(loading).magnitude(state, "M", -1) > 0
    for sign in _SIGNS if hogs else _SIGNS[:1]:
        V_Ed = effects.V if not (hogs or loads.concentrated) else _greatest_shear(s, loading, state, sign, hogs)
        text = Text("Vertical shear", "Ścinanie pionowe")
        s.check(
            "vertical_shear" if sign > 0 else "vertical_shear_hog",
            V_Ed / shear_resistance(slab, sign),
            text=Text.join(" ", [text, _ZONES[sign]]) if hogs else text,
            ref=EN.at("9.7.5"),
        )


def _greatest_shear(s: Sheet, loading: Loading, state: LimitState, sign: Sign, hogs: bool) -> Step:
    """Among the sections that can take a moment of this sign, and their neighbours."""
    s, envelope, beam = s.scope("shear_sag" if sign > 0 else "shear_hog"), state.envelope, loading.layout.beam
    text = Text("Greatest shear {zone}", "Największa siła poprzeczna {zone}", {"zone": _ZONES[sign]})
    if loading.is_simple and not hogs:
        q = SimpleSpan(loading).greatest_load(s, state, "q_Ed", Text("Design load", "Obciążenie obliczeniowe"))
        return s.let("V_Ed", q * loading.layout.fields[0].length / 2, "kN/m", text=text)
    x = np.unique(
        np.round([*envelope.corners, *np.linspace(beam.limits[:-1], beam.limits[1:], _SECTIONS + 1).ravel()], 12)
    )
    bends = sign * envelope.sampled("M", sign, x, "right") > 1e-6
    stretches = bends[:-1] | bends[1:] if bends.any() else np.ones(len(x) - 1, bool)
    found = []
    for side, places in zip(_SIDES, (x[:-1][stretches], x[1:][stretches]), strict=True):
        for direction in _SIGNS:
            values = direction * envelope.sampled("V", direction, places, side)
            found.append((round(float(values.max()), 6), float(places[values.round(6).argmax()]), side, direction))
    _, place, side, direction = max(found, key=lambda one: (one[0], -one[1]))
    analysis, probe = Continuous(loading), at("V", place, side)
    text = Text.join(": ", [text, analysis.place(s, state, place, side)])
    return analysis.combined(s, "V_Ed", text, state, envelope.worst(probe, direction), probe, "kN/m")


def check_punching(slab: Slab, loads: SlabLoads, ultimate: LimitState) -> None:
    """Loads at one place act together, on the least of their areas."""
    s, places = slab.s, dict[float, list[Concentrated]]()
    for load in loads.concentrated.values():
        if load.stated.at:
            places.setdefault(round(load.stated.at.si, 6), []).append(load)
    if places:
        s.assume(
            en="In punching, only the concrete above the ribs resists, with its least strength; loads at different "
            "places do not share a perimeter",
            pl="Przebiciu przeciwdziała tylko nadbeton, z najmniejszą wytrzymałością; obciążenia w różnych miejscach "
            "nie mają wspólnego obwodu kontrolnego",
            ref=EN.at("9.7.6"),
        )
        v, shares = shear_strength(s.scope("punch"), slab.concrete, slab.gamma_C, slab.section.h_c, None), []
        for n, group in enumerate(places.values(), 1):
            least = min(group, key=lambda load: load.b_p.si + (load.a_p or load.b_p).si)
            cells, suffix = s.scope(least.key), f"_{n}" * (len(places) > 1)
            text = Text("Design load at {x}", "Siła obliczeniowa w odległości {x}", {"x": least.stated.at or ""})
            F_Ed = cells.let(
                "F_Ed", _greatest(loads, ultimate, group, factored=True), "kN", text=text, symbol=f"F_Ed{suffix}"
            )
            c_p = punching_perimeter(cells, slab.section, least.b_p, least.a_p or least.b_p, slab.screed)
            text = Text("Punching resistance", "Nośność na przebicie")
            shares.append(
                F_Ed / cells.let("V_p_Rd", v * c_p * slab.section.h_c, "kN", text=text, symbol=f"V_p_Rd{suffix}")
            )
        s.check("punching", maximum(*shares), en="Punching", pl="Przebicie", ref=EN.at("9.7.6"))
    _check_transverse_steel(slab, loads, ultimate, list(places.values()))


def _greatest(loads: SlabLoads, ultimate: LimitState, group: list[Concentrated], factored: bool) -> Expr:
    values = [load.stated.value for load in group]
    return _greatest_sum(
        ultimate, {c: [x.value for x in xs if x.value in values] for c, xs in loads.stated.items()}, factored, "kN"
    )


def _greatest_sum(ultimate: LimitState, values: dict[LoadCase, list[Step]], factored: bool, unit: str) -> Expr:
    """Of the downward loads that any one combination holds."""
    sums: list[Expr] = [Q(0, unit)]
    for combination in ultimate.combinations:
        acting = [(term, value) for term in combination.terms for value in values.get(term.case, []) if value.si > 0]
        if acting:
            sums.append(total(term.times(value, True) if factored else value for term, value in acting))
    return max(sums, key=evaluate)


def _check_transverse_steel(
    slab: Slab, loads: SlabLoads, ultimate: LimitState, places: list[list[Concentrated]]
) -> None:
    s = slab.s.citing(EN.at("9.4.3(5)"))
    is_nominal = all(load.a_p for load in loads.concentrated.values())
    if is_nominal:
        force = max((_greatest(loads, ultimate, group, factored=False) for group in places), key=evaluate)
        imposed = {
            case: [max(filter(None, (x.value, x.value_end)), key=lambda q: q.si) for x in stated if not x.at]
            for case, stated in loads.stated.items()
            if case.action in ("imposed", "design")
        }
        spread = _greatest_sum(ultimate, imposed, False, "kN/m2")
        text = Text("Limit for nominal transverse steel", "Granica stosowania konstrukcyjnego zbrojenia poprzecznego")
        is_nominal = s.holds(force <= Q(7.5, "kN"), text=text) and (
            not evaluate(spread) or s.holds(spread <= Q(5, "kN/m2"), text=text)
        )
    if not is_nominal:
        s.not_checked(
            en="Transverse bending under the concentrated loads, for which nominal steel is not enough",
            pl="Zginanie poprzeczne od obciążeń skupionych, przy którym zbrojenie konstrukcyjne nie wystarcza",
        )
    elif slab.mesh is None:
        raise slab.item.refusal("mesh", "this key is missing, and a point load needs it (EN 1994-1-1, 9.4.3(5))")
    else:
        text = Text("Transverse steel under point loads", "Zbrojenie poprzeczne pod siłami skupionymi")
        s.check("transverse_steel", 0.002 * slab.section.h_c / slab.mesh.A, text=text)
