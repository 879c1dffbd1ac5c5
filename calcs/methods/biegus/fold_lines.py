"""7.4.2: the work that a plastic fold of known shape absorbs, and the loads that would do that work."""

from calcs.methods.biegus.section import Rib
from calcs.methods.biegus.sources import BIEGUS
from calcs.record import Sheet, Step, Text, pi, sqrt


def fold_line_estimate(s: Sheet, rib: Rib, e: Step, e_w: Step, e_m: Step, f: Step) -> None:
    """The fold forms in the wider flange, and turns about the narrower one."""
    size, z_G = rib.profile.size, rib.gross.half.z_G
    h, in_top = size.h, size.b_top.si >= size.b_bottom.si
    s.say(
        en="The fold lies in the wider flange. This kinematic estimate ignores the slenderness of the sheet, "
        "so it can exceed the limit load. It is for information only.",
        pl="Załom leży w szerszym pasie. Oszacowanie kinematyczne pomija smukłość blachy, może więc przekraczać "
        "nośność graniczną. Ma ono charakter informacyjny.",
    )
    s.require(
        2 * f < e_m,
        en="Depth of the fold against its length",
        pl="Ograniczenie głębokości załomu",
        ref=BIEGUS.at(eq="7.6"),
    )
    curves = 0.5 * pi * (1.5 * e_w + 3 * e_m + 3 * h - sqrt(e_m * e_w) - sqrt(2 * h * e_m))
    s = s.citing(BIEGUS.at(eq="7.5"))
    lines = curves + (size.b_bottom if in_top else size.b_top) + e_w + 2 * h
    length = s.let("l_z", lines, "mm", en="Length of the fold lines", pl="Długość linii załomu")
    text = Text("Energy that the folds absorb", "Energia rozpraszana w załomach")
    energy = s.let("E_z", 0.25 * rib.steel.f_yb * size.t**2 * length / size.p, "Nm/m", text=text)
    s = s.citing(BIEGUS.at(eq="7.6"))
    u = s.let("u", e_m - sqrt(e_m**2 - 4 * f**2), "mm", en="Shortening of the flange", pl="Skrócenie pasa")
    M = s.let("M_z", energy * h / u, "kNm/m", en="Moment that forms the fold", pl="Moment wywołujący załom")
    s, text = s.citing(BIEGUS.at(eq="7.7")), Text("The force lies on the side of the fold", "Siła po stronie załomu")
    if s.holds(e >= 0 if in_top else e <= 0, text=text):
        arm = z_G + e if in_top else h - z_G - e
        s.let("S_z", M / arm, "kN/m", en="Force that forms the fold", pl="Siła wywołująca załom")
    else:
        s.say(en="So the force is not estimated.", pl="Siły wywołującej załom nie oszacowano.")
