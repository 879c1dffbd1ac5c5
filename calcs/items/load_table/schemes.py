"""The effects in equal spans under one uniform load, found once and scaled to every span and load."""

from dataclasses import dataclass

import numpy as np

from calcs.items.load_table.grid import Grid
from calcs.items.member.continuous import Continuous
from calcs.items.member.effects import DIRECTIONS
from calcs.items.member.loading import Loading, record_loading
from calcs.items.trapezoidal.resistances import SENSES, worst_zone
from calcs.mechanics.beam import Spread
from calcs.mechanics.envelope import Sign
from calcs.mechanics.piecewise import Array
from calcs.record import Sheet


@dataclass(frozen=True)
class Schemes:
    """Each array has a value for every cell of one thickness. Effects are magnitudes, under a load of 1."""

    cells: list[tuple[int, Sign, int]]  # the number of spans, the sign of the load, and which span it is
    loading: Loading  # of one of them
    values: dict[str, Array]


def schemes(grid: Grid, reach: float) -> Schemes:
    """A moment that acts with a reaction is taken `reach` from the centre of the support."""
    L, cells, found = np.array(grid.spans), list[tuple[int, Sign, int]](), []
    for count in grid.span_counts:
        for sign in DIRECTIONS:
            s = Sheet(grid.name)
            loading = record_loading(s, grid.sheet(grid.thicknesses[0], count, 1, sign), grid.basis)
            cells += [(count, sign, index) for index in range(len(L))]
            found.append(_effects(s, loading, sign, L, reach))
    values = {name: np.concatenate([np.broadcast_to(one[name], L.shape) for one in found]) for name in found[0]}
    return Schemes(cells, loading, values)


def _effects(s: Sheet, loading: Loading, sign: Sign, L: Array, reach: float) -> dict[str, Array | float]:
    """The first inner support has the greatest moment, shear and reaction, so every interaction is worst there."""
    beam, state, analysis = loading.layout.beam, loading.ultimate(), Continuous(loading)
    response, has_inner = beam.solve([Spread(0, beam.length, sign, sign)]), len(beam.spans) > 1
    edges = [np.abs(response.M(1 + side * reach / L)) for side in (-1, 1)]
    values: dict[str, Array | float] = {
        "L": L,
        "sign": sign,
        "V": abs(response.V(1.0, "left")) * L,
        "R_end": max(response.R[0], 0) * L,
        "R_int": max(response.R[1], 0) * L * has_inner,
        "R_up": max(-response.R.min(), 0) * L,
        "M_support": abs(response.M(1.0)) * L**2 * has_inner,
        "M_with_R": np.maximum(*edges) * L**2 * has_inner,
        "w": analysis.magnitude(state, "w", sign) * L**4,
        "L_e_span": worst_zone(s.scope("service"), loading, None, sign).L_e.si * L,
    }
    for sense, name in SENSES.items():
        zone = worst_zone(s.scope(name), loading, state, sense)
        values[f"M_{name}"] = analysis.magnitude(state, "M", sense) * L**2
        values |= {f"L_e_{name}": zone.L_e.si * L, f"at_support_{name}": zone.at_support}
    return values | {"M_span": values[f"M_{SENSES[sign]}"]}
