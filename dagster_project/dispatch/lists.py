"""Who needs which list: the coordinator, each driver, the grocer and each hub."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Any

import pandas as pd

from dagster_project.dispatch.listing import BOX, Listing
from dagster_project.dispatch.week import Week
from foodhub_opt.units import WEEKDAYS, clock_text, counted

_DRIVER = {"Done": 7, "Time": 12, "Stop": 27, "Address": 26, "Notes": 20, "Totes": 8}
_HUB = {"Picked up": 12, "Name": 36, "Id": 24, "Totes": 8, "Initials": 20}
_PACKING = {"Packed": 10, "Name": 32, "Id": 21, "Goes to": 29, "Totes": 8}
_LEFT = {"Name": 25, "Phone and address": 27, "Totes": 8, "Why, and what would make room": 40}


def listings(week: Week, figures: list[str]) -> list[Listing]:
    return [_coordinator(week, figures), *_drivers(week), *_packing(week), *_hubs(week)]


def _coordinator(week: Week, figures: list[str]) -> Listing:
    rows: list[Any] = []
    for heading, orders in [
        ("Not routed", week.left_out),
        ("To order from the retailer", week.by_retailer),
    ]:
        rows += [f"{heading}: {counted(len(orders), 'order')}"] * (len(orders) > 0)
        rows += [
            (_lines(o.name, o.customer_id), _lines(o.phone, o.address), o.totes, o.remedy)
            for o in _by_name(orders)
        ]
    return Listing("Week", "This week", figures, _LEFT, rows)


def _drivers(week: Week) -> Iterator[Listing]:
    for (day, van), trips in week.trips.groupby(["day", "van"]):
        first, last = trips["load_start_min"].min(), trips["return_min"].max()
        notes = [
            f"From {_clock(week, first)} to {_clock(week, last)}: {counted(len(trips), 'trip')}, "
            f"{counted(trips['orders'].sum(), 'order')}, {trips['drive_miles'].sum():,.1f} miles."
        ]
        rows = [row for trip in trips.sort_values("trip").itertuples() for row in _trip(week, trip)]
        name = WEEKDAYS[day - 1]
        yield Listing(f"{name} Van {van}", f"{name}, van {van}", notes, _DRIVER, rows)


def _trip(week: Week, trip: Any) -> Iterator[Any]:
    base, stops = week.plan.bases.loc[trip.depot_id], _of_trip(week.stops, trip).sort_values("seq")
    if trip.break_min:
        starts = _clock(week, trip.load_start_min - trip.break_min)
        yield "", starts, f"Break, {counted(trip.break_min, 'minute')}", "", "", ""
    yield f"Trip {trip.trip}"
    loading = f"{counted(trip.orders, 'order')}\nLeave at {_clock(week, trip.depart_min)}"
    starts, totes = _clock(week, trip.load_start_min), int(stops["totes"].sum())
    yield BOX, starts, f"Load at {base['name']}", base["address"], loading, totes
    for stop in stops.itertuples():
        if stop.way == "hub":
            place, notes = week.plan.hubs.loc[stop.stop_id], f"Hub: {counted(stop.orders, 'order')}"
            name = place["name"]
        else:
            place = week.plan.households.loc[stop.stop_id]
            name = _lines(place["name"] or stop.stop_id, place["phone"])
            start, end = _clock(week, stop.window_start_min), _clock(week, stop.window_end_min)
            notes = f"Door, from {start} to {end}"
        yield BOX, _clock(week, stop.arrive_min), name, place["address"], notes, stop.totes
    yield "", _clock(week, trip.return_min), f"Back at {base['name']}", "", "", ""


def _packing(week: Week) -> Iterator[Listing]:
    for (day, depot_id), trips in week.trips.groupby(["day", "depot_id"]):
        rows: list[Any] = []
        for trip in trips.sort_values(["load_start_min", "van"]).itertuples():
            ready = _clock(week, trip.load_start_min)
            rows.append(f"Ready by {ready}, for van {trip.van}, trip {trip.trip}")
            for order in sorted(_by_name(_of_trip(week.routed, trip)), key=lambda o: o.seq):
                to = week.plan.hubs.at[order.store_id, "name"] if order.way == "hub" else "The door"
                rows.append((BOX, order.name, order.customer_id, to, order.totes))
        title = f"To pack on {WEEKDAYS[day - 1]} at {week.plan.bases.at[depot_id, 'name']}"
        yield Listing(
            "Packing", title, [f"{counted(trips['orders'].sum(), 'order')}."], _PACKING, rows
        )


def _hubs(week: Week) -> Iterator[Listing]:
    """A hub's clerk needs no phone or address."""
    times = week.stops[["day", "van", "trip", "seq", "arrive_min"]]
    at_hubs = week.routed[week.routed["way"] == "hub"].merge(times)
    for store_id, hub in week.plan.hubs.sort_values("name").iterrows():
        if (orders := at_hubs[at_hubs["store_id"] == store_id]).empty:
            continue
        rows: list[Any] = []
        for (day, arrive_min), delivery in orders.groupby(["day", "arrive_min"]):
            rows.append(
                f"{WEEKDAYS[day - 1]}, at about {_clock(week, arrive_min)}: "
                f"{counted(len(delivery), 'order')} in {counted(delivery['totes'].sum(), 'tote')}"
            )
            rows += [(BOX, o.name, o.customer_id, o.totes, "") for o in _by_name(delivery)]
        yield Listing("Hub lists", f"Pickups at {hub['name']}", [hub["address"]], _HUB, rows)


def _of_trip(rows: pd.DataFrame, trip: Any) -> pd.DataFrame:
    return rows[(rows["day"] == trip.day) & (rows["van"] == trip.van) & (rows["trip"] == trip.trip)]


def _by_name(orders: pd.DataFrame) -> list[Any]:
    return sorted(orders.itertuples(), key=lambda o: (o.name.casefold(), o.customer_id))


def _lines(*texts: str) -> str:
    return "\n".join(filter(None, texts))


def _clock(week: Week, minutes: float) -> str:
    """With a space that does not break, so that AM or PM stays with its time."""
    start = datetime.combine(datetime.min, week.plan.day_start)
    return clock_text(start + timedelta(minutes=round(minutes))).replace(" ", "\u00a0")
