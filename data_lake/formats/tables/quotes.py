"""Split delimited text into rows, and notice a stray quotation mark that joins several."""

import csv
import re
from collections.abc import Iterable, Iterator

from data_lake.errors import SourceError

# The default of 131,072 letters would refuse a valid cell, such as a shape written as text.
csv.field_size_limit(2**31 - 1)

_DEGREES = r"\d[.,]\d{3,}"


def split_rows(lines: Iterable[str], separator: str, strict: bool = False) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def numbered_rows(
    lines: Iterable[str], separator: str, after: int, width: int, notices: list[str]
) -> Iterator[tuple[int, list[str]]]:
    """Rows that are valid CSV are never refused. A doubt about one is added to `notices`."""
    of_this_row: list[str] = []

    def remembered() -> Iterator[str]:
        for line in lines:
            of_this_row.append(line)
            yield line

    doubted = False
    for number, row in enumerate(split_rows(remembered(), separator), after + 1):
        if len(of_this_row) > 1:
            inside = [line for cell in row for line in cell.split("\n")[1:]]
            holds_place = any(_is_like_a_place(line, separator) for line in inside)
            is_wide = sum(line.count(separator) for line in inside) >= width - 1
            if (holds_place or is_wide) and not _is_valid(of_this_row, separator):
                raise SourceError(
                    f'row {number} opens a quotation mark (") that swallows the rows after it. '
                    "Close or remove it."
                )
            if holds_place and not doubted:
                doubted = True
                notices.append(
                    f"Warning: a quoted cell in row {number} holds lines that look like rows of "
                    'their own. If they are, remove the stray quotation marks (").'
                )
        of_this_row.clear()
        if row:
            yield number, row


def _is_like_a_place(line: str, separator: str) -> bool:
    return line.count(separator) >= 2 and len(re.findall(_DEGREES, line)) >= 2


def _is_valid(lines: list[str], separator: str) -> bool:
    # USDA's older lists have a space after the closing mark.
    tidied = (re.sub(f'" +(?=[{separator}]|$)', '"', line) for line in lines)
    try:
        list(split_rows(tidied, separator, strict=True))
    except csv.Error:
        return False
    return True
