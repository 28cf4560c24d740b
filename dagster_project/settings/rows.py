"""Scenarios and programs as rows of the warehouse's raw tables."""

import json
from typing import Any

from dagster_project.settings.cases import Case, grid_text
from dagster_project.settings.program import Program

# Scenarios that differ only in these serve the same orders from the same depots.
_WITHIN_A_FAMILY = ("home_windows", "hub_windows", "vehicle_capacity")


def scenario_row(case: Case) -> dict[str, Any]:
    """A column for every key, and what tells a study's scenarios apart."""
    scenario, point = case.scenario, case.grid_point
    # An instance is its depots, chains and order share, which are there beside it.
    varied = {key: value for key, value in sorted(point.items()) if key != "instance"}
    return {key: _cell(value) for key, value in scenario} | {
        "scenario": scenario.name,
        "purpose": case.purpose,
        "replication_of": case.replication_of,
        "partner_brands": scenario.partners if isinstance(scenario.partners, list) else None,
        "partners": _cell(scenario.partners) or "",
        "halve_depots": case.halve_depots,
        "halve_chains": case.halve_chains,
        **{key: point.get(key) for key in ("instance", "depot_level", "chain_level")},
        "grid_keys": list(varied),
        "grid_values": [grid_text(value) for value in varied.values()],
        "settings_key": case.key(),
        "family_key": case.key(*_WITHIN_A_FAMILY),
    }


def program_row(program: Program, is_named: bool) -> dict[str, Any]:
    """A column for every key, and its lists as lists."""
    brands = [] if program.grocers == "any" else program.grocers
    floors = program.min_district_share
    return {key: _cell(value) for key, value in program if key != "costs"} | {
        "costs": json.dumps([dict(line) for line in program.costs]) if program.costs else None,
        "min_district_share": str(floors) if isinstance(floors, float) else _cell(floors),
        "program": program.name,
        "is_named": is_named,
        "vans": program.most_vans if program.budget_usd_per_year is None else program.vans,
        "partners": _cell(program.partners) or "",
        "partner_brands": program.partners if isinstance(program.partners, list) else None,
        "grocer_brands": [b for b in brands if b not in program.single_grocers] if brands else None,
        "single_grocers": program.single_grocers,
        "county_codes": program.counties,
        "kinds": program.excluded_kinds,
        "required_ids": program.required_stores,
        "excluded_ids": program.excluded_stores,
    }


def store_rules(case: Case) -> list[dict[str, Any]]:
    scenario = case.scenario
    named = {*scenario.required_stores, *scenario.excluded_stores, *scenario.hub_capacities}
    return [
        {
            "scenario": scenario.name,
            "store_id": store_id,
            "is_required": store_id in scenario.required_stores,
            "is_excluded": store_id in scenario.excluded_stores,
            "hub_capacity": scenario.hub_capacities.get(store_id),
        }
        for store_id in sorted(named)
    ]


def _cell(value: object) -> object:
    if isinstance(value, list):
        return ", ".join(value) or None
    if isinstance(value, dict):
        return json.dumps(value, sort_keys=True) if value else None
    return value
