"""Writes that appear whole or not at all, even if the process is killed."""

import os
import shutil
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

WAITS_S = (0.05, 0.15, 0.3, 0.5, 1, 1, 2)


def patiently(action: Callable[[], T]) -> T:
    """Try again for a few seconds while the system refuses.

    Windows will not rename, replace or delete an open file, or a folder that holds one. Virus
    scanners and indexers open each new file for a moment.
    """
    for wait_s in WAITS_S:
        with suppress(PermissionError):
            return action()
        time.sleep(wait_s)
    return action()


@contextmanager
def scratch_folder(lake_dir: Path, purpose: str) -> Iterator[Path]:
    """An empty folder on the lake's disk. With one writer, leftovers are no longer needed."""
    for leftover in (lake_dir / "scratch").glob(f"{purpose}*"):
        shutil.rmtree(leftover, ignore_errors=True)
    # A new name, since a leftover that is still open cannot be deleted on Windows.
    folder = lake_dir / "scratch" / f"{purpose}-{uuid.uuid4().hex[:8]}"
    folder.mkdir(parents=True)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def move_into_place(finished: Path, target: Path) -> None:
    """Rename a finished file or flat folder, once its bytes are on the disk."""
    for path in finished.iterdir() if finished.is_dir() else [finished]:
        flush(path)
    target.parent.mkdir(parents=True, exist_ok=True)
    patiently(lambda: finished.replace(target))


def flush(path: Path) -> None:
    with patiently(lambda: path.open("r+b")) as file:  # Windows syncs only what is open to write
        os.fsync(file.fileno())
