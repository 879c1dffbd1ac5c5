"""4.4 and 4.5: the effective section of a plain rib at given stresses in its flanges. Compression is positive."""

from dataclasses import dataclass

from calcs.methods.biegus.sources import BIEGUS
from calcs.methods.biegus.widths import Rule, WebRule
from calcs.record import Column, Expr, Q, Sheet, Step, Text, cases, evaluate, maximum, minimum, sin, sqrt, tan, total
from calcs.standards.en1993_1_3 import plates
from calcs.standards.en1993_1_3.gross import Gross
from calcs.standards.en1993_1_3.material import Steel
from calcs.standards.en1993_1_3.profile import BOTTOM, TOP, Profile

SIDES = (("sup", TOP), ("inf", BOTTOM))


@dataclass(frozen=True)
class Rib:
    profile: Profile
    gross: Gross
    steel: Steel
    flats: tuple[Step, Step, Step]  # of the top flange, the bottom flange and a web, between tangent points

    def widths(self, rule: Rule) -> tuple[Step, Step, Step]:
        return self.flats if rule.web else (self.profile.top.b_p, self.profile.bottom.b_p, self.profile.s_w)


@dataclass(frozen=True)
class Section:
    """Per unit width."""

    b_w: tuple[Step, Step]
    web: tuple[Step, Step] | None  # the length that a web loses, and the height of its middle
    F: Step
    y_0: Step
    J: Step
    h_g: Step  # from the neutral axis to the top flange
    h_d: Step

    def stresses(self, S: Expr, M: Expr) -> tuple[Expr, Expr]:
        """In the top and the bottom flange. A positive moment compresses the top."""
        return S / self.F + M * self.h_g / self.J, S / self.F - M * self.h_d / self.J


def plain_rib(s: Sheet, profile: Profile, gross: Gross, steel: Steel) -> Rib:
    size, rounding = profile.size, 2 * profile.r_m * tan(profile.phi / 2)
    parts = (
        ("b_0_sup", size.b_top, TOP),
        ("b_0_inf", size.b_bottom, BOTTOM),
        ("s_0", size.h / sin(profile.phi), Text("web", "środnik")),
    )
    text = Text("Flat between the arcs, {part}", "Ścianka między łukami, {part}")
    top, bottom, web = (s.let(name, b - rounding, "mm", text=text.fill(part=part)) for name, b, part in parts)
    return Rib(profile, gross, steel, (top, bottom, web))


def effective_section(s: Sheet, rib: Rib, rule: Rule, sigma: tuple[Step, Step], general: bool = False) -> Section:
    """Parts that lose nothing are left out of the sums, unless the formulas are to be `general`, for any stresses."""
    size, z_G, (*flats, _) = rib.profile.size, rib.gross.half.z_G, rib.widths(rule)
    h, t, text = size.h, size.t, Text("Effective width, {flange}", "Szerokość współpracująca, {flange}")
    top, bottom = (
        s.let(f"b_w_{side}", rule.width(b, t, rib.steel.E, stress), "mm", text=text.fill(flange=name), ref=rule.ref)
        for (side, name), b, stress in zip(SIDES, flats, sigma, strict=True)
    )
    web = _web(s, rib, rule, sigma, general)

    # Each loss has a length, a height above the gross centroid, and a second moment about it per unit length.
    losses = [(flats[0] - top, h - z_G, (h - z_G) ** 2), (flats[1] - bottom, -z_G, z_G**2)]
    if web:
        lost, z = web
        losses.append((2 * lost, z - z_G, (z - z_G) ** 2 + (lost * sin(rib.profile.phi)) ** 2 / 12))
    losses = [loss for loss in losses if general or evaluate(loss[0]) > 0]
    s, A, I, share = s.citing(BIEGUS.at("4.4.1")), rib.gross.A_g, rib.gross.I_g, t / size.p
    area = A - share * total(b for b, _, _ in losses) if losses else A
    F = s.let("F_w", area, "mm2/m", en="Effective area", pl="Pole przekroju współpracującego")
    y_0 = s.let(
        "y_0",
        t * total(b * z for b, z, _ in losses) / (size.p * F) if losses else Q(0, "mm"),
        "mm",
        en="Shift of the neutral axis toward the bottom flange",
        pl="Przesunięcie osi obojętnej ku pasowi dolnemu",
        ref=BIEGUS.at("4.5.1"),
    )
    J = s.let(
        "J_w",
        I - share * total(b * square for b, _, square in losses) - F * y_0**2 if losses else I,
        "cm4/m",
        en="Effective second moment of area",
        pl="Moment bezwładności przekroju współpracującego",
    )
    text = Text("From the neutral axis to the {flange}", "Odległość od osi obojętnej, {flange}")
    h_d = s.let("h_inf", z_G - y_0, "mm", text=text.fill(flange=BOTTOM), ref=None)
    h_g = s.let("h_sup", h - h_d, "mm", text=text.fill(flange=TOP), ref=None)
    return Section((top, bottom), web, F, y_0, J, h_g, h_d)


def section_in_brief(s: Sheet, rib: Rib, rule: Rule, sigma: tuple[Step, Step], caption: Text) -> Section:
    """As one row of a table, where the note has already shown the formulas."""
    section = effective_section(s.aside(), rib, rule, sigma)
    stresses = () if sigma[0] is sigma[1] else sigma
    steps = [*stresses, *section.b_w, *(section.web or ())[:1], section.F, section.y_0, section.J]
    steps += [section.h_g, section.h_d]
    text = Text("{what}; formulas as for the limit load", "{what}; wzory jak dla nośności granicznej")
    s.table([Column(step.symbol, str(step.unit)) for step in steps], [steps], text=text.fill(what=caption))
    return section


def _web(s: Sheet, rib: Rib, rule: Rule, sigma: tuple[Step, Step], general: bool) -> tuple[Step, Step] | None:
    size, b, sine = rib.profile.size, rib.widths(rule)[2], sin(rib.profile.phi)
    high, low = (maximum(*sigma), minimum(*sigma)) if general else sorted(sigma, key=lambda one: -one.si)
    if rule.web:
        reach = b / 2 + size.h * (high + low) / (2 * (high - low) * sine)
        compressed = cases((low >= 0, b), otherwise=maximum(minimum(reach, b), 0))
        s_c = s.let("s_c", compressed, "mm", en="Compressed part of the web’s flat", pl="Ściskana część środnika")
        strips = _web_strips(s, rule.web, s_c, size.t, high, general)
    else:
        strips = plates.web_strips(s, b, size.t, rib.steel.E, high, low)
    if strips is None or not (general or strips[1].si):
        return None
    strip, lost = strips
    offset = (b / 2 - strip - lost / 2) * sine
    height = cases((sigma[0] >= sigma[1], size.h / 2 + offset), otherwise=size.h / 2 - offset)
    return lost, s.let("z_s", height, "mm", en="Height of the lost part", pl="Rzędna części wyłączonej")


def _web_strips(s: Sheet, rule: WebRule, s_c: Step, t: Step, sigma: Expr, general: bool) -> tuple[Step, Step] | None:
    def strip(index: int, name: str, en: str, pl: str) -> Step:
        formula = rule.factors[index] * t * sqrt(rule.sigma_0 / sigma)
        return s.let(name, formula, "mm", en=en, pl=pl, ref=BIEGUS.at(eq=rule.equations[index]))

    h_0 = strip(0, "h_0", "Limit of a fully effective part", "Graniczna długość części ściskanej")
    text = Text("Condition for a fully effective web", "Warunek pełnej współpracy środnika")
    if not general and s.holds(s_c <= h_0, text=text):
        return None
    near = strip(1, "h_w1", "Strip at the more compressed edge", "Pasmo przy krawędzi bardziej ściskanej")
    far = strip(2, "h_w2", "Strip at the other end of the compressed part", "Pasmo na drugim końcu części ściskanej")
    lost = cases((s_c <= h_0, 0), otherwise=s_c - near - far) if general else s_c - near - far
    return near, s.let("lost", lost, "mm", en="Lost part of a web", pl="Wyłączona część środnika", symbol="Δs")
