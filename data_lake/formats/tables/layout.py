"""Which columns a kind of table has, and how to find them among a file's first rows."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import pandas as pd

from data_lake import limits
from data_lake.errors import SourceError

HEAD_ROWS = 50  # how far down a header may stand


def header_key(text: str) -> str:
    """A header without its case, spacing, punctuation or a remark in brackets."""
    return re.sub(r"\(.*\)|\[.*\]|[^a-z0-9]", "", text.lower(), flags=re.DOTALL)


@dataclass(frozen=True)
class Layout:
    columns: dict[str, tuple[str, ...]]  # our name: the headers it goes by, best first
    required: tuple[str, ...]
    max_rows: int = limits.TABLE_ROWS

    def positions(self, header: Sequence[str]) -> dict[str, int]:
        keys = [header_key(cell) for cell in header]
        found = {}
        for name, spellings in self.columns.items():
            for key in map(header_key, spellings):
                if key in keys:
                    found[name] = keys.index(key)
                    break
        return found

    def missing(self, header: Sequence[str]) -> list[str]:
        found = self.positions(header)
        return [self.columns[name][0] for name in self.required if name not in found]

    def fit(self, header: Sequence[str]) -> tuple[int, int, int]:
        """How much a row looks like the header: more is better."""
        found = len(self.positions(header))
        return -len(self.missing(header)), found, 0 if found else sum(map(bool, header))

    def header_row(self, rows: Iterable[Sequence[str]]) -> tuple[int, list[str]]:
        """The position and cells of the row that looks most like the header."""
        position, row = max(enumerate(rows), key=lambda pair: self.fit(pair[1]), default=(0, []))
        return position, [" ".join(cell.split()) for cell in row]

    def check_length(self, rows: int) -> None:
        if rows > self.max_rows:
            raise SourceError(
                f"the table has over the limit of {self.max_rows:,} rows. Split it by county."
            )


@dataclass(frozen=True)
class Body:
    """The layout's columns as text, indexed by the row number that a spreadsheet would show."""

    cells: pd.DataFrame
    overlong_rows: Sequence[int] = ()  # with more cells than the header, so perhaps shifted
    ends_mid_row: bool = False  # the last row is short, and has no line end
    is_plainly_cut_off: bool = False  # and it does not merely omit its optional cells


@dataclass(frozen=True)
class Candidate:
    """A sheet, layer or text file that may hold the table."""

    label: str
    header: list[str]
    load: Callable[[], Body]
