"""What ships beside the code, and what tells one build of foodhub from another."""

import hashlib
import json
import os
from collections.abc import Iterable
from functools import cache
from importlib.metadata import version
from pathlib import Path

import platformdirs

import data_lake
import foodhub_opt

_HERE = Path(__file__).resolve().parent
# A wheel carries dbt/ and reports/ inside this package. A checkout has them beside it.
_BUNDLE = _HERE / "bundled" if (_HERE / "bundled").is_dir() else _HERE.parent
DBT_DIR = _BUNDLE / "dbt"
REPORTS_DIR = _BUNDLE / "reports"

SOLVER_LIBRARIES = (
    *("highspy", "numba", "numpy", "ortools", "pandas", "polyline"),
    *("pulp", "pyproj", "pyvrp", "scipy", "shapely", "vrplib"),
)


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
def solver_versions() -> dict[str, str]:
    """Of all the code that a solve's result depends on, by name."""
    libraries = {name: version(name) for name in SOLVER_LIBRARIES}
    return {"foodhub": f"build {_code_checksum(foodhub_opt.__file__)[:16]}", **libraries}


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
    readers = _code_checksum(data_lake.__file__)
    return checksum(solver_versions(), dbt_version(), readers, _code_checksum(__file__))


def _code_checksum(module_file: str) -> str:
    package = Path(module_file).parent
    return files_checksum(package, package.rglob("*.py"))
