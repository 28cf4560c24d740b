"""The record of what the published warehouse was made from."""

from collections.abc import Callable, Iterable
from dataclasses import asdict
from datetime import UTC, datetime

from dagster_project.workspace.folder import Workspace
from data_lake.errors import SourceError
from data_lake.store.sources import Source, SourceVersion


def record_publication(
    workspace: Workspace,
    fingerprint: str,
    versions: Iterable[SourceVersion],
    failed_counties: Iterable[str],
    missing: Iterable[Source],
) -> None:
    sources = [{"source": asdict(v.source), "checksum": v.checksum} for v in set(versions)]
    workspace.remember(
        "published",
        {
            "published_at": datetime.now(UTC).isoformat(),
            "fingerprint": fingerprint,
            "warehouse": _size_and_time(workspace),
            "failed_counties": sorted(failed_counties),
            "sources": sorted(sources, key=str),
            "missing": sorted(map(asdict, set(missing)), key=str),
        },
    )


def is_up_to_date(
    workspace: Workspace, fingerprint: str, fetch: Callable[[Source], SourceVersion]
) -> bool:
    """Whether the published warehouse came from these settings and code, and today's sources."""
    last = workspace.recall("published")
    if not last or last["fingerprint"] != fingerprint or last["failed_counties"]:
        return False
    if last["warehouse"] != _size_and_time(workspace):
        return False
    if any(_is_available(Source(**source), fetch) for source in last.get("missing", [])):
        return False
    try:
        return all(fetch(Source(**s["source"])).checksum == s["checksum"] for s in last["sources"])
    except SourceError:
        return False  # the run will name the cause, if it still needs that source


def _is_available(source: Source, fetch: Callable[[Source], SourceVersion]) -> bool:
    try:
        fetch(source)
    except SourceError:
        return False
    return True


def _size_and_time(workspace: Workspace) -> list[int] | None:
    """Tells the file that was published from one put in its place, such as a backup."""
    path = workspace.warehouse
    return [path.stat().st_size, path.stat().st_mtime_ns] if path.exists() else None
