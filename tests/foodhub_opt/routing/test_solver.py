from dataclasses import replace

import numpy as np
import pytest

from foodhub_opt.routing import ENGINES, EngineError, Plan, Route, check_plan, solve
from tests.foodhub_opt.routing.cases import (
    brute_force,
    every_departure,
    on_a_line,
    random_problem,
    rank,
)

HEURISTICS = [engine for engine in ENGINES if engine != "exact"]
every_engine = pytest.mark.parametrize("engine", ENGINES)


@pytest.mark.parametrize("seed", range(30))
def test_exact_equals_brute_force_and_no_engine_beats_it(seed):
    problem = random_problem(seed, stops=5)
    best = solve(problem, engine="exact")
    assert rank(problem, best) == brute_force(problem)
    assert best.bound_s == best.cost_s
    for engine in HEURISTICS:
        plan = solve(problem, engine=engine, effort=0.2)
        check_plan(problem, plan)
        assert rank(problem, plan) >= rank(problem, best)


@pytest.mark.parametrize("engine", HEURISTICS)
@pytest.mark.parametrize("seed", range(9))
def test_no_stop_is_left_that_a_spare_vehicle_could_serve(engine, seed):
    problem = random_problem(seed, stops=25)
    plan = solve(problem, engine=engine, effort=0.1)
    if problem.vehicles:
        used = np.bincount([route.depot for route in plan.routes], minlength=problem.depots)
        problem = replace(problem, vehicles=tuple(np.subtract(problem.vehicles, used).tolist()))
    for depot in np.flatnonzero(problem.vehicles or [1] * problem.depots):
        for stop in plan.unserved:
            departures, _, _ = every_departure(problem, depot, [stop])
            assert problem.load[stop] > problem.capacity or not departures.size


@every_engine
@pytest.mark.parametrize("objective", ["paid", "drive"])
def test_a_late_window_costs_no_waiting(engine, objective):
    problem = on_a_line([0], [600], window_start_s=12_000, window_end_s=14_400, objective=objective)
    plan = solve(problem, engine=engine)
    (route,) = check_plan(problem, plan)
    assert (plan.cost_s, route.drive_s, route.wait_s, route.depart_s) == (1200, 1200, 0, 11_400)


@every_engine
def test_a_vehicle_leaves_before_zero_unless_hours_bind_it(engine):
    problem = on_a_line([0], [600], window_end_s=60)
    assert check_plan(problem, solve(problem, engine=engine))[0].depart_s == -600
    assert solve(replace(problem, depot_hours_s=(0, 9000)), engine=engine) == Plan(
        (), 0, unserved=(0,)
    )


@every_engine
def test_only_the_paid_objective_sends_a_second_vehicle_to_avoid_waiting(engine):
    problem = on_a_line([0], [100, 100], window_start_s=[0, 5000], window_end_s=[10, 5010])
    assert solve(problem, engine=engine).cost_s == 400
    assert solve(replace(problem, objective="drive"), engine=engine).cost_s == 200


@every_engine
def test_stops_beyond_any_vehicle_are_left_and_the_rest_planned(engine):
    problem = on_a_line([0], [10, 900, 20], load=[11, 1, 1], max_route_s=1000)
    plan = solve(problem, engine=engine)
    assert (plan.routes, plan.unserved) == ((Route(0, (2,)),), (0, 1))


@every_engine
def test_a_short_fleet_serves_the_most_stops_before_the_cheapest(engine):
    problem = on_a_line([0, 5], [10, 500, 510], load=[10, 5, 5], vehicles=(1, 0))
    plan = solve(problem, engine=engine)
    assert (plan.unserved, plan.cost_s) == ((0,), 1020)


@every_engine
def test_a_short_fleet_leaves_the_stop_with_fewest_orders(engine):
    orders = np.array([18, 18, 4])
    problem = on_a_line([0], [100, 900, 50], load=orders, orders=orders, capacity=20, vehicles=(2,))
    assert solve(problem, engine=engine).unserved == (2,)


def test_ortools_out_of_time_still_serves_every_stop():
    # The windows need far more vehicles than the load does.
    problem = on_a_line([0], [100] * 30, service_s=60, window_end_s=30, capacity=30)
    assert solve(problem, engine="ortools", time_limit_s=1e-6).unserved == ()


@every_engine
def test_stops_at_one_place_still_need_the_drive(engine):
    assert solve(on_a_line([0], [300, 300, 300], load=0), engine=engine).cost_s == 600


@every_engine
def test_no_stops_give_an_empty_plan(engine):
    assert solve(on_a_line([0], []), engine=engine) == Plan((), 0)


@pytest.mark.parametrize("engine", HEURISTICS)
def test_the_same_arguments_give_the_same_plan(engine):
    problem = random_problem(1, stops=30)
    first, second = (solve(problem, engine=engine, effort=0.05, seed=7) for _ in range(2))
    assert first == second


@every_engine
def test_a_time_limit_gives_a_plan(engine):
    limit_s = 0.2 if engine in ("default", "pyvrp") else 60  # the others stop when done
    assert solve(on_a_line([0], [10, 20]), engine=engine, time_limit_s=limit_s).cost_s == 40


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"engine": "exact"}, "at most 10 stops"),
        ({"engine": "cplex"}, "default, pyvrp, ortools, exact"),
        ({"effort": 0}, "effort is 0"),
        ({"time_limit_s": float("nan")}, "time limit is nan"),
    ],
)
def test_a_refusal_says_why(arguments, message):
    with pytest.raises(EngineError, match=message):
        solve(on_a_line([0], range(11)), **arguments)
