"""What ships beside the code, and what tells one build of foodhub from another."""

import hashlib
import json
import os
from collections.abc import Iterable
from functools import cache
from importlib.metadata import version
from pathlib import Path

import platformdirs

from data_lake.store.reader_versions import reader_versions
from foodhub_opt.versions import solver_versions

_HERE = Path(__file__).resolve().parent
# A wheel carries dbt/ and reports/ inside this package. A checkout has them beside it.
_BUNDLE = _HERE / "bundled" if (_HERE / "bundled").is_dir() else _HERE.parent
DBT_DIR = _BUNDLE / "dbt"
REPORTS_DIR = _BUNDLE / "reports"


def cache_dir() -> Path:
    """For what depends only on the installed version, and so serves every workspace."""
    return Path(os.environ.get("FOODHUB_CACHE") or platformdirs.user_cache_dir("foodhub")).resolve()


def checksum(*values: object) -> str:
    return hashlib.sha256(json.dumps(values, sort_keys=True, default=str).encode()).hexdigest()[:32]


def files_checksum(root: Path, paths: Iterable[Path]) -> str:
    return checksum(
        {p.relative_to(root).as_posix(): hashlib.sha256(p.read_bytes()).hexdigest() for p in paths}
    )


@cache
def dbt_version() -> str:
    folders = ("macros", "models", "seeds", "tests")
    files = [p for folder in folders for p in (DBT_DIR / folder).rglob("*") if p.is_file()]
    files += [DBT_DIR / "dbt_project.yml", DBT_DIR / "profiles.yml"]
    return checksum(files_checksum(DBT_DIR, files), version("dbt-core"), version("dbt-duckdb"))


def parsed_dbt_dir() -> Path:
    """One for each installation, since the parsed project holds its seeds' paths."""
    return cache_dir() / f"dbt-{checksum(dbt_version(), DBT_DIR)}"


@cache
def pipeline_version() -> str:
    """Of all the code that the tables depend on."""
    own_code = files_checksum(_HERE, _HERE.rglob("*.py"))
    return checksum(
        reader_versions(), solver_versions(), dbt_version(), version("duckdb"), own_code
    )
