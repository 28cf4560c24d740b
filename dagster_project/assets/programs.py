"""Each program's week, its budget and its alternatives."""

import json
import logging
from dataclasses import fields, replace
from functools import partial

import pandas as pd

from dagster_project.adoption.kept import kept_of, rows_of
from dagster_project.assets.access import ACCESS_TABLES, SUPERMARKET_WALKS, measured_counties
from dagster_project.assets.adoption import ADOPTED_PLANS
from dagster_project.assets.by_county import SHARED_FAULTS, Job, cause_of, run_jobs
from dagster_project.assets.roads import COUNTY_TABLES, read_county
from dagster_project.assets.settings import CHECKED_PROGRAMS, read_programs
from dagster_project.assets.source_files import COUNTIES
from dagster_project.assets.tables import Inputs, Rows, table_asset
from dagster_project.resources.progress import Progress
from dagster_project.resources.solvers import Solvers
from dagster_project.settings.county import County
from dagster_project.settings.program import Program
from dagster_project.settings.rows import program_row
from dagster_project.warehouse.working import raw
from foodhub_opt import network
from foodhub_opt.execution import Solver
from foodhub_opt.programs.tables import TABLES, Kept

PROGRAM_FAILURES = raw("program_failures")
_SETTINGS, _KEPT, _DISPATCH = map(raw, ["program_settings", "kept_rows", "dispatch_inputs"])
_TABLES = {name: raw(f"program_{name}") for name in TABLES}


@table_asset(
    writes=[*_TABLES.values(), _SETTINGS, _KEPT, _DISPATCH],
    failures=PROGRAM_FAILURES,
    reads=[
        CHECKED_PROGRAMS,
        COUNTIES,
        *COUNTY_TABLES,
        *ACCESS_TABLES,
        SUPERMARKET_WALKS,
        "int_county_programs",
        "int_program_stores",
        "int_program_grocers",
        "int_tract_priorities",
        raw("customer_districts"),
        raw("households"),
        ADOPTED_PLANS,
    ],
    group="plans",
    stage="Planning programs",
)
def program_plans(inputs: Inputs, solvers: Solvers, progress: Progress) -> Rows:
    programs = read_programs(inputs)

    def rows(fips: str, name: str, is_named: bool) -> Rows:
        program = programs.get((fips, name)) or programs[fips[:2], name]
        kept = kept_of(inputs.read(ADOPTED_PLANS, county_fips=fips, program=name))
        try:
            tables = list(_plan(inputs, fips, program, kept, is_named, solvers.solver))
        except Exception as error:
            if is_named or kept or isinstance(error, SHARED_FAULTS):
                raise
            logging.getLogger("foodhub").exception("The default program failed in %s", fips)
            tables = [(_TABLES["results"], _failed_result(error))]
        for table, part in tables:
            yield table, part.assign(program=name)
        yield _SETTINGS, pd.DataFrame([program_row(program, is_named)])

    measured = set(measured_counties(inputs))
    wanted = inputs.read("int_county_programs", "county_fips, program, is_named")
    jobs = [
        Job(fips, partial(rows, fips, name, is_named), label=f'Program "{name}": ')
        for fips, name, is_named in wanted.itertuples(index=False)
        if fips in measured
    ]
    return run_jobs(jobs, PROGRAM_FAILURES, solvers.solver, progress)


def _plan(
    inputs: Inputs, fips: str, program: Program, kept: Kept | None, is_named: bool, solver: Solver
) -> Rows:
    # Imported here: it loads numba and SciPy, which a run without programs may not need.
    from foodhub_opt.programs.plan import plan_program

    county = County.model_validate_json(
        inputs.read(COUNTIES, "county_json", county_fips=fips)["county_json"].item()
    )
    roads = replace(read_county(inputs, fips).roads, traffic=program.traffic)
    partner = (
        "store_id as id, store_name as name, lon, lat, is_required as required, "
        "hub_capacity as capacity, hours"
    )
    stores = inputs.read("int_program_stores", partner, county_fips=fips, program=program.name)
    grocers = _grocers(inputs, fips, program.name, roads, kept, solver)
    planned = plan_program(
        roads,
        _customers(inputs, fips, program),
        stores,
        inputs.read(raw("walk_pairs"), "customer_id, store_id, walk_m", county_fips=fips),
        grocers,
        program.for_planning(),
        solver,
        customer_share=None if county.orders else county.customer_share,
        details=is_named or kept is not None or not county.is_state,
        day_start=county.day_start,
        kept=kept,
    )
    yield from ((table, getattr(planned, name)) for name, table in _TABLES.items())
    unplaced = inputs.read(raw("households"), "order_id", county_fips=fips, is_placed="false")
    yield _KEPT, rows_of(planned.kept, kept, unplaced["order_id"])
    # A whole state's roads would swell the warehouse, for plans that nobody runs.
    if len(planned.kept.customers) and (kept or not county.is_state):
        yield _DISPATCH, _dispatch_inputs(program, roads, stores, grocers)


def _dispatch_inputs(
    program: Program, roads: network.Roads, stores: pd.DataFrame, grocers: pd.DataFrame
) -> pd.DataFrame:
    """What `foodhub dispatch` needs, and no other published table has."""
    given = {
        "program": program.for_planning().model_dump(mode="json"),
        "has_roads": roads.pieces is not None,
        "speeds": {f.name: getattr(roads, f.name) for f in fields(roads) if f.name != "pieces"},
        "capacities": stores.set_index("id")["capacity"].dropna().astype(int).to_dict(),
        "depots": grocers["id"][grocers["is_depot"]].tolist(),
    }
    return pd.DataFrame({"dispatch_json": [json.dumps(given)]})


def _customers(inputs: Inputs, fips: str, program: Program) -> pd.DataFrame:
    """Those simulated with this seed, or else the rows of the orders file, which have none."""
    columns = "customer_id as id, * exclude (county_fips, customer_id)"
    homes = inputs.read("int_customers", columns, county_fips=fips)
    weight = f"{program.priority}_weight" if program.priority else "null::double"
    tracts = inputs.read(
        "int_tract_priorities", f"tract_geoid, is_urban, {weight} as weight", county_fips=fips
    )
    districts = inputs.read(
        raw("customer_districts"), "customer_id as id, district", county_fips=fips
    )
    walks = inputs.read(
        SUPERMARKET_WALKS, "customer_id as id, walk_m as supermarket_walk_m", county_fips=fips
    )
    homes = homes[homes["seed"].fillna(program.seed) == program.seed]
    for facts in (walks, districts, tracts):
        homes = homes.merge(facts, how="left")
    return homes.assign(priority=homes["priority"].fillna(homes["weight"]))


def _grocers(
    inputs: Inputs, fips: str, name: str, roads: network.Roads, kept: Kept | None, solver: Solver
) -> pd.DataFrame:
    """The first choices that lie on the roads, or else the depots that the roads serve.

    An adopted grocer stays among them, even once a better kind has opened.
    """

    def on_road(places: pd.DataFrame) -> pd.DataFrame:
        if places.empty:
            return places
        gaps = solver.run(network.road_gaps, roads, places[["id", "lon", "lat"]])
        near = gaps["id"][gaps["drive_gap_m"].astype(float) <= network.MAX_DEPOT_GAP_M]
        return places[places["id"].isin(near)]

    columns = "depot_id as id, brand, lon, lat, is_fallback, is_depot"
    grocers = inputs.read("int_program_grocers", columns, county_fips=fips, program=name)
    chosen, fallbacks = on_road(grocers[~grocers["is_fallback"]]), grocers[grocers["is_fallback"]]
    if chosen.empty:
        usable = inputs.read(raw("usable_depots"), "id", county_fips=fips)["id"]
        chosen = fallbacks[fallbacks["id"].isin(usable)]
    missing = set(kept.vans["depot_id"] if kept else ()) - set(chosen["id"])
    return pd.concat([chosen, on_road(fallbacks[fallbacks["id"].isin(missing)])])


def _failed_result(error: Exception) -> pd.DataFrame:
    """A row of results with no figures."""
    verdict = (
        f"The program could not be planned ({cause_of(error)}). The scenarios do not depend on "
        "it. `programs = []` at the top of the settings leaves it out."
    )
    blank = dict.fromkeys(raw("program_results").columns)
    return pd.DataFrame([blank | {"status": "failed", "verdict": verdict}])
