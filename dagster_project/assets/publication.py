import dagster as dg

from dagster_project.errors import RunError
from dagster_project.refresh import Refresh
from dagster_project.warehouse import dbt_project
from dagster_project.warehouse.publish import Mart, publish

_MARTS = {
    node["name"]: Mart(
        f"{node['schema']}.{node['alias']}",
        node["description"],
        {name: column["description"] for name, column in node["columns"].items()},
    )
    for node in dbt_project.manifest()["nodes"].values()
    if node["resource_type"] == "model" and node["fqn"][1] == "marts"
}


@dg.asset(
    deps=list(_MARTS),
    group_name="published",
    kinds={"duckdb"},
    check_specs=[dg.AssetCheckSpec("no_county_failed", asset="warehouse")],
)
def warehouse(refresh: dg.ResourceParam[Refresh]) -> dg.MaterializeResult:
    """warehouse.duckdb: the finished tables, swapped in whole once every check has passed."""
    if not refresh.began_afresh:
        raise RunError("Only a run of the whole graph can publish. Launch the job `refresh`.")
    refresh.progress.stage("Publishing the warehouse")
    # Between these steps a kill leaves no record, and the next run builds again.
    refresh.workspace.forget("published")
    publish(refresh.workspace, _MARTS.values())
    refresh.remember_published()
    path = refresh.workspace.warehouse
    return dg.MaterializeResult(
        metadata={
            "path": dg.MetadataValue.path(path),
            "megabytes": round(path.stat().st_size / 1e6, 1),
        },
        check_results=[dg.AssetCheckResult(passed=not refresh.failures, metadata=refresh.failures)],
    )
