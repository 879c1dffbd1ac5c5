"""From a profile's keys to its recorded dimensions and gross section."""

from calcs.items.profiles import FlangeStiffener, TrapezoidalProfile, WebStiffener
from calcs.record import Given, Sheet, Step, Text
from calcs.standards.en1993_1_3.profile import BOTTOM, TOP, Dimensions, Fold, Stiffener


def record_dimensions(
    s: Sheet, profile: TrapezoidalProfile, t: Step, turned_over: bool = False, height_symbol: str = "h"
) -> Dimensions:
    """As the sheet is laid."""
    sides = [(profile.top_flange, profile.top_stiffeners), (profile.bottom_flange, profile.bottom_stiffeners)]
    (upper, upper_grooves), (lower, lower_grooves) = sides[::-1] if turned_over else sides
    h = s.given("h", profile.height, en="Height of the profile", pl="Wysokość profilu", symbol=height_symbol)
    p = s.given("p", profile.pitch, en="Pitch", pl="Rozstaw fałd")
    b_top = s.given("b_top", upper, en="Width of the top flange", pl="Szerokość pasa górnego", symbol="b_sup")
    b_bottom = s.given("b_bottom", lower, en="Width of the bottom flange", pl="Szerokość pasa dolnego", symbol="b_inf")
    r = s.given("r", profile.radius, en="Inner radius", pl="Promień wewnętrzny")
    top = _stiffener(s.scope("top"), upper_grooves or [], b_top, TOP, "sup")
    bottom = _stiffener(s.scope("bottom"), lower_grooves or [], b_bottom, BOTTOM, "inf")
    folds = profile.folds[::-1] if turned_over else profile.folds
    recorded = tuple(_fold(s, n, fold, h if turned_over else None) for n, fold in enumerate(folds, 1))
    return Dimensions(h, p, b_top, b_bottom, r, t, top, bottom, recorded)


def _stiffener(s: Sheet, grooves: list[FlangeStiffener], b: Step, flange: Text, side: str) -> Stiffener | None:
    if not grooves:
        return None

    def said(en: str, pl: str) -> Text:
        return Text.join(", ", [Text(en, pl), flange])

    def given(name: str, value: Given, en: str, pl: str) -> Step:
        return s.given(name, value, text=said(en, pl), symbol=f"{name}_{side}")

    groove = grooves[0]
    b_r = given("b_r", groove.width, "Width of a stiffener", "Szerokość usztywnienia")
    d_s = given("d_s", groove.depth, "Depth of a stiffener", "Głębokość usztywnienia")
    base = (
        given("b_b", groove.base, "Base of a stiffener", "Dno usztywnienia") if groove.base and groove.base.si else None
    )
    r = given("r_s", groove.radius, "Radius of a stiffener", "Promień usztywnienia") if groove.radius else None
    offset, words = None, ("From the middle to each of two stiffeners", "Odległość dwóch usztywnień od środka")
    if len(grooves) == 2 and groove.offset:
        offset = given("e_s", groove.offset, *words)
    elif len(grooves) == 2:
        offset = s.let("e_s", (b + b_r) / 6, text=said(*words), symbol=f"e_s_{side}")
    return Stiffener(b_r, d_s, base, offset, r)


def _fold(s: Sheet, n: int, fold: WebStiffener, turned_in: Step | None) -> Fold:
    def said(en: str, pl: str) -> Text:
        return Text(f"Fold {n} of the web: {en}", f"Usztywnienie {n} środnika: {pl}")

    h_s = s.given(f"h_s_{n}", fold.height, text=said("height", "wysokość"))
    run = s.given(f"a_s_{n}", fold.run, text=said("run", "rzut poziomy"))
    r = s.given(f"r_s_{n}", fold.radius, text=said("inner radius", "promień")) if fold.radius else None
    below_top = said("below the top flange", "odległość od pasa górnego")
    if turned_in is None:
        return Fold(s.given(f"h_a_{n}", fold.from_top, text=below_top), h_s, run, r)
    above = s.given(f"z_a_{n}", fold.from_top, text=said("above the bottom flange", "od pasa dolnego"))
    return Fold(s.let(f"h_a_{n}", turned_in - above - h_s, text=below_top), h_s, run, r)
