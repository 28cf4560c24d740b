"""Route the orders of a real week, on a plan's own days, hubs and vans."""

from datetime import time
from typing import NamedTuple

import numpy as np
import pandas as pd

from foodhub_opt.costs import WeeklyUse
from foodhub_opt.network import Roads
from foodhub_opt.programs.dispatch.orders import WINDOW_S, Orders, on_days, to_doors, to_hubs
from foodhub_opt.programs.dispatch.router import Effort, Fleet, dispatch
from foodhub_opt.programs.dispatch.week import Stop, Week
from foodhub_opt.programs.hours import ANY_TIME
from foodhub_opt.programs.need import NO_LIMIT, complete
from foodhub_opt.programs.problem import Places, Problem
from foodhub_opt.programs.program import Demand, Program
from foodhub_opt.programs.schedule import NONE
from foodhub_opt.programs.tables import STOPS, TRIPS, typed
from foodhub_opt.units import WEEKDAYS

EFFORT = Effort(base=2000, per_stop=40, most=20_000)
QUARTER_HOUR_MIN = 15
REMEDIES = {
    "larger_than_vehicle": "Split it: it is {totes} totes, and a van holds "
    "{program.vehicle_capacity}.",
    "out_of_range": "It takes a nearer grocer, or a trip of over {program.max_trip_min:g} minutes.",
    "hub_full": "The hub needs room for {here} more on {weekday} (`hub_capacity`), or another day.",
    "grocer_full": "The grocer must pick {today} more on {weekday} (`grocer_orders_per_day`).",
    "vans_full": "It takes a longer shift or another van on {weekday}, or wider hours at the stop.",
}


class RealWeek(NamedTuple):
    trips: pd.DataFrame
    stops: pd.DataFrame
    orders: pd.DataFrame  # customer_id, status, way, store_id, day, van, trip, seq, remedy
    use: WeeklyUse


def dispatch_orders(
    roads: Roads,
    orders: pd.DataFrame,
    hubs: pd.DataFrame,
    vans: pd.DataFrame,
    shifts: pd.DataFrame,
    program: Program,
    day_start: time = time(8),
) -> RealWeek:
    """A full hub takes the orders that come first. A door with no window is given one.

    `orders`: customer_id, way, store_id, day, totes, lon, lat, and perhaps window_start_min and
    window_end_min. `hubs`: id, lon, lat, capacity, hours. `vans`: van (from 1), depot_id, lon, lat,
    orders_per_day. `shifts`: the day and van of each shift that is paid even in a quiet week.
    """
    orders, vans = orders.reset_index(drop=True), vans.sort_values("van")
    problem = _problem(roads, orders, hubs, vans, program, day_start)
    places, is_hub = problem.places, (orders["way"] == "hub").to_numpy()
    customer = pd.Index(places.customers["id"]).get_indexer(pd.Index(orders["customer_id"]))
    store = pd.Index(places.stores["id"]).get_indexer(pd.Index(orders["store_id"].fillna("")))
    day, totes = orders["day"].to_numpy(np.int64) - 1, problem.totes[customer]
    bases = pd.Index(places.grocers["id"]).get_indexer(pd.Index(vans["depot_id"]))
    fleet = Fleet.at(bases, program.days)
    fleet.is_booked[shifts["van"].to_numpy(int) - 1, shifts["day"].to_numpy(int) - 1] = True

    status = np.where(totes > program.vehicle_capacity, "larger_than_vehicle", "routed").astype(
        object
    )
    reaches = problem.home_in_range(problem.home_trips.seconds)[:, customer]
    reaches[:, is_hub] = problem.store_in_range(problem.store_trips.seconds)[:, store[is_hub]]
    in_range = reaches.any(axis=0)
    status[(status == "routed") & ~in_range] = "out_of_range"
    deliveries = pd.DataFrame({"store": store, "day": day})[is_hub & (status == "routed")]
    place_in_line = deliveries.groupby(["store", "day"]).cumcount()
    is_over = place_in_line.to_numpy() >= problem.room[deliveries["store"]]
    status[deliveries.index[is_over]] = "hub_full"

    rows = [own.index.to_numpy() for _, own in deliveries[~is_over].groupby(["store", "day"])]
    first = np.array([own[0] for own in rows], np.int64)
    at_hubs = to_hubs(
        problem, store[first], on_days(day[first], program.days), [totes[own] for own in rows]
    )
    doors = np.flatnonzero(~is_hub & (status == "routed"))
    at_doors = to_doors(problem, customer[doors], day[doors], 0 * doors, 0 * doors + ANY_TIME)
    wanted: Orders = at_hubs.then(at_doors)
    week = dispatch(problem, wanted, fleet, EFFORT)

    stop_of = np.full(len(orders), NONE)
    stop_of[np.concatenate([*rows, doors])] = week.stop_of
    picked = np.bincount(day[stop_of != NONE], minlength=program.days)
    is_left = (status == "routed") & (stop_of == NONE)
    status[is_left] = np.where(
        picked[day] >= problem.grocer_limit.sum(), "grocer_full", "vans_full"
    )[is_left]
    stops = typed(STOPS, [("plan", *_with_window(stop)) for stop in week.stops])
    where = stops[["van", "trip", "seq"]].astype("Int64").reindex(stop_of).reset_index(drop=True)
    listed = orders[["customer_id", "way", "store_id", "day"]].join(where).assign(status=status)
    return RealWeek(
        typed(TRIPS, [("plan", *trip) for trip in week.trips]),
        stops,
        listed.assign(remedy=_remedies(listed, totes, program)),
        _use(week, fleet, listed, program),
    )


def _problem(
    roads: Roads,
    orders: pd.DataFrame,
    hubs: pd.DataFrame,
    vans: pd.DataFrame,
    program: Program,
    day_start: time,
) -> Problem:
    bases = vans.drop_duplicates("depot_id").rename(columns={"depot_id": "id"}).assign(brand="")
    no_pairs = pd.DataFrame({"customer_id": [], "store_id": [], "walk_m": []})
    homes = orders.rename(columns={"customer_id": "id"})
    customers, stores, _, grocers = complete(homes, hubs, no_pairs, bases, program)
    limits = bases.set_index("id")["orders_per_day"].astype(float).fillna(NO_LIMIT)
    grocers = grocers.assign(orders_per_day=limits[grocers["id"]].to_numpy(np.int64))
    pairs = pd.DataFrame({"customer": [], "store": [], "walk_m": []}, dtype=np.int64)
    start_min = 60 * day_start.hour + day_start.minute
    return Problem(
        Places(roads, customers, stores, pairs, grocers, start_min), program, Demand(1, 1)
    )


def _with_window(stop: Stop) -> Stop:
    """Two hours around its arrival, for a door that had no window, or none with an end."""
    if stop.window_end_min is None or 60 * stop.window_end_min < ANY_TIME:
        return stop
    begins_min = max(stop.arrive_min, stop.window_start_min or 0)
    start_min: float = QUARTER_HOUR_MIN * round((begins_min - WINDOW_S / 120) / QUARTER_HOUR_MIN)
    start_min = max(start_min, stop.window_start_min or 0)
    return stop._replace(window_start_min=start_min, window_end_min=start_min + WINDOW_S / 60)


def _remedies(listed: pd.DataFrame, totes: np.ndarray, program: Program) -> list[str | None]:
    rows = listed.assign(
        totes=totes,
        weekday=[WEEKDAYS[day - 1] for day in listed["day"]],
        today=listed.groupby(["status", "day"])["day"].transform("size"),
        here=listed.groupby(["status", "day", "store_id"], dropna=False)["day"].transform("size"),
    )
    return [
        REMEDIES[row["status"]].format(program=program, **row)
        if row["status"] in REMEDIES
        else None
        for row in rows.to_dict("records")
    ]


def _use(week: Week, fleet: Fleet, listed: pd.DataFrame, program: Program) -> WeeklyUse:
    routed = listed[listed["status"] == "routed"]
    at_hubs = routed[routed["way"] == "hub"]
    return WeeklyUse(
        paid_min=week.paid_min(fleet.is_booked, program.least_paid_min),
        miles=week.miles,
        vans=len(fleet.bases),
        hubs=at_hubs["store_id"].nunique(),
        hub_days=len(at_hubs.drop_duplicates(["store_id", "day"])),
        hub_orders=len(at_hubs),
        door_orders=len(routed) - len(at_hubs),
        overflow_orders=len(listed) - len(routed),
    )
