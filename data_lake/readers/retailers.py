"""USDA's list of SNAP retailers, in each of its layouts."""

from datetime import date
from pathlib import Path

import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.headers import header_key
from data_lake.formats.points import LATITUDE, LONGITUDE, POINT_PATTERNS, PROBLEMS, point_problems
from data_lake.formats.tables import cells
from data_lake.formats.tables.layout import Columns, Layout
from data_lake.formats.tables.reader import Table, read_table
from data_lake.readers import spells, street_addresses
from data_lake.readers.column_notices import column_notices
from data_lake.readers.records import Parsed, rejected_rows, with_reason
from data_lake.readers.store_identity import repeats_across_files, repeats_in_file, store_ids

_LAYOUT = Layout(
    {
        "record_id": ("Record_ID", "store_id"),
        "store_name": ("Store_Name", "name", "retailer_name", "retailer", "store"),
        "store_type": ("Store_Type", "type"),
        # A shapefile cuts names to ten letters.
        "address": ("Store_Street_Address", "Address", "street_address", "Store_Stre"),
        **street_addresses.PARTS,
        "city": ("City",),
        "state": ("State",),
        "county_name": ("County", "county_name"),
        "lon": LONGITUDE,
        "lat": LATITUDE,
        "authorization_date": ("Authorization Date", "auth_date"),
        "end_date": ("End Date",),
    },
    required=("store_name", "lon", "lat"),
    patterns={
        "store_name": ("(business|company|vendor|dba|market) ?name|store nam",),
        "store_type": ("(retailer|business|vendor) ?type",),
        "authorization_date": ("authorizat|authori[sz](ed|ation) (start )?(date|on)",),
        "end_date": ("(auth|authori[sz]ation) end( date)?",),
        **street_addresses.PATTERNS,
        **POINT_PATTERNS,
    },
    is_edited=True,
    unneeded=(
        *("X", "Y", "ObjectId", "Zip5", "Zip4", "Zip_Code", "Address Line #2", "Address2"),
        *("Additional Address", "Additonal_Address", "Incentive_Program", "Grantee_Name"),
    ),
)
_USDA_KEYS = {"address", *(header_key(spellings[0]) for spellings in _LAYOUT.columns.values())}
_COLUMNS = [
    "store_id",
    "store_name",
    "store_type",
    "address",
    "city",
    "state",
    "county_name",
    "lon",
    "lat",
]
_DETAILS = PROBLEMS | {
    "extra_cells": "it has more cells than the header, so its values may be shifted",
    "no_name": "it has no store name",
    "ends_before_start": "its authorization ends before it starts",
    "authorisation_ended": "its SNAP authorization had ended",
    "not_yet_authorised": "its SNAP authorization had not begun",
    "duplicate": "another row is the same store",
    "duplicate_across_files": "another retailer file has the same store",
}


def read_retailers(path: Path, as_of: date | None = None, columns: Columns | None = None) -> Parsed:
    """`as_of` picks a day from the historical layout; without it, the spells open today count."""
    table = read_table(path, _LAYOUT.with_columns(columns))
    table.refuse_cut_off()
    start, end = spells.read_spells(table, as_of)
    rows = pd.DataFrame(
        {
            "record_id": cells.numeric_ids(table["record_id"]),
            **{name: table[name] for name in ("store_name", "store_type", "city", "county_name")},
            "address": street_addresses.whole(table),
            "state": table["state"].str.upper(),
            "lon": cells.degrees(table["lon"]),
            "lat": cells.degrees(table["lat"]),
        }
    )
    problem = point_problems(rows["lon"], rows["lat"])
    _refuse_misplaced_file(problem)
    day = as_of or date.today()
    reason = spells.reasons(start, end, day)
    reason = with_reason(reason, pd.Series(True, table.overlong_rows), "extra_cells")
    reason = with_reason(reason, rows["store_name"].isna(), "no_name").fillna(problem)
    if reason.notna().all():
        raise SourceError(
            f"no row is a usable store. In row {reason.index[0]}, {_DETAILS[reason.iloc[0]]}. "
            "Check the file, and the date if the settings give one."
        )

    stores = rows[reason.isna()]
    stores = stores.assign(store_id=store_ids(stores), start=start)
    # Of one store's rows the latest spell wins, then the values, so that row order plays no part.
    order = ["store_id", "start", *_COLUMNS[1:]]
    stores = stores.sort_values(order, ascending=[name != "start" for name in order])
    repeated = stores["store_id"].duplicated()
    repeated |= repeats_in_file(stores[~repeated]).reindex(stores.index, fill_value=False)
    is_usdas = table.others.empty and set(map(header_key, table.titles.values())) <= _USDA_KEYS
    return Parsed(
        stores.loc[~repeated, _COLUMNS].reset_index(drop=True),
        rejected_rows(_records(rows), with_reason(reason, repeated, "duplicate"), _DETAILS),
        _edition(table),
        (
            *(table.notices if is_usdas else column_notices(table, only_status=True)),
            *spells.notices(start, end, as_of, counted=reason.isna()),
        ),
        None if as_of else spells.holds_until(start, end, day),
    )


def combine(files: list[Parsed]) -> Parsed:
    """Several retailer files as one, in which no store stands twice."""
    if len(files) == 1:
        return files[0]
    stores = pd.concat([file.rows.assign(file=n) for n, file in enumerate(files)])
    # The first of a store's rows is kept: one with a type if there is one, in any order of files.
    stores = stores.assign(untyped=stores["store_type"].isna())
    stores = stores.sort_values(["untyped", *_COLUMNS], ignore_index=True)
    repeated = repeats_across_files(stores)
    reason = pd.Series("duplicate_across_files", stores.index).where(repeated)
    repeats = rejected_rows(_records(stores), reason, _DETAILS)
    repeats["row_number"] = pd.Series(None, repeats.index, dtype="Int64")
    return Parsed(
        stores.loc[~repeated, _COLUMNS].sort_values("store_id", ignore_index=True),
        pd.concat([*(file.rejected for file in files), repeats], ignore_index=True),
        ", ".join(sorted({file.edition for file in files if file.edition})) or None,
    )


def _refuse_misplaced_file(problem: pd.Series) -> None:
    """A stray point is one row's fault. When most points are wrong, the columns are."""
    wrong = problem[problem != "zero_coordinates"]
    if wrong.notna().mean() > 0.5:
        code = wrong.mode()[0]
        raise SourceError(
            f"most rows cannot be placed. Row {(wrong == code).idxmax()} is one: {PROBLEMS[code]}. "
            "Correct the Latitude and Longitude columns."
        )


def _records(rows: pd.DataFrame) -> pd.Series:
    record = rows["store_name"].fillna("(no name)")
    for part in ("address", "city"):
        record += (", " + rows[part]).fillna("")
    return record


def _edition(table: Table) -> str | None:
    keys = set(map(header_key, table.header))
    if "enddate" in keys:
        return "historical"
    if {"recordid", "storestreetaddress"} <= keys:
        return "hub v2"
    if {"objectid", "zip5"} <= keys:
        return "hub v1"
    return "per-state" if {"zip5", "zip4", "county"} <= keys else None
