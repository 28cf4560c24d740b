from dataclasses import replace

import numpy as np
import pytest

from benchmarks.routing.cases import County
from foodhub_opt.routing import Problem, Route, solve
from foodhub_opt.routing.vrplib_instance import read_instance
from tests.foodhub_opt.routing.cases import hub_problem, on_a_line, random_problem, rank


@pytest.mark.parametrize("seed", range(100, 118))
def test_small_problems_are_solved_to_the_optimum(seed):
    problem = random_problem(seed, stops=5)
    assert rank(problem, solve(problem)) == rank(problem, solve(problem, engine="exact"))


def test_plans_of_every_size_and_kind_pass_the_checker():
    for seed in range(300):
        problem = random_problem(seed, stops=1 + seed % 60)
        plan = solve(problem, effort=0.03, seed=seed)  # raises if the checker objects
        assert sum(len(route.stops) for route in plan.routes) + len(plan.unserved) == problem.stops


def test_full_loads_go_directly_from_the_nearest_depot():
    plan = solve(on_a_line([0, 1000], [900, 900, 900, 100], load=[10, 10, 3, 10]))
    assert plan.routes == (Route(0, (3,)), Route(1, (0,)), Route(1, (1,)), Route(1, (2,)))


def test_many_orders_at_few_addresses_fill_their_vehicles():
    plan = solve(on_a_line([0], [100, 200, 300] * 200, capacity=20), effort=0.2)
    assert plan.cost_s == 10 * (200 + 400 + 600)


def test_one_long_route_is_driven_in_order():
    places = np.random.default_rng(0).permutation(np.arange(1, 151))
    assert solve(on_a_line([0], places, capacity=150), effort=0.2).cost_s == 300


def test_a_fleet_with_no_room_to_spare_serves_everyone():
    loads = np.random.default_rng(0).integers(3, 8, (12, 2))
    load = np.column_stack([loads, 20 - loads.sum(axis=1)]).ravel()
    problem = replace(hub_problem(0, 36, vehicles=(4, 4, 4)), load=load)
    assert solve(problem).unserved == ()


@pytest.mark.parametrize("limits", [{"capacity": 20}, {"capacity": 400, "max_route_s": 7000}])
def test_a_short_fleet_serves_the_nearer_of_two_distant_towns(limits):
    problem = on_a_line([0], [100] * 200 + [3000] * 200, service_s=50, vehicles=(1,), **limits)
    (route,) = solve(problem, effort=0.05).routes
    assert max(route.stops) < 200
    assert len(route.stops) == min(limits["capacity"], (7000 - 200) // 50)


def test_a_countys_homes_cost_less_than_pyvrp_finds_in_a_minute(shared):
    # PyVRP's 706.6 minutes are from the data's README.
    assert solve(County("hudson", 20, 6, paid=False).problem()).cost_s < 706.6 * 60


@pytest.mark.parametrize("scale", [1, 10_000])
def test_a_fleet_too_tight_for_the_search_goes_to_pyvrp(shared, scale):
    problem = read_instance(shared / "data/benchmarks/cvrp/X-n101-k25.vrp", "round").problem
    day = {"window_end_s": np.full(100, 10**9), "depot_hours_s": None, "max_route_s": None}
    problem = replace(problem, drive_s=problem.drive_s * scale, vehicles=(25,), **day)
    assert solve(problem, effort=0.15).unserved == ()


def test_more_effort_gives_a_cheaper_plan():
    problem = hub_problem(0, 200, most_load=2, windows=6)
    assert solve(problem, effort=0.5).cost_s < solve(problem, effort=0.01).cost_s


def test_times_at_the_limit_do_not_overflow():
    far = 2**30
    problem = on_a_line([0], [far, far, far - 1], window_end_s=2**31 - 1, capacity=2)
    assert solve(problem).cost_s == 4 * far - 2


def test_any_integer_type_and_memory_order_gives_the_same_plan():
    problem = hub_problem(0, 20)
    drive_s = np.asfortranarray(problem.drive_s, dtype=np.uint16)
    drive_s.flags.writeable = False
    other = Problem(**{**vars(problem), "drive_s": drive_s, "load": problem.load.astype(np.uint8)})
    assert solve(other, effort=0.1) == solve(problem, effort=0.1)
