from collections.abc import Iterator

import dagster as dg

from dagster_project.refresh import Refresh
from dagster_project.report import report_is_current
from dagster_project.warehouse.working import clear_work


@dg.asset(group_name="sources", kinds={"python"}, output_required=False)
def source_files(
    context: dg.AssetExecutionContext, refresh: dg.ResourceParam[Refresh]
) -> Iterator[dg.Output[None]]:
    """Every input, kept in the lake by checksum. If none has changed, the rest is skipped."""
    workspace = refresh.workspace
    owes_report = refresh.options.report and not report_is_current(
        workspace.warehouse, workspace.report
    )
    if refresh.is_current and not owes_report:
        context.log.info("The published warehouse is up to date.")
        return
    refresh.progress.stage("Reading the sources")
    refresh.began_afresh = True
    clear_work(workspace)
    # Before the long work, so that a cluster that cannot be used is named at once.
    _ = refresh.solver
    versions = {v for county in refresh.counties.values() for v in county.versions}
    checksums = {version.source.origin: version.checksum for version in versions}
    yield dg.Output(None, metadata={"counties": len(refresh.counties), "checksums": checksums})
