"""What all items of steel sheeting have in common."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated, ClassVar, Self

from pydantic import Field

from calcs.items.declared import Declared, PerThickness
from calcs.items.fasteners import FASTENERS, Fasteners
from calcs.items.fields import Measure, OneOrMore, single
from calcs.items.member.analysis import LIMIT_RATIO, NO_SERVICE_LOADS
from calcs.items.member.effects import Effects
from calcs.items.member.inputs import Member
from calcs.items.member.loading import ALONG_THE_SLOPE, Loading, record_loading
from calcs.items.model import Faults, Key
from calcs.items.steel import SteelField
from calcs.items.thickness import choose_thickness
from calcs.record import CalcError, Given, Sheet, Step, Text
from calcs.record.errors import nearest
from calcs.standards.basis import Basis
from calcs.standards.en1991_1_1 import steel_weight
from calcs.standards.en1993_1_3.material import DESIGN_THICKNESS, coating_thickness, core_thickness, strength
from calcs.standards.en1993_1_3.profile import Flange

THICKNESS = Measure("mm", 0.2, 6)
USUAL_LIMIT = 150  # the n of span/n, where none is given
POINT_LOADS = Text("Point loads during erection and maintenance", "Obciążenia skupione podczas montażu i konserwacji")
OTHER_SITUATIONS = Text(
    "Diaphragm action, fire, earthquake, temperature and durability",
    "Praca tarczowa, pożar, oddziaływania sejsmiczne i termiczne oraz trwałość",
)


class Sheeting(Member):
    checks: ClassVar[dict[str, Text]]  # what `only` can name
    alternatives = (("t", "t_nom"),)
    tied: ClassVar = {"self_weight": ("profile", "t", "t_nom", "coating")}
    bound: ClassVar = {"declared": ("profile", "steel", "t", "t_nom", "coating", "position", "support_width")}

    steel: SteelField
    """A grade such as "S320GD", or a table with f_yb."""
    t: Annotated[Given, THICKNESS] | None = None
    """The design thickness."""
    t_nom: Annotated[PerThickness, OneOrMore(THICKNESS)] | None = None
    """The nominal thickness, from which the coating is taken; or a list to choose the thinnest from."""
    coating: Annotated[Given, Measure("mm", 0, 0.15)] | None = None
    """The metallic coating on both faces together; 0.04 mm (Z275) unless given."""
    self_weight: Annotated[PerThickness, OneOrMore(Measure("kN/m2", 0, 2))] | None = None
    """The sheet's own weight; computed from its section unless given."""
    declared: Declared | None = None
    """A manufacturer's values, which replace computed ones."""
    fasteners: Fasteners | None = None
    """The screws at the supports."""
    only: Annotated[list[str], Field(min_length=1)] | None = None
    """The checks to make; all unless given."""

    def faults(self) -> Faults:
        yield from self.one_of("t", "t_nom")
        yield from super().faults()
        for index, name in enumerate(self.only or []):
            if name not in self.checks:
                cause = f'found "{name}", expected one of {", ".join(self.checks)}{nearest(name, self.checks)}'
                yield ("only", index), cause
        if self.t_nom and not self.steel.has_standard_coating:
            yield from self.requires(f"t_nom with the coating {self.steel.finish}", "coating")
        if self.fasteners and self.wants("fasteners") and not (self.steel.grade or self.steel.f_u):
            yield ("steel", "f_u"), "this key is missing, and the fasteners need it"
        if self.only and "fasteners" in self.only:
            yield from self.requires('only = ["fasteners"]', "fasteners")
        count = len(self.t_nom) if isinstance(self.t_nom, list) else 1
        per_thickness: list[tuple[Key, PerThickness | None]] = [("self_weight", self.self_weight)]
        if self.declared:
            per_thickness += [(("declared", name), value) for name, value in self.declared.values.items()]
        for key, value in per_thickness:
            if value and (len(value) if isinstance(value, list) else 1) != count:
                wanted = f"a list of {count}, in the order of t_nom" if count > 1 else "one value"
                yield key, f"this holds for one thickness, so give {wanted}"

    def calculate(self, s: Sheet, basis: Basis) -> None:
        only_serves_a_table = not self.spans and any(getattr(x, "of", None) == s.name for x in basis.items.values())
        if isinstance(self.t_nom, list) and len(self.t_nom) > 1 and not only_serves_a_table:
            choose_thickness(s, self.t_nom, lambda i, trial: self.option(i).design(trial, basis))
        else:
            self.option(0).design(s, basis)
        s.not_checked(text=OTHER_SITUATIONS)

    def design(self, s: Sheet, basis: Basis) -> None:
        """The calculation for one thickness."""
        raise NotImplementedError

    def option(self, index: int) -> Self:
        """With that one of its thicknesses."""

        def picked(values: dict[str, PerThickness | None]) -> dict[str, Given]:
            return {name: value[index] for name, value in values.items() if isinstance(value, list)}

        declared = self.declared and self.declared.model_copy(update=picked({**self.declared.values}))
        own = picked({"t_nom": self.t_nom, "self_weight": self.self_weight})
        return self.model_copy(update={**own, "declared": declared})

    def record_thickness(self, s: Sheet) -> tuple[Step, Step | None]:
        """The design thickness, and the nominal one where it is known."""
        if self.t:
            return s.given("t", self.t, text=DESIGN_THICKNESS), None
        t_nom = s.given("t_nom", single(self.t_nom), en="Nominal thickness", pl="Grubość nominalna")
        return core_thickness(s, t_nom, self.coating), t_nom

    def wants(self, check: str) -> bool:
        return self.only is None or check in self.only

    def runs(self, s: Sheet, check: str, loading: Loading | None) -> bool:
        """Whether a check is to be made. One that is not goes on the list of what was left out."""
        if loading is None:
            s.not_checked(
                en="The sheet under load: no spans or no loads are given, so only its resistances are found",
                pl="Blacha pod obciążeniem: nie podano rozpiętości lub obciążeń, wyznaczono więc tylko nośności",
            )
        elif not self.wants(check):
            s.not_checked(
                text=Text(
                    "{check}, left out by the designer",
                    "{check} (pominięto decyzją projektanta)",
                    {"check": self.checks[check]},
                )
            )
        elif check == "deflection" and loading.is_factored:
            s.not_checked(text=NO_SERVICE_LOADS)
        elif check == "fasteners" and self.fasteners is None:
            s.not_checked(text=FASTENERS)
        else:
            return True
        return False

    def record_loading(self, s: Sheet, basis: Basis, A_g: Step, t: Step, t_nom: Step | None) -> Loading:
        s.heading(en="Spans and loads", pl="Schemat statyczny i obciążenia")
        weight = self.record_weight(s, A_g, t, t_nom)
        if not self.maintenance:
            s.not_checked(text=POINT_LOADS)
        return record_loading(s, self, basis, weight)

    def record_weight(self, s: Sheet, A_g: Step, t: Step, t_nom: Step | None) -> Step:
        if self.self_weight:
            return s.given("g_0", single(self.self_weight), en="Self-weight of the sheet", pl="Ciężar własny blachy")
        weight = steel_weight(s, "g_0", A_g * (t_nom or t + coating_thickness(s, self.coating)) / t)
        s.assume(
            en="The sheet’s own weight is computed from its section",
            pl="Ciężar własny blachy obliczono z jej przekroju",
        )
        return weight

    def record_limit_ratio(self, s: Sheet, basis: Basis) -> Step:
        if self.deflection_limit:
            return s.given("n", self.deflection_limit, text=LIMIT_RATIO)
        source = basis.annex(s).sources.get("deflection")
        s.assume(
            en=f"No limit of deflection is given, so the sheet is held to 1/{USUAL_LIMIT} of its span",
            pl=f"Nie podano ugięcia granicznego, przyjęto więc 1/{USUAL_LIMIT} rozpiętości",
            ref=source,
        )
        return (
            s.tabulated("n", USUAL_LIMIT, text=LIMIT_RATIO, ref=source)
            if source
            else s.given("n", USUAL_LIMIT, text=LIMIT_RATIO)
        )

    @contextmanager
    def limiting_the_grade(self) -> Iterator[None]:
        """A grade's strength comes from a table, so a limit that it breaks has no input to point at."""
        try:
            yield
        except CalcError as error:
            faults = (one if one.origin else self.fault("steel", one.message) for one in error.faults)
            raise CalcError(*faults) from None

    def check_fasteners(
        self, s: Sheet, basis: Basis, loading: Loading, effects: Effects, p: Step, t: Step, trough: Flange | None = None
    ) -> None:
        assert self.fasteners is not None
        s.heading(text=FASTENERS)
        f_u = strength(s, "f_u", self.steel.f_u, self.steel.grade)
        gamma_M2 = basis.factor(s, "gamma_M2")
        with self.limiting_the_grade():
            self.fasteners.check(s, loading, effects, p, t, f_u, gamma_M2, trough)
        if ALONG_THE_SLOPE in s.omissions:
            s.omissions[s.omissions.index(ALONG_THE_SLOPE)] = Text(
                "Stresses in the sheet from the components of the loads along the slope",
                "Naprężenia w blasze od składowych obciążeń równoległych do połaci",
            )
