"""The least that one customer can take of the vans' time, and of the budget, in any week."""

import numpy as np
import pandas as pd
from scipy.sparse import csgraph

from foodhub_opt.costs import METERS_PER_MILE
from foodhub_opt.network.earth import Floats
from foodhub_opt.programs.budget.drawn import overflow_orders
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.travel import NO_WAY
from foodhub_opt.units import seconds

MARGINS = 40  # steps in which the extra price of an overflowing order is rounded down


class LeastShares:
    """Each result has a row for each grocer, and a column for each group of like customers."""

    def __init__(self, problem: Problem) -> None:
        self.problem, program, demand = problem, problem.program, problem.demand
        stores = len(problem.room)
        self.round_s, self.round_m = (_shortest_round_trips(legs, stores) for legs in problem.legs)
        self.in_range = problem.store_in_range(self.round_s) & ("hub" in program.ways)
        self.van_orders = max(program.vehicle_capacity // problem.totes.min(), 1)
        in_reach = problem.reach.sum(axis=0).astype(np.int64)
        self.delivery_customers = np.minimum(demand.customers_in(problem.room), in_reach)
        in_week = problem.is_open.sum(axis=1) * self.delivery_customers
        self.hub_customers = np.minimum(in_week, in_reach) * self.in_range.any(axis=0)
        self.retailer_usd = program.prices.added_usd(
            retailer_orders=demand.chance, retailer_households=demand.enrolled
        )

        by_door = (problem.totes <= program.vehicle_capacity) & ("door" in program.ways)
        if by_door.any():
            by_door &= (problem.home_trips.seconds < NO_WAY).any(axis=0)
        rows = np.split(problem.reach.indices, problem.reach.indptr[1:-1])
        flags = 2 * by_door + problem.by_retailer
        keys = [
            bytes([flag]) + row.tobytes() for flag, row in zip(flags.tolist(), rows, strict=True)
        ]
        group = pd.factorize(np.array(keys, object))[0]
        _, first, self.size = np.unique(group, return_index=True, return_counts=True)
        self.groups = problem.reach[first]
        self.by_door, self.by_retailer = by_door[first], problem.by_retailer[first]

    def seconds(self) -> Floats:
        """Each order bears its part of a full van's loading and round trip, and of a full stop."""
        chance = self.problem.demand.chance
        stop_orders = np.maximum(self.delivery_customers, 1) * chance
        return self._least(
            chance * self._hub_order_s(stop_orders), chance * self._door_order_s(), 0
        )

    def usd(self, days: int, is_paid: bool) -> Floats:
        """A year, in a week of so many days, without the vans and perhaps without the drivers.

        An order costs at least its part of a full van, or else the retailer's price.
        """
        problem, prices, chance = (
            self.problem,
            self.problem.program.prices,
            self.problem.demand.chance,
        )
        second_usd = prices.added_usd(paid_min=1 / 60) * is_paid
        overflow_usd = prices.added_usd(overflow_orders=1)
        order_usd = prices.added_usd(hub_orders=1) + second_usd * self._hub_order_s(problem.room)
        order_usd += self.round_m / self.van_orders * prices.added_usd(miles=1 / METERS_PER_MILE)
        order_usd = np.minimum(order_usd, overflow_usd)

        # A delivery's fee, and what overflows it, at the size for which they come to least.
        hub_usd, day_usd = prices.added_usd(hubs=1), prices.added_usd(hub_days=1)
        step = np.floor((1 - order_usd / max(overflow_usd, 1e-9)) * MARGINS).astype(np.int64)
        margins_usd = np.arange(MARGINS + 1)[:, None] / MARGINS * overflow_usd
        by_delivery = np.full((2, *step.shape), np.inf)
        for room in np.unique(problem.room):
            own = np.flatnonzero((problem.room == room) & (self.delivery_customers > 0))
            people = np.arange(1, self.delivery_customers[own].max(initial=0) + 1)
            beyond_usd = margins_usd * overflow_orders(people, room, chance)
            for least, fixed_usd in zip(
                by_delivery, (day_usd, day_usd + hub_usd / days), strict=True
            ):
                up_to = np.minimum.accumulate((fixed_usd + beyond_usd) / people, axis=1)
                least[:, own] = up_to[step[:, own], self.delivery_customers[own] - 1]
        # A hub's equipment is shared among all whom it could serve, or else among its days.
        people = np.minimum(days * self.delivery_customers, self.hub_customers)
        share_usd = np.maximum(by_delivery[0] + hub_usd / np.maximum(people, 1), by_delivery[1])
        door_usd = min(
            prices.added_usd(door_orders=1) + second_usd * self._door_order_s(), overflow_usd
        )
        return self._least(chance * order_usd + share_usd, chance * door_usd, self.retailer_usd)

    def _hub_order_s(self, stop_orders: np.ndarray) -> Floats:
        program = self.problem.program
        visit_s = seconds(program.hub_visit_min) / np.clip(stop_orders, 1e-9, self.van_orders)
        trip_s = (seconds(program.load_min) + self.round_s) / self.van_orders
        return seconds(program.hub_order_min) + visit_s + trip_s

    def _door_order_s(self) -> float:
        program = self.problem.program
        return seconds(program.door_min) + seconds(program.load_min) / self.van_orders

    def _least(self, by_store: Floats, at_door: float, by_retailer: float) -> Floats:
        least = np.where(self.by_door, at_door, np.inf)
        least = np.where(self.by_retailer, np.minimum(least, by_retailer), least)
        least = np.tile(least, (len(by_store), 1))
        groups, has_store = self.groups, np.diff(self.groups.indptr) > 0
        starts = groups.indptr[:-1][has_store]
        for row, own in zip(least, np.where(self.in_range, by_store, np.inf), strict=True):
            row[has_store] = np.minimum(
                row[has_store], np.minimum.reduceat(own[groups.indices], starts)
            )
        return least


def _shortest_round_trips(matrix: np.ndarray, stores: int) -> Floats:
    """From each grocer to each store and back, by way of other stores where that is shorter."""
    total = np.zeros((len(matrix) - stores, stores))
    for legs in (matrix.astype(float), matrix.T.astype(float)) if total.size else ():
        legs[:, stores:] = np.inf  # a trip passes no grocer
        graph = csgraph.csgraph_from_dense(legs, null_value=np.inf)
        total += csgraph.dijkstra(graph, indices=np.arange(stores, len(matrix)))[:, :stores]
    return total
