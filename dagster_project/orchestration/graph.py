"""The one asset graph, which the command line, the schedule and the sensor all run."""

from collections.abc import Mapping

import dagster as dg

from dagster_project import assets

# Dagster's page shows every event. The terminal needs only those that went wrong.
QUIET = {"loggers": {"console": {"config": {"log_level": "ERROR"}}}}

ASSETS = [
    asset
    for asset in dg.load_assets_from_package_module(assets)
    if isinstance(asset, dg.AssetsDefinition)
]

refresh_job = dg.define_asset_job(
    "refresh",
    description="From the sources to the warehouse and the report. It redoes only what a change "
    "affects.",
    config=QUIET,
)


def definitions(resources: Mapping[str, object]) -> dg.Definitions:
    return dg.Definitions(
        assets=ASSETS,
        jobs=[refresh_job],
        resources=resources,
        # Assets hand over through the working file, and DuckDB allows it one writing process.
        executor=dg.in_process_executor,
    )
