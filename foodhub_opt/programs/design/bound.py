"""A proven limit on the customers that any week can serve. It never sees a plan.

It is the least of several easier problems, each with some rules dropped. docs/programs.md says why
each holds.
"""

import math
from collections.abc import Iterator
from itertools import combinations, islice

import numpy as np
from scipy import sparse
from scipy.optimize import linprog
from scipy.sparse.csgraph import maximum_flow

from foodhub_opt.costs import WeeklyUse
from foodhub_opt.network.earth import Floats, Ints
from foodhub_opt.programs.design.least_shares import LeastShares
from foodhub_opt.programs.problem import Problem
from foodhub_opt.units import seconds

MAX_CELLS = 5_000_000  # sets of bases, times groups of customers, to try for a brand and a fleet

# What a customer takes, by grocer and group, and how much there is.
Limit = tuple[Floats, float]


def served_bound(problem: Problem) -> int:
    program, least = problem.program, LeastShares(problem)
    prices, by_retailer = program.prices, int(problem.by_retailer.sum())
    left_usd = program.budget_usd - prices.year_usd(WeeklyUse())
    if left_usd < 0:
        return 0
    best = min(by_retailer, left_usd / max(least.retailer_usd, 1e-12))  # with no van

    only_hubs = ~(least.by_door | least.by_retailer)
    others = int(least.size[~only_hubs].sum())
    groups, size = least.groups[only_hubs], least.size[only_hubs]
    ceiling = others + _by_room(groups, size, least.hub_customers)
    if len(size) and (program.max_hubs is not None or program.budget_usd < math.inf):
        ceiling = min(ceiling, others + _by_hubs(problem, least, groups, size))
    for vans, limits in _fleets(problem, least, int(min(program.most_vans, max(ceiling, 1)))):
        for own in problem.brands.values():
            picks = program.days * np.sort(problem.grocer_limit[own])[-vans:].sum()
            most = by_retailer + (picks + 1e-9) / problem.demand.chance
            if most > best:
                brand = [(shares[own], limit) for shares, limit in limits]
                best = min(_by_vans(brand, least.size, vans, best), most)
        if best >= ceiling:
            break
    return math.floor(min(best, ceiling) + 1e-6)


def _fleets(
    problem: Problem, least: LeastShares, most_vans: int
) -> Iterator[tuple[int, list[Limit]]]:
    """The limits for each number of vans, and of days on which any goes out. Time is the first.

    Without a budget, another van or day never hurts. With one it may, so all are tried.
    """
    program, prices, time_s = problem.program, problem.program.prices, least.seconds()
    if program.budget_usd == math.inf:
        yield most_vans, [(time_s, most_vans * program.week_s)]
        return
    shift_usd = prices.added_usd(paid_min=program.least_paid_min)
    for days in range(program.days, 0, -1):
        with_pay, without_pay = least.usd(days, is_paid=True), least.usd(days, is_paid=False)
        for vans in range(1, most_vans + 1):
            left_usd = program.budget_usd - prices.year_usd(WeeklyUse(vans=vans))
            shifts_s = vans * days * seconds(program.shift_min)
            after_pay_usd = left_usd - max(vans, days) * shift_usd
            yield vans, [(time_s, shifts_s), (with_pay, left_usd), (without_pay, after_pay_usd)]


def _by_vans(limits: list[Limit], size: Ints, vans: int, known: float) -> float:
    """The most that exactly this many vans of one brand could serve, or `known` if that is more."""

    def served(bases: Ints) -> np.ndarray:
        """For each row of bases. The vans pool their time, and each customer has the best base."""
        most = np.full(len(bases), np.inf)
        for shares, limit in limits:
            open_ = most > known
            fit = _most_within(shares[bases[open_]].min(axis=1), size, limit)
            most[open_] = np.minimum(most[open_], fit)
        return most

    useful = np.flatnonzero(np.isfinite(limits[0][0]).any(axis=1))
    if not useful.size or (limit := served(useful[None])[0]) <= known:
        return known
    if vans >= len(useful) or math.comb(len(useful), vans) * len(size) > MAX_CELLS:
        return limit
    sets = combinations(useful.tolist(), vans)
    while known < limit and (batch := list(islice(sets, 200))):
        known = max(known, min(served(np.array(batch)).max(), limit))
    return known


def _most_within(shares: Floats, size: Ints, limit: float) -> Floats:
    """For each row: how many customers fit in the limit, the cheapest first."""
    order = np.argsort(shares, axis=1, kind="stable")
    each = np.take_along_axis(shares, order, axis=1)
    size = np.where(np.isfinite(each), size[order], 0)
    each = np.where(size > 0, each, 0)
    left = limit - ((each * size).cumsum(axis=1) - each * size)
    return np.clip((left + 1e-6) / np.maximum(each, 1e-12), 0, size).sum(axis=1)


def _by_room(groups: sparse.csr_array, size: Ints, room: Ints) -> float:
    """The greatest flow from customers to stores, each of which has `room` for so many."""
    group, store = groups.nonzero()
    count, source = len(size), len(size) + len(room)
    tails = np.concatenate([np.full(count, source), group, count + np.arange(len(room))])
    heads = np.concatenate([np.arange(count), count + store, np.full(len(room), source + 1)])
    limits = np.concatenate([size, size[group], room]).astype(np.int32)
    ends = tails.astype(np.int32), heads.astype(np.int32)
    graph = sparse.csr_array((limits, ends), shape=(source + 2, source + 2))
    return maximum_flow(graph, source, source + 1).flow_value


def _by_hubs(problem: Problem, least: LeastShares, groups: sparse.csr_array, size: Ints) -> float:
    """Maximal covering as a linear program, in which a store may be partly open."""
    program, prices, room = problem.program, problem.program.prices, least.hub_customers
    each = np.ones(len(room))
    # Each limit: what a whole group served takes, what an open store takes, and what there is.
    limits: list[tuple[np.ndarray, np.ndarray, float]]
    limits = [(size, -room, 0.0), (0 * size, each, program.max_hubs or len(room))]
    if program.budget_usd < math.inf:
        left_usd = program.budget_usd - prices.year_usd(WeeklyUse(program.least_paid_min, vans=1))
        order_usd = min(prices.added_usd(hub_orders=1), prices.added_usd(overflow_orders=1))
        hub_usd = prices.added_usd(hubs=1, hub_days=1)
        limits.append((size * problem.demand.chance * order_usd, each * hub_usd, left_usd))
    by_group, by_store, most = (np.array(part, float) for part in zip(*limits, strict=True))
    covering = sparse.hstack([sparse.eye_array(len(size)), -groups])  # only by open stores
    solved = linprog(
        -np.append(size, 0 * each),
        sparse.vstack([covering, sparse.csr_array(np.hstack([by_group, by_store]))]),
        np.append(0 * size, np.maximum(most, 0)),
        bounds=[(0, 1)] * len(size) + [(0, int(usable)) for usable in room > 0],
    )
    return -solved.fun + 1e-3 if solved.success else math.inf
