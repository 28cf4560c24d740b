"""What `foodhub ui` and `dagster dev` load. FOODHUB_HOME names the workspace."""

import dagster as dg

from dagster_project.orchestration import automation, graph, launches
from dagster_project.resources.defaults import default_resources

defs = dg.Definitions.merge(
    graph.definitions(default_resources() | {"launch": launches.launch}),
    dg.Definitions(schedules=[automation.weekly_refresh], sensors=[automation.local_files]),
)
