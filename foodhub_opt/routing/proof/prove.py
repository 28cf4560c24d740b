"""Bound a plan's cost, and improve the plan where the proof finds a better one."""

import math

import numpy as np

from foodhub_opt.routing.problem import Plan
from foodhub_opt.routing.proof.partition import best_partition
from foodhub_opt.routing.proof.pricing import shortest_s
from foodhub_opt.routing.proof.relaxation import relax
from foodhub_opt.routing.task import Task, renamed

MAX_STOPS = 300
MAX_CAPACITY = 200


def with_bound(task: Task, plan: Plan) -> Plan:
    """A plan as good or better, with a lower bound on any plan that serves the same stops."""
    direct = task.full_loads()
    direct_s = sum(map(task.cost_s, direct))
    sent = {route.stops[0] for route in direct}
    routes = [route for route in plan.routes if route.stops[0] not in sent]
    if not routes:
        return task.plan(direct, direct_s, direct_s)

    stops = np.array(sorted(stop for route in routes for stop in route.stops))
    part = task.only(stops)
    routes = renamed(routes, np.searchsorted(stops, np.arange(task.stops)))
    bound_s = _radial_bound_s(part)
    if part.stops <= MAX_STOPS and part.capacity <= MAX_CAPACITY and part.load[part.depots :].all():
        routes, partition_s = best_partition(part, routes, relax(part, routes))
        bound_s = max(bound_s, partition_s)
    return task.plan(
        direct + renamed(routes, stops),
        direct_s + sum(map(part.cost_s, routes)),
        direct_s + math.ceil(bound_s - 0.01),  # costs are whole; the margin is for rounding error
    )


def _radial_bound_s(task: Task) -> float:
    """Each tote pays its share of the shortest way from a depot to its stop and back."""
    out_s, back_s = (
        shortest_s(drive_s, drive_s[: task.depots].min(axis=0))
        for drive_s in (task.drive_s, task.drive_s.T)
    )
    round_trip_s = out_s + back_s
    return float(round_trip_s @ task.load / task.capacity + task.paid * task.service_s.sum())
