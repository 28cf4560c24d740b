"""The settings as tables, so that SQL can decide by them and a change shows where it lies."""

import json
from dataclasses import asdict

import pandas as pd

from dagster_project.assets.tables import Inputs, Rows, table_asset
from dagster_project.inputs.sources import Sources
from dagster_project.report import report_is_current
from dagster_project.resources.options import RefreshOptions
from dagster_project.settings.cases import Case
from dagster_project.settings.named_stores import check_closed_supermarkets, check_named_stores
from dagster_project.settings.program import Program
from dagster_project.settings.program_places import check_single_grocers, with_districts_spelled
from dagster_project.settings.request import Request
from dagster_project.settings.rows import program_row, scenario_row, store_rules
from dagster_project.warehouse.working import Table, raw
from dagster_project.workspace import Workspace
from dagster_project.workspace.publication import is_up_to_date
from foodhub_opt.assumptions import ASSUMPTIONS

REQUEST = Table(
    "settings.request",
    "One row: the settings file's text, and what the command line added to it.",
    {"request": "varchar"},
)
SPEEDS = Table(
    "settings.speeds",
    "One row per class of road whose speed the settings give.",
    {"road_class": "varchar", "kmh": "double"},
)
LIMITS = Table(
    "settings.limits",
    "One row: the longest walk of any scenario or program, and the most depots of any scenario.",
    {"max_walk_m": "double", "max_depots": "integer"},
)
TRAFFIC = Table(
    "settings.traffic",
    "One row: the first scenario's traffic, under which the drives are measured.",
    {"traffic": "double"},
)
CHECKED_SCENARIOS = Table(
    "settings.checked_scenarios",
    "One row per scenario to plan, once the stores that it names are known to exist.",
    {"scenario_order": "integer", "scenario_json": "varchar"},
)
CHECKED_PROGRAMS = Table(
    "settings.checked_programs",
    "One row per [[counties]] section and program, once the places that it names are known.",
    {"fips": "varchar", "program_json": "varchar"},
)


def _nothing_changed(
    workspace: Workspace, request: Request, sources: Sources, refresh: RefreshOptions
) -> bool:
    if refresh.report and not report_is_current(workspace.warehouse, workspace.report):
        return False
    return is_up_to_date(workspace, request.fingerprint, sources.fetch)


@table_asset(
    writes=[
        REQUEST,
        SPEEDS,
        LIMITS,
        TRAFFIC,
        raw("assumptions"),
        raw("scenarios"),
        raw("store_rules"),
        raw("programs"),
    ],
    reads=[],
    group="sources",
    stage="Reading the sources",
    always=True,
    unless=_nothing_changed,
)
def settings_tables(request: Request) -> Rows:
    yield REQUEST, pd.DataFrame({"request": [json.dumps(asdict(request))]})
    yield SPEEDS, pd.DataFrame(request.settings.speeds_kmh.items(), columns=list(SPEEDS.columns))
    scenarios = pd.DataFrame(scenario_row(case) for case in request.cases)
    programs = pd.DataFrame(program_row(p, request.names_programs) for p in request.programs)
    walks_m = [*scenarios["walk_m"], *(program.walk_m for program in request.programs)]
    limits = {"max_walk_m": max(walks_m), "max_depots": scenarios["max_depots"].max()}
    yield LIMITS, pd.DataFrame([limits])
    yield TRAFFIC, scenarios.head(1)
    assumptions = pd.DataFrame(ASSUMPTIONS.values()).rename(columns={"default": "default_value"})
    order = assumptions.index + 1
    yield (
        raw("assumptions"),
        assumptions.assign(assumption=list(ASSUMPTIONS), assumption_order=order),
    )
    yield raw("scenarios"), scenarios.assign(scenario_order=scenarios.index + 1)
    yield raw("store_rules"), pd.DataFrame(row for c in request.cases for row in store_rules(c))
    yield raw("programs"), programs.assign(program_order=programs.index + 1)


@table_asset(
    writes=[CHECKED_SCENARIOS, CHECKED_PROGRAMS],
    reads=[
        REQUEST,
        raw("district_tracts"),
        "candidate_stores",
        "int_listed_supermarkets",
        "int_required_stores",
        "int_single_grocers",
    ],
    group="plans",
    stage="Finding deserts, stores and customers",
    always=True,
)
def checked_scenarios(inputs: Inputs, workspace: Workspace, request: Request) -> Rows:
    # Materialized alone, this may read the settings of a run that was refused.
    is_this_runs = inputs.read(REQUEST)["request"].item() == json.dumps(asdict(request))
    request = read_request(inputs)
    earlier = Request(**workspace.recall("settings") or {})
    stores = inputs.read("candidate_stores", "county_fips, store_id")
    known = inputs.read("int_required_stores", "store_id, store_name").dropna()
    passed_before = earlier.settings_text == request.settings_text
    check_named_stores(request, stores, passed_before, dict(known.itertuples(index=False)))
    supermarkets = inputs.read("int_listed_supermarkets", "county_fips, store_id, store_name")
    check_closed_supermarkets(request, earlier, supermarkets)
    for program in [] if passed_before else request.programs:
        found = inputs.read("int_single_grocers", "given", program=program.name)["given"]
        check_single_grocers(request, program, set(found), set(supermarkets["store_name"].dropna()))
    districts = inputs.read(raw("district_tracts"), "distinct county_fips, district")
    names = list(districts.itertuples(index=False))
    programs = [
        (fips, with_districts_spelled(request, program, fips, names).model_dump_json())
        for fips, program in request.county_programs
    ]
    # The long work comes next. If it is stopped, a bare `foodhub run` resumes these settings.
    if is_this_runs:
        workspace.remember("settings", asdict(request))
    rows = [(number, case.to_json()) for number, case in enumerate(request.cases, 1)]
    yield CHECKED_SCENARIOS, pd.DataFrame(rows, columns=list(CHECKED_SCENARIOS.columns))
    yield CHECKED_PROGRAMS, pd.DataFrame(programs, columns=list(CHECKED_PROGRAMS.columns))


def read_request(inputs: Inputs) -> Request:
    return Request(**json.loads(inputs.read(REQUEST)["request"].item()))


def read_speeds_kmh(inputs: Inputs) -> dict[str, float]:
    return dict(inputs.read(SPEEDS).itertuples(index=False))


def read_cases(inputs: Inputs) -> list[Case]:
    return [Case.from_json(text) for text in inputs.read(CHECKED_SCENARIOS)["scenario_json"]]


def read_programs(inputs: Inputs) -> dict[tuple[str, str], Program]:
    """By the code of a [[counties]] section, which may be a state's, and by name."""
    rows = inputs.read(CHECKED_PROGRAMS).itertuples(index=False)
    programs = [(fips, Program.model_validate_json(text)) for fips, text in rows]
    return {(fips, program.name): program for fips, program in programs}
