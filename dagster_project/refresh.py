"""One run of the asset graph: what was asked for, and what its assets share."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import asdict, dataclass
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from dagster_project.errors import InputError
from dagster_project.inputs.sources import Sources
from dagster_project.last_run import recorded
from dagster_project.progress import Progress
from dagster_project.settings.request import Request
from dagster_project.workspace import Workspace
from data_lake.errors import SourceError
from data_lake.store.sources import Source, SourceVersion

if TYPE_CHECKING:
    from dagster_project.inputs.county import CountyInputs
    from dagster_project.solver.solver import Solver


@dataclass(frozen=True)
class Options:
    """One run's choices. With no settings file, the workspace's own settings are refreshed."""

    settings: Path | None = None
    counties: Sequence[str] = ()
    study: bool = False
    report: bool = True
    cluster: str | None = None
    accept_shrunk: bool = False


class Refresh:
    def __init__(
        self, workspace: Workspace, options: Options, progress: Progress, stack: ExitStack
    ) -> None:
        self.workspace = workspace
        self.options = options
        self.progress = progress
        self.request = _request(workspace, options)
        self.settings = self.request.settings
        self.cases = self.request.cases
        self.sources = Sources(workspace.lake, options.accept_shrunk, progress.detail)
        self.versions: set[SourceVersion] = set()
        self.failures: dict[str, str] = {}  # by county
        self.notices: list[str] = []
        self.began_afresh = False
        self.published = False
        self.error: BaseException | None = None
        self._stack = stack
        if self.request.file_is_gone:
            self.notices.append(
                f"{self.request.settings_path} is gone, so the workspace's copy of it was used."
            )

    @cached_property
    def counties(self) -> dict[str, "CountyInputs"]:
        from dagster_project.inputs.gather import gather

        return {county.fips: county for county in gather(self.settings, self.sources)}

    @cached_property
    def solver(self) -> "Solver":
        from dagster_project.solver.solver import Solver

        if address := self.options.cluster or self.settings.cluster:
            from dagster_project.solver.cluster import dask_cluster

            executor, slots = self._stack.enter_context(dask_cluster(address))
        else:
            from dagster_project.solver.local import local_cores

            executor, slots = self._stack.enter_context(local_cores())
        solver = Solver(self.workspace.lake, executor, slots)
        self._stack.callback(solver.stop)
        return solver

    @cached_property
    def is_current(self) -> bool:
        """Whether the published warehouse came from these settings, sources and code."""
        last = self.workspace.recall("published")
        if not last or last["fingerprint"] != self.request.fingerprint or last["failed_counties"]:
            return False
        if last["warehouse"] != self._warehouse_stamp():
            return False
        try:
            now = {
                self.sources.fetch(Source(**s["source"])): s["checksum"] for s in last["sources"]
            }
        except SourceError:
            return False  # the run will name the cause, if it still needs that source
        if any(v.checksum != c for v, c in now.items()):
            return False
        self.versions = set(now)
        self.remember_request()
        return True

    def remember_request(self) -> None:
        self._stack.callback(self._forget_if_refused, self.workspace.recall("settings"))
        self.workspace.remember("settings", asdict(self.request))

    def remember_published(self) -> None:
        self.versions = {v for county in self.counties.values() for v in county.versions}
        sources = [{"source": asdict(v.source), "checksum": v.checksum} for v in self.versions]
        self.workspace.remember(
            "published",
            {
                "published_at": datetime.now(UTC).isoformat(),
                "fingerprint": self.request.fingerprint,
                "warehouse": self._warehouse_stamp(),
                "failed_counties": sorted(self.failures),
                "sources": sorted(sources, key=str),
            },
        )
        self.published = True

    def _forget_if_refused(self, earlier: dict[str, Any] | None) -> None:
        if self.published or not isinstance(self.error, InputError | SourceError):
            return
        if earlier:
            self.workspace.remember("settings", earlier)
        else:
            self.workspace.forget("settings")

    def _warehouse_stamp(self) -> list[int] | None:
        """Tells the file that was published from one put in its place, such as a backup."""
        path = self.workspace.warehouse
        return [path.stat().st_size, path.stat().st_mtime_ns] if path.exists() else None


@contextmanager
def refreshing(workspace: Workspace, options: Options, progress: Progress) -> Iterator[Refresh]:
    # Bad settings are refused at once, not after a wait for the lock.
    _ = _request(workspace, options).cases
    with workspace.locked(progress.stage), ExitStack() as stack:
        refresh = Refresh(workspace, options, progress, stack)
        with recorded(refresh):
            yield refresh


def _request(workspace: Workspace, options: Options) -> Request:
    if options.settings:
        request = Request.from_file(options.settings, options.study)
    else:
        request = Request(**workspace.recall("settings") or {}).reread()
    return request.adding(options.counties)
