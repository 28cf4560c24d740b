"""A read-only query of the published warehouse."""

import io
import json
import math
import sys
from concurrent.futures import ThreadPoolExecutor, wait
from decimal import Decimal
from typing import Any

import duckdb

from dagster_project.commands.cells import print_table
from dagster_project.errors import InputError
from dagster_project.system.csv_files import write_csv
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
            rows = _fetch(db, sql)
            header = [column[0] for column in db.description]
        except duckdb.Error as error:
            raise InputError(f'{error}\n`foodhub sql "show tables"` lists the tables.') from error
    if form != "table" and isinstance(sys.stdout, io.TextIOWrapper):
        # Sent to a file on Windows, it would be in the local code page, with line breaks changed.
        sys.stdout.reconfigure(encoding="utf-8", newline="")
    if form == "csv":
        write_csv(sys.stdout, header, rows)
    elif form == "json":
        names = [f"{n}_{i + 1}" if n in header[:i] else n for i, n in enumerate(header)]
        objects = [dict(zip(names, map(_for_json, row), strict=True)) for row in rows]
        print(json.dumps(objects, indent=1, default=str, ensure_ascii=False))
    else:
        print_table(header, rows)


def _fetch(db: duckdb.DuckDBPyConnection, sql: str) -> list[tuple[Any, ...]]:
    """In a thread, since DuckDB misses Ctrl-C in this one, or turns it into another error."""
    with ThreadPoolExecutor(1) as thread:
        try:
            rows = thread.submit(lambda: db.execute(sql).fetchall())
            while not rows.done():
                wait([rows], timeout=0.5)  # on Windows, Ctrl-C does not end a wait
            return rows.result()
        except KeyboardInterrupt:
            db.interrupt()
            raise


def _for_json(value: object) -> object:
    if isinstance(value, dict):
        return {str(key): _for_json(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_for_json(item) for item in value]
    if isinstance(value, Decimal):
        return float(value)
    return None if isinstance(value, float) and not math.isfinite(value) else value
