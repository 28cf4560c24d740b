from collections.abc import Iterator

import dagster as dg

from dagster_project.refresh import Refresh
from dagster_project.report import build_report


@dg.asset(deps=["warehouse"], group_name="published", kinds={"evidence"}, output_required=False)
def report(refresh: dg.ResourceParam[Refresh]) -> Iterator[dg.Output[None]]:
    """The static Evidence site in the workspace's report folder."""
    if refresh.options.report:
        refresh.progress.stage("Writing the report")
        workspace = refresh.workspace
        build_report(workspace.warehouse, workspace.report, refresh.progress.detail)
        yield dg.Output(None, metadata={"path": dg.MetadataValue.path(workspace.report)})
