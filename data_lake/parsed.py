"""Read a source version into its kind's schema, once: the result is kept as Parquet."""

import hashlib
import json
import shutil
from functools import cache
from importlib import import_module
from pathlib import Path

import pandas as pd

from data_lake.atomic import move_into_place, scratch_folder
from data_lake.errors import naming
from data_lake.records import Parsed
from data_lake.sources import SourceVersion

__all__ = ["Parsed", "parse"]

# Imported on demand, so that a table's reader does not wait for the map libraries.
_READER_MODULES = {
    "atlas": "atlas",
    "retailers": "retailers",
    "tracts": "tracts",
    "roads": "roads",
    "depots": "places",
    "sites": "places",
    "orders": "orders",
}


def parse(lake_dir: Path, version: SourceVersion, **options: object) -> Parsed:
    """Options: `as_of` (a date) for retailers, `day_start` (a clock time) for orders."""
    with naming(version.source.origin):
        return parse_file(lake_dir, version.source.kind, version.path, version.checksum, **options)


def parse_file(lake_dir: Path, kind: str, path: Path, checksum: str, **options: object) -> Parsed:
    """`path` has the suffix that its content calls for, as the lake's copies do."""
    options = {name: value for name, value in options.items() if value is not None}
    key = json.dumps([checksum, kind, options, _readers_checksum()], sort_keys=True, default=str)
    folder = lake_dir / "parsed" / f"{kind}-{hashlib.sha256(key.encode()).hexdigest()[:32]}"
    try:
        return _load(folder, kind)
    except (OSError, ValueError):  # not read yet, or damaged since
        shutil.rmtree(folder, ignore_errors=True)
    read = getattr(import_module(f"data_lake.{_READER_MODULES[kind]}"), f"read_{kind}")
    parsed = read(path, **options)
    with scratch_folder(lake_dir, "parsed") as draft:
        parsed.rows.to_parquet(draft / "rows.parquet", index=False)
        parsed.rejected.to_parquet(draft / "rejected.parquet", index=False)
        (draft / "edition.json").write_text(json.dumps(parsed.edition))
        move_into_place(draft, folder)
    return _load(folder, kind)


def _load(folder: Path, kind: str) -> Parsed:
    reader = import_module("geopandas") if kind == "tracts" else pd
    return Parsed(
        reader.read_parquet(folder / "rows.parquet"),
        pd.read_parquet(folder / "rejected.parquet"),
        json.loads((folder / "edition.json").read_text()),
    )


@cache
def _readers_checksum() -> str:
    package = Path(__file__).parent
    modules = sorted([*package.glob("*.py"), *package.glob("tables/*.py")])
    return hashlib.sha256(b"".join(module.read_bytes() for module in modules)).hexdigest()
