from functools import cache

import pytest

from foodhub_opt.programs.checker import WeekError, check_door_week, check_hub_week
from foodhub_opt.programs.travel import travel_between
from tests.foodhub_opt.programs.cases import program, town

CASE = town(0)


@cache
def planned():
    return CASE.plan(effort=0.2)


def check(mode, tables, **keys):
    places = CASE.stores if mode == "hub" else CASE.customers
    drive = travel_between(CASE.roads, places, CASE.grocers).by_id(places, CASE.grocers)
    if mode == "hub":
        return check_hub_week(tables, *CASE[1:], drive, program(**keys))
    trips, stops = (rows.query("mode == 'door'") for rows in (tables.trips, tables.stops))
    orders = places[places["id"].isin(planned().stops["stop_id"])].assign(totes=1)
    return check_door_week(trips, stops, orders, 0, CASE.grocers, drive, program(**keys))


@pytest.mark.parametrize(
    ("mode", "keys", "fault"),
    [
        ("hub", {"shift_min": 60}, "shift is too long"),
        ("hub", {"max_trip_min": 20}, "trip is too long"),
        ("hub", {"load_min": 16}, "before it is loaded"),
        ("hub", {"vehicle_capacity": 5}, "overloaded"),
        ("hub", {"hub_capacity": 2}, "too little room"),
        ("hub", {"min_hub_orders": 50}, "too few orders"),
        ("hub", {"max_hubs": 2}, "too many hubs"),
        ("hub", {"walk_m": 100}, "walk is too long"),
        ("hub", {"budget_usd_per_year": 40_000}, "budget is exceeded"),
        ("hub", {"van_usd_per_year": 12_001}, "cost is misstated"),
        ("hub", {"hub_order_min": 2}, "length is misstated"),
        ("door", {"shift_min": 60}, "shift is too long"),
        ("door", {"vehicle_capacity": 2}, "overloaded"),
        ("door", {"days": 1}, "no delivery day"),
    ],
)
def test_a_week_fails_under_stricter_rules(mode, keys, fault):
    check(mode, planned())
    with pytest.raises(WeekError, match=fault):
        check(mode, planned(), **keys)


@pytest.mark.parametrize(
    ("mode", "table", "column", "value", "fault"),
    [
        ("hub", "trips", "load_start_min", 0, "loaded while it is out"),
        ("hub", "trips", "depot_id", "nowhere", "not a grocer"),
        ("hub", "trips", "drive_miles", 0, "miles are misstated"),
        ("hub", "stops", "orders", 1, "does not match its customers"),
        ("hub", "stops", "arrive_min", 0, "arrival is misstated"),
        ("door", "stops", "stop_id", "c999", "no order"),
        ("door", "stops", ["window_start_min", "window_end_min"], [-120, 0], "window is missed"),
    ],
)
def test_a_changed_row_is_caught(mode, table, column, value, fault):
    rows = getattr(planned(), table).copy()
    rows.loc[rows.index[rows["mode"] == mode][1], column] = value
    with pytest.raises(WeekError, match=fault):
        check(mode, planned()._replace(**{table: rows}))


def test_a_van_has_one_base():
    trips = planned().trips.copy()
    trips.loc[0, "depot_id"] = f"g{int(trips.loc[0, 'depot_id'][1:]) ^ 1:03}"
    with pytest.raises(WeekError, match="two bases"):
        check("hub", planned()._replace(trips=trips))
