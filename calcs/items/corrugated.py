"""`corrugated`: a sinusoidal sheet on two supports."""

from typing import Annotated, ClassVar

from calcs.items.declared import (
    Declared,
    DeclaredForce,
    DeclaredMoment,
    DeclaredStiffness,
    declared_or,
    record_declared,
)
from calcs.items.fasteners import FASTENERS
from calcs.items.fields import Measure, OneOf
from calcs.items.member.analysis import DEFLECTION, Deflections, design_effects, service_state
from calcs.items.member.effects import DIRECTIONS, Stiffness
from calcs.items.model import Faults
from calcs.items.profiles import CorrugatedProfile
from calcs.items.sheeting import Sheeting
from calcs.methods.corrugated import bending, limits
from calcs.methods.corrugated.figure import draw_wave
from calcs.methods.corrugated.sources import MANUAL
from calcs.methods.corrugated.wave import Wave, wave
from calcs.record import Given, Sheet, Step, Text, maximum
from calcs.standards.basis import Basis
from calcs.standards.documents import EN_1993_1_3
from calcs.standards.en1993_1_3.material import Steel

_METHODS = {
    "simplified": Text("simplified method", "metoda uproszczona"),
    "detailed": Text("detailed method", "metoda szczegółowa"),
    "curved-panel": Text("curved-panel method", "metoda panelu walcowego"),
}


END_SUPPORT = Text("Resistance at a support", "Nośność na podporze")
UPLIFT_SHEAR = Text("Shear in the sheet under uplift", "Ścinanie blachy przy odrywaniu")
SUPPORTS = Text(
    "The sheet at its supports (reactions and shear), which is outside the method and needs tests or "
    "the maker’s values",
    "Nośność blachy na podporach (reakcje i ścinanie): metoda jej nie obejmuje, potrzebne są badania "
    "lub dane producenta",
)


class CorrugatedDeclared(Declared):
    M_c_Rd: DeclaredMoment | None = None
    """The bending resistance, in both directions."""
    I_ser: DeclaredStiffness | None = None
    """The second moment of area for deflection."""
    R_w_Rd_end: DeclaredForce | None = None
    """The resistance at a support. With it, the supports are checked."""


class Corrugated(Sheeting):
    default_title = Text("Corrugated sheeting", "Blacha falista")
    checks: ClassVar = {
        "bending": Text("Bending in the span", "Zginanie w przęśle"),
        "deflection": DEFLECTION,
        "fasteners": FASTENERS,
    }

    profile: CorrugatedProfile
    """The name of a corrugated profile in [profiles]."""
    method: Annotated[str, OneOf(*_METHODS)] = "detailed"
    """How local buckling of the crest is allowed for."""
    alpha_Z: Annotated[Given, Measure("", 0.01, 1)] | None = None
    """The imperfection factor of the curved-panel method, from its table for the curvature parameter Z."""
    declared: CorrugatedDeclared | None = None
    """A manufacturer's values, which replace computed ones."""

    def faults(self) -> Faults:
        yield from super().faults()
        if self.method == "curved-panel":
            yield from self.requires("the curved-panel method", "alpha_Z")
        if self.fasteners and self.fasteners.is_paired:
            yield ("fasteners", "per_rib"), "the trough of a wave has room for one screw"
        scope = f"the method ({MANUAL.at('6.2').cite()}) covers only one span under a uniform load"
        if self.spans and len(self.spans) > 1:
            yield "spans", f"found {len(self.spans)} spans, but {scope}"
        yield from self.excludes(f"here: {scope}", "left_overhang", "right_overhang")
        yield from self.uneven_loads(scope)

    def design(self, s: Sheet, basis: Basis) -> None:
        section, steel, t_nom = self.record_section(s, basis)
        M_c_Rd, I_ser = self.record_resistance(s, section, steel, basis.factor(s, "gamma_M0"))
        p, t = section.p, section.t
        s.conclude(
            en="Corrugated sheet {h} high with a pitch of {p}; {t}, {steel}.",
            pl="Blacha falista o wysokości {h} i rozstawie fal {p}; {t}, {steel}.",
            parts={"h": section.h, "p": p, "t": (t_nom or t).stated, "steel": self.steel.described(steel)},
        )
        loading = self.record_loading(s, basis, section.A_g, t, t_nom) if self.is_loaded else None
        runs = {check for check in self.checks if self.runs(s, check, loading)}
        bears = "bending" in runs and self.declared is not None and self.declared.R_w_Rd_end is not None
        if not bears:
            s.not_checked(text=SUPPORTS)
        if loading is None:
            return
        effects, _ = design_effects(s, loading)
        if "bending" in runs:
            s.heading(en="Ultimate limit state", pl="Stan graniczny nośności")
            utilisation = maximum(effects.M_sag, effects.M_hog) / M_c_Rd
            s.check("bending", utilisation, text=self.checks["bending"], ref=EN_1993_1_3.at("6.1.4"))
        if bears and self.declared:
            R_w_Rd = record_declared(s, self.declared, "R_w_Rd_end", END_SUPPORT)
            s.check("web_crippling_end", effects.R_end / R_w_Rd, text=END_SUPPORT)
            s.not_checked(text=UPLIFT_SHEAR)
        if "deflection" in runs:
            s.heading(en="Serviceability", pl="Stan graniczny użytkowalności")
            n, stiffness = self.record_limit_ratio(s, basis), dict.fromkeys(DIRECTIONS, Stiffness(steel.E, I_ser))
            Deflections(s, loading, service_state(s, loading), stiffness).check(n)
        if "fasteners" in runs:
            self.check_fasteners(s, basis, loading, effects, p, t)

    def record_section(self, s: Sheet, basis: Basis) -> tuple[Wave, Steel, Step | None]:
        """With the nominal thickness, where it is known."""
        s.heading(en="Data", pl="Dane")
        h = s.given("h", self.profile.height, en="Height of the wave", pl="Wysokość fali")
        p = s.given("p", self.profile.pitch, en="Pitch", pl="Rozstaw fal")
        R = s.given("R", self.profile.radius, en="Radius of the mid-line", pl="Promień linii środkowej")
        steel = self.steel.record(s)
        basis.factor(s, "gamma_M0")
        t, t_nom = self.record_thickness(s)

        s.heading(en="Limits of the method", pl="Zakres stosowania metody")
        s.say(
            en="The method holds for a sheet on two supports under a uniform load.",
            pl="Metoda dotyczy blachy opartej na dwóch podporach i obciążonej równomiernie.",
            ref=MANUAL.at("6.2"),
        )
        with self.limiting_the_grade():
            limits.field_of_application(s, h, p, R, t, steel)

        s.heading(en="Section properties", pl="Charakterystyki przekroju")
        section = wave(s, h, p, R, t)
        limits.continuous_curvature(s, section, steel)
        draw_wave(s, section)
        bending.orthotropic_stiffnesses(s, section, steel)
        return section, steel, t_nom

    def record_resistance(self, s: Sheet, section: Wave, steel: Steel, gamma_M0: Step) -> tuple[Step, Step]:
        s.heading(
            en="Resistance and stiffness: {method}",
            pl="Nośność i sztywność: {method}",
            parts={"method": _METHODS[self.method]},
        )
        simplified = self.method == "simplified"
        gross = bending.simplified_section(s, section) if simplified else bending.true_section(s, section)
        limit_stress = None
        if self.method == "detailed":
            limit_stress = bending.swedish_method(section, steel)
        elif self.method == "curved-panel":
            assert self.alpha_Z is not None
            alpha_Z = s.given("alpha_Z", self.alpha_Z, en="Imperfection factor", pl="Parametr imperfekcji")
            limit_stress = bending.curved_panel_method(s, section, steel, alpha_Z)

        def resistance() -> Step:
            stress = limit_stress(s, steel.f_yb, "") if limit_stress else steel.f_yb
            return bending.moment_resistance(s, gross.W_y, stress, gamma_M0)

        def stiffness() -> Step:
            return bending.service_second_moment(s, gross.I_y, steel, limit_stress)

        return (
            declared_or(s, self.declared, "M_c_Rd", Text("Bending resistance", "Nośność na zginanie"), resistance),
            declared_or(s, self.declared, "I_ser", Text("Second moment of area", "Moment bezwładności"), stiffness),
        )
