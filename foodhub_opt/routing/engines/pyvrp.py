"""PyVRP's iterated local search, started from a good plan."""

import math
import warnings
from dataclasses import replace
from typing import Any

import pyvrp
from pyvrp.exceptions import PenaltyBoundWarning
from pyvrp.stop import MaxIterations, MaxRuntime

from foodhub_opt.routing.problem import Plan, Route
from foodhub_opt.routing.search.evolve import evolve
from foodhub_opt.routing.task import Budget, Task

START_EFFORT = 0.1
ITERATIONS = 2_000  # at effort 1, for 100 stops or more
_HEAVIEST = 10**12  # a whole load, so that its penalty does not overflow


def solve(task: Task, budget: Budget) -> Plan:
    # PyVRP converges slowly from its own start on clustered stops.
    start = evolve(task, Budget(START_EFFORT * budget.effort, budget.seed, None))
    if not start.unserved:
        return improve(task, budget, start)
    plan = improve(task, budget.half(), start) if task.fleet_fill <= 1 else start
    return improve(task, budget, start, optional=True) if plan.unserved else plan


def improve(task: Task, budget: Budget, start: Plan, *, optional: bool = False) -> Plan:
    """A plan that serves every stop (or, if `optional`, as many as it can), or else `start`."""
    data = problem_data(_with_weighty_loads(task), optional=optional)
    types = {kind.start_depot: number for number, kind in enumerate(data.vehicle_types())}
    routes = [pyvrp.Route(data, list(route.stops), types[route.depot]) for route in start.routes]
    seconds = budget.seconds_left()
    iterations = math.ceil(budget.effort * ITERATIONS * min(task.stops / 100, 1))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", PenaltyBoundWarning)
        result = pyvrp.solve(
            data,
            MaxIterations(iterations) if seconds is None else MaxRuntime(seconds),
            seed=budget.seed,
            collect_stats=False,
            initial_solution=pyvrp.Solution(data, routes),
        )
    return plan_of(task, result.best) if result.is_feasible() else start


def _with_weighty_loads(task: Task) -> Task:
    """PyVRP caps its penalty for each unit of overload, which long drives would outweigh."""
    least_overload = math.gcd(task.capacity, *task.load.tolist())
    wanted = int(task.drive_s.max()) // (100 * least_overload)
    scale = max(min(wanted, _HEAVIEST // (int(task.load.sum()) + task.capacity)), 1)
    return replace(task, load=task.load * scale, capacity=task.capacity * scale)


def problem_data(task: Task, *, optional: bool = False) -> pyvrp.ProblemData:
    prize = task.unserved_penalty_s if optional else 0
    clients = [
        pyvrp.Client(
            place,
            delivery=[task.load[place]],
            service_duration=task.service_s[place],
            tw_early=task.opens_s[place],
            tw_late=task.closes_s[place],
            prize=prize * int(task.orders[place]),
            required=not optional,
        )
        for place in range(task.depots, len(task.load))
    ]
    fleet = [
        pyvrp.VehicleType(
            vehicles,
            capacity=[task.capacity],
            start_depot=depot,
            end_depot=depot,
            tw_late=task.day_s,
            shift_duration=task.max_route_s,
            unit_distance_cost=int(not task.paid),
            unit_duration_cost=int(task.paid),
        )
        for depot, vehicles in enumerate(task.vehicles)
        if vehicles
    ]
    locations = [pyvrp.Location(0, 0) for _ in task.load]
    depots = [pyvrp.Depot(depot) for depot in range(task.depots)]
    matrices: list[Any] = [task.drive_s]
    return pyvrp.ProblemData(locations, clients, depots, fleet, matrices, matrices)


def plan_of(task: Task, solution: pyvrp.Solution) -> Plan:
    routes = [
        Route(route.start_depot(), tuple(visit.idx for visit in route if visit.is_client()))
        for route in solution.routes()
    ]
    return task.plan(routes, solution.distance_cost() + solution.duration_cost())
