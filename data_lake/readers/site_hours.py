"""When each site is open, and which sites their file marks as closed."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.tables.cells import refuse
from data_lake.formats.tables.reader import Table
from data_lake.readers.column_notices import CLOSED_CELL, row_list
from data_lake.readers.hours import DAY_NAMES, DAYS, Week, hours_text, read_week

_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_OPENS, _CLOSES = "(opens?|opening|start|from)", "(closes?|closing|end|to|until)"
_WHOSE = "((site|store|pantry|library|branch|public|regular|business|distribution|pickup) )?"

HEADERS = {
    "hours": ("hours",),
    "days": ("days",),
    "opens": ("opens",),
    "closes": ("closes",),
    **{day: (day,) for day in _WEEKDAYS},
    **{f"{day}_{end}": (f"{day}_{end}",) for day in _WEEKDAYS for end in ("opens", "closes")},
    "status": ("status", "active", "is_active", "is_open", "inactive", "closed", "is_closed"),
}
PATTERNS = {
    "hours": (
        rf"{_WHOSE}((open|opening|operating|operation|service) )?(hours|hrs)( open| of \w+)?",
        rf"days? (and )?(hours|times?)( of operation| open)?|{_WHOSE}(schedule|times?)",
    ),
    "days": (rf"{_WHOSE}(open )?(days?|day s|weekdays?)( open| of (the )?week| of operation)?",),
    "opens": (rf"{_OPENS}( time| at)?|time {_OPENS}",),
    "closes": (rf"{_CLOSES}( time| at)?|time {_CLOSES}",),
    "status": (rf"{_WHOSE}((current|operating|operational|open) )?status|open closed",),
}
for _day, _name in zip(_WEEKDAYS, DAY_NAMES, strict=True):
    PATTERNS[_day] = (rf"((hours|hrs) )?{_name}( (hours|hrs|times?))?",)
    for _end, _words in (("opens", _OPENS), ("closes", _CLOSES)):
        PATTERNS[f"{_day}_{_end}"] = (rf"{_name} {_words}( time)?|{_words} {_name}",)

_YES, _NO = r"(?i)y|yes|t|true|1(\.0+)?", r"(?i)n|no|f|false|0(\.0+)?"
_NOT_OPEN = (
    rf"{CLOSED_CELL}|(not (yet )?(open|active|operating)|coming soon|opening soon|planned"
    r"|out of business|(under )?(construction|renovation))\b.*|.*\bclosed"
)
_OPEN = r"(?i)(re)?open(ed)?|active|operating|operational|limited( hours| services?)?|ok|current"
_SHUT_ALL_DAY = r"(?i)closed?\.?|no|none|off|-+|[\u2013\u2014]"


class _Part(NamedTuple):
    """Some of a row's hours, and the columns that they are from."""

    days: str
    times: str
    names: tuple[str, ...]


def site_hours(
    table: Table, first: pd.Series, chosen: Collection[str]
) -> tuple[pd.DataFrame, list[str]]:
    """Each site's `hours` and `closed_reason`, and the notices.

    `first` gives each row the row that stands for its site. A cell that cannot be read is an
    error only in a `chosen` column.
    """
    marks, notices = _closed_marks(table, "status" in chosen)
    weeks: dict[int, Week] = {}
    unread: dict[int, str] = {}
    given = table.cells[marks.isna()].filter(HEADERS).dropna(how="all")
    for row, cells in given.iterrows():
        for part in _parts(cells.dropna().to_dict(), table.titles):
            try:
                found = _week(part)
            except ValueError as error:
                where = " and ".join(f'"{table.titles[name]}"' for name in part.names)
                unread.setdefault(row, f"row {row}, under {where}: {error}.")
                if set(part.names) & set(chosen):
                    raise SourceError(unread[row]) from error
            else:
                week = weeks.setdefault(first[row], {})
                week |= {day: week.get(day, []) + spans for day, spans in found.items()}

    hours = pd.Series({row: hours_text(week) for row, week in weeks.items()}, dtype="str")
    hours = hours.reindex(first.unique())
    reason = marks.groupby(first).min().where(marks.notna().groupby(first).all())
    reason = reason.mask(hours == "", "closed every day")
    reason[first[list(unread)].unique()] = "its hours cannot be read"
    if len(shut := reason.dropna().drop(first[list(unread)].unique())):
        notices.append(
            f"Closed, and so no program's hub: {row_list(shut.index)}. "
            "A scenario takes no account of hours or closures."
        )
    notices += [
        f"Warning: {cause} The site is no program's hub." for cause in [*unread.values()][:5]
    ]
    if more := list(unread)[5:]:
        notices.append(f"Warning: nor can the hours be read in {row_list(more, most=50)}.")
    return pd.DataFrame({"hours": hours.mask(reason.notna(), ""), "closed_reason": reason}), notices


def with_status(table: Table) -> Table:
    """A column "Open" may hold a time, or yes and no."""
    opens = table["opens"].dropna()
    if "status" in table.titles or opens.empty or opens.str.contains(r"[2-9:]|\d\d").any():
        return table
    names = {"opens": "status"}
    titles = {names.get(name, name): title for name, title in table.titles.items()}
    return replace(table, cells=table.cells.rename(columns=names), titles=titles)


def _closed_marks(table: Table, is_chosen: bool) -> tuple[pd.Series, list[str]]:
    """For each row that is marked as closed, the mark."""
    status = table["status"].str.normalize("NFKC").str.rstrip(".!*")
    is_inverse = re.fullmatch(r"(?i)(is.?)?(closed|inactive)\W*", str(status.name))
    shut, working = (_YES, _NO) if is_inverse else (_NO, _YES)
    # "Closed Sundays" tells of its hours.
    of_a_day = status.str.contains(rf"(?i)\b(?:{'|'.join(DAY_NAMES)}|weekend|holiday)s?\b")
    is_closed = status.str.fullmatch(shut) | (status.str.fullmatch(_NOT_OPEN) & ~of_a_day)
    is_open = status.isna() | status.str.fullmatch(working) | status.str.fullmatch(_OPEN)
    marks = (f'its "{status.name}" is "' + status.str[:60] + '"').where(is_closed)
    unknown = ~is_closed & ~is_open
    if is_chosen:
        refuse(status, unknown, "which says neither open nor closed. Write one of those.")
    return marks, [
        f'Warning: "{status.name}" says neither open nor closed in '
        f'{row_list(status.index[unknown])} ("{text[:60]}"). Such a site is taken as open.'
        for text in status[unknown][:1]
    ]


def _parts(cells: dict[str, str], columns: Collection[str]) -> Iterator[_Part]:
    def times(*names: str) -> tuple[str, tuple[str, ...]]:
        """The first column's text, or else the span from the second to the third."""
        given = names[:1] if names[0] in cells else tuple(n for n in names[1:] if n in cells)
        # A spreadsheet may save a time with a date before it.
        texts = [re.sub(r"^\d{4}-\d\d-\d\d[ T]", "", cells[name]) for name in given]
        return " - ".join(dict.fromkeys(texts)), given

    by_day = [
        _Part(short, *times(day, f"{day}_opens", f"{day}_closes"))
        for short, day in zip(DAYS, _WEEKDAYS, strict=True)
    ]
    yield from (part for part in by_day if part.names)
    # Beside a whole week of columns, another one of hours is a remark or a total.
    has_week = sum(day in columns or f"{day}_opens" in columns for day in _WEEKDAYS) >= 5
    if not (has_week and any(part.names for part in by_day)):
        text, names = times("hours", "opens", "closes")
        if names := ("days",) * ("days" in cells) + names:
            yield _Part(cells.get("days", ""), text, names)


def _week(part: _Part) -> Week:
    if re.fullmatch(_SHUT_ALL_DAY, part.times):
        return {}
    if part.names[0] == "days":
        # Hours that name their own days say more than the column of days does.
        with suppress(ValueError):
            return read_week(part.times)
    return read_week(f"{part.days} {part.times}")
