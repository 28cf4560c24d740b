from functools import cache

import numpy as np
import pandas as pd
import pytest

from foodhub_opt.costs import WeeklyUse
from foodhub_opt.network.earth import places_of
from foodhub_opt.programs.checker import WeekError
from foodhub_opt.programs.checker.plans import (
    check_cost,
    check_customers,
    check_limits,
    check_standing_week,
)
from foodhub_opt.programs.checker.shifts import Facts, check_shifts
from foodhub_opt.programs.need import complete
from foodhub_opt.programs.solves import named, program_week
from foodhub_opt.programs.travel import travel_between
from tests.foodhub_opt.programs.cases import program, town

CASE = town(0)
CASE.stores["hours"] = "Mon 09:00-20:00; Tue 09:00-20:00"
CASE.customers["homebound"] = np.arange(240) % 4 == 0
CASE.customers["district"] = "East"
KEYS = {"ways": ["hub", "door"], "days": 2, "weekly_order_share": 0.33, "effort": 0.2}


@cache
def planned():
    problem = CASE.problem(**KEYS)
    solved = program_week(problem, "A")
    return problem, {"served": named(problem, solved.customers), **solved._asdict()}


def check(changed=None, **keys):
    problem, tables = planned()
    served, trips, stops = (
        (tables | (changed or {}))[name] for name in ("served", "trips", "stops")
    )
    rules = program(**KEYS | keys)
    customers, stores, pairs, grocers = complete(*CASE[1:], rules)
    places = {"hub": stores, "door": customers, "depot": grocers}
    names = [(kind, id) for kind, rows in places.items() for id in rows["id"]]
    points = places_of(pd.concat(places.values()))
    travel = travel_between(CASE.roads, points, np.zeros(len(points), bool))

    def drive(a, b):
        return tuple(matrix[names.index(a), names.index(b)] for matrix in travel)

    check_customers(served, customers, stores, pairs, rules)
    check_standing_week(served, stops, stores, rules.weekly_order_share, rules)
    rows = ([*table.itertuples()] for table in (trips, stops))
    check_shifts(*rows, Facts.of(stores, grocers, 480), drive, rules)
    *use, usd, _ = tables["use"].iloc[0]
    check_limits(WeeklyUse(*use).hubs, WeeklyUse(*use).vans, usd, rules)
    check_cost(served, trips, WeeklyUse(*use), usd, problem.demand, rules)


@pytest.mark.parametrize(
    ("keys", "fault"),
    [
        ({"shift_min": 60}, "shift is too long"),
        ({"max_trip_min": 20}, "trip is too long"),
        ({"load_min": 16}, "before it is loaded"),
        ({"vehicle_capacity": 5}, "overloaded"),
        ({"hub_capacity": 2}, "too little room"),
        ({"min_hub_orders": 50}, "too few orders"),
        ({"max_hubs": 2}, "too many hubs"),
        ({"walk_m": 100}, "walk is too long"),
        ({"budget_usd_per_year": 40_000}, "budget is exceeded"),
        ({"van_usd_per_year": 12_001}, "cost is misstated"),
        ({"picking_usd_per_order": 0}, "cost is misstated"),
        ({"indirect_share": 0.1}, "cost is misstated"),
        ({"hub_order_min": 2}, "length is misstated|outside its hub's hours"),
        ({"door_min": 8}, "length is misstated"),
        ({"days": 1}, "has no day"),
        ({"ways": ["hub"]}, "way is not allowed"),
        ({"serve_districts": ["West"]}, "district is not served"),
        ({"grocer_orders_per_day": 10}, "picks too many"),
        ({"pickup_min": 600}, "outside its hub's hours"),
        ({"break_min": 200}, "break is missed"),
        ({"weekly_order_share": 0.5}, "order is left out"),
    ],
)
def test_a_week_fails_under_stricter_rules(keys, fault):
    check()
    with pytest.raises(WeekError, match=fault):
        check(**keys)


@pytest.mark.parametrize(
    ("table", "where", "column", "value", "fault"),
    [
        ("trips", "trip == 2", "load_start_min", 0, "loaded while it is out"),
        ("trips", "trip == 2", "depot_id", "nowhere", "not a grocer"),
        ("trips", "trip == 2", "depot_id", "g003", "two brands"),
        ("trips", "trip == 2", "drive_miles", 0, "miles are misstated"),
        ("stops", "way == 'hub'", "orders", 99, "does not match its customers"),
        ("stops", "way == 'hub' and orders > 3", "totes", 1, "lacks totes"),
        ("stops", "way == 'hub'", "arrive_min", 0, "arrival is misstated"),
        ("stops", "way == 'door'", "stop_id", "c999", "not its customer's"),
        ("stops", "way == 'door'", "window_end_min", 0, "window is missed"),
        ("served", "way == 'door'", "way", "hub", "cannot walk|homebound"),
    ],
)
def test_a_changed_row_is_caught(table, where, column, value, fault):
    rows = planned()[1][table].copy()
    rows.loc[rows.query(where).index[0], column] = value
    with pytest.raises(WeekError, match=fault):
        check({table: rows})


def test_a_van_has_one_base():
    trips = planned()[1]["trips"].copy()
    trips.loc[0, "depot_id"] = f"g{int(trips.loc[0, 'depot_id'][1:]) ^ 1:03}"
    with pytest.raises(WeekError, match="two bases"):
        check({"trips": trips})
