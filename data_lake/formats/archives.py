"""Unpack a source's files within limits. No member chooses its own path."""

import bz2
import gzip
import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from data_lake import limits
from data_lake.errors import SourceError
from data_lake.formats.detect import ARCHIVES, MAP_LAYERS, OSM, SIDECARS, WORKBOOKS, true_suffix

_SHAPEFILE = (".shp", *SIDECARS)
# A shapefile's indexes, and ArcGIS's and QGIS's styles and projects, which can look like layers.
_NO_DATA = (".sbn", ".sbx", ".fbn", ".fbx", ".qix", ".lyr", ".lyrx", ".mapx", ".stylx", ".qgz")
_GEODATABASE_TABLE = re.compile(r"a[0-9a-f]{8}\.gdbtabl[ex]")
_MAP_JSON = re.compile(rb'"(features|geometry|coordinates|arcs)"\s*:')


@contextmanager
def unpacked(path: Path) -> Iterator[dict[str, Path]]:
    """The files to choose from, by name in the archive; a plain file stands alone, unnamed."""
    if path.suffix not in ARCHIVES:
        yield {"": path}
        return
    with TemporaryDirectory(prefix="foodhub-", ignore_cleanup_errors=True) as folder:
        try:
            members = (_unzip if path.suffix == ".zip" else _decompress)(path, Path(folder))
            if inner := _wrapped_zip(members):
                (Path(folder) / "inner").mkdir()
                members = _unzip(inner, Path(folder) / "inner")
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
            if name.parent.suffix.lower() == ".gdb":  # a file geodatabase is a folder
                if not (table := _GEODATABASE_TABLE.fullmatch(name.name.lower())):
                    continue
                database = folder / f"{stems.setdefault(str(name.parent), len(stems))}.gdb"
                database.mkdir(exist_ok=True)
                _extract(archive, member, database / table[0])
                files[str(name.parent)] = database
            elif suffix not in _NO_DATA:
                stem = str(name.with_suffix("")).lower() if suffix in _SHAPEFILE else str(name)
                number = stems.setdefault(stem, len(stems))
                copy = folder / f"{number}{suffix if suffix in _SHAPEFILE else ''}"
                _extract(archive, member, copy)
                if suffix not in SIDECARS:
                    files[str(name)] = copy.replace(copy.with_suffix(true_suffix(copy)))
    files = {name: file for name, file in files.items() if not _is_json_metadata(file)}
    return {name: file for name, file in files.items() if not _is_second_copy(name, files)}


def _extract(archive: zipfile.ZipFile, member: zipfile.ZipInfo, copy: Path) -> None:
    with archive.open(member) as packed, copy.open("wb") as file:
        shutil.copyfileobj(packed, file)


def _is_json_metadata(path: Path) -> bool:
    if path.suffix != ".geojson":
        return False
    with path.open("rb") as file:
        return not _MAP_JSON.search(file.read(1 << 20).replace(b"\0", b""))


def _is_second_copy(name: str, files: dict[str, Path]) -> bool:
    """Portals pack one layer in several formats, of which the commoner is read."""
    tables = {str(PurePosixPath(name).with_suffix(suffix)) for suffix in (".csv", *WORKBOOKS)}
    return files[name].suffix in (".kml", ".fgb", ".gdb") and any(
        file.suffix in (".shp", ".gpkg", ".geojson") or other in tables - {name}
        for other, file in files.items()
    )


def _wrapped_zip(members: dict[str, Path]) -> Path | None:
    """The one zip or KMZ in an archive that holds no data beside it."""
    zips = [file for file in members.values() if file.suffix == ".zip"]
    has_data = any(
        file.suffix in (*MAP_LAYERS, *OSM, *WORKBOOKS)
        or (file.suffix == ".csv" and not re.search("(?i)read ?me|licen[sc]e|metadata", name))
        for name, file in members.items()
    )
    return zips[0] if len(zips) == 1 and not has_data else None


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
