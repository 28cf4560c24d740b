"""Read a source version into its kind's schema, once: the result is kept as Parquet."""

import hashlib
import json
import os
import pkgutil
import shutil
from contextlib import suppress
from datetime import date
from importlib import import_module
from pathlib import Path

import pandas as pd

from data_lake.errors import naming
from data_lake.kinds import KINDS
from data_lake.readers.records import Parsed
from data_lake.store.atomic import move_into_place, scratch_folder
from data_lake.store.reader_versions import reader_versions
from data_lake.store.sources import SourceVersion


def parse(lake_dir: Path, version: SourceVersion, **options: object) -> Parsed:
    """`options` are those that the registry lists for the source's kind."""
    with naming(version.source.origin):
        return parse_file(lake_dir, version.source.kind, version.path, version.checksum, **options)


def parse_file(lake_dir: Path, kind: str, path: Path, checksum: str, **options: object) -> Parsed:
    """`path` has the suffix that its content calls for, as the lake's copies do."""
    options = {name: value for name, value in options.items() if value is not None}
    key = json.dumps([checksum, kind, options, reader_versions()], sort_keys=True, default=str)
    folder = lake_dir / "parsed" / f"{kind}-{hashlib.sha256(key.encode()).hexdigest()[:32]}"
    try:
        kept = _load(folder, kind)
        if kept.holds_until is None or date.today() <= kept.holds_until:
            with suppress(OSError):
                os.utime(folder)  # what has long gone unused is deleted first
            return kept
    except (OSError, ValueError):
        pass  # not read yet, or damaged since
    shutil.rmtree(folder, ignore_errors=True)
    parsed = pkgutil.resolve_name(KINDS[kind].reader)(path, **options)
    with scratch_folder(lake_dir, "parsed") as draft:
        parsed.rows.to_parquet(draft / "rows.parquet", index=False)
        parsed.rejected.to_parquet(draft / "rejected.parquet", index=False)
        parsed.unplaced.to_parquet(draft / "unplaced.parquet", index=False)
        about = {"edition": parsed.edition, "notices": parsed.notices, "until": parsed.holds_until}
        (draft / "about.json").write_text(json.dumps(about, default=str))
        move_into_place(draft, folder)
    return _load(folder, kind)


def _load(folder: Path, kind: str) -> Parsed:
    reader = import_module("geopandas") if KINDS[kind].has_shapes else pd
    about = json.loads((folder / "about.json").read_text())
    return Parsed(
        reader.read_parquet(folder / "rows.parquet"),
        pd.read_parquet(folder / "rejected.parquet"),
        about["edition"],
        tuple(about["notices"]),
        date.fromisoformat(about["until"]) if about["until"] else None,
        pd.read_parquet(folder / "unplaced.parquet"),
    )
