"""The rows of a delivery whose parts are all solved."""

from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from dagster_project.planning.county_tables import Tables
from foodhub_opt.delivery import Delivery


@dataclass
class Routed:
    mode: str
    loads: pd.DataFrame  # each order's customer_id, and the id of its stop
    stops: pd.DataFrame
    parts: list[Delivery]
    drawn: bool
    is_cut: bool  # whether stops that could share a route are in different parts

    @cached_property
    def left_out(self) -> pd.DataFrame:
        orders = self.loads[["customer_id", "id"]].merge(self._whole.unserved)
        return orders.rename(columns={"reason": "unrouted_reason"}).assign(hub_route_id=None)

    @cached_property
    def carried(self) -> pd.DataFrame:
        orders = self.loads[["customer_id", "id"]].merge(self._whole.stops[["id", "route_id"]])
        return orders.rename(columns={"route_id": "hub_route_id"}).assign(unrouted_reason=None)

    @cached_property
    def tables(self) -> Tables:
        routes, visited, _, summary = self._whole
        visited = visited.merge(self.stops, on="id").rename(columns={"load": "totes"})
        return [
            (
                "routes",
                routes.assign(mode=self.mode, polyline=routes["path"] if self.drawn else None),
            ),
            ("route_stops", visited.assign(mode=self.mode)),
            ("plan_bounds", summary.assign(mode=self.mode)),
        ]

    @cached_property
    def _whole(self) -> Delivery:
        routes: list[pd.DataFrame] = []
        stops: list[pd.DataFrame] = []
        earlier = 0
        for part in self.parts:
            for numbered, rows in ((routes, part.routes), (stops, part.stops)):
                number = (rows["route"] + earlier).astype(str).str.zfill(4)
                numbered.append(rows.assign(route_id=f"{self.mode}-" + number))
            earlier += len(part.routes)
        totals = pd.concat(part.summary for part in self.parts).astype("Int64").sum(skipna=False)
        if self.is_cut:
            totals["bound_s"] = pd.NA  # the parts' bounds say nothing of routes across the cut
        return Delivery(
            pd.concat(routes, ignore_index=True),
            pd.concat(stops, ignore_index=True),
            pd.concat((part.unserved for part in self.parts), ignore_index=True),
            pd.DataFrame([totals.to_dict()], dtype="Int64"),
        )
