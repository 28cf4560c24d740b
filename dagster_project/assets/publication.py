import dagster as dg

from dagster_project.adoption.files import bring_up_to_date
from dagster_project.assets.adoption import ADOPTED_FILES
from dagster_project.assets.failures import cause_first
from dagster_project.assets.roads import NEIGHBOR_ROADS
from dagster_project.assets.settings import REQUEST, read_request
from dagster_project.assets.source_files import (
    COUNTIES,
    MISSING,
    files,
    read_counties,
    read_missing,
)
from dagster_project.assets.tables import Input, Inputs, key_of, relation_of
from dagster_project.errors import RunError, listed
from dagster_project.inputs.sources import Sources
from dagster_project.resources.launch import Launch
from dagster_project.resources.progress import Progress
from dagster_project.warehouse import dbt_project
from dagster_project.warehouse.publish import Mart, publish
from dagster_project.warehouse.stamps import Stamps
from dagster_project.warehouse.working import open_working
from dagster_project.workspace import Workspace
from dagster_project.workspace.publication import record_publication
from data_lake.geography.counties import county_name
from data_lake.kinds import KINDS

_MARTS = {
    node["name"]: Mart(
        f"{node['schema']}.{node['alias']}",
        node["description"],
        {name: column["description"] for name, column in node["columns"].items()},
    )
    for node in dbt_project.manifest()["nodes"].values()
    if node["resource_type"] == "model" and node["fqn"][1] == "marts"
}
_READS: list[Input] = [*_MARTS, REQUEST, *files(*KINDS), NEIGHBOR_ROADS, *MISSING, ADOPTED_FILES]


@dg.asset(
    deps=[key_of(table) for table in _READS],
    group_name="published",
    kinds={"duckdb"},
    check_specs=[dg.AssetCheckSpec("no_county_failed", asset="warehouse")],
)
@cause_first()
def warehouse(
    workspace: dg.ResourceParam[Workspace],
    sources: dg.ResourceParam[Sources],
    progress: dg.ResourceParam[Progress],
    launch: dg.ResourceParam[Launch],  # so that a re-execution of this step alone catches up
) -> dg.MaterializeResult:
    """warehouse.duckdb: the finished tables, swapped in whole once every check has passed."""
    progress.stage("Publishing the warehouse")
    with open_working(workspace) as db:
        if outdated := Stamps(db).outdated(relation_of(key_of(table)) for table in _READS):
            raise RunError(
                f"Nothing was published, because these tables are out of date or unchecked: "
                f"{listed(outdated)}. Materialize them and all that follow, or run `refresh`."
            )
        inputs = Inputs(db, _READS)
        fingerprint = read_request(inputs).fingerprint
        versions = [v for county in read_counties(inputs, sources) for v in county.versions]
        missing = read_missing(inputs)
        holds_until = inputs.read(COUNTIES, "min(holds_until)").iat[0, 0]
        failed = inputs.read("counties", "county_fips, failure", status="failed")
        adopted = dict(inputs.read(ADOPTED_FILES, "file_name, checksum").itertuples(index=False))
    failures = dict(failed.itertuples(index=False))

    # After a kill between these steps the record is of another file, so the next run publishes.
    publish(workspace, _MARTS.values())
    adopted |= bring_up_to_date(workspace)
    record_publication(
        workspace, fingerprint, versions, failures, missing, str(holds_until), adopted
    )
    causes = {county_name(fips): cause for fips, cause in failures.items()}
    return dg.MaterializeResult(
        metadata={
            "path": dg.MetadataValue.path(workspace.warehouse),
            "megabytes": round(workspace.warehouse.stat().st_size / 1e6, 1),
        },
        check_results=[dg.AssetCheckResult(passed=not failures, metadata=causes)],
    )
