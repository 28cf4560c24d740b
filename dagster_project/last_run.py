"""The record of the latest run, which `foodhub status` shows."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from dagster_project.refresh import Refresh


@contextmanager
def recorded(refresh: "Refresh") -> Iterator[None]:
    workspace = refresh.workspace
    before = workspace.recall("last_run") or {}
    record = {"began_at": datetime.now(UTC).isoformat(), "sources": before.get("sources", {})}
    # This stands if the run is killed.
    workspace.remember("last_run", record | {"outcome": "is still running, or was killed"})
    try:
        yield
    except BaseException as error:
        refresh.error = error
        raise
    finally:
        if refresh.versions:
            record["sources"] = {
                version.checksum: {"checked_at": version.checked_at, "notice": version.notice}
                for version in refresh.versions
            }
        # On a full disk this write must not hide the run's own error.
        with suppress(OSError):
            workspace.remember("last_run", record | {"outcome": _outcome(refresh)})


def _outcome(refresh: "Refresh") -> str:
    if refresh.error and not isinstance(refresh.error, Exception):
        return "was interrupted"
    if refresh.error:
        return f"{'published, then failed' if refresh.published else 'failed'}: {refresh.error}"
    if refresh.failures:
        return f"published, but these counties failed: {', '.join(sorted(refresh.failures))}"
    if refresh.published:
        return "published new results"
    return "failed: see Dagster's log" if refresh.began_afresh else "found nothing changed"
