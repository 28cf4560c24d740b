"""The published tables as files for other tools."""

import json
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import duckdb
import polyline

from dagster_project.commands.program_workbook import TRIPS, write_program_workbook
from dagster_project.commands.workbook import NOT_A_PROGRAM, write_workbook
from dagster_project.errors import InputError, InUseError, listed
from dagster_project.system.csv_files import write_csv
from dagster_project.system.disk import disk_is_full, is_disk_full
from dagster_project.system.file_names import name_parts
from dagster_project.system.file_sets import replacing_files
from dagster_project.warehouse.published import (
    JOINS_AS_WRITTEN,
    has_table,
    literal,
    open_published,
    records,
)
from dagster_project.workspace import Workspace
from dagster_project.workspace.publication import source_files

Writer = Callable[[duckdb.DuckDBPyConnection, Path], list[str]]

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
_SCENARIO_MAPS = ("tract_results", "depots", "hubs", "routes")
_PROGRAM_MAPS = {
    "hubs": "from program_hubs",
    "customers": "select p.*, c.tract_geoid, c.lon, c.lat from program_customers p "
    "join customers c using (county_fips, customer_id)",
    "grocers": "select distinct county_fips, program, depot_id, depot_name, address, lon, lat "
    f"from {TRIPS}",
    "trips": f"select * exclude (lon, lat) from {TRIPS} "
    "join maps.program_paths using (county_fips, program, day, van, trip)",
}
_ABOUT = f"""\
A program is the week of deliveries that you would fund and run. Each has files of its own:
  program_NAME.xlsx       its week and its budget; programs.xlsx has every program's
  program_NAME_*.geojson  its {", ".join(_PROGRAM_MAPS)}
The tables program_*.csv and program_*.parquet have every program's rows.

A scenario is the paper's one-day comparison. Its hubs and routes are not a program's:
  plans.xlsx, {", ".join(f"{name}.geojson" for name in _SCENARIO_MAPS)}
  and every table with a column `scenario`, such as hubs.csv and routes.csv

The other files describe the counties: their food deserts, stores, customers and sources.
"""


def export(workspace: Workspace, folder: Path, program: str | None = None) -> None:
    if folder.is_file():
        raise InputError(f"{folder} is a file. Name a folder to write to.")
    with open_published(workspace.warehouse) as db:
        db.execute(JOINS_AS_WRITTEN)
        writers = _WRITERS if program is None else _writers_of(db, program)
        try:
            with replacing_files(folder, "export", source_files(workspace)) as files:
                written, refusals = _write_all(db, files.draft, writers)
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


def _write_all(
    db: duckdb.DuckDBPyConnection, folder: Path, writers: Sequence[Writer]
) -> tuple[list[str], list[str]]:
    """What was written, and what was refused: a sheet too long for Excel stops nothing else."""
    written, refusals = [], []
    for write in writers:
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
        about = {"description": NOT_A_PROGRAM} if name in _SCENARIO_MAPS else {}
        _write_map(records(db, f"from ({sql}) order by all"), folder / f"{name}.geojson", **about)
    return [f"{len(_MAPS)} maps as GeoJSON"]


def _plans_workbook(db: duckdb.DuckDBPyConnection, folder: Path) -> list[str]:
    write_workbook(db, folder / "plans.xlsx")
    return ["plans.xlsx with the scenarios' stop and pickup lists"]


def _programs_workbook(db: duckdb.DuckDBPyConnection, folder: Path) -> list[str]:
    if not has_table(db, "program_results"):
        return []
    write_program_workbook(db, folder / "programs.xlsx")
    return ["programs.xlsx with the weeks and budgets"]


def _program_maps(
    db: duckdb.DuckDBPyConnection, folder: Path, only: str | None = None
) -> list[str]:
    stems = _program_stems(db, only)
    for program, stem in stems.items():
        for name, sql in _PROGRAM_MAPS.items():
            rows = records(db, f"from ({sql}) where program = ? order by all", program)
            _write_map(rows, folder / f"{stem}_{name}.geojson")
    return [listed(f"{stem}_*.geojson" for stem in stems.values())] if stems else []


def _own_workbooks(
    db: duckdb.DuckDBPyConnection, folder: Path, only: str | None = None
) -> list[str]:
    stems = _program_stems(db, only)
    for program, stem in stems.items():
        write_program_workbook(db, folder / f"{stem}.xlsx", program)
    return [listed(f"{stem}.xlsx" for stem in stems.values())] if stems else []


def _program_tables(db: duckdb.DuckDBPyConnection, folder: Path, only: str) -> list[str]:
    sql = "select table_name from duckdb_columns() where schema_name = 'main' and column_name = ?"
    tables = db.execute(sql, ["program"]).fetchall()
    for (table,) in tables:
        _write_table(db, table, folder, f"program = {literal(only)}")
    return [f"its rows of {len(tables)} tables as CSV and Parquet"]


def _about(db: duckdb.DuckDBPyConnection, folder: Path) -> list[str]:
    (folder / "about_these_files.txt").write_text(_ABOUT, "utf-8")
    return ["about_these_files.txt"]


# Each writes any files that it likes into an empty folder, and says what they are. Files that a
# later export no longer writes are removed.
_WRITERS: tuple[Writer, ...] = (
    _tables,
    _maps,
    _plans_workbook,
    _programs_workbook,
    _own_workbooks,
    _program_maps,
    _about,
)


def _writers_of(db: duckdb.DuckDBPyConnection, program: str) -> list[Writer]:
    if program not in (known := _program_stems(db)):
        names = listed(f'"{name}"' for name in known)
        remedy = f"Name one of: {names}." if known else "Plan one with `foodhub run`."
        raise InputError(f'--program: there is no program "{program}". {remedy}')
    return [
        partial(write, only=program) for write in (_own_workbooks, _program_maps, _program_tables)
    ]


def _program_stems(db: duckdb.DuckDBPyConnection, only: str | None = None) -> dict[str, str]:
    """How the files of each program begin, or of only one."""
    if not has_table(db, "program_results"):
        return {}
    names = db.execute("select distinct program from program_results order by all").fetchall()
    parts = name_parts(name for (name,) in names)
    return {name: f"program_{part}" for name, part in parts.items() if only in (None, name)}


def _write_table(
    db: duckdb.DuckDBPyConnection, table: str, folder: Path, only: str = "true"
) -> None:
    sql = f'from "{table}" where {only}'
    db.execute(f"copy ({sql}) to {literal(folder / f'{table}.parquet')} (format parquet)")
    result = db.execute(sql)

    def rows() -> Iterator[tuple[Any, ...]]:
        while batch := result.fetchmany(10_000):
            yield from batch

    with (folder / f"{table}.csv").open("w", encoding="utf-8", newline="") as file:
        write_csv(file, [column[0] for column in result.description], rows())


def _write_map(rows: list[dict[str, Any]], path: Path, **about: str) -> None:
    features = [
        {"type": "Feature", "geometry": _pop_geometry(row), "properties": row} for row in rows
    ]
    path.write_text(
        json.dumps({"type": "FeatureCollection", **about, "features": features}), "utf-8"
    )


def _pop_geometry(row: dict[str, Any]) -> dict[str, Any]:
    if "geojson" in row:
        return json.loads(row.pop("geojson"))
    if "polyline" in row:
        return {
            "type": "LineString",
            "coordinates": polyline.decode(row.pop("polyline"), geojson=True),
        }
    return {"type": "Point", "coordinates": [row.pop("lon"), row.pop("lat")]}
