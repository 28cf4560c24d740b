"""The resources of a run that Dagster starts. FOODHUB_HOME names the workspace."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

import dagster as dg

from dagster_project.errors import InputError, RunError
from dagster_project.inputs.sources import Sources
from dagster_project.resources.options import RefreshOptions
from dagster_project.resources.progress import Progress
from dagster_project.resources.solvers import Solvers
from dagster_project.settings.request import Request
from dagster_project.warehouse.working import distrust_working, open_working
from dagster_project.workspace import Workspace
from dagster_project.workspace.last_run import Outcome, record_checks, recorded

Event = dg.DagsterEventType


@contextmanager
def cause_first_in_resource() -> Iterator[None]:
    """The run would fail with this same kind of error, but its cause after a stack trace."""
    try:
        yield
    except (InputError, RunError) as error:
        raise dg.DagsterResourceFunctionError(
            str(error), user_exception=error, original_exc_info=sys.exc_info()
        ) from error


@dg.resource(description="The workspace, locked for the length of the run.")
def workspace(context: dg.InitResourceContext) -> Iterator[Workspace]:
    with cause_first_in_resource():
        home = Workspace.at(None)
    with home.locked(context.log.info if context.log else print), recorded(home) as outcome:
        with open_working(home):  # kept open between the steps, which is quicker
            yield home
        _read_outcome(context, outcome)
        if "Corrupt database file" in (outcome.error or ""):  # DuckDB's words for a bad block
            distrust_working(home)


@dg.resource(
    required_resource_keys={"workspace"},
    description="The workspace's settings, read again from their file.",
)
def request(context: dg.InitResourceContext) -> Request:
    with cause_first_in_resource():
        request = Request.remembered(context.resources.workspace.recall("settings"))
        _ = request.cases  # bad settings are refused before any step
    return request


@dg.resource(
    required_resource_keys={"workspace", "refresh"},
    description="Fetches each source once a run, and reads it.",
)
def sources(context: dg.InitResourceContext) -> Iterator[Sources]:
    home = context.resources.workspace
    fetcher = Sources(home.lake, context.resources.refresh.accept_shrunk, lambda message: None)
    yield fetcher
    record_checks(home, fetcher.fetched.values())


@dg.resource(
    required_resource_keys={"workspace", "request"},
    description="This machine's cores, or the settings' cluster, and the cache of solves.",
)
def solvers(context: dg.InitResourceContext) -> Iterator[Solvers]:
    cluster = context.resources.request.settings.cluster
    with Solvers(context.resources.workspace.lake, cluster) as workers:
        yield workers


def default_resources() -> dict[str, object]:
    return {
        "workspace": workspace,
        "request": request,
        "sources": sources,
        "solvers": solvers,
        "refresh": RefreshOptions.configure_at_launch(),
        "progress": Progress(quiet=True),
    }


def _read_outcome(context: dg.InitResourceContext, outcome: Outcome) -> None:
    """Dagster does not tell a resource how the run went, so read the run's events."""
    assert context.instance and context.run
    kinds = {Event.ASSET_MATERIALIZATION, Event.STEP_FAILURE, Event.RESOURCE_INIT_FAILURE}
    for entry in context.instance.all_logs(context.run.run_id, of_type=kinds):
        event = entry.get_dagster_event()
        if event.asset_key:
            outcome.materialized.append(event.asset_key.to_user_string())
        elif outcome.error is None and (error := getattr(event.event_specific_data, "error", None)):
            outcome.was_interrupted = error.cls_name == "DagsterExecutionInterruptedError"
            is_wrapped = event.is_step_failure and error.cause
            cause = (error.cause if is_wrapped else error).message.strip()
            outcome.error = cause.removeprefix(f"{cause.partition(': ')[0]}: ")
