"""A routed week, as rows of trips and stops."""

from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from foodhub_opt.costs import METERS_PER_MILE
from foodhub_opt.network.earth import Bools, Ints
from foodhub_opt.programs.dispatch.orders import Orders
from foodhub_opt.programs.dispatch.search.state import NONE, RETURN, Routes, Task
from foodhub_opt.programs.dispatch.search.timing import BEGIN, BREAK, END


class Trip(NamedTuple):
    day: int  # from 1, as are the van and the trip
    van: int
    trip: int
    depot_id: str
    load_start_min: float
    depart_min: float
    return_min: float
    orders: int
    drive_min: float
    drive_miles: float
    break_min: float


class Stop(NamedTuple):
    day: int
    van: int
    trip: int
    seq: int
    stop_id: str
    orders: int
    arrive_min: float
    leave_min: float
    window_start_min: float | None
    window_end_min: float | None
    way: str
    totes: int


class Week(NamedTuple):
    trips: list[Trip]
    stops: list[Stop]
    bases: Ints
    stop_of: Ints  # by order: its place in `stops`, or NONE if it did not fit

    def shifts_min(self, days: int) -> np.ndarray:
        """By van and day: from the first loading to the last return. NaN if it stays in."""
        lengths = np.full((len(self.bases), days), np.nan)
        for (day, van), own in groupby(self.trips, lambda trip: (trip.day, trip.van)):
            trips = list(own)
            lengths[van - 1, day - 1] = trips[-1].return_min - trips[0].load_start_min
        return lengths

    def goes_out(self, days: int) -> Any:
        return ~np.isnan(self.shifts_min(days))

    def paid_min(self, is_booked: Bools, least_paid_min: float) -> float:
        lengths = self.shifts_min(is_booked.shape[1])
        return float(np.fmax(lengths, least_paid_min)[is_booked | ~np.isnan(lengths)].sum())

    @property
    def miles(self) -> float:
        return sum(trip.drive_miles for trip in self.trips)


def week_of(
    task: Task,
    routes: Routes,
    times: Ints,
    orders: Orders,
    stop_of_order: Ints,
    ids: np.ndarray,
    grocers: Ints,
) -> Week:
    """What the search found. `ids` names the deliveries, and then the `grocers`."""
    week = Week([], [], grocers[routes.base], np.full(len(stop_of_order), NONE))
    waiting: list[list[int]] = [[] for _ in task.orders]
    for order, stop in reversed(list(enumerate(stop_of_order.tolist()))):
        waiting[stop].append(order)
    days, deliveries = task.rules.days, task.delivery.tolist()
    for shift in sorted(np.flatnonzero(routes.size).tolist(), key=lambda s: (s % days, s)):
        van, day = divmod(shift, days)
        base, size = len(task.hub) + int(routes.base[van]), routes.size[shift]
        visits = (routes.stop[shift, :size], routes.brought[shift, :size], times[shift, :size] / 60)
        tour, trip, load = [base], 1, 0
        for stop, count, at_min in zip(*(column.tolist() for column in visits), strict=True):
            if stop == RETURN:
                legs = tour, [*tour[1:], base]
                clock = at_min[BEGIN] - task.rules.load_s / 60, at_min[BEGIN], at_min[END]
                driven = task.drive_s[legs].sum() / 60, task.drive_m[legs].sum() / METERS_PER_MILE
                key = (day + 1, van + 1, trip)
                week.trips.append(Trip(*key, ids[base], *clock, load, *driven, at_min[BREAK]))
                tour, trip, load = [base], trip + 1, 0
                continue
            delivery, totes = deliveries[stop], count * int(task.totes[stop])
            if delivery == tour[-1]:  # more orders for the same delivery, so the same visit
                last = week.stops[-1]
                week.stops[-1] = last._replace(
                    orders=last.orders + count, totes=last.totes + totes, leave_min=at_min[END]
                )
            else:
                is_door = orders.is_door[delivery]
                opens_s, ends_s = task.opens_s[delivery, day], task.ends_s[delivery, day]
                week.stops.append(
                    Stop(
                        day + 1,
                        van + 1,
                        trip,
                        seq=len(tour),
                        stop_id=ids[delivery],
                        orders=count,
                        arrive_min=at_min[BEGIN],
                        leave_min=at_min[END],
                        window_start_min=opens_s / 60 if is_door else None,
                        window_end_min=(ends_s - task.visit_s[delivery]) / 60 if is_door else None,
                        way="door" if is_door else "hub",
                        totes=totes,
                    )
                )
                tour.append(delivery)
            load += count
            for _ in range(count):
                week.stop_of[waiting[stop].pop()] = len(week.stops) - 1
    return week
