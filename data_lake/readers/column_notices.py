"""Tell the user which columns were read, and warn of ignored ones that look as if they matter."""

import re
from collections.abc import Iterable, Iterator

import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.headers import header_words
from data_lake.formats.tables.layout import public_name
from data_lake.formats.tables.reader import Table

_MOST_LISTED = 40

_OTHER_UNIT = (
    r"items?|units?|each|pieces?|pcs|skus?|meals?|servings?|lbs?|pounds?|kgs?|kilos?|kilograms?|oz"
    r"|weight|volume|cu|cubic|cuft|sq|sqft|square|ft|feet|m3|liters?|litres?|gal|gallons?|pallets?"
    r"|usd|dollars?|people|persons?|members|seats?|seating|occupancy"
)
_SIZE = (
    rf"{_OTHER_UNIT}|totes?|crates?|box(es)?|bags?|bins?|cartons?|cases|packages?|pkgs?|parcels?"
    r"|orders|quantity|qty|count|cnt|size|load|demand|capacity|max|maximum|limit|(number|num|no) of"
)
# "Box Type", "PO Box" and "Unit" are no sizes.
_NOT_A_SIZE = r"\b(type|kind|id|name|code|notes?|p ?o box|apt|zip)\b|^unit( number| no)?$"
_TIME = (
    r"times?|hours?|hrs|window|slot|timeslot|schedule|eta|deadline|earliest|latest|duration"
    r"|minutes|mins?|opens|closes|opening|closing|start|end|due|until|shift|am pm"
)
_DAY = r"days?|weekday|dates?|week|season|(mon|tues|wednes|thurs|fri|satur|sun)day"
_RECORD_KEEPING = (
    r"\b(creat\w+|updat\w+|modified|edit\w*|ordered|placed|submitted|verified|birth|zone|stamp"
    r"|timestamp|order (date|time))\b"
)
_STATUS = (
    r"status|(in)?active|open|closed|closure|cancell?ed|cancell?ation|enabled|disabled|operating"
    r"|operational|suspended|deleted|archived|available|hold|paused|skip|defunct|terminat\w+"
)
_CLOCK_CELL = r"(?i)\b\d\d?:\d\d|\b\d\d? ?[ap]\.?m\b|\b(?:mon|tue|wed|thu|fri|sat|sun)\w*\W+\d"
CLOSED_CELL = (
    r"(?i)((permanently|temporarily|temp\.?) )?"
    r"(closed|inactive|cancell?ed|suspended|on hold|paused|discontinued)\b.*"
)


def column_notices(table: Table, only_status: bool = False) -> list[str]:
    """With the table's own notices. `only_status` is for a list whose sizes and times are moot."""
    read = [f'"{title}" as {public_name(name)}' for name, title in table.titles.items()]
    ignored = [
        f'"{title[:60]}"' for title in table.header if title not in {"", *table.titles.values()}
    ]
    if len(ignored) > _MOST_LISTED:
        ignored[_MOST_LISTED:] = [f"and {len(ignored) - _MOST_LISTED:,} more"]
    notices = [f"Columns read: {', '.join(read)}. Ignored: {', '.join(ignored) or 'none'}."]
    notices += [
        f"Warning: {doubt} To accept that, list it under `ignore` in the `columns` setting."
        for doubt in doubtful_columns(table, only_status)
    ]
    return [*notices, *table.notices]


def doubtful_columns(table: Table, only_status: bool = False) -> Iterator[str]:
    """A sentence for each ignored column that looks as if it matters."""
    for title in table.others:
        cells, words = table.others[title].dropna(), header_words(title)
        if cells.empty:
            continue
        if like := _status(words, cells) if only_status else _likeness(words, cells):
            yield f'the column "{title[:60]}" was ignored, but {like}'


def row_list(rows: Iterable[int], most: int = 10) -> str:
    numbers = [str(row) for row in sorted(rows)]
    more = f" and {len(numbers) - most:,} more" if len(numbers) > most else ""
    return f"row{'s' * (len(numbers) > 1)} {', '.join(numbers[:most])}{more}"


def names_other_unit(title: str) -> bool:
    """Whether a header measures what is neither totes nor orders, as "Capacity (sq ft)" does."""
    # "Totes (40 lbs each)" tells how large a tote is.
    return _has(_OTHER_UNIT, header_words(title)) and not re.search(r"\b\d", title)


def refuse_near_miss(table: Table, pattern: str, name: str, title: str | None = None) -> None:
    """Stop at a header so like an optional column's that ignoring it is almost surely wrong."""
    for other in [] if name in table.titles else table.others:
        if re.search(pattern, header_words(other)) and not names_other_unit(other):
            raise SourceError(
                f'the column "{other}" is not one that is read. If it holds {title or name}, '
                "rename it, or name it in the `columns` setting. If not, list it there under "
                "`ignore`."
            )


def _likeness(words: str, cells: pd.Series) -> str | None:
    if _is_time(words, cells):
        return "it looks like a time or a day. The plan takes no account of it."
    if status := _status(words, cells):
        return status
    if _has(_SIZE, words) and not re.search(_NOT_A_SIZE, words):
        return "it looks like a size. It was not taken for totes or for a capacity."
    return None


def _is_time(words: str, cells: pd.Series) -> bool:
    if re.search(_RECORD_KEEPING, words) or _has("status", words):
        return False
    if _has(_TIME, words) or cells.str.contains(_CLOCK_CELL).mean() > 0.5:
        return True
    return _has(_DAY, words) and not _has(_SIZE, words) and cells.nunique() > 1


def _status(words: str, cells: pd.Series) -> str | None:
    closed = cells.index[cells.str.fullmatch(CLOSED_CELL)]
    if closed.empty and not _has(_STATUS, words):
        return None
    example = f", even row {closed[0]}, which it marks as closed or canceled" if len(closed) else ""
    return f"it looks like an open-or-closed status. Every row counts{example}."


def _has(pattern: str, words: str) -> bool:
    return bool(re.search(rf"\b({pattern})\b", words))
