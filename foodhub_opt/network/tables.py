"""Tables in a fixed order and with fixed types, so that equal inputs give equal results."""

from typing import Any

import pandas as pd


def by_id(rows: pd.DataFrame, column: str = "id") -> pd.DataFrame:
    """The rows in the order of their ids, which must be distinct."""
    repeated = rows[column][rows[column].duplicated()]
    if len(repeated):
        raise ValueError(f"Each {column} must appear once, but {repeated.iloc[0]!r} is repeated.")
    return rows.astype({column: "str"}).sort_values(column, ignore_index=True)


def table(dtypes: dict[str, str], **columns: Any) -> pd.DataFrame:
    """A table of these columns and types. With no columns given, it has no rows."""
    return pd.DataFrame(
        {
            name: pd.Series(columns[name] if columns else [], dtype=dtype).reset_index(drop=True)
            for name, dtype in dtypes.items()
        }
    )


def table_of_rows(dtypes: dict[str, str], rows: list[tuple[Any, ...]]) -> pd.DataFrame:
    if not rows:
        return table(dtypes)
    return table(dtypes, **dict(zip(dtypes, zip(*rows, strict=True), strict=True)))
