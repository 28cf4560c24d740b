"""Put a new folder in the place of an old one, so that one of them is always there, whole.

The two are exchanged in one system call. A symbolic link could be flipped as safely, but
`cp -r`, zip tools and some web servers would then see a link and no report.
"""

import ctypes
import errno
import os
import shutil
import sys
from pathlib import Path

from dagster_project.system.files import when_free
from data_lake.store.atomic import flush, patiently

_AT_FDCWD = -100
_EXCHANGE = 2  # RENAME_EXCHANGE on Linux, and RENAME_SWAP on macOS
_UNSUPPORTED = {errno.EINVAL, errno.ENOSYS, errno.ENOTSUP, errno.EPERM, errno.EXDEV}


def swap_in(finished: Path, target: Path) -> None:
    """Move `finished` to `target`. Whatever is left at `finished` is the caller's to delete."""
    for path in finished.rglob("*"):
        if path.is_file():
            flush(path)
    if not target.exists():
        patiently(lambda: finished.rename(target))
    elif not _exchange(finished, target):
        # Windows and network drives have no exchange. `recover` mends a kill between the renames.
        try:
            when_free(target, "replaced", lambda: target.rename(_set_aside(target)))
            patiently(lambda: finished.rename(target))
        finally:
            recover(target)


def recover(target: Path) -> None:
    """Finish or undo a swap by two renames."""
    previous = _set_aside(target)
    if previous.exists() and not target.exists():
        patiently(lambda: previous.rename(target))
    shutil.rmtree(previous, ignore_errors=True)


def _set_aside(target: Path) -> Path:
    return target.with_name(f".{target.name}.previous")


def _exchange(one: Path, other: Path) -> bool:
    """False where the system or the disk cannot do it."""
    if sys.platform == "win32":
        return False
    libc = ctypes.CDLL(None, use_errno=True)
    if hasattr(libc, "renameat2"):
        failed = libc.renameat2(_AT_FDCWD, bytes(one), _AT_FDCWD, bytes(other), _EXCHANGE)
    elif hasattr(libc, "renamex_np"):
        failed = libc.renamex_np(bytes(one), bytes(other), _EXCHANGE)
    else:
        return False
    if failed and (code := ctypes.get_errno()) not in _UNSUPPORTED:
        raise OSError(code, os.strerror(code), str(other))
    return not failed
