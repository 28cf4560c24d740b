"""The working file. Its raw tables take their columns from dbt's declaration of its sources."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import duckdb
import pandas as pd
import pyarrow as pa
import yaml

from dagster_project.package import DBT_DIR
from dagster_project.warehouse.published import OFFLINE
from dagster_project.workspace import Workspace


@cache
def raw_tables() -> dict[str, dict[str, Any]]:
    declared = (DBT_DIR / "models" / "staging" / "_sources.yml").read_text(encoding="utf-8")
    sources = yaml.load(declared, getattr(yaml, "CSafeLoader", yaml.SafeLoader))["sources"]
    return {table["name"]: table for source in sources for table in source["tables"]}


def working_file(workspace: Workspace) -> Path:
    return workspace.work / "build.duckdb"


def clear_work(workspace: Workspace) -> None:
    shutil.rmtree(workspace.work, ignore_errors=True)
    workspace.work.mkdir()


class Working:
    """Any thread may read. One writes."""

    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self.connection = connection

    def frame(self, sql: str, *values: object) -> pd.DataFrame:
        with self.connection.cursor() as cursor:
            return cursor.sql(sql, params=list(values)).to_arrow_table().to_pandas()

    def create(self, table: str) -> None:
        columns = ", ".join(
            f'"{c["name"]}" {c["data_type"]}' for c in raw_tables()[table]["columns"]
        )
        self.connection.execute("create schema if not exists raw")
        self.connection.execute(f"create or replace table raw.{table} ({columns})")

    def append(self, table: str, rows: pd.DataFrame) -> None:
        if rows.empty:
            return
        names = [column["name"] for column in raw_tables()[table]["columns"]]
        self.connection.register("rows", pa.Table.from_pandas(rows[names], preserve_index=False))
        self.connection.execute(f"insert into raw.{table} select * from rows")
        self.connection.unregister("rows")

    def count(self, relation: str) -> int:
        return self.connection.execute(f"select count(*) from {relation}").fetchall()[0][0]


@contextmanager
def open_working(workspace: Workspace) -> Iterator[Working]:
    workspace.work.mkdir(exist_ok=True)
    with duckdb.connect(str(working_file(workspace)), config=OFFLINE) as connection:
        yield Working(connection)
