import json

import pytest

from calcs.audit.trace import trace, trace_json
from calcs.record import CalcError, Document, Note, Q, Sheet, Text, cases, maximum, sin
from tests.support.audit import assert_recomputes
from tests.support.recompute import recompute

CLAUSE = Document("EN 1993-1-3", "Cold-formed members").at("6.1.4.1")


@pytest.fixture
def note():
    loads, roof = Sheet("loads"), Sheet("roof")
    q = loads.given("q", Q(1.2, "kN/m2"), en="Load", pl="Obciążenie")
    L = roof.given("L", Q(2, "m"), text="Span")
    roof.require(L <= Q(3, "m"), text="Span")
    M_Rd = roof.tabulated("M_Rd", Q(0.9, "kNm/m"), text="Resistance", ref=CLAUSE)
    M_Ed = roof.let("M_Ed", cases((q > 0, q * L**2 / 8), otherwise=0), "kNm/m", text="Moment")
    roof.solved("w", 0.004, "mm", Text.of("stiffness method"), [q, L], text="Deflection")
    roof.check("bending", M_Ed / M_Rd, text="Bending", ref=CLAUSE)
    roof.not_checked(en="Fasteners", pl="Łączniki")
    return Note("Roof", [roof, loads], inputs_hash="abc")


def test_the_file_is_what_the_standard_library_would_write(note):
    note.sheets[0].not_checked(text='"Quoted", \\ \n\x00 \u2028 😀')
    assert trace_json(note) == json.dumps(trace(note), ensure_ascii=False, indent=1) + "\n"


def test_the_format(note):
    data = json.loads(trace_json(note))
    assert (data["format"], data["verdict"], data["inputs_hash"]) == (1, "pass", "abc")
    assert [(step["id"], step["kind"], step["value"], step["unit"]) for step in data["steps"]] == [
        ("roof.L", "input", 2, "m"),
        ("roof.M_Rd", "tabulated", 0.9, "kN*m/m"),
        ("loads.q", "input", 1.2, "kN/m^2"),
        ("roof.M_Ed", "formula", 0.6, "kN*m/m"),
        ("roof.w", "solved", 4, "mm"),
    ]
    _, resistance, load, moment, deflection = data["steps"]
    assert resistance["ref"] == "EN 1993-1-3, 6.1.4.1"
    assert load["text"] == {"en": "Load", "pl": "Obciążenie"}
    assert moment["formula"].startswith("{loads.q} * {roof.L} ** 2 / 8 if {loads.q} > 0 else Q(0, ")
    assert moment["because"] == ["{loads.q} > 0"]
    assert (deflection["method"], deflection["inputs"]) == ("stiffness method", ["loads.q", "roof.L"])
    (check,) = data["checks"]
    assert (check["id"], check["utilisation"], check["passed"]) == ("roof.bending", 2 / 3, True)
    assert check["formula"] == "{roof.M_Ed} / {roof.M_Rd}"
    assert data["items"][0]["conditions"][0]["condition"] == '{roof.L} <= Q(3, "m")'
    assert data["items"][0]["not_checked"] == [{"en": "Fasteners", "pl": "Łączniki"}]
    assert_recomputes(note)


@pytest.mark.parametrize(
    "tamper",
    [
        lambda data: data["steps"][3].update(value=0.600001),
        lambda data: data["steps"][0].update(value=2.000001),
        lambda data: data["steps"][2].update(unit="N/m^2"),
        lambda data: data["steps"][3].update(because=["{loads.q} <= 0"]),
        lambda data: data["steps"].reverse(),
        lambda data: data["checks"][0].update(utilisation=0.66),
        lambda data: data["checks"][0].update(passed=False),
        lambda data: data["items"][0]["conditions"][0].update(condition='{roof.L} < Q(2000, "mm")'),
        lambda data: data.update(verdict="none"),
    ],
)
def test_the_recomputation_catches_a_tampered_trace(note, tamper):
    data = trace(note)
    tamper(data)
    with pytest.raises((AssertionError, KeyError)):
        recompute(data)


def test_angles_percentages_and_bare_noughts_recompute():
    s = Sheet("s")
    alpha, share = s.given("alpha", Q(30, "°"), text="a"), s.given("p", Q(15, "%"), text="p")
    arc = s.let("l", Q(2, "m") * alpha * (1 + share) * sin(alpha), "mm", text="l")
    s.let("n", maximum(-arc, 0) + arc, text="n")
    s.let("k", 2**share + share**alpha + (arc**3) ** (1 / 3) / arc, text="k")
    assert trace(Note("n", [s]))["steps"][0]["value"] == 30
    assert_recomputes(Note("n", [s]))


@pytest.mark.parametrize(
    "use",
    [
        lambda s, x: s.let("y", 2 * x, text="y"),
        lambda s, x: s.check("y", x, text="y"),
        lambda s, x: s.holds(x > 0, text="y"),
        lambda s, x: s.solved("y", 1, "", Text.of("solver"), [x], text="y"),
    ],
)
def test_a_step_from_outside_the_note_is_refused(use):
    s = Sheet("s")
    use(s, Sheet("other").given("x", 1, text="x"))
    with pytest.raises(CalcError, match=r"other\.x is used, but its sheet is not in the note"):
        trace(Note("n", [s]))
