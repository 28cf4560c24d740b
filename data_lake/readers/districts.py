"""The user's own areas, such as wards or neighborhoods."""

from pathlib import Path

import geopandas as gpd
import shapely

from data_lake.errors import SourceError
from data_lake.formats.archives import unpacked
from data_lake.formats.headers import first_column
from data_lake.formats.layers import read_layer
from data_lake.formats.tables import cells
from data_lake.readers.records import Parsed, rejected_rows
from data_lake.readers.shapes import (
    SHAPE_PROBLEMS,
    one_row_each,
    shape_problems,
    valid_polygons,
)

_NAMES = ("district_name", "name", "district", "ward", "neighborhood", "NAMELSAD", "label")
_SLIVER_SHARE = 0.01  # of the area: borders drawn by hand overlap a little


def read_districts(path: Path, name_column: str | None = None) -> Parsed:
    """Polygons that share a name are one district."""
    with unpacked(path) as members:
        layer = read_layer(members, "Polygon", [name_column] if name_column else _NAMES)
    column = _name_column(layer, name_column)
    names = layer[column].astype("str").str.split().str.join(" ").str.normalize("NFC")
    names = names.mask(names == "")
    if layer[column].dtype.kind == "f":
        names = names.str.removesuffix(".0")
    rows = gpd.GeoDataFrame({"district": names}, geometry=valid_polygons(layer), crs=4326)
    reason = shape_problems(rows, "district")
    cells.refuse(
        names,
        names.isna() & reason.isna(),
        "but each district needs a name. Fill it in, or set `district_name` to another column.",
    )
    cells.refuse(
        names,
        (reason == "no_shape") & names.notna() & ~names.isin(names[reason.isna()]),
        "a district with no area. Draw it, or remove its row.",
    )
    districts = one_row_each(rows[reason.isna()], "district")
    notices = [] if name_column else [f'Districts are named by the column "{column}".']
    shapes = districts.geometry.to_numpy()
    if shapely.area(shapes).sum() > (1 + _SLIVER_SHARE) * shapely.union_all(shapes).area:
        notices.append(
            "Warning: the districts overlap. A place in two counts in the first by name."
        )
    return Parsed(districts, rejected_rows(names, reason, SHAPE_PROBLEMS), notices=tuple(notices))


def _name_column(layer: gpd.GeoDataFrame, asked: str | None) -> str:
    columns = [column for column in layer if column != layer.geometry.name]
    if column := first_column(columns, [asked] if asked else _NAMES):
        return column
    if not asked and len(columns) == 1:
        return columns[0]
    lacking = f'no column "{asked}"' if asked else "no column that plainly names the districts"
    raise SourceError(
        f"the layer has {lacking} (its columns are: {', '.join(columns) or 'none'}). "
        "Set `district_name` to the one that holds their names."
    )
