"""What the readers of tracts, blocks and districts share."""

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from data_lake.readers.records import no_reasons, with_reason

SHAPE_PROBLEMS = {
    "no_shape": "it has no area",
    "duplicate": "another row has the same id and shape",
}


def valid_polygons(layer: gpd.GeoDataFrame) -> np.ndarray:
    shapes = layer.geometry.to_numpy().copy()
    for batch in np.array_split(shapes, 20):  # each step copies, and a county's blocks are bulky
        valid = shapely.make_valid(
            shapely.force_2d(batch), method="structure", keep_collapsed=False
        )
        batch[:] = shapely.normalize(valid)
    return shapes


def shape_problems(rows: gpd.GeoDataFrame, key: str) -> pd.Series:
    """A key of SHAPE_PROBLEMS for each row, or null."""
    no_area = pd.Series(~(shapely.area(rows.geometry.to_numpy()) > 0), rows.index)
    reason = with_reason(no_reasons(rows), no_area, "no_shape")
    namesakes = rows[rows[key].duplicated(keep=False)]
    return with_reason(reason, namesakes.to_wkb().duplicated(), "duplicate")


def one_row_each(rows: gpd.GeoDataFrame, key: str) -> gpd.GeoDataFrame:
    """Some programs save each island as a row, with the figures of the whole repeated."""
    in_parts = rows[key].duplicated(keep=False)
    if in_parts.any():
        joined = rows[in_parts].dissolve(key, as_index=False)
        rows = pd.concat([rows[~in_parts], joined.set_geometry(joined.normalize())])
    return rows.sort_values(key, ignore_index=True)
