"""One week's orders: the households who ordered, by id, and their totes if they differ."""

import re
from collections.abc import Collection
from pathlib import Path

import pandas as pd

from data_lake import limits
from data_lake.errors import SourceError
from data_lake.formats.tables import cells
from data_lake.formats.tables.layout import Layout
from data_lake.formats.tables.own_file import read_own_file
from data_lake.formats.tables.reader import Table
from data_lake.readers import totes
from data_lake.readers.column_notices import doubtful_columns, row_list
from data_lake.readers.known_ids import as_known

_WHO = ("customer", "household", "client", "member", "participant", "recipient", "neighbor", "case")
_ID = "(id|no|num|number|ref|reference|code)"
_LAYOUT = Layout(
    {
        # The household's id comes before the order's, since a shop's export has both.
        "customer_id": (*(f"{who}_id" for who in _WHO), "id"),
        "totes": totes.HEADERS,
    },
    required=("customer_id",),
    max_rows=limits.USER_ROWS,
    patterns={
        "customer_id": (f"({'|'.join(_WHO)}) ?{_ID}", f"order ?{_ID}", "customer|household|order")
    },
    is_other_thing={"totes": totes.is_other_thing},
    is_edited=True,
    is_private=True,
)
_TOTAL = r"(?i)((grand|sub) ?)?(totals?|sum)\b.*"


def read_weekly_table(path: Path) -> Table:
    return totes.with_guessed_column(read_own_file(path, _LAYOUT, _check_header))


def weekly_orders(table: Table, households: Collection[str]) -> tuple[pd.DataFrame, list[str]]:
    """Each order's `customer_id` and `totes`, which are null where not given; and the notices."""
    ids = as_known(table["customer_id"], households)
    is_known = ids.isin(households)
    table = table.only(is_known | ~ids.str.fullmatch(_TOTAL))
    ids, is_known = ids[table.cells.index], is_known[table.cells.index]
    cells.refuse(
        table["customer_id"],
        ~is_known,
        "which is not the id of a household in the published plan. Correct it; or if the "
        "household is new, add it to the roster and do `foodhub run` first.",
    )
    if len(repeated := ids[ids.duplicated()]):
        rows = ids.index[ids == repeated.iloc[0]]
        more = f" ({repeated.nunique() - 1:,} more like it)" if repeated.nunique() > 1 else ""
        raise SourceError(
            f'{row_list(rows)}{more}: {ids.name} "{repeated.iloc[0]}" is repeated. '
            "Give each household one row, with all its totes."
        )
    sizes = totes.read_totes(table["totes"])
    orders = {"customer_id": ids, "totes": sizes.astype("Int64").where(table["totes"].notna())}
    return pd.DataFrame(orders), _notices(table, sizes)


def _check_header(header: list[str]) -> None:
    if _LAYOUT.missing(header):
        raise SourceError(
            "the table has no column of households' ids. Give that column the header customer_id."
        )


def _notices(table: Table, sizes: pd.Series) -> list[str]:
    notices = [f"Warning: {doubt}" for doubt in doubtful_columns(table)]
    for title, column in table.others.items():
        # The whole roster, with a tick for those who ordered, would be routed whole.
        if re.search(r"(?i)\border(ed|ing|s)?\b", str(title)) and _is_ticked(column):
            notices.append(
                f'Warning: the column "{title}" was ignored, so every row is an order. '
                "Delete the rows of those who did not order."
            )
    if "totes" in table.titles and (doubts := totes.doubts(table["totes"], sizes)):
        notices += [doubts[0].partition(" If ")[0]]
    return [*notices, *table.notices]


def _is_ticked(column: pd.Series) -> bool:
    marks = column.dropna()
    return len(marks) > 0 and marks.str.fullmatch(r"(?i)y(es)?|no?|x|true|false|[01]").all()
