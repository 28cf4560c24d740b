"""Tell a refresh from assets picked by hand, and make a re-execution see what was mended."""

from collections.abc import Set

import dagster as dg

from dagster_project.orchestration import history
from dagster_project.orchestration.graph import ASSETS, definitions, refresh_job
from dagster_project.orchestration.instance import IN_PROCESS
from dagster_project.resources.defaults import cause_first_in_resource, default_resources
from dagster_project.resources.launch import Launch
from dagster_project.workspace import Workspace


@dg.resource(
    required_resource_keys={"workspace"},
    description="Readies a run: trims the history, and refreshes what a re-execution leaves out.",
)
def launch(context: dg.InitResourceContext) -> Launch:
    run, instance = context.run, context.instance
    assert run and instance
    history.trim(instance)
    if run.parent_run_id is None:
        is_refresh = _is_everything(run.asset_selection)
        return Launch(may_reuse=is_refresh, may_skip=is_refresh)
    # Dagster leaves out the steps that succeeded, but their tables hold the files and the
    # settings as they were before the user mended them.
    if earlier := _left_out_before(_assets_of(run)):
        _catch_up(earlier, run, instance, context.resources.workspace)
    first = instance.get_run_by_id(run.root_run_id or run.parent_run_id) or run
    is_refresh = _is_everything(first.asset_selection)
    return Launch(may_reuse=is_refresh, may_skip=is_refresh and not earlier)


def _is_everything(selection: Set[dg.AssetKey] | None) -> bool:
    """The page's "Materialize all" names each asset, where a schedule names none."""
    return not selection or all(step.keys <= selection for step in ASSETS)


def _assets_of(run: dg.DagsterRun) -> set[dg.AssetKey]:
    steps = run.step_keys_to_execute
    keys = {key for step in ASSETS if not steps or step.op.name in steps for key in step.keys}
    return keys & run.asset_selection if run.asset_selection else keys


def _left_out_before(keys: set[dg.AssetKey]) -> set[dg.AssetKey]:
    """The assets that these come from and that are not among them, in whole steps."""
    left_out = dg.AssetSelection.assets(*keys).upstream().resolve(ASSETS) - keys
    whole = [key for step in ASSETS if step.keys & left_out for key in step.keys]
    return set(dg.AssetSelection.assets(*whole).upstream().resolve(ASSETS)) if whole else set()


def _catch_up(
    keys: set[dg.AssetKey], run: dg.DagsterRun, instance: dg.DagsterInstance, workspace: Workspace
) -> None:
    """Refresh these assets in a run of their own, under the lock that `run` holds."""
    given = {"workspace": workspace, "launch": Launch(may_reuse=True, may_skip=False)}
    job = definitions(default_resources() | given).resolve_job_def(refresh_job.name)
    with cause_first_in_resource():
        job.execute_in_process(
            {key: run.run_config[key] for key in ("resources", "loggers") if key in run.run_config},
            instance=instance,
            asset_selection=list(keys),
            tags=IN_PROCESS | {"foodhub/catches_up_for": run.run_id},
        )
