from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from dagster_project.errors import RunError
from data_lake.errors import DownloadError, naming
from data_lake.fetch import SourceStore
from data_lake.store import versions
from data_lake.store.sources import Source, SourceVersion

if TYPE_CHECKING:
    from data_lake.geocoding.geocoder import Geocoder
    from data_lake.readers.records import Parsed


class Sources:
    """One run's view of the sources: however many counties share a file, it is fetched once."""

    def __init__(self, lake: Path, accept_shrunk: bool, on_progress: Callable[[str], None]) -> None:
        self._lake = lake
        self.demo_folder = lake / "synthetic-demo"
        self._store = SourceStore(lake, accept_shrunk=accept_shrunk, on_progress=on_progress)
        self._on_progress = on_progress
        self.fetched: dict[Source, SourceVersion] = {}
        self._failed: dict[Source, DownloadError] = {}
        self.read = lru_cache(maxsize=12)(self._read)
        self.retailer_list = lru_cache(maxsize=2)(self._retailer_list)
        self.placed = lru_cache(maxsize=4)(self._placed)
        self._geocoder = lru_cache(maxsize=1)(self._new_geocoder)

    def fetch(self, source: Source) -> SourceVersion:
        if source in self._failed:
            raise self._failed[source]
        if source not in self.fetched:
            try:
                self.fetched[source] = self._store.fetch(source)
            except DownloadError as error:
                self._failed[source] = error
                raise
        return self.fetched[source]

    @property
    def downloaded_bytes(self) -> int:
        return self._store.downloaded_bytes

    def with_notices(self) -> list[SourceVersion]:
        """The fetched versions that are not their origin's current content."""
        return sorted((v for v in self.fetched.values() if v.notice), key=lambda v: v.source.kind)

    def kept(self, source: Source, checksum: str, notice: str | None) -> SourceVersion:
        """A version that was fetched earlier, perhaps by another run."""
        found = versions.find(self._lake, checksum)
        if found is None:
            raise RunError(f"The lake has lost its copy of {source.origin}. Run the job `refresh`.")
        path, fetched_at = found
        return SourceVersion(source, checksum, path, fetched_at, fetched_at, notice)

    def _read(self, version: SourceVersion, **options: object) -> "Parsed":
        from data_lake.store.parsed import parse

        self._on_progress(f"Reading {version.source.origin}")
        return parse(self._lake, version, **options)

    def _retailer_list(self, versions: tuple[SourceVersion, ...], **options: object) -> "Parsed":
        from data_lake.readers.retailers import combine

        return combine([self.read(version, **options) for version in versions])

    def _placed(
        self, version: SourceVersion, ranges: tuple[SourceVersion, ...], **options: object
    ) -> "Parsed":
        """A list of places, with its street addresses looked up in these address ranges."""
        from data_lake.readers.by_address import placed_by_address

        parsed, geocoder = self.read(version, **options), self._geocoder(ranges)
        self._on_progress(f"Placing the addresses of {version.source.origin}")
        with naming(version.source.origin):
            return placed_by_address(parsed, version.source.kind, geocoder.find)

    def _new_geocoder(self, ranges: tuple[SourceVersion, ...]) -> "Geocoder":
        from data_lake.geocoding.geocoder import Geocoder

        return Geocoder([self.read(version).rows for version in ranges])
