"""The user's own orders or roster of households, which replace the simulated customers."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from data_lake import limits
from data_lake.errors import SourceError
from data_lake.formats.headers import header_key
from data_lake.formats.points import LATITUDE, LONGITUDE, POINT_PATTERNS, PROBLEMS
from data_lake.formats.tables import cells
from data_lake.formats.tables.layout import Columns, Layout
from data_lake.formats.tables.reader import Table, read_table
from data_lake.readers import roster, street_addresses, totes
from data_lake.readers.column_notices import column_notices, refuse_near_miss, row_list
from data_lake.readers.places import is_usable, split_by_point, user_ids, user_points
from data_lake.readers.records import Parsed, rejected_rows
from data_lake.readers.rough_points import rough_point_notices
from data_lake.readers.windows import window_minutes, with_am_or_pm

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


# The columns that a program adds to a form's answers, by a header that tells the program. Microsoft
# Forms notes when a form was opened and who was signed in, and Qualtrics guesses a browser's place.
_ADDED_BY_FORMS = {
    "completiontime": ("starttime", "name"),
    "distributionchannel": (
        *("locationlatitude", "locationlongitude", "recipientfirstname", "recipientlastname"),
    ),
}


class _OrdersLayout(Layout):
    def matches(self, header: Sequence[str]) -> dict[str, list[int]]:
        keys, found = list(map(header_key, header)), super().matches(header)
        added = {key for mark, own in _ADDED_BY_FORMS.items() if mark in keys for key in own}
        if not (added := added - set(map(header_key, self.chosen.values()))):
            return found
        answers = super().matches(["" if header_key(title) in added else title for title in header])
        # If the form does not ask for a name, the program's is the only one.
        names = ("name", "first_name", "last_name")
        if answers.keys().isdisjoint(names):
            answers |= {name: found[name] for name in names if name in found}
        return answers


_LAYOUT = _OrdersLayout(
    {
        "order_id": ("order_id", "order_number", "order_no", "order", "id", "customer_id"),
        "lat": LATITUDE,
        "lon": LONGITUDE,
        "totes": totes.HEADERS,
        "window_start": _window_headers(0, "ready_time", "earliest", "start", "from"),
        "window_end": _window_headers(1, "due_time", "deliver_by", "latest", "end", "until", "to"),
        **roster.HEADERS,
        **street_addresses.OWN_HEADERS,
    },
    required=("order_id", "lat", "lon"),
    max_rows=limits.USER_ROWS,
    patterns={
        "order_id": tuple(
            f"{what} ?(id|no|num|number|ref|reference|code)"
            for what in (
                "(order|delivery|shipment|tracking)",
                "(customer|client|household|recipient|participant|member|neighbor|case)",
                "stop",
            )
        ),
        **POINT_PATTERNS,
        **roster.PATTERNS,
        **street_addresses.OWN_PATTERNS,
    },
    is_other_thing={"totes": totes.is_other_thing, "name": roster.is_part_of_name},
    is_edited=True,
    or_required=(
        *((who, "lat", "lon") for who in ("name", "last_name", "address")),
        ("address",),
        ("street_name",),
    ),
    may_repeat=(*roster.HEADERS, *street_addresses.OWN_HEADERS),
    is_private=True,
)
_DETAILS = PROBLEMS | {"duplicate": "a later row has the same name and address"}
_LIKE_A_WINDOW = (
    r"window|slot|earliest|latest|deadline|\b(deliver|delivery|arrive|arrival|drop ?off|preferred"
    r"|requested) (times?|hours?|start|end|from|until|by|after|before|between)\b"
)
_MAY_HOLD_WINDOWS = ("time", "times", "when", "hours", "period", "delivery")
_TIME = r"\d\d?([:.]?\d\d)? ?([ap]\.?m?\.?)?"
_TIME_RANGE = f"(?i){_TIME} ?(-|to) ?{_TIME}"


def read_orders(path: Path, day_start: str = "08:00", columns: Columns | None = None) -> Parsed:
    """`day_start` is the clock time of minute 0."""
    layout = _LAYOUT.with_columns(columns)
    table = read_table(path, layout)
    _refuse_unread_windows(table)
    points, problem = user_points(table)
    ids = _ids(table, points)
    is_repeat = _repeats(table, ids, problem)
    problem = problem.mask(is_repeat, "duplicate")
    placed = totes.with_guessed_column(table.only(is_usable(table, problem)))
    refuse_near_miss(placed, "tote|crate|boxes", "totes")
    sizes = totes.read_totes(placed["totes"])
    start, end = window_minutes(placed["window_start"], placed["window_end"], day_start)
    listed = table.only(~problem.isin(["total_row", "duplicate"]))
    rows = points.loc[listed.cells.index]
    rows = rows.assign(totes=sizes.reindex(rows.index, fill_value=1))
    rows = rows.assign(window_start_min=start, window_end_min=end)
    rows.insert(0, "order_id", ids)
    details, notices = roster.details(listed, layout.chosen)
    details["address"] = street_addresses.one_line(listed)
    doubts = [] if "totes" in layout.chosen else totes.doubts(placed["totes"], sizes)
    if (no_time := start.isna() & (end == 0)).any():
        doubts.append(
            f"Warning: the window in row {no_time.idxmax()} has no start, and ends as the day "
            f"starts at {with_am_or_pm(day_start)}, so it is one instant. Give it a start, or "
            "change day_start."
        )
    if is_repeat.any():
        doubts.append(
            f"Warning: the name and address in {row_list(ids.index[is_repeat])} come again in a "
            "later row, which alone is used. If they are other households, add a column of ids."
        )
    doubts += rough_point_notices(placed, points, are_homes=True)
    rows, unplaced = split_by_point(rows.join(details.dropna(axis=1, how="all")), table)
    return Parsed(
        rows,
        rejected_rows(ids.mask(problem == "total_row", table["order_id"]), problem, _DETAILS),
        notices=(*column_notices(placed), *doubts, *notices),
        unplaced=unplaced,
    )


def _ids(table: Table, points: pd.DataFrame) -> pd.Series:
    given = table["order_id"]
    if "order_id" in table.titles:
        is_blank = given.isna() & points["lat"].notna()
        cells.refuse(given, is_blank, "but each order needs one. Add it.")
    return user_ids(given).fillna(roster.made_ids(table.only(given.isna()), points))


def _repeats(table: Table, ids: pd.Series, problem: pd.Series) -> pd.Series:
    """A form that was sent twice gives two rows, of which the later is the corrected one."""
    is_repeat = ids.duplicated(keep="last") & (problem != "total_row")
    if (nameless := is_repeat & roster.names(table).isna()).any():
        rows = ids.index[ids == ids[nameless.idxmax()]]
        raise SourceError(
            f"{row_list(rows)} have one place, and no name or id to tell them apart. Add either."
        )
    return is_repeat


def _refuse_unread_windows(table: Table) -> None:
    for name in ("window_start", "window_end"):
        refuse_near_miss(table, _LIKE_A_WINDOW, name, "window_start or window_end")
    if not {"window_start", "window_end"} & set(table.titles):
        for title, column in table.others.items():
            if header_key(str(title)) in _MAY_HOLD_WINDOWS:
                cells.refuse(
                    column,
                    column.str.replace("\u2013", "-").str.fullmatch(_TIME_RANGE),
                    "a whole window in one cell. Split it into window_start and window_end, "
                    "or list it under `ignore` in the `columns` setting.",
                )
