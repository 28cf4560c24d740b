"""The tables that planning a program gives. docs/programs.md explains their columns."""

from typing import NamedTuple

import pandas as pd


def _typed(dtype: str, names: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), dtype)


RESULTS = (
    _typed("str", "status verdict cheapest_mode brand door_brand")
    | _typed("Float64", "households_in_need")
    | _typed("int64", "customers_in_need customers_served served_bound hubs vans_used")
    | _typed("float64", "orders_per_week")
    | _typed("Float64", "mean_walk_m most_grocer_orders_per_day")
    | _typed("Float64", "hub_usd_per_year hub_usd_per_order door_usd_per_year door_usd_per_order")
    | _typed("Int64", "door_vans door_alone_served")
    | _typed("Float64", "retailer_usd_per_year retailer_usd_per_order income_usd_per_year")
)
CUSTOMERS = _typed("str", "customer_id status store_id") | {"day": "Int64", "walk_m": "Float64"}
HUBS = {"store_id": "str", "customers": "int64", "days": "int64", "orders_per_week": "float64"}
_TRIP = {"mode": "str"} | _typed("int64", "day van trip")
TRIPS = (
    _TRIP
    | {"depot_id": "str"}
    | _typed("float64", "load_start_min depart_min return_min")
    | {"orders": "int64", "drive_min": "float64", "drive_miles": "float64"}
)
STOPS = (
    _TRIP
    | {"seq": "int64", "stop_id": "str", "orders": "int64"}
    | _typed("float64", "arrive_min leave_min")
    | _typed("Float64", "window_start_min window_end_min")
)
PATHS = _typed("int64", "day van trip") | {"polyline": "str"}
BUDGET = (
    {"mode": "str", "item": "str", "quantity": "float64", "unit": "str"}
    | _typed("float64", "usd_per_unit usd_per_year")
    | {"is_income": "bool"}
)
FRONTIER = _typed("int64", "vans vans_used customers_served hubs") | {"usd_per_year": "float64"}
GROCERS = (
    {"brand": "str", "is_chosen": "bool"}
    | _typed("int64", "customers_served hubs vans_used depots most_orders_per_day")
    | _typed("Float64", "usd_per_year usd_per_order")
)
SENSITIVITY = (
    {"assumption": "str"}
    | _typed("float64", "value low high")
    | _typed("float64", "hub_usd_at_low hub_usd_at_high door_usd_at_low door_usd_at_high")
    | _typed("float64", "retailer_usd_at_low retailer_usd_at_high")
    | {"turns_at": "Float64", "turns_to": "str", "turns_in_range": "bool"}
)


class ProgramTables(NamedTuple):
    results: pd.DataFrame
    customers: pd.DataFrame
    hubs: pd.DataFrame
    trips: pd.DataFrame
    stops: pd.DataFrame
    budget: pd.DataFrame
    frontier: pd.DataFrame
    grocers: pd.DataFrame
    sensitivity: pd.DataFrame
    paths: pd.DataFrame


COLUMNS = (RESULTS, CUSTOMERS, HUBS, TRIPS, STOPS, BUDGET, FRONTIER, GROCERS, SENSITIVITY, PATHS)
