"""The roads that a county's plans need: its own, and its neighbors' where the plans reach in."""

from dataclasses import replace

import pandas as pd
import shapely

from dagster_project.inputs.county import CountyInputs
from data_lake.downloads import addresses
from data_lake.geography import spatial
from data_lake.geography.counties import county_fips, county_name

# Room for a route to stray beyond the places that it joins.
_NEIGHBOR_MARGIN_DEGREES = 0.02
_DETOUR_M = 25_000


def fetch_neighbors(
    county: CountyInputs, places: pd.DataFrame, urls: dict[str, str]
) -> CountyInputs:
    """The county with the roads of each other one that lies among its homes, stores and depots."""
    reach = shapely.multipoints(places[["lon", "lat"]].to_numpy()).convex_hull
    reach = reach.buffer(_NEIGHBOR_MARGIN_DEGREES)
    tracts = county.state_shapes()
    codes = set(tracts["tract_geoid"][tracts.intersects(reach)].str[:5])

    # The tract file ends at the state line. Beyond it, the stores say which county is there.
    stores = county.retailer_list().rows
    stores = stores[shapely.contains_xy(reach, stores["lon"], stores["lat"])]
    beyond = stores[spatial.holding_tracts(stores, tracts).isna()]
    named = {
        county_fips(*pair) for pair in zip(beyond["state"], beyond["county_name"], strict=True)
    }
    codes |= {fips for fips in named if fips and fips[:2] != county.fips[:2]}

    around = replace(county, by_kind={"roads": []}, missing=[])
    for fips in sorted(codes - {county.fips}):
        around.add_if_available(
            addresses.roads_source(urls, fips),
            f"The roads of neighboring {county_name(fips)}",
            f"{county.name} is planned without them, so its trips may be longer, and stores or "
            "depots there out of reach.",
        )
    return around


def roads_around(roads: pd.DataFrame, places: pd.DataFrame) -> pd.DataFrame:
    """A state's road file is too large to send with every solve."""
    return clipped(roads, places, _DETOUR_M)


def clipped(pieces: pd.DataFrame, places: pd.DataFrame, margin_m: float) -> pd.DataFrame:
    lon, lat = places["lon"], places["lat"]
    area = spatial.widened((lon.min(), lat.min(), lon.max(), lat.max()), margin_m)
    return pieces[spatial.within(pieces, area, "from_") | spatial.within(pieces, area, "to_")]
