"""One delivery: a set of stops, cut into parts, routed on the executor and joined again."""

from collections.abc import Callable

import pandas as pd

from dagster_project.planning.county_tables import CountyTables
from dagster_project.planning.hubs import seconds
from dagster_project.settings.scenario import Scenario
from dagster_project.solver.solver import Solver
from foodhub_opt.delivery import Delivery, RouteRules, plan_delivery, split_delivery

_STOP = ["id", "lon", "lat", "load", "service_s", "window_start_s", "window_end_s"]


def start_delivery(
    solver: Solver, county: CountyTables, scenario: Scenario, stops: pd.DataFrame, to_hubs: bool
) -> Callable[[], Delivery]:
    """`stops` has the columns of a stop, and the customer or store that it is at as `stop_id`."""
    depots = county.depots(scenario.name)
    trips = county.trips("stores" if to_hubs else "customers", depots)
    trips = stops[["id", "stop_id"]].merge(trips.rename(columns={"id": "stop_id"}), on="stop_id")
    rules = RouteRules(
        capacity=scenario.vehicle_capacity,
        max_route_s=seconds(scenario.horizon_min),
        objective=scenario.objective,
        engine=scenario.engine,
        effort=scenario.effort or 1.0,
        time_limit_s=scenario.time_limit_s,
        prove=to_hubs,
    )
    parts = split_delivery(depots, stops[_STOP], trips, scenario.vehicles_per_depot)
    waits = [solver.start(plan_delivery, county.roads, p.depots, p.stops, rules) for p in parts]
    return lambda: _joined([wait() for wait in waits])


def _joined(parts: list[Delivery]) -> Delivery:
    routes, stops, earlier = [], [], 0
    for part in parts:
        routes.append(part.routes.assign(route=part.routes["route"] + earlier))
        stops.append(part.stops.assign(route=part.stops["route"] + earlier))
        earlier += len(part.routes)
    totals = pd.concat(part.summary for part in parts).astype("Int64").sum(skipna=False)
    return Delivery(
        pd.concat(routes, ignore_index=True),
        pd.concat(stops, ignore_index=True),
        pd.concat((part.unserved for part in parts), ignore_index=True),
        pd.DataFrame([totals.to_dict()], dtype="Int64"),
    )
