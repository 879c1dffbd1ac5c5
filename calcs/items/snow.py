"""`snow`: the snow load on a roof, with its drifts."""

from dataclasses import dataclass
from typing import Annotated, Any, ClassVar

from calcs.items.fields import Measure, OneOf, OneOrMore, Reader, Words, listed
from calcs.items.model import Faults, Item, Model
from calcs.items.site import Altitude, record_altitude, require_zone
from calcs.record import Given, Q, Sheet, Text, maximum
from calcs.record.evaluation import compare
from calcs.standards.annexes import Annex
from calcs.standards.basis import Basis
from calcs.standards.documents import EN_1991_1_3 as EN
from calcs.standards.en1991_1_3 import drifts, exceptional, figures, ground, roofs
from calcs.standards.en1991_1_3.ground import Climate

_ROOFS = {
    "flat": Text("Flat roof", "Dach płaski"),
    "monopitch": Text("Monopitch roof", "Dach jednospadowy"),
    "duopitch": Text("Duopitch roof", "Dach dwuspadowy"),
    "multi-span": Text("Multi-span roof", "Dach wielopołaciowy"),
}
_FLAT = Q(5, "deg")  # the steepest roof that counts as flat, as for wind
_PITCH, _WIDTH = Measure("deg", 0, 90), Measure("m", 0.5, 1000)
_Width = Annotated[Given, _WIDTH]


@dataclass(frozen=True)
class _OneOrTwo(Reader):
    measure: Measure

    def schema(self) -> dict[str, Any]:
        return OneOrMore(self.measure, 2).schema()

    def read(self, raw: object) -> Given | list[Given]:
        if not isinstance(raw, list):
            return self.measure.read(raw)
        if len(raw) != 2:
            raise ValueError("expected one value, or a list of two: left and right")
        return [self.measure.read(value) for value in raw]


def _exceeds(value: Given | None, limit: float) -> bool:
    return value is not None and compare(value.si, ">", limit)


def _conclude(s: Sheet, clause: str, drift: drifts.Drift, rare: exceptional.ExceptionalDrift | None) -> None:
    accidental = Text(", and {s} in the accidental situation", ", a w sytuacji wyjątkowej {s}")
    s.conclude(
        en="The drift {place} reaches {s_2}{more}.",
        pl="Obciążenie od zaspy {place} osiąga {s_2}{more}.",
        parts={
            "place": exceptional.PLACES[clause],
            "s_2": drift.s_2.stated,
            "more": accidental.fill(s=rare.s_Ad.stated) if rare else "",
        },
    )


class Parapet(Model):
    height: Annotated[Given, Measure("m", 0.05, 15)]
    """The height of the parapet above the roof."""
    roof_width: _Width
    """The whole plan width of the roof, at right angles to the parapet."""
    ridge_distance: _Width | None = None
    """The plan distance from a parapet at the eaves to the ridge."""

    def faults(self) -> Faults:
        if _exceeds(self.ridge_distance, self.roof_width.si):
            yield "ridge_distance", "the ridge cannot be further away than roof_width"

    def calculate(self, s: Sheet, climate: Climate, annex: Annex, with_exceptional: bool) -> None:
        s.heading(en="Drift at the parapet", pl="Zaspa przy attyce")
        h = s.given("h", self.height, en="Height of the parapet", pl="Wysokość attyki")
        room = b = s.given("b", self.roof_width, en="Width of the roof", pl="Szerokość dachu")
        if self.ridge_distance:
            room = s.given("b_1", self.ridge_distance, en="Distance to the ridge", pl="Odległość do kalenicy")
        gamma = drifts.snow_density(s, EN.at("6.2"))
        drift, rare = drifts.at_parapet(s, climate, h, gamma), None
        if exceptional.included(s, annex, exceptional.PARAPET, with_exceptional):
            rare = exceptional.at_wall(s, exceptional.PARAPET, climate.s_k, h, gamma, room, b)
        figures.wall(s, h, b, drift, rare, taller=False)
        _conclude(s, exceptional.PARAPET, drift, rare)


class TallerBuilding(Model):
    height: Annotated[Given, Measure("m", 0.1, 200)]
    """The height of the step from this roof to the upper one."""
    width: _Width
    """The plan width of the taller building, at right angles to the step."""
    roof_width: _Width
    """The plan width of this, the lower roof, at right angles to the step."""
    slope: Annotated[Given, _PITCH]
    """The pitch of the upper roof where it falls toward the step; "0 deg" where it does not."""
    slope_width: _Width | None = None
    """The plan width of that slope; the whole width unless given."""

    def faults(self) -> Faults:
        if _exceeds(self.slope_width, self.width.si):
            yield "slope_width", "the slope cannot be wider than the building"

    def calculate(self, s: Sheet, climate: Climate, annex: Annex, with_exceptional: bool) -> None:
        s.heading(en="Drift at the taller building", pl="Zaspa przy wyższym budynku")
        h = s.given("h", self.height, en="Difference in height of the roofs", pl="Różnica wysokości dachów")
        b_s = b_1 = s.given("b_1", self.width, en="Width of the upper roof", pl="Szerokość dachu wyższego")
        b_2 = s.given("b_2", self.roof_width, en="Width of the lower roof", pl="Szerokość dachu niższego")
        text = Text("Pitch of the upper roof toward the step", "Kąt nachylenia dachu wyższego ku uskokowi")
        alpha = s.given("alpha", self.slope, text=text, symbol="alpha_s")
        if self.slope_width:
            b_s = s.given("b_s", self.slope_width, en="Plan width of that slope", pl="Szerokość rzutu tej połaci")
        gamma = drifts.snow_density(s, EN.at("5.3.6"))
        drift, rare = drifts.at_taller_building(s, climate, h, gamma, drifts.UpperRoof(b_1, alpha, b_s), b_2), None
        if exceptional.included(s, annex, exceptional.TALLER_BUILDING, with_exceptional):
            rare = exceptional.at_wall(s, exceptional.TALLER_BUILDING, climate.s_k, h, gamma, b_2, maximum(b_1, b_2))
        figures.wall(s, h, b_2, drift, rare, taller=True)
        _conclude(s, exceptional.TALLER_BUILDING, drift, rare)


class Snow(Item):
    default_title = Text("Snow load", "Obciążenie śniegiem")
    alternatives = (("s_k", "zone"),)
    tied: ClassVar = {"slope_width": ("roof",)}

    s_k: Annotated[Given, Measure("kN/m2", 0.1, 20)] | None = None
    """The characteristic snow load on the ground."""
    zone: Words | None = None
    """The snow zone of the national annex, in place of s_k."""
    altitude: Altitude | None = None
    """The altitude of the site above sea level, for a zone and for the combination factors."""
    topography: Annotated[str, OneOf(*ground.TOPOGRAPHIES)] | None = None
    """The exposure of the roof: "windswept", "normal" or "sheltered"; normal unless given."""
    C_t: Annotated[Given, Measure("", 0.1, 1)] | None = None
    """The thermal coefficient; 1 unless given."""
    roof: Annotated[str, OneOf(*_ROOFS)] | None = None
    """The shape: "flat", "monopitch", "duopitch" or "multi-span"; unless given, monopitch with a slope, else flat."""
    slope: Annotated[Given | list[Given], _OneOrTwo(_PITCH)] | None = None
    """The pitch, or two pitches: left and right of the ridge, or of the valley of a multi-span roof."""
    slope_width: Annotated[Given | list[Given], _OneOrTwo(_WIDTH)] | None = None
    """The plan width from valley to ridge of a multi-span roof; one for each pitch."""
    snow_fences: bool = False
    """Whether fences or other obstructions keep the snow from sliding off."""
    parapet: Parapet | None = None
    """A parapet, behind which snow drifts."""
    taller_building: TallerBuilding | None = None
    """A taller building that the roof abuts."""
    exceptional_drifts: bool = True
    """Whether the exceptional drifts of Annex B are included, as far as the annex uses them; true unless given."""

    @property
    def _shape(self) -> str:
        return self.roof or ("monopitch" if self.slope else "flat")

    @property
    def _is_pitched(self) -> bool:
        return any(_exceeds(pitch, _FLAT.si) for pitch in listed(self.slope))

    def faults(self) -> Faults:
        yield from self.one_of("s_k", "zone")
        if self.zone is not None:
            yield from self.requires("a zone", "altitude")
        shape, pitches = self._shape, listed(self.slope)
        if shape != "flat":
            yield from self.requires(f"a {shape} roof", "slope")
        elif self._is_pitched:
            yield "slope", f'a flat roof slopes by {_FLAT.value:g}° at most; set roof = "monopitch" or "duopitch"'
        if shape in ("flat", "monopitch"):
            if len(pitches) > 1:
                yield "slope", 'two slopes need roof = "duopitch" or "multi-span"'
        elif self.parapet and self.exceptional_drifts and not self.parapet.ridge_distance:
            cause = f"this key is missing, and the exceptional drift on a {shape} roof needs it"
            yield ("parapet", "ridge_distance"), f"{cause}; for a parapet at the gable, repeat roof_width"
        if shape != "multi-span":
            yield from self.excludes('without roof = "multi-span"', "slope_width")
            return
        yield from self.requires("a multi-span roof", "slope_width")
        if pitches and self.slope_width and len(listed(self.slope_width)) != len(pitches):
            yield "slope_width", "give one slope and one width, or a list of two for each"

    def calculate(self, s: Sheet, basis: Basis) -> None:
        annex = basis.annex(s)
        climate = self._climate(s, basis, annex)
        self._roof(s, climate, annex)
        for name, wall in (("parapet", self.parapet), ("taller_building", self.taller_building)):
            if wall:
                wall.calculate(s.scope(name), climate, annex, self.exceptional_drifts)
        ground.exceptional_snowfall(s, annex)
        self._omissions(s)

    def _climate(self, s: Sheet, basis: Basis, annex: Annex) -> Climate:
        s.heading(en="Site", pl="Warunki lokalne")
        A = record_altitude(s, self.altitude) if self.altitude else None
        ground.altitude_limit(s, A)
        if self.s_k:
            s_k = s.given("s_k", self.s_k, text=ground.GROUND_LOAD)
        else:
            assert self.zone is not None and A is not None
            require_zone(self, self.zone, basis, "snow_zones", instead="s_k")
            s_k = ground.zone_load(s, annex, self.zone, A)
        return Climate(s_k, ground.exposure_coefficient(s, self.topography), ground.thermal_coefficient(s, self.C_t))

    def _roof(self, s: Sheet, climate: Climate, annex: Annex) -> None:
        s.heading(text=_ROOFS[self._shape])
        if self.roof is None:
            s.assume(
                en="{roof} assumed for snow, as no shape was given",
                pl="{roof} przyjęto do obciążenia śniegiem, ponieważ nie podano kształtu dachu",
                parts={"roof": _ROOFS[self._shape]},
            )
        retained = self.snow_fences or self.parapet is not None
        slopes = roofs.slopes(s, climate, listed(self.slope), retained)
        s.conclude(
            en="The characteristic undrifted snow load, per unit area of plan, is {s}.",
            pl="Charakterystyczne równomierne obciążenie śniegiem na rzut poziomy dachu wynosi {s}.",
            parts={"s": s.steps[f"{s.name}.s"].stated},
        )
        if any(compare(slope.mu_1.si, "<", roofs.MU_FLAT) for slope in slopes):
            s.assume(
                en="Snow is free to slide down the roof: there are no snow fences and no parapet at the eaves",
                pl="Śnieg może zsuwać się po połaci: nie ma barierek przeciwśnieżnych ani attyki przy okapie",
                ref=EN.at("5.3.2(2)"),
            )
        if self._shape == "duopitch":
            figures.duopitch(s, slopes, [roofs.unbalanced_load(s, slope) for slope in slopes])
        elif self._shape == "multi-span":
            s.heading(en="Drift in the valley", pl="Zaspa w koszu")
            valley, rare = drifts.in_valley(s, climate, slopes, listed(self.slope_width)), []
            if exceptional.included(s, annex, exceptional.VALLEY, self.exceptional_drifts):
                rare = exceptional.in_valley(s, climate.s_k, slopes, [drift.l_s for drift in valley])
            figures.multi_span(s, slopes, valley, rare)
            _conclude(s, exceptional.VALLEY, valley[0], rare[0] if rare else None)
        else:
            figures.monopitch(s, slopes[0])

    def _omissions(self, s: Sheet) -> None:
        if not (self.parapet or self.taller_building):
            s.not_checked(
                en="Snow drifts at parapets, taller buildings and obstructions on the roof",
                pl="Zaspy śnieżne przy attykach, wyższych budynkach i przeszkodach na dachu",
            )
        else:
            s.not_checked(
                en="Snow drifts at other walls and obstructions, and where drifts overlap",
                pl="Zaspy śnieżne przy innych ścianach i przeszkodach oraz nakładanie się zasp",
            )
            if self._is_pitched:
                s.not_checked(
                    en="Effect of the roof’s slope on a drift at a wall, which was found as for a flat roof",
                    pl="Wpływ nachylenia dachu na zaspę przy ścianie, którą wyznaczono jak dla dachu płaskiego",
                )
        s.not_checked(
            en="Snow overhanging the eaves, the force of snow on fences and parapets, and ice",
            pl="Nawisy śnieżne przy okapie, napór śniegu na barierki i attyki oraz oblodzenie",
        )
