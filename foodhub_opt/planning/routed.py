"""Join the solved parts of a delivery, and price its routes."""

from typing import NamedTuple

import pandas as pd

from foodhub_opt.costs import METERS_PER_MILE
from foodhub_opt.delivery import Delivery
from foodhub_opt.network.tables import table
from foodhub_opt.planning.county import Day
from foodhub_opt.planning.scenario import Scenario

ROUTES = {
    **dict.fromkeys(["mode", "route_id", "depot_id"], "str"),
    **dict.fromkeys(["depart_s", "return_s", "drive_s", "wait_s", "service_s"], "int64"),
    **dict.fromkeys(["stops", "orders", "totes"], "int64"),
    **dict.fromkeys(["drive_m", "route_usd"], "float64"),
    "polyline": "str",
}
STOPS = {
    **dict.fromkeys(["mode", "route_id"], "str"),
    "seq": "int64",
    "stop_id": "str",
    **dict.fromkeys(["orders", "totes", "arrive_s", "start_s", "service_s"], "int64"),
    **dict.fromkeys(["window_start_s", "window_end_s"], "int64"),
}


class Routed(NamedTuple):
    routes: pd.DataFrame
    stops: pd.DataFrame
    route_ids: pd.Series  # by customer_id
    left_out: dict[str, str]  # the reason, by customer_id
    gap: float | None  # the most by which these stops' best routes can be cheaper, as a share


NOTHING_ROUTED = Routed(table(ROUTES), table(STOPS), pd.Series(dtype="str"), {}, None)


def join_parts(
    mode: str,
    day: Day,
    loads: pd.DataFrame,
    stops: pd.DataFrame,
    parts: list[Delivery],
    is_cut: bool,
) -> Routed:
    """`is_cut` says that stops which could share a route are in different parts."""
    routes, visited = _renumbered(mode, parts)
    visited = visited.merge(stops, on="id").rename(columns={"load": "totes"})
    carried = visited.groupby("route_id").agg(
        stops=("id", "size"), orders=("orders", "sum"), totes=("totes", "sum")
    )
    routes = routes.join(carried, on="route_id").assign(
        route_usd=_route_usd(routes, day.scenario),
        polyline=routes["path"] if day.in_detail else None,
    )
    orders = loads[["customer_id", "id"]]
    left_out = orders.merge(pd.concat(part.unserved for part in parts))
    return Routed(
        routes[list(ROUTES)],
        visited[list(STOPS)],
        orders.merge(visited[["id", "route_id"]]).set_index("customer_id")["route_id"],
        dict(zip(left_out["customer_id"], left_out["reason"], strict=True)),
        None if is_cut else _gap(parts),  # the parts' bounds say nothing of routes across a cut
    )


def _renumbered(mode: str, parts: list[Delivery]) -> tuple[pd.DataFrame, pd.DataFrame]:
    routes: list[pd.DataFrame] = []
    stops: list[pd.DataFrame] = []
    earlier = 0
    for part in parts:
        for numbered, rows in ((routes, part.routes), (stops, part.stops)):
            number = (rows["route"] + earlier).astype(str).str.zfill(4)
            numbered.append(rows.assign(mode=mode, route_id=f"{mode}-" + number))
        earlier += len(part.routes)
    return pd.concat(routes, ignore_index=True), pd.concat(stops, ignore_index=True)


def _route_usd(routes: pd.DataFrame, scenario: Scenario) -> pd.Series:
    drive_min, wait_min, service_min = (routes[c] / 60 for c in ("drive_s", "wait_s", "service_s"))
    paid_min = drive_min + wait_min + service_min
    if scenario.objective == "drive":  # such routes wait as long as they like, so it is not priced
        paid_min -= wait_min
    return scenario.prices.route_usd(paid_min, routes["drive_m"] / METERS_PER_MILE)


def _gap(parts: list[Delivery]) -> float | None:
    totals = pd.concat(part.summary for part in parts)
    if totals["bound_s"].isna().any():
        return None
    cost_s, bound_s = int(totals["cost_s"].sum()), int(totals["bound_s"].sum())
    return (cost_s - bound_s) / cost_s if cost_s else 0.0
