from dataclasses import replace

import numpy as np
import pytest

from foodhub_opt.routing import Plan, PlanError, Route, TimedRoute, check_plan
from tests.foodhub_opt.routing.cases import every_departure, on_a_line, random_problem

PROBLEM = on_a_line(
    [0, 1000], [100, 200, 900], load=4, service_s=10,
    window_start_s=[0, 500, 0], window_end_s=[200, 600, 9000],
)  # fmt: skip
FIRST, SECOND = Route(0, (0, 1)), Route(1, (2,))
PLAN = Plan((FIRST, SECOND), cost_s=610 + 210)


def test_a_route_leaves_as_late_as_helps_and_no_later():
    assert check_plan(PROBLEM, PLAN) == (
        TimedRoute(0, (0, 1), 100, 710, 400, 190, 20, (200, 310), (200, 500)),
        TimedRoute(1, (2,), -100, 110, 200, 0, 10, (0,), (0,)),
    )


@pytest.mark.parametrize(
    ("problem", "plan", "fault"),
    [
        ({}, {"routes": (FIRST,)}, "stop 2 is missing"),
        ({}, {"routes": (FIRST, SECOND, SECOND)}, "stop 2 is repeated"),
        ({}, {"unserved": (1,)}, "stop 1 is repeated"),
        ({}, {"unserved": (3,)}, "stop 3 is unknown"),
        ({}, {"routes": (FIRST, Route(1, (-1,)))}, "stop -1 is unknown"),
        ({}, {"routes": (FIRST, Route(2, (2,)))}, "depot 2 is unknown"),
        ({}, {"routes": (FIRST, SECOND, Route(0, ()))}, "route 2 is empty"),
        ({}, {"routes": (Route(0, (1, 0)), SECOND)}, "window of stop 0"),
        ({}, {"cost_s": 819}, "claims a cost of 819"),
        ({}, {"bound_s": 821}, "lower bound"),
        ({"objective": "drive"}, {}, "costs 600"),
        ({"capacity": 7}, {}, "capacity"),
        ({"max_route_s": 609}, {}, "duration of 610"),
        ({"vehicles": (2, 0)}, {}, "fleet of 0"),
        ({"depot_hours_s": (101, 9000)}, {}, "hours"),
        ({"depot_hours_s": (0, 709)}, {}, "hours"),
    ],
)
def test_each_kind_of_broken_plan_is_refused(problem, plan, fault):
    with pytest.raises(PlanError, match=fault):
        check_plan(replace(PROBLEM, **problem), replace(PLAN, **plan))


def test_a_plan_at_every_limit_passes():
    limits = {"capacity": 8, "max_route_s": 610, "vehicles": (1, 1), "depot_hours_s": (100, 710)}
    assert len(check_plan(replace(PROBLEM, **limits), PLAN)) == 2


def test_timing_agrees_with_trying_every_departure():
    passed = 0
    for seed in range(400):
        problem = replace(random_problem(seed, 3), capacity=99, vehicles=None, objective="drive")
        stops = tuple(np.argsort(problem.window_end_s).tolist())
        departures, durations, driving = every_departure(problem, 0, stops)
        plan = Plan((Route(0, stops),), driving)
        if not departures.size:
            with pytest.raises(PlanError):
                check_plan(problem, plan)
            continue
        (route,) = check_plan(problem, plan)
        assert route.depart_s == departures[durations.argmin()]
        assert route.return_s - route.depart_s == durations.min()
        assert route.drive_s + route.wait_s + route.service_s == durations.min()
        passed += 1
    assert 100 < passed < 390
