"""The one asset graph, which the command line, the schedule and the sensor all run."""

import dagster as dg

from dagster_project.assets import (
    dbt_models,
    plans,
    provenance,
    publication,
    settings_tables,
    site,
    source_tables,
    sources,
)
from dagster_project.refresh import Refresh

ASSETS = dg.load_assets_from_modules(
    [sources, settings_tables, source_tables, dbt_models, plans, provenance, publication, site]
)


@dg.failure_hook(required_resource_keys={"refresh"})
def _note_failure(context: dg.HookContext) -> None:
    refresh: Refresh = context.resources.refresh
    refresh.error = refresh.error or context.op_exception


# Dagster's page shows every event. The terminal needs only those that went wrong.
QUIET = {"loggers": {"console": {"config": {"log_level": "WARNING"}}}}

refresh_job = dg.define_asset_job(
    "refresh",
    description="From the sources to the warehouse and the report, if anything has changed.",
    hooks={_note_failure},
    config=QUIET,
)


def definitions(refresh: Refresh | dg.ResourceDefinition) -> dg.Definitions:
    return dg.Definitions(
        assets=ASSETS,
        jobs=[refresh_job],
        # Assets hand over through the working file, and DuckDB allows it one writing process.
        resources={"refresh": refresh, "io_manager": dg.mem_io_manager},
        executor=dg.in_process_executor,
    )
