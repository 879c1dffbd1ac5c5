import pytest

from calcs.record import CalcError, Q, sqrt
from calcs.record.branching import Branching, decides


def test_each_way_is_recorded_once_and_replayed_where_its_conditions_hold():
    recorded = []

    def calculation(s, x):
        recorded.append(x.si)
        if s.holds(x < Q(0.3, "m"), text="short"):
            return [2 * x]
        return [s.let("y", x * x / Q(1, "m"), text="")] if decides(s, x > Q(2, "m")) else [x]

    function = Branching("s", calculation, "m")
    assert function([0.1, 3, 0.7 - 0.4, 0.2, 2, 4])[0].tolist() == pytest.approx([0.2, 9, 0.3, 0.4, 2, 16])
    assert function([5, 1])[0].tolist() == [25, 1]
    assert recorded == [0.1, 3, 0.7 - 0.4]


def test_what_a_sheet_would_refuse_is_refused():
    def calculation(s, x):
        s.require(x < 10, text="small")
        return [sqrt(x)]

    for values, message in (([1, 11], "outside a limit"), ([1, -1], "not a finite number")):
        with pytest.raises(CalcError, match=message):
            Branching("s", calculation, "")(values)
