"""The hub model as a mixed-integer program. docs/hubs.md states it in symbols.

Each goal is minimized in turn, while `limits` hold the earlier ones at their best values.
"""

import math
from collections import defaultdict
from itertools import pairwise
from typing import Literal

from pulp import LpAffineExpression, LpProblem, LpVariable, lpSum

from foodhub_opt.hubs.dominance import Covers
from foodhub_opt.hubs.reach import Reach

Goal = Literal["unserved", "hubs", "cost", "walk"]
Limits = dict[Goal, float]


def by_price(reach: Reach, goal: Goal, limits: Limits) -> bool:
    """Whether the solver would gain by sending customers past their nearest hub."""
    return reach.order_costs_differ and (goal == "cost" or "cost" in limits)


class Model:
    """`open` has a binary for each store, and `totals` an expression for each goal in play."""

    def __init__(self, reach: Reach, goal: Goal, limits: Limits, *, passing: bool = False) -> None:
        """`passing` relaxes a model with capacities: a customer may pass a hub that has room."""
        self.lp = LpProblem("hubs")
        self.open = {
            number: self.lp.add_variable(f"open_{number:07}", int(store.required), 1, "Integer")
            for number, store in reach.stores.items()
        }
        self.flows: dict[tuple[int, int], LpVariable] = {}  # by customer and store, for "walk"
        self.totals: dict[Goal, LpAffineExpression] = {
            "hubs": lpSum(self.open.values()),
            "cost": LpAffineExpression(
                (self.open[number], store.fixed_cost) for number, store in reach.stores.items()
            ),
        }
        self._count = 0
        self._by_price = by_price(reach, goal, limits) and not passing
        if reach.has_capacities:
            self._share_room(reach, goal)
        else:
            self._go_to_nearest(reach, goal, limits)
        # PuLP forgets a variable that is in no constraint, so the hubs are always limited.
        every_limit: Limits = {"hubs": len(self.open), **limits}
        for limited, most in every_limit.items():
            self.lp += self.totals[limited] <= most
        self.lp.setObjective(self.totals[goal])

    def _variable(self, most: float, kind: str = "Continuous") -> LpVariable:
        self._count += 1
        return self.lp.add_variable(f"v{self._count:08}", 0, most, kind)

    def _share_room(self, reach: Reach, goal: Goal) -> None:
        """Flows from customers to stores. Once stores are chosen, the best flows are whole."""
        groups: dict[object, list[int]] = defaultdict(list)
        for number, customer in enumerate(reach.customers):
            if not customer.stores:
                continue
            if goal == "walk":
                groups[number].append(number)
            elif self._by_price:
                ties = tuple(near == far for near, far in pairwise(customer.walk_m))
                groups[customer.stores, ties].append(number)
            else:
                groups[frozenset(customer.stores)].append(number)

        full = {
            number: self._variable(1, "Integer")
            for number, store in reach.stores.items()
            if self._by_price and store.capacity < math.inf
        }
        inflows: dict[int, list[LpVariable]] = {number: [] for number in reach.stores}
        walks = []
        last_step = goal == "walk" and len(reach.required) == len(reach.stores)
        kind = "Integer" if last_step else "Continuous"
        for members in groups.values():
            customer = reach.customers[members[0]]
            size = sum(reach.customers[member].weight for member in members)
            flows = [self._variable(size, kind) for _ in customer.stores]
            self.lp += lpSum(flows) <= size
            for store, walk_m, flow in zip(customer.stores, customer.walk_m, flows, strict=True):
                inflows[store].append(flow)
                walks.append((flow, walk_m))
                self.flows[members[0], store] = flow
                if not reach.stores[store].required:
                    self.lp += flow <= min(size, reach.stores[store].capacity) * self.open[store]
                if self._by_price and walk_m < customer.walk_m[-1]:
                    # A cheaper hub is no reason to pass a nearer one that has room.
                    past = (f for f, m in zip(flows, customer.walk_m, strict=True) if m > walk_m)
                    self.lp += lpSum(past) <= size * (1 - self.open[store] + full.get(store, 0))

        loads = {number: lpSum(flows) for number, flows in inflows.items()}
        for number, site in reach.stores.items():
            if site.capacity < math.inf:
                self.lp += loads[number] <= site.capacity * self.open[number]
            if number in full:
                self.lp += loads[number] >= site.capacity * full[number]
            if site.order_cost:
                self.totals["cost"] += site.order_cost * loads[number]
        self.totals["unserved"] = reach.orders - lpSum(loads.values())
        self.totals["walk"] = LpAffineExpression(walks)

    def _go_to_nearest(self, reach: Reach, goal: Goal, limits: Limits) -> None:
        """With no capacities there are no flows, only whether a set of stores is all shut.

        A customer pays for the nearest store, and for each step outward while all so far are shut.
        """
        unserved = limits.get("unserved", 0)
        sure = [frozenset([store]) for store in reach.required]
        if limits.get("unserved") == 0:
            sure += [frozenset(customer.stores) for customer in reach.customers]
        covers = Covers(sure)
        for cover in covers.smallest:
            self.lp += lpSum(self.open[store] for store in sorted(cover)) >= 1

        # An unserved order is charged the most there is. Their number is fixed, so it cancels.
        most_m = max((c.walk_m[-1] for c in reach.customers if c.stores), default=0)
        most_cost = max((store.order_cost for store in reach.stores.values()), default=0)
        shut: dict[frozenset[int], LpVariable | None] = {frozenset(): self._variable(1)}
        self.lp += shut[frozenset()] == 1
        terms: dict[Goal, dict[LpVariable, float]] = defaultdict(lambda: defaultdict(float))
        linked = set()
        stepwise = goal == "walk" or self._by_price
        for _, weight, stores, walk_m in reach.customers:
            inner: frozenset[int] = frozenset()
            paid_m = paid = 0.0
            steps = [stores[at : at + 1] for at in range(len(stores))] if stepwise else [stores]
            for at, step in enumerate(steps):
                before, outer = shut[inner], inner.union(step)
                if stepwise:
                    price = reach.stores[step[0]].order_cost
                    terms["walk"][before] += weight * (walk_m[at] - paid_m)
                    terms["cost"][before] += weight * (price - paid)
                    paid_m, paid = walk_m[at], price
                is_new = outer not in shut
                if is_new:
                    shut[outer] = None if covers.within(outer) else self._variable(1)
                after = shut[outer]
                if after is None:
                    break
                if is_new:
                    self.lp += after + lpSum(self.open[store] for store in step) >= before
                if self._by_price and (inner, outer) not in linked:
                    # A step outward may be cheaper, so a set must not pass for shut when it isn't.
                    linked.add((inner, outer))
                    self.lp += after <= before
                    self.lp += after + self.open[step[0]] <= 1
                inner = outer
            else:
                terms["unserved"][shut[inner]] += weight
                terms["walk"][shut[inner]] += weight * (most_m - paid_m)
                terms["cost"][shut[inner]] += weight * (most_cost - paid) * stepwise

        flat_cost = 0 if stepwise else most_cost * reach.orders
        self.totals["unserved"] = LpAffineExpression(terms["unserved"])
        self.totals["walk"] = LpAffineExpression(terms["walk"]) - most_m * unserved
        self.totals["cost"] += LpAffineExpression(terms["cost"]) + flat_cost - most_cost * unserved
