"""Census blocks of 2010 or 2020, with their people and housing units."""

from collections.abc import Iterable
from functools import lru_cache, partial
from pathlib import Path

import geopandas as gpd
import pandas as pd
import pyogrio

from data_lake.errors import SourceError
from data_lake.formats.archives import unpacked
from data_lake.formats.headers import first_column
from data_lake.formats.last_archive import unpacked_once
from data_lake.formats.layers import read_layer
from data_lake.formats.tables import cells
from data_lake.geography.counties import county_name, current_geoid, overlapping_codes
from data_lake.readers.records import Parsed, rejected_rows, with_reason
from data_lake.readers.shapes import (
    SHAPE_PROBLEMS,
    census_area,
    one_row_each,
    shape_problems,
    valid_polygons,
)

_IDS = ("GEOID20", "GEOID10", "BLOCKID10", "GEOID", "GEO_ID", "GEOIDFQ20", "BLOCKID", "block_geoid")
_COUNTS = {
    "population": ("POP20", "POP10", "POP100", "P1_001N", "P0010001", "population", "pop"),
    "housing_units": ("HOUSING20", "HOUSING10", "HU100", "H1_001N", "H0010001", "housing_units"),
}
_URBAN = ("UR20", "UR10", "UR")
_DETAILS = SHAPE_PROBLEMS | {"count_unknown": "it has neither a population nor housing units"}


def read_blocks(path: Path, county_fips: str | None = None) -> Parsed:
    """With `county_fips`, no other county's shapes are read: a state's would fill the memory.

    Row numbers then count the county's rows alone.
    """
    with unpacked_once(path) as members:
        layer = read_layer(members, "Polygon", _IDS, partial(_county_rows, county_fips))
    id_column = _id_column(layer)
    ids = _block_geoids(layer[id_column])
    urban = first_column(layer, _URBAN)
    marks = (layer[urban] if urban else ids).astype("str").str.strip().str.upper()
    rows = gpd.GeoDataFrame(
        {
            "block_geoid": ids,
            "tract_geoid": ids.str[:11].map(current_geoid),
            **{name: _counts(layer, titles) for name, titles in _COUNTS.items()},
            "is_urban": marks.map({"U": True, "URBAN": True, "R": False, "RURAL": False}),
            "water_share": _water_shares(layer, ids),
        },
        geometry=valid_polygons(layer),
        crs=4326,
    ).astype({"is_urban": "boolean"})
    unknown = rows[list(_COUNTS)].isna().all(axis=1)
    if unknown.all():
        raise _no_counts()
    reason = with_reason(shape_problems(rows, "block_geoid"), unknown, "count_unknown")
    census = {"10": "2010 blocks", "20": "2020 blocks"}.get(id_column[-2:])
    lost = ids[(reason == "no_shape") & (rows[list(_COUNTS)].sum(axis=1) > 0)]
    warning = f"Warning: {len(lost):,} inhabited blocks have no shape, and are left out."
    return Parsed(
        one_row_each(rows[reason.isna()], "block_geoid"),
        rejected_rows(ids, reason, _DETAILS),
        census,
        (warning,) if len(lost) else (),
    )


def count_blocks(path: Path) -> int:
    """Check a state's file by its first block, and count the rest without reading them."""
    counts = []

    def first_row(file: Path, layer: str) -> dict[str, object]:
        counts.append(pyogrio.read_info(file, layer=layer, force_feature_count=True)["features"])
        return {"max_features": 1}

    with unpacked(path) as members:
        layer = read_layer(members, "Polygon", _IDS, first_row)
    _block_geoids(layer[_id_column(layer)])
    if not any(first_column(layer, titles) for titles in _COUNTS.values()):
        raise _no_counts()
    return max(counts)


def _county_rows(county_fips: str | None, path: Path, layer: str) -> dict[str, object]:
    """pyogrio's arguments for the county's rows alone, which are found by their ids."""
    id_column = first_column(pyogrio.read_info(path, layer=layer)["fields"], _IDS)
    if not county_fips or not id_column:
        return {}
    geoids = _all_geoids(path, path.stat().st_mtime_ns, layer, id_column)
    is_wanted = geoids.str.startswith(overlapping_codes(county_fips)).to_numpy()
    if not is_wanted.any():
        raise SourceError(
            f"there is no block of {county_name(county_fips)} ({county_fips}) in this file. "
            "Give a `blocks` file that covers it."
        )
    return {"fids": geoids.index[is_wanted].to_numpy()}


@lru_cache(maxsize=1)
def _all_geoids(path: Path, modified_ns: int, layer: str, id_column: str) -> pd.Series:
    """By feature id. A state's counties are read one after another from the same file."""
    ids = pyogrio.read_dataframe(
        path, layer=layer, columns=[id_column], read_geometry=False, fid_as_index=True
    )[id_column]
    return _block_geoids(ids.set_axis(range(1, len(ids) + 1))).set_axis(ids.index)


def _id_column(columns: Iterable[str]) -> str:
    if column := first_column(columns, _IDS):
        return column
    raise SourceError(
        "the layer has no GEOID20, GEOID10 or BLOCKID10 column. Give the Bureau's block file."
    )


def _block_geoids(column: pd.Series) -> pd.Series:
    column = column.astype("str").str.strip().rename(str(column.name).upper())
    digits = cells.numeric_ids(column).str.replace(r"^10+US", "", regex=True)
    cells.refuse(
        column,
        ~digits.str.fullmatch("[0-9]{14,15}"),
        "which is not a block's id. Give its 15 digits: state, county, tract and block.",
    )
    return digits.str.zfill(15)


def _counts(layer: gpd.GeoDataFrame, titles: tuple[str, ...]) -> pd.Series:
    column = first_column(layer, titles)
    if not column:
        return pd.Series(pd.NA, layer.index, dtype="Int64")
    text = layer[column].astype("str").str.strip().rename(column.upper())
    return cells.counts(text.mask(text == ""))


def _water_shares(layer: gpd.GeoDataFrame, ids: pd.Series) -> pd.Series:
    land, water = census_area(layer, "ALAND"), census_area(layer, "AWATER")
    # The Bureau's numbers for blocks that are all water begin with 0.
    is_all_water = (land == 0) | (ids.str[11] == "0")
    return (water / (land + water)).fillna(is_all_water.astype("float64"))


def _no_counts() -> SourceError:
    return SourceError(
        "the blocks have no population or housing units (POP20, HOUSING20, POP10 or HOUSING10). "
        "Some copies of the Census Bureau's file lack them; that of 2024 has them."
    )
