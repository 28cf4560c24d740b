"""Delimited text in any common encoding, with any common separator and line end."""

import codecs
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TextIO

import pandas as pd

from data_lake.formats.tables.layout import HEAD_ROWS, Body, Candidate, Layout
from data_lake.formats.tables.quotes import numbered_rows, split_rows

_BATCH_ROWS = 50_000  # Python's strings are bulky, so they are packed as they come
_UNIFORM_ROWS = 10  # so many full rows, and no short one, show that the writer omits no cells


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("windows-1252", _as_windows_1252)


def open_text(path: Path) -> TextIO:
    """UTF-16 and -32 show in the first bytes. The rest is UTF-8, or else Windows' US code page."""
    return path.open(encoding=_encoding(path), errors="windows-1252")


def encoding_notices(path: Path) -> list[str]:
    """Nothing marks a code page, so reading one is a guess."""
    if _encoding(path) != "utf-8-sig":
        return []
    try:
        with path.open(encoding="utf-8") as file:
            while file.read(1 << 20):
                pass
    except UnicodeDecodeError as error:
        return [
            "The text is not UTF-8, so it was read as Windows-1252, which gave letters such as "
            f'"{_as_windows_1252(error)[0]}". If names look wrong, save the file as UTF-8.'
        ]
    return []


def _encoding(path: Path) -> str:
    with path.open("rb") as file:
        head = file.read(200)
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return "utf-8-sig"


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
    lacks_required = any(positions[name] >= lengths[1] for name in layout.required)
    is_only_short_row = short_rows == 1 and len(cells) > _UNIFORM_ROWS
    return Body(
        cells,
        overlong,
        ends_mid_row=is_open and lengths[1] < lengths[0],
        is_plainly_cut_off=is_open and (lacks_required or is_only_short_row),
        notices=notices,
    )
