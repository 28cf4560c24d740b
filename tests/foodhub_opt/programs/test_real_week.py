"""Routing a real week's orders."""

import numpy as np
import pandas as pd
import pytest

from foodhub_opt.network import Roads
from foodhub_opt.programs.dispatch.real import dispatch_orders
from tests.foodhub_opt.programs.cases import KM, program

HUBS = pd.DataFrame({"id": ["s"], "lon": 2 * KM, "lat": 0.0, "capacity": 3, "hours": None})
SHIFTS = pd.DataFrame({"day": [1, 2], "van": 1})


def order(id, way="door", day=1, km=1, totes=1, window=(np.nan, np.nan)):
    return id, way, "s" if way == "hub" else None, day, totes, 0.0, km * KM, *window


def week(orders, limits=(None,), hours=None, **keys):
    columns = "customer_id way store_id day totes lon lat window_start_min window_end_min"
    vans = pd.DataFrame({"orders_per_day": pd.array(limits, "Int64"), "lon": 0.0, "lat": 0.0})
    vans = vans.assign(van=vans.index + 1, depot_id=[f"g{n}" for n in vans.index])
    rows = pd.DataFrame(orders, columns=columns.split())
    hubs = HUBS.assign(hours=hours)
    return dispatch_orders(Roads(None), rows, hubs, vans, SHIFTS, program(effort=0.1, **keys))


def statuses(real):
    return real.orders["status"].tolist()


def test_each_order_that_does_not_fit_has_its_reason_and_remedy():
    at_hub = [order(f"h{n}", "hub") for n in (4, 3, 2, 1)]
    real = week([*at_hub, order("big", totes=99), order("far", km=300), order("near", day=2)])
    reasons = ["hub_full", "larger_than_vehicle", "out_of_range"]
    assert statuses(real) == ["routed"] * 3 + reasons + ["routed"]
    assert real.orders["remedy"].notna().tolist() == real.orders["van"].isna().tolist()
    assert "room for 1 more on Monday" in real.orders["remedy"][3]
    assert real.stops[["day", "stop_id", "orders"]].to_numpy().tolist() == [
        [1, "s", 3],
        [2, "near", 1],
    ]


@pytest.mark.parametrize(
    ("keys", "routed", "reason"),
    [
        ({"limits": [2]}, 2, "grocer_full"),
        ({"limits": [2, 1]}, 3, "grocer_full"),
        ({"shift_min": 45, "load_min": 10}, 3, "vans_full"),
    ],
)
def test_the_grocer_and_the_shift_are_told_apart(keys, routed, reason):
    real = week([order(f"d{n}") for n in range(5)], **keys)
    assert sorted(statuses(real)) == sorted(["routed"] * routed + [reason] * (5 - routed))


def test_a_door_keeps_its_window_or_gets_two_hours_around_its_time():
    stops = week([order("own", window=(200, 230)), order("any", km=2)]).stops.set_index("stop_id")
    assert stops["arrive_min"].between(stops["window_start_min"], stops["window_end_min"]).all()
    assert stops.loc["own", ["window_start_min", "window_end_min"]].tolist() == [200, 230]
    assert stops.loc["any", "window_end_min"] - stops.loc["any", "window_start_min"] == 120


def test_a_hub_gets_its_delivery_within_its_hours():
    real = week([order("h", "hub")], hours="Mon 11:00-16:00")
    assert real.stops["arrive_min"].item() >= 180


def test_a_long_shift_has_its_break():
    real = week([order(f"d{n}", km=1 + n / 10) for n in range(30)])
    assert set(statuses(real)) == {"routed"}
    assert real.trips["break_min"].sum() == 30


@pytest.mark.parametrize("orders", [[], [order("d")], [order("far", km=300)]])
def test_a_quiet_week_pays_its_standing_shifts(orders):
    assert week(orders).use.paid_min == 2 * 240
