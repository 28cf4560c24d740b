"""Census tract boundaries."""

from pathlib import Path

import geopandas as gpd
import pandas as pd
import shapely

from data_lake.errors import SourceError
from data_lake.formats.archives import unpacked
from data_lake.formats.layers import read_layer
from data_lake.formats.tables.cells import numeric_ids
from data_lake.formats.tables.layout import header_key
from data_lake.readers.geoids import tract_geoids
from data_lake.readers.records import Parsed, no_reasons, rejected_rows, with_reason

_ID_COLUMNS = (
    "GEOID10",
    "GEOID",
    "GEO_ID",
    "GEOID20",
    "AFFGEOID",
    "tract_geoid",
    "CensusTract",
    "FIPS",
)
_ID_PARTS = [("statefp", "countyfp", "tractce"), ("statefp10", "countyfp10", "tractce10")]
_DETAILS = {"no_shape": "it has no area", "duplicate": "another row has the same tract and shape"}


def read_tracts(path: Path) -> Parsed:
    with unpacked(path) as members:
        layer = read_layer(members, "Polygon", _ID_COLUMNS)
    shapes = shapely.force_2d(layer.geometry.to_numpy())
    shapes = shapely.make_valid(shapes, method="structure", keep_collapsed=False)
    rows = gpd.GeoDataFrame(
        {"tract_geoid": tract_geoids(_ids(layer))}, geometry=shapely.normalize(shapes), crs=4326
    )
    reason = with_reason(
        no_reasons(rows), pd.Series(~(shapely.area(shapes) > 0), rows.index), "no_shape"
    )
    reason = with_reason(reason, rows.to_wkb().duplicated(), "duplicate")
    kept = rows[reason.isna()]
    in_parts = kept["tract_geoid"].duplicated(keep=False)
    if in_parts.any():  # some programs save each island as a row
        joined = kept[in_parts].dissolve("tract_geoid").normalize().reset_index(name="geometry")
        kept = pd.concat([kept[~in_parts], joined])
    vintage = "2010 tracts" if "geoid10" in layer else "2020 tracts" if "geoid20" in layer else None
    return Parsed(
        kept.sort_values("tract_geoid", ignore_index=True),
        rejected_rows(rows["tract_geoid"], reason, _DETAILS),
        vintage,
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
