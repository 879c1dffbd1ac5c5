"""`trapezoidal`: its keys, and the order of its calculation."""

from typing import Annotated, ClassVar

from calcs.items.declared import Declared, DeclaredForce, DeclaredMoment, DeclaredStiffness, is_declared
from calcs.items.fasteners import FASTENERS
from calcs.items.fields import Measure, OneOf
from calcs.items.member.analysis import DEFLECTION, design_effects
from calcs.items.model import Faults
from calcs.items.profiles import TrapezoidalProfile
from calcs.items.sheeting import Sheeting
from calcs.items.trapezoidal.checks import Checks, Section
from calcs.items.trapezoidal.figures import draw_profile
from calcs.items.trapezoidal.hole import SCOPE, Hole
from calcs.items.trapezoidal.moment_and_shear import MOMENT_AND_SHEAR
from calcs.items.trapezoidal.section import record_dimensions
from calcs.items.trapezoidal.supports import MOMENT_AND_REACTION
from calcs.record import Given, Sheet, Step, Text
from calcs.record.evaluation import compare
from calcs.standards.basis import Basis
from calcs.standards.en1993_1_3.gross import gross_section
from calcs.standards.en1993_1_3.profile import notional_widths, proportions, web_slope

_TURNED_OVER = ("negative", "negatyw")


class TrapezoidalDeclared(Declared):
    M_c_Rd_sag: DeclaredMoment | None = None
    """The bending resistance with the top flange in compression, as the sheet is laid."""
    M_c_Rd_hog: DeclaredMoment | None = None
    """The bending resistance with the bottom flange in compression."""
    V_b_Rd: DeclaredForce | None = None
    """The shear resistance."""
    R_w_Rd_end: DeclaredForce | None = None
    """The resistance of the webs at an end support."""
    R_w_Rd_int: DeclaredForce | None = None
    """The resistance of the webs at an inner support."""
    R_w_Rd_load: DeclaredForce | None = None
    """The resistance of the webs under a local load."""
    I_ser_sag: DeclaredStiffness | None = None
    """The second moment of area for deflection, with the top flange in compression."""
    I_ser_hog: DeclaredStiffness | None = None
    """The second moment of area for deflection, with the bottom flange in compression."""


class Trapezoidal(Sheeting):
    default_title = Text("Trapezoidal sheeting", "Blacha trapezowa")
    checks: ClassVar = {
        "bending": Text("Bending", "Zginanie"),
        "shear": Text("Shear", "Ścinanie"),
        "web_crippling": Text("Webs under reactions and local loads", "Środniki pod reakcjami i siłami skupionymi"),
        "moment_and_reaction": MOMENT_AND_REACTION,
        "moment_and_shear": MOMENT_AND_SHEAR,
        "deflection": DEFLECTION,
        "fasteners": FASTENERS,
    }

    profile: TrapezoidalProfile
    """The name of a trapezoidal profile in [profiles]."""
    position: Annotated[str, OneOf("positive", "negative", "pozytyw", "negatyw")] = "positive"
    """The way up: "positive" lays the profile as it is described, and "negative" turns it over."""
    support_width: Annotated[Given, Measure("mm", 10, 1000)] | None = None
    """The width of stiff bearing at the inner supports."""
    support_moment: Annotated[str, OneOf("centre", "edge")] = "centre"
    """Where the moment that acts with a reaction is taken: at the "centre" of the support, or at its "edge"."""
    hole: Hole | None = None
    """A hole in the top flange."""
    declared: TrapezoidalDeclared | None = None
    """A manufacturer's values, which replace computed ones."""

    def faults(self) -> Faults:
        yield from super().faults()
        if compare(flanges := self.profile.top_flange.si + self.profile.bottom_flange.si, ">", self.profile.pitch.si):
            clash = f"top_flange and bottom_flange come to {1000 * flanges:g} mm, which is more than pitch"
            yield "profile", f"{clash}: the profile is re-entrant, and Table 5.1 of EN 1993-1-3 does not cover it"
        bears = self.wants("web_crippling") or self.wants("moment_and_reaction")
        if self.is_loaded and bears and len(self.spans or []) > 1 and not is_declared(self.declared, "R_w_Rd_int"):
            yield from self.requires("an inner support", "support_width")
        if self.support_moment == "edge":
            yield from self.requires('support_moment = "edge"', "support_width")
        if self.support_width and self.spans and self.support_width.si > min(span.si for span in self.spans) / 4:
            yield "support_width", "the supports are wider than a quarter of the shortest span"
        if self.hole:
            yield from self.uneven_loads(f"{SCOPE} covers only uniform loads")

    @property
    def laid(self) -> Text:
        return Text("negative", "negatyw") if self.position in _TURNED_OVER else Text("positive", "pozytyw")

    def design(self, s: Sheet, basis: Basis) -> None:
        section, t_nom = self.record_section(s, basis)
        size = section.profile.size
        s.conclude(
            en="Trapezoidal sheet {h} high with a pitch of {p}, in the {position} position; {t}, {steel}.",
            pl="Blacha trapezowa o wysokości {h} i rozstawie fałd {p}, ułożona jako {position}; {t}, {steel}.",
            parts={
                "h": size.h,
                "p": size.p,
                "position": self.laid,
                "t": (t_nom or size.t).stated,
                "steel": self.steel.described(section.steel),
            },
        )
        checks = Checks(s, self, basis, section)
        if self.is_loaded:
            loading = self.record_loading(s, basis, section.gross.A_g, size.t, t_nom)
            checks.under_load(loading, *design_effects(s, loading))
        else:
            checks.resistances_alone()

    def record_section(self, s: Sheet, basis: Basis) -> tuple[Section, Step | None]:
        """With the nominal thickness, where it is known."""
        s.heading(en="Data", pl="Dane")
        s.say(
            en="The sheet lies in the {position} position. Dimensions are on the mid-line, to sharp corners.",
            pl="Blachę ułożono jako {position}. Wymiary podano w linii środkowej, do naroży teoretycznych.",
            parts={"position": self.laid},
        )
        steel = self.steel.record(s)
        gamma_M0 = basis.factor(s, "gamma_M0")
        t, t_nom = self.record_thickness(s)
        size = record_dimensions(s, self.profile, t, self.position in _TURNED_OVER)

        s.heading(en="Gross section", pl="Przekrój brutto")
        a, phi = web_slope(s, size)
        proportions(s, size, phi, steel)
        gross = gross_section(s, size, phi)
        draw_profile(s, size, gross.line)
        return Section(notional_widths(s, size, a, phi, gross.r_m), gross, steel, gamma_M0), t_nom
