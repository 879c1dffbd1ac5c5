"""The slab's section with its bars, and the plastic stress blocks, to scale."""

import math

from calcs.items.slab.data import Slab
from calcs.record import Drawing, Part, Q, Sheet, Step, Symbol, Text
from calcs.record.drawing import Point, fitting_scale
from calcs.standards.en1994_1_1.bending import Hogging, Sagging
from calcs.standards.en1994_1_1.section import Section

_RIBS = 2
_STRESS = Text.join(" ", [Q(0.85), Symbol("f_cd")])
_AXIS, _BLOCK, _ARROW = 26.0, 14.0, 14.0  # mm on paper: from the section to the diagram, and the widths in it


def _outline(section: Section, ribs: int, scale: float) -> list[Point]:
    """The soffit, from the middle of one top flange to that of another."""
    p, top, bottom, h_p = (x.si * scale for x in (section.p, section.b_top, section.b_bottom, section.h_p))
    rib = [(top / 2, h_p), ((p - bottom) / 2, 0.0), ((p + bottom) / 2, 0.0), (p - top / 2, h_p)]
    return [(0.0, h_p), *((x + n * p, y) for n in range(ribs) for x, y in rib), (ribs * p, h_p)]


def _bar(d: Drawing, x: float, y: float, diameter: float) -> None:
    radius, angles = max(diameter / 2, 0.5), [math.pi * i / 8 for i in range(16)]
    d.shape(*((x + radius * math.cos(a), y + radius * math.sin(a)) for a in angles), fill="ink")


def draw_section(slab: Slab) -> None:
    section, item, d = slab.section, slab.item, Drawing()
    scale, ratio = fitting_scale(1.15 * _RIBS * section.p.si, section.h.si)
    h, h_p, p, top, bottom = (
        x.si * scale for x in (section.h, section.h_p, section.p, section.b_top, section.b_bottom)
    )
    width, soffit = _RIBS * p, _outline(section, _RIBS, scale)
    d.shape(*soffit, (width, h), (0, h), fill="light")
    half = [(x * scale, z * scale) for x, z, _ in slab.gross.line.points(1.0)]
    rib = [*((p / 2 - x, z) for x, z in reversed(half)), *((p / 2 + x, z) for x, z in half)]
    d.line(*((x + n * p, z) for n in range(_RIBS) for x, z in rib), pen="heavy")
    for bars, shift in ((slab.mesh, 0.25), (slab.top_bars, 0.6)):
        if bars and isinstance(bars.spacing, Step):
            y, step, size = h - bars.a.si * scale, bars.spacing.si * scale, bars.phi.si * scale
            for n in range(math.ceil(width / step - shift)):
                _bar(d, (n + shift) * step, y, size)
            if bars is slab.mesh:
                d.line((1, y - size), (width - 1, y - size), pen="medium")
    if (bars := slab.rib_bars) and item.rib_bars:
        count, room = math.ceil(item.rib_bars.per_rib.si), min(bottom, section.b_1.si * scale)
        for n in range(_RIBS if item.rib_bars.per_rib.si >= 1 else 1):
            for i in range(count):
                _bar(d, (n + 0.5) * p + room * ((i + 0.5) / count - 0.5), bars.a.si * scale, bars.phi.si * scale)
    d.height((0, 0), (0, h), -4, section.h.stated)
    d.height((width, h_p), (width, h), width + 4, section.h_c.stated)
    d.height((width - (p - bottom) / 2, 0), (width, h_p), width + 4, section.h_p.stated)
    d.width((p / 2, h), (1.5 * p, h), h + 4, section.p.stated)
    for left, right, y, step_shown in (
        ((p - bottom) / 2, (p + bottom) / 2, 0.0, section.b_bottom),
        (p - top / 2, p + top / 2, h_p, section.b_top),
    ):
        level = -4 if y == 0 else -11
        d.width((left, y), (right, y), level, "")
        d.label(((left + right) / 2, level - 4), step_shown.stated)
    caption = Text("Section of the slab, scale {ratio}", "Przekrój płyty, skala {ratio}", {"ratio": ratio})
    slab.s.figure(d, text=Text.join("; ", [caption, *described_bars(slab)]))


def described_bars(slab: Slab) -> list[Text]:
    layers = ((slab.mesh, _MESH), (slab.top_bars, _TOP_BARS))
    found = [name.fill(phi=x.phi, s=x.spacing) for x, name in layers if x and isinstance(x.spacing, Step)]
    if slab.rib_bars and slab.item.rib_bars:
        found.append(_RIB_BARS.fill(phi=slab.rib_bars.phi, n=Q(slab.item.rib_bars.per_rib.si)))
    return found


def _beside_a_rib(section: Section) -> tuple[Drawing, float, float, str]:
    """One rib, and the base line of its stresses. Also where that line is, the scale and its name."""
    scale, ratio = fitting_scale(2.4 * section.p.si, 1.3 * section.h.si)
    d, h, p, soffit = Drawing(), section.h.si * scale, section.p.si * scale, _outline(section, 1, scale)
    d.shape(*soffit, (p, h), (0, h), fill="light")
    d.line((p + _AXIS, 0), (p + _AXIS, h), pen="medium")
    return d, p + _AXIS, scale, ratio


def _block(d: Drawing, x: float, low: float, high: float, depth: Step) -> None:
    d.shape((x, low), (x + _BLOCK, low), (x + _BLOCK, high), (x, high), pen="medium", fill="light")
    d.height((x, low), (x, high), x - 2.5, "")
    d.label((x - 4, (low + high) / 2 - 1), depth.symbol, "end")


def _forces(d: Drawing, x: float, forces: list[tuple[float, bool, Part]]) -> None:
    """Each with its level, whether it pulls, and its label. Labels give way to the one above."""
    level = math.inf
    for y, pulls, text in sorted(forces, key=lambda force: -force[0]):
        near, far = (x if pulls else x + _BLOCK, y), (x + _BLOCK + _ARROW, y)
        d.arrow(*((near, far) if pulls else (far, near)), pen="medium")
        level = min(y - 1, level - 4)
        d.label((far[0] + 2, level), text, "start")


def draw_sagging(s: Sheet, slab: Slab, full: Sagging) -> None:
    section, tie = slab.section, full.plastic.bars
    d, x, scale, ratio = _beside_a_rib(section)
    h, depth = section.h.si * scale, full.x_pl.si * scale
    d.line(*_outline(section, 1, scale), pen="heavy")
    d.line((-2, h - depth), (x - 10, h - depth), pen="axis")
    _block(d, x, h - depth, h, full.x_pl)
    d.label((x + _BLOCK / 2, h + 1.5), _STRESS)
    push: Part = Text.join(" + ", [full.N_cf.symbol, tie.N_s.symbol]) if tie else full.N_cf.symbol
    level, pull = section.e.si, full.N_cf.stated
    if full.M_pr:
        e_p = full.plastic.e_p.si
        level, pull = (
            e_p - (e_p - level) * full.N_cf.si / full.plastic.N_p.si,
            Text.join("; ", [pull, full.M_pr.stated]),
        )
    forces = [(h - depth / 2, False, push), (level * scale, True, pull)]
    if tie and slab.rib_bars:
        _bar(d, section.p.si * scale / 2, slab.rib_bars.a.si * scale, slab.rib_bars.phi.si * scale)
        forces.append((slab.rib_bars.a.si * scale, True, tie.N_s.stated))
    _forces(d, x, forces)
    s.figure(
        d,
        en=f"Plastic stresses in sagging, scale {ratio}",
        pl=f"Naprężenia plastyczne przy momencie dodatnim, skala {ratio}",
    )


def draw_hogging(s: Sheet, slab: Slab, hogging: Hogging) -> None:
    d, x, scale, ratio = _beside_a_rib(slab.section)
    depth, level = hogging.x_pl.si * scale, hogging.d.si * scale
    d.line((-2, depth), (x - 10, depth), pen="axis")
    _bar(d, slab.section.p.si * scale / 2, level, slab.top.phi.si * scale)
    _block(d, x, 0, depth, hogging.x_pl)
    d.label((x + _BLOCK / 2, -4), _STRESS)
    resultant = level - hogging.M_Rd.si / hogging.N.si * scale
    _forces(d, x, [(level, True, hogging.N.stated), (resultant, False, hogging.N.symbol)])
    s.figure(
        d,
        en=f"Plastic stresses in hogging, scale {ratio}",
        pl=f"Naprężenia plastyczne przy momencie ujemnym, skala {ratio}",
    )


_MESH = Text("mesh of {phi} bars at {s}", "siatka z prętów {phi} co {s}")
_TOP_BARS = Text("over the supports, {phi} bars at {s}", "nad podporami pręty {phi} co {s}")
_RIB_BARS = Text("in the ribs, {phi} bars, {n} to a rib", "w żebrach pręty {phi}, {n} na żebro")
