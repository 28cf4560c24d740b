"""The least that one customer can take of a van's time, from each grocer.

These shares hold for every possible week, so they give the bound. They also rank the grocers.
"""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph

from foodhub_opt.network.earth import Floats, Ints
from foodhub_opt.programs.problem import HubProblem
from foodhub_opt.units import seconds


class Shares(NamedTuple):
    seconds: Floats  # by grocer and group of customers. Infinite out of range.
    size: Ints  # the customers in each group


def least_shares(problem: HubProblem, round_trips_s: np.ndarray) -> Shares:
    """Each order bears its part of a full van's loading and round trip, and of a full stop."""
    program, van = problem.program, problem.van_orders
    share = program.weekly_order_share
    stop_orders = np.minimum(van, np.maximum(problem.delivery_customers, 1) * share)
    order_s = seconds(program.hub_order_min) + (seconds(program.load_min) + round_trips_s) / van
    time_s = share * order_s + share * seconds(program.hub_visit_min) / stop_orders
    return Shares(at_best_store(problem, round_trips_s, time_s), problem.groups[1])


def at_best_store(problem: HubProblem, round_trips_s: np.ndarray, by_store: Floats) -> Floats:
    """For each grocer and group: the least among the group's stores that a trip can reach."""
    groups = problem.groups[0]
    rows = np.where(problem.in_range(round_trips_s), by_store, np.inf)
    return np.array([np.minimum.reduceat(row[groups.indices], groups.indptr[:-1]) for row in rows])


def direct_shares(problem: HubProblem) -> Shares:
    return least_shares(problem, problem.travel.round_trips_s(len(problem.stores)))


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
