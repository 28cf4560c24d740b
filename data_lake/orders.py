"""The user's own orders, which replace the simulated customers."""

import re
from pathlib import Path

import pandas as pd

from data_lake import limits
from data_lake.errors import SourceError
from data_lake.places import user_ids, user_points
from data_lake.points import LATITUDE, LONGITUDE, PROBLEMS
from data_lake.records import Parsed, rejected_rows
from data_lake.tables import cells
from data_lake.tables.layout import Layout
from data_lake.tables.reader import read_table

_LAYOUT = Layout(
    {
        "order_id": ("order_id", "order_number", "order_no", "order", "id", "customer_id"),
        "lat": LATITUDE,
        "lon": LONGITUDE,
        "totes": (
            "totes",
            "tote_count",
            "num_totes",
            "number_of_totes",
            "quantity",
            "qty",
            "demand",
        ),
        "start": (
            "window_start",
            "window_start_min",
            "earliest",
            "start_time",
            "window_from",
            "delivery_window_start",
            "start",
        ),
        "end": (
            "window_end",
            "window_end_min",
            "latest",
            "end_time",
            "window_to",
            "delivery_window_end",
            "end",
        ),
    },
    required=("order_id", "lat", "lon"),
    max_rows=limits.USER_ROWS,
)
# A spreadsheet's time cell arrives with a date before it.
_CLOCK = re.compile(
    r"(?:(?P<day>[\d/-]{6,10})[ t])?(?P<hour>\d{1,2})"
    r"(?:[:.](?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d(?:\.\d+)?))?)? ?(?:(?P<half>[ap])\.?m?\.?)?"
)


def read_orders(path: Path, day_start: str = "08:00") -> Parsed:
    """`day_start` is the clock time of minute 0."""
    zero_min = _clock_min(day_start)
    if zero_min is None:
        raise SourceError(f'day_start is "{day_start}", not a clock time. Write it as "08:00".')
    table = read_table(path, _LAYOUT)
    table.refuse_near_miss("tote", "totes", "totes")
    for name in ("start", "end"):
        table.refuse_near_miss("window", name, "window_start or window_end")
    points, problem = user_points(table)
    placed = table.only(problem.isna())
    cells.refuse(placed["order_id"], placed["order_id"].isna(), "but each order needs one. Add it.")
    ids = user_ids(table["order_id"])
    totes = cells.counts(placed["totes"]).fillna(1).astype("int64")
    cells.refuse(placed["totes"], totes == 0, "but an order has a tote or more. Correct it.")
    _refuse_several_days(pd.concat([placed["start"], placed["end"]]))
    start, end = (_minutes(placed[name], zero_min) for name in ("start", "end"))
    _refuse_hours(placed["start"], placed["end"])
    cells.refuse(
        placed["end"], end < start, "before the window's start. Correct it, or add AM or PM."
    )
    cells.refuse(
        placed["end"],
        end < 0,
        f"before the day starts at {day_start}. Add PM, or change day_start.",
    )
    rows = points[problem.isna()].assign(totes=totes, window_start_min=start, window_end_min=end)
    rows.insert(0, "order_id", ids)
    return Parsed(
        rows.sort_values("order_id", ignore_index=True),
        rejected_rows(points, ids, problem, PROBLEMS),
    )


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


def _refuse_hours(start: pd.Series, end: pd.Series) -> None:
    """Windows such as 9 to 11.30, or 0.375 to 0.5 from time cells that lost their format."""
    column = end if end.notna().any() else start
    numbers = pd.to_numeric(column.str.replace(",", "."), errors="coerce")
    if 0 < numbers.max() <= 24 and "min" not in str(column.name).lower():
        cells.refuse(
            column,
            numbers > 0,
            "which may be minutes or hours. Write a clock time (9:30), "
            f"or add (min) to the header {column.name}.",
        )


def _refuse_several_days(times: pd.Series) -> None:
    days = sorted(set(times.str.extract(r"^([\d/-]{6,10})[ T]")[0].dropna()) - {"1899-12-31"})
    if len(days) > 1:
        raise SourceError(
            f"the windows fall on several days ({days[0]}, {days[1]}). Give one day's orders."
        )
