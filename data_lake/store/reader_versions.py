"""What tells one build of the readers from another."""

import hashlib
from functools import cache
from importlib.metadata import version
from pathlib import Path

LIBRARIES = (
    *("addfips", "fastexcel", "geopandas", "numpy", "osmium", "pandas"),
    *("pyarrow", "pyogrio", "pyproj", "scipy", "shapely", "xlrd"),
)


@cache
def reader_versions() -> dict[str, str]:
    """Of all the code that a parsed file depends on, by name."""
    modules = sorted(Path(__file__).parents[1].rglob("*.py"))
    code = hashlib.sha256(b"".join(module.read_bytes() for module in modules)).hexdigest()
    return {"data_lake": code, **{name: version(name) for name in LIBRARIES}}
