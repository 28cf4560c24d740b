"""Write rows for a terminal or a spreadsheet, so that text stays text."""

import csv
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import TextIO

from tabulate import tabulate

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")


def write_csv(file: TextIO, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(map(_inert, header))
    writer.writerows(map(_inert, row) for row in rows)


def print_table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """Never cut or wrapped, whatever the terminal's width."""
    columns = zip(header, *rows, strict=True)
    sides = ["right" if any(map(_is_number, column)) else "left" for column in columns]
    texts = [[_readable(value) for value in row] for row in (header, *rows)]
    # Left to parse numbers itself, tabulate would print the id "007" as 7.
    print(tabulate(texts, "firstrow", colalign=sides if rows else None, disable_numparse=True))


def _is_number(value: object) -> bool:
    return type(value) in (int, float, Decimal)


def _readable(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.10g}" if abs(value) < 0.001 else f"{round(value, 6):.15g}"
    text = "" if value is None else str(value)
    return "".join(char if char.isprintable() else " " for char in text)


def _inert(value: object) -> object:
    if isinstance(value, str) and value.lstrip(" ").startswith(_FORMULA_STARTS):
        return f"'{value}"
    return value
