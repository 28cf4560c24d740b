from collections.abc import Iterator

import dagster as dg

from dagster_project.assets.failures import cause_first
from dagster_project.errors import RunError
from dagster_project.report import build_report
from dagster_project.report.tables import build_report_tables
from dagster_project.resources.options import RefreshOptions
from dagster_project.resources.progress import Progress
from dagster_project.workspace import Workspace


@dg.asset(deps=["warehouse"], group_name="published", kinds={"evidence"}, output_required=False)
def report(
    workspace: dg.ResourceParam[Workspace],
    refresh: RefreshOptions,
    progress: dg.ResourceParam[Progress],
) -> Iterator[dg.MaterializeResult]:
    """The static Evidence site in the workspace's report folder."""
    if refresh.report:
        progress.stage("Writing the report")
        with cause_first():
            scratch = workspace.work / "report"
            results = build_report_tables(workspace.warehouse, scratch)
            if errors := [f"{r.node.name}: {r.message}" for r in results if r.status == "error"]:
                raise RunError("The report's tables could not be built:\n" + "\n".join(errors))
            build_report(scratch, workspace.report, progress.detail)
        yield dg.MaterializeResult(metadata={"path": dg.MetadataValue.path(workspace.report)})
