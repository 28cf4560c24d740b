"""The one way in to every engine."""

import math
import time
from dataclasses import replace
from functools import cache
from importlib import import_module

import numpy as np

from foodhub_opt.routing.checker import check_plan
from foodhub_opt.routing.problem import EngineError, Plan, Problem
from foodhub_opt.routing.task import Budget, Task, renamed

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
    """Serve as many orders as possible, then at least cost. The plan has passed `check_plan`.

    `effort` scales the work done, so the same arguments give the same plan. `time_limit_s`
    searches by the clock instead. `prove`, meant for hub plans, asks for `Plan.bound_s`.
    """
    engine = "default" if engine is None else engine
    if engine not in ENGINES:
        raise EngineError(f"There is no engine {engine!r}. Use one of: {', '.join(ENGINES)}.")
    for name, value in ("effort", effort), ("time limit", time_limit_s):
        if value is not None and not 0 < value < math.inf:
            raise EngineError(f"The {name} is {value}. Use a number above 0.")
    deadline = None
    if time_limit_s is not None:
        load_engine(engine)
        deadline = time.monotonic() + time_limit_s
    budget = Budget(effort, seed % 2**32, deadline)

    plan = Plan((), 0, tuple(range(problem.stops)), 0 if prove else None)
    if problem.stops:
        task = Task.of(problem)
        servable = np.flatnonzero(np.isfinite(task.round_trips_s()).any(axis=0))
        if servable.size:
            part = task if servable.size == task.stops else task.only(servable)
            found = _run(engine, part, budget, prove)
            routes = sorted(renamed(found.routes, servable), key=lambda r: (r.depot, r.stops))
            plan = task.plan(routes, found.cost_s, found.bound_s)
    check_plan(problem, plan)
    return plan


@cache
def load_engine(engine: str) -> None:
    """Import and compile the engine on one stop, which would otherwise use up a time limit."""
    one = np.ones(1, int)
    solve(Problem(np.ones((2, 2), int), 1, one, one, one, one, 2), engine=engine, effort=0.01)


def _run(engine: str, task: Task, budget: Budget, prove: bool) -> Plan:
    plan: Plan = import_module(f"foodhub_opt.routing.engines.{engine}").solve(task, budget)
    if not prove or plan.bound_s is not None:
        return plan
    from foodhub_opt.routing.proof.prove import with_bound

    proven = with_bound(task, plan)
    # An engine asked for by name answers with its own routes, even if the proof found better.
    return proven if engine == "default" else replace(plan, bound_s=proven.bound_s)
