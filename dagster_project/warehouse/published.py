"""Read the published warehouse."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

import duckdb

from dagster_project.errors import InputError
from dagster_project.system.files import when_free

OFFLINE: dict[str, Any] = {"autoinstall_known_extensions": False}
# For our own queries over many tables, for the reason that dbt/profiles.yml gives.
JOINS_AS_WRITTEN = "set disabled_optimizers = 'join_order'"


@contextmanager
def open_published(warehouse: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    """A private read-only connection, even while others have the file open."""
    if not warehouse.exists():
        raise InputError(
            f"{warehouse.parent} has no results yet. Start with `foodhub run`, or check --home."
        )
    with ExitStack() as stack:
        # Attached, not opened: DuckDB would hand back any connection that this process still has
        # to the path, and with it the file as it was before the last refresh.
        connection = stack.enter_context(duckdb.connect(config=OFFLINE))
        try:
            connection.execute(f"attach {literal(warehouse)} as warehouse (read_only)")
        except duckdb.Error:
            # An analyst's read-write connection locks every other reader out, but not a copy.
            folder = Path(
                stack.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True))
            )
            stack.callback(connection.close)
            copy = copy_published(warehouse, folder / warehouse.name)
            with suppress(duckdb.Error):
                connection.execute(f"attach {literal(copy)} as warehouse (read_only)")
        try:
            connection.execute("use warehouse; select 1 from internal.snapshots limit 0")
        except duckdb.Error as error:
            raise InputError(
                f"{warehouse} is damaged, or foodhub did not write it. "
                "Move it away and run again: the solves are kept."
            ) from error
        yield connection


def copy_published(warehouse: Path, copy: Path) -> Path:
    """On Windows, a read-write connection forbids even this."""
    return when_free(warehouse, "read", lambda: shutil.copyfile(warehouse, copy))


def records(
    connection: duckdb.DuckDBPyConnection, sql: str, *values: object
) -> list[dict[str, Any]]:
    result = connection.execute(sql, list(values))
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def has_table(connection: duckdb.DuckDBPyConnection, name: str) -> bool:
    """A warehouse that an earlier release wrote lacks the tables added since."""
    return (name,) in connection.execute("show tables").fetchall()


def literal(text: object) -> str:
    """For the statements that take no parameters."""
    return "'" + str(text).replace("'", "''") + "'"
