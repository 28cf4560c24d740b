"""The user's own orders, which replace the simulated customers."""

from pathlib import Path

from data_lake import limits
from data_lake.formats.points import LATITUDE, LONGITUDE, PROBLEMS
from data_lake.formats.tables import cells
from data_lake.formats.tables.layout import Layout
from data_lake.formats.tables.reader import read_table
from data_lake.readers.places import user_ids, user_points
from data_lake.readers.records import Parsed, rejected_rows
from data_lake.readers.windows import window_minutes

_ENDS = [
    ("start", "end"),
    ("from", "to"),
    ("earliest", "latest"),
    ("begin", "until"),
    ("open", "close"),
    ("after", "before"),
]
_WINDOW_HEADERS = [
    "window_{}",
    "window_{}_min",
    "delivery_window_{}",
    "time_window_{}",
    "tw_{}",
    "slot_{}",
    "delivery_{}",
    "deliver_{}",
    "delivery_{}_time",
    "{}_delivery",
    "{}_time",
    "time_{}",
]


def _window_headers(side: int, *others: str) -> tuple[str, ...]:
    words = [pair[side] for pair in _ENDS]
    return (*(form.format(word) for form in _WINDOW_HEADERS for word in words), *others)


_LAYOUT = Layout(
    {
        "order_id": ("order_id", "order_number", "order_no", "order", "id", "customer_id"),
        "lat": LATITUDE,
        "lon": LONGITUDE,
        "totes": (
            *("totes", "tote_count", "num_totes", "number_of_totes", "crates", "boxes"),
            *("quantity", "qty", "demand", "parcels", "packages", "order_size", "size"),
        ),
        "start": _window_headers(0, "ready_time", "earliest", "start", "from"),
        "end": _window_headers(1, "due_time", "deliver_by", "latest", "end", "until", "to"),
        # Read only to see whether it holds whole windows, such as 9-11.
        "when": ("time", "times", "when", "hours", "period", "delivery"),
    },
    required=("order_id", "lat", "lon"),
    max_rows=limits.USER_ROWS,
)
_LIKE_A_WINDOW = (
    r"window|slot|earliest|latest|deadline|\b(deliver|delivery|arrive|arrival|drop ?off|preferred"
    r"|requested) (times?|hours?|start|end|from|until|by|after|before|between)\b"
)
_TIME = r"\d\d?([:.]?\d\d)? ?([ap]\.?m?\.?)?"
_TIME_RANGE = f"(?i){_TIME} ?(-|to) ?{_TIME}"


def read_orders(path: Path, day_start: str = "08:00") -> Parsed:
    """`day_start` is the clock time of minute 0."""
    table = read_table(path, _LAYOUT)
    table.refuse_near_miss("tote|crate|boxes", "totes", "totes")
    for name in ("start", "end"):
        table.refuse_near_miss(_LIKE_A_WINDOW, name, "window_start or window_end")
    if not {"start", "end"} & set(table.titles):
        cells.refuse(
            table["when"],
            table["when"].str.replace("\u2013", "-").str.fullmatch(_TIME_RANGE),
            "a whole window in one cell. Split it into window_start and window_end.",
        )
    points, problem = user_points(table)
    placed = table.only(problem.isna())
    cells.refuse(placed["order_id"], placed["order_id"].isna(), "but each order needs one. Add it.")
    ids = user_ids(table["order_id"])
    totes = cells.counts(placed["totes"]).fillna(1).astype("int64")
    cells.refuse(placed["totes"], totes == 0, "but an order has a tote or more. Correct it.")
    start, end = window_minutes(placed["start"], placed["end"], day_start)
    rows = points[problem.isna()].assign(totes=totes, window_start_min=start, window_end_min=end)
    rows.insert(0, "order_id", ids)
    return Parsed(
        rows.sort_values("order_id", ignore_index=True),
        rejected_rows(ids, problem, PROBLEMS),
    )
