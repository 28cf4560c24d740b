"""The adopted plans, which a refresh plans around, and the published ones, which it compares."""

from datetime import UTC, date, datetime

import pandas as pd

from dagster_project.adoption.files import bring_up_to_date
from dagster_project.adoption.published_plan import has_internal, plan_rows
from dagster_project.assets.settings import REQUEST, read_request
from dagster_project.assets.source_files import files, read_counties
from dagster_project.assets.tables import Inputs, Rows, table_asset
from dagster_project.inputs.county import TRACT_KINDS, CountyInputs
from dagster_project.inputs.sources import Sources
from dagster_project.warehouse.published import has_table, open_published
from dagster_project.warehouse.working import raw
from dagster_project.workspace import Workspace
from dagster_project.workspace.adopted import adopted_checksums, adopted_file
from dagster_project.workspace.publication import is_on_record
from data_lake.errors import naming
from data_lake.kinds import PLACE_KINDS
from data_lake.readers.adopted_plan import read_adopted_plan

ADOPTED_FILES, ADOPTED_PLANS = raw("adopted_files"), raw("adopted_plans")
_STAGE = "Reading the sources"
_OWN_STORES = {"sites": "store_id", "extra_supermarkets": "store_id", "depots": "depot_id"}


@table_asset(
    writes=[ADOPTED_FILES, ADOPTED_PLANS],
    reads=[REQUEST, *files(*TRACT_KINDS, *PLACE_KINDS, "retailers", "address_ranges")],
    group="inputs",
    stage=_STAGE,
    always=True,
)
def adopted_plans(inputs: Inputs, workspace: Workspace, sources: Sources) -> Rows:
    if not workspace.adopted.exists():
        return
    if workspace.warehouse.exists() and not is_on_record(workspace):
        bring_up_to_date(workspace)  # the last run was stopped just after it published
    programs = read_request(inputs).programs
    planned = {
        adopted_file(workspace, county.fips, program.name).name: (county, program.name)
        for county in read_counties(inputs, sources)
        for program in programs
    }
    for name, checksum in adopted_checksums(workspace).items():
        # Another program's file is not read, but a change to it must still be on record.
        county, program = planned.get(name, (None, None))
        whose = {"county_fips": county and county.fips, "program": program}
        yield ADOPTED_FILES, pd.DataFrame([whose | {"file_name": name, "checksum": checksum}])
        if county:
            stores = {id for kind, key in _OWN_STORES.items() for id in _ids(county, kind, key)}
            stores |= set(county.retailer_list().rows["store_id"])
            customers = _ids(county, "orders", "order_id")
            with naming(str(path := workspace.adopted / name)):
                rows = read_adopted_plan(path, customers, stores)
            yield ADOPTED_PLANS, rows.assign(**whose)


def _ids(county: CountyInputs, kind: str, column: str) -> set[str]:
    return set() if (rows := county.rows(kind)) is None else set(rows[column])


@table_asset(
    writes=[*map(raw, ["earlier_plans", "earlier_programs", "earlier_stores", "run_date"])],
    reads=[REQUEST],
    group="inputs",
    stage=_STAGE,
    always=True,
)
def earlier_programs(workspace: Workspace) -> Rows:
    yield raw("run_date"), pd.DataFrame({"planned_on": [datetime.now(UTC).date()]})
    if not workspace.warehouse.exists():
        return
    with open_published(workspace.warehouse) as db:
        names = "select county_fips, store_id, store_name from"
        queries = {"earlier_stores": f"{names} candidate_stores"}
        if has_internal(db, "program_inputs"):
            queries["earlier_stores"] += f" union {names} internal.required_stores"
            queries["earlier_programs"] = "from internal.program_inputs"
        elif has_table(db, "program_results"):  # of a release
            queries["earlier_programs"] = (
                "select *, hub_usd_per_year as usd_per_year, "
                f"date '{_published_on(workspace)}' as planned_on from program_results"
            )
        if "earlier_programs" in queries:
            queries["earlier_plans"] = f"from {plan_rows(db)}"
        for name, sql in queries.items():
            yield raw(name), db.sql(sql).to_arrow_table().to_pandas()


def _published_on(workspace: Workspace) -> date:
    if record := workspace.recall("published"):
        return datetime.fromisoformat(record["published_at"]).date()
    return datetime.fromtimestamp(workspace.warehouse.stat().st_mtime, UTC).date()
