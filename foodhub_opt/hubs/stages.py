"""Minimize one goal: by a bound where that settles it, else by the solver on a reduced model."""

import math
from bisect import bisect_left

from pulp import lpSum

from foodhub_opt.hubs.assignment import assign
from foodhub_opt.hubs.crowding import nearest_only, walk_bounds
from foodhub_opt.hubs.dominance import undominated
from foodhub_opt.hubs.formulation import Goal, Limits, Model
from foodhub_opt.hubs.milp import Outcome, loosened, solve
from foodhub_opt.hubs.reach import Reach
from foodhub_opt.hubs.room import Room
from foodhub_opt.hubs.size import fits, variables

# Below this size, solving for the shortest walks is quicker than first narrowing the stores.
NARROW_FROM_VARIABLES = 3_000
# Closed stores offered at a time to a model that is too large to be given them all.
BATCH_STORES = 100
SHORTLIST_PER_HUB = 3


def is_proven(outcome: Outcome) -> bool:
    return outcome.value <= loosened(outcome.bound)


def fewest_unserved(
    reach: Reach, room: Room, max_hubs: int, start: frozenset[int], effort: float = 1
) -> Outcome:
    """`reach` holds only undominated stores, and `start` at least the required ones."""
    hubs = room.grown(start, max_hubs)
    most = min(room.served_at_most(max_hubs), room.possible)
    best = Outcome(hubs, reach.orders - room.served(hubs), reach.orders - most)
    best = _improved(reach, "unserved", {"hubs": max_hubs}, best, effort)
    return Outcome(best.hubs, reach.orders - room.served(best.hubs), math.ceil(best.bound - 1e-4))


def least_cost(
    reach: Reach, limits: Limits, start: frozenset[int] | None = None, min_hubs: int = 0
) -> Outcome:
    """`start` meets the limits, and is needed if they limit the hubs."""
    if not reach.order_costs_differ:
        reach = undominated(reach)
    room = Room(reach)
    orders = reach.orders - int(limits["unserved"])
    count = max(min_hubs, bisect_left(range(len(reach.stores)), orders, key=room.served_at_most))
    fixed_bound = sum(sorted(store.fixed_cost for store in reach.stores.values())[:count])

    whole = fits(reach, "cost", limits)
    if start is None:
        seed = reach.required
        if not whole and (simpler := reach.relaxed()) != reach:
            seed, _, simpler_bound = least_cost(simpler, limits)
            fixed_bound = max(fixed_bound, simpler_bound)
        start = room.grown(seed, len(reach.stores))
    hubs = room.trimmed(start)
    best = Outcome(hubs, _cost(reach, hubs, orders), fixed_bound + _least_fees(reach, orders))

    if reach.has_capacities and not whole and fits(reach, "unserved", limits):
        free = solve(Model(reach, "cost", limits, passing=True), hubs)
        if free.value < math.inf and (cost := _cost(reach, free.hubs, orders)) < best.value:
            best = Outcome(free.hubs, cost, best.bound)
        return best._replace(bound=max(best.bound, free.bound))
    return _improved(reach, "cost", limits, best)


def least_walking(reach: Reach, limits: Limits, start: frozenset[int]) -> Outcome:
    flat = not reach.order_costs_differ
    if flat and start == reach.stores.keys():
        return Outcome(start, math.inf, math.inf)  # no fewer stores could shorten a walk
    orders = reach.orders - int(limits["unserved"])
    nearest = [(customer.walk_m[0], customer.weight) for customer in reach.customers]
    best = Outcome(start, math.inf, _least_total(nearest, orders))
    if not reach.has_capacities:
        best = best._replace(value=assign(reach, start).totals["walk"])
        is_large = variables(reach, "walk", priced=False) >= NARROW_FROM_VARIABLES
        if flat and is_large and not is_proven(best):
            reach = _narrowed(reach, limits, start)
    elif flat and "hubs" in limits and orders:
        reach, best = _shortlisted(nearest_only(reach, orders), limits, best)
    elif not flat and fits(reach, "unserved", limits):
        reach = _narrowed(reach, limits, start)
    return _improved(reach, "walk", limits, best)


def _shortlisted(reach: Reach, limits: Limits, best: Outcome) -> tuple[Reach, Outcome]:
    """Try the most promising stores, then drop every store that cannot do better."""
    max_hubs = int(limits["hubs"])
    bounds = walk_bounds(reach, reach.orders - int(limits["unserved"]), max_hubs)
    best = best._replace(bound=max(best.bound, min(bounds.values(), default=0)))
    for per_hub in range(SHORTLIST_PER_HUB, 0, -1):
        offered = reach.only(best.hubs.union(list(bounds)[: per_hub * max_hubs]))
        if fits(offered, "walk", limits):
            found = solve(Model(offered, "walk", limits), best.hubs)
            if found.value < best.value:
                best = found._replace(bound=best.bound)
            break
    hopeful = (store for store, bound in bounds.items() if bound <= loosened(best.value))
    return reach.only(best.hubs.union(hopeful)), best


def _improved(
    reach: Reach, goal: Goal, limits: Limits, best: Outcome, effort: float = 1
) -> Outcome:
    if is_proven(best):
        return best
    if fits(reach, goal, limits):
        found = solve(Model(reach, goal, limits), best.hubs, effort)
        better = found if found.value < best.value else best
        return better._replace(bound=max(best.bound, found.bound))
    if not reach.has_capacities:
        stores = list(reach.stores)
        batches = -(-len(stores) // BATCH_STORES)
        for batch in 2 * list(range(batches)):
            offered = reach.only(best.hubs.union(stores[batch::batches]))
            found = solve(Model(offered, goal, limits), best.hubs)
            if found.value < best.value:
                best = found._replace(bound=best.bound)
    return best


def _narrowed(reach: Reach, limits: Limits, start: frozenset[int]) -> Reach:
    """Drop the stores that are open in no choice that meets the limits."""
    model, seen = Model(reach, "cost", limits, passing=True), start
    while True:
        # The constant keeps the goal, like every other, from falling below 0.
        unseen = lpSum(opened for store, opened in model.open.items() if store not in seen)
        model.lp.setObjective(len(reach.stores) - unseen)
        found = solve(model)
        if found.hubs <= seen:
            return reach.only(seen) if found.bound > len(reach.stores) - 0.5 else reach
        seen |= found.hubs


def _cost(reach: Reach, hubs: frozenset[int], orders: int) -> float:
    if reach.order_costs_differ:
        return assign(reach, hubs).totals["cost"]
    return sum(reach.stores[store].fixed_cost for store in sorted(hubs)) + _least_fees(
        reach, orders
    )


def _least_fees(reach: Reach, orders: int) -> float:
    """A bound on the order costs: the cheapest orders, each at its cheapest store."""
    fees = [
        (min(reach.stores[store].order_cost for store in customer.stores), customer.weight)
        for customer in reach.customers
        if customer.stores
    ]
    return _least_total(fees, orders)


def _least_total(amounts: list[tuple[float, int]], orders: int) -> float:
    """The sum of the `orders` smallest amounts, each counted up to its weight."""
    total = 0.0
    for amount, weight in sorted(amounts):
        total += amount * min(weight, orders)
        orders -= min(weight, orders)
    return total
