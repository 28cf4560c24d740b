"""What the readers of tracts, blocks and districts share."""

from collections.abc import Iterable
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from data_lake.errors import SourceError
from data_lake.formats.archives import unpacked
from data_lake.formats.detect import WORKBOOKS
from data_lake.formats.headers import first_column, header_key
from data_lake.formats.layers import FORMATS, in_degrees, read_layer
from data_lake.formats.tables import cells
from data_lake.formats.tables.layout import Layout
from data_lake.formats.tables.point_cells import shape_in
from data_lake.formats.tables.reader import read_table
from data_lake.readers.records import no_reasons, with_reason

SHAPE_PROBLEMS = {
    "no_shape": "it has no area",
    "duplicate": "another row has the same id and shape",
}
_SHAPES_AS_TEXT = Layout(
    {
        "shape": (
            "the_geom",
            "geometry",
            "geom",
            "WKT",
            "geo_shape",
            "multipolygon",
            "polygon",
            "shape",
        )
    },
    required=(),
    is_edited=True,
)


def read_polygons(path: Path, columns: Iterable[str]) -> gpd.GeoDataFrame:
    """A map layer, or a table with each shape in a cell, as Socrata's portals export one."""
    with unpacked(path) as members:
        files = list(members.values())
        if len(files) != 1 or files[0].suffix not in (".csv", *WORKBOOKS):
            return read_layer(members, "Polygon", columns)
        table = read_table(files[0], _SHAPES_AS_TEXT, _check_has_shapes)
    table.refuse_overlong_rows()
    problem = "which is not a whole shape. Spreadsheets cut long cells off: give the original."
    shapes = cells.convert(table["shape"], shape_in, "object", problem)
    attributes = table.others.rename(columns=header_key)
    attributes = attributes.loc[:, ~attributes.columns.duplicated()]
    return in_degrees(gpd.GeoDataFrame(attributes, geometry=gpd.GeoSeries(shapes), crs=4326))


def _check_has_shapes(header: list[str]) -> None:
    if not _SHAPES_AS_TEXT.positions(header):
        raise SourceError(f"the file is a table with no column of shapes. Give {FORMATS}.")


def valid_polygons(layer: gpd.GeoDataFrame) -> np.ndarray:
    shapes = layer.geometry.to_numpy().copy()
    for batch in np.array_split(shapes, 20):  # each step copies, and a county's blocks are bulky
        valid = shapely.make_valid(
            shapely.force_2d(batch), method="structure", keep_collapsed=False
        )
        for at in np.flatnonzero(
            shapely.get_type_id(valid) == shapely.GeometryType.GEOMETRYCOLLECTION
        ):
            parts = shapely.get_parts(valid[at])
            valid[at] = shapely.union_all(parts[shapely.area(parts) > 0])
        batch[:] = shapely.normalize(valid)
    return shapes


def census_area(layer: gpd.GeoDataFrame, title: str) -> pd.Series:
    """The Bureau's ALAND or AWATER, in square meters. Null where it is lacking or no number."""
    column = first_column(layer, [title, f"{title}20", f"{title}10"])
    text = layer[column].astype("str") if column else pd.Series(None, layer.index, dtype="str")
    return pd.to_numeric(text.str.replace(",", ""), errors="coerce").astype("float64")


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
