"""The specimens, their groups and ductility, and the slabs that they stand for."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from calcs.record import Column, Expr, Part, Q, Sheet, Step, Symbol, Text, cases, maximum
from calcs.record.evaluation import compare
from calcs.standards.documents import EN_1994_1_1 as EN
from calcs.standards.en1990_annex_d import SPECIMEN

_SAME_SPAN = 1.05  # measured shear spans within this ratio are one nominal span


@dataclass(frozen=True, eq=False)
class Specimen:
    name: str
    number: int
    s: Sheet  # its own scope, unlisted
    b: Step
    h: Step
    L_s: Step
    W_t: Step
    W_slip: Step
    f_cm: Step
    f_ym: Step
    L_0: Step | None = None
    self_weight: Step | None = None


def groups(specimens: Sequence[Specimen]) -> list[list[Specimen]]:
    """By shear span, the shortest first."""
    found: list[list[Specimen]] = []
    for one in sorted(specimens, key=lambda one: one.L_s.si):
        if not found or compare(one.L_s.si, ">", _SAME_SPAN * found[-1][0].L_s.si):
            found.append([])
        found[-1].append(one)
    return [sorted(group, key=lambda one: one.number) for group in found]


def limits(s: Sheet, specimens: Sequence[Specimen]) -> None:
    stockiest = min(specimens, key=lambda one: one.L_s.si / one.h.si)
    narrowest = min(specimens, key=lambda one: one.b.si / max(3 * one.h.si, 0.6))
    with s.limits() as view:
        view.require(
            stockiest.L_s >= 3 * stockiest.h,
            text=about(stockiest, Text("Least shear span", "Najmniejsza długość strefy ścinania")),
            ref=EN.at("B.3.2"),
        )
        view.require(
            narrowest.b >= maximum(3 * narrowest.h, Q(600, "mm")),
            text=about(narrowest, Text("Least width", "Najmniejsza szerokość")),
            ref=EN.at("B.3.3"),
        )


def about(one: Specimen, text: Text) -> Text:
    return Text("{text}, specimen {name}", "{text}, próbka {name}", {"text": text, "name": one.name})


def ductility(s: Sheet, specimens: Sequence[Specimen]) -> Step:
    """1 where every specimen is ductile, and otherwise 0."""
    worst = min(specimens, key=lambda one: one.W_t.si / one.W_slip.si)
    s = s.citing(EN.at("9.7.3(3)"))
    text = about(worst, Text("Least reserve after the first slip", "Najmniejszy zapas po wystąpieniu poślizgu"))
    ratio = s.let("r_min", worst.W_t / worst.W_slip, "", text=text)
    return s.let(
        "ductile",
        cases((ratio > 1.1, 1), otherwise=0),
        "",
        symbol="i",
        en="Behaviour of the series: 1 is ductile, 0 is brittle",
        pl="Zachowanie serii: 1 – ciągliwe, 0 – kruche",
    )


def table(s: Sheet, specimens: Sequence[Specimen], steps: Sequence[Sequence[Step]], text: Text) -> None:
    s.table(columns(steps[0]), rows(specimens, steps), text=text)


def rows(specimens: Sequence[Specimen], steps: Sequence[Sequence[Step]]) -> list[list[Part]]:
    """Formulas tell the specimens apart by their numbers, so a name that is not the number stands with it."""
    names = [one.name if one.name == str(one.number) else f"{one.number} ({one.name})" for one in specimens]
    return [[name, *row] for name, row in zip(names, steps, strict=True)]


def columns(steps: Sequence[Step]) -> list[Column]:
    """Titled by the symbols, without the number of the specimen."""
    symbols = [Symbol(re.sub(r"_[1-9]\d*$", "", step.symbol.name)) for step in steps]
    return [Column(SPECIMEN), *(Column(symbol, str(step.unit)) for symbol, step in zip(symbols, steps, strict=True))]


def show_first(s: Sheet, one: Specimen, steps: Sequence[Step]) -> None:
    s.say(
        en="The calculation is shown for specimen {name}; the table gives the results of the others.",
        pl="Obliczenia pokazano dla próbki {name}, a wyniki pozostałych zestawiono w tabeli.",
        parts={"name": one.name},
    )
    s.show(*steps)


def application(s: Sheet, specimens: Sequence[Specimen]) -> None:
    s.heading(en="Range of application", pl="Zakres stosowania wyników")
    s = s.citing(EN.at("B.3.1"))

    def least(key: str) -> Expr:
        steps: list[Step] = [getattr(one, key) for one in specimens]
        return 0.8 * max(steps, key=lambda step: step.si)

    text = Text(
        "Least strength of concrete, from the strongest tested",
        "Wymagana wytrzymałość betonu, według największej zmierzonej",
    )
    f_ck = s.let("f_ck_min", least("f_cm"), "MPa", text=text)
    text = Text(
        "Least yield strength, from the strongest tested",
        "Wymagana granica plastyczności, według największej zmierzonej",
    )
    f_yp = s.let("f_yp_min", least("f_ym"), "MPa", text=text)
    s.not_checked(
        en="That a slab designed with these results has the same profile and kind of concrete, a sheet no thinner "
        "than tested, and strengths of at least {f_ck} and {f_yp}",
        pl="Zgodność projektowanej płyty z badanymi: ten sam profil i rodzaj betonu, blacha nie cieńsza od badanej "
        "oraz wytrzymałości co najmniej {f_ck} i {f_yp}",
        parts={"f_ck": f_ck.stated, "f_yp": f_yp.stated},
    )
    s.not_checked(
        en="That the specimens and the test procedure, with its cyclic loading, meet the standard",
        pl="Zgodność próbek i przebiegu badań, w tym obciążenia cyklicznego, z normą",
    )
    s.assume(
        en="Each slab was simply supported, carried two equal line loads and failed in longitudinal shear. Its failure "
        "load includes its weight and that of the spreader beams, and is no more than the load at a deflection of 1/50 "
        "of the span",
        pl="Każda płyta była swobodnie podparta i obciążona dwiema równymi siłami; uległa ścięciu podłużnemu. "
        "Obciążenie niszczące obejmuje ciężar płyty i belek rozdzielczych i nie przekracza obciążenia "
        "przy ugięciu równym 1/50 rozpiętości",
        ref=EN.at("B.3"),
    )
