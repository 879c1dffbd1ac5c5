"""The resistances of the webs to a reaction or a local load. Each is recorded when it is first asked for."""

from dataclasses import replace
from functools import cached_property

from calcs.items.declared import Declared, declared_or, is_declared
from calcs.record import CalcError, Sheet, Step, Text
from calcs.standards.basis import Basis
from calcs.standards.documents import EN_1993_1_3
from calcs.standards.en1993_1_3 import crippling
from calcs.standards.en1993_1_3.crippling import Category, Webs
from calcs.standards.en1993_1_3.material import Steel
from calcs.standards.en1993_1_3.profile import Profile

CLAUSE = EN_1993_1_3.at("6.1.7.3", eq="6.18")
_END = Text("Resistance of the webs at an end support", "Nośność środników na podporze skrajnej")
_INNER = Text("Resistance of the webs at an inner support", "Nośność środników na podporze pośredniej")
_IN_THIS_STATE = Text("{what}, with this bearing length", "{what} przy tej długości docisku", {"what": _INNER})
_LOAD = Text("Resistance of the webs under a local load", "Nośność środników pod obciążeniem skupionym")


class WebResistances:
    def __init__(self, s: Sheet, basis: Basis, profile: Profile, steel: Steel, declared: Declared | None) -> None:
        self.s, self.basis, self.profile, self.steel, self.declared = s, basis, profile, steel, declared
        self._under_load: dict[Category, Step] = {}

    def is_within_limits(self) -> bool:
        try:
            trial = Sheet(self.s.name)
            crippling.crippling_limits(trial, self.profile)
            crippling.fold_eccentricities(trial, self.profile)
        except CalcError:
            return False
        return True

    def is_declared(self, name: str) -> bool:
        return is_declared(self.declared, name)

    @cached_property
    def at_end(self) -> Step:
        def compute() -> Step:
            self.s.assume(
                en="The sheet runs at least 40 mm past the edge of an end support",
                pl="Blacha wystaje co najmniej 40 mm poza krawędź podpory skrajnej",
                ref=EN_1993_1_3.at("6.1.7.3"),
            )
            text = Text.join(", ", [_END, crippling.described(1)])
            return self.s.let("R_w_Rd_end", self.on_supports.resistance(1), "kN/m", text=text, ref=CLAUSE)

        return declared_or(self.s, self.declared, "R_w_Rd_end", _END, compute)

    def at_inner(self, s: Sheet, l_a: Step | None, number: int = 1) -> Step:
        """A declared value needs no bearing length. Each further length has its `number` in the symbol."""

        def compute() -> Step:
            assert l_a is not None
            text = Text(
                "{what}, category 2", "{what}, kategoria 2", {"what": _INNER if s is self.s else _IN_THIS_STATE}
            )
            formula, symbol = self.on_supports.resistance(2, l_a), "R_w_Rd_int" + f"_{number}" * (number > 1)
            return s.let("R_w_Rd_int", formula, "kN/m", text=text, ref=CLAUSE, symbol=symbol)

        return declared_or(s, self.declared, "R_w_Rd_int", _INNER, compute)

    def under_load(self, category: Category) -> Step:
        """With the shortest bearing length, since a load states none."""
        if self.is_declared("R_w_Rd_load"):
            category = 1
        if category not in self._under_load:
            text = Text.join(", ", [_LOAD, crippling.described(category)])

            def compute() -> Step:
                formula, symbol = self._from_above.resistance(category), f"R_w_Rd_F_{category}"
                return self.s.let(f"R_w_Rd_load{category}", formula, "kN/m", text=text, ref=CLAUSE, symbol=symbol)

            self._under_load[category] = declared_or(self.s, self.declared, "R_w_Rd_load", _LOAD, compute)
        return self._under_load[category]

    @cached_property
    def on_supports(self) -> Webs:
        return self._webs("bottom")

    @cached_property
    def _from_above(self) -> Webs:
        return self._webs("top") if self.profile.size.folds else self.on_supports

    @cached_property
    def _common(self) -> tuple[Step, Step, tuple[Step, Step] | None]:
        try:
            phi = crippling.crippling_limits(self.s, self.profile)
            folds = crippling.fold_eccentricities(self.s, self.profile)
        except CalcError as error:
            way_out = "; give the maker’s values in `declared`, or leave the check out with `only`"
            raise CalcError(*(replace(fault, message=fault.message + way_out) for fault in error.faults)) from None
        return self.basis.factor(self.s, "gamma_M1"), phi, folds

    def _webs(self, side: str) -> Webs:
        gamma_M1, phi, folds = self._common
        flange = self.profile.top if side == "top" else self.profile.bottom
        kappa = folds and crippling.fold_factor(self.s.scope(side), self.profile, folds, flange)
        return Webs(self.profile, self.steel, gamma_M1, phi, kappa).recorded(self.s.scope(side))
