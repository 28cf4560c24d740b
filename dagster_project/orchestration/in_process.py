"""Run the job in this process, with the caller's workspace and settings as its resources."""

import logging
import uuid
import warnings
from collections.abc import Callable

import dagster as dg

from dagster_project.errors import InputError, InUseError, RunError
from dagster_project.inputs.sources import Sources
from dagster_project.orchestration import history
from dagster_project.orchestration.event_log import open_instance
from dagster_project.orchestration.instance import IN_PROCESS, dagster_home, run_log
from dagster_project.resources.launch import Launch
from dagster_project.resources.options import RefreshOptions
from dagster_project.resources.progress import Progress
from dagster_project.resources.solvers import Solvers
from dagster_project.settings.request import Request
from dagster_project.system.disk import disk_is_full, is_disk_full
from dagster_project.warehouse.working import distrust_working, open_working
from dagster_project.workspace import Workspace
from data_lake.errors import SourceError
from foodhub_opt.execution import ExecutorError


def execute(
    workspace: Workspace,
    request: Request,
    sources: Sources,
    progress: Progress,
    *,
    cluster: str | None,
    report: bool,
    report_only: bool,
    on_warning: Callable[[str], None],
) -> None:
    """The caller holds the workspace's lock. Any fault that is not the user's is a RunError."""
    solvers = Solvers(workspace.lake, cluster or request.settings.cluster)
    resources = {
        "workspace": workspace,
        "request": request,
        "sources": sources,
        "solvers": solvers,
        "progress": progress,
        "refresh": RefreshOptions(report=report),
        "launch": Launch(may_reuse=True, may_skip=True),
    }
    published_before = workspace.recall("published")
    with run_log(workspace) as log, solvers:
        try:
            # Kept open, or each step would load the file and write a checkpoint on closing it.
            with open_working(workspace):
                _run_job(workspace, resources, log, report_only, on_warning)
        except Exception as error:
            log.exception("The run failed")
            if isinstance(error, RuntimeError) and str(error) == "Query interrupted":
                raise KeyboardInterrupt from error  # DuckDB's answer to Ctrl-C
            if is_disk_full(error):
                raise RunError(
                    f"{disk_is_full(workspace.home)} What was published stays whole, and finished "
                    "solves are kept. Free some space, and run again."
                ) from error
            if isinstance(error, InputError | SourceError | InUseError):
                raise
            if isinstance(error, ExecutorError):
                raise RunError(str(error)) from error
            if not report_only and workspace.recall("published") == published_before:
                distrust_working(workspace)  # but not for a report that failed
            if isinstance(error, RunError):
                raise
            raise RunError(
                f"{type(error).__name__}: {error}\nWhat was published stays whole, and "
                f"finished solves are kept. The log is in {workspace.logs}."
            ) from error


def _run_job(
    workspace: Workspace,
    resources: dict[str, object],
    log: logging.Logger,
    report_only: bool,
    on_warning: Callable[[str], None],
) -> None:
    from dagster_project.orchestration.graph import definitions, refresh_job  # parses dbt

    # In the console's place: Dagster would print a stack trace for each mistake in a user's file.
    to_file = dg.Definitions(loggers={"console": dg.LoggerDefinition(lambda _: log)})
    job = dg.Definitions.merge(definitions(resources), to_file).resolve_job_def(refresh_job.name)
    selection = [dg.AssetKey("report")] if report_only else None
    run_id = str(uuid.uuid4())
    with open_instance(dagster_home(workspace)) as instance, warnings.catch_warnings():
        # Dagster cannot close its own event loop inside a notebook's, and had no use for it.
        warnings.filterwarnings("ignore", "coroutine 'BaseEventLoop.shutdown_asyncgens'")
        # This run holds the lock, so an earlier one that still shows as started was killed.
        unfinished = dg.RunsFilter(statuses=[dg.DagsterRunStatus.STARTED], tags=IN_PROCESS)
        for killed in instance.get_runs(unfinished):
            instance.report_run_failed(killed, "The process was killed.")
        history.trim(instance)
        try:
            job.execute_in_process(
                instance=instance, asset_selection=selection, tags=IN_PROCESS, run_id=run_id
            )
        except dg.DagsterExecutionInterruptedError as error:
            raise KeyboardInterrupt from error
        except dg.Failure as failure:  # worded for Dagster's page
            cause = failure.__cause__ or failure
            raise cause from cause.__cause__
        finally:
            _tell_warnings(instance, run_id, on_warning)


def _tell_warnings(instance: dg.DagsterInstance, run_id: str, tell: Callable[[str], None]) -> None:
    for entry in instance.all_logs(run_id, of_type=dg.DagsterEventType.ASSET_CHECK_EVALUATION):
        check = entry.get_dagster_event().asset_check_evaluation_data
        if not check.passed and check.severity == dg.AssetCheckSeverity.WARN:
            meaning, rows = (check.metadata[name].value for name in ("meaning", "offending_rows"))
            tell(f"{meaning} ({check.check_name}: {rows} rows)")
