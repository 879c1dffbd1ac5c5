"""The loads that a sheet of one thickness carries in every cell, from the recorded formulas of its checks."""

import numpy as np

from calcs.items.corrugated import END_SUPPORT
from calcs.items.load_table.ratings import Rating
from calcs.items.load_table.schemes import Schemes
from calcs.items.member.effects import Effects
from calcs.items.sheeting import Sheeting
from calcs.items.trapezoidal.moment_and_shear import bending_utilisation
from calcs.items.trapezoidal.resistances import SENSES
from calcs.items.trapezoidal.supports import AT_END, AT_INNER
from calcs.mechanics.capacity import Capacity, Indices, capacities
from calcs.mechanics.piecewise import Array
from calcs.record import Q, Sheet, Step
from calcs.record.replay import Replay
from calcs.standards.basis import Basis
from calcs.standards.en1993_1_3.crippling import moment_with_force
from calcs.standards.en1993_1_3.shear import moment_with_shear

DIGITS = 4
_LEAST, _MOST = 1e-3, 1e13  # Pa
_EFFECTS = ("M_sag", "M_hog", "M_support", "M_with_R", "V", "R_end", "R_int", "R_up")


def design_loads(trial: Sheet, item: Sheeting, basis: Basis, rating: Rating, schemes: Schemes) -> list[Capacity]:
    """The checks are recorded once, on `trial`, and replayed for every cell and load."""
    values = schemes.values
    M_Rd = [rating.M_Rd[sign](values[f"L_e_{name}"], values[f"at_support_{name}"]) for sign, name in SENSES.items()]
    resistances = np.array([*M_Rd, np.where(values["sign"] > 0, M_Rd[1], M_Rd[0])])
    effects = np.array([values[name] for name in _EFFECTS])
    variables = [
        trial.given(name, Q(1, "kNm/m" if name[0] == "M" else "kN/m"), text="")
        for name in (*_EFFECTS, "M_Rd_sag", "M_Rd_hog", "M_Rd_support")
    ]
    _record_checks(trial, item, basis, rating, schemes, variables)
    replay = Replay(variables, [check.formula for check in trial.checks.values()], set(trial.steps.values()))
    names = [check.name for check in trial.checks.values()]

    def utilisations(q: Array, cells: Indices) -> dict[str, Array]:
        return dict(zip(names, replay(*q * effects[:, cells], *resistances[:, cells]), strict=True))

    return capacities(utilisations, np.full(len(schemes.cells), 1e3), _LEAST, _MOST, DIGITS)


def _record_checks(
    s: Sheet, item: Sheeting, basis: Basis, rating: Rating, schemes: Schemes, variables: list[Step]
) -> None:
    M_sag, M_hog, M_support, M_with_R, V, R_end, R_int, R_up, M_Rd_sag, M_Rd_hog, M_Rd_support = variables
    effects, texts = Effects(M_sag, M_hog, V, R_end, R_int, R_up), item.checks
    s.check("bending", bending_utilisation(effects, {1: M_Rd_sag, -1: M_Rd_hog}), text=texts["bending"])
    if rating.V_Rd and item.wants("shear"):
        s.check("shear", V / rating.V_Rd, text=texts["shear"])
    if rating.R_end:
        s.check("web_crippling_end", R_end / rating.R_end, text=AT_END if rating.trough else END_SUPPORT)
    if rating.R_int and item.wants("web_crippling"):
        s.check("web_crippling_int", R_int / rating.R_int, text=AT_INNER)
    if rating.R_int and item.wants("moment_and_reaction"):
        formula = moment_with_force(M_with_R, M_Rd_support, R_int, rating.R_int)
        s.check("moment_and_reaction", formula, text=texts["moment_and_reaction"])
    if rating.V_Rd and item.wants("moment_and_shear"):
        # Within a span the interaction is convex in the shear, so it never passes both bending and the support.
        formula = moment_with_shear(M_support, M_Rd_support, V, rating.V_Rd)
        s.check("moment_and_shear", formula, text=texts["moment_and_shear"])
    if item.fasteners and item.wants("fasteners"):
        item.check_fasteners(s, basis, schemes.loading, effects, rating.p, rating.t, rating.trough)


def service_loads(rating: Rating, schemes: Schemes, limits: list[int]) -> list[list[Capacity]]:
    """For each limit. The stiffness is that at the stress which the load itself causes."""
    count = len(schemes.cells)
    sign, L, L_e, M, w = (
        np.tile(schemes.values[name], len(limits)) for name in ("sign", "L", "L_e_span", "M_span", "w")
    )
    needed = w / (rating.E.si * L / np.repeat(limits, count))  # the second moment of area, under a load of 1

    def utilisations(q: Array, cells: Indices) -> dict[str, Array]:
        I = np.empty(len(cells))
        for sense in SENSES:
            if (these := sign[cells] == sense).any():
                I[these] = rating.I_ser[sense](L_e[cells[these]], 0, (q * M[cells])[these])
        return {"deflection": q * needed[cells] / I}

    found = capacities(utilisations, rating.properties[-1].si / needed, _LEAST, _MOST, DIGITS)
    return [found[start : start + count] for start in range(0, len(found), count)]
