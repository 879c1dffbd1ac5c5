"""The 200 steps in handcalcs with pint, to LaTeX. It is spared the inputs and the descriptions."""

import re

import pint
from handcalcs.decorator import handcalc
from timing import report_steps

units = pint.UnitRegistry()


def sqrt(x):
    return x**0.5


@handcalc()
def beam(L, b, gamma, q, E, f_y):
    h = L / 20
    A = b * h
    I_y = b * h**3 / 12
    q_d = 1.35 * gamma * A + 1.5 * q
    M_Ed = q_d * L**2 / 8
    V_Ed = q_d * L / 2
    sigma = M_Ed * h / (2 * I_y)
    tau = 1.5 * V_Ed / A
    w = 5 * (gamma * A + q) * L**4 / (384 * E * I_y)
    eta = sqrt(sigma**2 + 3 * tau**2) / f_y
    return w, eta


def job(spans):
    data = [units(text) for text in ("50 mm", "0.000078 N/mm**3", "2.5 N/mm", "210000 N/mm**2", "235 N/mm**2")]
    values, document = [], ""
    for span in spans:
        latex, (w, eta) = beam(span * units.mm, *data)
        values += [w.m_as("mm"), eta.m_as("")]
        document += latex
    return {"values": values, "steps": len(re.findall(r"^\S+ &=", document, re.MULTILINE))}


report_steps(job)
