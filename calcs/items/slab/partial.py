"""Longitudinal shear by partial connection: the moment against the resistance, at every section."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from calcs.items.declared import is_declared, record_declared
from calcs.items.member.continuous import METHOD, Continuous
from calcs.items.member.loading import LimitState, Loading
from calcs.items.slab.data import Slab
from calcs.items.slab.tested import require_tested_range, steps_behind, tests_behind
from calcs.mechanics.envelope import Probe, State, at, first_greatest
from calcs.mechanics.piecewise import Array
from calcs.record import Column, Part, Sheet, Step, Symbol, Text, maximum, total
from calcs.record.branching import Branching
from calcs.record.chart import Axis, Chart
from calcs.standards.documents import EN_1994_1_1 as EN
from calcs.standards.en1994_1_1.longitudinal_shear import FRICTION, Connection, without_connection

_SECTIONS, _ZOOMS, _FORCES = 40, 5, 120
_NEAR = 0.9  # a sampled peak under this share of the greatest cannot govern
_SEARCH = Text("search along the spans", "przeszukanie przekrojów wzdłuż przęseł")
_MOMENT, _PLACE = Text("Design moment", "Moment obliczeniowy"), Text("Place of the section", "Położenie przekroju")
_UTILISATION = Text("Utilisation", "Wytężenie")
_DUCTILE = "the partial method is allowed only where tests show ductile behaviour (EN 1994-1-1, 9.7.3(2))"


def record_connection(slab: Slab) -> Connection | None:
    s, item, declared = slab.s, slab.item, slab.item.declared
    if declared is None or not is_declared(declared, "tau_u_Rd"):
        return None
    _require_ductile(slab)
    require_tested_range(slab, "tau_u_Rd")
    text = Text("Design longitudinal shear strength", "Obliczeniowa wytrzymałość na ścinanie podłużne")
    tau, mu = record_declared(s, declared, "tau_u_Rd", text), None
    if item.support_friction:
        mu = s.tabulated("mu", FRICTION, en="Coefficient of friction", pl="Współczynnik tarcia", ref=EN.at("9.7.3(9)"))
        s.assume(
            en="Friction at the supports is counted, so it must have been taken out of {tau} in evaluating the tests",
            pl="Uwzględniono tarcie na podporach, więc {tau} musi być wyznaczone z badań po odjęciu tarcia",
            parts={"tau": tau.symbol},
            ref=EN.at("9.7.3(9)"),
        )
    is_linear, own_depth = item.shear_method == "partial-linear", item.compression_depth == "partial"
    if not (is_linear or own_depth):
        s.assume(
            en="With partial connection the lever arm keeps the stress block of full connection, on the safe side",
            pl="Ramię sił przy częściowym zespoleniu obliczono, po stronie bezpiecznej, ze strefą ściskaną jak przy "
            "pełnym zespoleniu",
        )
    N_a = slab.anchorage
    connection = Connection(
        slab.sagging, tau, N_a, mu, without_connection(s, slab.sagging) if is_linear else None, own_depth
    )
    connection.full_length(s)
    return connection


def _require_ductile(slab: Slab) -> None:
    """Where a value comes from a `slab_tests` item, that item has the last word."""
    item, declared = slab.item, slab.item.declared
    assert declared is not None
    verdicts = {name: steps[f"{name}.ductile"] for name, steps in tests_behind(slab, *declared.values).items()}
    for name, verdict in verdicts.items():
        if not verdict.si:
            raise item.refusal("shear_method", f'{_DUCTILE}, and those of "{name}" are brittle; use "m-k"')
    ids = {step.id for step in steps_behind(slab, "tau_u_Rd")}
    is_tested = any(f"{name}.tau_u_Rd{suffix}" in ids for name in verdicts for suffix in ("", "_friction"))
    if declared.ductile is False or not (declared.ductile or is_tested):
        raise item.refusal(("declared", "ductile"), f'{_DUCTILE}: state ductile = true if they do, or else use "m-k"')
    for name in verdicts:
        if item.support_friction and f"{name}.tau_u_Rd" in ids:
            cause = f"with support friction, use {name}.tau_u_Rd_friction, which has it taken out"
            raise item.refusal(("declared", "tau_u_Rd"), f"{cause} (EN 1994-1-1, 9.7.3(9))")
    slab.s.say(
        en="The method is allowed, since the tests showed ductile behaviour.",
        pl="Metodę można stosować, ponieważ badania wykazały ciągliwy charakter zniszczenia.",
        ref=EN.at("9.7.3(2)"),
    )


@dataclass(frozen=True)
class _Found:
    x: float
    index: int  # of the field
    M_Ed: float
    M_Rd: float
    state: State | None = None

    @property
    def utilisation(self) -> float:
        return self.M_Ed / self.M_Rd


class PartialConnection:
    def __init__(self, slab: Slab, connection: Connection, loading: Loading, ultimate: LimitState) -> None:
        self.s, self.item, self.connection, self.loading, self.ultimate = (
            slab.s,
            slab.item,
            connection,
            loading,
            ultimate,
        )
        self.beam, self.envelope, self.analysis = loading.layout.beam, ultimate.envelope, Continuous(loading)
        self.indices = list(range(len(loading.layout.fields))[self.beam.span_fields])
        self._forces, self._moments = self._curve()

    def check(self) -> None:
        s, along = self.s, {index: self._along(index) for index in self.indices}
        greatest = {index: max(one.utilisation for one in found) for index, found in along.items()}
        peaks = [self._peak(along[index]) for index in along if greatest[index] >= _NEAR * max(greatest.values())]
        worst = peaks[first_greatest([found.utilisation for found in peaks])]
        cells = s.scope("critical")
        text = Text("Governing section, from the left end", "Przekrój miarodajny, od lewego końca")
        x = cells.solved(
            "x", worst.x, "m", _SEARCH, [*self.analysis.inputs(self.ultimate), self.connection.tau], text=text
        )
        *_, M_Rd, M_Ed = self._record(cells, x, worst.index)
        text = Text("Longitudinal shear, partial connection", "Ścinanie podłużne, częściowe zespolenie")
        s.check("longitudinal_shear", M_Ed / M_Rd, text=text, ref=EN.at("9.7.3(7)"))
        self._plot([found for span in along.values() for found in span], worst)
        self._tabulate()

    def _curve(self) -> tuple[Array, Array]:
        """The recorded formula at many forces, so that many sections can be ranked at once."""
        full = self.connection.full
        kink = min(0.2 * full.plastic.N_p.si, full.N_cf.si)
        forces = np.unique([*np.linspace(0, full.N_cf.si, _FORCES), kink])
        moment = Branching(self.s.name, lambda s, N_c: self.connection.resistance(s, N_c)[-1:], "kN/m")
        return forces, moment(forces)[0]

    def _ends(self, index: int) -> tuple[float, float]:
        return float(self.beam.limits[index]), float(self.beam.limits[index + 1])

    def _reactions(self, index: int) -> tuple[Probe, Probe]:
        """What the span itself presses on its two supports."""
        left, right = self._ends(index)
        return at("V", left, "right"), lambda response: -at("V", right, "left")(response)

    def _grips(self, index: int, x: float | Array, reactions: Array) -> Array:
        """The force that the connection can carry on each side of a section."""
        c, (left, right) = self.connection, self._ends(index)
        bond = c.tau.si * np.stack([np.subtract(x, left), np.subtract(right, x)], axis=-1)
        return np.asarray(bond + (c.N_a.si if c.N_a else 0) + (c.mu.si if c.mu else 0) * np.maximum(reactions, 0))

    def _resistances(self, index: int, x: float | Array, reactions: Array) -> Array:
        return np.asarray(np.interp(self._grips(index, x, reactions).min(axis=-1), self._forces, self._moments))

    def _at(self, index: int, places: Array) -> list[_Found]:
        if self.connection.mu:
            return [self._with_friction(index, x) for x in places.tolist()]
        moments, resistances = (
            self.envelope.sampled("M", 1, places, "right"),
            self._resistances(index, places, np.zeros(2)),
        )
        return [
            _Found(x, index, max(M, 0), M_Rd) for x, M, M_Rd in np.column_stack([places, moments, resistances]).tolist()
        ]

    def _with_friction(self, index: int, x: float) -> _Found:
        """The friction goes with the moment, so the greatest moment need not govern."""
        probes = [at("M", x), *self._reactions(index)]
        _, state = self.envelope.search(
            probes, lambda values: values[:, 0] / self._resistances(index, x, values[:, 1:])
        )
        M, *reactions = (state.effect(probe) for probe in probes)
        return _Found(x, index, max(M, 0), float(self._resistances(index, x, np.array(reactions))), state)

    def _along(self, index: int) -> list[_Found]:
        (left, right), corners = self._ends(index), self.envelope.corners
        inside = corners[(corners > left) & (corners < right)]
        return self._at(index, np.unique(np.round([*np.linspace(left, right, _SECTIONS + 1), *inside], 12)))

    def _peak(self, found: list[_Found]) -> _Found:
        """Closes in on each local peak of the utilisation."""

        def closer(around: list[_Found], i: int, zooms: int) -> _Found:
            if not zooms:
                return around[i]
            low, high = around[max(i - 1, 0)], around[min(i + 1, len(around) - 1)]
            places = np.unique([*np.linspace(low.x, around[i].x, 4), *np.linspace(around[i].x, high.x, 4)])
            finer = self._at(low.index, places)
            return closer(finer, first_greatest([one.utilisation for one in finer]), zooms - 1)

        shares = [one.utilisation for one in found]
        tops = [
            i for i, share in enumerate(shares) if share >= max(*shares[max(i - 1, 0) : i + 2], _NEAR * max(shares))
        ]
        peaks = [closer(found, i, _ZOOMS) for i in tops] if max(shares) > 0 else [found[len(found) // 2]]
        return peaks[first_greatest([one.utilisation for one in peaks])]

    def _record(self, s: Sheet, x: Step, index: int) -> list[Step]:
        """L_x, N_c, the steps up to M_Rd, and M_Ed."""
        moment = at("M", x.si)
        state = self._at(index, np.array([x.si]))[0].state or self.envelope.worst(moment)
        reactions = self._reactions(index)
        left, right = self._grips(index, x.si, np.array([state.effect(probe) for probe in reactions])).tolist()
        side: Literal[0, 1] = 0 if left <= right * (1 + 1e-9) else 1
        lengths = [field.length for field in self.loading.layout.fields[: index + side]]
        distance = total(lengths) - x if side else x - total(lengths) if lengths else x
        text = Text("Distance to the support", "Odległość od podpory")
        L_x, R_Ed = s.let("L_x", distance, "m", text=text), None
        if self.connection.mu and state.effect(reactions[side]) > 0:
            text = Text("Reaction of that support, from this span", "Reakcja tej podpory od tego przęsła")
            R_Ed = self.analysis.combined(s, "R_Ed", text, self.ultimate, state, reactions[side], "kN/m")
        N_c = self.connection.force(s, L_x, R_Ed)
        return [L_x, N_c, *self.connection.resistance(s, N_c), self._moment(s, x, state, moment)]

    def _moment(self, s: Sheet, x: Step, state: State, probe: Probe) -> Step:
        if self.loading.is_simple:
            q, L = s.steps[f"{s.name}.q_Ed_max"], self.loading.layout.fields[0].length
            return s.let("M_Ed", (q if q.si >= 0 else maximum(q, 0)) * x * (L - x) / 2, "kNm/m", text=_MOMENT)
        if state.effect(probe) > 1e-6:
            return self.analysis.combined(s, "M_Ed", _MOMENT, self.ultimate, state, probe, "kNm/m")
        return s.solved("M_Ed", 0.0, "kNm/m", METHOD, self.analysis.inputs(self.ultimate), text=_MOMENT)

    def _plot(self, found: list[_Found], worst: _Found) -> None:
        chart, M_pl_Rd = Chart(Axis(Symbol("x"), "m"), Axis(Symbol("M"), "kNm/m")), self.connection.full.M_pl_Rd
        chart.line([(found[0].x, M_pl_Rd.si), (found[-1].x, M_pl_Rd.si)], M_pl_Rd.symbol, "dashed")
        chart.line(((one.x, one.M_Rd) for one in found), Symbol("M_Rd"), "heavy")
        chart.line(((one.x, one.M_Ed) for one in found), Symbol("M_Ed"), "medium")
        chart.marks([(worst.x, worst.M_Ed)], Text("governing", "miarodajny"), "ring")
        self.s.figure(
            chart.drawing(),
            en="Sagging design moment and resistance with partial connection, along the slab",
            pl="Dodatni moment obliczeniowy i nośność przy częściowym zespoleniu wzdłuż płyty",
        )

    def _tabulate(self) -> None:
        rows: list[list[Part]] = []
        columns: list[Column] = []
        for n, given in enumerate(self.item.sections or [], 1):
            cells = self.s.scope(f"x{n}").unlisted()
            x = cells.given("x", given, text=_PLACE)
            index = next((i for i in self.indices if x.si <= self._ends(i)[1]), self.indices[-1])
            steps = [x, *self._record(cells, x, index)]
            rows.append([*steps, cells.let("utilisation", steps[-1] / steps[-2], text=_UTILISATION, symbol="u")])
            columns = [*(Column(step.symbol, str(step.unit)) for step in steps), Column(_UTILISATION, "", True)]
        if rows:
            self.s.table(
                columns,
                rows,
                en="Partial connection at the chosen sections",
                pl="Częściowe zespolenie w wybranych przekrojach",
            )
