"""Points that a geocoder put at the middle of a town or a ZIP code, for want of a street."""

import re

import pandas as pd

from data_lake.formats.headers import header_words
from data_lake.formats.tables.reader import Table
from data_lake.readers import street_addresses
from data_lake.readers.column_notices import row_list

# As Geocodio, Google, Esri, Pelias, HERE, Smarty, Mapbox and Nominatim name and fill such a column.
_LEVEL_HEADER = (
    r"(.* )?(accuracy|precision|granularity|(location|loc|addr|match|result|place) (type|level))"
    r"( .*)?|(geocod\w+|geo) (type|level|quality|method)|loc name|layer|addresstype"
)
_ROUGH = (
    r"place|city|town|locality|neighbou?rhood|county|state|region|country|admin\w*( area)?"
    r"|approximate|fallback|geometric center|street ?(center|name)|(\w+ )?centroid"
    r"|(us )?(zip|postal|post) ?(code|loc|5)?( \w+)?"
)
_EXACT = r"roof ?top|point( address)?|(parcel|building|rooftop)( centroid)?|subaddress"
_SCORE_HEADER = r"(\w+ )?(accuracy|match|geocod\w+) (score|confidence)|confidence|relevance"
_LOW_SCORE = 0.8  # of 1; a match to the right street scores more
# So many homes at one point are either a large building or a town's center.
_MANY_HOMES, _MANY_BUILDINGS = 10, 5


def rough_point_notices(table: Table, points: pd.DataFrame, are_homes: bool = False) -> list[str]:
    points = points.loc[table.cells.index].dropna()
    marked, is_exact = {}, pd.Series(False, points.index)
    for title, column in table.others.loc[points.index].items():
        if re.fullmatch(_SCORE_HEADER, words := header_words(str(title))):
            score = pd.to_numeric(column.str.replace(",", "."), errors="coerce")
            marked[title] = score / (100 if score.max() > 1 else 1) < _LOW_SCORE
        elif re.fullmatch(_LEVEL_HEADER, words):
            level = column.fillna("").map(header_words).astype("str")
            is_exact |= level.str.fullmatch(_EXACT)
            marked[title] = level.str.fullmatch(_ROUGH) & ~level.str.fullmatch(_EXACT)
    marks = pd.DataFrame(marked, points.index, dtype=bool)
    is_rough = marks.any(axis=1)
    remedy = "Correct their coordinates, or delete those and give a street address and ZIP code."
    notices = []
    if is_rough.any():
        titles = " or ".join(f'"{title}"' for title in marks.columns[marks.any()])
        notices.append(
            f"Warning: {titles} marks {is_rough.sum():,} of the {len(table.cells):,} rows as "
            f"placed only roughly, as at a town's center ({row_list(points.index[is_rough])}). "
            f"Their walks and drives may be far off. {remedy}"
        )
    if are_homes and len(crowded := _crowded(table, points[~is_rough & ~is_exact])):
        notices.append(
            f"Warning: {len(crowded):,} households share their point with many others "
            f"({row_list(crowded)}). Unless they live in one building, they are placed only "
            f"roughly, as at a town's center. {remedy}"
        )
    return notices


def _crowded(table: Table, points: pd.DataFrame) -> pd.Index:
    # A house number and the start of its street's name tell one building from another.
    building = street_addresses.whole(table).str.lower().str.extract(r"(\d+\W+\w{1,3})")[0]
    at = points.assign(building=building[points.index]).groupby(["lon", "lat"])["building"]
    homes, buildings = at.transform("size"), at.transform("nunique")
    return points.index[
        ((homes >= _MANY_HOMES) & (buildings != 1)) | (buildings >= _MANY_BUILDINGS)
    ]
