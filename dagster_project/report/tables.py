"""Build the report's dbt models on a copy of the published warehouse.

The working file would not do: a failed county's earlier results exist only in the published one.
"""

import shutil
from pathlib import Path
from typing import Any

from dagster_project.errors import RunError
from dagster_project.report.assemble import TABLES_VERSION, tables_version
from dagster_project.report.data import tables_file
from dagster_project.warehouse import dbt_project
from dagster_project.workspace import Workspace


def build_report_tables(warehouse: Path, scratch: Path) -> list[Any]:
    """Replace the folder `scratch`, and give dbt's result for each node tagged `report`."""
    shutil.rmtree(scratch, ignore_errors=True)
    try:
        version = tables_version(warehouse)
        tables_file(scratch).parent.mkdir(parents=True)
        shutil.copyfile(warehouse, tables_file(scratch))
        nodes = dbt_project.manifest()["nodes"]
        tagged = [node_id for node_id, node in nodes.items() if "report" in node["tags"]]
        results = dbt_project.build(Workspace(scratch), tagged)
        if all(result.status == "success" for result in results):
            (scratch / TABLES_VERSION).write_text(version, encoding="utf-8")
    except OSError as error:
        raise RunError(
            f"The report's tables could not be built in {scratch}: {error}. "
            "Check the free space and permissions there."
        ) from error
    return results
