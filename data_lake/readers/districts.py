"""The user's own areas, such as wards or neighborhoods."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from data_lake.errors import SourceError
from data_lake.formats.headers import first_column
from data_lake.formats.tables import cells
from data_lake.readers.records import Parsed, rejected_rows
from data_lake.readers.shapes import (
    SHAPE_PROBLEMS,
    one_row_each,
    read_polygons,
    shape_problems,
    valid_polygons,
)

_NAMES = ("district_name", "name", "district", "ward", "neighborhood", "NAMELSAD", "label")
_TOWNS = (
    r"(mun|muni|municipal(ity)?|mcd|city|town(ship)?|borough|jurisdiction|county|folder)(name)?"
)
_MEASURES = r".*(shape|area|length|leng|perimeter|acres).*"
_ROW_IDS = r"(object|global|f|g|ogcf|cartodb)?id\d*"
_SLIVER_SHARE = 0.01  # of a district: borders drawn by hand overlap a little


def read_districts(path: Path, name_column: str | Sequence[str] | None = None) -> Parsed:
    """Polygons that share a name are one district. Several columns make one name."""
    asked = [name_column] if isinstance(name_column, str) else list(name_column or [])
    layer = read_polygons(path, asked or _NAMES)
    text = pd.DataFrame(
        {c: _text(layer[c]) for c in layer if c != layer.geometry.name}, layer.index
    )
    columns = _name_columns(text, asked)
    rows = gpd.GeoDataFrame(
        {"district": _joined(text[columns])}, geometry=valid_polygons(layer), crs=4326
    )
    names, reason = rows["district"].rename(" and ".join(columns)), shape_problems(rows, "district")
    cells.refuse(
        names,
        names.isna() & reason.isna(),
        "but each district needs a name. Fill it in, or set `district_name` to another column.",
    )
    # Two towns' "Ward 1" are two districts, unless the user says how to name them.
    if not asked and (town := _town_column(rows[reason.isna()], text.drop(columns=columns))):
        columns = [town, *columns]
        names = _joined(text[columns]).where(names.notna()).rename(" and ".join(columns))
        rows["district"] = names
    is_lost = (reason == "no_shape") & names.notna() & ~names.isin(names[reason.isna()])
    cells.refuse(
        names,
        is_lost & ~layer.geom_type.str.contains("Point|LineString", na=False),
        "a district with no area. Draw it, or remove its row.",
    )
    rows = rows[reason.isna()]
    districts = one_row_each(rows, "district")
    titles = " and ".join(f'"{column}"' for column in columns)
    plural = "s" if len(columns) > 1 else ""
    notices = [] if asked else [f"Districts are named by the column{plural} {titles}."]
    if is_lost.any():
        notices.append(
            f"Warning: these are points or lines, and no districts: {_some(names[is_lost])}."
        )
    notices += _merge_notices(rows["district"], text) + _overlap_notices(districts)
    return Parsed(districts, rejected_rows(names, reason, SHAPE_PROBLEMS), notices=tuple(notices))


def _text(column: pd.Series) -> pd.Series:
    text = column.astype("str").str.replace(r"[\s\xa0]+", " ", regex=True).str.strip()
    text = text.str.replace(r"^(\d+)\.0$", r"\1", regex=True).str.normalize("NFC")
    return text.mask(text == "")


def _joined(parts: pd.DataFrame) -> pd.Series:
    names = [" ".join(row.dropna()) or None for _, row in parts.iterrows()]
    return pd.Series(names, parts.index, dtype="str")


def _name_columns(text: pd.DataFrame, asked: list[str]) -> list[str]:
    filled = list(text.dropna(axis=1, how="all"))
    if asked:
        found = {title: first_column(text, [title]) for title in asked}
        if all(found.values()):
            return list(filter(None, found.values()))
        lacking = f'no column "{next(title for title in asked if not found[title])}"'
    elif column := first_column(filled, _NAMES):
        return [column]
    elif len(filled) == 1:
        return filled
    else:
        lacking = "no column that plainly names the districts"
    raise SourceError(
        f"the layer has {lacking} (its columns are: {', '.join(text) or 'none'}). "
        "Set `district_name` to the one that holds their names."
    )


def _town_column(rows: gpd.GeoDataFrame, text: pd.DataFrame) -> str | None:
    """A column of towns under which names repeat. A district across a town line is in one piece."""
    for column in (column for column in text if re.fullmatch(_TOWNS, column)):
        parts = rows.assign(town=text[column]).dissolve(["district", "town"], as_index=False)
        namesakes = parts[parts["district"].duplicated(keep=False)]
        are_apart = [
            len(group.sindex.query(group.geometry, "intersects").T) == len(group)
            for _, group in namesakes.groupby("district")
        ]
        if sum(are_apart) > len(are_apart) / 2:
            return str(column)
    return None


def _merge_notices(names: pd.Series, text: pd.DataFrame) -> list[str]:
    repeated = names[names.duplicated(keep=False)]
    if repeated.empty:
        return []
    others = text.loc[repeated.index, [c for c in text if not _is_of_parts(text[c])]]
    differing = [c for c in others if others[c].groupby(repeated).nunique().max() > 1]
    notice = f"rows that share a name were joined into one district: {_some(repeated)}."
    if not differing:
        return [notice[0].upper() + notice[1:]]
    return [
        f"Warning: {notice} They differ in {_some(differing)}. To keep them apart, set "
        "`district_name` to a list of columns."
    ]


def _is_of_parts(column: pd.Series) -> bool:
    """Whether it differs between the parts of one district too. A "planning area" does not."""
    is_number = column.dropna().str.fullmatch(r"[\d.,eE+-]+").all()
    return bool(re.fullmatch(f"{_ROW_IDS}|{_MEASURES}" if is_number else _ROW_IDS, column.name))


def _overlap_notices(districts: gpd.GeoDataFrame) -> list[str]:
    shapes, names = districts.geometry.to_numpy(), districts["district"].to_numpy()
    first, second = shapely.STRtree(shapes).query(shapes, "intersects")
    first, second = first[first < second], second[first < second]
    shared = shapely.area(shapely.intersection(shapes[first], shapes[second]))
    lost_share = np.bincount(second, shared, len(shapes)) / shapely.area(shapes)
    if not (lost_share > _SLIVER_SHARE).any():
        return []
    return [
        "Warning: the districts overlap. A place in two counts in the first by name, so these "
        f"lose some or all of their area: {_some(names[lost_share > _SLIVER_SHARE])}."
    ]


def _some(names: Iterable[str]) -> str:
    quoted = [f'"{name}"' for name in dict.fromkeys(names)]
    return ", ".join(quoted[:10]) + (f" and {len(quoted) - 10:,} more" if quoted[10:] else "")
