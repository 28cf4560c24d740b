"""The user's corrections to USDA's supermarkets, and the walks to those of earlier data."""

from functools import partial

import pandas as pd

from dagster_project.assets.by_county import Job, run_jobs
from dagster_project.assets.roads import COUNTY_TABLES, STORE_POINT, read_county, within_search
from dagster_project.assets.settings import LIMITS
from dagster_project.assets.source_tables import MEASURED_M, county_asset
from dagster_project.assets.tables import Inputs, Rows, table_asset
from dagster_project.inputs.checks import check_places
from dagster_project.inputs.county import TRACT_KINDS, CountyInputs
from dagster_project.resources.progress import Progress
from dagster_project.resources.solvers import Solvers
from dagster_project.warehouse.working import raw
from data_lake.geography import spatial
from foodhub_opt.planning.supermarkets import search_m, walks_to_supermarkets

_EARLIER = raw("earlier_snapshots")
_WALKS = raw("earlier_supermarket_walks")
_FAILURES = raw("earlier_walk_failures")


@county_asset(
    ["closed_supermarkets", "extra_supermarkets"],
    [*TRACT_KINDS, "extra_supermarkets", "address_ranges"],
)
def supermarket_corrections(county: CountyInputs) -> Rows:
    if closed := sorted(set(county.settings.closed_supermarkets)):
        yield raw("closed_supermarkets"), pd.DataFrame({"store_id": closed})
    if (extra := county.rows("extra_supermarkets")) is not None:
        check_places(county, "extra_supermarkets", extra)
        points = extra[["store_id", "lon", "lat"]]
        distances_m = spatial.county_distances(points, county.shapes(), MEASURED_M)
        yield raw("extra_supermarkets"), extra.assign(county_distance_m=distances_m)


@table_asset(
    writes=[_WALKS],
    failures=_FAILURES,
    reads=[*COUNTY_TABLES, "int_supermarkets", _EARLIER, LIMITS],
    group="plans",
    stage="Measuring walks and drives",
)
def earlier_supermarket_walks(inputs: Inputs, solvers: Solvers, progress: Progress) -> Rows:
    """Today's customers walk to the earlier supermarkets, so that only those differ."""
    limit_m = search_m(inputs.read(LIMITS)["max_walk_m"].item())

    def rows(fips: str, version: str) -> Rows:
        listed = {"county_fips": fips, "data_version": version, "fact": "supermarket"}
        then = within_search(inputs, fips, inputs.read(_EARLIER, STORE_POINT, **listed))
        now = inputs.read("int_supermarkets", STORE_POINT, county_fips=fips)
        if then.to_numpy().tolist() != within_search(inputs, fips, now).to_numpy().tolist():
            county = read_county(inputs, fips)
            homes = county.customers
            found = solvers.solver.run(walks_to_supermarkets, county.roads, homes, then, limit_m)
            walks = found.walks.set_index("customer_id").reindex(homes["id"].rename("customer_id"))
            yield _WALKS, walks.reset_index().assign(data_version=version)

    versions = inputs.read(_EARLIER, "county_fips, data_version", fact="supermarket_list")
    jobs = [Job(fips, partial(rows, fips, version)) for fips, version in versions.to_numpy()]
    return run_jobs(jobs, _FAILURES, solvers.solver, progress)
