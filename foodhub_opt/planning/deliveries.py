"""Turn orders into stops, at homes or at hubs, and hand them to the solver."""

from collections.abc import Callable
from functools import cache

import pandas as pd

from foodhub_opt.delivery import RouteRules, plan_delivery, split_delivery
from foodhub_opt.execution import Solver
from foodhub_opt.hubs import hub_visits
from foodhub_opt.planning.access import Access
from foodhub_opt.planning.county import POINT, County, Day
from foodhub_opt.planning.routed import Routed, join_parts
from foodhub_opt.planning.scenario import Scenario
from foodhub_opt.units import seconds

_WINDOW = ["window_start_s", "window_end_s"]
_STOP = [*POINT, "orders", "load", "service_s", *_WINDOW]

Started = Callable[[], Routed]  # call it to wait for the solves


class Deliveries:
    """For days that differ only in their windows. Each distinct delivery is started once."""

    def __init__(self, county: County, access: Access, depots: pd.DataFrame, solver: Solver):
        self._county = county
        self._access = access
        self._depots = depots
        self._solver = solver
        self._started: dict[tuple[object, ...], Started] = {}

    def to_homes(self, day: Day, orders: pd.DataFrame, mode: str = "home") -> Started:
        key = (mode, _window_bytes(day.orders), *orders["customer_id"].tolist())
        if key not in self._started:
            loads = orders.assign(id=orders["customer_id"], stop_id=orders["customer_id"])
            windows = day.orders.set_index("customer_id")[_WINDOW]
            stops = _stops(loads, windows, self._county.customers)
            stops["service_s"] = seconds(day.scenario.door_min)
            self._started[key] = self._start(mode, day, loads, stops)
        return self._started[key]

    def to_hubs(self, day: Day, orders: pd.DataFrame) -> Started:
        scenario, orders = day.scenario, orders[["customer_id", "store_id", "totes"]]
        key = ("hub", _window_bytes(day.partners), *orders.to_numpy().ravel())
        if key not in self._started:
            if scenario.hub_order_min:
                most = self._most_orders_a_visit(scenario)
                orders = orders.assign(most_orders=orders["store_id"].map(most))
            loads = hub_visits(orders, scenario.vehicle_capacity).merge(orders)
            loads["stop_id"] = loads["store_id"]
            loads["id"] = loads["store_id"] + "#" + loads["visit"].astype(str)
            windows = day.partners.set_index("store_id")[_WINDOW]
            stops = _stops(loads, windows, self._county.stores)
            service_min = scenario.hub_visit_min + scenario.hub_order_min * stops["orders"]
            stops["service_s"] = service_min.map(seconds)
            self._started[key] = self._start("hub", day, loads, stops)
        return self._started[key]

    def _most_orders_a_visit(self, scenario: Scenario) -> pd.Series:
        """For each store, how many orders a van can hand over and still be back in time."""
        trip_s = self._access.quickest_trips("stores", self._depots)["trip_s"]
        spare_s = seconds(scenario.horizon_min) - trip_s - 60 * scenario.hub_visit_min
        return (spare_s // (60 * scenario.hub_order_min)).clip(upper=scenario.vehicle_capacity)

    def _start(self, mode: str, day: Day, loads: pd.DataFrame, stops: pd.DataFrame) -> Started:
        scenario, depots = day.scenario, self._depots
        trips = self._access.trips("stores" if mode == "hub" else "customers", depots)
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
            self._solver.start(plan_delivery, self._county.roads, part.depots, part.stops, rules)
            for part in parts
        ]
        is_cut = any(part.is_cut for part in parts)
        return cache(lambda: join_parts(mode, day, loads, stops, [w() for w in waits], is_cut))


def _window_bytes(places: pd.DataFrame) -> bytes:
    return places[_WINDOW].to_numpy(dtype="int64").tobytes()


def _stops(loads: pd.DataFrame, windows: pd.DataFrame, places: pd.DataFrame) -> pd.DataFrame:
    """`loads` gives each order its stop (`id`) and that stop's customer or store (`stop_id`)."""
    return (
        loads.groupby(["id", "stop_id"], as_index=False)
        .agg(orders=("totes", "size"), load=("totes", "sum"))
        .join(windows, on="stop_id")
        .join(places[POINT].set_index("id"), on="stop_id")
    )
