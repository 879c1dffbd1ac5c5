"""The bending resistances and stiffnesses of a trapezoidal sheet. Each is recorded when it is first asked for."""

from collections.abc import Callable
from functools import cached_property

from calcs.items.declared import Declared, declared_or, is_declared, record_declared
from calcs.items.member.loading import LimitState, Loading
from calcs.items.trapezoidal.figures import draw_effective
from calcs.items.trapezoidal.hole import Hole
from calcs.mechanics.envelope import Sign, at
from calcs.methods.holes import HoledFlange, mean_resistance
from calcs.record import Expr, Sheet, Step, Text, evaluate
from calcs.standards.documents import EN_1993_1_3, EN_1993_1_5
from calcs.standards.en1993_1_3.bending import moment_resistance
from calcs.standards.en1993_1_3.buckling import material_factor
from calcs.standards.en1993_1_3.effective import Bending
from calcs.standards.en1993_1_3.flanges import WholeFlange
from calcs.standards.en1993_1_3.gross import Gross
from calcs.standards.en1993_1_3.material import Steel
from calcs.standards.en1993_1_3.profile import Profile
from calcs.standards.en1993_1_3.shear_lag import Zone, lengths_between_zero_moments

SENSES: dict[Sign, str] = {1: "sag", -1: "hog"}
_COMPRESSED = {
    1: Text("top flange in compression", "ściskany pas górny"),
    -1: Text("bottom flange in compression", "ściskany pas dolny"),
}
_RESISTANCE = Text("Bending resistance, {sense}", "Nośność na zginanie, {sense}")
_STIFFNESS = Text("Second moment for deflection, {sense}", "Moment bezwładności do ugięć, {sense}")
_CLAUSE = EN_1993_1_3.at("6.1.4.1", eq="6.4")
_MINOR = 0.25  # a support with less than this share of the greatest moment cannot govern through shear lag


class Resistances:
    def __init__(
        self, s: Sheet, profile: Profile, gross: Gross, steel: Steel, gamma_M0: Step, declared: Declared | None
    ) -> None:
        self.s, self.profile, self.gross, self.steel = s, profile, gross, steel
        self.gamma_M0, self.declared = gamma_M0, declared
        self._bendings: dict[Sign, Bending] = {}

    def moment(self, sign: Sign, zone: Zone | None) -> Step:
        name, text = f"M_c_Rd_{SENSES[sign]}", _RESISTANCE.fill(sense=_COMPRESSED[sign])

        def compute() -> Step:
            s, bending = self.s.scope(SENSES[sign]), self.bending(sign)
            section = bending.at_resistance(s, self.gamma_M0, zone)
            draw_effective(s, bending, section, self.gross.line)
            return self.s.let(
                name, moment_resistance(s, bending, section, self.gamma_M0), "kNm/m", text=text, ref=_CLAUSE
            )

        return declared_or(self.s, self.declared, name, text, compute)

    def moment_with_hole(self, hole: Hole, intact: Step, zone: Zone | None) -> Step:
        s, size = self.s.scope("hole"), self.profile.size
        d = s.given("d", hole.size, en="Size of the hole", pl="Wymiar otworu")
        ribs = s.given("n_r", hole.ribs, en="Ribs of the sheet", pl="Liczba fałd arkusza")
        holed_ribs = s.given("n_h", hole.holed_ribs, en="Ribs with a hole", pl="Liczba fałd z otworem")
        flange = HoledFlange(s, self.profile, d, self._epsilon, keeps_half=hole.outstand == "half")
        bending = Bending(s, self.profile, flange.gross(s, self.gross, size.h), self.steel, flange)
        section = bending.at_resistance(s, self.gamma_M0, zone)
        draw_effective(s, bending, section, self.gross.line, hole=d.si)
        holed = s.let(
            "M_c_Rd",
            moment_resistance(s, bending, section, self.gamma_M0),
            "kNm/m",
            en="Bending resistance of a holed rib",
            pl="Nośność fałdy z otworem na zginanie",
            ref=_CLAUSE,
            symbol="M_h_Rd",
        )
        return mean_resistance(self.s, intact, holed, ribs, holed_ribs)

    def second_moment(
        self, sign: Sign, M_ser: Callable[[], Step], zone: Callable[[Sheet], Zone], in_full: bool = True
    ) -> Step:
        """At the stress of the greatest service moment of that sign."""
        if declared := self.declared_second_moment(sign):
            return declared
        s, moment, bending = self.s.scope(f"{SENSES[sign]}_ser"), M_ser(), self.bending(sign)
        section = bending.in_service(s, moment, zone(s if in_full else s.aside()), in_full)
        name, text = _stiffness(sign)
        return self.s.let(name, bending.second_moment(section), "cm4/m", text=text, ref=EN_1993_1_3.at("7.1"))

    def declared_second_moment(self, sign: Sign) -> Step | None:
        name, text = _stiffness(sign)
        if self.declared is None or not is_declared(self.declared, name):
            return None
        return record_declared(self.s, self.declared, name, text)

    @cached_property
    def _epsilon(self) -> Step:
        return material_factor(self.s, self.steel)

    def bending(self, sign: Sign) -> Bending:
        if sign not in self._bendings:
            s, flange = self.s.scope(SENSES[sign]), self.profile.top if sign > 0 else self.profile.bottom
            compressed = WholeFlange(s, self.profile, flange, self._epsilon)
            self._bendings[sign] = Bending(s, self.profile, self.gross.half, self.steel, compressed)
        return self._bendings[sign]


def _stiffness(sign: Sign) -> tuple[str, Text]:
    return f"I_ser_{SENSES[sign]}", _STIFFNESS.fill(sense=_COMPRESSED[sign])


def heading(s: Sheet, sign: Sign) -> None:
    s.heading(text=_RESISTANCE.fill(sense=_COMPRESSED[sign]))


def worst_zone(s: Sheet, loading: Loading, ultimate: LimitState | None, sign: Sign) -> Zone:
    """For shear lag: the shortest length that carries a moment of this sign. Without `ultimate`, of the spans alone."""
    fields, beam = loading.layout.fields, loading.layout.beam
    overhangs = [None if field.number else field.length for field in (fields[0], fields[-1])]
    spans, supports = lengths_between_zero_moments([field.length for field in fields if field.number], *overhangs)
    loaded: list[Expr] = []
    if ultimate:
        envelope = ultimate.envelope
        greatest = max(sign * envelope.extreme("M", sign).value, 1e-9)
        for x, length in zip(beam.supports.tolist(), supports, strict=True):
            if length and sign * envelope.worst(at("M", x), sign).effect(at("M", x)) > _MINOR * greatest:
                loaded.append(length)
    L_e = s.let(
        "L_e",
        min([*spans, *loaded], key=evaluate),
        "m",
        en="Shortest length between zero moments",
        pl="Najmniejsza odległość miejsc zerowych momentu",
        ref=EN_1993_1_5.at("3.2.1", figure="3.1"),
    )
    return Zone(L_e, at_support=bool(loaded))
