"""Which brands promise most, and at which of their stores to base the vans."""

import math
from typing import NamedTuple

import numpy as np

from foodhub_opt.costs import WEEKS, WeeklyUse
from foodhub_opt.network.earth import Floats, Ints
from foodhub_opt.programs.design.estimates import shift_work_s
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.schedule import DOOR, HUB, Schedule
from foodhub_opt.units import seconds

SAMPLE = 800  # customers who stand for all


class Work(NamedTuple):
    """Orders for the vans to carry, in lots."""

    order_s: Floats  # by grocer and lot: what one order takes. Infinite out of range.
    orders: Floats


def likely_work(problem: Problem) -> Work:
    """Before design: each customer at the quickest store in reach, or else at the door."""
    ways, reach = problem.program.ways, problem.reach
    usable = problem.usable & ("hub" in ways)
    at_hub = reach @ usable > 0
    at_door = ~at_hub & ("door" in ways)
    if (at_hub | (at_door & ~problem.by_retailer)).any():
        at_door &= ~problem.by_retailer
    homes, orders = _sample(problem, np.flatnonzero(at_hub))
    stop_orders = np.minimum(reach.sum(axis=0) * problem.demand.chance, problem.room)
    store_s = np.where(usable, _hub_order_s(problem, np.maximum(stop_orders, 1)), np.inf)
    near = reach[homes]
    hubs = Work(store_s[:, :0], orders)
    if len(homes):
        hubs = Work(np.minimum.reduceat(store_s[:, near.indices], near.indptr[:-1], axis=1), orders)
    return _together(hubs, _door_work(problem, np.flatnonzero(at_door)))


def work_of(problem: Problem, schedule: Schedule) -> Work:
    people = np.bincount(schedule.store[schedule.way == HUB], minlength=len(problem.room))
    orders = problem.demand.orders_of(people)
    store_s = _hub_order_s(problem, np.clip(orders, 1, np.maximum(problem.room, 1)))
    hubs = Work(store_s[:, people > 0], orders[people > 0].astype(float))
    return _together(hubs, _door_work(problem, np.flatnonzero(schedule.way == DOOR)))


def rank_brands(problem: Problem, work: Work) -> list[str]:
    """Those that reach anyone: by required stores, then most orders, then least time."""
    promise = {}
    for brand in problem.brands:
        bases, orders, time_s = place_vans(problem, work, brand, problem.program.most_vans)
        if len(bases):
            reached = required_in_range(problem)[bases].any(axis=0).sum()
            promise[brand] = (-reached, -round(orders, 1), time_s)
    return sorted(promise, key=lambda brand: promise[brand])


def place_vans(
    problem: Problem, work: Work, brand: str, most_vans: int, fewest_vans: int = 0
) -> tuple[Ints, float, float]:
    """Base each van in turn where it adds most. Gives the bases, their orders and their time."""
    program, own = problem.program, problem.brands[brand]
    order = np.argsort(work.order_s[own], axis=1, kind="stable")
    each_s = np.take_along_axis(work.order_s[own], order, axis=1)
    in_range = np.isfinite(each_s)
    each_s = np.where(in_range, np.maximum(each_s, 1e-6), 1)
    left, picks = work.orders.copy(), problem.grocer_limit[own] * float(program.days)
    unreached = required_in_range(problem)[own]
    week_s, money_s = program.days * shift_work_s(program), _affordable_s(problem)
    if fewest_vans:  # each takes its part, so that all are needed
        total_s = (np.nan_to_num(work.order_s[own].min(axis=0), posinf=0) * left).sum()
        week_s, money_s = min(week_s, 1.1 * total_s / fewest_vans), math.inf
    bases: list[int] = []
    carried = time_s = 0.0
    while len(bases) < most_vans:
        lots = left[order] * in_range
        by_time = min(week_s, money_s - time_s) - ((lots * each_s).cumsum(axis=1) - lots * each_s)
        by_picks = picks[:, None] - (lots.cumsum(axis=1) - lots)
        taken = np.clip(np.minimum(by_time / each_s, by_picks), 0, lots)
        orders, taken_s = taken.sum(axis=1), (taken * each_s).sum(axis=1)
        best = np.lexsort((taken_s, -orders.round(3), -unreached.sum(axis=1)))[0]
        if orders[best] < 1e-6 and not unreached[best].any():
            break
        bases.append(int(own[best]))
        left[order[best]] -= taken[best]
        picks[best] -= orders[best]
        unreached &= ~unreached[best]
        carried, time_s = carried + orders[best], time_s + taken_s[best]
        if fewest_vans and len(bases) >= fewest_vans:
            # Further vans are only for what none of these can reach.
            left[np.isfinite(work.order_s[bases]).any(axis=0)] = 0
    spare = bases * fewest_vans
    return np.array([*bases, *spare][: max(len(bases), fewest_vans)], np.int64), carried, time_s


def _affordable_s(problem: Problem) -> float:
    """A rough guess: drivers take about half of what the budget leaves after one van."""
    program = problem.program
    left_usd = program.budget_usd - program.prices.year_usd(WeeklyUse(vans=1))
    hours = left_usd / 2 / WEEKS / max(program.driver_usd_per_hour, 1)
    return max(3600 * hours, seconds(program.least_paid_min), 1)


def required_in_range(problem: Problem) -> np.ndarray:
    return problem.store_in_range(problem.store_trips.seconds[:, problem.equipped])


def _hub_order_s(problem: Problem, stop_orders: np.ndarray) -> Floats:
    program, round_s = problem.program, problem.store_trips.seconds
    van = program.vehicle_capacity
    order_s = seconds(program.hub_order_min) + (seconds(program.load_min) + round_s) / van
    order_s += seconds(program.hub_visit_min) / np.minimum(stop_orders, van)
    return np.where(problem.store_in_range(round_s), order_s, np.inf)


def _door_work(problem: Problem, customers: Ints) -> Work:
    program = problem.program
    homes, orders = _sample(problem, customers)
    if not len(homes):
        return Work(np.zeros((len(problem.grocer_limit), 0)), orders)
    round_s, door_s = problem.home_trips.seconds[:, homes], max(seconds(program.door_min), 1)
    by_totes = program.vehicle_capacity / problem.totes[homes]
    trip_orders = np.minimum((program.longest_trip_s - round_s) / door_s, by_totes)
    order_s = door_s + (seconds(program.load_min) + round_s) / np.maximum(trip_orders, 1)
    return Work(np.where(trip_orders >= 1, order_s, np.inf), orders)


def _sample(problem: Problem, customers: Ints) -> tuple[Ints, Floats]:
    """Spread evenly over the map, each with the orders that they stand for."""
    homes = customers[np.argsort(problem.curve[customers])][:: len(customers) // SAMPLE + 1]
    return homes, np.full(len(homes), problem.demand.chance * len(customers) / max(len(homes), 1))


def _together(one: Work, other: Work) -> Work:
    return Work(np.hstack([one.order_s, other.order_s]), np.append(one.orders, other.orders))
