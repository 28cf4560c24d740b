"""Drive every trip of a week again."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from itertools import groupby
from typing import Any, NamedTuple

import pandas as pd

from foodhub_opt.programs.checker import require

# The seconds and meters from one place to another: each is ("hub", "door" or "depot", its id).
Drive = Callable[[tuple[str, str], tuple[str, str]], tuple[int, int]]

_DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")


class Facts(NamedTuple):
    hours: dict[str, str]  # of the stores that have any
    brand: dict[str, str]
    orders_per_day: dict[str, int]
    day_start_min: int

    @classmethod
    def of(cls, stores: pd.DataFrame, grocers: pd.DataFrame, day_start_min: int) -> "Facts":
        by_grocer = grocers.set_index("id")
        return cls(
            stores.set_index("id")["hours"].dropna().to_dict(),
            by_grocer["brand"].to_dict(),
            by_grocer["orders_per_day"].to_dict(),
            day_start_min,
        )


def check_shifts(
    trips: Sequence[Any], stops: Sequence[Any], facts: Facts, drive: Drive, program: Any
) -> None:
    """`trips` and `stops` are rows as in `program_trips` and `program_stops`."""
    bases = {(trip.van, trip.depot_id) for trip in trips}
    require(all(base in facts.brand for _, base in bases), "a base is not a grocer")
    require(len({facts.brand[base] for _, base in bases}) <= 1, "two brands are mixed")
    require(len(bases) == len({van for van, _ in bases}), "a van has two bases")
    picked: Counter[tuple[str, int]] = Counter()
    for trip in trips:
        require(1 <= trip.day <= program.days, "a trip is on no delivery day")
        picked[trip.depot_id, trip.day] += trip.orders
    for (base, _), orders in picked.items():
        require(orders <= facts.orders_per_day[base], "a grocer picks too many orders")
    doors = [stop for stop in stops if stop.way == "door"]
    require(len({stop.stop_id for stop in doors}) == len(doors), "a door comes twice")

    visits = defaultdict(list)
    for stop in sorted(stops, key=lambda stop: stop.seq):
        visits[stop.day, stop.van, stop.trip].append(stop)
    in_order = sorted(trips, key=lambda trip: (trip.day, trip.van, trip.trip))
    for _, own in groupby(in_order, key=lambda trip: (trip.day, trip.van)):
        shift = list(own)
        now = began = rested = _seconds(shift[0].load_start_min)
        require(began >= 0, "a shift starts before the day does")
        for trip in shift:
            loads, back = _seconds(trip.load_start_min), _seconds(trip.return_min)
            require(loads >= now + _seconds(trip.break_min), "a van is loaded while it is out")
            if trip is not shift[0] and loads - now >= _seconds(program.break_min):
                rested = loads
            require(rested == loads or back - rested <= 5 * 3600, "a break is missed")
            stops_made = visits.pop((trip.day, trip.van, trip.trip), [])
            _check_trip(trip, stops_made, facts, drive, program)
            now = back
        require(now - began <= _seconds(program.shift_min), "a shift is too long")
    require(not visits, "a stop is on no trip")


def _check_trip(trip: Any, stops: list[Any], facts: Facts, drive: Drive, program: Any) -> None:
    now = depart = _seconds(trip.depart_min)
    loading_s = depart - _seconds(trip.load_start_min)
    require(loading_s >= _seconds(program.load_min), "a van leaves before it is loaded")
    require(stops and min(stop.orders for stop in stops) > 0, "a trip or stop is empty")
    require(trip.orders == sum(stop.orders for stop in stops), "a load is misstated")
    require(all(stop.totes >= stop.orders for stop in stops), "an order has no tote")
    require(sum(stop.totes for stop in stops) <= program.vehicle_capacity, "a van is overloaded")
    base = ("depot", trip.depot_id)
    tour = [base, *((stop.way, stop.stop_id) for stop in stops), base]
    legs_s, legs_m = zip(*map(drive, tour, tour[1:]), strict=True)
    for stop, leg_s in zip(stops, legs_s, strict=False):
        now += leg_s
        require(now == _seconds(stop.arrive_min), "an arrival is misstated")
        now = (
            _door_left(stop, now, program)
            if stop.way == "door"
            else _hub_left(stop, now, facts, program)
        )
        require(now == _seconds(stop.leave_min), "a stop's length is misstated")
    now += legs_s[-1]
    require(now == _seconds(trip.return_min), "a return is misstated")
    require(now - depart <= _seconds(program.max_trip_min), "a trip is too long")
    require(sum(legs_s) == _seconds(trip.drive_min), "driving time is misstated")
    require(abs(sum(legs_m) / 1609.344 - trip.drive_miles) < 1e-6, "miles are misstated")


def _door_left(stop: Any, arrives: int, program: Any) -> int:
    require(stop.orders == 1, "a door has more than one order")
    require(arrives <= _seconds(stop.window_end_min), "a window is missed")
    return max(arrives, _seconds(stop.window_start_min)) + _seconds(program.door_min)


def _hub_left(stop: Any, arrives: int, facts: Facts, program: Any) -> int:
    service_s = _seconds(program.hub_visit_min) + stop.orders * _seconds(program.hub_order_min)
    if stop.stop_id not in facts.hours:
        return arrives + service_s
    today = re.search(rf"{_DAYS[stop.day - 1]} ([^;]+)", facts.hours[stop.stop_id])
    left = _seconds(stop.leave_min)
    for span in re.findall(r"(\d+):(\d+)-(\d+):(\d+)", today[1] if today else ""):
        opens, closes = (
            _seconds(60 * int(hour) + int(minute) - facts.day_start_min)
            for hour, minute in (span[:2], span[2:])
        )
        if opens <= left - service_s and left + _seconds(program.pickup_min) <= closes:
            return max(arrives, opens) + service_s
    require(False, "a delivery is outside its hub's hours")
    return left


def _seconds(minutes: float) -> int:
    return round(minutes * 60)
