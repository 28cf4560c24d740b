"""Files that another program may have open, which on Windows locks them."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from dagster_project.errors import InUseError
from data_lake.store.atomic import patiently

T = TypeVar("T")


def when_free(path: Path, verb: str, action: Callable[[], T]) -> T:
    """Do `action` to `path`, waiting a few seconds if need be. `verb` is as in "replaced"."""
    try:
        return patiently(action)
    except PermissionError as error:
        raise InUseError(
            f"{path} cannot be {verb}: another program has it open, or you lack permission. "
            "Nothing was lost. Close that program and run again."
        ) from error
