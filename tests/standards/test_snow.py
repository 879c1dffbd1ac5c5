"""The snow item. Expected values are derived here."""

import re

import pytest

from calcs import CalcError, build, calculate

PARAPET = 'parapet = { height = "1.2 m", roof_width = "24 m" }'
VALLEY = 'roof = "multi-span"\nslope = "15 deg"\nslope_width = "6 m"'
SAWTOOTH = 'roof = "multi-span"\nslope = ["30 deg", "60 deg"]\nslope_width = ["6 m", "2 m"]'


def step_of(height="4 m", width="18 m", roof_width="6 m", slope="0 deg", more=""):
    keys = f'height = "{height}", width = "{width}", roof_width = "{roof_width}", slope = "{slope}"{more}'
    return f"taller_building = {{ {keys} }}"


@pytest.fixture
def project(tmp_path):
    def write(keys, annex="EN", s_k=1):
        ground = f's_k = "{s_k} kN/m2"' if s_k else ""
        path = tmp_path / "snow.toml"
        head = f'format = 1\n[project]\ntitle = "T"\nannex = "{annex}"\n[items.snow]\ntype = "snow"'
        path.write_text(f"{head}\n{ground}\n{keys}\n", encoding="utf-8")
        return path

    return write


@pytest.fixture
def snow(project):
    return lambda *args, **kwargs: calculate(project(*args, **kwargs))


def assert_values(note, scope="", rel=1e-4, **expected):
    """In kN/m² and m."""
    prefix = f"snow.{scope}." if scope else "snow."
    assert {name: note[prefix + name].value for name in expected} == pytest.approx(expected, rel=rel)


def assumed(note):
    return "\n".join(paragraph.text.plain() for paragraph in note.sheets[0].assumptions)


def omitted(note):
    return "\n".join(text.plain() for text in note.sheets[0].omissions)


@pytest.mark.parametrize(
    ("zone", "altitude", "s_k"),
    [
        (1, 100, 0.7),
        (1, 400, 1.4),
        (2, 100, 0.9),
        (3, 200, 1.2),
        (3, 420, 1.92),
        (4, 150, 1.6),
        (5, 500, 2.0),
        (5, 1000, 3.5517),  # 0.93 · e^1.34
        (1, 1500, 9.1),
    ],
)
def test_polish_zones(snow, zone, altitude, s_k):
    note = snow(f'zone = {zone}\naltitude = "{altitude} m"', "PL", s_k=None)
    assert_values(note, s_k=s_k, s=0.8 * s_k, altitude=altitude)
    assert f"Snow zone {zone}" in assumed(note)


def test_an_altitude_is_recorded_beside_a_given_load(snow):
    assert_values(snow('altitude = "1200 m"'), altitude=1200)
    assert "No altitude was given" in assumed(snow(""))


@pytest.mark.parametrize(("topography", "s"), [("windswept", 1.152), ("normal", 1.44), ("sheltered", 1.728)])
def test_exposure_and_thermal_coefficients(snow, topography, s):
    note = snow(f'topography = "{topography}"\nC_t = 0.9', s_k=2)
    assert_values(note, s=s)
    assert "thermal transmittance" in assumed(note)


@pytest.mark.parametrize(("slope", "s"), [(0, 0.8), (30, 0.8), (45, 0.4), (57, 0.08), (60, 0), (90, 0)])
def test_monopitch(snow, slope, s):
    note = snow(f'roof = "monopitch"\nslope = "{slope} deg"')
    assert_values(note, s=s)
    assert ("free to slide" in assumed(note)) == (slope > 30)


@pytest.mark.parametrize("obstruction", ["snow_fences = true", PARAPET])
def test_snow_that_cannot_slide_off_is_not_reduced(snow, obstruction):
    assert_values(snow(f'roof = "monopitch"\nslope = "65 deg"\n{obstruction}'), s=0.8)


def test_a_missing_shape_is_assumed_and_said(snow):
    flat, sloping = snow(""), snow('slope = "45 deg"')
    assert_values(flat, s=0.8)
    assert_values(sloping, s=0.4)
    assert "Flat roof assumed" in assumed(flat)
    assert "Monopitch roof assumed" in assumed(sloping)


def test_unequal_duopitch(snow):
    note = snow('roof = "duopitch"\nslope = ["45 deg", "20 deg"]', s_k=1.5)
    assert_values(note, s=1.2)
    assert_values(note, "left", s=0.6, s_half=0.3)
    assert_values(note, "right", s=1.2, s_half=0.6)


def test_valley(snow):
    # μ2 = 0.8 + 0.8 · 15/30; B2: h = 6 · tan 15° = 1.6077 m, μ = min(2 · 1.6077 / s_k, 3, 5)
    assert_values(snow(VALLEY), "valley", s_1=0.8, s_2=1.2, l_s=6, s_Ad=3, l_s_Ad=6)
    assert_values(snow(VALLEY, s_k=2), "valley", s_2=2.4, s_Ad=3.2154)


def test_unequal_valley(snow):
    note = snow(SAWTOOTH)  # mean pitch 45°; B2: μ = min(2 · 3.464, 5)
    assert_values(note, "valley_left", s_1=0.8, s_2=1.6, l_s=6, s_Ad=5, l_s_Ad=6)
    assert_values(note, "valley_right", s_1=0, s_2=1.6, l_s=2, s_Ad=5, l_s_Ad=2)
    assert "snow.valley.s_2" not in note.steps


def test_poland_has_no_exceptional_drift_in_a_valley(snow):
    note = snow(f"{VALLEY}\n{step_of()}", "PL")
    assert "snow.valley.s_Ad" not in note.steps
    assert "snow.taller_building.s_Ad" in note.steps
    assert "(Annex B, B2) does not apply" in assumed(note)


@pytest.mark.parametrize(
    ("height", "s_2", "l_s", "s_Ad", "l_s_Ad"),
    [(0.3, 0.8, 5, 0.6, 1.5), (0.7, 1.4, 5, 1.4, 3.5), (3, 2, 6, 6, 15), (8, 2, 15, 8, 15)],
)
def test_parapet(snow, height, s_2, l_s, s_Ad, l_s_Ad):
    note = snow(f'parapet = {{ height = "{height} m", roof_width = "90 m" }}')
    assert_values(note, "parapet", s_1=0.8, s_2=s_2, l_s=l_s, s_Ad=s_Ad, l_s_Ad=l_s_Ad)


def test_exposure_does_not_change_an_exceptional_drift(snow):
    assert_values(snow(f'topography = "windswept"\n{PARAPET}'), "parapet", s_1=0.64, s_2=1.6, s_Ad=2.4)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        # μw = (18 + 6) / 8 = 3; the length is not cut at the roof's edge; B3: 2 · 18 / 6
        (step_of(), {"s_2": 3, "l_s": 8, "s_Ad": 6, "l_s_Ad": 6}),
        (step_of(slope="15 deg"), {"s_2": 3}),
        (step_of(slope="20 deg"), {"s_2": 4.8}),  # μs = 0.8 · 18 / 8
        (step_of(slope="45 deg", more=', slope_width = "9 m"'), {"s_2": 3.45}),  # μs = 0.4 · 9 / 8
        (step_of(height="1 m"), {"s_2": 2, "l_s": 5, "s_Ad": 2, "l_s_Ad": 5}),  # γ · h / s_k governs
        (step_of(height="20 m"), {"s_2": 0.8, "l_s": 15}),  # 24 / 40 is below the least μw
        (step_of(height="5 m", roof_width="45 m"), {"s_2": 4, "l_s": 10, "s_Ad": 6, "l_s_Ad": 15}),
    ],
)
def test_taller_building(snow, keys, expected):
    assert_values(snow(keys), "taller_building", s_1=0.8, **expected)


def test_a_parapet_on_a_sloping_roof_says_how_it_was_taken(snow):
    parapet = PARAPET.replace(" }", ', ridge_distance = "12 m" }')
    assert "as for a flat roof" in omitted(snow(f'roof = "duopitch"\nslope = "5.7 deg"\n{parapet}'))


@pytest.mark.parametrize("annex", ["EN", "PL"])
def test_the_note_says_whether_exceptional_drifts_were_included(snow, annex):
    keys = f"{PARAPET}\n{step_of()}"
    included, left_out = snow(keys, annex), snow(f"exceptional_drifts = false\n{keys}", annex)
    assert assumed(included).count("accidental design situation") == 2
    assert "left out" not in omitted(included)
    assert omitted(left_out).count("left out by the designer") == 2
    assert not [id for id in left_out.steps if id.endswith("_Ad")]


def test_what_is_not_covered_is_listed(snow):
    assert all(words in omitted(snow("")) for words in ("drifts at parapets", "overhanging", "Exceptional snowfall"))
    assert "Exceptional snowfall does not apply" in assumed(snow("", "PL"))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ('altitude = "1501 m"', "Greatest altitude that the standard covers"),
        ('zone = 2\naltitude = "100 m"', "only one of s_k and zone"),
        ('roof = "duopitch"', "a duopitch roof needs it"),
        ('slope = "-10 deg"', "an angle from 0 to 90°"),
        ('roof = "flat"\nslope = "10 deg"', "a flat roof slopes by 5° at most"),
        ('slope = ["10 deg", "20 deg"]', "two slopes need"),
        ('roof = "duopitch"\nslope = ["10 deg"]', "a list of two"),
        ('slope_width = "6 m"', "does not apply without"),
        ('roof = "multi-span"\nslope = "10 deg"', "a multi-span roof needs it"),
        (SAWTOOTH.replace('["6 m", "2 m"]', '"6 m"'), "a list of two for each"),
        (VALLEY.replace("15 deg", "60 deg"), "Pitch of a valley that the table covers"),
        (SAWTOOTH.replace("60 deg", "70 deg"), "Steepest side of a valley"),
        (f'roof = "duopitch"\nslope = "4 deg"\n{PARAPET}', "ridge_distance"),
        (PARAPET.replace(" }", ', ridge_distance = "25 m" }'), "further away than roof_width"),
        (step_of(more=', slope_width = "19 m"'), "wider than the building"),
    ],
)
def test_refusals_name_the_cause(snow, keys, message):
    with pytest.raises(CalcError, match=re.escape(message)):
        snow(keys)


@pytest.mark.parametrize(
    ("keys", "annex", "message"),
    [
        ('zone = 2\naltitude = "100 m"', "EN", 'set annex = "PL"'),
        ('zone = 6\naltitude = "100 m"', "PL", "expected one of 1, 2, 3, 4, 5"),
        ("zone = 2", "PL", "a zone needs it"),
    ],
)
def test_refused_zones(snow, keys, annex, message):
    with pytest.raises(CalcError, match=re.escape(message)):
        snow(keys, annex, s_k=None)


def test_like_drops_the_valley_with_the_shape(snow):
    note = snow(f'{VALLEY}\n[items.other]\nlike = "snow"\nroof = "duopitch"')
    assert note["other.s_half"].value == pytest.approx(0.4)


def test_slopes_may_be_expressions(snow):
    note = snow('slope = "15 deg"\n[items.other]\nlike = "snow"\nroof = "duopitch"\nslope = ["= 3 * snow.alpha", "0°"]')
    assert note["other.left.s"].value == pytest.approx(0.4)


@pytest.mark.parametrize(
    "keys",
    [
        'slope = "90 deg"',
        'roof = "duopitch"\nslope = ["0 deg", "90 deg"]',
        'roof = "duopitch"\nslope = "0 deg"',
        VALLEY.replace("15 deg", "0 deg"),
        SAWTOOTH,
        f"{PARAPET}\n{step_of(slope='40 deg')}",
    ],
)
def test_every_roof_is_drawn_and_worded_in_polish(project, tmp_path, keys):
    note = calculate(project(keys))
    build(note, tmp_path / "out", stem="snow", languages=["pl"], formats=["html"])
    html = (tmp_path / "out" / "snow.pl.html").read_text(encoding="utf-8")
    words = re.sub(r"<(style|script).*?</\1>|<[^>]*>", " ", html, flags=re.S)
    assert "Rys." in words
    assert not re.search(r"\b(snow|drift|roof|slope|left|right|half|upper|the)\b|[{}]\w", words, flags=re.I)
