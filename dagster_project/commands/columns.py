"""Print rows in aligned columns."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from rich.cells import cell_len


def print_table(header: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
    """Never cut or wrapped, whatever the terminal's width."""
    columns = []
    for name, *values in zip(header, *rows, strict=True):
        is_number = any(type(value) in (int, float, Decimal) for value in values)
        texts = [_for_eyes(value) for value in (name, *values)]
        width = max(map(cell_len, texts))
        texts.insert(1, "-" * width)
        pads = (" " * (width - cell_len(text)) for text in texts)
        columns.append([p + t if is_number else t + p for t, p in zip(texts, pads, strict=True)])
    for line in zip(*columns, strict=True):
        print("  ".join(line).rstrip())


def _for_eyes(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.10g}" if abs(value) < 0.001 else f"{round(value, 6):.15g}"
    text = "" if value is None else str(value)
    return "".join(char if char.isprintable() else " " for char in text)
