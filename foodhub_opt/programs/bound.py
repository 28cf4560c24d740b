"""A proven limit on the customers that any week can serve. It never sees a plan."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, islice

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.optimize import linprog
from scipy.sparse.csgraph import maximum_flow

from foodhub_opt.costs import WEEKS, WeeklyUse
from foodhub_opt.network.earth import Floats, Ints
from foodhub_opt.programs.least_usd import RoundTrips, customer_usd, running_usd
from foodhub_opt.programs.problem import HubProblem
from foodhub_opt.programs.program import Program
from foodhub_opt.programs.shares import (
    at_best_store,
    least_shares,
    most_within,
    shortest_round_trips,
)
from foodhub_opt.units import seconds

MAX_CELLS = 5_000_000  # sets of bases, times groups of customers, to try for a brand and a fleet

# What a customer takes, by grocer and group, and how much there is.
Limit = tuple[Floats, float]


def program_bound(
    stores: pd.DataFrame,
    grocers: pd.DataFrame,
    pairs: pd.DataFrame,
    legs: pd.DataFrame,
    program: Program,
) -> pd.DataFrame:
    problem = HubProblem.of(stores, grocers, pairs, legs, program)
    trips = RoundTrips(*(shortest_round_trips(m, len(stores)) for m in problem.travel))
    room = problem.hub_customers * problem.in_range(trips.seconds).any(axis=0)
    ceiling = _by_room(problem, room)
    if program.max_hubs is not None or program.budget_usd < math.inf:
        running = at_best_store(problem, trips.seconds, running_usd(problem, trips))
        ceiling = min(ceiling, _by_hubs(problem, room, running.min(axis=0)))

    best = 0.0
    for vans, limits in _fleets(problem, trips, int(min(program.most_vans, max(ceiling, 1)))):
        for own in problem.brands.values():
            brand = [(shares[own], limit) for shares, limit in limits]
            best = _by_vans(brand, problem.groups[1], vans, best)
        if best >= ceiling:
            break
    return pd.DataFrame({"served_bound": [math.floor(min(best, ceiling) + 1e-6)]})


def _fleets(
    problem: HubProblem, trips: RoundTrips, most_vans: int
) -> Iterator[tuple[int, list[Limit]]]:
    """The limits for each number of vans, and of days on which any goes out. Time is the first.

    Without a budget, another van or day never hurts. With one it may, so all are tried.
    """
    program, prices = problem.program, problem.program.prices
    time_s = least_shares(problem, trips.seconds).seconds
    if program.budget_usd == math.inf:
        yield most_vans, [(time_s, most_vans * program.week_s)]
        return
    unpaid = replace(prices, driver_usd_per_hour=0)
    shift_usd = WEEKS * prices.route_usd(program.least_paid_min, 0.0)
    for days in range(program.days, 0, -1):
        *paid, without_pay = (
            at_best_store(problem, trips.seconds, usd)
            for usd in (
                *customer_usd(problem, trips, prices, days),
                customer_usd(problem, trips, unpaid, days)[0],
            )
        )
        for vans in range(1, most_vans + 1):
            left_usd = program.budget_usd - prices.year_usd(WeeklyUse(vans=vans))
            limits: list[Limit] = [(time_s, vans * days * seconds(program.shift_min))]
            limits += [(usd, left_usd) for usd in paid]
            yield vans, [*limits, (without_pay, left_usd - max(vans, days) * shift_usd)]


def _by_vans(limits: list[Limit], size: Ints, vans: int, known: float) -> float:
    """The most that exactly this many vans of one brand could serve, or `known` if that is more."""

    def served(bases: Ints) -> np.ndarray:
        """For each row of bases. The vans pool their time, and each customer has the best base."""
        most = np.full(len(bases), np.inf)
        for shares, limit in limits:
            open_ = most > known
            fit = most_within(shares[bases[open_]].min(axis=1), size, limit)[0]
            most[open_] = np.minimum(most[open_], fit)
        return most

    time_s, fleet_s = limits[0]
    useful = np.flatnonzero(np.isfinite(time_s).any(axis=1))
    if not useful.size or (limit := served(useful[None])[0]) <= known:
        return known
    limit = min(limit, vans * most_within(time_s, size, fleet_s / vans)[0].max())
    if limit <= known or vans >= len(useful):
        return max(known, limit)
    if math.comb(len(useful), vans) * len(size) > MAX_CELLS:
        return limit
    sets = combinations(useful.tolist(), vans)
    while known < limit and (batch := list(islice(sets, 200))):
        known = max(known, min(served(np.array(batch)).max(), limit))
    return known


def _by_room(problem: HubProblem, room: Ints) -> float:
    """The greatest flow from customers to stores, each of which has `room` for so many."""
    groups, size = problem.groups
    group, store = groups.nonzero()
    count, source = len(size), len(size) + len(room)
    tails = np.concatenate([np.full(count, source), group, count + np.arange(len(room))])
    heads = np.concatenate([np.arange(count), count + store, np.full(len(room), source + 1)])
    limits = np.concatenate([size, size[group], room]).astype(np.int32)
    ends = tails.astype(np.int32), heads.astype(np.int32)
    graph = sparse.csr_array((limits, ends), shape=(source + 2, source + 2))
    return maximum_flow(graph, source, source + 1).flow_value


def _by_hubs(problem: HubProblem, room: Ints, running_usd: Floats) -> float:
    """Maximal covering as a linear program, in which a store may be partly open."""
    program, prices = problem.program, problem.program.prices
    groups, size = problem.groups
    in_range, each = np.isfinite(running_usd), np.ones(len(room))
    # Each limit: what a whole group served takes, what an open store takes, and what there is.
    limits: list[tuple[np.ndarray, np.ndarray, float]]
    limits = [(size, -room, 0.0), (0 * size, each, program.max_hubs or len(room))]
    if program.budget_usd < math.inf:

        def usd(week: WeeklyUse) -> float:
            return prices.year_usd(week) - prices.coordination_usd_per_year

        # One van at least, whose driver is paid for the work done, and for one shift at least.
        left_usd = program.budget_usd - prices.year_usd(WeeklyUse(vans=1))
        visit_min = seconds(program.hub_visit_min) / 60
        hub = WeeklyUse(hubs=1, hub_days=1)
        work_usd = size * np.where(in_range, running_usd, 0)
        limits.append((work_usd, each * usd(hub._replace(paid_min=visit_min)), left_usd))
        fees_usd = size * usd(WeeklyUse(hub_orders=program.weekly_order_share))
        limits.append(
            (fees_usd, each * usd(hub), left_usd - usd(WeeklyUse(program.least_paid_min)))
        )
    by_group, by_store, most = (np.array(part, float) for part in zip(*limits, strict=True))
    covering = sparse.hstack([sparse.eye_array(len(size)), -groups])  # only by open stores
    solved = linprog(
        -np.append(size, 0 * each),
        sparse.vstack([covering, sparse.csr_array(np.hstack([by_group, by_store]))]),
        np.append(0 * size, np.maximum(most, 0)),
        bounds=[(0, int(usable)) for usable in np.append(in_range, room > 0)],
    )
    return -solved.fun + 1e-3 if solved.success else math.inf
