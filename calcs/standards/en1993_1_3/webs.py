"""5.5.3.4.3: a web with up to two folds. Heights are measured from the compressed flange."""

from collections.abc import Iterator
from dataclasses import dataclass

from calcs.record import (
    Column,
    Expr,
    Part,
    Q,
    Sheet,
    Step,
    Symbol,
    Text,
    Working,
    evaluate,
    maximum,
    minimum,
    sin,
    sqrt,
    total,
)
from calcs.record.branching import decides
from calcs.standards.documents import EN_1993_1_3 as EN
from calcs.standards.en1993_1_3.buckling import Loss, Stress
from calcs.standards.en1993_1_3.profile import Fold, Profile

_CLAUSE = "5.5.3.4.3"


@dataclass(frozen=True)
class _Fold:
    number: int
    h_a: Step  # where it begins
    shape: Fold
    length: Step

    @property
    def end(self) -> Expr:
        return self.h_a + self.shape.h_s

    @property
    def middle(self) -> Expr:
        return self.h_a + 0.5 * self.shape.h_s


@dataclass(frozen=True)
class WebState:
    losses: list[Loss]
    strips: tuple[Step, ...]  # in order from the flange
    sigma_cr: Step | None = None  # of the first fold, where that is compressed at the ultimate limit state


class Web:
    def __init__(self, s: Sheet, profile: Profile, top_is_compressed: bool) -> None:
        self.profile, self.t, self.sine = profile, profile.size.t, sin(profile.phi)
        order = slice(None, None, 1 if top_is_compressed else -1)
        self.flats, self.folds = profile.flat_lengths[order], []
        numbered = [*enumerate(profile.size.folds, 1)][order]  # as in the data, whichever flange is compressed
        for letter, (n, fold), length in zip("ab", numbered, profile.fold_lengths[order], strict=False):
            h_a = fold.h_a
            if not top_is_compressed:
                text = Text(f"From the compressed flange to fold {n}", f"Odległość usztywnienia {n} od pasa ściskanego")
                h_a = s.let(f"h_{letter}", profile.size.h - fold.h_a - fold.h_s, text=text)
            self.folds.append(_Fold(n, h_a, fold, length))

    def at(self, s: Sheet, stress: Stress) -> WebState:
        s, e_c = s.citing(EN.at(_CLAUSE)), stress.e_c
        basic = s.let(
            "s_eff_0",
            0.95 * self.t * sqrt(stress.steel.E / stress.factored),
            "mm",
            en="Basic effective width of the web",
            pl="Podstawowa szerokość efektywna środnika",
            ref=EN.at(_CLAUSE, eq="5.41"),
        )
        active = []
        for fold in self.folds:
            n = fold.number
            text = Text(
                f"Fold {n} against the depth in compression", f"Położenie usztywnienia {n} względem strefy ściskanej"
            )
            if not s.holds(fold.h_a < e_c, text=text):
                break
            active.append(fold)
        last = (e_c - active[-1].end) / self.sine if active else e_c / self.sine - self.profile.g_r
        text = Text("Compressed flat next to the neutral axis", "Ściskana część ścianki przy osi obojętnej")
        lengths = [
            *self.flats[: len(active)],
            s.let("s_n", last if decides(s, last > 0) else maximum(last, 0), text=text),
        ]
        text = Text(
            "Width of the web’s flat against its strips",
            "Porównanie szerokości ścianki środnika z sumą pasm efektywnych",
        )
        if not active and s.holds(lengths[0] <= 2.5 * basic, text=text):
            return WebState([], ())
        strips = _strips(s.citing(EN.at(_CLAUSE, eq="5.33")), active, lengths, basic, e_c)
        starts = [self.profile.g_r * self.sine, *(fold.end for fold in active)]
        losses = []
        for length, start, near, far in zip(lengths, starts, strips[::2], strips[1::2], strict=True):
            lost = length - near - far
            y = start + (near + lost / 2) * self.sine
            losses.append(Loss(Text("Flat of the web", "Ścianka środnika"), lost, self.t, y, lost * self.sine))
        text = Text(
            "Middle of fold {n} against the depth in compression",
            "Położenie środka usztywnienia {n} względem strefy ściskanej",
        )
        if stress.gamma_M0 and active and s.holds(active[0].middle < e_c, text=text.fill(n=str(active[0].number))):
            return WebState(losses, strips, self._critical_stress(s, stress, strips))
        return WebState(losses, strips)

    def interaction(self, s: Sheet, stress: Stress, of_flange: Step, of_web: Step) -> Step:
        """5.5.3.4.4: the critical stress where the flange and the web both have a compressed stiffener."""
        s = s.citing(EN.at("5.5.3.4.4", eq="5.42"))
        beta_s = s.let(
            "beta_s",
            1 - self.folds[0].middle / stress.e_c,
            en="Stress at the fold, as a share of that in the flange",
            pl="Stosunek naprężeń w usztywnieniu środnika i w pasie",
        )
        return s.let(
            "sigma_cr_mod",
            of_flange / (1 + (beta_s * of_flange / of_web) ** 4) ** (1 / 4),
            "MPa",
            en="Critical stress of both stiffeners together",
            pl="Naprężenie krytyczne przy interakcji usztywnień",
        )

    def thinned(self, s: Sheet, state: WebState, chi_d: Step) -> Iterator[Loss]:
        fold, (_, before, after, *_) = self.folds[0], state.strips
        text = Text("Reduced thickness of the fold", "Grubość zredukowana usztywnienia środnika")
        delta_t = self.t - s.let("t_red_a", chi_d * self.t, text=text, ref=EN.at(_CLAUSE))
        above, below = before * self.sine, after * self.sine
        for name, length, y, v in (
            (Text("Strip before the fold", "Pasmo przed usztywnieniem"), before, fold.h_a - above / 2, above),
            (Text("Fold", "Usztywnienie środnika"), fold.length, fold.middle, fold.shape.h_s),
            (Text("Strip after the fold", "Pasmo za usztywnieniem"), after, fold.end + below / 2, below),
        ):
            yield Loss(name, length, delta_t, y, v, "thinned")

    def _critical_stress(self, s: Sheet, stress: Stress, strips: tuple[Step, ...]) -> Step:
        t, fold, s_a = self.t, self.folds[0], self.flats[0]
        A_sa = s.let(
            "A_sa",
            t * total([strips[1], strips[2], fold.length]),
            "mm2",
            en="Area of the fold",
            pl="Pole usztywnienia środnika",
            ref=EN.at(_CLAUSE, eq="5.30"),
        )
        I_sa = fold_second_moment(s, "I_sa", self.profile, fold.shape, fold.length, strips[0])
        if len(self.folds) == 1:
            reach = 0.9 * (s_a + fold.length + self.flats[1])
        else:
            reach = s_a + fold.length + self.flats[1] + 0.5 * (self.folds[1].length + self.flats[2])
        s = s.citing(EN.at(_CLAUSE, eq="5.39"))
        s_1 = s.let("s_1", reach, en="Span of the web across the fold", pl="Zastępcza wysokość środnika")
        s_2 = s.let(
            "s_2",
            s_1 - s_a - 0.5 * fold.length,
            en="Span of the web beyond the fold",
            pl="Zastępcza wysokość środnika za usztywnieniem",
        )
        return s.let(
            "sigma_cr_sa",
            1.05 * stress.steel.E * sqrt(I_sa * t**3 * s_1) / (A_sa * s_2 * (s_1 - s_2)),
            "MPa",
            en="Critical stress of the fold, with no restraint by the flanges",
            pl="Naprężenie krytyczne usztywnienia środnika, bez zamocowania w pasach",
        )


def _strips(s: Sheet, folds: list[_Fold], flats: list[Step], basic: Step, e_c: Step) -> tuple[Step, ...]:
    """Each compressed flat keeps a strip at both its edges: wider, the nearer the edge is to the neutral axis."""
    cells, strip = s.unlisted(), Text("Effective strip of the web {where}", "Pasmo efektywne środnika {where}")
    edges: list[tuple[str, Text, Expr]] = [("1", Text("at the flange", "przy pasie"), Q(1))]
    for n, fold in enumerate(folds, 1):
        before = Text(f"before fold {fold.number}", f"przed usztywnieniem {fold.number}")
        after = Text(f"after fold {fold.number}", f"za usztywnieniem {fold.number}")
        for index, where, y in ((2 * n, before, fold.h_a), (2 * n + 1, after, fold.end)):
            text = Text("Factor for the strip {where}", "Mnożnik pasma {where}", {"where": where})
            edges.append((str(index), where, cells.let(f"k_{index}", 1 + 0.5 * y / e_c, text=text)))
    edges.append(("n", Text("at the neutral axis", "przy osi obojętnej"), Q(1.5)))
    strips, rows = [], list[list[Part | Working]]()
    for i, (name, where, k) in enumerate(edges):
        # Where the two strips of a flat would overlap, they share it in proportion.
        width = minimum(basic, flats[i // 2] / (k + edges[i ^ 1][2]))
        strips.append(cells.let(f"s_eff_{name}", k * width if i else width, text=strip.fill(where=where)))
        factor: list[Part | Working] = [Working(k, True), k] if isinstance(k, Step) else ["", Q(evaluate(k))]
        rows.append([name, where, *factor, Working(strips[-1], True), strips[-1]])
    formula = Text("Formula", "Wzór")
    titles: list[Part] = [Symbol("i"), Text("Place", "Położenie"), formula, Symbol("k_i"), formula]
    columns = [*map(Column, titles), Column(Symbol("s_eff_i"), "mm")]
    s.table(columns, rows, en="Effective strips of the web", pl="Pasma efektywne środnika")
    return tuple(strips)


def fold_second_moment(s: Sheet, name: str, profile: Profile, fold: Fold, length: Step, strip: Step) -> Step:
    """Of the fold with a strip on either side, about their axis parallel to the flats."""
    return s.let(
        name,
        profile.size.t * profile.fold_offset(fold) ** 2 * (strip / 2 + length / 12),
        "mm4",
        en="Second moment of the fold",
        pl="Moment bezwładności usztywnienia środnika",
        ref=EN.at(_CLAUSE, figure="5.13"),
    )
