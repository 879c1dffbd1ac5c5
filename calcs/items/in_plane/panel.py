"""`shear_panel`: its keys, and the order of its calculation."""

from typing import Annotated

from calcs.items.fields import Measure, OneOf
from calcs.items.in_plane.sheet import DESIGN_FORCE, InPlane
from calcs.items.model import Faults
from calcs.methods.biegus import panel
from calcs.methods.biegus.sources import BIEGUS
from calcs.record import Given, Sheet, Text
from calcs.standards.basis import Basis
from calcs.standards.en1993_1_3.compression import Actions
from calcs.standards.en1993_1_3.shear_flow import local_resistance, yield_resistance

_LEFT_OUT = (
    Text("Seams between the sheets", "Połączenia wzdłużne arkuszy"),
    Text("Fasteners to the supports and edge members", "Łączniki na podporach i elementach brzegowych"),
    Text("Distortion and collapse of the profile at its ends", "Dystorsja i zniszczenie profilu na końcach arkuszy"),
    Text(
        "Shear flexibility of the panel, its edge members and openings",
        "Podatność przepony na ścinanie, elementy brzegowe i otwory",
    ),
    Text(
        "Transverse loads on the panel, and the interaction of local with global buckling",
        "Obciążenia poprzeczne przepony oraz interakcja niestateczności miejscowej i ogólnej",
    ),
    Text(
        "The rules of EN 1993-1-3 for stressed-skin design",
        "Wymagania PN-EN 1993-1-3 dotyczące projektowania z uwzględnieniem pracy tarczowej poszycia",
    ),
    Text("Fire, earthquake, temperature and durability", "Pożar, oddziaływania sejsmiczne i termiczne oraz trwałość"),
)


class ShearPanel(InPlane):
    default_title = Text("Shear panel", "Przepona z blachy trapezowej")

    width: Annotated[Given, Measure("m", 0.3, 200)]
    """The width across the ribs."""
    method: Annotated[str, OneOf(*panel.METHODS)] | None = None
    """Whose critical shear is adopted; Easley's unless given."""
    k_1: Annotated[Given, Measure("", 8, 30)] | None = None
    """The factor of Bergmann and Reissner, from their chart; 9 unless given, where that holds."""
    T_Ed: Annotated[Given, Measure("kN/m", 0, 2000)] | None = None
    """The design shear flow: the force per unit length of an edge."""

    def faults(self) -> Faults:
        yield from super().faults()
        if self.N_Ed:
            yield from self.requires("compression with shear", "T_Ed")
        else:
            yield from self.excludes("without N_Ed", "buckling_curve")

    def calculate(self, s: Sheet, basis: Basis) -> None:
        steel, size = self.record_data(s)
        b = s.given("length", self.length, en="Length along the ribs", pl="Długość wzdłuż fałd", symbol="L")
        a = s.given("width", self.width, en="Width across the ribs", pl="Szerokość w poprzek fałd", symbol="B")
        T = self.T_Ed and s.given("T_Ed", self.T_Ed, en="Design shear flow", pl="Obliczeniowe obciążenie ścinające")
        N = self.N_Ed and s.given("N_Ed", self.N_Ed, text=DESIGN_FORCE)
        profile, gross = self.record_section(s, size, steel)

        s.heading(en="Critical loads, without partial factors", pl="Obciążenia krytyczne, bez współczynników")
        s.assume(
            en="The panel is pinned along all four edges, and loaded in the plane of its centroid",
            pl="Przepona jest podparta przegubowo na czterech krawędziach i obciążona w osi ciężkości przekroju",
            ref=BIEGUS.at("2.6"),
        )
        if self.method is None:
            s.assume(en="The critical shear is that of Easley", pl="Krytyczne obciążenie ścinające według Easleya")
        plate = panel.orthotropic_plate(s, size, gross, steel.E, a, b)
        T_cr = panel.critical_shear(s, plate, self.method or "Easley", self.k_1, for_design=T is not None)
        S_kr = panel.critical_compression(s, plate)

        s.heading(en="Design resistance to shear", pl="Nośność obliczeniowa na ścinanie")
        gamma_M0, gamma_M1 = basis.factor(s, "gamma_M0"), basis.factor(s, "gamma_M1")
        T_cr_Rd = panel.post_critical_resistance(s, T_cr, gamma_M1)
        resistances = {
            "global_buckling": (T_cr_Rd, Text("Global buckling in shear", "Stateczność ogólna przy ścinaniu")),
            "local_buckling": (
                local_resistance(s, profile, steel, gamma_M0),
                Text("Local buckling in shear", "Stateczność miejscowa przy ścinaniu"),
            ),
            "shear_yield": (
                yield_resistance(s, size.t, steel, gamma_M0),
                Text("Yield in shear", "Uplastycznienie przy ścinaniu"),
            ),
        }
        least, mode = min(resistances.values(), key=lambda pair: pair[0].si)
        s.conclude(
            en="In a panel of {b} × {a}, the design resistance of the sheet to shear alone, without its connections, "
            "is {T}. It follows from the check “{mode}”.",
            pl="W przeponie {b} × {a} nośność obliczeniowa blachy na samo ścinanie, bez połączeń, wynosi {T}. "
            "Wynika ona z warunku „{mode}”.",
            parts={"a": a, "b": b, "T": least.stated, "mode": mode},
        )
        if T:
            for name, (resistance, text) in resistances.items():
                s.check(name, T / resistance, text=text, ref=resistance.ref)
        else:
            s.not_checked(
                en="The panel under load: no design shear is given",
                pl="Przepona pod obciążeniem: nie podano obliczeniowego obciążenia ścinającego",
            )
        if N and T:
            panel.check_compression_with_shear(s, N, S_kr, T, T_cr_Rd, gamma_M1)
            self.compression(s, basis, profile, gross, steel, b).check(Actions(N, None))
            s.not_checked(
                en="Local buckling, yield and imperfections under compression and shear together: (2.22) of Biegus "
                "is for a perfect plate, and the Eurocode’s checks of compression leave the shear out",
                pl="Niestateczność miejscowa, uplastycznienie i imperfekcje przy jednoczesnym ściskaniu i ścinaniu: "
                "wzór (2.22) Biegusa dotyczy płyty idealnej, a warunki ściskania według Eurokodu pomijają ścinanie",
            )
        for text in _LEFT_OUT:
            s.not_checked(text=text)
