"""Solve a VRPLIB file, and write its solution."""

import time
from pathlib import Path

from foodhub_opt.routing.checker import check_plan
from foodhub_opt.routing.problem import LARGEST, EngineError, Plan, Problem
from foodhub_opt.routing.solver import solve
from foodhub_opt.routing.task import Budget, Task
from foodhub_opt.routing.vrplib_instance import Instance, Rounding, read_instance, smaller_numbers


def solve_file(
    path: str | Path,
    *,
    engine: str | None = None,
    seconds: float | None = None,
    rounding: Rounding = "exact",
) -> str:
    """The text of a VRPLIB solution. Its cost is scaled as the rounding scales distances."""
    instance = read_instance(path, rounding)
    try:
        plan = solve(instance.problem, engine=engine, time_limit_s=seconds)
    except EngineError as error:
        raise EngineError(f"{path}: {error}") from error
    if plan.unserved and engine not in ("ortools", "exact"):
        plan = _completed(instance.problem, plan, seconds)
    routes = check_plan(instance.problem, plan)
    # Any two routes that end in the first half of the day could have been joined within it.
    if instance.day_is_cut and any(route.return_s > LARGEST // 2 for route in routes):
        raise EngineError(f"{path}: its routes are too long to count. {smaller_numbers(rounding)}.")
    if plan.unserved:
        node = instance.problem.depots + plan.unserved[0] + 1
        remedy = "allow more seconds" if engine in (None, "default") else "use the default engine"
        if instance.day_is_cut:
            remedy += f". Its distances may also be too long to count. {smaller_numbers(rounding)}"
        raise EngineError(
            f"{path}: found no feasible plan: {len(plan.unserved)} left unserved, from node "
            f"{node}. Check the fleet, capacity, windows and duration, or {remedy}."
        )
    return _solution_text(instance, plan)


def _completed(problem: Problem, plan: Plan, seconds: float | None) -> Plan:
    """A file must be served in full, so PyVRP, which passes through infeasible plans, has a try.

    It also takes the stops that can be reached only by way of others, which `solve` leaves out.
    """
    from foodhub_opt.routing.engines.pyvrp import improve

    task = Task.of(problem)
    if not any(task.vehicles) or task.fleet_fill > 1 or (task.opens_s > task.closes_s).any():
        return plan
    deadline = None if seconds is None else time.monotonic() + seconds
    effort = max(100 / task.stops, 1)  # its penalties rise no sooner on a small problem
    return improve(task, Budget(effort, 0, deadline), plan)


def _solution_text(instance: Instance, plan: Plan) -> str:
    depots = instance.problem.depots
    waiting = [[route for route in plan.routes if route.depot == depot] for depot in range(depots)]
    lines = []
    for number, depot in enumerate(instance.vehicle_depots, 1):
        if any(waiting):  # an idle vehicle keeps its line, so that later ones keep their depots
            stops = waiting[depot].pop(0).stops if waiting[depot] else ()
            lines.append(" ".join([f"Route #{number}:", *(str(depots + stop) for stop in stops)]))
    return "\n".join([*lines, f"Cost: {plan.cost_s}", ""])
