"""The published tables as files for other tools."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import duckdb
import polyline

from dagster_project.commands.cells import write_csv
from dagster_project.commands.program_workbook import write_program_workbook
from dagster_project.commands.workbook import write_workbook
from dagster_project.errors import InputError, InUseError, listed
from dagster_project.system.disk import disk_is_full, is_disk_full
from dagster_project.system.file_sets import replacing_files
from dagster_project.warehouse.published import (
    JOINS_AS_WRITTEN,
    has_table,
    literal,
    open_published,
    records,
)
from dagster_project.workspace import Workspace
from data_lake.store.sources import Source

# The study's and the replications' scenarios are in the tables, but not on the maps.
_PLANS = "semi join (from scenario_results where purpose = 'plan') using (county_fips, scenario)"
_MAPS = {
    "food_desert_tracts": "select d.*, s.geojson from food_desert_tracts d "
    "join maps.tract_shapes s using (county_fips, tract_geoid)",
    "tract_results": "select r.*, s.geojson from tract_results r "
    f"join maps.tract_shapes s using (county_fips, tract_geoid) {_PLANS}",
    "candidate_stores": "from candidate_stores",
    "depots": "from depots",
    "customers": "from customers",
    "hubs": f"from hubs {_PLANS}",
    "routes": "from routes join maps.route_paths using (county_fips, scenario, mode, route_id)",
}


def export(workspace: Workspace, folder: Path) -> None:
    if folder.is_file():
        raise InputError(f"{folder} is a file. Name a folder to write to.")
    with open_published(workspace.warehouse) as db:
        db.execute(JOINS_AS_WRITTEN)
        try:
            with replacing_files(folder, "export", _source_files(workspace)) as files:
                written, refusals = _write_all(db, files.draft)
        except (OSError, duckdb.Error) as error:
            if is_disk_full(error):
                message = f"{disk_is_full(folder)} Free some space, or name another folder."
            elif isinstance(error, OSError | duckdb.IOException):
                message = f"{folder}: the files cannot be written ({error}). Name another folder."
            else:
                raise
            raise InputError(message) from error
        except InUseError as error:
            raise InputError(str(error)) from error
    print(f"Wrote {', '.join(written[:-1])}, and {written[-1]}, to {folder}")
    if files.set_aside:
        print(
            f"Moved to {files.set_aside[0].parent}, since they may hold your own work: "
            f"{listed(path.name for path in files.set_aside)}"
        )
    if refusals:
        raise InputError(" ".join(refusals))


def _source_files(workspace: Workspace) -> list[Path]:
    used = (workspace.recall("published") or {}).get("sources", [])
    sources = [Source(**record["source"]) for record in used]
    return [Path(source.origin) for source in sources if not source.is_remote]


def _write_all(db: duckdb.DuckDBPyConnection, folder: Path) -> tuple[list[str], list[str]]:
    """What was written, and what was refused: a sheet too long for Excel stops nothing else."""
    written, refusals = [], []
    for write in _WRITERS:
        try:
            written += write(db, folder)
        except InputError as error:
            refusals.append(str(error))
    return written, refusals


def _tables(db: duckdb.DuckDBPyConnection, folder: Path) -> list[str]:
    tables = [name for (name,) in db.execute("show tables").fetchall()]
    for table in tables:
        _write_table(db, table, folder)
    return [f"{len(tables)} tables as CSV and Parquet"]


def _maps(db: duckdb.DuckDBPyConnection, folder: Path) -> list[str]:
    for name, sql in _MAPS.items():
        _write_map(records(db, f"from ({sql}) order by all"), folder / f"{name}.geojson")
    return [f"{len(_MAPS)} maps as GeoJSON"]


def _plans_workbook(db: duckdb.DuckDBPyConnection, folder: Path) -> list[str]:
    write_workbook(db, folder / "plans.xlsx")
    return ["plans.xlsx with the stop and pickup lists"]


def _programs_workbook(db: duckdb.DuckDBPyConnection, folder: Path) -> list[str]:
    if not has_table(db, "program_results"):
        return []
    write_program_workbook(db, folder / "programs.xlsx")
    return ["programs.xlsx with the weeks and budgets"]


# Each writes any files that it likes into an empty folder, and says what they are. Files that a
# later export no longer writes are removed. For a program's name in a file's, use `name_parts`.
_WRITERS = (_tables, _maps, _plans_workbook, _programs_workbook)


def _write_table(db: duckdb.DuckDBPyConnection, table: str, folder: Path) -> None:
    db.execute(f'copy "{table}" to {literal(folder / f"{table}.parquet")} (format parquet)')
    result = db.execute(f'from "{table}"')

    def rows() -> Iterator[tuple[Any, ...]]:
        while batch := result.fetchmany(10_000):
            yield from batch

    with (folder / f"{table}.csv").open("w", encoding="utf-8", newline="") as file:
        write_csv(file, [column[0] for column in result.description], rows())


def _write_map(rows: list[dict[str, Any]], path: Path) -> None:
    features = [
        {"type": "Feature", "geometry": _pop_geometry(row), "properties": row} for row in rows
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}), "utf-8")


def _pop_geometry(row: dict[str, Any]) -> dict[str, Any]:
    if "geojson" in row:
        return json.loads(row.pop("geojson"))
    if "polyline" in row:
        return {
            "type": "LineString",
            "coordinates": polyline.decode(row.pop("polyline"), geojson=True),
        }
    return {"type": "Point", "coordinates": [row.pop("lon"), row.pop("lat")]}
