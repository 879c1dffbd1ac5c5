"""2.4, 2.6 and 2.7: a sheet as an orthotropic plate, pinned on four edges, that buckles as a whole."""

from dataclasses import dataclass

from calcs.methods.biegus.sources import BIEGUS
from calcs.record import Column, Expr, Given, Part, Sheet, Step, Symbol, Text, minimum, pi
from calcs.standards.en1993_1_3.gross import Gross
from calcs.standards.en1993_1_3.material import poisson_ratio
from calcs.standards.en1993_1_3.profile import Dimensions

METHODS = {"Easley": "Easley", "Bergmann-Reissner": "Bergmann–Reissner", "Hlavacek": "Hlaváček", "Dukarski": "Dukarski"}


@dataclass(frozen=True)
class Plate:
    a: Step  # across the ribs
    b: Step  # along them
    D_x: Step
    D_y: Step


def orthotropic_plate(s: Sheet, size: Dimensions, gross: Gross, E: Step, a: Step, b: Step) -> Plate:
    t, p, nu = size.t, size.p, poisson_ratio(s)
    text = Text("Enough ribs for a plate", "Liczba fałd wystarczająca dla modelu płyty")
    s.require(p <= 0.1 * minimum(a, b), text=text, ref=BIEGUS.at(eq="2.2"))
    c_0 = s.let("c_0", gross.A_g * p / t, "mm", en="Developed width of a rib", pl="Szerokość fałdy w rozwinięciu")

    def stiffness(name: str, formula: Expr, eq: str, en: str, pl: str) -> Step:
        return s.let(name, formula, "Nm", en=en, pl=pl, ref=BIEGUS.at(eq=eq))

    D_y = stiffness("D_y", E * gross.I_g, "2.3", "Bending stiffness along the ribs", "Sztywność zginania wzdłuż fałd")
    across = E * t**3 * p / (12 * (1 - nu**2) * c_0)
    D_x = stiffness("D_x", across, "2.4", "Bending stiffness across the ribs", "Sztywność zginania w poprzek fałd")
    D_xy = stiffness("D_xy", E * t**3 * c_0 / (24 * (1 + nu) * p), "2.7", "Torsional stiffness", "Sztywność skręcania")
    stiffness("H", 2 * D_xy, "2.6", "Effective torsional stiffness", "Zastępcza sztywność skręcania")
    s.say(
        en="The critical loads below do not depend on the torsional stiffness.",
        pl="Poniższe wzory na obciążenia krytyczne nie zależą od sztywności skręcania.",
    )
    return Plate(a, b, D_x, D_y)


def critical_shear(s: Sheet, plate: Plate, method: str, k_1: Given | None, for_design: bool) -> Step:
    """By each of the four authors, as a force per unit length. Returns that of `method`."""
    a, b, D_x, D_y = plate.a, plate.b, plate.D_x, plate.D_y
    text = Text("Auxiliary value", "Wielkość pomocnicza")
    basic = s.let("T_0", D_x ** (1 / 4) * D_y ** (3 / 4) / b**2, "kN/m", text=text)
    formulas = {"Easley": (36 * basic, "2.9")}
    if factor := _bergmann_factor(s, plate, k_1, is_needed=method == "Bergmann-Reissner"):
        formulas["Bergmann-Reissner"] = 4 * factor * basic, "2.12"
    formulas |= {"Hlavacek": (41 * basic, "2.17"), "Dukarski": (0.042 * pi**4 * D_y * a / b**3, "2.19")}
    found = {
        key: s.let(f"T_cr_{key[0]}", formula, "kN/m", text=_CRITICAL.fill(by=METHODS[key]), ref=BIEGUS.at(eq=eq))
        for key, (formula, eq) in formulas.items()
    }
    rows: list[list[Part]] = []
    for key, T in found.items():
        ratio = s.unlisted().let(f"ratio_{key[0]}", T / found[method], text=_RATIO)
        rows.append([METHODS[key], T, ratio])
    columns = [Column(Text("Author", "Autor")), Column(Text("Critical shear", "Obciążenie krytyczne"), "kN/m")]
    caption = Text("Critical shear flow by each method", "Krytyczne obciążenie ścinające według różnych metod")
    s.table([*columns, Column(_RATIO, "")], rows, [list(found).index(method)], text=caption)
    if found["Dukarski"].si > found["Hlavacek"].si:
        s.say(
            en="Dukarski’s value grows with the width without bound, which that of a real plate does not. "
            "For this panel it exceeds Hlaváček’s, and is not fit for design.",
            pl="Wartość według Dukarskiego rośnie nieograniczenie z szerokością, inaczej niż w rzeczywistej płycie. "
            "Dla tej przepony przekracza ona wartość według Hlaváčka i nie nadaje się do projektowania.",
        )
    if method == "Dukarski" and for_design:
        text = Text("Dukarski’s value is fit for design", "Przydatność wzoru Dukarskiego do projektowania")
        s.require(found["Dukarski"] <= found["Hlavacek"], text=text)
    return s.let("T_cr", found[method], "kN/m", en="Critical shear that is adopted", pl="Przyjęte obciążenie krytyczne")


def _bergmann_factor(s: Sheet, plate: Plate, given: Given | None, is_needed: bool) -> Step | None:
    text = Text("Reduced aspect ratio", "Sprowadzony stosunek boków")
    ratio = plate.b / plate.a * (plate.D_x / plate.D_y) ** (1 / 4)
    Phi = s.let("Phi", ratio, symbol="Phi_0", text=text, ref=BIEGUS.at(eq="2.14"))
    name = Text("Factor of Bergmann and Reissner", "Współczynnik Bergmanna i Reissnera")
    if given:
        return s.given("k_1", given, text=name)
    s = s.citing(BIEGUS.at("2.6"))
    text = Text("Range of the constant {k}", "Zakres stałej wartości {k}", {"k": Symbol("k_1")})
    if is_needed:
        s.require(Phi < 0.4, en="Range in which the factor need not be given", pl=text.pl, parts=text.parts)
    elif not s.holds(Phi < 0.4, text=text):
        s.say(
            en="The factor of Bergmann and Reissner is not given, so their value is left out.",
            pl="Nie podano współczynnika Bergmanna i Reissnera, więc ich wzór pominięto.",
        )
        return None
    return s.tabulated("k_1", 9, text=name)


def post_critical_resistance(s: Sheet, T_cr: Step, gamma_M1: Step) -> Step:
    s.assume(
        en="The design resistance of a panel to global buckling is the shear that it keeps after buckling, "
        "over {gamma}; the method has no allowance for imperfections",
        pl="Nośnością obliczeniową przepony z warunku stateczności ogólnej jest obciążenie przenoszone po wyboczeniu, "
        "podzielone przez {gamma}; metoda nie uwzględnia imperfekcji",
        parts={"gamma": gamma_M1.symbol},
        ref=BIEGUS.at(eq="2.10"),
    )
    text = Text("Resistance to global buckling", "Nośność z warunku stateczności ogólnej")
    return s.let("T_cr_Rd", 0.95 * T_cr / gamma_M1, "kN/m", text=text, ref=BIEGUS.at(eq="2.10"))


def critical_compression(s: Sheet, plate: Plate) -> Step:
    text = Text("Critical force along the ribs", "Krytyczna siła ściskająca wzdłuż fałd")
    return s.let("S_kr", pi**2 * plate.D_y / plate.b**2, "kN/m", text=text, ref=BIEGUS.at(eq="2.21"))


def check_compression_with_shear(s: Sheet, N: Step, S_kr: Step, T: Step, T_Rd: Step, gamma_M1: Step) -> None:
    text = Text("Global buckling in compression with shear", "Stateczność ogólna przy ściskaniu ze ścinaniem")
    s.check("compression_with_shear", gamma_M1 * N / S_kr + (T / T_Rd) ** 2, text=text, ref=BIEGUS.at(eq="2.22"))


_CRITICAL = Text("Critical shear, {by}", "Obciążenie krytyczne, {by}")
_RATIO = Text("Ratio to the adopted value", "Stosunek do wartości przyjętej")
