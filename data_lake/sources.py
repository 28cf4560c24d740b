"""Turn a path or an address into a version kept in the lake. Importing this must stay cheap."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from data_lake import versions
from data_lake.errors import SourceError, naming

if TYPE_CHECKING:
    from data_lake.downloads.mirror import Mirror


@dataclass(frozen=True)
class Source:
    kind: str  # atlas, retailers, tracts, roads, depots, orders or sites
    origin: str  # an absolute path, or an http(s) address
    area: str | None = None  # "west,south,east,north", for the paged ArcGIS layer only

    @property
    def is_remote(self) -> bool:
        return self.origin.lower().startswith(("http://", "https://"))


@dataclass(frozen=True)
class SourceVersion:
    source: Source
    checksum: str  # sha256; a shapefile's covers its sidecars
    path: Path
    fetched_at: datetime  # when this content was first seen
    checked_at: datetime  # when it was last confirmed at its origin
    notice: str | None = None  # why it is not the origin's current content


class SourceStore:
    """The lake's source files. The caller holds the workspace's lock."""

    def __init__(
        self,
        lake_dir: Path,
        *,
        accept_shrunk: bool = False,
        on_progress: Callable[[str], None] | None = None,
    ) -> None:
        self._lake_dir = lake_dir
        self._accept_shrunk = accept_shrunk
        self._on_progress = on_progress or (lambda message: None)

    def fetch(self, source: Source) -> SourceVersion:
        """The source's current version or, with a notice, its last good one."""
        with naming(source.origin):
            if source.is_remote:
                checksum, checked_at, notice = self._mirror.refresh(source)
            else:
                checksum = versions.keep(self._lake_dir, local_file(source))
                checked_at, notice = datetime.now(UTC), None
        kept = versions.find(self._lake_dir, checksum)
        assert kept is not None
        return SourceVersion(source, checksum, *kept, checked_at, notice)

    @cached_property
    def _mirror(self) -> "Mirror":
        from data_lake.downloads.mirror import Mirror  # local files need no HTTP client

        return Mirror(self._lake_dir, self._accept_shrunk, self._on_progress)


def local_file(source: Source) -> Path:
    path = Path(source.origin)
    remedy = f"Check the path in the `{source.kind}` setting."
    try:
        if path.is_dir():
            shapefiles = [file for file in path.iterdir() if file.suffix.lower() == ".shp"]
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
