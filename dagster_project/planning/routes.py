"""Route one scenario's orders twice: to the homes, and to the hubs."""

from collections.abc import Callable
from functools import partial

import pandas as pd

from dagster_project.planning.county_tables import CountyTables
from dagster_project.planning.deliveries import start_delivery
from dagster_project.planning.fan_out import Tables
from dagster_project.planning.hubs import seconds
from dagster_project.refresh import Refresh
from dagster_project.settings.scenario import Scenario
from foodhub_opt.delivery import Delivery
from foodhub_opt.hubs import hub_visits

# A van can get to these homes; it is only a hub that they lack.
_WITHOUT_HUB = ("no_store_in_reach", "hub_limit", "hubs_full")

Start = Callable[..., Callable[[], Delivery]]


def plan_routes(refresh: Refresh, county: CountyTables, name: str) -> Tables:
    case = refresh.cases[name]
    scenario = case.scenario
    start = partial(start_delivery, refresh.solver, county, scenario)
    all_orders = county.select(
        "hub_choice, customer_id, status, store_id, totes, window_start_s, window_end_s",
        "raw.hub_assignments join intermediate.int_scenario_orders "
        "using (county_fips, scenario, customer_id)",
        scenario=name,
    ).merge(county.homes, left_on="customer_id", right_on="id")
    stores = county.select(
        "store_id, window_start_s, window_end_s", "intermediate.int_scenario_stores", scenario=name
    ).merge(county.stores.rename(columns={"id": "store_id"}))

    tables: Tables = []
    for choice, orders in all_orders.groupby("hub_choice"):
        mixed = _start_mixed_plan(start, orders, scenario) if scenario.mixed_plan else {}
        planned = _both_modes(start, orders[orders["status"] == "accepted"], stores, scenario)
        for mode, (stops, wait) in mixed.items():
            planned += _tables(mode, stops, wait())
        tables += [(table, rows.assign(hub_choice=choice)) for table, rows in planned]
    # A study's thousands of plans are counted, not drawn.
    if case.purpose != "plan":
        tables = [(t, rows.assign(polyline=None) if t == "routes" else rows) for t, rows in tables]
    return tables


def _both_modes(start: Start, orders: pd.DataFrame, stores: pd.DataFrame, s: Scenario) -> Tables:
    """An order that either mode leaves out leaves both, and the rest are planned again."""
    tables: Tables = []
    while len(orders):
        loads = hub_visits(orders[["customer_id", "store_id", "totes"]], s.vehicle_capacity)
        loads["id"] = loads["store_id"] + "#" + loads["visit"].astype(str)
        homes, visits = _home_stops(orders, s), _hub_stops(loads, orders, stores, s)
        waits = start(homes, to_hubs=False), start(visits, to_hubs=True)
        home, hub = (wait() for wait in waits)
        # One mode at a time: what the homes lose may be enough for the hubs to fit.
        left_out = home.unserved.rename(columns={"id": "customer_id"})
        if left_out.empty:
            left_out = loads.merge(hub.unserved, on="id")
        if left_out.empty:
            carried = loads.merge(hub.stops, on="id")
            outcomes = carried.assign(hub_route_id=_ids("hub", carried), unrouted_reason=None)
            tables += [*_tables("home", homes, home), *_tables("hub", visits, hub)]
            return [*tables, ("order_outcomes", outcomes)]
        outcomes = left_out.assign(hub_route_id=None, unrouted_reason=left_out["reason"])
        tables.append(("order_outcomes", outcomes))
        orders = orders[~orders["customer_id"].isin(left_out["customer_id"])]
    return tables


def _start_mixed_plan(
    start: Start, orders: pd.DataFrame, scenario: Scenario
) -> dict[str, tuple[pd.DataFrame, Callable[[], Delivery]]]:
    statuses = {"fallback": _WITHOUT_HUB, "home_for_all": (*_WITHOUT_HUB, "accepted")}
    stops = {
        m: _home_stops(orders[orders["status"].isin(s)], scenario) for m, s in statuses.items()
    }
    return {mode: (rows, start(rows, to_hubs=False)) for mode, rows in stops.items() if len(rows)}


def _home_stops(orders: pd.DataFrame, scenario: Scenario) -> pd.DataFrame:
    return orders.assign(
        stop_id=orders["id"], orders=1, load=orders["totes"], service_s=seconds(scenario.door_min)
    )


def _hub_stops(
    loads: pd.DataFrame, orders: pd.DataFrame, stores: pd.DataFrame, scenario: Scenario
) -> pd.DataFrame:
    visits = (
        loads.merge(orders[["customer_id", "totes"]])
        .groupby(["id", "store_id"], as_index=False)
        .agg(orders=("totes", "size"), load=("totes", "sum"))
        .merge(stores, on="store_id")
    )
    service_min = scenario.hub_visit_min + scenario.hub_order_min * visits["orders"]
    return visits.assign(stop_id=visits["store_id"], service_s=service_min.map(seconds))


def _tables(mode: str, stops: pd.DataFrame, delivery: Delivery) -> Tables:
    routes = delivery.routes.rename(columns={"path": "polyline"})
    visited = delivery.stops.merge(stops, on="id").drop(columns="totes", errors="ignore")
    visited = visited.rename(columns={"load": "totes"})
    return [
        ("routes", routes.assign(mode=mode, route_id=_ids(mode, routes))),
        ("route_stops", visited.assign(mode=mode, route_id=_ids(mode, visited))),
        ("plan_bounds", delivery.summary.assign(mode=mode)),
    ]


def _ids(mode: str, rows: pd.DataFrame) -> pd.Series:
    return f"{mode}-" + rows["route"].astype(str).str.zfill(4)
