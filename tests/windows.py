"""Imitate on any system what Windows refuses to do with files."""

import errno
import os
import shutil
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
import pytest

from data_lake.store import atomic


def open_under(path):
    """The files at or below `path` that this process, or one that it started, has open."""
    path, me, files = Path(path).resolve(), psutil.Process(), []
    for process in (me, *me.children(recursive=True)):
        with suppress(psutil.Error):
            files += [Path(file.path) for file in process.open_files()]
    return [file for file in files if file.is_relative_to(path)]


def _refusal(path):
    return PermissionError(errno.EACCES, "The file is being used by another process", str(path))


@contextmanager
def refusing():
    """No deleting or renaming what is open, and no renaming over a folder. Gives the refusals."""
    refused = []

    def check(*paths):
        for path in paths:
            if os.path.lexists(path) and open_under(path):
                refused.append(Path(path))
                raise _refusal(path)

    def deleting(real):
        def delete(path, **options):
            check(path)
            return real(path, **options)

        return delete

    def renaming(real, may_replace):
        def rename(source, target, **options):
            check(source, target)
            if Path(target).exists() and not may_replace:
                raise FileExistsError(errno.EEXIST, "The file already exists", str(target))
            if Path(target).is_dir():
                raise _refusal(target)
            return real(source, target, **options)

        return rename

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(os, "unlink", deleting(os.unlink))
        patch.setattr(os, "remove", deleting(os.remove))
        patch.setattr(os, "rename", renaming(os.rename, may_replace=False))
        patch.setattr(os, "replace", renaming(os.replace, may_replace=True))
        # As on Windows, rmtree then deletes each file by its whole path.
        if hasattr(shutil, "_rmtree_impl"):
            patch.setattr(shutil, "_rmtree_impl", shutil._rmtree_unsafe)
        else:
            patch.setattr(shutil, "_use_fd_functions", False)
        patch.setattr(atomic, "WAITS_S", (0.01, 0.01))
        yield refused
