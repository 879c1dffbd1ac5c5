"""What a sheet of one thickness resists, recorded by the item's own steps."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from calcs.items.corrugated import END_SUPPORT, SUPPORTS, UPLIFT_SHEAR, Corrugated
from calcs.items.declared import is_declared, record_declared
from calcs.items.trapezoidal.checks import Checks
from calcs.items.trapezoidal.item import Trapezoidal
from calcs.items.trapezoidal.resistances import SENSES
from calcs.mechanics.envelope import Sign
from calcs.mechanics.piecewise import Array
from calcs.record import Sheet, Step
from calcs.standards.basis import Basis
from calcs.standards.en1993_1_3.crippling import bearing_length
from calcs.standards.en1993_1_3.profile import Flange
from calcs.standards.en1993_1_3.sweep import Sweep

Varying = Callable[..., Array]  # with the zone of shear lag, and a stiffness also with the moment


@dataclass(frozen=True)
class Rating:
    t_nom: Step
    t: Step
    p: Step
    E: Step
    properties: list[Step]  # to print
    M_Rd: dict[Sign, Varying]
    I_ser: dict[Sign, Varying]
    V_Rd: Step | None = None
    R_end: Step | None = None
    R_int: Step | None = None
    s_s: Step | None = None
    trough: Flange | None = None


def rate_trapezoidal(s: Sheet, item: Trapezoidal, basis: Basis) -> Rating:
    """The item stands on the table's greatest number of spans."""
    section, t_nom = item.record_section(s, basis)
    assert t_nom is not None
    checks, size = Checks(s, item, basis, section), section.profile.size
    resistances, M_Rd, I_ser = checks.resistances, {}, {}
    moments, stiffnesses = [], []
    for sign, sense in SENSES.items():
        moments.append(resistances.moment(sign, None))
        sweep = Sweep(s.name, resistances.bending(sign), section.gamma_M0)
        M_Rd[sign] = _fixed(moments[-1]) if is_declared(item.declared, f"M_c_Rd_{sense}") else sweep.moment_resistance
        declared = resistances.declared_second_moment(sign)
        I_ser[sign] = _fixed(declared) if declared else sweep.second_moment
        stiffnesses.append(declared or section.gross.I_g)
    V_Rd = checks.shear_resistance() if item.wants("shear") or item.wants("moment_and_shear") else None
    R_end = checks.webs.at_end if item.wants("web_crippling") else None
    R_int = s_s = None
    if len(item.spans or []) > 1 and (item.wants("web_crippling") or item.wants("moment_and_reaction")):
        # Equal spans, all loaded, have nearly equal shears on the two sides of a support: β_V stays under 0.1.
        s_s = checks.support_width()
        R_int = checks.webs.at_inner(s, bearing_length(s, s_s, None) if s_s else None)
    weight = item.record_weight(s, section.gross.A_g, size.t, t_nom)
    steps = [size.t, weight, *moments, V_Rd, R_end, s_s, R_int, *dict.fromkeys(stiffnesses)]
    others = V_Rd, R_end, R_int, s_s, section.profile.bottom
    return Rating(t_nom, size.t, size.p, section.steel.E, list(filter(None, steps)), M_Rd, I_ser, *others)


def rate_corrugated(s: Sheet, item: Corrugated, basis: Basis) -> Rating:
    section, steel, t_nom = item.record_section(s, basis)
    assert t_nom is not None
    M_c_Rd, I_ser = item.record_resistance(s, section, steel, basis.factor(s, "gamma_M0"))
    R_end = None
    if item.declared and item.declared.R_w_Rd_end:
        R_end = record_declared(s, item.declared, "R_w_Rd_end", END_SUPPORT)
    s.not_checked(text=UPLIFT_SHEAR if R_end else SUPPORTS)
    steps = [section.t, item.record_weight(s, section.A_g, section.t, t_nom), M_c_Rd, R_end, I_ser]
    both = [dict.fromkeys(SENSES, _fixed(step)) for step in (M_c_Rd, I_ser)]
    return Rating(t_nom, section.t, section.p, steel.E, list(filter(None, steps)), both[0], both[1], R_end=R_end)


def _fixed(step: Step) -> Varying:
    return lambda L_e, *_: np.full(len(L_e), step.si)
