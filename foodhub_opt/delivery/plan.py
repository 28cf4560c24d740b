"""Route one part of a delivery."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from foodhub_opt import routing
from foodhub_opt.network.earth import places_of
from foodhub_opt.network.roads import Roads
from foodhub_opt.network.tables import by_id, table, table_of_rows
from foodhub_opt.routing.problem import Objective, Problem

ROUTES = {
    "route": "int64",
    "depot_id": "str",
    **dict.fromkeys(["depart_s", "return_s", "drive_s", "wait_s", "service_s"], "int64"),
    "drive_m": "float64",
    "path": "str",
}
STOPS = {"route": "int64", "seq": "int64", "id": "str", "arrive_s": "int64", "start_s": "int64"}
UNSERVED = {"id": "str", "reason": "str"}
SUMMARY = {"cost_s": "int64", "bound_s": "Int64"}


@dataclass(frozen=True)
class RouteRules:
    capacity: int
    max_route_s: int
    objective: Objective = "paid"
    engine: str | None = None
    effort: float = 1.0
    time_limit_s: float | None = None
    prove: bool = False


class Delivery(NamedTuple):
    routes: pd.DataFrame
    stops: pd.DataFrame
    unserved: pd.DataFrame
    summary: pd.DataFrame


def plan_delivery(
    roads: Roads, depots: pd.DataFrame, stops: pd.DataFrame, rules: RouteRules
) -> Delivery:
    """Route a `Part`. Every stop ends up on a route, or in `unserved` with its reason.

    `depots` are points with `vehicles`, null for an unlimited fleet. `stops` are points with
    `load`, `service_s`, `window_start_s`, `window_end_s` and, unless each is one, `orders`.
    """
    from foodhub_opt.delivery.paths import encode
    from foodhub_opt.network.driving import drive_matrix_s, drives_between

    if stops.empty:
        return _no_routes(table(UNSERVED))
    depots, stops = by_id(depots), by_id(stops)
    places = np.concatenate([places_of(depots), places_of(stops)])
    drive_s = drive_matrix_s(roads, places)
    # A vehicle for every stop is as good as an unlimited fleet.
    fleet = depots["vehicles"].astype("Int64").fillna(len(stops)).to_numpy(dtype=np.int64)
    reason = _obstacles(drive_s, fleet, stops, rules)
    if (reason != "").all():
        return _no_routes(table(UNSERVED, id=stops["id"], reason=reason))

    manned, servable = np.flatnonzero(fleet), np.flatnonzero(reason == "")
    place = np.concatenate([manned, len(depots) + servable])
    problem = _problem(drive_s[np.ix_(place, place)], fleet[manned], stops.iloc[servable], rules)
    plan = routing.solve(
        problem,
        engine=rules.engine,
        effort=rules.effort,
        time_limit_s=rules.time_limit_s,
        prove=rules.prove,
    )
    timed = sorted(routing.check_plan(problem, plan), key=lambda r: (r.depot, r.depart_s, r.stops))
    reason[servable[list(plan.unserved)]] = "no_vehicle"

    tours = [place[[r.depot, *np.add(r.stops, len(manned)), r.depot]].tolist() for r in timed]
    traces = drives_between(roads, places).trace(tours)
    ids = [*depots["id"], *stops["id"]]
    route_rows, stop_rows = [], []
    for number, (r, tour, (meters, line)) in enumerate(zip(timed, tours, traces, strict=True), 1):
        times = (r.depart_s, r.return_s, r.drive_s, r.wait_s, r.service_s)
        route_rows.append((number, ids[tour[0]], *times, round(meters, 3), encode(line)))
        for seq, (arrive_s, start_s) in enumerate(zip(r.arrive_s, r.start_s, strict=True), 1):
            stop_rows.append((number, seq, ids[tour[seq]], arrive_s, start_s))
    return Delivery(
        table_of_rows(ROUTES, route_rows),
        table_of_rows(STOPS, stop_rows),
        table(UNSERVED, id=stops["id"][reason != ""], reason=reason[reason != ""]),
        table_of_rows(SUMMARY, [(plan.cost_s, plan.bound_s)]),
    )


def _obstacles(
    drive_s: np.ndarray, fleet: np.ndarray, stops: pd.DataFrame, rules: RouteRules
) -> np.ndarray:
    """Why each stop could not be served even on a route of its own; empty text if it could."""
    depots = len(fleet)
    alone_s = drive_s[:depots, depots:] + drive_s[depots:, :depots].T
    in_time = alone_s + stops["service_s"].to_numpy(dtype=np.int64) <= rules.max_route_s
    reason = np.full(len(stops), "", dtype=object)
    reason[~in_time[fleet > 0].any(axis=0)] = "no_vehicle"
    reason[~in_time.any(axis=0)] = "beyond_horizon"
    reason[stops["load"].to_numpy(dtype=np.int64) > rules.capacity] = "larger_than_vehicle"
    return reason


def _problem(
    drive_s: np.ndarray, fleet: np.ndarray, stops: pd.DataFrame, rules: RouteRules
) -> Problem:
    return Problem(
        drive_s=drive_s,
        depots=len(fleet),
        load=stops["load"].to_numpy(dtype=np.int64),
        service_s=stops["service_s"].to_numpy(dtype=np.int64),
        window_start_s=stops["window_start_s"].to_numpy(dtype=np.int64),
        window_end_s=stops["window_end_s"].to_numpy(dtype=np.int64),
        capacity=rules.capacity,
        max_route_s=rules.max_route_s,
        vehicles=None if fleet.min() >= len(stops) else tuple(fleet.tolist()),
        objective=rules.objective,
        orders=stops["orders"].to_numpy(dtype=np.int64) if "orders" in stops else None,
    )


def _no_routes(unserved: pd.DataFrame) -> Delivery:
    return Delivery(table(ROUTES), table(STOPS), unserved, table_of_rows(SUMMARY, [(0, 0)]))
