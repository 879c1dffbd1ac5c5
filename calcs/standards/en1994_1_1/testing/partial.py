"""B.3.6: the shear strength for the partial connection method. Forces and moments are for a unit of width."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.record import Expr, Sheet, Step, Symbol, Text, cases, evaluate, minimum, sqrt
from calcs.record.chart import Axis, Chart
from calcs.record.evaluation import compare
from calcs.standards import en1990_annex_d as annex_d
from calcs.standards.documents import EN_1990
from calcs.standards.documents import EN_1994_1_1 as EN
from calcs.standards.en1994_1_1.testing.specimens import Specimen, about, columns, groups, rows, show_first, table

_SAME_DEPTH = 1.1  # measured depths within this ratio are one nominal depth
_STRENGTH = Text("Longitudinal shear strength", "Wytrzymałość na ścinanie podłużne")
_NET = Text("Longitudinal shear strength, net of friction", "Wytrzymałość na ścinanie podłużne po odjęciu tarcia")


@dataclass(frozen=True)
class Deck:
    """The tested sheet. M_pa is at its measured strength."""

    A_p: Step
    e: Step
    e_p: Step
    h_p: Step
    M_pa: Step


@dataclass(frozen=True)
class Connection:
    """What one test shows of it."""

    one: Specimen
    N_p: Step
    N_cf: Step
    M_p_Rm: Step
    M_test: Step


def long_specimens(specimens: Sequence[Specimen]) -> list[Specimen]:
    """Three or more of one depth, or none. The short ones serve only to show ductility, but one must be there.

    A short span overstates the strength, so a group is long only in the upper half of the tested range.
    """
    shortest, *others = groups(specimens)
    middle = (min(one.L_s.si for one in specimens) + max(one.L_s.si for one in specimens)) / 2
    upper = [group for group in others if any(compare(one.L_s.si, ">=", middle) for one in group)]
    long = sorted((one for group in upper for one in group), key=lambda one: one.number)

    def of_one_depth(ones: list[Specimen]) -> bool:
        return compare(max(one.h.si for one in ones), "<=", _SAME_DEPTH * min(one.h.si for one in ones))

    return long if len(long) >= annex_d.FEWEST and any(of_one_depth([*long, one]) for one in shortest) else []


def _moment(one: Specimen, deck: Deck, N_p: Step, N_c: Expr) -> Expr:
    """The resistance with the force N_c in the concrete, from measured strengths."""
    z = one.h - 0.5 * N_c / (0.85 * one.f_cm) - deck.e_p + (deck.e_p - deck.e) * N_c / N_p
    return N_c * z + minimum(1.25 * deck.M_pa * (1 - N_c / N_p), deck.M_pa)


def _connection(one: Specimen, deck: Deck) -> Connection:
    assert one.L_0 and one.self_weight
    s = one.s.citing(EN.at("B.3.6"))
    text = Text("Plastic force of the sheet", "Nośność plastyczna blachy na rozciąganie")
    N_p = s.let("N_p", deck.A_p * one.f_ym, "kN/m", text=text)
    text = Text("Force in the concrete at full connection", "Siła w betonie przy pełnym zespoleniu")
    N_cf = s.let("N_cf", minimum(N_p, 0.85 * one.f_cm * (one.h - deck.h_p)), "kN/m", symbol="N_c_f", text=text)
    text = Text("Resistance at full connection", "Nośność przy pełnym zespoleniu")
    M_p_Rm = s.let("M_p_Rm", _moment(one, deck, N_p, N_cf), "kNm/m", text=text, ref=EN.at("9.7.2"))
    text = Text("Moment under the load, at failure", "Moment pod siłą w chwili zniszczenia")
    moment = 0.5 * one.W_t * one.L_s / one.b - one.self_weight * (one.L_s + one.L_0) ** 2 / 2
    return Connection(one, N_p, N_cf, M_p_Rm, s.let("M_test", moment, "kNm/m", text=text))


def _degree(test: Connection, deck: Deck) -> list[Step]:
    """The inverse of `_moment`, which is one parabola in N_c up to 0.2·N_p, and another beyond."""
    one, s = test.one, test.one.s.citing(EN.at("B.3.6"))
    text = Text("Loss of lever arm for a unit of force", "Ubytek ramienia sił na jednostkę siły")
    a = s.let("a", 0.5 / (0.85 * one.f_cm) - (deck.e_p - deck.e) / test.N_p, "mm2/N", text=text)
    text = Text("Lever arm at no force in the concrete", "Ramię sił przy zerowej sile w betonie")
    z_1 = s.let("z_1", one.h - deck.e_p, "mm", text=text)
    text = Text("Lever arm less the loss of the sheet’s own moment", "Ramię sił z ubytkiem momentu własnego blachy")
    z_2 = s.let("z_2", z_1 - 1.25 * deck.M_pa / test.N_p, "mm", text=text)

    def root(z: Step, excess: Expr) -> Expr:
        return 2 * excess / (z + sqrt(z**2 - 4 * a * excess))

    text = Text(
        "Force in the concrete at failure, if the sheet keeps its own moment",
        "Siła w betonie przy zniszczeniu, bez redukcji momentu własnego blachy",
    )
    N_1 = s.let("N_c_1", root(z_1, test.M_test - deck.M_pa), "kN/m", text=text)
    force = cases((N_1 <= 0.2 * test.N_p, N_1), otherwise=root(z_2, test.M_test - 1.25 * deck.M_pa))
    N_2 = s.let("N_c_2", force, "kN/m", en="Force in the concrete at failure", pl="Siła w betonie przy zniszczeniu")
    text = Text("Degree of shear connection", "Stopień zespolenia")
    return [a, z_1, z_2, N_1, N_2, s.let("eta_test", N_2 / test.N_cf, "", text=text)]


def degrees(s: Sheet, specimens: Sequence[Specimen], deck: Deck) -> list[tuple[Connection, Step]]:
    s = s.citing(EN.at("B.3.6"))
    tests = [_connection(one, deck) for one in specimens]
    first = tests[0]
    show_first(s, first.one, [first.N_p, first.N_cf, first.M_p_Rm, first.M_test])
    weakest = min(tests, key=lambda test: test.M_test.si)
    strongest = max(tests, key=lambda test: test.M_test.si / test.M_p_Rm.si)
    with s.limits() as limits:
        text = Text("The slab carried more than the sheet alone", "Płyta przeniosła więcej niż sama blacha")
        limits.require(weakest.M_test > deck.M_pa, text=about(weakest.one, text))
        text = Text(
            "Failure in longitudinal shear, not in bending", "Zniszczenie przez ścięcie podłużne, a nie zginanie"
        )
        limits.require(strongest.M_test <= strongest.M_p_Rm, text=about(strongest.one, text))
    steps = [_degree(test, deck) for test in tests]
    s.say(
        en="The force in the concrete at failure is that which, in place of {N_cf} in the formula for {M_p}, gives "
        "{M}. For specimen {name}, this quadratic equation is solved as follows.",
        pl="Siła w betonie przy zniszczeniu to taka, która podstawiona za {N_cf} we wzorze na {M_p} daje {M}. "
        "Poniżej rozwiązano to równanie kwadratowe dla próbki {name}.",
        parts={"N_cf": first.N_cf.symbol, "M_p": first.M_p_Rm.symbol, "M": first.M_test.symbol, "name": first.one.name},
    )
    s.show(*steps[0])
    cells = [[t.N_p, t.N_cf, t.M_p_Rm, t.M_test, row[-1]] for t, row in zip(tests, steps, strict=True)]
    table(s, specimens, cells, Text("Degree of shear connection in the tests", "Stopień zespolenia w badaniach"))
    found = [(test, row[-1]) for test, row in zip(tests, steps, strict=True)]
    _plot(s, found, deck)
    return found


def strength(s: Sheet, tests: list[tuple[Connection, Step]], gamma_Vs: Step, mu: Step | None) -> Step | None:
    """τ_u,Rd; with `mu`, net of the friction at the support. None where no positive value is left."""
    suffix, mark, ref = ("_friction", "_mu", EN.at("B.3.6", eq="B.3")) if mu else ("", "", EN.at("B.3.6", eq="B.2"))
    values = []
    for test, eta in tests:
        one = test.one
        assert one.L_0
        force = eta * test.N_cf - mu * (0.5 * one.W_t) / one.b if mu else eta * test.N_cf
        symbol, tau = f"tau_u{mark}_{one.number}", force / (one.L_s + one.L_0)
        values.append(one.s.let(f"tau_u{suffix}", tau, "kPa", symbol=symbol, text=about(one, _STRENGTH), ref=ref))
    s.show(values[0])
    positive = Text("Least strength among the tests", "Najmniejsza wytrzymałość w badaniach")
    if (least := min(values, key=lambda value: value.si)).si <= 0 and not s.holds(least > 0, text=positive):
        return None
    view = s.scope(f"tau{suffix}")
    n = view.unlisted().given("n", len(values), en="Number of tests", pl="Liczba badań")
    sample = annex_d.sample(view, n, values, f"tau_u{mark}_m")
    cells = rows([test.one for test, _ in tests], [[value] for value in values])
    annex_d.table(s, columns(values[:1]), cells, sample, _NET if mu else _STRENGTH)
    s.show(n)
    sample.show(s)
    fractile = annex_d.fractile(view, sample)
    if evaluate(fractile) <= 0 and not s.holds(fractile > 0, en="The 5% fractile", pl="Kwantyl 5%"):
        return None
    text = Text("Characteristic strength", "Wytrzymałość charakterystyczna")
    tau_Rk = s.let(f"tau_u_Rk{suffix}", fractile, "MPa", symbol=f"tau_u{mark}_Rk", text=text, ref=EN_1990.at("D.7.2"))
    text = Text("Design strength", "Wytrzymałość obliczeniowa")
    symbol = f"tau_u{mark}_Rd"
    return s.let(f"tau_u_Rd{suffix}", tau_Rk / gamma_Vs, "MPa", symbol=symbol, text=text, ref=EN.at("B.3.6"))


def _plot(s: Sheet, tests: list[tuple[Connection, Step]], deck: Deck) -> None:
    chart = Chart(Axis(Symbol("eta")), Axis(Symbol("M"), "kNm/m"))
    for place, (test, _) in enumerate(tests):
        curve = [(i / 50, evaluate(_moment(test.one, deck, test.N_p, i / 50 * test.N_cf))) for i in range(51)]
        chart.line(curve, None if place else Text("resistance", "nośność"), "thin")
    chart.marks([(eta.si, test.M_test.si) for test, eta in tests], Text("tests", "badania"))
    s.figure(
        chart.drawing(),
        en="Resistance of each specimen against the degree of shear connection",
        pl="Nośność każdej z próbek w zależności od stopnia zespolenia",
    )
