"""An adopted plan's file, which its owner may have edited or saved from a spreadsheet.

Each row is a `van` with its grocer, a `hub` on one of its days, or a `household` with its place.
"""

from collections.abc import Collection
from pathlib import Path

import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.tables import cells
from data_lake.formats.tables.layout import Layout
from data_lake.formats.tables.own_file import read_own_file
from data_lake.readers.known_ids import as_known

COLUMNS = ("kind", "van", "customer_id", "way", "store_id", "store_name", "brand", "day")
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_LAYOUT = Layout({name: (name,) for name in COLUMNS}, required=COLUMNS)


def read_adopted_plan(
    path: Path, customers: Collection[str], stores: Collection[str]
) -> pd.DataFrame:
    """The rows, with `day` as a number from 1. Ids are spelled as in `customers` and `stores`."""
    table = read_own_file(path, _LAYOUT, _check_header)
    kind = _one_of(table["kind"], "van", "hub", "household")
    is_van, is_hub, is_household = kind == "van", kind == "hub", kind == "household"
    way = _one_of(table["way"][is_household], "hub", "door", "retailer").reindex(kind.index)
    needed = {
        "van": is_van,
        "customer_id": is_household,
        "store_id": is_van | is_hub | (way == "hub"),
        "day": way.isin(["hub", "door"]),
    }
    for name, is_needed in needed.items():
        cells.refuse(table[name], is_needed & table[name].isna(), "but this row needs one. Add it.")
    given = {name: table[name].where(is_needed) for name, is_needed in needed.items()}
    given["day"] = table["day"].where(needed["day"] | is_hub)  # a hub may have no delivery yet
    rows = pd.DataFrame(
        {
            "kind": kind,
            "van": cells.counts(given["van"]),
            "customer_id": as_known(given["customer_id"], customers),
            "way": way,
            "store_id": as_known(given["store_id"], stores),
            "store_name": _without_guard(table["store_name"]).where(~is_household),
            "brand": _without_guard(table["brand"]).where(is_van),
            "day": cells.convert(given["day"], _day, "Int64", "which is no weekday. Write Monday."),
        }
    )
    cells.refuse(table["van"], (rows["van"] == 0).fillna(False), "but vans count from 1.")
    for name in ("van", "customer_id"):
        is_repeat = rows[name].notna() & rows[name].duplicated()
        cells.refuse(table[name], is_repeat, "which an earlier row has too. Keep one of them.")
    # A store that has closed keeps its name here. One with neither is a typing mistake.
    cells.refuse(
        table["store_id"],
        ~is_household & ~rows["store_id"].isin(stores) & rows["store_name"].isna(),
        "but no store has that id. Correct it.",
    )
    visit = rows["store_id"] + " " + rows["day"].astype("str")
    cells.refuse(
        table["store_id"],
        (way == "hub") & ~visit.isin(visit[is_hub]),
        "but no `hub` row has that store on this row's day. Correct it, or add such a row.",
    )
    return rows.drop_duplicates()


def _check_header(header: list[str]) -> None:
    if missing := _LAYOUT.missing(header):
        raise SourceError(
            f"the table has no {' or '.join(missing)} column. Its header is {','.join(COLUMNS)}."
        )


def _one_of(column: pd.Series, *words: str) -> pd.Series:
    lowered = column.str.lower()
    cells.refuse(column, ~lowered.isin(words), f"but must be one of: {', '.join(words)}.")
    return lowered


def _without_guard(column: pd.Series) -> pd.Series:
    """An apostrophe keeps a spreadsheet from running a cell as a formula."""
    return column.str.replace(r"^'([=+@-])", r"\1", regex=True)


def _day(text: str) -> int | None:
    word = text.lower().removesuffix(".")
    for number, name in enumerate(WEEKDAYS, 1):
        if cells.count_in(text) == number or (len(word) >= 3 and name.lower().startswith(word)):
            return number
    return None
