"""Write what the pages read: the views that reports/sources defines over the warehouse."""

from pathlib import Path

import duckdb

from dagster_project import package
from dagster_project.warehouse.published import JOINS_AS_WRITTEN, literal, open_published

_NUMBERS = {"tinyint", "smallint", "integer", "bigint", "hugeint", "float", "double", "decimal"}


def write_data(warehouse: Path, folder: Path) -> None:
    """Each view in `tables` becomes a Parquet file, and each row of a view in `files` a file."""
    folder.mkdir(parents=True)
    with open_published(warehouse) as db:
        db.execute(JOINS_AS_WRITTEN)
        db.execute("use memory; create schema tables; create schema files")
        for name in ("labels", "tables", "files"):
            db.execute((package.REPORTS_DIR / "sources" / f"{name}.sql").read_text("utf-8"))
        for view in _views(db, "tables"):
            _write_parquet(db, f"tables.{view}", folder / f"{view}.parquet")
        for view in _views(db, "files"):
            (folder / view).mkdir()
            rows = db.execute(f"select name, content from files.{view}")
            while row := rows.fetchone():
                (folder / view / f"{row[0]}.json").write_text(row[1], encoding="utf-8")


def _views(db: duckdb.DuckDBPyConnection, schema: str) -> list[str]:
    sql = "select view_name from duckdb_views() where database_name = 'memory' and schema_name = ?"
    return [name for (name,) in db.execute(sql, [schema]).fetchall()]


def _write_parquet(db: duckdb.DuckDBPyConnection, view: str, path: Path) -> None:
    """In the types that Evidence knows, and the oldest Parquet, for the browser's older DuckDB."""
    columns = []
    for name, kind, *_ in db.execute(f"from {view} limit 0").description:
        plain = "double" if kind.id in _NUMBERS else "boolean" if kind.id == "boolean" else "text"
        columns.append(f'"{name}"::{plain} as "{name}"')
    db.execute(
        f"copy (select {', '.join(columns)} from {view}) to {literal(path)} "
        "(format parquet, compression zstd, parquet_version v1)"
    )
