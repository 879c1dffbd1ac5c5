"""4.5: the initial bow."""

from calcs.methods.biegus.section import Rib
from calcs.methods.biegus.sources import BIEGUS
from calcs.record import Given, Sheet, Step, Text, maximum, sqrt
from calcs.standards.en1991_1_1 import steel_weight


def radius_of_gyration(s: Sheet, rib: Rib) -> Step:
    return s.let("i", sqrt(rib.gross.I_g / rib.gross.A_g), "mm", en="Radius of gyration", pl="Promień bezwładności")


def initial_bow(s: Sheet, rib: Rib, l: Step, i: Step, rolling_radius: Given | None, given: Given | None) -> Step:
    """As given, or else the greater of the codes' eccentricity and the sheet's own crookedness."""
    e_1 = None
    if rolling_radius:
        r = s.given(
            "r_2", rolling_radius, en="Radius of curvature after rolling", pl="Promień krzywizny po profilowaniu"
        )
        s.require(r >= l, en="A shallow arc", pl="Łuk o małej wyniosłości")
        text = Text("Bow from rolling", "Wygięcie technologiczne")
        e_1 = s.let("e_1", r - sqrt(r**2 - 0.25 * l**2), "mm", text=text, ref=BIEGUS.at(eq="4.14"))
    e_2 = s.let(
        "e_2",
        5 * steel_weight(s, "g_0", rib.gross.A_g) * l**4 / (384 * rib.steel.E * rib.gross.I_g),
        "mm",
        en="Sag of a level sheet under its own weight",
        pl="Ugięcie poziomej blachy od ciężaru własnego",
        ref=BIEGUS.at("4.5.4"),
    )
    text = Text("Eccentricity by Stüssi, for comparison", "Mimośród według Stüssiego, dla porównania")
    s.let("e_m1", l / 500, "mm", text=text, ref=BIEGUS.at(eq="4.15"))
    text = Text("Eccentricity by DIN 4114", "Mimośród według DIN 4114")
    e_m2 = s.let("e_m2", i / 20 + l / 500, "mm", text=text, ref=BIEGUS.at(eq="4.16"))
    if given:
        s.assume(
            en="The designer has set the initial bow of the compressed sheet, in place of the values of the codes",
            pl="Wygięcie wstępne blachy ściskanej podał projektant, w miejsce wartości normowych",
        )
        return s.given("bow", given, en="Initial bow, as given", pl="Zadane wygięcie wstępne", symbol="e_0")
    s.assume(
        en="The compressed sheet has a half-sine bow in the worse direction: the eccentricity of DIN 4114, "
        "or its own crookedness where that is greater",
        pl="Blacha ściskana ma sinusoidalne wygięcie wstępne o niekorzystnym zwrocie, równe mimośrodowi według "
        "DIN 4114 albo jej własnemu wygięciu, jeśli jest ono większe",
        ref=BIEGUS.at("4.5.5"),
    )
    bow = maximum(e_m2, e_1 + e_2 if e_1 else e_2)
    return s.let("bow", bow, "mm", en="Initial bow", pl="Wygięcie wstępne", symbol="e_0")
