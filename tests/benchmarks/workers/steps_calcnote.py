"""The 200 steps in calcnote, through its public API, which also writes the trace. The argument is the format."""

import sys
from tempfile import TemporaryDirectory

from timing import report_steps

from calcs import Note, Q, Sheet, build, sqrt

KIND = sys.argv[1]
STEP = {"html": '<div class="line"', "tex": "\\step{"}[KIND]


def beams(sheet, spans):
    b = sheet.given("b", Q(50, "mm"), text="Width")
    gamma = sheet.given("gamma", Q(0.000078, "N/mm3"), text="Unit weight")
    q = sheet.given("q", Q(2.5, "N/mm"), text="Imposed load")
    E = sheet.given("E", Q(210000, "MPa"), text="Modulus")
    f_y = sheet.given("f_y", Q(235, "MPa"), text="Strength")
    for span in spans:
        s = sheet.scope(f"span{span}")
        L = s.given("L", Q(span, "mm"), text="Span")
        h = s.let("h", L / 20, "mm", text="Depth")
        A = s.let("A", b * h, "mm2", text="Area")
        I_y = s.let("I_y", b * h**3 / 12, "mm4", text="Second moment")
        q_d = s.let("q_d", 1.35 * gamma * A + 1.5 * q, "N/mm", text="Design load")
        M_Ed = s.let("M_Ed", q_d * L**2 / 8, "N*mm", text="Moment")
        V_Ed = s.let("V_Ed", q_d * L / 2, "N", text="Shear force")
        sigma = s.let("sigma", M_Ed * h / (2 * I_y), "MPa", text="Normal stress")
        tau = s.let("tau", 1.5 * V_Ed / A, "MPa", text="Shear stress")
        w = s.let("w", 5 * (gamma * A + q) * L**4 / (384 * E * I_y), "mm", text="Deflection")
        eta = s.let("eta", sqrt(sigma**2 + 3 * tau**2) / f_y, text="Utilisation")
        yield from (w.value, eta.value)


def job(spans):
    s = Sheet("beams")
    values = list(beams(s, spans))
    with TemporaryDirectory() as out:
        note, *_ = build(Note("Beams", [s]), out, languages=["en"], formats=[KIND])
        return {"values": values, "steps": note.read_text("utf-8").count(STEP)}


report_steps(job)
