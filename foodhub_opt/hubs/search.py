"""The best hubs: most orders, then least cost, then least walking."""

from collections import Counter
from typing import NamedTuple

from foodhub_opt.hubs.assignment import assign
from foodhub_opt.hubs.dominance import undominated
from foodhub_opt.hubs.formulation import Goal, Limits
from foodhub_opt.hubs.milp import Outcome, loosened
from foodhub_opt.hubs.reach import Reach
from foodhub_opt.hubs.room import Room
from foodhub_opt.hubs.stages import fewest_unserved, is_proven, least_cost, least_walking

GOALS: tuple[Goal, ...] = ("unserved", "cost", "walk")
ROUNDING = 1e-6  # HiGHS lets a binary stray this far from 0 or 1


class Solution(NamedTuple):
    hubs: frozenset[int]
    hub_of: dict[str, tuple[int, float]]
    totals: dict[Goal, float]
    gaps: dict[Goal, float]  # how far each total may lie above the best possible


def best_hubs(reach: Reach, max_hubs: int | None) -> Solution:
    if max_hubs is None or max_hubs >= len(reach.stores) or not reach.customers:
        return _by_component(reach)
    core = undominated(reach)
    room = Room(core)
    orders = fewest_unserved(core, room, max_hubs, reach.required)
    binds = orders.bound > reach.orders - room.possible
    if not binds and len((free := _by_component(reach)).hubs) <= max_hubs:
        return free
    # While someone could still be served, another hub would serve more: so all are needed.
    min_hubs = max_hubs if binds and is_proven(orders) else 0
    limits: Limits = {"hubs": max_hubs, "unserved": orders.value}
    return _finish(reach, limits, orders.bound, least_cost(reach, limits, orders.hubs, min_hubs))


def _by_component(reach: Reach) -> Solution:
    hubs = reach.required
    hub_of: dict[str, tuple[int, float]] = {}
    totals: Counter[Goal] = Counter()
    gaps: Counter[Goal] = Counter()
    idle = set(reach.required)
    for part in reach.components():
        limits: Limits = {"unserved": part.orders - Room(part).possible}
        solved = _finish(part, limits, limits["unserved"], least_cost(part, limits))
        hubs |= solved.hubs
        hub_of |= solved.hub_of
        totals.update(solved.totals)
        gaps.update(solved.gaps)
        idle -= solved.hubs
    idle_cost: Limits = {"cost": sum(reach.stores[store].fixed_cost for store in sorted(idle))}
    totals.update(idle_cost)
    return Solution(hubs, hub_of, {g: totals[g] for g in GOALS}, {g: gaps[g] for g in GOALS})


def _finish(reach: Reach, limits: Limits, unserved_bound: float, cost: Outcome) -> Solution:
    walk = cost._replace(bound=0)
    # Order costs leave few ties to break, and a second large search would repeat the first.
    if is_proven(cost) or not reach.order_costs_differ:
        walk = least_walking(reach, limits | {"cost": loosened(cost.value)}, cost.hubs)
    hubs, hub_of, totals = assign(reach, walk.hubs)
    gaps = {
        goal: 0 if totals[goal] <= bound * (1 + ROUNDING) + 1e-4 else totals[goal] - bound
        for goal, bound in zip(GOALS, (unserved_bound, cost.bound, walk.bound), strict=True)
    }
    return Solution(hubs, hub_of, totals, gaps)
