"""What `foodhub ui` and `dagster dev` load. FOODHUB_HOME names the workspace."""

import logging
from collections.abc import Iterator

import dagster as dg

from dagster_project import automation, graph
from dagster_project.progress import Progress
from dagster_project.refresh import Options, Refresh, refreshing
from dagster_project.workspace import Workspace

# With nothing changed the steps are skipped, and this would warn of each check that they skip.
logging.getLogger("dagster._core.execution.plan.active").setLevel(logging.ERROR)


@dg.resource(
    config_schema={
        "report": dg.Field(bool, True, description="Write the report too."),
        "accept_shrunk": dg.Field(bool, False, description="Use a download that was held back."),
    },
    description="The workspace, locked for the length of the run, and its settings.",
)
def refresh(context: dg.InitResourceContext) -> Iterator[Refresh]:
    options = Options(**context.resource_config)
    with refreshing(Workspace.at(None), options, Progress(quiet=True)) as run:
        yield run


defs = dg.Definitions.merge(
    graph.definitions(refresh),
    dg.Definitions(schedules=[automation.weekly_refresh], sensors=[automation.local_files]),
)
