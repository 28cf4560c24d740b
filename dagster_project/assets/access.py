"""Each county's walks and drives, measured once for all its plans."""

from functools import partial

from dagster_project.assets.by_county import Job, run_jobs
from dagster_project.assets.roads import COUNTY_TABLES, STORE_POINT, read_county, within_search
from dagster_project.assets.settings import LIMITS
from dagster_project.assets.tables import Inputs, Rows, table_asset
from dagster_project.resources.progress import Progress
from dagster_project.resources.solvers import Solvers
from dagster_project.warehouse.working import raw
from foodhub_opt.planning.access import Access, measure_access
from foodhub_opt.planning.supermarkets import search_m, walks_to_supermarkets

_TABLES = [raw(name) for name in Access._fields]
SUPERMARKET_WALKS = raw("supermarket_walks")
_SUPERMARKET_TABLES = [SUPERMARKET_WALKS, raw("off_road_supermarkets")]
_FAILURES = raw("access_failures")
# What an asset reads in order to call `read_access` and `measured_counties`.
ACCESS_TABLES = [*_TABLES, _FAILURES]


@table_asset(
    writes=[*_TABLES, *_SUPERMARKET_TABLES],
    failures=_FAILURES,
    reads=[*COUNTY_TABLES, "int_supermarkets", LIMITS],
    group="plans",
    stage="Measuring walks and drives",
)
def walks_and_drives(inputs: Inputs, solvers: Solvers, progress: Progress) -> Rows:
    ((max_walk_m, max_depots),) = inputs.read(LIMITS).itertuples(index=False)

    def rows(fips: str) -> Rows:
        county = read_county(inputs, fips)
        supermarkets = inputs.read("int_supermarkets", STORE_POINT, county_fips=fips)
        places = county.customers, within_search(inputs, fips, supermarkets)
        walks = solvers.solver.start(
            walks_to_supermarkets, county.roads, *places, search_m(max_walk_m)
        )
        access = measure_access(county, max_walk_m, max_depots, solvers.solver)
        return zip([*_TABLES, *_SUPERMARKET_TABLES], [*access, *walks()], strict=True)

    counties = inputs.read("int_customers", "distinct county_fips")["county_fips"]
    jobs = [Job(fips, partial(rows, fips)) for fips in counties]
    return run_jobs(jobs, _FAILURES, solvers.solver, progress)


def read_access(inputs: Inputs, fips: str) -> Access:
    return Access(*(inputs.read(t, "* exclude (county_fips)", county_fips=fips) for t in _TABLES))


def measured_counties(inputs: Inputs) -> list[str]:
    failed = set(inputs.read(_FAILURES)["county_fips"])
    return [
        f for f in inputs.read(raw("counties"), "county_fips")["county_fips"] if f not in failed
    ]
