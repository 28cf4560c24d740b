"""Write rows for a terminal, so that text stays text."""

from collections.abc import Sequence
from decimal import Decimal

from tabulate import tabulate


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
