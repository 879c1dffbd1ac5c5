"""4.6.3, 4.7 and 7.4.1: the monograph's conditions under design loads, with f_yb/γ_M1 for the yield strength."""

from dataclasses import dataclass

import numpy as np

from calcs.mechanics.beam_column import STATIONS, Bar
from calcs.methods.biegus.interaction import READING, curves
from calcs.methods.biegus.section import Section, section_in_brief
from calcs.methods.biegus.sources import BIEGUS
from calcs.methods.biegus.strut import SEARCH, Strut, assumed_stresses, critical_force, flange_stresses
from calcs.record import Expr, Q, Sheet, Step, Symbol, Text, cases, maximum, pi, sin, total
from calcs.record.chart import Chart
from calcs.record.replay import Replay
from calcs.standards.en1993_1_3.compression import Actions

_SERIES = Text(
    "equation (4.7) by a sine series of {terms} terms, with the section iterated at each point",
    "równanie (4.7), szereg sinusowy o {terms} wyrazach, iteracja przekrojów",
)
_STRESS = Text("Biegus: second-order stress along the sheet", "Biegus: naprężenia drugiego rzędu na długości blachy")


def check_design(s: Sheet, strut: Strut, loads: Actions, e: Step, bow: Step, gamma_M1: Step) -> None:
    """The bow is tried in both directions, and the one with the highest utilisation is recorded."""
    text = Text("Design strength", "Wytrzymałość obliczeniowa")
    f_d = s.let("f_d", strut.rib.steel.f_yb / gamma_M1, "MPa", text=text)

    def utilisation(sign: int) -> float:
        _Design(trial := Sheet(s.name), strut, loads, e, bow, sign, f_d).check()
        return max(check.utilisation for check in trial.checks.values())

    design = _Design(s, strut, loads, e, bow, max((1, -1), key=utilisation) if bow.si else 1, f_d)
    chart = curves(strut, f_d.si)
    design.check(chart)
    s.say(text=READING)
    s.figure(
        chart.drawing(),
        en="M–S curves at the design strength, with the design point",
        pl="Krzywe interakcji M–S przy wytrzymałości obliczeniowej, z punktem obliczeniowym",
    )


@dataclass
class _Design:
    s: Sheet
    strut: Strut
    loads: Actions
    e: Step
    bow: Step
    sign: int
    f_d: Step

    def check(self, chart: Chart | None = None) -> None:
        s, strut, N = self.s.scope("design"), self.strut, self.loads.N
        text = Text("Bow in the direction that governs", "Wygięcie wstępne o miarodajnym zwrocie")
        y_1 = s.let("y_1", self.bow if self.sign > 0 else -self.bow, "mm", text=text)
        section = self._limit_section(s, y_1)
        S_kr = critical_force(s, strut.rib.steel.E, section.J, strut.l)
        text = Text("Biegus: force against the critical force", "Biegus: warunek siły krytycznej")
        stability = self.s.check("stability", N / S_kr, text=text, ref=BIEGUS.at(eq="4.55"))
        if stability.utilisation < 1 - 1e-9:
            self._closed_forms(s, section, S_kr, y_1, chart)
        else:
            s.not_checked(
                en="Conditions (4.60), (4.61) and (7.3) of Biegus, which mean nothing at or above the critical force",
                pl="Warunki (4.60), (4.61) i (7.3) według Biegusa, które tracą sens po osiągnięciu siły krytycznej",
            )
            if chart:
                chart.marks([(N.si, 0)], N.symbol)
        if stability.passed:
            self._along_the_span(self.s.scope("span"), y_1, chart)

    def _limit_section(self, s: Sheet, y_1: Step) -> Section:
        """Where the design loads, raised or lowered together, reach the limit. Transverse loads count as more bow."""
        strut, loads = self.strut, self.loads
        extra = sum(M.si for M in loads.moments) / loads.N.si
        _, stresses = strut.limits(self.f_d.si, self.e.si, y_1.si + extra, precision=1e-6)
        inputs = [*strut.inputs, self.f_d, loads.N, self.e, y_1, *loads.moments]
        caption = Text(
            "Section at mid-span when the design loads, scaled together, reach the limit",
            "Przekrój w środku rozpiętości w stanie granicznym, przy proporcjonalnej zmianie obciążeń obliczeniowych",
        )
        return section_in_brief(
            s, strut.rib, strut.rule, assumed_stresses(s.aside(), stresses[:, 0], SEARCH, inputs), caption
        )

    def _closed_forms(self, s: Sheet, section: Section, S_kr: Step, y_1: Step, chart: Chart | None) -> None:
        loads, N = self.loads, self.loads.N
        text = Text("Moment from the eccentricity and the shift", "Moment od mimośrodu i przesunięcia osi")
        M_e = s.let("M_e", N * (self.e + section.y_0), "kNm/m", text=text)
        text = Text("First-order moment at mid-span", "Moment pierwszego rzędu w środku rozpiętości")
        M = s.let("M_I", total([M_e, N * y_1, *loads.moments]), "kNm/m", text=text)
        # Each moment diagram has its own first-order deflection; that of a half sine is M·l²/(π²·EJ).
        shapes = [(pi**2 / 8, M_e), (5 * pi**2 / 48, loads.M_q), (pi**2 / 12, loads.M_F)]
        excess = total((shape - 1) * moment for shape, moment in shapes if moment)
        A_m = s.let(
            "A_m",
            cases((abs(M) > 0, 1 + N / S_kr * (excess / M)), otherwise=1),
            en="Factor of the moment diagram, from its first-order deflection",
            pl="Współczynnik wykresu momentów, z ugięcia pierwszego rzędu",
        )
        text = Text("Amplification of the moment", "Współczynnik amplifikacji momentu")
        eta = s.let("eta", A_m / (1 - N / S_kr), text=text, ref=BIEGUS.at(eq="4.57"))
        M_w = s.let(
            "M_w",
            section.J * self.f_d / maximum(section.h_g, section.h_d),
            "kNm/m",
            en="Moment at which the farther flange yields",
            pl="Moment uplastyczniający dalszy pas",
            ref=BIEGUS.at(eq="4.54"),
        )

        def bound(S: Step) -> Expr:
            return M_w * (1 - S / S_kr) ** 2

        text = Text("Biegus: M–S interaction at mid-span", "Biegus: interakcja M–S w środku rozpiętości")
        self.s.check("interaction", abs(M) / bound(N), text=text, ref=BIEGUS.at(eq="4.60"))
        text = Text("Section modulus of the compressed flange", "Wskaźnik wytrzymałości dla pasa ściskanego")
        fibre = cases((eta * M >= 0, section.J / section.h_g), otherwise=section.J / section.h_d)
        W = s.let("W_w_s", fibre, "cm3/m", text=text, ref=BIEGUS.at("7.4.1"))
        text = Text("Biegus: plastic fold at mid-span", "Biegus: załom plastyczny w środku rozpiętości")
        self.s.check("plastic_fold", (N / section.F + abs(eta * M) / W) / self.f_d, text=text, ref=BIEGUS.at(eq="7.3"))
        if chart:
            forces = np.linspace(0, S_kr.si, 40)
            moments = np.copysign(Replay([N], [bound(N)])(forces)[0], M.si)
            shown = forces <= section.F.si * self.f_d.si
            chart.line(zip(forces[shown], moments[shown], strict=True), "(4.60)", "dotted")
            chart.marks([(N.si, M.si)], Text.join(", ", [N.symbol, M.symbol]), "ring")

    def _along_the_span(self, s: Sheet, y_1: Step, chart: Chart | None) -> None:
        strut, loads, N, l = self.strut, self.loads, self.loads.N, self.strut.l
        of_section = Replay(strut.sigma, [strut.rib.steel.E * strut.section.J, strut.section.y_0])
        of_stresses = Replay([*strut.sigma, strut.S, strut.M], strut.section.stresses(strut.S, strut.M))
        bar = Bar(l.si, self.f_d.si, lambda sigma: of_section(*sigma), lambda sigma, S, M: of_stresses(*sigma, S, M))

        def first_order(x: Step) -> Expr:
            """About the gross axis, in the left half of the span."""
            terms = [N * (self.e + y_1 * sin(pi * x / l))]
            terms += [4 * loads.M_q * x * (l - x) / l**2] if loads.M_q else []
            return total([*terms, 2 * loads.M_F * x / l] if loads.M_F else terms)

        place = Sheet("scratch").given("x", Q(0, "m"), text="")
        m = Replay([place], [first_order(place)])(l.si * np.minimum(STATIONS, 1 - STATIONS))[0]
        inputs, ref = [*strut.inputs, self.f_d, N, self.e, y_1, *loads.moments], BIEGUS.at(eq="4.61")
        state = bar.solve(N.si, m)
        if state is None:
            s.say(
                en="Equation (4.7) has no stable solution under the design loads.",
                pl="Przy obciążeniach obliczeniowych równanie (4.7) nie ma statecznego rozwiązania.",
            )
            method = Text(
                "equation (4.7) under loads scaled together", "równanie (4.7) przy obciążeniach pomniejszonych"
            )
            text = Text("Share of the design loads that is carried", "Przenoszona część obciążeń obliczeniowych")
            share = s.solved("mu", bar.carried_share(N.si, m), "", method, inputs, text=text, ref=BIEGUS.at("4.6.3"))
            self.s.check("stress", 1 / share, text=_STRESS, ref=ref)
            return

        # Of sections that are stressed alike, the one nearest to mid-span.
        left = np.abs(state.stresses).max(axis=0)[: len(STATIONS) // 2 + 1]
        at, method = int(np.flatnonzero(left >= left.max() * (1 - 1e-9))[-1]), _SERIES.fill(terms=str(state.terms))
        text = Text("Place of the greatest stress", "Położenie największego naprężenia")
        x = s.solved("x", l.si * STATIONS[at], "m", method, inputs, text=text, ref=BIEGUS.at("4.6.3"))
        same = Text("the same series", "ten sam szereg")
        y = s.solved("y", state.y[at], "mm", same, [*inputs, x], en="Deflection there", pl="Ugięcie w tym przekroju")
        sigma = assumed_stresses(s.aside(), np.minimum(state.stresses[:, at], self.f_d.si), method, [*inputs, x])
        caption = Text("Section with the greatest stress", "Przekrój o największym naprężeniu")
        section = section_in_brief(s, strut.rib, strut.rule, sigma, caption)
        text = Text("Second-order moment", "Moment drugiego rzędu")
        M = s.let("M_II", first_order(x) + N * (section.y_0 + y), "kNm/m", text=text, ref=ref)
        top, bottom = flange_stresses(s.citing(ref), section, N, M)
        self.s.check("stress", maximum(abs(top), abs(bottom)) / self.f_d, text=_STRESS, ref=ref)
        if chart:
            chart.marks([(N.si, M.si)], Text.join(", ", [N.symbol, Symbol("M_II")]))
