"""Who can walk where in a county, and which places a van can get to."""

import math
from dataclasses import replace
from typing import NamedTuple

import pandas as pd

from foodhub_opt import network
from foodhub_opt.execution import Solver
from foodhub_opt.planning.county import POINT, County
from foodhub_opt.units import length_text

_MAX_GAP_M = {
    "customers": network.MAX_HOME_GAP_M,
    "stores": network.MAX_STORE_GAP_M,
    "depots": network.MAX_DEPOT_GAP_M,
}


class Access(NamedTuple):
    walk_pairs: pd.DataFrame  # customer_id, store_id, walk_m
    round_trips: pd.DataFrame  # kind, id, depot_id, out_s, back_s, round_trip_m
    usable_depots: pd.DataFrame  # id, lon, lat, depot_rank
    unusable_places: pd.DataFrame  # kind, place_id, reason, detail

    def trips(self, kind: str, depots: pd.DataFrame) -> pd.DataFrame:
        """Round trips between these depots and all the "customers", or all the "stores"."""
        trips = self.round_trips
        return trips[(trips["kind"] == kind) & trips["depot_id"].isin(depots["id"])]

    def quickest_trips(self, kind: str, depots: pd.DataFrame) -> pd.DataFrame:
        """The quickest of them for each place, by its id, with its length as `trip_s`."""
        trips = self.trips(kind, depots)
        trips = trips.assign(trip_s=trips["out_s"] + trips["back_s"])
        return trips.sort_values(["trip_s", "depot_id"]).drop_duplicates("id").set_index("id")


def measure_access(county: County, max_walk_m: float, max_depots: int, solver: Solver) -> Access:
    """Once for all of a county's scenarios, so the limits are the largest that any has."""
    roads = county.roads
    places = {"customers": county.customers[POINT], "stores": county.stores[POINT]}
    pairs = solver.start(network.walk_pairs, roads, *places.values(), max_walk_m)

    gaps = {kind: solver.start(network.road_gaps, roads, p) for kind, p in places.items()}
    off_road = {kind: _off_road(kind, wait()) for kind, wait in gaps.items()}
    on_road = {kind: p[~p["id"].isin(off_road[kind]["place_id"])] for kind, p in places.items()}

    depots, home_trips, passed_over = _usable_depots(
        county, on_road["customers"], max_depots, solver
    )
    store_trips = solver.run(network.round_trips, roads, depots, on_road["stores"])
    trips = {"customers": home_trips, "stores": store_trips}
    unusable = [*off_road.values(), *passed_over]
    if len(depots):
        unusable += [_cut_off(k, set(on_road[k]["id"]) - set(trips[k]["id"])) for k in trips]
    unusable.append(_cut_off_on_foot(roads, on_road, solver))
    return Access(
        pairs(),
        pd.concat([rows.assign(kind=kind) for kind, rows in trips.items()], ignore_index=True),
        depots.assign(depot_rank=range(1, len(depots) + 1)),
        pd.concat(unusable).drop_duplicates(["kind", "place_id"], ignore_index=True),
    )


def with_traffic(
    county: County, access: Access, traffic: float, solver: Solver
) -> tuple[County, Access]:
    """The same county under other traffic, which changes how long drives take and nothing else."""
    if traffic == county.roads.traffic:
        return county, access
    county = replace(county, roads=replace(county.roads, traffic=traffic))
    trips, depots = access.round_trips, access.usable_depots[POINT]
    started = {
        kind: solver.start(network.round_trips, county.roads, depots, reached[POINT])
        for kind, places in {"customers": county.customers, "stores": county.stores}.items()
        for reached in [places[places["id"].isin(trips["id"][trips["kind"] == kind])]]
    }
    trips = pd.concat([wait().assign(kind=k) for k, wait in started.items()], ignore_index=True)
    return county, access._replace(round_trips=trips)


def first_depots(ranked: pd.DataFrame, max_depots: int) -> pd.DataFrame:
    """The best depots. With a `basis` column, only those of the same basis as the very best."""
    if "basis" in ranked and not ranked.empty:
        basis = ranked["basis"].iloc[0]
        ranked = ranked[ranked["basis"] == basis]
        max_depots = 1 if basis == "outside_county" else max_depots
    return ranked[POINT].head(max_depots)


def _usable_depots(
    county: County, homes: pd.DataFrame, max_depots: int, solver: Solver
) -> tuple[pd.DataFrame, pd.DataFrame, list[pd.DataFrame]]:
    """The depots, their round trips, and the depots passed over because they reach no home."""
    ranked, roads = county.depots, county.roads
    if homes.empty:
        depots = first_depots(ranked, max_depots)
        return depots, solver.run(network.round_trips, roads, depots, homes), []
    # Hundreds of grocers outside the county may lie beyond its road file. They need no search.
    off_road = _off_road("depots", solver.run(network.road_gaps, roads, ranked[POINT]))
    passed_over: set[str] = set()
    while True:
        depots = first_depots(ranked[~ranked["id"].isin(passed_over)], max_depots)
        idle = set(depots["id"]) & set(off_road["place_id"])
        if not idle:
            trips = solver.run(network.round_trips, roads, depots, homes)
            idle = set(depots["id"]) - set(trips["depot_id"])
        if not idle:
            cut_off = _cut_off("depots", passed_over - set(off_road["place_id"]))
            return depots, trips, [off_road[off_road["place_id"].isin(passed_over)], cut_off]
        passed_over |= idle


def _off_road(kind: str, gaps: pd.DataFrame) -> pd.DataFrame:
    ways = {"drive_gap_m": "drive"} | ({} if kind == "depots" else {"walk_gap_m": "walk"})
    gap_m = gaps[list(ways)].astype(float).fillna(math.inf)
    far = gap_m[gap_m.max(axis=1) > _MAX_GAP_M[kind]]
    limit = length_text(_MAX_GAP_M[kind])
    details = [
        f"there is no connected road to {ways[row.idxmax()]} on within {limit}"
        for _, row in far.iterrows()
    ]
    places = pd.DataFrame({"place_id": gaps["id"][far.index], "detail": details}, dtype="str")
    return places.assign(kind=kind, reason="too_far_from_road")


def _cut_off(kind: str, ids: set[str]) -> pd.DataFrame:
    other_end = "any home" if kind == "depots" else "any depot"
    return pd.DataFrame({"place_id": sorted(ids)}, dtype="str").assign(
        kind=kind, reason="cut_off", detail=f"no road leads both to and from {other_end}"
    )


def _cut_off_on_foot(
    roads: network.Roads, places: dict[str, pd.DataFrame], solver: Solver
) -> pd.DataFrame:
    """Such a home gets no hub, but a van may still deliver to it."""
    found = solver.run(network.cut_off_on_foot, roads, places["customers"], places["stores"])
    details = {"customers": "no walk leads to any store", "stores": "no walk leads from any home"}
    detail = found["kind"].map(details).astype("str")
    return found.rename(columns={"id": "place_id"}).assign(reason="cut_off", detail=detail)
