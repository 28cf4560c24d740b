"""Delivery windows as people write them. A time with two readings is refused."""

import re
from datetime import datetime

import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.tables import cells

# A spreadsheet's time cell arrives with a date before it.
_CLOCK = re.compile(
    r"(?:(?P<day>[\d/-]{6,10})[ t])?(?P<hour>\d{1,2})"
    r"(?:[:.](?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d(?:\.\d+)?))?)? ?(?:(?P<half>[ap])\.?m?\.?)?"
)
_NO_LIMIT = (
    r"(?i)any( ?time)?|all day|flexible|none|open|no (limit|preference)|(end of|start of) day"
)
_DAWN_MIN = 6 * 60  # nobody asks for groceries earlier
_HALF_DAY_MIN = 12 * 60


def window_minutes(
    starts: pd.Series, ends: pd.Series, day_start: str
) -> tuple[pd.Series, pd.Series]:
    """Both ends in minutes from `day_start`, a clock time; NaN where left open."""
    zero_min = _clock_min(day_start)
    if zero_min is None:
        raise SourceError(f'day_start is "{day_start}", not a clock time. Write it as "08:00".')
    starts, ends = (column.mask(column.str.fullmatch(_NO_LIMIT)) for column in (starts, ends))
    _refuse_several_days(pd.concat([starts, ends]))
    start, end = _minutes(starts, zero_min), _minutes(ends, zero_min)
    _refuse_hours(starts, ends)
    for column, other in ((starts, ends), (ends, starts)):
        _refuse_lost_colon(column, other, zero_min)
    cells.refuse(ends, end < start, "before the window's start. Correct it, or add AM or PM.")
    cells.refuse(
        ends,
        end < 0,
        f"before the day starts at {with_am_or_pm(day_start)}. Add PM, or change day_start.",
    )
    # 1:00 to 3:00 PM, or 1:00 to 15:00, but not 7:00 to 20:00 or 9:00 to 5:00 PM.
    lacks_half = starts.str.fullmatch(r"(.*[ T])?(0?[1-9]|1[01]):[\d:.]+")
    shares_pm = ends.str.contains("(?i)p") & ~starts.str.startswith("0")
    at_night = start < min(0, _DAWN_MIN - zero_min)
    cells.refuse(
        starts,
        lacks_half & ~(start + _HALF_DAY_MIN > end) & (shares_pm | at_night),
        "which may be morning or afternoon. Add AM or PM.",
    )
    return start, end


def _minutes(column: pd.Series, zero_min: float) -> pd.Series:
    def read(text: str) -> float | None:
        if number := re.fullmatch(r"(\d+([.,]\d+)?)( ?min)?", text):
            return float(number[1].replace(",", "."))
        clock_min = _clock_min(text)
        return None if clock_min is None else round(clock_min - zero_min, 2)

    problem = "which is not a time. Write minutes from the day's start (90) or a clock time (9:30)."
    minutes = cells.convert(column, read, "float64", problem)
    # 0930 is a clock time without its colon, and 1,200 has two readings.
    cells.refuse(
        column,
        column.str.fullmatch(r"0\d{3}|[1-9][.,]\d{3}") | (minutes > 24 * 60),
        "which can be read in two ways. Write whole minutes (90) or a clock time (9:30).",
    )
    return minutes


def _clock_min(text: str) -> float | None:
    match = _CLOCK.fullmatch(text.strip().lower().replace("noon", "12:00"))
    if not match or not (match["minute"] or match["half"]):
        return None
    hour = int(match["hour"])
    if hour > (12 if match["half"] else 24):
        return None
    if match["half"]:
        hour = hour % 12 + (12 if match["half"] == "p" else 0)
    return hour * 60 + int(match["minute"] or 0) + float(match["second"] or 0) / 60


def with_am_or_pm(clock: str) -> str:
    return f"{datetime.strptime(clock, '%H:%M'):%I:%M %p}".lstrip("0")


def _bare_numbers(column: pd.Series) -> pd.Series:
    """The numbers whose unit neither the cell nor the header gives; NaN for the rest."""
    is_bare = column.str.fullmatch(r"\d+([.,]\d+)?") & ("min" not in str(column.name).lower())
    return column.where(is_bare).str.replace(",", ".").astype("float64")


def _refuse_hours(starts: pd.Series, ends: pd.Series) -> None:
    """9 to 11.30, 9 beside clock times, or 0.375 to 0.5 from time cells that lost their format."""
    times = pd.concat([starts, ends]).dropna()
    has_clocks = any(
        _clock_min(text) is not None for text in times.unique() if not _is_number(text)
    )
    all_small = pd.concat([_bare_numbers(starts), _bare_numbers(ends)]).max() <= 24
    for column, other in ((starts, ends), (ends, starts)):
        numbers = _bare_numbers(column)
        # 10 to "90 min" is in minutes.
        beside_minutes = other.str.endswith("min") | ("min" in str(other.name).lower())
        cells.refuse(
            column,
            (numbers > 0) & (numbers <= 24) & (has_clocks or all_small) & ~beside_minutes,
            f"which may be minutes or hours. {_remedy(column)}",
        )


def _refuse_lost_colon(column: pd.Series, other: pd.Series, zero_min: float) -> None:
    """930 to 1100 may be clock times. 200 to 240 would be at night, and 90 to 900 cannot be."""
    numbers, partner = _bare_numbers(column), _bare_numbers(other)
    as_clock_min = numbers // 100 * 60 + numbers % 100
    fits = (numbers % 1 == 0) & (numbers % 100 < 60) & (as_clock_min >= max(zero_min, _DAWN_MIN))
    partner_is_minutes = (partner == 0) | partner.between(25, 99) | (partner % 100 >= 60)
    cells.refuse(
        column,
        fits & ~partner_is_minutes,
        f"which may be minutes or a clock time without its colon. {_remedy(column)}",
    )


def _is_number(text: str) -> bool:
    return bool(re.fullmatch(r"[\d.,]+", text))


def _remedy(column: pd.Series) -> str:
    return f"Write a clock time (9:30), or add (min) to the header {column.name}."


def _refuse_several_days(times: pd.Series) -> None:
    days = sorted(set(times.str.extract(r"^([\d/-]{6,10})[ T]")[0].dropna()) - {"1899-12-31"})
    if len(days) > 1:
        raise SourceError(
            f"the windows fall on several days ({days[0]}, {days[1]}). Give one day's orders."
        )
