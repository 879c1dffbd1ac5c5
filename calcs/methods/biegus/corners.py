"""2.8.7: the strength that cold forming adds to the corners."""

from calcs.methods.biegus.section import Rib
from calcs.methods.biegus.sources import BIEGUS
from calcs.record import Q, Sheet, Step, Text, pi
from calcs.record.expression import Condition


def corner_strength(s: Sheet, rib: Rib, f_u: Step) -> None:
    """The third condition, a bend of at most 120°, holds for every profile that EN 1993-1-3 admits."""
    s, size, f_yb = s.citing(BIEGUS.at("2.8.7")), rib.profile.size, rib.steel.f_yb
    ratio, bend = f_u / f_yb, Condition((Q(0), size.r / size.t, Q(7)), ("<", "<"))
    if not (
        s.holds(ratio > 1.2, en="Hardening of the steel", pl="Zdolność stali do wzmocnienia")
        and s.holds(bend, en="Radius of the bends", pl="Promień gięcia")
    ):
        s.say(en="The formula for the corners does not apply.", pl="Wzór na wzmocnienie naroży nie ma zastosowania.")
        return
    formula = 3.69 * ratio - 0.819 * ratio**2 - 1.79
    B_c = s.let("B_c", formula, en="Factor of hardening", pl="Współczynnik wzmocnienia", ref=BIEGUS.at(eq="2.48"))
    k = s.let("k", 0.192 * ratio - 0.068, en="Exponent", pl="Wykładnik", ref=BIEGUS.at(eq="2.49"))
    text = Text("Yield strength of the corners", "Granica plastyczności naroży")
    R_en = s.let("R_en", B_c * f_yb / (size.r / size.t) ** k, "MPa", text=text, ref=BIEGUS.at(eq="2.47"))
    arcs = 4 * rib.profile.r_m * (rib.profile.phi * pi / Q(180, "deg")) * size.t / size.p  # φ prints in degrees
    F_n = s.let("F_n", arcs, "mm2/m", en="Area of the corners", pl="Pole naroży", ref=None)
    share = F_n / rib.gross.A_g
    text = Text("Mean yield strength of the profile", "Średnia granica plastyczności profilu")
    s.let("R_prof", R_en * share + (1 - share) * f_yb, "MPa", text=text, ref=BIEGUS.at(eq="2.50"))
    s.say(
        en="The gain holds in tension, and not where flats buckle. No resistance in this note includes it.",
        pl="Wzmocnienie dotyczy rozciągania, a nie ścianek ulegających wyboczeniu. Nie uwzględniono go w nośnościach.",
    )
