"""The record of what the published warehouse was made from."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict
from datetime import UTC, date, datetime
from pathlib import Path

from dagster_project.workspace.adopted import adopted_checksums
from dagster_project.workspace.folder import Workspace
from data_lake.errors import SourceError
from data_lake.store.sources import Source, SourceVersion


def record_publication(
    workspace: Workspace,
    fingerprint: str,
    versions: Iterable[SourceVersion],
    failed_counties: Iterable[str],
    missing: Mapping[Source, str | None],
    holds_until: str,
    adopted: Mapping[str, str],
) -> None:
    """`missing` has the checksum of a download that could not be used, or None if none came."""
    spared = [{"source": asdict(source), "checksum": found} for source, found in missing.items()]
    sources = [{"source": asdict(v.source), "checksum": v.checksum} for v in set(versions)]
    workspace.remember(
        "published",
        {
            "published_at": datetime.now(UTC).isoformat(),
            "fingerprint": fingerprint,
            "warehouse": _size_and_time(workspace),
            "failed_counties": sorted(failed_counties),
            "sources": sorted(sources, key=str),
            "missing": sorted(spared, key=str),
            "holds_until": holds_until,
            "adopted": adopted,
        },
    )


def is_up_to_date(
    workspace: Workspace, fingerprint: str, fetch: Callable[[Source], SourceVersion]
) -> bool:
    """Whether the published warehouse came from these settings and code, and today's sources."""
    last = workspace.recall("published")
    if not last or last["fingerprint"] != fingerprint or last["failed_counties"]:
        return False
    if not is_on_record(workspace) or adopted_has_changed(workspace):
        return False
    if last["holds_until"] < date.today().isoformat():
        return False  # a store's authorization has begun or ended since
    return all(
        _checksum(Source(**record["source"]), fetch) == record["checksum"]
        for record in [*last["missing"], *last["sources"]]
    )


def source_files(workspace: Workspace) -> list[Path]:
    """The user's own files that it was made from."""
    used = (workspace.recall("published") or {}).get("sources", [])
    sources = [Source(**record["source"]) for record in used]
    return [Path(source.origin) for source in sources if not source.is_remote]


def is_on_record(workspace: Workspace) -> bool:
    """Whether the record is of the warehouse that is there now."""
    return (workspace.recall("published") or {}).get("warehouse") == _size_and_time(workspace)


def adopted_has_changed(workspace: Workspace) -> bool:
    """Whether a plan was adopted, edited or undone since the last publication."""
    return (workspace.recall("published") or {}).get("adopted", {}) != adopted_checksums(workspace)


def _checksum(source: Source, fetch: Callable[[Source], SourceVersion]) -> str | None:
    try:
        return fetch(source).checksum
    except SourceError:
        return None  # a run will name the cause, if it still needs that source


def _size_and_time(workspace: Workspace) -> list[int] | None:
    """Tells the file that was published from one put in its place, such as a backup."""
    path = workspace.warehouse
    return [path.stat().st_size, path.stat().st_mtime_ns] if path.exists() else None
