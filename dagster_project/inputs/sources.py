from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from data_lake.fetch import SourceStore
from data_lake.store.sources import Source, SourceVersion

if TYPE_CHECKING:
    from data_lake.readers.records import Parsed


class Sources:
    """One run's view of the sources: however many counties share a file, it is fetched once."""

    def __init__(self, lake: Path, accept_shrunk: bool, on_progress: Callable[[str], None]) -> None:
        self._lake = lake
        self.demo_folder = lake / "synthetic-demo"
        self._store = SourceStore(lake, accept_shrunk=accept_shrunk, on_progress=on_progress)
        self._on_progress = on_progress
        self._fetched: dict[Source, SourceVersion] = {}
        self.read = lru_cache(maxsize=8)(self._read)
        self.retailer_list = lru_cache(maxsize=2)(self._retailer_list)

    def fetch(self, source: Source) -> SourceVersion:
        if source not in self._fetched:
            self._fetched[source] = self._store.fetch(source)
        return self._fetched[source]

    def _read(self, version: SourceVersion, **options: object) -> "Parsed":
        from data_lake.store.parsed import parse

        self._on_progress(f"Reading {version.source.origin}")
        return parse(self._lake, version, **options)

    def _retailer_list(self, versions: tuple[SourceVersion, ...], **options: object) -> "Parsed":
        from data_lake.readers.retailers import combine

        return combine([self.read(version, **options) for version in versions])
