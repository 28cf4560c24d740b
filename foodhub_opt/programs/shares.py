"""The least that one customer can take of a van's time and of the budget, from each grocer.

These shares hold for every possible week, so they give the bound. They also rank the grocers.
"""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph

from foodhub_opt.costs import METERS_PER_MILE, WEEKS
from foodhub_opt.network.earth import Floats, Ints
from foodhub_opt.planning.scenario import seconds
from foodhub_opt.programs.problem import HubProblem, overflow_orders


class Shares(NamedTuple):
    """A row for each grocer, and a column for each group of customers. Infinite out of range."""

    seconds: Floats
    usd: Floats  # a year, without the vans themselves and coordination
    size: Ints  # the customers in each group
    running_usd: Floats  # the part of `usd` that is left once a hub and a visit are paid for


def least_shares(
    problem: HubProblem, round_trips_s: np.ndarray, round_trips_m: np.ndarray
) -> Shares:
    """Each order bears its part of a full van's loading and round trip, and of a full stop."""
    program, prices = problem.program, problem.program.prices
    share, order_s = program.weekly_order_share, seconds(program.hub_order_min)
    spare_s = problem.spare_s(round_trips_s)
    customers = np.maximum(problem.delivery_customers, 1)
    stop_orders = np.minimum(problem.van_orders, customers * share)
    running_s = share * (order_s + (seconds(program.load_min) + round_trips_s) / problem.van_orders)
    miles = share * round_trips_m / METERS_PER_MILE / problem.van_orders
    running_usd = WEEKS * (prices.route_usd(running_s / 60, miles) + prices.store_usd(share, 0))
    visit_s = share * seconds(program.hub_visit_min) / stop_orders
    hub_usd = WEEKS * _least_delivery_usd(problem)
    hub_usd += prices.hub_equipment_usd_per_year / np.maximum(problem.hub_customers, 1)

    groups, size = problem.groups

    def at_best_store(by_store: Floats) -> Floats:
        by_store = np.where(spare_s >= order_s, by_store, np.inf)
        starts = groups.indptr[:-1]
        return np.array([np.minimum.reduceat(row[groups.indices], starts) for row in by_store])

    time_s, usd = at_best_store(running_s + visit_s), at_best_store(running_usd + hub_usd)
    return Shares(time_s, usd, size, at_best_store(running_usd))


def _least_delivery_usd(problem: HubProblem) -> Floats:
    """For each store, a customer's part of the visits, day fee and overflow, at the best size."""
    program, prices = problem.program, problem.program.prices
    most = np.maximum(problem.delivery_customers, 1)
    sizes = np.arange(1, most.max() + 1)
    rooms, room = np.unique(problem.stores["room"], return_inverse=True)
    visits = np.ceil(program.orders_of(sizes) / problem.van_orders)
    usd = prices.route_usd(visits * seconds(program.hub_visit_min) / 60, 0) + prices.store_usd(0, 1)
    overflow = overflow_orders(sizes, rooms[:, None], program.weekly_order_share)
    usd = usd + overflow * prices.retailer_fee_usd
    return np.minimum.accumulate(usd / sizes, axis=1)[room, most - 1]


def direct_shares(problem: HubProblem) -> Shares:
    stores, meters = len(problem.stores), problem.travel.meters
    round_trips_m = meters[stores:, :stores] + meters[:stores, stores:].T
    return least_shares(problem, problem.travel.round_trips_s(stores), round_trips_m)


def shortest_round_trips(matrix: np.ndarray, stores: int) -> Floats:
    """From each grocer to each store and back, by way of other stores where that is shorter."""
    total = np.zeros((len(matrix) - stores, stores))
    for legs in (matrix.astype(float), matrix.T.astype(float)):
        legs[:, stores:] = np.inf  # a trip passes no grocer
        graph = csgraph.csgraph_from_dense(legs, null_value=np.inf)
        total += csgraph.dijkstra(graph, indices=np.arange(stores, len(matrix)))[:, :stores]
    return total


def most_within(shares: Floats, size: Ints, limit: float) -> tuple[Floats, Floats]:
    """For each row: how many customers fit in the limit, the cheapest first, and what they take."""
    order = np.argsort(shares, axis=1, kind="stable")
    each = np.take_along_axis(shares, order, axis=1)
    size = np.where(np.isfinite(each), size[order], 0)
    each = np.where(size > 0, each, 0)
    left = limit - ((each * size).cumsum(axis=1) - each * size)
    taken = np.clip((left + 1e-9) / np.maximum(each, 1e-12), 0, size)
    return taken.sum(axis=1), (taken * each).sum(axis=1)


def rank_bases(shares_s: Floats, size: Ints, week_s: float) -> tuple[Ints, Floats, Floats]:
    """The rows by the most customers for one van, then the least time; and those two figures."""
    customers, time_s = most_within(shares_s, size, week_s)
    return np.lexsort((time_s, -customers.round(3))), customers, time_s


def place_vans(
    shares_s: Floats, size: Ints, vans: int, week_s: float
) -> tuple[list[int], float, float]:
    """Base each van in turn where it adds most. Gives the bases, their customers and their time."""
    bases, left, served, total_s = [], size.astype(float), 0.0, 0.0
    for _ in range(vans):
        (base, *_), customers, time_s = rank_bases(shares_s, left, week_s)
        if customers[base] < 1e-3:
            break
        bases.append(int(base))
        served, total_s = served + customers[base], total_s + time_s[base]
        order = np.argsort(shares_s[base], kind="stable")
        left[order] = np.clip(left[order].cumsum() - customers[base], 0, left[order])
    return bases, served, total_s


def rank_brands(
    shares_s: Floats, size: Ints, brands: dict[str, Ints], vans: int, week_s: float
) -> list[str]:
    """Those that reach anyone: by the most customers, then the least time."""
    promise = {}
    for brand, own in brands.items():
        bases, served, total_s = place_vans(shares_s[own], size, vans, week_s)
        if bases:
            promise[brand] = (-round(served), total_s)
    return sorted(promise, key=lambda brand: promise[brand])
