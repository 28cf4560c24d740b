"""The record of the latest run, which `foodhub status` shows."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime

from dagster_project.errors import listed
from dagster_project.workspace.caches import KEPT_RUNS, trim_caches
from dagster_project.workspace.folder import Workspace
from data_lake.geography.counties import county_name
from data_lake.store.sources import SourceVersion


@dataclass
class Outcome:
    """What the caller saw of the run. Whether it published is read from the workspace."""

    error: str | None = None
    was_interrupted: bool = False
    materialized: list[str] = field(default_factory=list)


@contextmanager
def recorded(workspace: Workspace) -> Iterator[Outcome]:
    published_before = workspace.recall("published")
    began_at = datetime.now(UTC).isoformat()
    _update(workspace, began_at=began_at, outcome="is still running, or was killed")
    outcome = Outcome()
    try:
        yield outcome
    except Exception as error:
        outcome.error = str(error)
        raise
    except BaseException:
        outcome.was_interrupted = True
        raise
    finally:
        published = workspace.recall("published")
        with suppress(OSError):  # on a full disk, this must not hide the run's own error
            words = _in_words(outcome, published if published != published_before else None)
            _update(workspace, outcome=words)
            if published != published_before:
                _trim_caches(workspace, began_at)


def _trim_caches(workspace: Workspace, began_at: str) -> None:
    """Only runs that publish count, so that a row of failures costs no solved plan."""
    earlier = (workspace.recall("last_run") or {}).get("publishing_runs", [])
    starts = [*earlier, began_at][-KEPT_RUNS:]
    _update(workspace, publishing_runs=starts)
    if len(starts) == KEPT_RUNS:
        trim_caches(workspace, datetime.fromisoformat(starts[0]).timestamp())


def record_checks(workspace: Workspace, versions: Iterable[SourceVersion]) -> None:
    """Note when each source was last confirmed at its origin."""
    checks = {v.checksum: {"checked_at": v.checked_at, "notice": v.notice} for v in versions}
    published = {s["checksum"] for s in (workspace.recall("published") or {}).get("sources", [])}
    earlier = (workspace.recall("last_run") or {}).get("sources", {})
    with suppress(OSError):
        _update(workspace, sources={c: earlier[c] for c in published & earlier.keys()} | checks)


def _update(workspace: Workspace, **values: object) -> None:
    workspace.remember("last_run", {"sources": {}} | (workspace.recall("last_run") or {}) | values)


def _in_words(outcome: Outcome, published: dict | None) -> str:
    if outcome.was_interrupted:
        return "was interrupted"
    if outcome.error is not None:
        return f"{'published, then failed' if published else 'failed'}: {outcome.error}"
    if published and published["failed_counties"]:
        names = "; ".join(map(county_name, published["failed_counties"]))
        return f"published, but these counties failed: {names}"
    if published:
        return "published new results"
    if outcome.materialized:
        return f"made {listed(outcome.materialized)}, and published no new results"
    return "found nothing changed"
