"""9.4.3 and 9.7.6: how a point load, or a line load along the span, spreads and punches."""

from calcs.record import Expr, Sheet, Step, Text, minimum, pi
from calcs.standards.documents import EN_1994_1_1 as EN
from calcs.standards.en1994_1_1.section import Section

_FOR_BENDING = Text(
    "Effective width for bending and longitudinal shear", "Szerokość efektywna przy zginaniu i ścinaniu podłużnym"
)
_FOR_SHEAR = Text("Effective width for vertical shear", "Szerokość efektywna przy ścinaniu pionowym")


def spread_width(s: Sheet, section: Section, b_p: Step, h_f: Step | None, suffix: str) -> Step:
    formula = b_p + 2 * (section.h_c + h_f if h_f else section.h_c)
    text = Text("Width at the top of the ribs", "Szerokość rozdziału na poziomie wierzchu fałd")
    return s.let("b_m", formula, "mm", text=text, ref=EN.at("9.4.3", eq="9.1"), symbol=f"b_m{suffix}")


def spreads_sideways(s: Sheet, section: Section) -> bool:
    return s.holds(
        section.h_p / section.h <= 0.6,
        en="Condition for spreading the loads over more ribs",
        pl="Warunek rozdziału obciążeń na sąsiednie żebra",
        ref=EN.at("9.4.3(4)"),
    )


def effective_widths(
    s: Sheet, b_m: Step, place: tuple[Step, Step] | None, inner: bool, width: Step | None, suffix: str
) -> tuple[Step, Step]:
    """b_em and b_ev. The `place` is L_p and L; without one, the load does not spread beyond b_m."""
    bending: Expr = b_m
    shear: Expr = b_m
    if place:
        L_p, L = place
        bending, shear = b_m + (1.33 if inner else 2) * L_p * (1 - L_p / L), b_m + L_p * (1 - L_p / L)
    if width:
        bending, shear = minimum(bending, width), minimum(shear, width)
    ref = EN.at("9.4.3", eq="9.3" if inner else "9.2")
    b_em = s.let("b_em", bending, "m", text=_FOR_BENDING, ref=ref, symbol=f"b_em{suffix}")
    return b_em, s.let("b_ev", shear, "m", text=_FOR_SHEAR, ref=EN.at("9.4.3", eq="9.4"), symbol=f"b_ev{suffix}")


def punching_perimeter(s: Sheet, section: Section, b_p: Step, a_p: Step, h_f: Step | None) -> Step:
    across, along = (side + 2 * h_f if h_f else side for side in (b_p, a_p))
    formula = 2 * pi * section.h_c + 2 * across + 2 * (along + 2 * section.d_p - 2 * section.h_c)
    return s.let("c_p", formula, "mm", en="Control perimeter", pl="Obwód kontrolny", ref=EN.at("9.7.6", figure="9.8"))
