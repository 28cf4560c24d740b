"""The spells of authorization in USDA's historical list of retailers."""

from datetime import date, timedelta

import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.tables import cells
from data_lake.formats.tables.reader import Table
from data_lake.readers.records import with_reason

_FIRST_WHOLE_YEAR = 2006  # USDA's history lacks the stores that had left SNAP before
_PLACEHOLDER_YEAR = 1930


def read_spells(table: Table, as_of: date | None) -> tuple[pd.Series, pd.Series]:
    """Each row's first and last day, or null."""
    if as_of is not None and not {"authorization_date", "end_date"} <= table.titles.keys():
        raise SourceError(
            f"the list has no Authorization Date and End Date, so it cannot show {as_of}. "
            "Give USDA's historical file, or remove the date from the settings."
        )
    return cells.dates(table["authorization_date"]), cells.dates(table["end_date"])


def reasons(start: pd.Series, end: pd.Series, day: date) -> pd.Series:
    """Why a row does not count on that day. A spell includes its first day and its last."""
    reason = pd.Series("ends_before_start", start.index).where(end < start)
    reason = with_reason(reason, end < pd.Timestamp(day), "authorisation_ended")
    return with_reason(reason, start > pd.Timestamp(day), "not_yet_authorised")


def holds_until(start: pd.Series, end: pd.Series, day: date) -> date | None:
    """The last day on which the same rows count as on `day`. None if that never changes."""
    today = pd.Timestamp(day)
    last_days = pd.concat([end[end >= today], start[start > today] - timedelta(days=1)])
    return last_days.min().date() if len(last_days) else None


def notices(start: pd.Series, end: pd.Series, as_of: date | None, counted: pd.Series) -> list[str]:
    if as_of is None:
        ending = end[counted].dropna()
        if ending.empty:
            return []
        return [
            f"Stores whose End Date has not passed count as open: {len(ending):,} of them, the "
            f"first until {ending.min().date()}. To judge them on a later day, set retailers_as_of."
        ]
    days = pd.concat([start, end])
    years = days[days <= pd.Timestamp(date.today())].dt.year
    years = years[years > _PLACEHOLDER_YEAR]
    if years.empty:
        return []
    if as_of.year > years.max():
        return [
            f"Warning: retailers_as_of is {as_of}, but the list ends in {years.max()}. Stores "
            "that opened since are missing, and those that closed since still count."
        ]
    if as_of.year < (first := max(years.min(), _FIRST_WHOLE_YEAR)):
        return [
            f"Warning: retailers_as_of is {as_of}, but the list is complete only from {first}. "
            "Stores that had closed before then are missing."
        ]
    return []
