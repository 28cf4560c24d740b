"""Each scenario's hubs and routes."""

from functools import lru_cache, partial

import pandas as pd

from dagster_project.assets.access import ACCESS_TABLES, measured_counties, read_access
from dagster_project.assets.by_county import Job, run_jobs
from dagster_project.assets.programs import PROGRAM_FAILURES
from dagster_project.assets.roads import COUNTY_TABLES, read_county
from dagster_project.assets.settings import CHECKED_SCENARIOS, read_cases
from dagster_project.assets.tables import Inputs, Rows, table_asset
from dagster_project.resources.progress import Progress
from dagster_project.resources.solvers import Solvers
from dagster_project.settings.cases import Case, by_all_but_windows
from dagster_project.settings.request import Request
from dagster_project.warehouse.working import raw
from foodhub_opt.planning import County, ScenarioError
from foodhub_opt.planning.access import Access, with_traffic
from foodhub_opt.planning.county import Day
from foodhub_opt.planning.plan import partners_to_add, plan_days

# The raw table for each table of a `Plan`.
_TABLES = {
    "summary": raw("hub_choices"),
    "orders": raw("orders"),
    "hubs": raw("open_hubs"),
    "routes": raw("routes"),
    "stops": raw("route_stops"),
    "depots": raw("scenario_depots"),
    "frontier": raw("hub_frontier"),
    "partner_ranks": raw("partner_ranks"),
}
_NEXT_PARTNERS = raw("next_partners")
_FAILURES = raw("plan_failures")
_WINDOW = "window_start_s, window_end_s"


@table_asset(
    writes=[*_TABLES.values(), _NEXT_PARTNERS],
    failures=_FAILURES,
    reads=[
        CHECKED_SCENARIOS,
        *COUNTY_TABLES,
        *ACCESS_TABLES,
        PROGRAM_FAILURES,
        "int_scenario_orders",
        "int_scenario_stores",
    ],
    group="plans",
    stage="Routing deliveries",
)
def scenario_plans(inputs: Inputs, request: Request, solvers: Solvers, progress: Progress) -> Rows:
    # Jobs come county by county, so few counties are in memory at a time.
    @lru_cache(maxsize=4)
    def county_of(fips: str, traffic: float) -> tuple[County, Access]:
        county, access = read_county(inputs, fips), read_access(inputs, fips)
        return with_traffic(county, access, traffic, solvers.solver)

    def rows(fips: str, cases: list[Case]) -> Rows:
        days = _days(inputs, fips, cases)
        try:
            county, access = county_of(fips, cases[0].scenario.traffic)
            plans = plan_days(county, access, days, solvers.solver)
        except ScenarioError as error:
            raise request.refusal(cases[0].scenario.name, str(error)) from error
        names = [case.scenario.name for case in cases]
        for part, table in _TABLES.items():
            parts = [getattr(plan, part) for plan in plans]
            yield table, pd.concat(parts, keys=names, names=["scenario"]).reset_index("scenario")
        for name, day, plan in zip(names, days, plans, strict=True):
            if day.in_detail:
                partners = partners_to_add(county, access, day, plan)
                yield _NEXT_PARTNERS, partners.assign(scenario=name)

    groups = by_all_but_windows(read_cases(inputs))
    labels = [f'Scenario "{g[0].scenario.name}": ' if len(groups) > 1 else "" for g in groups]
    failed = set(inputs.read(PROGRAM_FAILURES)["county_fips"])
    jobs = [
        Job(fips, partial(rows, fips, group), len(group), label)
        for fips in measured_counties(inputs)
        if fips not in failed
        for group, label in zip(groups, labels, strict=True)
    ]
    return run_jobs(jobs, _FAILURES, solvers.solver, progress)


def _days(inputs: Inputs, fips: str, cases: list[Case]) -> list[Day]:
    order = f"customer_id, totes, {_WINDOW}"
    partner = f"store_id, is_required as required, hub_capacity as capacity, {_WINDOW}"
    return [
        Day(
            case.scenario,
            inputs.read("int_scenario_orders", order, county_fips=fips, scenario=name),
            inputs.read("int_scenario_stores", partner, county_fips=fips, scenario=name),
            case.scenario.excluded_stores,
            case.halve_depots,
            in_detail=case.purpose == "plan",  # a study's thousands of plans are only counted
        )
        for case in cases
        for name in [case.scenario.name]
    ]
