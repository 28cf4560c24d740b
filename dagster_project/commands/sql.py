"""A read-only query of the published warehouse."""

import json
import math
import sys
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import duckdb
from rich.cells import cell_len

from dagster_project.commands.cells import write_csv
from dagster_project.errors import InputError
from dagster_project.warehouse.published import open_published
from dagster_project.workspace import Workspace


def query(workspace: Workspace, sql: str, form: str) -> None:
    with open_published(workspace.warehouse) as db:
        try:
            statements = db.extract_statements(sql)
            # DuckDB makes a PIVOT into a MULTI.
            if [s.type.name for s in statements] not in (["SELECT"], ["EXPLAIN"], ["MULTI"]):
                raise InputError(
                    "foodhub sql takes one query that only reads, such as SELECT or DESCRIBE. "
                    "For tables of your own, work on a copy of the warehouse."
                )
            result = db.execute(sql)
            header = [column[0] for column in result.description]
            rows = result.fetchall()
        except duckdb.Error as error:
            raise InputError(f'{error}\n`foodhub sql "show tables"` lists the tables.') from error
    if form == "csv":
        write_csv(sys.stdout, header, rows)
    elif form == "json":
        names = [f"{n}_{i + 1}" if n in header[:i] else n for i, n in enumerate(header)]
        objects = [dict(zip(names, map(_for_json, row), strict=True)) for row in rows]
        print(json.dumps(objects, indent=1, default=str, ensure_ascii=False))
    else:
        print_table(header, rows)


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


def _for_json(value: object) -> object:
    if isinstance(value, Decimal):
        return float(value)
    return None if isinstance(value, float) and not math.isfinite(value) else value
