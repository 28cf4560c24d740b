"""Export the report's tables as the Parquet and JSON files that the pages read."""

import json
from pathlib import Path

import duckdb

from dagster_project.adoption.changes import changed_plans
from dagster_project.report.program_words import program_words
from dagster_project.warehouse.published import OFFLINE, literal

_NUMBERS = {"tinyint", "smallint", "integer", "bigint", "hugeint", "float", "double", "decimal"}


def tables_file(scratch: Path) -> Path:
    """Where dbt's profile looks for the database, when `scratch` is its home."""
    return scratch / "work" / "build.duckdb"


def write_data(scratch: Path, folder: Path) -> None:
    """A `report_table_` model becomes a Parquet file, and each row of a `report_file_` a file."""
    folder.mkdir(parents=True)
    with duckdb.connect(config=OFFLINE) as db:
        db.execute(f"attach {literal(tables_file(scratch))} as build (read_only); use build.report")
        for name in _names_after(db, "report_table_"):
            _write_parquet(db, f"report_table_{name}", folder / f"{name}.parquet")
        for name in _names_after(db, "report_file_"):
            (folder / name).mkdir()
            rows = db.execute(f"select name, content from report_file_{name}")
            while row := rows.fetchone():
                (folder / name / f"{row[0]}.json").write_text(row[1], encoding="utf-8")
        _write_words(db, folder / "plans" / "words.json")


def _write_words(db: duckdb.DuckDBPyConnection, path: Path) -> None:
    """The terminal's own sentences on each program, by its `view_name`."""
    names = db.execute("select (county_fips, program), view_name from report_programs").fetchall()
    view_of = dict(names)
    db.execute("use build.main")
    told = {
        view_of[row["county_fips"], row["program"]]: words._asdict()
        for row, words in program_words(db)
    }
    for row, since, changes in changed_plans(db):
        told[view_of[row["county_fips"], row["program"]]] |= {"since": since, "changes": changes}
    path.write_text(json.dumps(told), encoding="utf-8")


def _names_after(db: duckdb.DuckDBPyConnection, prefix: str) -> list[str]:
    tables = db.execute("show tables").fetchall()
    return [table.removeprefix(prefix) for (table,) in tables if table.startswith(prefix)]


def _write_parquet(db: duckdb.DuckDBPyConnection, table: str, path: Path) -> None:
    """In the types that Evidence knows, and the oldest Parquet, for the browser's older DuckDB."""
    columns = []
    for name, kind, *_ in db.execute(f"from {table} limit 0").description:
        plain = "double" if kind.id in _NUMBERS else "boolean" if kind.id == "boolean" else "text"
        columns.append(f'"{name}"::{plain} as "{name}"')
    db.execute(
        f"copy (select {', '.join(columns)} from {table}) to {literal(path)} "
        "(format parquet, compression zstd, parquet_version v1)"
    )
