"""Delimited text in any common encoding, with any common separator and line end."""

from functools import partial
from itertools import islice
from pathlib import Path

import pandas as pd

from data_lake.formats.encodings import encoding_notices, open_text
from data_lake.formats.tables.layout import HEAD_ROWS, Body, Candidate, Layout
from data_lake.formats.tables.quotes import numbered_rows, split_rows

_BATCH_ROWS = 50_000  # Python's strings are bulky, so they are packed as they come
_UNIFORM_ROWS = 10  # so many full rows, and no short one, show that the writer omits no cells


def text_candidate(path: Path, label: str, layout: Layout) -> Candidate:
    """The separator is the one under which the header shows."""
    with open_text(path) as file:
        head = file.read(100_000).split("\n")[:HEAD_ROWS]
    headers = {
        separator: layout.header_row(split_rows((f"{line}\n" for line in head), separator))
        for separator in ",;\t|"
    }
    separator = max(headers, key=lambda each: layout.fit(headers[each][1]))
    position, header = headers[separator]
    return Candidate(label, header, partial(_load, path, separator, position, header, layout))


def _load(
    path: Path, separator: str, position: int, header: list[str], layout: Layout, wanted: list[int]
) -> Body:
    notices = encoding_notices(path)
    positions = layout.positions(header)
    width = max(place for place, name in enumerate(header) if name) + 1
    batches, overlong = [], []
    lengths = [width, width]  # of the last two rows
    short_rows = 0
    with open_text(path) as file:
        next(islice(split_rows(file, separator), position, None))
        rows = numbered_rows(file, separator, position + 1, width, notices)
        while batch := list(islice(rows, max(1, _BATCH_ROWS * 10 // max(width, 10)))):
            lengths = [*lengths, *(len(row) for _, row in batch[-2:])][-2:]
            for number, row in batch:
                if len(row) < width:
                    short_rows += 1
                    row.extend([""] * (width - len(row)))
                elif len(row) > len(header) and "".join(row[len(header) :]).strip():
                    overlong.append(number)
            columns = {at: [row[at] for _, row in batch] for at in wanted}
            batches.append(pd.DataFrame(columns, [number for number, _ in batch], dtype="str"))
            layout.check_length(sum(map(len, batches)))
    with path.open("rb") as raw:
        raw.seek(max(0, path.stat().st_size - 4))
        ends_line = raw.read().rstrip(b"\0\x1a").endswith((b"\n", b"\r"))
    cells = pd.concat(batches) if batches else pd.DataFrame(columns=wanted, dtype="str")
    is_open = not ends_line and lengths[1] < width
    required = next((f.required for f in layout.forms() if not f.missing(header)), layout.required)
    lacks_required = any(positions.get(name, 0) >= lengths[1] for name in required)
    is_only_short_row = short_rows == 1 and len(cells) > _UNIFORM_ROWS
    return Body(
        cells,
        overlong,
        ends_mid_row=is_open and lengths[1] < lengths[0],
        is_plainly_cut_off=is_open and (lacks_required or is_only_short_row),
        notices=notices,
    )
