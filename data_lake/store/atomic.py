"""Writes that appear whole or not at all, even if the process is killed."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def scratch_folder(lake_dir: Path, purpose: str) -> Iterator[Path]:
    """An empty folder on the lake's disk. With one writer, leftovers are a dead run's."""
    folder = lake_dir / "scratch" / purpose
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def move_into_place(finished: Path, target: Path) -> None:
    """Rename a finished file or flat folder, once its bytes are on the disk."""
    for path in finished.iterdir() if finished.is_dir() else [finished]:
        with path.open("r+b") as file:
            os.fsync(file.fileno())
    target.parent.mkdir(parents=True, exist_ok=True)
    finished.replace(target)
