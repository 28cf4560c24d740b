"""The user's own lists of places: depots and extra pickup sites."""

from pathlib import Path

import pandas as pd

from data_lake import limits
from data_lake.errors import SourceError
from data_lake.formats.points import LATITUDE, LONGITUDE, POINT_PATTERNS, PROBLEMS, point_problems
from data_lake.formats.tables import cells
from data_lake.formats.tables.layout import Columns, Layout
from data_lake.formats.tables.reader import Table, read_table
from data_lake.geocoding.words import address_key
from data_lake.readers import site_hours, street_addresses
from data_lake.readers.column_notices import column_notices, names_other_unit, refuse_near_miss
from data_lake.readers.records import Parsed, plain, rejected_rows, stable_ids
from data_lake.readers.repeated_places import first_rows, twin_notices
from data_lake.readers.rough_points import rough_point_notices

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
_PATTERNS = {"name": _NAME_PATTERNS, **street_addresses.OWN_PATTERNS, **POINT_PATTERNS}
_BY_ADDRESS = (("name", "address"), ("name", "street_name"))
_DEPOTS = Layout(
    {
        "name": ("name", "depot_name", "depot", "store_name", "site_name", "warehouse"),
        "id": ("depot_id", "id"),
        **street_addresses.OWN_HEADERS,
        **_POINT,
    },
    required=("name", "lat", "lon"),
    max_rows=limits.USER_ROWS,
    patterns=_PATTERNS,
    is_edited=True,
    or_required=_BY_ADDRESS,
    may_repeat=tuple(street_addresses.OWN_HEADERS),
)
_SITES = Layout(
    {
        "name": ("name", "site_name", "store_name", "site", "store"),
        "id": ("site_id", "store_id", "id"),
        **street_addresses.OWN_HEADERS,
        "capacity": ("capacity", "hub_capacity", "max_orders"),
        **_POINT,
        **site_hours.HEADERS,
    },
    required=("name", "lat", "lon"),
    max_rows=limits.USER_ROWS,
    patterns=_PATTERNS | site_hours.PATTERNS,
    is_other_thing={"capacity": names_other_unit},
    is_edited=True,
    or_required=_BY_ADDRESS,
    may_repeat=(*street_addresses.OWN_HEADERS, *site_hours.HEADERS),
)
_DETAILS = PROBLEMS | {"duplicate": "another row has the same name and place"}


def read_depots(path: Path, columns: Columns | None = None) -> Parsed:
    """Every route depends on the depots, so none is left out: a bad row is an error."""
    table = read_table(path, _DEPOTS.with_columns(columns))
    points, problem = user_points(table)
    usable = table.only(is_usable(table, problem))
    _refuse_points(table, problem[problem != "total_row"].drop(usable.cells.index, errors="ignore"))
    first = _first_rows(usable, points)
    kept = usable.only(first == first.index)
    rows = pd.DataFrame(
        {"depot_id": _place_ids(kept, points, "depot-"), "depot_name": kept["name"]}
    )
    return _parsed(rows.join(points), table, problem, first, _notices(usable, kept, points))


def read_sites(path: Path, columns: Columns | None = None) -> Parsed:
    layout = _SITES.with_columns(columns)
    table = site_hours.with_status(read_table(path, layout))
    refuse_near_miss(table, "capacity", "capacity")
    points, problem = user_points(table)
    usable = table.only(is_usable(table, problem))
    first = _first_rows(usable, points)
    kept = usable.only(first == first.index)
    capacities = cells.counts(usable["capacity"]).groupby(first)
    rows = pd.DataFrame(
        {
            "store_id": "site-" + _place_ids(kept, points, ""),  # never one of USDA's ids
            "store_name": kept["name"],
            "address": street_addresses.whole(usable).sort_values().groupby(first).first(),
            "hub_capacity": capacities.min(),
        }
    )
    hours, notices = site_hours.site_hours(usable, first, layout.chosen)
    notices = [*_notices(usable, kept, points), *notices]
    if (differ := capacities.nunique() > 1).any():
        notices.append(
            f"Warning: the site in row {differ.idxmax()} is listed again with another capacity. "
            "Where that happens, the smallest is used."
        )
    rows = rows.join(points).join(hours.dropna(axis=1, how="all"))
    return _parsed(rows, table, problem, first, notices)


def _notices(usable: Table, kept: Table, points: pd.DataFrame) -> list[str]:
    twins = twin_notices(kept.only(points["lat"][kept.cells.index].notna()), points)
    return [*column_notices(usable), *twins, *rough_point_notices(kept, points)]


def _parsed(
    rows: pd.DataFrame, table: Table, problem: pd.Series, first: pd.Series, notices: list[str]
) -> Parsed:
    reason = problem.mask(
        (first != first.index).reindex(problem.index, fill_value=False), "duplicate"
    )
    placed, unplaced = split_by_point(rows, table)
    rejected = rejected_rows(table["name"], reason, _DETAILS)
    return Parsed(placed, rejected, notices=tuple(notices), unplaced=unplaced)


def is_usable(table: Table, problem: pd.Series) -> pd.Series:
    """The rows that have a point, or an address in its place."""
    lacks_point = problem.isin(["no_coordinates", "zero_coordinates"])
    return problem.isna() | (lacks_point & street_addresses.whole(table).notna())


def split_by_point(rows: pd.DataFrame, table: Table) -> tuple[pd.DataFrame, pd.DataFrame]:
    """A Parsed's `rows`, in the order of the ids in their first column, and its `unplaced`."""
    has_point = rows["lat"].notna()
    rest = rows[~has_point].join(street_addresses.one_line(table).rename("typed_address"))
    placed = rows[has_point].sort_values(rows.columns[0], ignore_index=True)
    return placed, rest.assign(row_number=rest.index).reset_index(drop=True)


def _first_rows(table: Table, points: pd.DataFrame) -> pd.Series:
    """For each row, the row that stands for its place. With no point, the address tells."""
    has_point = points["lat"][table.cells.index].notna()
    first = first_rows(table.only(has_point), points).reindex(has_point.index)
    if not has_point.all():
        key = plain(table["name"]) + "|" + _address_keys(table) + "|" + table["id"].fillna("")
        earliest = has_point.index.to_series().groupby(key).transform("min")
        first = first.fillna(first.groupby(key).transform("min")).fillna(earliest)
    return first.astype("int64")


def _address_keys(table: Table) -> pd.Series:
    return street_addresses.whole(table).fillna("").map(address_key).astype("str")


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
    has_good_row = is_usable(table, problem).any()
    _refuse_points(table, problem[slips] if has_good_row or slips.any() else problem)
    return points.where(problem.isna(), axis=0), problem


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
    """The user's id; else one from the name, plus the point or address where several share it."""
    name = table["name"]
    cells.refuse(name, name.isna(), "but each place needs a name. Fill it in.")
    point = ("|" + points["lon"].astype("str") + "|" + points["lat"].astype("str"))[name.index]
    # A place with a point keeps its id, whatever rows without one are added.
    has_point = points["lat"][name.index].notna()
    is_shared = name.duplicated(keep=False) & (
        ~has_point | name.where(has_point).duplicated(keep=False)
    )
    key = name.mask(is_shared, name + point.where(has_point, "|" + _address_keys(table)))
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
