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
from dagster_project.errors import InputError
from dagster_project.warehouse.published import JOINS_AS_WRITTEN, literal, open_published, records
from dagster_project.workspace import Workspace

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
            folder.mkdir(parents=True, exist_ok=True)
            tables = [name for (name,) in db.execute("show tables").fetchall()]
            for table in tables:
                _write_table(db, table, folder)
            for name, sql in _MAPS.items():
                _write_map(records(db, f"from ({sql}) order by all"), folder / f"{name}.geojson")
            write_workbook(db, folder / "plans.xlsx")
            books = "plans.xlsx with the stop and pickup lists"
            if "program_results" in tables:  # an earlier release's warehouse has none
                write_program_workbook(db, folder / "programs.xlsx")
                books += " and programs.xlsx with the weeks and budgets"
        except (OSError, duckdb.IOException) as error:
            raise InputError(
                f"{folder}: the files cannot be written ({error}). "
                "Close any that are open in another program, or choose another folder."
            ) from error
    print(
        f"Wrote {len(tables)} tables as CSV and Parquet, {len(_MAPS)} maps as GeoJSON, and "
        f"{books}, to {folder}"
    )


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
