"""Turn orders into stops, at homes or at hubs, and hand them to the solver."""

from collections.abc import Callable
from functools import cache

import pandas as pd

from dagster_project.planning.county_tables import CountyTables
from dagster_project.planning.routed import Routed
from dagster_project.planning.screening import most_orders_a_visit
from dagster_project.settings.scenario import Scenario, seconds
from dagster_project.solver.solver import Solver
from foodhub_opt.delivery import RouteRules, plan_delivery, split_delivery
from foodhub_opt.hubs import hub_visits

_STOP = ["id", "lon", "lat", "orders", "load", "service_s", "window_start_s", "window_end_s"]

Started = Callable[[], Routed]  # waits for the solves


class Deliveries:
    """For scenarios that differ only in their windows. Each delivery is started once."""

    def __init__(
        self, solver: Solver, county: CountyTables, depots: pd.DataFrame, drawn: bool
    ) -> None:
        self._solver = solver
        self._county = county
        self._depots = depots
        self._drawn = drawn
        self._started: dict[tuple[object, ...], Started] = {}

    def to_homes(self, scenario: Scenario, orders: pd.DataFrame, mode: str = "home") -> Started:
        key = (mode, scenario.home_windows, *orders["customer_id"].tolist())
        if key not in self._started:
            loads = orders.assign(id=orders["customer_id"], stop_id=orders["customer_id"])
            windows = self._windows("customer_id", "int_scenario_orders", scenario)
            stops = _stops(loads, windows, self._county.homes)
            stops["service_s"] = seconds(scenario.door_min)
            self._started[key] = self._start(mode, scenario, loads, stops)
        return self._started[key]

    def to_hubs(self, scenario: Scenario, orders: pd.DataFrame) -> Started:
        orders = orders[["customer_id", "store_id", "totes"]]
        key = ("hub", scenario.hub_windows, *orders.to_numpy().ravel())
        if key not in self._started:
            if scenario.hub_order_min:
                most = most_orders_a_visit(self._county, scenario, self._depots)
                orders = orders.assign(most_orders=orders["store_id"].map(most))
            loads = hub_visits(orders, scenario.vehicle_capacity).merge(orders)
            loads["stop_id"] = loads["store_id"]
            loads["id"] = loads["store_id"] + "#" + loads["visit"].astype(str)
            windows = self._windows("store_id", "int_scenario_stores", scenario)
            stops = _stops(loads, windows, self._county.stores)
            service_min = scenario.hub_visit_min + scenario.hub_order_min * stops["orders"]
            stops["service_s"] = service_min.map(seconds)
            self._started[key] = self._start("hub", scenario, loads, stops)
        return self._started[key]

    def _windows(self, id_column: str, model: str, scenario: Scenario) -> pd.DataFrame:
        columns = f"{id_column} as stop_id, window_start_s, window_end_s"
        return self._county.select(columns, f"intermediate.{model}", scenario=scenario.name)

    def _start(
        self, mode: str, scenario: Scenario, loads: pd.DataFrame, stops: pd.DataFrame
    ) -> Started:
        county, depots = self._county, self._depots
        trips = county.trips("stores" if mode == "hub" else "customers", depots)
        trips = stops[["id", "stop_id"]].merge(trips.rename(columns={"id": "stop_id"}))
        rules = RouteRules(
            capacity=scenario.vehicle_capacity,
            max_route_s=seconds(scenario.horizon_min),
            objective=scenario.objective,
            engine=scenario.engine,
            effort=scenario.effort or 1.0,
            time_limit_s=scenario.time_limit_s,
            prove=mode == "hub",
        )
        parts = split_delivery(
            depots, stops[_STOP], trips, scenario.vehicles_per_depot, rules.capacity
        )
        waits = [
            self._solver.start(plan_delivery, county.roads, part.depots, part.stops, rules)
            for part in parts
        ]
        is_cut = any(part.is_cut for part in parts)
        drawn = self._drawn
        return cache(lambda: Routed(mode, loads, stops, [wait() for wait in waits], drawn, is_cut))


def _stops(loads: pd.DataFrame, windows: pd.DataFrame, places: pd.DataFrame) -> pd.DataFrame:
    """`loads` gives each order its stop (`id`) and that stop's customer or store (`stop_id`)."""
    return (
        loads.groupby(["id", "stop_id"], as_index=False)
        .agg(orders=("totes", "size"), load=("totes", "sum"))
        .merge(windows, on="stop_id")
        .merge(places.rename(columns={"id": "stop_id"}), on="stop_id")
    )
