"""Census tract boundaries."""

from pathlib import Path

import geopandas as gpd
import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.headers import header_key
from data_lake.formats.tables.cells import numeric_ids
from data_lake.readers.geoids import tract_geoids
from data_lake.readers.records import Parsed, rejected_rows
from data_lake.readers.shapes import (
    SHAPE_PROBLEMS,
    census_area,
    one_row_each,
    read_polygons,
    shape_problems,
    valid_polygons,
)

_ID_COLUMNS = (
    "GEOID10",
    "GEOID",
    "GEO_ID",
    "GEOID20",
    "AFFGEOID",
    "GEOIDFQ",
    "tract_geoid",
    "CensusTract",
    "FIPS",
)
_ID_PARTS = [
    tuple(f"{part}{year}" for part in ("statefp", "countyfp", "tractce"))
    for year in ("", "10", "20")
]
# Columns that the Bureau's files have for one census alone.
_CENSUS_COLUMNS = {
    "2010 tracts": {"geoid10", "tractce10"},
    "2020 tracts": {"geoid20", "tractce20", "geoidfq", "namelsadco"},
}


def read_tracts(path: Path) -> Parsed:
    layer = read_polygons(path, _ID_COLUMNS)
    rows = gpd.GeoDataFrame(
        {"tract_geoid": tract_geoids(_ids(layer)), "land_sq_m": census_area(layer, "ALAND")},
        geometry=valid_polygons(layer),
        crs=4326,
    )
    reason = shape_problems(rows, "tract_geoid")
    return Parsed(
        one_row_each(rows[reason.isna()], "tract_geoid"),
        rejected_rows(rows["tract_geoid"], reason, SHAPE_PROBLEMS),
        next((census for census, keys in _CENSUS_COLUMNS.items() if keys & set(layer)), None),
    )


def _ids(layer: gpd.GeoDataFrame) -> pd.Series:
    for title in _ID_COLUMNS:
        if header_key(title) in layer:
            return layer[header_key(title)].astype("str").str.strip().rename(title)
    for parts in _ID_PARTS:
        if set(parts) <= set(layer):
            state, county, tract = (numeric_ids(layer[part].astype("str")) for part in parts)
            return (state.str.zfill(2) + county.str.zfill(3) + tract.str.zfill(6)).rename("GEOID")
    raise SourceError(
        "the layer has no GEOID, GEOID10 or GEO_ID column. Give the Census Bureau's tract file."
    )
