import numpy as np
import pytest

from calcs.mechanics.piecewise import TERMS, Peak, Piecewise, merged, peaks_of


def curve(edges, *pieces):
    return Piecewise(np.array(edges, float), np.array([[*row, *[0] * (TERMS - len(row))] for row in pieces], float))


STEP = curve([0, 1, 2], [0, 1], [-3])  # x, and then −3
ARCH = curve([0, 0.25, 1, 2], [0, 1, -1], [0.1875, 0.5, -1], [0, 0, 1])  # x − x², and then (x − 1)²


def test_a_jump_has_a_value_on_each_side():
    assert [STEP.at(1, "left"), STEP.at(1, "right"), STEP.at(0, "left"), STEP.at(2, "right")] == [1, -3, 0, -3]
    assert STEP(np.array([0, 1, 2]), "left").tolist() == [0, 1, -3]


def test_finer_edges_leave_a_curve_as_it_is():
    coefficients = [1, -2, 3, -4, 5, -6, 7]
    finer, x = curve([0, 2], coefficients).on(np.array([0, 0.3, 1.1, 2])), np.linspace(0, 2, 9)
    assert finer(x) == pytest.approx(np.polyval(coefficients[::-1], x))


def test_places_merge_with_the_edges_and_with_one_another():
    assert merged(np.array([0.0, 1, 2]), [1 + 1e-12, 0.5, 0.5 + 1e-12, -1, 3]).tolist() == [0, 0.5, 1, 2]


def test_curves_that_are_searched_together_keep_their_own_peaks():
    step, arch = peaks_of([STEP, ARCH], np.array([0.0, 1, 2]))
    assert step == [Peak(1, 1, "left"), Peak(-3, 1, "right")]
    assert arch == [Peak(0.25, 0.5, "right"), Peak(1, 2, "left")]
    assert peaks_of([STEP, ARCH], np.array([1.0, 2])) == [step[1:], arch[1:]]
