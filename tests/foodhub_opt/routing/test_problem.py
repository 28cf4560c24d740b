from dataclasses import replace

import numpy as np
import pytest

from tests.foodhub_opt.routing.cases import on_a_line


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"drive_s": np.zeros((3, 3))}, "drive_s holds float64"),
        ({"drive_s": np.zeros((2, 3), int)}, r"drive_s has shape \(2, 3\)"),
        ({"drive_s": np.full((3, 3), -1)}, "drive_s holds -1"),
        ({"service_s": np.array([1, 2**40])}, "service_s holds"),
        ({"window_end_s": np.array([5, -5])}, "window of stop 1"),
        ({"orders": np.array([1, 0])}, "orders holds 0"),
        ({"capacity": 0}, "capacity holds 0"),
        ({"vehicles": (1, 1)}, "vehicles has shape"),
        ({"depot_hours_s": (9, 1)}, "end before they start"),
        ({"objective": "time"}, "'paid' or 'drive'"),
        ({"depots": 0}, "at least one"),
    ],
)
def test_a_malformed_problem_is_refused(change, message):
    with pytest.raises(ValueError, match=message):
        replace(on_a_line([0], [1, 2]), **change)
