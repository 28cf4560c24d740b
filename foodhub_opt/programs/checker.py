"""Verify a week from its finished tables. Nothing here is shared with the planner.

It reads only a program's keys, and works out times, loads and dollars afresh.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Callable
from fractions import Fraction
from itertools import groupby
from typing import Any

import pandas as pd

# The seconds and meters from one place to another, each named ("stop", id) or ("depot", id).
Drive = Callable[[tuple[str, str], tuple[str, str]], tuple[int, int]]


class WeekError(Exception):
    """A week breaks a rule. That is a fault in the planner, not in the input."""


def check_door_week(
    trips: pd.DataFrame,
    stops: pd.DataFrame,
    orders: pd.DataFrame,
    missed: int,
    grocers: pd.DataFrame,
    drive: Drive,
    program: Any,
) -> None:
    """`missed` of the `orders` are declared to have no stop."""
    totes = dict(zip(orders["id"], orders["totes"], strict=True))
    _require(stops["stop_id"].isin(totes).all(), "a stop has no order")
    _require(stops["stop_id"].is_unique and (stops["orders"] == 1).all(), "an order comes twice")
    _require(len(stops) + missed == len(orders), "an order is lost")
    width_min = stops["window_end_min"] - stops["window_start_min"]
    _require((width_min.fillna(0) == 120).all(), "a window is not of two hours")
    _check_shifts(trips, stops, grocers, drive, program, (program.door_min, 0), totes)


def check_hub_week(
    tables: Any,
    customers: pd.DataFrame,
    stores: pd.DataFrame,
    pairs: pd.DataFrame,
    grocers: pd.DataFrame,
    drive: Drive,
    program: Any,
) -> None:
    """`tables` are the program's results, and the others are its inputs."""
    trips, stops = (rows[rows["mode"] == "hub"] for rows in (tables.trips, tables.stops))
    result = tables.results.iloc[0]
    served = tables.customers[tables.customers["status"] == "served"]
    _require(sorted(tables.customers["customer_id"]) == sorted(customers["id"]), "customers differ")
    _require(len(served) == result["customers_served"], "the customers served are miscounted")
    _require(len(served) <= result["served_bound"], "more are served than the bound allows")
    _check_walks(served, customers, pairs, program)
    hubs, overflow = _check_hubs(served, stops, stores, program)
    _require(sorted(tables.hubs["store_id"]) == sorted(hubs), "the hubs listed are not those used")

    # A van is loaded for orders of the mean size, among those whom a hub might serve.
    ruled_out = (
        "has_supermarket",
        "no_store_in_reach",
        "too_little_walk_saved",
        "larger_than_vehicle",
    )
    possible = tables.customers["customer_id"][~tables.customers["status"].isin(ruled_out)]
    sizes = customers[customers["id"].isin(possible)].get("totes", pd.Series([1])).fillna(1)
    totes = dict.fromkeys(hubs, sizes.mean())
    service_min = (program.hub_visit_min, program.hub_order_min)
    paid_min, miles = _check_shifts(trips, stops, grocers, drive, program, service_min, totes)

    vans = trips["van"].nunique()
    most_vans = program.vans or (1 if program.budget_usd_per_year is None else vans)
    _require(vans == result["vans_used"] <= most_vans, "too many vans")
    week_usd = (
        paid_min / 60 * program.driver_usd_per_hour
        + miles * program.running_usd_per_mile
        + len(served) * program.weekly_order_share * program.hub_fee_usd_per_order
        + len(stops.drop_duplicates(["stop_id", "day"])) * program.hub_usd_per_day
        + overflow * program.retailer_fee_usd
    )
    usd = 52 * week_usd + vans * program.van_usd_per_year + program.coordination_usd_per_year
    usd += len(hubs) * program.hub_equipment_usd_per_year
    _require(abs(usd - result["hub_usd_per_year"]) < 0.01, "the cost is misstated")
    budget_usd = program.budget_usd_per_year
    _require(budget_usd is None or usd < budget_usd + 0.005, "the budget is exceeded")
    for mode, lines in tables.budget[~tables.budget["is_income"]].groupby("mode"):
        total_usd = (lines["quantity"] * lines["usd_per_unit"]).sum()
        _require(abs(total_usd - result[f"{mode}_usd_per_year"]) < 0.01, "the lines do not add up")


def _check_walks(
    served: pd.DataFrame, customers: pd.DataFrame, pairs: pd.DataFrame, program: Any
) -> None:
    walks = served.merge(pairs, on=["customer_id", "store_id"], suffixes=("", "_given"))
    walks = walks.merge(customers, left_on="customer_id", right_on="id")
    _require(len(walks) == len(served), "a customer cannot walk to the hub")
    _require((walks["walk_m"] == walks["walk_m_given"]).all(), "a walk is misstated")
    _require((walks["walk_m"] <= program.walk_m).all(), "a walk is too long")
    if program.serve == "no_supermarket":
        walks = walks.dropna(subset="supermarket_walk_m")
        _require((walks["supermarket_walk_m"] > program.walk_m).all(), "a customer is not in need")
        saved_m = walks["supermarket_walk_m"] - walks["walk_m"]
        _require((saved_m >= program.min_walk_saved_m).all(), "a hub saves too little walking")


def _check_hubs(
    served: pd.DataFrame, stops: pd.DataFrame, stores: pd.DataFrame, program: Any
) -> tuple[set[str], float]:
    """Gives the hubs, and the expected orders beyond their room."""
    share, slack = Fraction(program.weekly_order_share), Fraction(1, 10**9)
    people = Counter(zip(served["store_id"], served["day"], strict=True))
    needed = {delivery: math.ceil(count * share - slack) for delivery, count in people.items()}
    brought = stops.groupby(["stop_id", "day"])["orders"].sum().to_dict()
    _require(brought == needed, "a delivery does not match its customers")
    capacity = dict(zip(stores["id"], stores["capacity"], strict=True))
    overflow = 0.0
    for (store, _), count in people.items():
        _require(store in capacity, "a hub is not a partner")
        room = program.hub_capacity if pd.isna(capacity[store]) else int(capacity[store])
        _require(needed[store, _] <= room, "a hub has too little room")
        overflow += sum((k - room) * _chance(k, count, share) for k in range(room + 1, count + 1))
    required = set(stores["id"][stores["required"]])
    for store, count in Counter(served["store_id"]).items():
        enough = count * (share + slack) >= program.min_hub_orders
        _require(enough or store in required, "a hub has too few orders")
    hubs = required | set(served["store_id"])
    _require(len(hubs) <= (program.max_hubs or len(hubs)), "too many hubs")
    return hubs, overflow


def _chance(orders: int, people: int, share: Fraction) -> float:
    ways = math.lgamma(people + 1) - math.lgamma(orders + 1) - math.lgamma(people - orders + 1)
    return math.exp(ways + orders * math.log(share) + (people - orders) * math.log(1 - share))


def _check_shifts(
    trips: pd.DataFrame,
    stops: pd.DataFrame,
    grocers: pd.DataFrame,
    drive: Drive,
    program: Any,
    service_min: tuple[float, float],
    totes: dict[str, float],
) -> tuple[float, float]:
    """Drives every trip. Service is for a stop and for an order. Gives paid minutes and miles."""
    bases = grocers[grocers["id"].isin(trips["depot_id"])]
    _require(len(bases) == trips["depot_id"].nunique(), "a base is not a grocer")
    _require(bases["brand"].nunique() <= 1, "two brands are mixed")
    _require((trips.groupby("van")["depot_id"].nunique() == 1).all(), "a van has two bases")
    _require(trips["day"].between(1, program.days).all(), "a trip is on no delivery day")
    visits: dict[Any, list[Any]] = defaultdict(list)
    for row in stops.sort_values("seq").itertuples():
        visits[row.day, row.van, row.trip].append(row)
    stop_s, order_s = map(_seconds, service_min)
    paid_min = miles = 0.0
    rows: Any = trips.sort_values(["day", "van", "trip"]).itertuples()
    for _, shift in groupby(rows, key=lambda trip: (trip.day, trip.van)):
        now = 0
        for trip in shift:
            _require(_seconds(trip.load_start_min) >= now, "a van is loaded while it is out")
            now = depart = _seconds(trip.depart_min)
            loading_s = depart - _seconds(trip.load_start_min)
            _require(loading_s >= _seconds(program.load_min), "a van leaves before it is loaded")
            own = visits.pop((trip.day, trip.van, trip.trip), [])
            _require(bool(own) and min(stop.orders for stop in own) > 0, "a trip or stop is empty")
            _require(trip.orders == sum(stop.orders for stop in own), "a load is misstated")
            load = sum(stop.orders * totes[stop.stop_id] for stop in own)
            _require(load <= program.vehicle_capacity + 1e-6, "a van is overloaded")
            base = ("depot", trip.depot_id)
            tour = [base, *(("stop", stop.stop_id) for stop in own), base]
            legs_s, legs_m = zip(*map(drive, tour, tour[1:]), strict=True)
            for stop, leg_s in zip(own, legs_s, strict=False):
                now += leg_s
                _require(now == _seconds(stop.arrive_min), "an arrival is misstated")
                if pd.notna(stop.window_start_min):
                    _require(now <= _seconds(stop.window_end_min), "a window is missed")
                    now = max(now, _seconds(stop.window_start_min))
                now += stop_s + stop.orders * order_s
                _require(now == _seconds(stop.leave_min), "a stop's length is misstated")
            now += legs_s[-1]
            _require(now == _seconds(trip.return_min), "a return is misstated")
            _require(now - depart <= _seconds(program.max_trip_min), "a trip is too long")
            _require(sum(legs_s) == _seconds(trip.drive_min), "driving time is misstated")
            _require(abs(sum(legs_m) / 1609.344 - trip.drive_miles) < 1e-6, "miles are misstated")
            miles += trip.drive_miles
        _require(now <= _seconds(program.shift_min), "a shift is too long")
        paid_min += max(now / 60, min(program.min_shift_min, program.shift_min))
    _require(not visits, "a stop is on no trip")
    return paid_min, miles


def _seconds(minutes: float) -> int:
    return round(minutes * 60)


def _require(holds: Any, fault: str) -> None:
    if not holds:
        raise WeekError(f"The planned week fails its check: {fault}.")
