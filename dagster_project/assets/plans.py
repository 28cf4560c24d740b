"""The optimisation assets: roads, walking distances, hubs and routes."""

import pandas as pd

from dagster_project.assets.raw import Rows, lands, raw
from dagster_project.errors import listed
from dagster_project.planning import road_area
from dagster_project.planning.access import plan_access
from dagster_project.planning.county_tables import CountyTables
from dagster_project.planning.depots import first_depots
from dagster_project.planning.fan_out import fan_out
from dagster_project.planning.hubs import plan_hubs
from dagster_project.planning.named_stores import check_named_stores
from dagster_project.planning.routes import plan_routes
from dagster_project.refresh import Refresh
from dagster_project.settings.cases import by_all_but_windows
from dagster_project.warehouse.working import Working
from data_lake.readers.roads.pieces import with_speeds

_PLACES = ["customers", "candidate_stores", "int_ranked_depots"]


@lands("road_pieces", "streets", after=_PLACES, group="plans", stage="Laying out the roads")
def road_networks(refresh: Refresh, db: Working) -> Rows:
    check_named_stores(refresh, db)
    storeless = "select county_name from raw.counties anti join raw.retailers using (county_fips)"
    if len(names := db.frame(f"{storeless} order by 1")["county_name"]):
        refresh.notices.append(
            f"The retailer list has no store near {listed(names)}. Check the file."
        )
    most_depots = max(case.scenario.max_depots for case in refresh.cases)
    for fips, county in refresh.counties.items():
        tables = CountyTables(refresh, db, fips)
        if county.settings.is_straight_line or tables.homes.empty:
            continue
        depots = first_depots(tables.ranked_depots, most_depots)
        places = pd.concat([tables.homes, tables.stores, depots])
        if county.settings.roads is None:
            road_area.add_neighbours(county, places, refresh.settings.addresses)
        roads = road_area.roads_around(county.rows("roads"), places)
        pieces = with_speeds(roads, refresh.settings.speeds_kmh)
        yield "road_pieces", pieces.assign(county_fips=fips)
        yield "streets", road_area.street_map(pieces, places).assign(county_fips=fips)
    # The long work starts here, and a bare `foodhub run` may resume it.
    refresh.remember_request()


@lands(
    "walk_pairs",
    "round_trips",
    "scenario_depots",
    "unusable_places",
    after=[raw("road_pieces"), *_PLACES],
    group="plans",
    stage="Measuring walks and drives",
)
def walk_distances(refresh: Refresh, db: Working) -> Rows:
    return fan_out(refresh, db, plan_access, [refresh.cases])


@lands(
    "hub_assignments",
    "hub_choices",
    "open_hubs",
    "hub_frontier",
    "partner_ranks",
    after=[
        *map(raw, ["walk_pairs", "round_trips", "scenario_depots", "unusable_places"]),
        "int_scenario_orders",
        "int_scenario_stores",
    ],
    group="plans",
    stage="Choosing hubs",
)
def hub_choice(refresh: Refresh, db: Working) -> Rows:
    return fan_out(refresh, db, plan_hubs, by_all_but_windows(refresh.cases))


@lands(
    "routes",
    "route_stops",
    "order_outcomes",
    "plan_bounds",
    "county_failures",
    after=[raw("hub_assignments")],
    group="plans",
    stage="Routing deliveries",
)
def routing(refresh: Refresh, db: Working) -> Rows:
    yield from fan_out(refresh, db, plan_routes, by_all_but_windows(refresh.cases))
    # A failed county's scenarios that did finish must not pass for its results.
    for table in ("hub_choices", "hub_frontier", "partner_ranks"):
        for fips in refresh.failures:
            db.connection.execute(f"delete from raw.{table} where county_fips = ?", [fips])
    yield (
        "county_failures",
        pd.DataFrame(refresh.failures.items(), columns=["county_fips", "failure"]),
    )
