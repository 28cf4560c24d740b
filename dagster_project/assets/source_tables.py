"""Each county's rows of the sources, with the geometric facts that dbt's rules need."""

from collections.abc import Callable

import pandas as pd

from dagster_project.assets.raw import Fill, Rows, lands_input
from dagster_project.errors import InputError
from dagster_project.inputs.county import CountyInputs
from dagster_project.inputs.gather import DEPOT_SEARCH_M
from dagster_project.refresh import Refresh
from dagster_project.warehouse.published import open_published
from dagster_project.warehouse.working import Working
from data_lake.geography import spatial
from data_lake.readers.atlas import FLAG_COLUMNS

# Past the mile that dbt allows, so that the rule is dbt's alone.
_MEASURED_M = 2_000


def _county_by_county(rows_of: Callable[[CountyInputs], Rows]) -> Fill:
    def fill(refresh: Refresh, _: Working) -> Rows:
        for fips, county in refresh.counties.items():
            refresh.progress.detail(county.name)
            yield from ((table, rows.assign(county_fips=fips)) for table, rows in rows_of(county))

    fill.__name__ = rows_of.__name__
    return fill


@lands_input("atlas_tracts", "tract_shapes", "tract_pieces")
@_county_by_county
def tract_tables(county: CountyInputs) -> Rows:
    atlas, shapes = county.atlas(), county.shapes()
    absent = [column for column in FLAG_COLUMNS if column not in atlas]
    yield "atlas_tracts", atlas.assign(**dict.fromkeys(absent))
    yield "tract_shapes", spatial.tract_facts(shapes)

    roads = county.rows("roads")
    if roads is not None:
        roads = roads[spatial.within(roads, spatial.widened(shapes.total_bounds, 5_000), "from_")]
    pieces = spatial.tract_pieces(
        shapes[shapes["tract_geoid"].isin(county.flagged_tracts())], roads
    )
    if roads is not None and len(pieces) and not pieces["is_street"].any():
        raise InputError(
            f"{county.origins('roads')}: there is no walkable street in any desert tract of "
            f'{county.name}. Give a road file that covers it, or set roads = "straight-line".'
        )
    yield "tract_pieces", pieces


@lands_input("retailers", "store_tract_distances")
@_county_by_county
def retailer_tables(county: CountyInputs) -> Rows:
    shapes, stores = county.shapes(), county.retailer_list().rows
    stores = stores[spatial.within(stores, spatial.widened(shapes.total_bounds, DEPOT_SEARCH_M))]
    points = stores[["store_id", "lon", "lat"]]
    flagged = shapes[shapes["tract_geoid"].isin(county.flagged_tracts())]
    yield "store_tract_distances", spatial.tract_distances(points, flagged, _MEASURED_M)
    yield (
        "retailers",
        stores.assign(
            tract_geoid=spatial.holding_tracts(stores, shapes),
            county_distance_m=spatial.county_distances(points, shapes, _MEASURED_M),
        ),
    )


@lands_input("user_depots", "user_orders", "user_sites")
@_county_by_county
def user_tables(county: CountyInputs) -> Rows:
    for kind in ("depots", "orders", "sites"):
        if (rows := county.rows(kind)) is not None:
            tracts = spatial.holding_tracts(rows, county.shapes())
            yield f"user_{kind}", rows.assign(tract_geoid=tracts)


@lands_input("earlier_snapshots")
def earlier_results(refresh: Refresh, _: Working) -> Rows:
    if refresh.workspace.warehouse.exists():
        with open_published(refresh.workspace.warehouse) as published:
            rows = published.sql("select * from internal.snapshots").to_arrow_table()
        yield "earlier_snapshots", pd.DataFrame(rows.to_pandas())
