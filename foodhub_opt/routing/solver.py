"""The one way in to every engine."""

import math
import time
from importlib import import_module

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.routing.checker import check_plan
from foodhub_opt.routing.problem import EngineError, Plan, Problem, Route
from foodhub_opt.routing.task import Budget, Task

ENGINES = ("default", "pyvrp", "ortools", "exact")


def solve(
    problem: Problem,
    *,
    engine: str | None = None,
    effort: float = 1.0,
    seed: int = 0,
    time_limit_s: float | None = None,
    prove: bool = False,
) -> Plan:
    """Serve as many stops as possible, then at least cost. The plan has passed `check_plan`.

    `effort` scales the work done, so the same arguments give the same plan. `time_limit_s`
    searches by the clock instead. `prove`, meant for hub plans, asks for `Plan.bound_s`.
    """
    engine = "default" if engine is None else engine
    if engine not in ENGINES:
        raise EngineError(f"There is no engine {engine!r}. Use one of: {', '.join(ENGINES)}.")
    for name, value in ("effort", effort), ("time limit", time_limit_s):
        if value is not None and not 0 < value < math.inf:
            raise EngineError(f"The {name} is {value}. Use a number above 0.")
    deadline = None if time_limit_s is None else time.monotonic() + time_limit_s
    budget = Budget(effort, seed % 2**32, deadline)

    plan = Plan((), 0, tuple(range(problem.stops)), 0 if prove else None)
    servable = _servable(problem)
    if servable.size:
        task = Task.of(problem.only(servable))
        part = import_module(f"foodhub_opt.routing.engines.{engine}").solve(task, budget)
        plan = _renumbered(part, servable, problem.stops)
    check_plan(problem, plan)
    return plan


def _servable(problem: Problem) -> NDArray[np.intp]:
    if problem.stops == 0:
        return np.arange(0)
    return np.flatnonzero(np.isfinite(Task.of(problem).round_trips_s()).any(axis=0))


def _renumbered(part: Plan, names: NDArray[np.intp], stops: int) -> Plan:
    routes = [Route(r.depot, tuple(names[list(r.stops)].tolist())) for r in part.routes]
    routes.sort(key=lambda route: (route.depot, route.stops))
    unserved = set(range(stops)).difference(*(route.stops for route in routes))
    return Plan(tuple(routes), part.cost_s, tuple(sorted(unserved)), part.bound_s)
