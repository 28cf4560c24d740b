"""A source, and a version of it. Importing this must stay cheap."""

from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from data_lake.errors import SourceError


@dataclass(frozen=True)
class Source:
    kind: str  # a name in data_lake.kinds.KINDS
    origin: str  # an absolute path, or an http(s) address
    # The part to download: "west,south,east,north" of the paged ArcGIS layer, or the code of the
    # state whose rows are kept from a national ACS file.
    area: str | None = None

    @property
    def is_remote(self) -> bool:
        return self.origin.lower().startswith(("http://", "https://"))


@dataclass(frozen=True)
class SourceVersion:
    source: Source
    checksum: str  # sha256; a shapefile's covers its sidecars
    path: Path
    fetched_at: datetime  # when this content was first seen
    checked_at: datetime = field(compare=False)  # when it was last confirmed at its origin
    notice: str | None = None  # why it is not the origin's current content


def local_file(source: Source) -> Path:
    path = Path(source.origin)
    remedy = f"Check the path in the `{source.kind}` setting."
    try:
        if path.is_dir() and path.suffix.lower() == ".gdb":
            raise SourceError("a file geodatabase is a folder. Zip it, and give the zip.")
        if path.is_dir():
            # On a shared drive or a USB stick, macOS puts a hidden "._" file beside each one.
            visible = (file for file in path.iterdir() if not file.name.startswith("."))
            shapefiles = [file for file in visible if file.suffix.lower() == ".shp"]
            if len(shapefiles) != 1:
                raise SourceError(f"this is a folder, not a file. {remedy}")
            path = shapefiles[0]
        if not path.is_file():
            raise SourceError(f"there is no such file. {remedy}")
        path.open("rb").close()
    except OSError as error:
        raise SourceError(
            f"the file cannot be opened ({error.strerror}). "
            "Close it in other programs, and check that you may read it."
        ) from error
    return path
