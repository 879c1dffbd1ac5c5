"""The 200 steps in efficalc, to HTML. Its units are labels, so all values are in N and mm."""

from efficalc import Calculation, Input, brackets, sqrt
from efficalc.report_builder import ReportBuilder
from timing import report_steps


def beams(spans):
    b = Input("b", 50, "mm", "Width")
    gamma = Input(r"\gamma", 0.000078, "N/mm^3", "Unit weight")
    q = Input("q", 2.5, "N/mm", "Imposed load")
    E = Input("E", 210000, "MPa", "Modulus")
    f_y = Input("f_y", 235, "MPa", "Strength")
    for span in spans:
        L = Input("L", span, "mm", "Span")
        h = Calculation("h", L / 20, "mm", "Depth")
        A = Calculation("A", b * h, "mm^2", "Area")
        I_y = Calculation("I_y", b * h**3 / 12, "mm^4", "Second moment")
        q_d = Calculation("q_d", 1.35 * gamma * A + 1.5 * q, "N/mm", "Design load")
        M_Ed = Calculation("M_{Ed}", q_d * L**2 / 8, "Nmm", "Moment")
        V_Ed = Calculation("V_{Ed}", q_d * L / 2, "N", "Shear force")
        sigma = Calculation(r"\sigma", M_Ed * h / (2 * I_y), "MPa", "Normal stress")
        tau = Calculation(r"\tau", 1.5 * V_Ed / A, "MPa", "Shear stress")
        w = Calculation("w", 5 * brackets(gamma * A + q) * L**4 / (384 * E * I_y), "mm", "Deflection")
        eta = Calculation(r"\eta", sqrt(sigma**2 + 3 * tau**2) / f_y, "", "Utilisation")
        yield from (w.result(), eta.result())


def job(spans):
    values = []
    page = ReportBuilder(lambda: values.extend(beams(spans))).get_html_as_str()
    return {"values": values, "steps": page.count(r"\therefore")}


report_steps(job)
