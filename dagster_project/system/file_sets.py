"""Replace one set of our files with another, in a folder that the user keeps files in too.

The folder itself cannot be swapped: it may be the current one, or a mounted drive. So every old
file leaves before the first new one arrives, and no moment shows files of both sets.
"""

import hashlib
import json
import os
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from itertools import count
from pathlib import Path

from dagster_project.errors import InputError
from dagster_project.system.files import when_free
from dagster_project.system.locks import exclusive
from data_lake.store.atomic import flush, move_into_place, patiently


@dataclass
class FileSet:
    draft: Path  # write the files here, with no subfolders
    # Where files now are that had one of the new names, but that someone else wrote or edited.
    set_aside: list[Path] = field(default_factory=list)


@contextmanager
def replacing_files(folder: Path, purpose: str, inputs: Collection[Path] = ()) -> Iterator[FileSet]:
    """On leaving, the draft's files replace those last written to `folder` for this `purpose`.

    After an error, the folder is as it was. A file among `inputs` is refused, not set aside.
    """
    stem = f".foodhub-{purpose}"
    folder.mkdir(parents=True, exist_ok=True)
    with exclusive(folder / f"{stem}.lock", lambda: print(f"Waiting for another {purpose}")):
        scratch = folder / f"{stem}.draft"
        shutil.rmtree(scratch, ignore_errors=True)
        try:
            files = FileSet(scratch / "new")
            files.draft.mkdir(parents=True)
            yield files
            files.set_aside = _replace(folder, files.draft, folder / f"{stem}.json", inputs)
        finally:
            shutil.rmtree(scratch, ignore_errors=True)


def _replace(folder: Path, draft: Path, record: Path, inputs: Collection[Path]) -> list[Path]:
    new = {(path.name, _checksum(path)) for path in draft.iterdir()}
    for path in draft.iterdir():
        flush(path)
    known = _read_record(record) | new
    names = {name for name, _ in known}
    present = {(p.name, _checksum(p)) for p in folder.iterdir() if p.name in names}
    ours = sorted(name for name, _ in present & known)
    in_the_way = [name for name, _ in sorted(new) if os.path.lexists(folder / name)]
    theirs = [name for name in in_the_way if name.casefold() not in map(str.casefold, ours)]
    for name in theirs:
        if any(_is_same(folder / name, path) for path in inputs):
            raise InputError(
                f"{folder / name} is one of your source files, and would be replaced. "
                "Name another folder."
            )

    aside = _unused_folder(folder)
    moves = [(folder / name, draft.parent / "old" / name) for name in ours]
    moves += [(folder / name, aside / name) for name in theirs]
    moves += [(draft / name, folder / name) for name, _ in sorted(new)]
    # Both sets are on record meanwhile, so that whatever a kill leaves is still known as ours.
    _write_record(record, new | (present & known), draft.parent)
    try:
        _move_all(moves)
    finally:
        if aside.exists() and not any(aside.iterdir()):
            aside.rmdir()
    _write_record(record, new, draft.parent)
    return [aside / name for name in theirs]


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    begun = []
    try:
        for source, target in moves:
            target.parent.mkdir(exist_ok=True)
            begun.append((source, target))
            when_free(source, "replaced", partial(source.rename, target))
    except BaseException:
        for source, target in reversed(begun):
            if not os.path.lexists(source):
                patiently(partial(target.rename, source))
        raise


def _checksum(path: Path) -> str:
    if path.is_symlink() or not path.is_file():
        return ""  # never one of ours
    with when_free(path, "replaced", lambda: path.open("rb")) as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _is_same(one: Path, other: Path) -> bool:
    return one.exists() and other.exists() and one.samefile(other)


def _unused_folder(folder: Path) -> Path:
    paths = (folder / (f"kept-{date.today()}" + f"-{n}" * (n > 1)) for n in count(1))
    return next(path for path in paths if not os.path.lexists(path))


def _read_record(record: Path) -> set[tuple[str, str]]:
    try:
        return {(name, checksum) for name, checksum in json.loads(record.read_bytes())}
    except (FileNotFoundError, ValueError, TypeError):
        return set()  # every file is then taken for the user's


def _write_record(record: Path, files: set[tuple[str, str]], scratch: Path) -> None:
    (scratch / record.name).write_text(json.dumps(sorted(files)), encoding="utf-8")
    move_into_place(scratch / record.name, record)
