import numpy as np

from calcs.mechanics.capacity import Capacity, capacities


def test_each_problem_gets_its_last_passing_value_and_the_check_that_fails_next():
    limits = np.array([0.123456, 9.9999, 10.0, 2500.0, 1e-4, 1e9])

    def utilisations(x, which):
        return {"constant": np.full(len(x), 0.9), "cubic": 0.2 + 0.8 * (x / limits[which]) ** 3}

    assert capacities(utilisations, np.ones(6), 0.01, 1e5, 3) == [
        *(Capacity(value, "cubic") for value in (0.123, 9.99, 10, 2500, None)),
        Capacity(1e5, None),
    ]


def test_a_jump_is_found_by_bisection():
    assert capacities(lambda x, _: {"jump": np.where(x > 77.77, 5, 1e-3 * x)}, [1], 0.01, 1e5, 3) == [
        Capacity(77.7, "jump")
    ]
