"""Time and peak memory of reading full-size source files, first and from the cache.

    python benchmarks/sources.py [FOLDER]

The files are generated; give a folder to keep them for the next run.
"""

import resource
import sys
import tempfile
import time
import zipfile
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
import xlsxwriter

from data_lake.fetch import SourceStore
from data_lake.readers.atlas import FLAG_COLUMNS
from data_lake.store.parsed import parse
from data_lake.store.sources import Source

TRACTS, ATLAS_COLUMNS, SPELLS = 72_000, 147, 700_000
# Texas has the most blocks. The county read has as many as Los Angeles, which has the most.
STATE_BLOCKS, COUNTY_BLOCKS, BLOCK_CORNERS = 670_000, 92_000, 90
ACS_PLACES = 620_000
OPTIONS = {"blocks": {"county_fips": "48201"}, "acs": {"state_fips": "48"}}


def atlas() -> pd.DataFrame:
    random = np.random.default_rng(0)
    columns = {
        "CensusTract": 1_001_000_100 + 700_001 * np.arange(TRACTS),
        "State": "Alabama",
        "County": "Autauga County",
        **{flag: random.integers(0, 2, TRACTS) for flag in FLAG_COLUMNS.values()},
        "TractHUNV": random.integers(0, 900, TRACTS),
    }
    for number in range(len(columns), ATLAS_COLUMNS):
        columns[f"measure{number}"] = random.uniform(0, 3000, TRACTS).round(6)
    return pd.DataFrame(columns)


def write_atlas_csv(path: Path) -> None:
    atlas().to_csv(path, index=False)


def write_atlas_workbook(path: Path) -> None:
    table = atlas()
    with xlsxwriter.Workbook(path, {"constant_memory": True}) as workbook:
        workbook.add_worksheet("Read Me").write(0, 0, "Notes")
        workbook.add_worksheet("Variable Lookup").write_column(0, 0, ["Field", *table])
        sheet = workbook.add_worksheet("Food Access Research Atlas")
        sheet.write_row(0, 0, table.columns)
        for number, row in enumerate(table.itertuples(index=False), 1):
            sheet.write_row(number, 0, row)


def write_retailer_history(path: Path) -> None:
    random = np.random.default_rng(0)
    days = pd.date_range("1990-01-01", "2025-12-31")
    days = np.array([f"{day.month}/{day.day}/{day.year}" for day in days])
    start, end = np.sort(random.integers(0, len(days), (2, SPELLS)), axis=0)
    pd.DataFrame(
        {
            "Record ID": random.integers(1, 10 * SPELLS, SPELLS),
            "Store Name": [f"Corner Food Market {n}" for n in range(SPELLS)],
            "Store Type": "Convenience Store",
            "Street Number": random.integers(1, 9999, SPELLS),
            "Street Name": [f"{n}th Street Northwest" for n in random.integers(4, 999, SPELLS)],
            "Additional Address": " ",
            "City": "Springfield",
            "State": "IL",
            "Zip Code": random.integers(10_000, 99_999, SPELLS),
            "Zip4": random.integers(1000, 9999, SPELLS),
            "County": "SANGAMON",
            "Latitude": random.uniform(26, 48, SPELLS).round(6),
            "Longitude": random.uniform(-123, -70, SPELLS).round(6),
            "Authorization Date": days[start],
            "End Date": np.where(random.random(SPELLS) < 0.36, " ", days[end]),
        }
    ).to_csv(path, index=False)


def write_blocks(path: Path) -> None:
    random = np.random.default_rng(0)
    turn = np.linspace(0, 2 * np.pi, BLOCK_CORNERS, endpoint=False)
    ring = np.column_stack([np.cos(turn), np.sin(turn)]) * 0.004
    with tempfile.TemporaryDirectory() as folder:
        for numbers in np.array_split(np.arange(STATE_BLOCKS), 20):
            centers = np.column_stack([-104 + numbers % 900 / 100, 27 + numbers // 900 / 100])
            corners = centers[:, None] + ring * random.uniform(
                0.9, 1, (len(numbers), BLOCK_CORNERS, 1)
            )
            columns = {
                "GEOID20": [f"48{201 if n < COUNTY_BLOCKS else 453}{n:010}" for n in numbers],
                "UR20": "U",
                "HOUSING20": random.integers(0, 60, len(numbers)),
                "POP20": random.integers(0, 150, len(numbers)),
            }
            layer = gpd.GeoDataFrame(columns, geometry=shapely.polygons(corners.round(6)), crs=4269)
            layer.to_file(Path(folder) / "blocks.shp", mode="a" if numbers[0] else "w")
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for part in Path(folder).iterdir():
                archive.write(part, part.name)


def write_summary_file(path: Path) -> None:
    header = "|".join(f"B17001_{kind}{line:03}" for line in range(1, 60) for kind in "EM")
    figures = "|".join(["900", *["9"] * 117])
    with path.open("w") as file:
        file.write(f"GEO_ID|{header}\n")
        for n in range(ACS_PLACES):
            level = "1500000US" if n % 7 else "1400000US"
            file.write(f"{level}{n % 50 + 1:02}001{n:06}|{figures}\n")


def measure(lake: Path, kind: str, path: Path) -> str:
    started, cpu_started = time.perf_counter(), time.process_time()
    parsed = parse(lake, SourceStore(lake).fetch(Source(kind, str(path))), **OPTIONS.get(kind, {}))
    wall_s, cpu_s = time.perf_counter() - started, time.process_time() - cpu_started
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    peak_mb = peak / 1e6 if sys.platform == "darwin" else peak * 1024 / 1e6
    rows = len(parsed.rows) + len(parsed.rejected)
    return f"{rows:,} rows, {wall_s:.1f} s ({cpu_s:.1f} s CPU), peak {peak_mb:,.0f} MB"


def main() -> None:
    files = [
        ("atlas", "atlas.csv", write_atlas_csv),
        ("atlas", "atlas.xlsx", write_atlas_workbook),
        ("retailers", "history.csv", write_retailer_history),
        ("blocks", "blocks.zip", write_blocks),
        ("acs", "b17001.dat", write_summary_file),
    ]
    # A process for each step, so that each peak is its own.
    fresh = ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1)
    with tempfile.TemporaryDirectory() as scratch, fresh:
        folder = Path(sys.argv[1] if len(sys.argv) > 1 else scratch).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        for kind, name, write in files:
            path = folder / name
            if not path.exists():
                fresh.submit(write, path).result()
            for run in ("first", "cached"):
                result = fresh.submit(measure, Path(scratch) / "lake", kind, path).result()
                print(f"{name} ({path.stat().st_size / 1e6:.0f} MB), {run}: {result}", flush=True)


if __name__ == "__main__":
    main()
