"""The working file, in which a run builds. It lasts between runs, so that tables can be reused."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import duckdb
import pandas as pd
import pyarrow as pa
import yaml

from dagster_project.package import DBT_DIR, pipeline_version
from dagster_project.system.files import when_free
from dagster_project.warehouse.published import OFFLINE
from dagster_project.workspace import Workspace


@dataclass(frozen=True)
class Table:
    """A table that Python writes."""

    relation: str  # schema.name
    description: str
    columns: dict[str, str]  # their SQL types

    @property
    def key(self) -> list[str]:
        """Its asset's key."""
        return self.relation.split(".")


def raw(name: str) -> Table:
    """A table that dbt reads. Its columns are declared once, in dbt's list of sources."""
    return _raw_tables()[name]


@cache
def _raw_tables() -> dict[str, Table]:
    paths = (DBT_DIR / "models" / "staging").glob("*_sources.yml")
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return {
        table["name"]: Table(
            f"raw.{table['name']}",
            table["description"],
            {column["name"]: column["data_type"] for column in table["columns"]},
        )
        for path in paths
        for source in yaml.load(path.read_text(encoding="utf-8"), loader)["sources"]
        for table in source["tables"]
    }


class WorkingDatabase:
    """Any thread may read. One writes."""

    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self.connection = connection

    def frame(self, sql: str) -> pd.DataFrame:
        with self.connection.cursor() as cursor:
            return cursor.sql(sql).to_arrow_table().to_pandas()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        self.connection.begin()
        try:
            yield
        except BaseException:
            with suppress(duckdb.Error):  # the first error is the one to tell
                self.connection.rollback()
            raise
        self.connection.commit()

    def create(self, table: Table) -> None:
        columns = ", ".join(f'"{name}" {kind}' for name, kind in table.columns.items())
        self.connection.execute(f"create schema if not exists {table.key[0]}")
        self.connection.execute(f"create or replace table {table.relation} ({columns})")

    def append(self, table: Table, rows: pd.DataFrame) -> None:
        if rows.empty:
            return
        arrow = pa.Table.from_pandas(rows[list(table.columns)], preserve_index=False)
        self.connection.register("rows", arrow)
        self.connection.execute(f"insert into {table.relation} select * from rows")
        self.connection.unregister("rows")


def working_file(workspace: Workspace) -> Path:
    return workspace.work / "build.duckdb"


@contextmanager
def open_working(workspace: Workspace) -> Iterator[WorkingDatabase]:
    """A file that another build of foodhub wrote, or that will not open, is started afresh."""
    marker, connection = workspace.work / "version", None
    if marker.exists() and marker.read_bytes() == pipeline_version().encode():
        try:
            connection = duckdb.connect(str(working_file(workspace)), config=OFFLINE)
        except duckdb.Error:
            connection = None
    if connection is None:
        # This file must really go, or its tables would pass for this build's.
        old = working_file(workspace)
        when_free(old, "deleted", lambda: old.unlink(missing_ok=True))
        shutil.rmtree(workspace.work, ignore_errors=True)
        workspace.work.mkdir(exist_ok=True)
        connection = duckdb.connect(str(working_file(workspace)), config=OFFLINE)
        marker.write_text(pipeline_version())
    with connection:
        yield WorkingDatabase(connection)


def distrust_working(workspace: Workspace) -> None:
    """Make the next run start afresh, in case the file is what made this one fail."""
    (workspace.work / "version").unlink(missing_ok=True)
