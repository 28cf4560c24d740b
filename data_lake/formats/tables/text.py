"""Delimited text in any common encoding, with any common separator and line end."""

import codecs
import csv
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import TextIO

import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.tables.layout import HEAD_ROWS, Body, Candidate, Layout

_BATCH_ROWS = 50_000  # Python's strings are bulky, so they are packed as they come
_UNIFORM_ROWS = 10  # so many full rows, and no short one, show that the writer omits no cells


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("windows-1252", _as_windows_1252)


def open_text(path: Path) -> TextIO:
    """UTF-16 and -32 show in the first bytes. The rest is UTF-8, or else Windows' US code page."""
    with path.open("rb") as file:
        head = file.read(200)
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    else:
        encoding = "utf-8-sig"
    return path.open(encoding=encoding, errors="windows-1252")


def text_candidate(path: Path, label: str, layout: Layout) -> Candidate:
    """The separator is the one under which the header shows."""
    with open_text(path) as file:
        head = file.read(100_000).split("\n")[:HEAD_ROWS]
    headers = {
        separator: layout.header_row(_rows((f"{line}\n" for line in head), separator))
        for separator in ",;\t|"
    }
    separator = max(headers, key=lambda each: layout.fit(headers[each][1]))
    position, header = headers[separator]
    return Candidate(label, header, lambda: _load(path, separator, position, header, layout))


def _load(path: Path, separator: str, position: int, header: list[str], layout: Layout) -> Body:
    positions = layout.positions(header)
    width = max(place for place, name in enumerate(header) if name) + 1
    batches, overlong = [], []
    lengths = [width, width]  # of the last two rows
    short_rows = 0
    with open_text(path) as file:
        next(islice(_rows(file, separator), position, None))
        rows = _numbered_rows(file, separator, position + 1, width)
        while batch := list(islice(rows, max(1, _BATCH_ROWS * 10 // max(width, 10)))):
            lengths = [*lengths, *(len(row) for _, row in batch[-2:])][-2:]
            for number, row in batch:
                if len(row) < width:
                    short_rows += 1
                    row.extend([""] * (width - len(row)))
                elif len(row) > len(header) and "".join(row[len(header) :]).strip():
                    overlong.append(number)
            columns = {name: [row[at] for _, row in batch] for name, at in positions.items()}
            batches.append(pd.DataFrame(columns, [number for number, _ in batch], dtype="str"))
            layout.check_length(sum(map(len, batches)))
    with path.open("rb") as raw:
        raw.seek(max(0, path.stat().st_size - 4))
        ends_line = raw.read().rstrip(b"\0\x1a").endswith((b"\n", b"\r"))
    cells = pd.concat(batches) if batches else pd.DataFrame(columns=list(positions), dtype="str")
    is_open = not ends_line and lengths[1] < width
    lacks_required = any(positions[name] >= lengths[1] for name in layout.required)
    is_only_short_row = short_rows == 1 and len(cells) > _UNIFORM_ROWS
    return Body(
        cells,
        overlong,
        ends_mid_row=is_open and lengths[1] < lengths[0],
        is_plainly_cut_off=is_open and (lacks_required or is_only_short_row),
    )


def _rows(lines: Iterable[str], separator: str) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _numbered_rows(
    file: TextIO, separator: str, number: int, width: int
) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(file, delimiter=separator, skipinitialspace=True)
    lines_read = 0
    try:
        for row in reader:
            number += 1
            # A cell may hold a line break, but not a whole row's worth of separators as well.
            if reader.line_num > lines_read + 1 and any(
                cell.partition("\n")[2].count(separator) >= width - 1 for cell in row
            ):
                raise _unclosed_quote(number)
            lines_read = reader.line_num
            if row:
                yield number, row
    except csv.Error as error:
        raise _unclosed_quote(number + 1) from error


def _unclosed_quote(number: int) -> SourceError:
    return SourceError(
        f'row {number} opens a quotation mark (") that swallows the rows after it. '
        "Close or remove it."
    )
