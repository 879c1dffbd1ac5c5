"""A round or square hole in the compressed top flange, by the GRISPE PLUS manual for holed profiles."""

from collections.abc import Iterator

from calcs.record import Document, Expr, Q, Sheet, Step, Text, evaluate, minimum, tan
from calcs.standards.documents import EN_1993_1_3
from calcs.standards.en1993_1_3.buckling import Flat, Loss, Stress
from calcs.standards.en1993_1_3.flanges import FlangeState
from calcs.standards.en1993_1_3.gross import Gross, HalfRib, half_rib
from calcs.standards.en1993_1_3.midline import flat
from calcs.standards.en1993_1_3.profile import Profile

MANUAL = Document("Palisson", "A. Palisson, D3.1 Holed profiles, GRISPE PLUS")
_OUTSTAND = Text("Flange beside the hole", "Pas obok otworu")


class HoledFlange:
    """What is left of the flange on either side of the hole works as an outstand."""

    spans_the_webs = False

    def __init__(self, s: Sheet, profile: Profile, d: Step, epsilon: Step, keeps_half: bool) -> None:
        self.flange, self.t, self.d, self.keeps_half = profile.top, profile.size.t, d, keeps_half
        b, groove = self.flange.b, self.flange.stiffener
        self.flat_length = (b - d) / 2 - profile.r_m * tan(profile.phi / 2)
        with s.citing(MANUAL.at("6.3.1")).limits() as limits:
            limits.require(
                d < b - 2 * profile.r_m * tan(profile.phi / 2),
                en="The hole lies within the flat of the flange",
                pl="Otwór mieści się w płaskiej części pasa",
            )
            if groove:
                limits.require(
                    d >= (2 * groove.offset + groove.b_r if groove.offset else groove.b_r),
                    en="The hole takes out the stiffeners, so that plain outstands remain",
                    pl="Otwór obejmuje usztywnienia, więc pozostają płaskie ścianki wspornikowe",
                )
        text = Text("Width of the outstand", "Szerokość ścianki wspornikowej")
        b_p = s.let("b_p", (b - d) / 2 - profile.g_r, text=text, ref=MANUAL.at("6.3.1"))
        text = Text("Slenderness of the outstand", "Smukłość ścianki wspornikowej")
        s.require(b_p / self.t <= 50, text=text, ref=EN_1993_1_3.at(table="5.1"))
        share = Text("half of its effective width", "połowę jej szerokości efektywnej")
        s.say(
            en="In the rest of this section, the properties are those of a holed rib. "
            "Of each outstand, {share} counts.",
            pl="Dalsze cechy przekroju w tym punkcie dotyczą fałdy z otworem. "
            "Z każdej ścianki wspornikowej uwzględniono {share}.",
            parts={"share": share if keeps_half else Text("all its effective width", "całą jej szerokość efektywną")},
        )
        s.conclude(
            en="The bending resistance allows for a hole of {d} in the top flange.",
            pl="W nośności na zginanie uwzględniono osłabienie pasa górnego otworem o wymiarze {d}.",
            parts={"d": d.stated},
        )
        self.half_width: Expr = b_p
        self.outstand = Flat.record(s, b_p, self.t, epsilon, "outstand")

    def gross(self, s: Sheet, intact: Gross, h: Step) -> HalfRib:
        rest = flat(s.scope("outstand").unlisted(), _OUTSTAND, "top", self.flat_length, Q(0, "rad"), h)
        parts = [*(part for part in intact.line.parts if part.zone != "top"), rest]
        return half_rib(s, parts, self.t, Text("Parts of half a holed rib", "Części połowy fałdy z otworem"))

    def at(self, s: Sheet, stress: Stress) -> FlangeState:
        b_eff = self.outstand.effective_width(s, stress)
        lost = self.outstand.b_p - (0.5 * b_eff if self.keeps_half else b_eff)
        return FlangeState([Loss(_OUTSTAND, lost, self.t, across=(self.d.si / 2, self.d.si / 2 + evaluate(lost)))])

    def thinned(self, s: Sheet, state: FlangeState, stress: Stress, chi_d: Step) -> Iterator[Loss]:
        """No stiffener is left."""
        yield from ()


def mean_resistance(s: Sheet, intact: Step, holed: Step, ribs: Step, holed_ribs: Step) -> Step:
    """A hole never makes a rib stronger, whatever the intact value was taken from."""
    return s.let(
        "M_span_Rd",
        ((ribs - holed_ribs) * intact + holed_ribs * (holed if holed.si <= intact.si else minimum(holed, intact)))
        / ribs,
        "kNm/m",
        en="Resistance in the span, as the mean over the ribs",
        pl="Nośność w przęśle, jako średnia dla fałd",
        ref=MANUAL.at("9.5.3"),
        symbol="M_m_Rd",
    )
