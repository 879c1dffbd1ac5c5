"""National choices as data. Another country is one more Annex in ANNEXES."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from calcs.record import Document, Expr, Q, Ref, Text, exp, maximum
from calcs.standards.documents import EN_1990, EN_1991_1_1, EN_1991_1_3, EN_1991_1_4, EN_1992_1_1, EN_1993_1_1

OfAltitude = Callable[[Expr], Expr]


@dataclass(frozen=True)
class WindZone:
    v_b0: float  # m/s, up to the altitude `Annex.lowland`
    velocity_above: OfAltitude | None = None  # the factor on v_b0 higher up
    density_above: OfAltitude | None = None  # the factor on the density of air higher up


@dataclass(frozen=True)
class PowerLaw:
    """c_e(z) = c_e(10 m) · (z / 10 m)^exponent, with z not below z_min, in m."""

    c_e_10: float
    exponent: float
    z_min: float


@dataclass(frozen=True)
class Annex:
    name: Text
    sources: Mapping[str, Ref]  # where each of the choices below is written
    factors: Mapping[str, float]
    combination: str
    psi: Mapping[str, tuple[float, float, float]]
    imposed: Mapping[str, tuple[float, float]]  # q_k in kN/m² and Q_k in kN, by category
    snow_zones: Mapping[str, OfAltitude] = field(default_factory=dict)
    exceptional_drifts: tuple[str, ...] = ("B2", "B3", "B4")  # the clauses of EN 1991-1-3, Annex B that may apply
    exceptional_snowfall: bool = True  # whether it may have to be considered
    wind_zones: Mapping[str, WindZone] = field(default_factory=dict)
    lowland: float = 0.0  # m
    power_laws: Mapping[str, PowerLaw] = field(default_factory=dict)  # by terrain category


EN = Annex(
    name=Text("recommended values of the Eurocodes", "wartości zalecane w Eurokodach"),
    sources={
        "combination": EN_1990.at(table="A1.2(B)"),
        "psi": EN_1990.at(table="A1.1"),
        "imposed": EN_1991_1_1.at(table="6.2"),
        "exceptional_snow": EN_1991_1_3.at(table="A.1"),
    },
    factors={
        **{"gamma_G": 1.35, "gamma_G_inf": 1.0, "gamma_Q": 1.5, "xi": 0.85},
        **{"gamma_M0": 1.0, "gamma_M1": 1.0, "gamma_M2": 1.25},
        **{"gamma_C": 1.5, "gamma_S": 1.15, "gamma_V": 1.25, "gamma_Vs": 1.25},
    },
    combination="6.10",
    psi={
        **dict.fromkeys("ABG", (0.7, 0.5, 0.3)),
        **dict.fromkeys("CDF", (0.7, 0.7, 0.6)),
        "E": (1.0, 0.9, 0.8),
        "H": (0.0, 0.0, 0.0),
        "snow": (0.5, 0.2, 0.0),
        "high snow": (0.7, 0.5, 0.2),
        "wind": (0.6, 0.2, 0.0),
    },
    imposed={
        "A": (2.0, 2.0),
        "B": (3.0, 4.5),
        "C1": (3.0, 4.0),
        "C2": (4.0, 4.0),
        "C3": (5.0, 4.0),
        "C4": (5.0, 7.0),
        "C5": (5.0, 4.5),
        "D1": (4.0, 4.0),
        "D2": (5.0, 7.0),
        "E1": (7.5, 7.0),
        "H": (0.4, 1.0),
    },
)


def _polish(standard: Document) -> Document:
    number = Text.of(standard.label).pl
    return Document(f"{number}/NA", Text(f"Polish National Annex to {number}", f"Załącznik krajowy do {number}"))


def _faster_wind(A: Expr) -> Expr:
    return 1 + 0.0006 * (A / Q(1, "m") - 300)


def _thinner_air(A: Expr) -> Expr:
    return (Q(20000, "m") - A) / (Q(20000, "m") + A)


PL = replace(
    EN,
    name=Text("Polish National Annexes", "polskie załączniki krajowe"),
    sources={
        **EN.sources,
        "combination": _polish(EN_1990).at(),
        "deflection": _polish(EN_1993_1_1).at(),
        "gamma_C": _polish(EN_1992_1_1).at(),
        "snow_zones": _polish(EN_1991_1_3).at(table="NB.1"),
        "exceptional_snow": _polish(EN_1991_1_3).at(),
        "wind_zones": _polish(EN_1991_1_4).at(table="NA.1"),
        "power_laws": _polish(EN_1991_1_4).at(table="NA.3"),
    },
    factors={**EN.factors, "gamma_C": 1.4},
    combination="6.10a/b",
    snow_zones={
        "1": lambda A: maximum(0.007 * A / Q(1, "m") - 1.4, 0.7) * Q(1, "kN/m2"),
        "2": lambda A: Q(0.9, "kN/m2"),
        "3": lambda A: maximum(0.006 * A / Q(1, "m") - 0.6, 1.2) * Q(1, "kN/m2"),
        "4": lambda A: Q(1.6, "kN/m2"),
        "5": lambda A: maximum(0.93 * exp(0.00134 * A / Q(1, "m")), 2) * Q(1, "kN/m2"),
    },
    exceptional_drifts=("B3", "B4"),
    exceptional_snowfall=False,
    wind_zones={"1": WindZone(22, _faster_wind), "2": WindZone(26), "3": WindZone(22, _faster_wind, _thinner_air)},
    lowland=300,
    power_laws={
        "0": PowerLaw(3.0, 0.17, 1),
        "I": PowerLaw(2.8, 0.19, 1),
        "II": PowerLaw(2.3, 0.24, 2),
        "III": PowerLaw(1.9, 0.26, 5),
        "IV": PowerLaw(1.5, 0.29, 10),
    },
)

ANNEXES = {"EN": EN, "PL": PL}
