"""6.1.4 and 5.4: the bending resistance of an effective section, and the curling of its flanges."""

from calcs.record import Expr, Sheet, Step, Text, sqrt
from calcs.record.branching import decides
from calcs.standards.documents import EN_1993_1_3 as EN
from calcs.standards.en1993_1_3.effective import Bending, Effective


def moment_resistance(s: Sheet, bending: Bending, section: Effective, gamma_M0: Step) -> Expr:
    """Elastic, with no use of the tension zone's plastic reserve."""
    W_eff = s.let(
        "W_eff",
        2 * section.I / (bending.profile.size.p * bending.farther_flange(section)),
        "cm3/m",
        en="Effective section modulus",
        pl="Efektywny wskaźnik wytrzymałości",
        ref=EN.at("6.1.4.1"),
    )
    k_u = _curling(s, bending, section, gamma_M0)
    return (k_u * W_eff if k_u else W_eff) * bending.steel.f_yb / gamma_M0


def _curling(s: Sheet, bending: Bending, section: Effective, gamma_M0: Step) -> Step | None:
    """Curling under 5% of the depth may be ignored. It grows with the square of the stress, so beyond that the moment
    is held to the one at which it reaches 5%."""
    s, h, t, E = s.citing(EN.at("5.4", eq="5.3a")), bending.h, bending.t, bending.steel.E
    compressed, e_c = bending.compressed, section.e_c
    in_tension: Expr = bending.steel.f_yb / gamma_M0
    if decides(s, e_c > h / 2):
        in_tension = bending.steel.f_yb * (h - e_c) / (gamma_M0 * e_c)
    flanges = [("t", bending.tension, h - e_c, in_tension)]
    if compressed.spans_the_webs:
        sigma, A_f = section.stress.sigma_com, section.A_f
        flanges.insert(
            0, ("c", compressed.flange, e_c, 2 * sigma * A_f / (t * compressed.flange.b_d) if A_f else sigma)
        )
    curls = []
    for index, flange, z, stress in flanges:
        text = Text("Mean stress, {flange}", "Średnie naprężenie, {flange}", {"flange": flange.name})
        sigma_a = s.unlisted().let(f"sigma_a_{index}", stress, "MPa", text=text)
        text = Text("Curling, {flange}", "Wygięcie poprzeczne, {flange}", {"flange": flange.name})
        formula = 2 * sigma_a**2 * (0.5 * flange.b) ** 4 / (E**2 * t**2 * z)
        curls.append((sigma_a, s.unlisted().let(f"u_{index}", formula, "mm", text=text)))
    sigma_a, u = curls[-1 if decides(s, curls[-1][1] > curls[0][1]) else 0]
    s.show(sigma_a, u)
    if s.holds(
        u <= 0.05 * h,
        en="The greater curling against 5% of the depth",
        pl="Porównanie większego z wygięć pasów z 5% wysokości profilu",
        ref=EN.at("5.4"),
    ):
        return None
    return s.let(
        "k_u",
        sqrt(0.05 * h / u),
        en="Share of the moment at which curling may still be ignored",
        pl="Część momentu, przy której wygięcie pasa można jeszcze pominąć",
        ref=EN.at("5.4"),
    )
