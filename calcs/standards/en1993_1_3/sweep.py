"""The effective section in bending for many spans and moments at once, by replaying the pass that a note records."""

from collections.abc import Callable

import numpy as np

from calcs.mechanics.piecewise import Array
from calcs.record import CalcError, Expr, Q, Sheet, Step
from calcs.record.branching import Branching, decides
from calcs.standards.en1993_1_3.bending import moment_resistance
from calcs.standards.en1993_1_3.buckling import Stress
from calcs.standards.en1993_1_3.effective import MOST_PASSES, SETTLED, Bending, Effective
from calcs.standards.en1993_1_3.shear_lag import Zone


class Sweep:
    """A zone of shear lag is given by its length, and by 1 at a support or 0 in a span."""

    def __init__(self, name: str, bending: Bending, gamma_M0: Step) -> None:
        self.name, self.bending, self.gamma_M0 = name, bending, gamma_M0
        self._flanges = bending.compressed.flange, bending.tension
        self._lag = Branching(name, self._record_lag, "m", "", "")
        self._at_yield = Branching(name, self._record_at_yield, "mm", "cm4", "", "")
        self._in_service = Branching(name, self._record_in_service, "mm", "cm4", "", "", "kNm/m")

    def moment_resistance(self, L_e: Array, at_support: Array) -> Array:
        return self._iterate(self._at_yield, self._lag(L_e, at_support, 1), closes_in=True)

    def second_moment(self, L_e: Array, at_support: Array, M_ser: Array) -> Array:
        return self._iterate(self._in_service, np.vstack([self._lag(L_e, at_support, 0), M_ser]), closes_in=False)

    def _iterate(self, one_pass: Callable[..., Array], others: Array, closes_in: bool) -> Array:
        """Takes the very passes that `Bending` takes, so that a table and a note agree to the last digit."""
        count, near = others.shape[1], SETTLED * self.bending.h.si
        e_c, I = np.full(count, self.bending.e_g.si), np.full(count, self.bending.half.I.si)
        rising, falling = np.full((2, 2, count), np.nan)  # the axis that each assumed, and the modulus that it found
        left = np.arange(count)
        for _ in range(MOST_PASSES):
            assumed, earlier = e_c[left], I[left]
            e_c[left], I[left], W, _ = one_pass(assumed, earlier, *others[:, left])
            shift = e_c[left] - assumed
            goes_on = (np.abs(shift) > near) | (np.abs(I[left] / earlier - 1) > SETTLED)
            if closes_in:
                for side, moved in ((rising, shift > 0), (falling, shift <= 0)):
                    side[:, left[moved]] = assumed[moved], W[moved]
                (low, W_low), (high, W_high) = rising[:, left], falling[:, left]
                gap = np.where(goes_on, np.abs(low - high), np.nan)
                weaker = np.where(W_low <= W_high, low, high)
                e_c[left] = np.select([gap <= near, gap > near], [weaker, (low + high) / 2], e_c[left])
                goes_on &= ~(gap <= near)
            if not (left := left[goes_on]).size:
                return np.asarray(one_pass(e_c, I, *others)[-1])
        raise CalcError(f"{self.name}: the effective section did not converge in {MOST_PASSES} passes")

    def _record_lag(self, s: Sheet, L_e: Step, at_support: Step, ultimate: Step) -> list[Expr]:
        lag = self.bending.lag(s, Zone(L_e, decides(s, at_support > 0)), decides(s, ultimate > 0))
        return [lag.get(flange, Q(1)) for flange in self._flanges]

    def _record_at_yield(self, s: Sheet, e_c: Step, _: Step, *betas: Step) -> list[Expr]:
        section, found = self._pass(s, self.bending.at_yield(s, e_c, self.gamma_M0), *betas)
        return [*found, moment_resistance(s, self.bending, section, self.gamma_M0)]

    def _record_in_service(self, s: Sheet, e_c: Step, I: Step, beta_c: Step, beta_t: Step, M_ser: Step) -> list[Expr]:
        section, found = self._pass(s, self.bending.under_moment(s, e_c, I, M_ser), beta_c, beta_t)
        return [*found, self.bending.second_moment(section)]

    def _pass(self, s: Sheet, stress: Stress, *betas: Step) -> tuple[Effective, list[Expr]]:
        section = self.bending.one_pass(s, stress, dict(zip(self._flanges, betas, strict=True)), every_loss=True)
        return section, [section.e_c, section.I, section.I / self.bending.farther_flange(section)]
