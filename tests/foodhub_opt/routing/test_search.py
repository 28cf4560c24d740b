"""The parts of the default search, on seeded random problems."""

import numpy as np
import pytest

from foodhub_opt.routing import solve
from foodhub_opt.routing.search import evolve
from foodhub_opt.routing.search.crossover import crossover
from foodhub_opt.routing.search.plans import Solution, best_solution, insert_stops, start_from
from foodhub_opt.routing.search.state import DRAFTS, new_state
from foodhub_opt.routing.search.steps import take_steps
from foodhub_opt.routing.search.work import Work
from foodhub_opt.routing.task import Budget, Task
from tests.foodhub_opt.routing.cases import hub_problem, on_a_line, random_problem, rank


def built(task, seed):
    state = new_state(task, seed)
    start_from(state, task.vehicles, [])
    insert_stops(state, task.depots + np.random.default_rng(seed).permutation(task.stops))
    return state


def time_warp(task, tour):
    """Drive the route from time 0, and add up how far the clock must be put back."""
    clock = warp = 0
    for here, there in zip(tour, [*tour[1:], tour[0]], strict=True):
        clock += task.service_s[here] + task.drive_s[here, there]
        warp += max(clock - task.closes_s[there], 0)
        clock = max(min(clock, task.closes_s[there]), task.opens_s[there])
    return warp


@pytest.mark.parametrize("seed", range(6))
def test_infeasible_plans_are_counted_right_and_never_kept_as_the_best(seed):
    task = Task.of(hub_problem(seed, 40, most_load=6, windows=24, objective="drive"))
    state = built(task, seed)
    state.now["late_price"] = state.now["overload_price"] = 0.05
    centers = task.depots + np.arange(task.stops)
    faults = []
    for _ in range(10):
        take_steps(state, centers, 100.0, 0.0, False)
        rows = DRAFTS + np.flatnonzero(state.routes["size"][DRAFTS:])
        tours = [state.visits["place"][row, : state.routes["size"][row] + 1] for row in rows]
        warp = sum(time_warp(task, tour) for tour in tours)
        overload = sum(max(task.load[tour].sum() - task.capacity, 0) for tour in tours)
        assert state.now["late"] == warp + state.routes["overtime"][rows].sum()
        assert state.now["overload"] == overload
        faults.append((warp, overload))
    assert np.any(faults, axis=0).all()
    for tour in best_solution(state).tours:
        assert time_warp(task, tour) == 0
        assert task.load[tour].sum() <= task.capacity


@pytest.mark.parametrize("seed", range(10))
def test_a_child_holds_a_route_of_the_donor_and_no_stop_twice(seed):
    task = Task.of(hub_problem(seed, 40, most_load=6))
    state = built(task, seed)
    parent, donor = best_solution(state), best_solution(built(task, seed + 1))
    child = crossover(parent, donor, state.neighbors, np.random.default_rng(seed))
    stops = np.concatenate([tour[1:] for tour in child])
    assert len(set(stops)) == len(stops)
    assert all(tour[0] < task.depots <= tour[1:].min() for tour in child)
    assert len(child) <= len(parent.tours)
    new = {tuple(tour) for tour in donor.tours} - {tuple(tour) for tour in parent.tours}
    assert new & {tuple(tour) for tour in child}


def test_a_near_copy_of_a_better_plan_goes_before_a_dearer_plan():
    best, copy, other = (
        Solution(0, cost, [], np.array(previous))
        for cost, previous in [(10, [0, 1, 2]), (11, [0, 1, 0]), (12, [2, 0, 1])]
    )
    for least_distance, costs in (2, [10, 12]), (1, [10, 11]):
        kept = evolve.survivors([other, copy, best], 2, least_distance)
        assert [plan.cost for plan in kept] == costs


@pytest.mark.parametrize("seed", range(6))
def test_bred_plans_are_feasible_and_repeatable(seed, monkeypatch):
    crossings = []
    monkeypatch.setattr(evolve, "crossover", lambda *x: crossings.append(x) or crossover(*x))
    problem = random_problem(seed, stops=20)
    plan = solve(problem, effort=1.5)  # raises if the checker objects
    assert crossings
    assert plan == solve(problem, effort=1.5)
    assert rank(problem, plan) <= rank(problem, solve(problem, effort=0.01))


def test_stages_share_out_the_steps():
    work = Work(10, Budget(1, 0, None))
    progress = list(work.batches(0.2, 100))
    assert progress == pytest.approx(np.arange(30) / 30)
    assert len(list(work.batches(1, 100))) == 120
    assert work.spent() == 1


def test_a_limit_too_short_for_any_step_still_gives_the_first_plan():
    assert solve(on_a_line([0], [10, 20]), time_limit_s=1e-9).cost_s == 40
