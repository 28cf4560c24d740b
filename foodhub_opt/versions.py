"""What tells one build of the solvers from another."""

import hashlib
from functools import cache
from importlib.metadata import version
from pathlib import Path

LIBRARIES = (
    *("highspy", "numba", "numpy", "ortools", "pandas", "polyline", "pulp"),
    *("pydantic", "pyproj", "pyvrp", "scipy", "shapely", "vrplib"),
)


@cache
def solver_versions() -> dict[str, str]:
    """Of all the code that a solve's result depends on, by name."""
    package = Path(__file__).parent
    code = hashlib.sha256()
    for name in sorted(path.relative_to(package).as_posix() for path in package.rglob("*.py")):
        code.update(name.encode() + (package / name).read_bytes())
    return {"foodhub": f"build {code.hexdigest()[:16]}"} | {n: version(n) for n in LIBRARIES}
