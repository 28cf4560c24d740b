"""How much of each tract is land. TIGER/Line boundaries run out into lakes and the sea."""

import geopandas as gpd
import pandas as pd
import shapely

from data_lake.geography import spatial
from data_lake.geography.spatial import SQ_M_PER_SQ_MILE

# Under this share of a typical tract, the stated land is in acres or miles, not square meters.
_LEAST_LAND_SHARE = 0.02


def land_sq_miles(
    tracts: gpd.GeoDataFrame, area_sq_miles: pd.Series, parts: gpd.GeoDataFrame | None
) -> pd.Series:
    """The lesser of the land that the boundary file states, and the area less the blocks' water."""
    stated = (tracts["land_sq_m"] / SQ_M_PER_SQ_MILE).where(tracts["land_sq_m"] > 0)
    land = area_sq_miles
    if parts is not None:
        wet = parts[parts["water_share"] > 0]
        outlines = tracts.set_index("tract_geoid").geometry
        own = outlines[wet["tract_geoid"]].to_numpy()
        inside = shapely.area(spatial.clipped(wet.geometry.to_numpy(), own)) / shapely.area(own)
        water = (wet["water_share"] * inside).groupby(wet["tract_geoid"]).sum()
        land = land * (1 - tracts["tract_geoid"].map(water).fillna(0)).clip(lower=0)
    if stated.notna().any() and (stated / area_sq_miles).median() >= _LEAST_LAND_SHARE:
        land = land.mask(stated < land, stated)
    return land
