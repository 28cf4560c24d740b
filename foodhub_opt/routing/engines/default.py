"""The default engine: full loads go directly, and ruin and recreate plans the rest."""

import numpy as np

from foodhub_opt.routing.problem import Plan
from foodhub_opt.routing.search.evolve import evolve
from foodhub_opt.routing.search.nearness import near_order
from foodhub_opt.routing.task import Budget, Task, renamed

TIGHT_FILL = 0.9


def solve(task: Task, budget: Budget) -> Plan:
    if not (task.fleet_is_limited and TIGHT_FILL <= task.fleet_fill <= 1):
        return _search(task, budget)
    plan = _search(task, budget.half())
    if not plan.unserved and budget.deadline is None:
        return plan
    # PyVRP passes through overloaded plans, and so finds packings that our search cannot reach.
    from foodhub_opt.routing.engines.pyvrp import improve

    return improve(task, budget, plan)


def _search(task: Task, budget: Budget) -> Plan:
    direct = task.full_loads()
    direct_s = sum(map(task.cost_s, direct))
    rest = near_order(task)
    rest = rest[~np.isin(rest, [route.stops[0] for route in direct])]
    if not rest.size:
        return task.plan(direct, direct_s)
    plan = evolve(task.only(rest), budget)
    return task.plan(direct + renamed(plan.routes, rest), direct_s + plan.cost_s)
