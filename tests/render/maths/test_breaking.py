from calcs import Q, Sheet
from calcs.render.maths.breaking import broken
from calcs.render.maths.equations import equation, inequality
from calcs.render.maths.layout import EQUALS


def test_a_check_keeps_its_limit_beside_its_utilisation():
    s = Sheet("s")
    E, R = s.given("E", Q(3, "kN"), text="E"), s.given("R", Q(7, "kN"), text="R")
    row = inequality(s.check("c", (E / R) ** 0.8 + (E / R) ** 2, text="c"), "en")
    for width in range(10, 30):
        assert EQUALS in broken(row, width)[-1].row


def test_no_row_but_the_last_reads_as_the_result():
    s = Sheet("s")
    N, h = s.given("N", Q(391, "kN"), text="N"), s.given("h", Q(140.5, "mm"), text="h")
    row = equation(s.let("M", N * (h - h / 2 + h / 3 - h / 4 + h / 5), "kNm", text="M"), "en")
    for width in range(18, 40):
        assert all([getattr(one, "text", "") for one in part.row[-4:-2]] != ["=", "391"] for part in broken(row, width))
