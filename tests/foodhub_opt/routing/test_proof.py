from dataclasses import replace

import pytest

from foodhub_opt.routing import Route, check_plan, solve
from foodhub_opt.routing.proof import partition, pricing, prove, relaxation
from foodhub_opt.routing.task import Task
from tests.foodhub_opt.routing.cases import brute_force, hub_problem, on_a_line, random_problem


def proven_from_a_poor_start(problem):
    task = Task.of(problem)
    depots = task.round_trips_s().argmin(axis=0).tolist()
    routes = [Route(depot, (stop,)) for stop, depot in enumerate(depots)]
    plan = prove.with_bound(task, task.plan(routes, sum(map(task.cost_s, routes))))
    check_plan(problem, plan)
    return plan


@pytest.mark.parametrize("seed", range(200, 220))
def test_the_proof_finds_the_exact_optimum_from_a_poor_start(seed):
    problem = replace(random_problem(seed, 6), vehicles=None, depot_hours_s=None)
    limit_s = problem.max_route_s and 2500
    problem = replace(problem, load=problem.load.clip(1, 3), max_route_s=limit_s)
    plan = proven_from_a_poor_start(problem)
    assert plan.bound_s == plan.cost_s == solve(problem, engine="exact").cost_s


@pytest.mark.parametrize("labels", [1, 2, 48])
@pytest.mark.parametrize("seed", range(400, 408))
def test_a_short_day_is_priced_soundly_however_few_labels_there_are(monkeypatch, seed, labels):
    problem = replace(random_problem(seed, 5), vehicles=None, depot_hours_s=None, capacity=12)
    alone_s = Task.of(replace(problem, max_route_s=None)).round_trips_s().min(axis=0)
    limit_s = int((alone_s + problem.service_s).max()) + 40 * (seed % 8)
    problem = replace(problem, load=problem.load.clip(1, 3), max_route_s=limit_s)
    monkeypatch.setattr(relaxation, "LONG_SHARE", 0)
    monkeypatch.setattr(pricing, "MOST_LABELS", labels)
    plan = proven_from_a_poor_start(problem)
    assert plan.bound_s == plan.cost_s == brute_force(problem)[1]


def test_a_plan_is_proven_where_the_day_and_not_the_van_ends_its_routes():
    far_town = [5000 + 10 * n for n in range(24)]  # a van has room for five, and time for four
    plan = solve(on_a_line([0], far_town, load=2, service_s=600, max_route_s=13_000), prove=True)
    assert plan.bound_s == plan.cost_s == 2 * sum(far_town[3::4]) + 24 * 600


def test_a_plan_of_many_small_loads_is_proven():
    plan = solve(hub_problem(0, 32, most_load=5), prove=True)
    assert plan.bound_s == plan.cost_s


@pytest.mark.parametrize("seed", range(300, 318))
def test_the_bound_holds_under_every_limit(seed):
    problem = random_problem(seed, 5)
    best, plan = solve(problem, engine="exact"), solve(problem, effort=0.01, prove=True)
    assert plan.bound_s <= plan.cost_s
    if plan.unserved == best.unserved:
        assert plan.bound_s <= best.cost_s


@pytest.mark.parametrize(
    ("module", "limit", "value"),
    [(relaxation, "MAX_WORK", 5_000_000), (partition, "MAX_ENTRIES", 30), (prove, "MAX_STOPS", 0)],
)
@pytest.mark.parametrize("seed", range(4))
def test_a_proof_cut_short_still_gives_a_valid_bound(monkeypatch, module, limit, value, seed):
    problem = hub_problem(seed, 24, most_load=12, windows=2)
    best = solve(problem, effort=0.2, prove=True)
    assert best.bound_s == best.cost_s
    monkeypatch.setattr(module, limit, value)
    assert 0.6 * best.cost_s < proven_from_a_poor_start(problem).bound_s <= best.cost_s


def test_a_large_hub_plan_gets_a_close_bound():
    plan = solve(hub_problem(0, 150, windows=2), prove=True)
    assert 0.99 * plan.cost_s < plan.bound_s <= plan.cost_s


def test_a_named_engine_keeps_its_routes_and_gains_the_bound():
    problem = hub_problem(1, 30)
    plan = solve(problem, engine="ortools", prove=True)
    assert replace(plan, bound_s=None) == solve(problem, engine="ortools")
    assert plan.bound_s == solve(problem, prove=True).cost_s


def test_full_loads_alone_and_no_stops_are_proven():
    assert solve(on_a_line([0], [5, 7], load=10), prove=True).bound_s == 24
    assert solve(on_a_line([0], []), prove=True).bound_s == 0
