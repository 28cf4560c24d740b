"""Run the asset graph in this process: what `foodhub run` and a notebook both call."""

import logging
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from dagster_project.errors import InputError, RunError
from dagster_project.instance import dagster_home, run_log
from dagster_project.package import parsed_dbt_dir
from dagster_project.progress import Progress
from dagster_project.refresh import Options, Refresh, refreshing
from dagster_project.report import report_is_current
from dagster_project.summary import published_plans, summarise
from dagster_project.workspace import Workspace
from data_lake.errors import SourceError

_IN_PROCESS = {"foodhub/started_by": "command"}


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
) -> RunResult:
    """Bring a workspace up to date, as `foodhub run` does, or `foodhub study` with `study=True`.

    Raises InputError or SourceError for bad settings or sources, and RunError if nothing could
    be published for another reason. A failed county or report is in the result's `failures`.
    """
    workspace, progress = Workspace.at(home), Progress(quiet)
    names = [counties] if isinstance(counties, str) else counties
    path = Path(settings).expanduser() if settings else None
    options = Options(path, names, study, report, cluster, accept_shrunk)
    with progress.shown(), refreshing(workspace, options, progress) as refresh:
        before = published_plans(workspace)
        progress.stage("Checking the sources")
        if not refresh.is_current:
            if not parsed_dbt_dir().exists():
                progress.stage("Compiling the SQL models and the solvers adds a minute, once only")
            _execute(refresh, report_only=False)
        elif report and not report_is_current(workspace.warehouse, workspace.report):
            _execute(refresh, report_only=True)

        has_report = report_is_current(workspace.warehouse, workspace.report)
        failures = refresh.failures | ({"report": str(refresh.error)} if refresh.error else {})
        return RunResult(
            workspace.warehouse,
            workspace.report if has_report else None,
            refresh.published,
            failures,
            summarise(refresh, before, has_report),
        )


def _execute(refresh: Refresh, report_only: bool) -> None:
    with run_log(refresh.workspace) as log:
        try:
            _run_job(refresh, log, report_only)
        except Exception as error:
            log.exception("The run failed")
            cause = refresh.error or error
            if not isinstance(cause, InputError | SourceError | RunError):
                cause = RunError(
                    f"{type(cause).__name__}: {cause}\nWhat was published stays whole, and "
                    f"finished solves are kept. The log is in {refresh.workspace.logs}."
                )
            refresh.error = cause
            # Only the report comes after publication, and its failure leaves results to tell of.
            if not refresh.published and not report_only:
                if cause is error:
                    raise
                raise cause from error


def _run_job(refresh: Refresh, log: logging.Logger, report_only: bool) -> None:
    # Imported here: it takes seconds, and a run with nothing to do must not wait for it.
    import dagster as dg

    from dagster_project.event_log import open_instance
    from dagster_project.graph import definitions

    # In the console's place: Dagster would print a stack trace for each mistake in a user's file.
    to_file = dg.Definitions(loggers={"console": dg.LoggerDefinition(lambda _: log)})
    job = dg.Definitions.merge(definitions(refresh), to_file).resolve_job_def("refresh")
    with open_instance(dagster_home(refresh.workspace)) as instance, warnings.catch_warnings():
        # Dagster cannot close its own event loop inside a notebook's, and had no use for it.
        warnings.filterwarnings("ignore", "coroutine 'BaseEventLoop.shutdown_asyncgens'")
        # This run holds the lock, so an earlier one that still shows as started was killed.
        unfinished = dg.RunsFilter(statuses=[dg.DagsterRunStatus.STARTED], tags=_IN_PROCESS)
        for killed in instance.get_runs(unfinished):
            instance.report_run_failed(killed, "The process was killed.")
        selection = [dg.AssetKey("report")] if report_only else None
        try:
            job.execute_in_process(instance=instance, asset_selection=selection, tags=_IN_PROCESS)
        except dg.DagsterExecutionInterruptedError as error:
            raise KeyboardInterrupt from error
