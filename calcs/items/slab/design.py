"""The order of a slab's calculation."""

from typing import TYPE_CHECKING

from calcs.items.member.analysis import design_effects
from calcs.items.member.effects import Effects
from calcs.items.member.layout import Layout, record_layout
from calcs.items.member.loading import LimitState
from calcs.items.slab.cracking import check_crack_width, check_nominal_steel
from calcs.items.slab.data import Slab
from calcs.items.slab.figures import described_bars, draw_hogging, draw_sagging, draw_section
from calcs.items.slab.formwork import Formwork
from calcs.items.slab.loads import SlabLoads
from calcs.items.slab.m_k import check_m_k
from calcs.items.slab.partial import PartialConnection, record_connection
from calcs.items.slab.service import Service
from calcs.items.slab.shear import check_punching, check_vertical_shear, shear_resistance
from calcs.record import Sheet, Text
from calcs.standards.basis import Basis
from calcs.standards.documents import EN_1994_1_1 as EN
from calcs.standards.documents import EN_1994_1_2
from calcs.standards.en1994_1_1.bending import hogging
from calcs.standards.en1994_1_1.section import check_bearing, check_mesh, largest_aggregate
from calcs.standards.en1994_1_2 import check_insulation

if TYPE_CHECKING:
    from calcs.items.slab.item import CompositeSlab

_ULTIMATE = ("bending", "longitudinal_shear", "vertical_shear", "punching")
_IN_SERVICE = ("cracking", "deflection", "end_slip", "frequency")


def design_slab(s: Sheet, item: "CompositeSlab", basis: Basis) -> None:
    slab = Slab(s, item, basis)
    s.heading(en="Shape of the slab", pl="Geometria płyty")
    draw_section(slab)
    _conclude(slab)
    if left_out := [text for check, text in item.checks.items() if not item.wants(check)]:
        s.not_checked(
            en="Left out by the designer: {checks}",
            pl="Pominięte z wyboru projektanta: {checks}",
            parts={"checks": Text.join("; ", [text.in_lower_case() for text in left_out])},
        )
    spans = record_layout(s, item) if item.spans else None
    formwork = _construction(slab, spans) if spans and item.sheet_results else None
    design_finished(slab, spans, formwork)


def design_finished(slab: Slab, spans: Layout | None, formwork: Formwork | None) -> None:
    """All that follows the casting."""
    item = slab.item
    if spans and any(item.wants(check) for check in (*_ULTIMATE, *_IN_SERVICE)) and item.is_loaded:
        loads = SlabLoads(slab, spans, formwork.ponding if formwork else None)
        if any(map(item.wants, _ULTIMATE)):
            _ultimate(slab, loads)
        _in_service(slab, loads, formwork)
    elif not item.is_loaded:
        _resistances_alone(slab)
    if item.wants("fire"):
        _fire(slab)
    if item.wants("detailing"):
        _detailing(slab)


def _conclude(slab: Slab) -> None:
    slab.s.conclude(
        en="Composite slab {h} deep, of concrete {concrete}, on a sheet {h_p} high; {t}, {steel}.",
        pl="Płyta zespolona o grubości {h}, z betonu {concrete}, na blasze o wysokości {h_p}; {t}, {steel}.",
        parts={
            "h": slab.section.h,
            "concrete": slab.item.concrete,
            "h_p": slab.section.h_p,
            "t": slab.t_nom.stated,
            "steel": slab.item.steel.described(slab.steel),
        },
    )
    if bars := described_bars(slab):
        slab.s.conclude(en="Reinforcement: {bars}.", pl="Zbrojenie: {bars}.", parts={"bars": Text.join("; ", bars)})
    if props := slab.item.props:
        slab.s.conclude(
            en=f"Until the concrete hardens, each span needs props: {props} evenly spaced row{'s' * (props > 1)}.",
            pl=f"Do stwardnienia betonu potrzebne są podpory montażowe, rozstawione równomiernie "
            f"(liczba rzędów w przęśle: {props}).",
        )


def _construction(slab: Slab, spans: Layout) -> Formwork:
    formwork = Formwork(slab.s, slab, spans, slab.item.props, slab.item.support_width)
    if slab.item.wants("construction") and not formwork.check():
        formwork.advise_props()
    formwork.name_the_stage()
    return formwork


def _sagging(slab: Slab) -> None:
    slab.s.heading(en="Sagging resistance", pl="Nośność na moment dodatni")
    draw_sagging(slab.s, slab, slab.sagging)


def _hogging(slab: Slab, effects: Effects | None) -> None:
    s = slab.s
    s.heading(en="Hogging resistance", pl="Nośność na moment ujemny")
    s.say(en="The sheet is left out.", pl="Pominięto udział blachy.")
    found = hogging(s, slab.section, slab.top, slab.d_top, slab.f_sd)
    if effects and not found.yields and (share := slab.item.redistribution) and share.si:
        cause = "the concrete crushes before the top steel yields, so the supports cannot shed their moments"
        raise slab.item.refusal("redistribution", f"{cause} (EN 1992-1-1, 5.5(4))")
    draw_hogging(s, slab, found)
    if effects:
        text = Text("Bending, hogging", "Zginanie momentem ujemnym")
        s.check("bending_hog", effects.M_hog / found.M_Rd, text=text, ref=EN.at("9.7.2"))


def _resistances_alone(slab: Slab) -> None:
    s, item = slab.s, slab.item
    s.not_checked(
        en="The finished slab under load: no spans or no loads are given, so only its resistances are found",
        pl="Płyta zespolona pod obciążeniem: nie podano rozpiętości lub obciążeń, wyznaczono więc tylko nośności",
    )
    if not item.spans and item.wants("construction"):
        s.not_checked(text=item.checks["construction"])
    has_top = bool(slab.top_bars or slab.mesh)
    is_partial = item.wants("longitudinal_shear") and item.is_partial and item.declared and item.declared.tau_u_Rd
    if item.wants("bending") or is_partial:
        _sagging(slab)
    if item.wants("bending") and has_top:
        _hogging(slab, None)
    if is_partial:
        s.heading(text=item.checks["longitudinal_shear"])
        record_connection(slab)
    if item.wants("vertical_shear"):
        s.heading(text=item.checks["vertical_shear"])
        shear_resistance(slab, 1)
        if has_top:
            shear_resistance(slab, -1)


def _ultimate(slab: Slab, loads: SlabLoads) -> None:
    s, item = slab.s, slab.item
    s.assume(
        en="At the ultimate limit state the composite slab carries the whole load",
        pl="W stanie granicznym nośności całe obciążenie przenosi płyta zespolona",
        ref=EN.at("9.3.3"),
    )
    effects, state = design_effects(s, loads.ultimate)
    if effects.R_up.si:
        s.not_checked(en="Holding the slab down against uplift", pl="Zakotwienie płyty przeciw odrywaniu od podpór")
    if item.wants("bending") or (item.wants("longitudinal_shear") and item.is_partial):
        _sagging(slab)
    if item.wants("bending"):
        text = Text("Bending, sagging", "Zginanie momentem dodatnim")
        s.check("bending", effects.M_sag / slab.sagging.M_pl_Rd, text=text, ref=EN.at("9.7.2"))
        if effects.M_hog.si:
            _hogging(slab, effects)
    if item.wants("longitudinal_shear"):
        _longitudinal_shear(slab, loads, state, effects)
    if item.wants("vertical_shear"):
        s.heading(text=item.checks["vertical_shear"])
        check_vertical_shear(slab, loads, state, effects)
    if item.wants("punching") and loads.concentrated:
        s.heading(text=item.checks["punching"])
        check_punching(slab, loads, state)
    if item.wants("punching") and not any(load.a_p for load in loads.concentrated.values()):
        s.not_checked(en="Punching, since no point load is given", pl="Przebicie, ponieważ nie podano sił skupionych")


def _longitudinal_shear(slab: Slab, loads: SlabLoads, state: LimitState, effects: Effects) -> None:
    s = slab.s
    s.heading(text=slab.item.checks["longitudinal_shear"])
    s.assume(
        en="The tests of longitudinal shear cover this sheet, concrete, depth and span",
        pl="Badania ścinania podłużnego obejmują tę blachę, beton, grubość płyty i rozpiętość",
        ref=EN.at("B.3.1"),
    )
    if slab.item.is_partial and (connection := record_connection(slab)):
        PartialConnection(slab, connection, loads.ultimate, state).check()
    else:
        check_m_k(slab, loads.ultimate, state, effects)


def _in_service(slab: Slab, loads: SlabLoads, formwork: Formwork | None) -> None:
    s, item, service = slab.s, slab.item, Service(slab, loads)
    runs = item.checks_under_load
    if blocked := [
        item.checks[check].in_lower_case() for check in _IN_SERVICE if item.wants(check) and not runs(check)
    ]:
        s.not_checked(
            en="Since some loads are given only as design values: {checks}",
            pl="Ponieważ część obciążeń podano tylko jako wartości obliczeniowe: {checks}",
            parts={"checks": Text.join("; ", blocked)},
        )
    if item.wants("deflection"):
        s.heading(text=item.checks["deflection"])
        service.span_to_depth(as_check=not runs("deflection"))
    if formwork and runs("deflection"):
        service.check_deflection(formwork)
    if runs("end_slip"):
        if not item.wants("deflection") and (item.studs or (item.declared and item.declared.V_slip)):
            s.heading(text=item.checks["end_slip"])
        service.check_end_slip()
    if runs("cracking") and item.is_continuous:
        s.heading(text=item.checks["cracking"])
        check_crack_width(slab, loads)
    elif runs("cracking") and len(item.spans or []) > 1:
        s.heading(text=item.checks["cracking"])
        check_nominal_steel(slab)
    elif runs("cracking"):
        s.not_checked(
            en="Cracking over the supports, should the concrete run on beyond this one span",
            pl="Zarysowanie nad podporami, jeżeli beton biegnie dalej poza to jedno przęsło",
        )
    if runs("frequency") and item.has_overhang:
        s.not_checked(
            en="The natural frequency of a slab with an overhang", pl="Częstotliwość drgań płyty ze wspornikiem"
        )
    elif runs("frequency"):
        s.heading(text=item.checks["frequency"])
        service.check_frequency()


def _fire(slab: Slab) -> None:
    s, item = slab.s, slab.item
    if item.fire is None:
        s.not_checked(text=item.checks["fire"])
        return
    s.heading(text=item.checks["fire"])
    s.say(
        en="A slab that satisfies EN 1994-1-1 keeps its integrity, and its resistance for 30 minutes (R30).",
        pl="Płyta spełniająca wymagania PN-EN 1994-1-1 zachowuje szczelność oraz nośność przez 30 minut (R30).",
        ref=EN_1994_1_2.at("4.3.2"),
    )
    check_insulation(s, slab.section, int(item.fire), slab.screed)
    s.not_checked(en="Resistance in fire beyond R30", pl="Nośność ogniowa powyżej R30")


def _detailing(slab: Slab) -> None:
    s, bearing = slab.s, slab.item.bearing
    s.heading(en="Detailing", pl="Wymagania konstrukcyjne")
    if slab.mesh:
        check_mesh(s, slab.section, slab.mesh)
    else:
        s.not_checked(en="The mesh above the ribs, which is not given", pl="Siatka w nadbetonie, której nie podano")
    if bearing:
        l_bs = s.given("l_bs", bearing.sheet, en="Bearing of the sheet", pl="Długość oparcia blachy")
        check_bearing(
            s, l_bs, s.given("l_bc", bearing.slab, en="Bearing of the slab", pl="Długość oparcia płyty"), bearing.on
        )
    else:
        s.not_checked(en="The bearing lengths, which are not given", pl="Długości oparcia, których nie podano")
    largest_aggregate(s, slab.section)
