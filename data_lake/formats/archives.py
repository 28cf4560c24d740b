"""Unpack a source's files within limits. No member's name is ever used as a path."""

import bz2
import gzip
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from data_lake import limits
from data_lake.errors import SourceError
from data_lake.formats.detect import ARCHIVES, SIDECARS, true_suffix

_SHAPEFILE = (".shp", *SIDECARS)


@contextmanager
def unpacked(path: Path) -> Iterator[dict[str, Path]]:
    """The files to choose from, by name in the archive; a plain file stands alone, unnamed."""
    if path.suffix not in ARCHIVES:
        yield {"": path}
        return
    with TemporaryDirectory(prefix="foodhub-", ignore_cleanup_errors=True) as folder:
        try:
            members = (_unzip if path.suffix == ".zip" else _decompress)(path, Path(folder))
        except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError) as error:
            raise SourceError("the archive is cut off or damaged. Download it again.") from error
        except RuntimeError as error:  # zipfile's error for passwords and unknown compression
            raise SourceError(
                "the zip has a password or unusual compression. Unzip it, and give the file inside."
            ) from error
        yield members


def checked_members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    """zipfile reads no more than a member's stated size, so the stated sizes can be trusted."""
    members = archive.infolist()
    if len(members) > limits.ARCHIVE_MEMBERS:
        raise SourceError(
            f"the archive holds over the limit of {limits.ARCHIVE_MEMBERS:,} files. "
            "Give the one file that is needed."
        )
    limits.check_unzipped_size(sum(member.file_size for member in members))
    return members


def _unzip(path: Path, folder: Path) -> dict[str, Path]:
    files = {}
    stems: dict[str, int] = {}  # a shapefile's parts must keep a common stem
    with zipfile.ZipFile(path) as archive:
        for member in checked_members(archive):
            name = PurePosixPath(member.filename.replace("\\", "/"))
            if member.is_dir() or "__MACOSX" in name.parts or name.name[:1] in ("", ".", "~"):
                continue
            suffix = name.suffix.lower()
            stem = name.with_suffix("") if suffix in _SHAPEFILE else name
            number = stems.setdefault(str(stem), len(stems))
            copy = folder / f"{number}{suffix if suffix in _SHAPEFILE else ''}"
            with archive.open(member) as packed, copy.open("wb") as file:
                shutil.copyfileobj(packed, file)
            if suffix not in SIDECARS:
                files[str(name)] = copy.replace(copy.with_suffix(true_suffix(copy)))
    return files


def _decompress(path: Path, folder: Path) -> dict[str, Path]:
    copy = folder / "data"
    with (
        gzip.open(path) if path.suffix == ".gz" else bz2.open(path) as packed,
        copy.open("wb") as file,
    ):
        while block := packed.read(1 << 20):
            limits.check_unzipped_size(file.tell() + len(block))
            file.write(block)
    return {"": copy.replace(copy.with_suffix(true_suffix(copy)))}
