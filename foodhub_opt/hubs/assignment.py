"""Send customers to a given set of hubs."""

import math
from typing import NamedTuple

from foodhub_opt.hubs.formulation import Goal, Limits, Model
from foodhub_opt.hubs.milp import loosened, solve
from foodhub_opt.hubs.reach import Reach
from foodhub_opt.hubs.room import Room
from foodhub_opt.hubs.size import fits


class Assignment(NamedTuple):
    hubs: frozenset[int]  # those that are required or have orders
    hub_of: dict[str, tuple[int, float]]  # the store and the walk of each customer served
    totals: dict[Goal, float]


def assign(reach: Reach, hubs: frozenset[int]) -> Assignment:
    hub_of: dict[str, tuple[int, float]] = {}
    for part in reach.only(hubs).with_all_open().components():
        hub_of |= _within_room(part) if part.has_capacities else _nearest(part)
    served = [(c.weight, *hub_of[c.id]) for c in reach.customers if c.id in hub_of]
    hubs = reach.required.union(store for _, store, _ in served)
    order_costs = sum(weight * reach.stores[store].order_cost for weight, store, _ in served)
    totals: dict[Goal, float] = {
        "unserved": reach.orders - sum(weight for weight, _, _ in served),
        "cost": order_costs + sum(reach.stores[store].fixed_cost for store in sorted(hubs)),
        "walk": sum(weight * walk_m for weight, _, walk_m in served),
    }
    return Assignment(hubs, hub_of, totals)


def _nearest(part: Reach) -> dict[str, tuple[int, float]]:
    return {customer.id: (customer.stores[0], customer.walk_m[0]) for customer in part.customers}


def _within_room(part: Reach) -> dict[str, tuple[int, float]]:
    limits: Limits = {"unserved": part.orders - Room(part).served(part.stores)}
    model = None
    if part.order_costs_differ and fits(part, "cost", limits):
        cost = solve(Model(part, "cost", limits)).value
        if cost < math.inf:
            model = Model(part, "walk", limits | {"cost": loosened(cost)})
    # Prices make this a search, which may run out of work. Without them it is a flow and cannot,
    # and the least walking never takes anyone past a hub with room.
    if model is None or solve(model).value == math.inf:
        model = Model(part, "walk", limits)
        solve(model)
    return {
        customer.id: (store, walk_m)
        for number, customer in enumerate(part.customers)
        for store, walk_m in zip(customer.stores, customer.walk_m, strict=True)
        if model.flows[number, store].varValue > 0.5
    }
