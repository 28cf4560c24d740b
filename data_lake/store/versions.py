"""Every version of every source file, kept under its checksum and never overwritten."""

import hashlib
import shutil
from datetime import UTC, datetime
from pathlib import Path

from data_lake import limits
from data_lake.errors import SourceError
from data_lake.formats.detect import SIDECARS, true_suffix
from data_lake.store.atomic import move_into_place, scratch_folder


def parts_of(path: Path) -> dict[str, Path]:
    """The files that make up a source, by suffix: one, or a shapefile's several."""
    size_bytes = path.stat().st_size
    limits.check_file_size(size_bytes)
    if size_bytes == 0:
        raise SourceError("the file is empty. Download or save it again.")
    parts = {true_suffix(path): path}
    if ".shp" in parts:
        # The disk decides whether case counts in the name: on Windows and macOS it does not.
        named = (path.with_suffix(p.suffix) for p in path.parent.iterdir())
        beside = {p.suffix.lower(): p for p in named if p.suffix.lower() in SIDECARS and p.exists()}
        parts |= {suffix: beside[suffix] for suffix in SIDECARS if suffix in beside}
        if missing := [suffix for suffix in (".shx", ".dbf") if suffix not in parts]:
            raise SourceError(
                f"the shapefile lacks its {' and '.join(missing)} file. "
                "Keep all its files together, or give the zip that they came in."
            )
    return parts


def checksum_of(parts: dict[str, Path]) -> str:
    digests = []
    for path in parts.values():
        with path.open("rb") as file:
            digests.append(hashlib.file_digest(file, "sha256").hexdigest())
    return (
        digests[0] if len(digests) == 1 else hashlib.sha256("".join(digests).encode()).hexdigest()
    )


def keep(lake_dir: Path, path: Path) -> str:
    """Copy a file into the lake, unless its content is there already, and give its checksum."""
    parts = parts_of(path)
    checksum = checksum_of(parts)
    if is_whole(lake_dir, checksum):
        return checksum
    with scratch_folder(lake_dir, "version") as folder:
        copies = {s: shutil.copyfile(part, folder / f"data{s}") for s, part in parts.items()}
        if checksum_of(copies) != checksum:
            raise SourceError("the file changed while it was read. Run again once it is saved.")
        (folder / "fetched_at").write_text(datetime.now(UTC).isoformat())
        target = lake_dir / "sources" / checksum
        shutil.rmtree(target, ignore_errors=True)  # a copy that is no longer whole
        move_into_place(folder, target)
    return checksum


def is_whole(lake_dir: Path, checksum: str) -> bool:
    """Whether a version is kept as it came: a table cut short would be read without complaint."""
    try:
        if (kept := find(lake_dir, checksum)) is None:
            return False
        parts = parts_of(kept[0])
        # An earlier release may have kept a format that it did not know under the wrong suffix.
        return kept[0].suffix in parts and checksum_of(parts) == checksum
    except (SourceError, ValueError):
        return False


def find(lake_dir: Path, checksum: str) -> tuple[Path, datetime] | None:
    """A kept version's main file, and when it was first seen."""
    folder = lake_dir / "sources" / checksum
    main = [path for path in folder.glob("data.*") if path.suffix not in SIDECARS]
    if not main or not (folder / "fetched_at").exists():
        return None
    return main[0], datetime.fromisoformat((folder / "fetched_at").read_text())
