"""Keep a workspace fresh while `foodhub ui` runs."""

import dagster as dg

from dagster_project.errors import InputError
from dagster_project.orchestration.graph import QUIET, refresh_job
from dagster_project.package import checksum
from dagster_project.settings.request import Request
from dagster_project.workspace import Workspace
from dagster_project.workspace.adopted import adopted_checksums
from dagster_project.workspace.publication import adopted_has_changed
from data_lake.errors import SourceError
from data_lake.store import versions
from data_lake.store.sources import Source, local_file

_NEVER_RUN = "This workspace has no settings yet. Start with `foodhub run`."


@dg.schedule(
    job=refresh_job, cron_schedule="0 6 * * 1", default_status=dg.DefaultScheduleStatus.RUNNING
)
def weekly_refresh() -> dg.RunRequest | dg.SkipReason:
    """Ask the publishers for new data every Monday at 6:00 AM UTC."""
    workspace = Workspace.at(None)
    return _run(workspace) if workspace.recall("settings") else dg.SkipReason(_NEVER_RUN)


@dg.sensor(
    job=refresh_job, minimum_interval_seconds=60, default_status=dg.DefaultSensorStatus.RUNNING
)
def local_files(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
    """Refresh when the content of the settings, a local source or an adopted plan changes."""
    workspace = Workspace.at(None)
    remembered, published = workspace.recall("settings"), workspace.recall("published")
    if not remembered or not published:
        return dg.SkipReason(_NEVER_RUN)
    try:
        request = Request.remembered(remembered)
        fingerprint = request.fingerprint
    except InputError as error:
        return dg.SkipReason(str(error))

    then = {s["source"]["origin"]: s["checksum"] for s in published["sources"] if _is_local(s)}
    now = {origin: _checksum(origin) for origin in then}
    is_same = (fingerprint, now) == (published["fingerprint"], then)
    if is_same and not adopted_has_changed(workspace):
        return dg.SkipReason("Nothing has changed.")
    # A file that the settings newly name may still be missing or wrong, so it is watched too.
    named = {origin: _checksum(origin) for origin in request.local_origins() - now.keys()}
    state = checksum(
        fingerprint, now, named, adopted_checksums(workspace), published["published_at"]
    )
    if state == context.cursor:
        return dg.SkipReason("A run has already been started for this change.")
    context.update_cursor(state)
    return _run(workspace)


def _run(workspace: Workspace) -> dg.RunRequest:
    """A workspace that has only been run with --no-report stays without one."""
    resources = {"refresh": {"config": {"report": workspace.report.exists()}}}
    return dg.RunRequest(run_config={"resources": resources, **QUIET})


def _is_local(record: dict) -> bool:
    return not Source(**record["source"]).is_remote


def _checksum(origin: str) -> str | None:
    try:
        return versions.checksum_of(versions.parts_of(local_file(Source("local", origin))))
    except (SourceError, OSError):
        return None
