"""Run the asset graph in this process: what `foodhub run` and a notebook both call."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path

from dagster_project.commands.downloads import downloaded, first_downloads, not_added
from dagster_project.commands.init import with_started_file
from dagster_project.commands.summary import dropped_plans, published_plans, summarize
from dagster_project.errors import InputError, RunError
from dagster_project.inputs.sources import Sources
from dagster_project.package import parsed_dbt_dir
from dagster_project.report import report_is_current
from dagster_project.resources.progress import Progress
from dagster_project.settings.changed_defaults import changed_defaults
from dagster_project.settings.request import Request
from dagster_project.warehouse.published import open_published
from dagster_project.workspace import Workspace
from dagster_project.workspace.folder import DEFAULTS_VERSION
from dagster_project.workspace.last_run import record_checks, recorded
from dagster_project.workspace.publication import is_up_to_date
from data_lake.errors import SourceError


@dataclass(frozen=True)
class RunResult:
    warehouse: Path
    report: Path | None  # None unless the report shows this warehouse
    changed: bool
    failures: dict[str, str]  # by county FIPS code, and under "report"
    summary: str


def run(
    settings: str | Path | None = None,
    *,
    counties: Sequence[str] = (),
    home: str | Path | None = None,
    report: bool = True,
    study: bool = False,
    cluster: str | None = None,
    accept_shrunk: bool = False,
    quiet: bool = False,
    ways: str | Sequence[str] | None = None,
) -> RunResult:
    """Bring a workspace up to date, as `foodhub run` does, or `foodhub study` with `study=True`.

    Raises InputError or SourceError for bad settings or sources, and RunError if nothing could
    be published for another reason. A failed county or report is in the result's `failures`.
    """
    workspace, progress = Workspace.at(home), Progress(quiet)

    def read_request() -> Request:
        if settings:
            request = Request.from_file(Path(settings).expanduser(), study)
        else:
            # With nothing else to refresh, a bare run tries a failed --county again.
            failed = None if counties else workspace.recall("attempt")
            request = Request.remembered(workspace.recall("settings") or failed)
            request = request if counties else with_started_file(workspace, request)
        request = request.adding([counties] if isinstance(counties, str) else counties)
        return request.with_ways(ways)

    _ = (
        read_request().fingerprint
    )  # bad settings are refused at once, not after a wait for the lock
    with progress.shown(), workspace.locked(progress.stage), recorded(workspace) as outcome:
        request, plans_before = read_request(), published_plans(workspace)
        published_before = workspace.recall("published")
        sources = Sources(workspace.lake, accept_shrunk, progress.detail)
        notes: list[str] = []
        if counties:
            workspace.remember("attempt", asdict(request))
        if size := first_downloads(workspace, request):
            progress.stage(size)
        with _keeping_records(workspace, sources):
            progress.stage("Checking the sources")
            if is_current := is_up_to_date(workspace, request.fingerprint, sources.fetch):
                workspace.remember("settings", asdict(request))
            elif not parsed_dbt_dir().exists():
                progress.stage("Compiling the SQL models and the solvers adds a minute, once only")
            if not is_current or (report and not _has_report(workspace)):
                # Imported here: it takes seconds, and a run with nothing to do must not wait.
                from dagster_project.orchestration.in_process import execute

                try:
                    execute(
                        workspace,
                        request,
                        sources,
                        progress,
                        cluster=cluster,
                        report=report,
                        report_only=is_current,
                        on_warning=notes.append,
                    )
                except RunError as error:
                    # Only the report comes after publication, and there are results to tell of.
                    if not is_current and workspace.recall("published") in (None, published_before):
                        raise
                    outcome.error = str(error)
                outcome.materialized = ["the report"] if is_current else []

        if settings or counties or not (left_out := list(not_added(workspace, request))):
            workspace.forget("attempt")
        else:
            notes += left_out
        notes += downloaded(sources.downloaded_bytes)
        notes += [f"{v.source.kind.capitalize()}: {v.notice}" for v in sources.with_notices()]
        if request.file_is_gone:
            notes.append(
                f"{request.settings_path} is gone, so the workspace's copy of it was used."
            )
        notes = [*dropped_plans(request, plans_before - published_plans(workspace)), *notes]
        if workspace.known_defaults < DEFAULTS_VERSION:
            if told := changed_defaults(request, workspace.known_defaults):
                notes += ["", told, ""]
            workspace.note_todays_defaults()
        has_report = _has_report(workspace)
        return RunResult(
            workspace.warehouse,
            workspace.report if has_report else None,
            not is_current,
            _failed_counties(workspace) | ({"report": outcome.error} if outcome.error else {}),
            summarize(workspace, not is_current, notes, has_report),
        )


@contextmanager
def _keeping_records(workspace: Workspace, sources: Sources) -> Iterator[None]:
    """Note which sources were checked. If the run is refused, keep the earlier settings."""
    earlier = workspace.recall("settings")
    try:
        yield
    except (InputError, SourceError):
        if earlier:
            workspace.remember("settings", earlier)
        else:
            workspace.forget("settings")
        raise
    finally:
        record_checks(workspace, sources.fetched.values())


def _has_report(workspace: Workspace) -> bool:
    return report_is_current(workspace.warehouse, workspace.report)


def _failed_counties(workspace: Workspace) -> dict[str, str]:
    with open_published(workspace.warehouse) as db:
        sql = "select county_fips, failure from counties where status = 'failed' order by 1"
        return dict(db.execute(sql).fetchall())
