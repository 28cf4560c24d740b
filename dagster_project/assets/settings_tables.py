"""The settings as tables, so that SQL can decide by them."""

import json
from typing import Any

import pandas as pd

from dagster_project.assets.raw import Rows, lands_input
from dagster_project.inputs.county import CountyInputs
from dagster_project.package import checksum
from dagster_project.refresh import Refresh
from dagster_project.settings.cases import Case, grid_text
from dagster_project.settings.county import STRAIGHT_LINE
from dagster_project.warehouse.working import Working
from data_lake.geography import spatial
from data_lake.geography.counties import DEMO_FIPS

# Scenarios that differ only in these serve the same orders from the same depots.
_WITHIN_A_FAMILY = ("home_windows", "hub_windows", "vehicle_capacity")


@lands_input("counties", "scenarios", "store_rules")
def settings_tables(refresh: Refresh, _: Working) -> Rows:
    speeds = refresh.settings.speeds_kmh
    yield "counties", pd.DataFrame(_county_row(c, speeds) for c in refresh.counties.values())
    cases = refresh.cases
    scenarios = pd.DataFrame(_scenario_row(case) for case in cases)
    yield "scenarios", scenarios.assign(scenario_order=scenarios.index + 1)
    yield "store_rules", pd.DataFrame(row for case in cases for row in _store_rules(case))


def _county_row(county: CountyInputs, speeds_kmh: dict[str, float]) -> dict[str, Any]:
    settings = county.settings
    rules = {
        "desert_rule": settings.desert_rule,
        "customer_share": settings.customer_share,
        "has_own_orders": settings.orders is not None,
        "distances": STRAIGHT_LINE if settings.is_straight_line else "roads",
        "day_start": settings.day_start.strftime("%H:%M"),
        "speeds_kmh": json.dumps(speeds_kmh, sort_keys=True) if speeds_kmh else None,
    }
    content = sorted(version.checksum for version in county.versions)
    return rules | {
        "county_fips": county.fips,
        "county_name": county.name,
        "is_synthetic": county.fips == DEMO_FIPS,
        "settings_key": checksum(rules),
        "data_version": checksum(content, settings.retailers_as_of)[:12],
        "geojson": spatial.outline_geojson(county.shapes()),
    }


def _scenario_row(case: Case) -> dict[str, Any]:
    scenario, point = case.scenario, case.grid_point
    keys = scenario.model_dump(exclude={"name"})
    keys |= {"halve_depots": case.halve_depots, "halve_chains": case.halve_chains}
    # An instance is its depots, chains and order share, which are there beside it.
    varied = {key: value for key, value in sorted(point.items()) if key != "instance"}
    capacities = scenario.hub_capacities
    brands = scenario.partners if isinstance(scenario.partners, list) else None
    return keys | {
        "scenario": scenario.name,
        "purpose": case.purpose,
        "replication_of": case.replication_of,
        "partners": scenario.partners if brands is None else ", ".join(brands),
        "partner_brands": brands,
        "required_stores": ", ".join(scenario.required_stores) or None,
        "excluded_stores": ", ".join(scenario.excluded_stores) or None,
        "hub_capacities": json.dumps(capacities, sort_keys=True) if capacities else None,
        **{key: point.get(key) for key in ("instance", "depot_level", "chain_level")},
        "grid_keys": list(varied),
        "grid_values": [grid_text(value) for value in varied.values()],
        "settings_key": case.key(),
        "family_key": case.key(*_WITHIN_A_FAMILY),
    }


def _store_rules(case: Case) -> list[dict[str, Any]]:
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
