"""Turn a path or an address into a version kept in the lake. Importing this must stay cheap."""

from collections.abc import Callable
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from data_lake.errors import naming
from data_lake.store import versions
from data_lake.store.sources import Source, SourceVersion, local_file

if TYPE_CHECKING:
    from data_lake.downloads.mirror import Mirror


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

    @property
    def downloaded_bytes(self) -> int:
        return self._mirror.received_bytes if "_mirror" in vars(self) else 0

    @cached_property
    def _mirror(self) -> "Mirror":
        from data_lake.downloads.mirror import Mirror  # local files need no HTTP client

        return Mirror(self._lake_dir, self._accept_shrunk, self._on_progress)
