"""Recompute a plan from the matrix. This shares no code with any engine, and must stay so."""

from collections import Counter
from dataclasses import dataclass

from foodhub_opt.routing.problem import Plan, Problem, Route


class PlanError(Exception):
    """A plan breaks a constraint or misstates its cost."""


@dataclass(frozen=True)
class TimedRoute:
    """A route driven from the earliest of the departures that give the least waiting."""

    depot: int
    stops: tuple[int, ...]
    depart_s: int
    return_s: int
    drive_s: int
    wait_s: int
    service_s: int
    arrive_s: tuple[int, ...]
    start_s: tuple[int, ...]


def check_plan(problem: Problem, plan: Plan) -> tuple[TimedRoute, ...]:
    """Time each of the plan's routes, or raise `PlanError` naming the first fault."""
    _check_stops(problem, plan)
    _check_fleet(problem, plan)
    timed = tuple(_check_route(problem, route, n) for n, route in enumerate(plan.routes))
    paid = problem.objective == "paid"
    cost_s = sum(route.return_s - route.depart_s if paid else route.drive_s for route in timed)
    if plan.cost_s != cost_s:
        raise PlanError(f"the plan claims a cost of {plan.cost_s} s, but costs {cost_s} s")
    if plan.bound_s is not None and plan.bound_s > cost_s:
        raise PlanError(f"the lower bound of {plan.bound_s} s is above the cost of {cost_s} s")
    return timed


def _check_stops(problem: Problem, plan: Plan) -> None:
    seen = Counter(stop for route in plan.routes for stop in route.stops) + Counter(plan.unserved)
    for stop, times in seen.items():
        if stop not in range(problem.stops):
            raise PlanError(f"stop {stop} is unknown: the problem has {problem.stops} stops")
        if times > 1:
            raise PlanError(f"stop {stop} is repeated: it appears {times} times")
    for stop in range(problem.stops):
        if stop not in seen:
            raise PlanError(f"stop {stop} is missing: it is neither on a route nor unserved")


def _check_fleet(problem: Problem, plan: Plan) -> None:
    for depot, routes in Counter(route.depot for route in plan.routes).items():
        if depot not in range(problem.depots):
            raise PlanError(f"depot {depot} is unknown: the problem has {problem.depots} depots")
        if problem.vehicles is not None and routes > problem.vehicles[depot]:
            fleet = problem.vehicles[depot]
            raise PlanError(f"depot {depot} sends {routes} routes, over its fleet of {fleet}")


def _check_route(problem: Problem, route: Route, number: int) -> TimedRoute:
    if not route.stops:
        raise PlanError(f"route {number} is empty")
    load = sum(int(problem.load[stop]) for stop in route.stops)
    if load > problem.capacity:
        raise PlanError(f"route {number} carries {load}, over the capacity of {problem.capacity}")

    places = [route.depot, *(problem.depots + int(stop) for stop in route.stops), route.depot]
    legs = [int(problem.drive_s[places[i], places[i + 1]]) for i in range(len(places) - 1)]

    # Arriving just as the first window opens reaches every later stop as early as can be.
    early = _drive(problem, route, legs, int(problem.window_start_s[route.stops[0]]) - legs[0])
    if (stop := _first_late(problem, early)) is not None:
        raise PlanError(f"route {number} misses the window of stop {stop}")
    if problem.depot_hours_s is not None:
        opens, closes = problem.depot_hours_s
        early = _drive(problem, route, legs, max(early.depart_s, int(opens)))
        if _first_late(problem, early) is not None or early.return_s > closes:
            raise PlanError(f"route {number} does not fit the depot's hours, {opens} to {closes} s")

    # Leaving later uses up waiting and delays no start beyond its window, nor the return.
    delay_s, waited_s = early.wait_s, 0
    for stop, arrive_s, start_s in zip(route.stops, early.arrive_s, early.start_s, strict=True):
        waited_s += start_s - arrive_s
        delay_s = min(delay_s, waited_s + int(problem.window_end_s[stop]) - start_s)
    timed = _drive(problem, route, legs, early.depart_s + delay_s)

    duration_s = timed.return_s - timed.depart_s
    if problem.max_route_s is not None and duration_s > problem.max_route_s:
        limit = f"the limit of {problem.max_route_s} s"
        raise PlanError(f"route {number} has a duration of {duration_s} s, over {limit}")
    return timed


def _drive(problem: Problem, route: Route, legs: list[int], depart_s: int) -> TimedRoute:
    clock, arrivals, starts = depart_s, [], []
    for stop, leg in zip(route.stops, legs[:-1], strict=True):
        arrivals.append(clock + leg)
        starts.append(max(clock + leg, int(problem.window_start_s[stop])))
        clock = starts[-1] + int(problem.service_s[stop])
    return TimedRoute(
        depot=route.depot,
        stops=route.stops,
        depart_s=depart_s,
        return_s=clock + legs[-1],
        drive_s=sum(legs),
        wait_s=sum(starts) - sum(arrivals),
        service_s=sum(int(problem.service_s[stop]) for stop in route.stops),
        arrive_s=tuple(arrivals),
        start_s=tuple(starts),
    )


def _first_late(problem: Problem, route: TimedRoute) -> int | None:
    starts = zip(route.stops, route.start_s, strict=True)
    return next((stop for stop, start_s in starts if start_s > problem.window_end_s[stop]), None)
