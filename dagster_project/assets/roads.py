"""The roads among each county's homes, stores and depots."""

import pandas as pd

from dagster_project.assets.settings import (
    LIMITS,
    REQUEST,
    SPEEDS,
    TRAFFIC,
    read_request,
    read_speeds_kmh,
)
from dagster_project.assets.source_files import FILE_COLUMNS, file_rows, files, read_counties
from dagster_project.assets.tables import Input, Inputs, Rows, table_asset
from dagster_project.inputs import road_area, street_map
from dagster_project.inputs.county import TRACT_KINDS
from dagster_project.inputs.sources import Sources
from dagster_project.settings.county import STRAIGHT_LINE
from dagster_project.settings.model import END_LEG, SPEEDS_KMH
from dagster_project.warehouse.working import Table, raw
from data_lake.readers.roads.pieces import with_speeds
from foodhub_opt.network import Roads
from foodhub_opt.planning import County
from foodhub_opt.planning.access import first_depots
from foodhub_opt.planning.supermarkets import near_homes, search_m

NEIGHBOR_ROADS = Table(
    "lake.neighbor_roads",
    "The downloaded road files of the other counties that lie among a county's places.",
    FILE_COLUMNS,
)
_PLACES = ["int_customers", "int_store_places", "int_ranked_depots"]
# What an asset reads in order to call `read_county`.
COUNTY_TABLES: list[Input] = [*_PLACES, raw("counties"), raw("road_pieces"), SPEEDS, TRAFFIC]
STORE_POINT = "store_id as id, lon, lat"
_STAGE = "Laying out the roads"


@table_asset(
    writes=[NEIGHBOR_ROADS, raw("missing_roads")],
    reads=[
        *files(*TRACT_KINDS, "retailers"),
        *_PLACES,
        "int_listed_supermarkets",
        "int_program_grocers",
        LIMITS,
        REQUEST,
    ],
    group="plans",
    stage=_STAGE,
    always=True,
)
def neighbor_roads(inputs: Inputs, sources: Sources) -> Rows:
    addresses = read_request(inputs).settings.addresses
    for county in read_counties(inputs, sources):
        if not county.settings.origins("roads") and len(places := _points(inputs, county.fips)):
            # Closed ones too, so that asking what a closure would do changes no road.
            listed = inputs.read("int_listed_supermarkets", STORE_POINT, county_fips=county.fips)
            near = within_search(inputs, county.fips, listed)
            places = pd.concat([places, near, _named_grocers(inputs, county.fips)])
            around = road_area.fetch_neighbors(county, places, addresses)
            yield NEIGHBOR_ROADS, file_rows({county.fips: around.versions})
            yield raw("missing_roads"), around.missing_rows()


@table_asset(
    writes=[raw("road_pieces"), raw("streets"), raw("street_names")],
    reads=[*files("roads"), NEIGHBOR_ROADS, *_PLACES, "int_program_grocers", LIMITS, SPEEDS],
    group="plans",
    stage=_STAGE,
)
def road_networks(inputs: Inputs, sources: Sources) -> Rows:
    for county in read_counties(inputs, sources):
        if county.files("roads") and len(places := _points(inputs, county.fips)):
            # Any of these may replace a depot that the roads miss, whatever max_depots is.
            depots = _places(inputs, county.fips)[2]
            grocers = _named_grocers(inputs, county.fips)
            served = pd.concat([places, first_depots(depots, len(depots)), grocers])
            roads = road_area.roads_around(county.rows("roads"), served)
            pieces = with_speeds(roads, read_speeds_kmh(inputs))
            yield raw("road_pieces"), pieces.assign(county_fips=county.fips)
            drawn = street_map.drawn_pieces(pieces, places)
            yield raw("streets"), street_map.street_shapes(drawn).assign(county_fips=county.fips)
            names = street_map.named_streets(drawn)
            yield raw("street_names"), names.assign(county_fips=county.fips)


def read_county(inputs: Inputs, fips: str) -> County:
    """The county as planning takes it."""
    given = read_speeds_kmh(inputs)
    speeds = SPEEDS_KMH | given
    pieces = None
    if inputs.read(raw("counties"), "distances", county_fips=fips).squeeze() != STRAIGHT_LINE:
        pieces = inputs.read(raw("road_pieces"), "* exclude (county_fips, name)", county_fips=fips)
    roads = Roads(
        pieces,
        speeds[STRAIGHT_LINE],
        speeds[END_LEG],
        traffic=inputs.read(TRAFFIC)["traffic"].item(),
        straight_cruise_kmh=given.get(STRAIGHT_LINE, Roads.straight_cruise_kmh),
    )
    return County(*_places(inputs, fips), roads)


def within_search(inputs: Inputs, fips: str, supermarkets: pd.DataFrame) -> pd.DataFrame:
    """Those of the supermarkets that may be some customer's nearest."""
    homes = inputs.read("int_customers", "lon, lat", county_fips=fips)
    return near_homes(supermarkets, homes, search_m(inputs.read(LIMITS)["max_walk_m"].item()))


def _places(inputs: Inputs, fips: str) -> tuple[pd.DataFrame, pd.DataFrame, pd.DataFrame]:
    depot = "depot_rank, basis, depot_id as id, lon, lat"
    return (
        inputs.read("int_customers", "customer_id as id, lon, lat", county_fips=fips),
        inputs.read("int_store_places", "store_id as id, lon, lat, chain", county_fips=fips),
        inputs.read("int_ranked_depots", depot, county_fips=fips),
    )


def _named_grocers(inputs: Inputs, fips: str) -> pd.DataFrame:
    """The roads grow only for grocers that the user asked for. Any others must lie on them."""
    return inputs.read("int_program_grocers", "lon, lat", county_fips=fips, needs_roads="true")


def _points(inputs: Inputs, fips: str) -> pd.DataFrame:
    """Every place that the roads must join. There is none where there are no customers."""
    homes, stores, depots = _places(inputs, fips)
    depots = first_depots(depots, inputs.read(LIMITS)["max_depots"].item())
    return homes if homes.empty else pd.concat([homes, stores, depots])
