"""What a reader gives back: the rows that it kept, and those that it left out."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

import pandas as pd

_REJECTED_TYPES = {"row_number": "Int64", "record": "str", "reason": "str", "detail": "str"}


@dataclass(frozen=True)
class Parsed:
    rows: pd.DataFrame
    rejected: pd.DataFrame
    edition: str | None = None
    notices: tuple[str, ...] = ()  # sentences for the user; a warning starts with "Warning:"
    holds_until: date | None = None  # after this day, the same file would give other rows
    # In a user's list, the rejected rows that lack only a point: the columns of `rows`, with
    # `row_number` and `typed_address`. An address may yet place them.
    unplaced: pd.DataFrame = field(default_factory=pd.DataFrame)


def rejected_rows(record: pd.Series, reason: pd.Series, details: Mapping[str, str]) -> pd.DataFrame:
    """The rows whose `reason` is not null. Both series are indexed by row number."""
    reason = reason.dropna().sort_index()
    columns = (
        reason.index,
        record.loc[reason.index].fillna("(blank)"),
        reason,
        reason.map(details),
    )
    frame = pd.DataFrame(dict(zip(_REJECTED_TYPES, columns, strict=True)))
    return frame.astype(_REJECTED_TYPES).reset_index(drop=True)


def no_reasons(rows: pd.DataFrame) -> pd.Series:
    return pd.Series(None, rows.index, dtype="str")


def with_reason(reason: pd.Series, where: pd.Series, code: str) -> pd.Series:
    """Give a reason to the rows that have none yet."""
    return reason.mask(reason.isna() & where.reindex(reason.index, fill_value=False), code)


def plain(text: pd.Series) -> pd.Series:
    """Text without the case, spacing and punctuation that vary between copies of a list."""
    return text.fillna("").str.lower().str.replace("[^a-z0-9]", "", regex=True)


def stable_ids(prefix: str, keys: pd.Series) -> pd.Series:
    digests = [prefix + hashlib.sha256(key.encode()).hexdigest()[:12] for key in keys.tolist()]
    return pd.Series(digests, keys.index, dtype="str")
