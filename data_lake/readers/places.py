"""The user's own lists of places: depots and extra pickup sites."""

from pathlib import Path

import pandas as pd

from data_lake import limits
from data_lake.errors import SourceError
from data_lake.formats.points import LATITUDE, LONGITUDE, POINT_PATTERNS, PROBLEMS, point_problems
from data_lake.formats.tables import cells
from data_lake.formats.tables.layout import Columns, Layout
from data_lake.formats.tables.reader import Table, read_table
from data_lake.readers import street_addresses
from data_lake.readers.column_notices import column_notices, names_other_unit, refuse_near_miss
from data_lake.readers.records import Parsed, rejected_rows, stable_ids, with_reason
from data_lake.readers.repeated_places import first_rows, twin_notices

_POINT = {"lat": LATITUDE, "lon": LONGITUDE}
_PLACE = "(site|location|loc|facility|place|pantry|library|branch|center|building|hub|warehouse)"
_OWNER = "(agency|organi[sz]ation|org|partner|provider|business|company|church|school|market)"
_NOT_A_PLACE = (
    "contact|poc|first|last|full|middle|user|manager|director|owner|coordinator|person|staff|client"
    "|street|st|road|city|town|county|state|ward|district|region|neighborhood|file|layer|sheet"
)
_NAME_PATTERNS = (
    *(rf"(\w+ )?{what} ?(name|nam|nm)|name of (the )?{what}" for what in (_PLACE, _OWNER)),
    rf"(food )?{_OWNER}",
    rf"(food |pickup |distribution )?{_PLACE}",
    rf"(?!.*\b({_NOT_A_PLACE})\b).+ name",
    "title|label|program",
)
_DEPOTS = Layout(
    {
        "name": ("name", "depot_name", "depot", "store_name", "site_name", "warehouse"),
        "id": ("depot_id", "id"),
        **_POINT,
    },
    required=("name", "lat", "lon"),
    max_rows=limits.USER_ROWS,
    patterns={"name": _NAME_PATTERNS, **POINT_PATTERNS},
    is_edited=True,
)
_SITES = Layout(
    {
        "name": ("name", "site_name", "store_name", "site", "store"),
        "id": ("site_id", "store_id", "id"),
        "address": ("address", "street_address"),
        **street_addresses.PARTS,
        "capacity": ("capacity", "hub_capacity", "max_orders"),
        **_POINT,
    },
    required=("name", "lat", "lon"),
    max_rows=limits.USER_ROWS,
    patterns={"name": _NAME_PATTERNS, **street_addresses.PATTERNS, **POINT_PATTERNS},
    is_other_thing={"capacity": names_other_unit},
    is_edited=True,
)
_DETAILS = PROBLEMS | {"duplicate": "another row has the same name and place"}


def read_depots(path: Path, columns: Columns | None = None) -> Parsed:
    """Every route depends on the depots, so none is left out: a bad row is an error."""
    table = read_table(path, _DEPOTS.with_columns(columns))
    points, problem = user_points(table)
    _refuse_points(table, problem[problem != "total_row"])
    placed = table.only(problem.isna())
    first = first_rows(placed, points)
    kept = placed.only(first == first.index)
    rows = pd.DataFrame(
        {"depot_id": _place_ids(kept, points, "depot-"), "depot_name": kept["name"]}
    )
    return Parsed(
        rows.join(points).sort_values("depot_id", ignore_index=True),
        _rejected(table, problem, first),
        notices=(*column_notices(placed), *twin_notices(kept, points)),
    )


def read_sites(path: Path, columns: Columns | None = None) -> Parsed:
    table = read_table(path, _SITES.with_columns(columns))
    refuse_near_miss(table, "capacity", "capacity")
    points, problem = user_points(table)
    placed = table.only(problem.isna())
    first = first_rows(placed, points)
    kept = placed.only(first == first.index)
    capacities = cells.counts(placed["capacity"]).groupby(first)
    rows = pd.DataFrame(
        {
            "store_id": "site-" + _place_ids(kept, points, ""),  # never one of USDA's ids
            "store_name": kept["name"],
            "address": street_addresses.whole(placed).sort_values().groupby(first).first(),
            "hub_capacity": capacities.min(),
        }
    )
    notices = [*column_notices(placed), *twin_notices(kept, points)]
    if (differ := capacities.nunique() > 1).any():
        notices.append(
            f"Warning: the site in row {differ.idxmax()} is listed again with another capacity. "
            "Where that happens, the smallest is used."
        )
    return Parsed(
        rows.join(points).sort_values("store_id", ignore_index=True),
        _rejected(table, problem, first),
        notices=tuple(notices),
    )


def _rejected(table: Table, problem: pd.Series, first: pd.Series) -> pd.DataFrame:
    reason = with_reason(problem, first != first.index, "duplicate")
    return rejected_rows(table["name"], reason, _DETAILS)


def user_points(table: Table) -> tuple[pd.DataFrame, pd.Series]:
    """Each row's point and problem. Slips of the hand are errors, as is a file with no good row."""
    table.refuse_overlong_rows()
    says_total = table.cells.apply(lambda column: column.str.fullmatch("(?i)(grand )?totals?:?"))
    if table.is_plainly_cut_off and not says_total.iloc[-1].any():
        raise SourceError(
            f"the file seems cut off in its last row ({table.cells.index[-1]}). Save or copy it "
            "again. If that row is whole, end it with a line break."
        )
    points = pd.DataFrame({name: cells.degrees(table[name]) for name in ("lon", "lat")})
    for name in points:
        unreadable = table[name].notna() & points[name].isna()
        cells.refuse(table[name], unreadable, "which is not a number. Write degrees, as in -74.05.")
    problem = point_problems(points["lon"], points["lat"])
    problem = problem.mask(problem.notna() & says_total.any(axis=1), "total_row")
    slips = problem.isin(["swapped_coordinates", "longitude_sign", "not_degrees"])
    _refuse_points(table, problem if problem.notna().all() and not slips.any() else problem[slips])
    return points, problem


def user_ids(column: pd.Series) -> pd.Series:
    """Ids as typed, unless a program wrote every one as a decimal number."""
    cells.refuse_rounded_ids(column)
    if column.dropna().str.fullmatch(r"\d+[.,]0+").all():
        column = column.str.replace(r"[.,]0+$", "", regex=True)
    repeated = column[column.duplicated(keep=False)].dropna()
    if len(repeated):
        named = [
            f'"{value}" (rows {", ".join(map(str, repeated.index[repeated == value][:5]))})'
            for value in repeated.unique()[:5]
        ]
        more = f" and {repeated.nunique() - 5:,} more" if repeated.nunique() > 5 else ""
        raise SourceError(
            f"duplicate {column.name}: {', '.join(named)}{more}. Give each row an id of its own."
        )
    return column


def _place_ids(table: Table, points: pd.DataFrame, prefix: str) -> pd.Series:
    """The user's id; else one from the name, plus the point where several share a name."""
    name = table["name"]
    cells.refuse(name, name.isna(), "but each place needs a name. Fill it in.")
    point = ("|" + points["lon"].astype("str") + "|" + points["lat"].astype("str"))[name.index]
    key = name.mask(name.duplicated(keep=False), name + point)
    ids = user_ids(table["id"]).fillna(stable_ids(prefix, key))
    cells.refuse(name, ids.duplicated(), "a duplicate of an earlier row at that point. Remove one.")
    return ids


def _refuse_points(table: Table, problem: pd.Series) -> None:
    if len(bad := problem.dropna()):
        row = bad.index[0]
        more = f" ({len(bad) - 1:,} more like it)" if len(bad) > 1 else ""
        found = ", ".join(f"{table[n].name} {table[n].fillna('blank')[row]}" for n in _POINT)
        raise SourceError(
            f"row {row}{more}: {PROBLEMS[bad[row]]} ({found}). "
            "Correct it: in the US, a point looks like latitude 40.72, longitude -74.05."
        )
