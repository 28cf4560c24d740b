"""Bound the caches. Source versions and the user's own files are no cache, and are never listed."""

import shutil
from pathlib import Path

from dagster_project.workspace.folder import Workspace

KEPT_RUNS = 10
# For what those runs did not use. A county's plans are a few MB, so settings that were dropped
# long ago still come back quickly.
SPARE_BYTES = 200_000_000
_ENTRIES = ("parsed/*", "solves/*/*", "partial/*")  # folders, whose time is that of their last use


def trim_caches(workspace: Workspace, kept_since: float) -> None:
    """Of what was last used before this Unix time, keep the most recent SPARE_BYTES."""
    entries = [path for pattern in _ENTRIES for path in workspace.lake.glob(pattern)]
    used_at = {path: path.stat().st_mtime for path in entries if path.is_dir()}
    spare_bytes = 0
    for path in sorted(used_at, key=used_at.__getitem__, reverse=True):
        if used_at[path] < kept_since:
            spare_bytes += _size_bytes(path)
            if spare_bytes > SPARE_BYTES:
                shutil.rmtree(path, ignore_errors=True)


def _size_bytes(folder: Path) -> int:
    return sum(path.stat().st_size for path in folder.iterdir())
