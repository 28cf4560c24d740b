"""Route a week of known orders, to hubs and doors alike."""

import math
from typing import NamedTuple

import numpy as np

from foodhub_opt.costs import METERS_PER_MILE
from foodhub_opt.network.earth import Bools, Ints
from foodhub_opt.programs.checker.shifts import check_shifts
from foodhub_opt.programs.dispatch.orders import Orders
from foodhub_opt.programs.dispatch.search.anneal import search
from foodhub_opt.programs.dispatch.search.state import NONE, Books, Routes, Rules, Task
from foodhub_opt.programs.dispatch.week import Week, week_of
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.travel import NO_WAY, Travel
from foodhub_opt.units import seconds

MOST_PLACES = 2000  # in one matrix. A larger week is routed day by day, where its days are known.
NEIGHBORS = 16
NEAR_GROCERS = 4
FULL_SHIFT_MIN = 6  # see `Rules.full_shift_usd`


class Effort(NamedTuple):
    """The search's steps, which a program's `effort` scales."""

    base: int
    per_stop: int
    most: int


class Fleet(NamedTuple):
    bases: Ints  # each van's grocer
    is_booked: Bools  # by van and day: the shifts that are paid even if they stay empty
    other_bases: Ints  # the grocers to which a van may be moved

    @classmethod
    def at(cls, bases: Ints, days: int, other_bases: Ints | None = None) -> "Fleet":
        others = bases[:0] if other_bases is None else other_bases
        return cls(bases, np.zeros((len(bases), days), bool), others)


def dispatch(problem: Problem, orders: Orders, fleet: Fleet, effort: Effort) -> Week:
    """Carry the most worth, and then cost least. The checker has passed what it gives."""
    if not len(orders.delivery) or not len(fleet.bases):
        return Week([], [], fleet.bases, np.full(len(orders.delivery), NONE))
    may_come = orders.ends_s != NONE
    if len(orders.point) <= MOST_PLACES or may_come.sum(axis=1).max() > 1:
        return _route(problem, orders, fleet, effort)
    fleet = fleet._replace(other_bases=fleet.bases[:0])
    week = Week([], [], fleet.bases, np.full(len(orders.delivery), NONE))
    for today in may_come.T[may_come.any(axis=0)]:
        day = _route(problem, orders.only(today), fleet, effort)
        week.stop_of[today[orders.delivery]] = day.stop_of + len(week.stops) * (day.stop_of != NONE)
        week.trips.extend(day.trips)
        week.stops.extend(day.stops)
    return week


def _route(problem: Problem, orders: Orders, fleet: Fleet, effort: Effort) -> Week:
    program = problem.program
    grocers = np.union1d(fleet.bases, fleet.other_bases)
    points = np.concatenate([orders.point, problem.grocer_points(grocers)])
    travel = problem.travel(points)
    # Stops are first placed in this order: by worth, and then the largest and farthest first.
    kinds, stop_of_order, count = np.unique(
        np.column_stack([orders.delivery, orders.totes, orders.worth]),
        axis=0,
        return_inverse=True,
        return_counts=True,
    )
    delivery, totes = kinds[:, :2].T.astype(np.int64)
    far_s = travel.seconds[len(orders.point) :, delivery].min(axis=0)
    order = np.lexsort((-far_s, -count * totes, -kinds[:, 2]))
    stops = (delivery[order], count[order], totes[order], kinds[order, 2])
    task = _task(problem, orders, fleet, grocers, travel, stops)

    bases = np.searchsorted(grocers, fleet.bases)
    quickest_s = max(task.visit_s.min() + task.order_s.min(), 1)
    visits = min(len(orders.delivery), task.rules.shift_s // quickest_s + len(count))
    routes, kept, best = (_no_routes(bases, program.days, 2 * visits + 2) for _ in range(3))
    times = np.zeros((*routes.stop.shape, 4), np.int64)
    steps = min(effort.base + effort.per_stop * len(count), effort.most) * (program.effort or 1)
    search(task, routes, kept, best, _books(task, times[0]), math.ceil(steps), program.seed, times)

    ids = problem.ids[points]
    stop_of_order = np.argsort(order)[stop_of_order.ravel()]
    week = week_of(task, best, times, orders, stop_of_order, ids, grocers)
    kinds_of = [*np.where(orders.is_door, "door", "hub").tolist(), *["depot"] * len(grocers)]
    row = {name: number for number, name in enumerate(zip(kinds_of, ids, strict=True))}

    def drive(origin: tuple[str, str], end: tuple[str, str]) -> tuple[int, int]:
        return travel.seconds.item(row[origin], row[end]), travel.meters.item(row[origin], row[end])

    check_shifts(week.trips, week.stops, problem.facts, drive, program)
    return week


def _task(
    problem: Problem,
    orders: Orders,
    fleet: Fleet,
    grocers: Ints,
    travel: Travel,
    stops: tuple[np.ndarray, ...],
) -> Task:
    program, count = problem.program, len(orders.point)
    delivery, orders_of_stop, totes, worth = stops
    # Time is never quite free, so that even unpaid drivers get short trips.
    usd_per_s = max(program.driver_usd_per_hour, 0.01) / 3600
    may_come = (orders.ends_s != NONE)[delivery].astype(np.float32)
    rules = Rules(
        program.days,
        seconds(program.load_min),
        seconds(program.shift_min),
        seconds(program.least_paid_min),
        program.longest_trip_s,
        seconds(program.break_min),
        program.vehicle_capacity,
        usd_per_s,
        program.running_usd_per_mile / METERS_PER_MILE,
        60 * FULL_SHIFT_MIN * usd_per_s * float(may_come.sum(axis=1).max() > 1),
        len(fleet.other_bases) > 1,
    )
    apart_s = travel.seconds[np.ix_(delivery, delivery)]
    apart_s[may_come @ may_come.T == 0] = NO_WAY
    np.fill_diagonal(apart_s, -1)
    round_trips_s = travel.seconds[:count, count:] + travel.seconds[count:, :count].T
    return Task(
        rules,
        travel.seconds,
        travel.meters,
        delivery,
        orders_of_stop,
        totes,
        worth,
        _nearest(apart_s, NEIGHBORS),
        np.where(orders.is_door, NONE, orders.point),
        np.where(orders.is_door, seconds(program.door_min), seconds(program.hub_visit_min)),
        np.where(orders.is_door, 0, seconds(program.hub_order_min)),
        np.ascontiguousarray(orders.opens_s),
        np.ascontiguousarray(orders.ends_s),
        _nearest(round_trips_s, NEAR_GROCERS),
        problem.grocer_limit[grocers],
        fleet.is_booked.flatten(),
    )


def _nearest(apart_s: np.ndarray, count: int) -> Ints:
    # Ties go by column, so that the result does not depend on the processor's way of sorting.
    columns = apart_s.shape[1]
    keys = apart_s.astype(np.int64) * columns + np.arange(columns)
    keys.partition(min(count, columns) - 1, axis=1)
    return np.sort(keys[:, :count], axis=1) % columns


def _no_routes(bases: Ints, days: int, visits: int) -> Routes:
    shifts = len(bases) * days
    size, *totals = np.zeros((5, shifts), np.int64)
    return Routes(bases.copy(), size, *np.zeros((2, shifts, visits), np.int64), *totals)


def _books(task: Task, times: Ints) -> Books:
    stops, deliveries, days = len(task.orders), len(task.hub), task.rules.days
    return Books(
        left=task.orders.copy(),
        shift=np.full(stops, NONE),
        placed=np.zeros(deliveries, np.int64),
        day=np.zeros(deliveries, np.int64),
        is_taken=np.zeros((task.hub.max() + 1, days), bool),
        picked=np.zeros((len(task.grocer_limit), days), np.int64),
        is_touched=np.zeros(len(task.is_booked), bool),
        waiting=np.zeros(stops, np.int64),
        is_waiting=np.zeros(stops, bool),
        times=times.copy(),
    )
