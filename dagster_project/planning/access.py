"""Who can walk where in a county, and which places a van can get to."""

import math

import pandas as pd

from dagster_project.planning.county_tables import CountyTables, Tables
from dagster_project.planning.depots import first_depots
from dagster_project.refresh import Refresh
from dagster_project.settings.cases import Case
from dagster_project.solver.solver import Solver
from foodhub_opt import network

_MAX_GAP_M = {
    "customers": network.MAX_HOME_GAP_M,
    "stores": network.MAX_STORE_GAP_M,
    "depots": network.MAX_DEPOT_GAP_M,
}
# Thousands of grocers outside the county may lie beyond its road file, too.
_DEPOT_ROUNDS = 11


def plan_access(refresh: Refresh, county: CountyTables, cases: list[Case]) -> Tables:
    solver = refresh.solver
    if county.homes.empty:
        return []
    longest_m = max(case.scenario.walk_m for case in cases)
    pairs = solver.start(network.walk_pairs, county.roads, county.homes, county.stores, longest_m)

    places = {"customers": county.homes, "stores": county.stores}
    gaps = {kind: solver.start(network.road_gaps, county.roads, p) for kind, p in places.items()}
    off_road = {kind: _off_road(kind, wait()) for kind, wait in gaps.items()}
    on_road = {kind: p[~p["id"].isin(off_road[kind]["place_id"])] for kind, p in places.items()}

    most = max(case.scenario.max_depots for case in cases)
    depots, home_trips, passed_over = _working_depots(solver, county, on_road["customers"], most)
    store_trips = solver.run(network.round_trips, county.roads, depots, on_road["stores"])
    unusable = [*off_road.values(), *passed_over]
    if len(depots):
        for kind, trips in (("customers", home_trips), ("stores", store_trips)):
            unusable.append(_cut_off(kind, set(on_road[kind]["id"]) - set(trips["id"])))

    scenario_depots = []
    for case in cases:
        count = min(len(depots), case.scenario.max_depots)
        count = math.ceil(count / 2) if case.halve_depots else count
        scenario_depots += [(case.scenario.name, depot) for depot in depots["id"][:count]]
    return [
        ("walk_pairs", pairs()),
        ("round_trips", home_trips.assign(kind="customers")),
        ("round_trips", store_trips.assign(kind="stores")),
        ("scenario_depots", pd.DataFrame(scenario_depots, columns=["scenario", "depot_id"])),
        *(("unusable_places", rows) for rows in unusable),
    ]


def _working_depots(
    solver: Solver, county: CountyTables, homes: pd.DataFrame, most: int
) -> tuple[pd.DataFrame, pd.DataFrame, list[pd.DataFrame]]:
    """The depots, their round trips, and those that gave way because they reach no home."""
    ranked, passed_over = county.ranked_depots, list[pd.DataFrame]()
    for _ in range(_DEPOT_ROUNDS):
        depots = first_depots(ranked, most)
        trips = solver.run(network.round_trips, county.roads, depots, homes)
        idle = depots[~depots["id"].isin(trips["depot_id"])]
        if idle.empty or homes.empty:
            return depots, trips, passed_over
        off_road = _off_road("depots", solver.run(network.road_gaps, county.roads, idle))
        passed_over += [off_road, _cut_off("depots", set(idle["id"]) - set(off_road["place_id"]))]
        ranked = ranked[~ranked["id"].isin(idle["id"])]
    return depots.head(0), trips.head(0), passed_over


def _off_road(kind: str, gaps: pd.DataFrame) -> pd.DataFrame:
    ways = {"drive_gap_m": "drive"} | ({} if kind == "depots" else {"walk_gap_m": "walk"})
    gap_m = gaps[list(ways)].astype(float).fillna(math.inf)
    far = gap_m[gap_m.max(axis=1) > _MAX_GAP_M[kind]]
    details = [
        f"there is no road to {ways[row.idxmax()]} on within {_MAX_GAP_M[kind]:,} m"
        for _, row in far.iterrows()
    ]
    places = pd.DataFrame({"place_id": gaps["id"][far.index], "detail": details})
    return places.assign(kind=kind, reason="too_far_from_road")


def _cut_off(kind: str, ids: set[str]) -> pd.DataFrame:
    other_end = "any home" if kind == "depots" else "any depot"
    return pd.DataFrame({"place_id": sorted(ids)}).assign(
        kind=kind, reason="cut_off", detail=f"no road leads both to and from {other_end}"
    )
