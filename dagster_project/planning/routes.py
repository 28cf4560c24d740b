"""Route each scenario's orders twice: to the homes, and to the hubs."""

from collections import defaultdict

import pandas as pd

from dagster_project.planning.county_tables import CountyTables, Tables
from dagster_project.planning.deliveries import Deliveries
from dagster_project.refresh import Refresh
from dagster_project.settings.cases import Case
from dagster_project.settings.scenario import Scenario

# A van can get to these homes; it is at most a hub that they lack.
_DELIVERABLE = ("accepted", "no_store_in_reach", "hub_limit", "hubs_full")


def plan_routes(refresh: Refresh, county: CountyTables, group: list[Case]) -> Tables:
    """The group's scenarios differ only in their windows, so they have the same hubs."""
    first = group[0]
    assigned = county.select(
        "hub_choice, customer_id, status, store_id, totes",
        "raw.hub_assignments join customers using (county_fips, customer_id)",
        scenario=first.scenario.name,
    )
    depots = county.depots(first.scenario.name)
    # A study's thousands of plans are counted, not drawn.
    deliveries = Deliveries(refresh.solver, county, depots, drawn=first.purpose == "plan")
    scenarios = [case.scenario for case in group]
    parts = defaultdict(list)
    for choice, orders in assigned.groupby("hub_choice"):
        accepted = orders[orders["status"] == "accepted"]
        everyone = orders[orders["status"].isin(_DELIVERABLE)]
        # All are started before any is awaited, so that a small grid also fills the workers.
        if len(accepted):
            for scenario in scenarios:
                deliveries.to_homes(scenario, accepted)
                deliveries.to_hubs(scenario, accepted)
        for scenario in scenarios:
            for table, rows in _plan(deliveries, scenario, accepted, everyone):
                parts[table].append(rows.assign(scenario=scenario.name, hub_choice=choice))
    return [(table, pd.concat(rows)) for table, rows in parts.items()]


def _plan(
    deliveries: Deliveries, scenario: Scenario, accepted: pd.DataFrame, everyone: pd.DataFrame
) -> Tables:
    mixed = []
    if scenario.mixed_plan and len(everyone):
        mixed.append(deliveries.to_homes(scenario, everyone, "home_for_all"))
    tables, at_hubs = _both_modes(deliveries, scenario, accepted)
    if mixed and len(rest := everyone.drop(at_hubs.index)):
        mixed.append(deliveries.to_homes(scenario, rest, "fallback"))
    return tables + [table for wait in mixed for table in wait().tables]


def _both_modes(
    deliveries: Deliveries, scenario: Scenario, orders: pd.DataFrame
) -> tuple[Tables, pd.DataFrame]:
    """The plans, and the orders in them. One that either mode leaves out leaves both."""
    tables: Tables = []
    while len(orders):
        started = deliveries.to_homes(scenario, orders), deliveries.to_hubs(scenario, orders)
        home, hub = (wait() for wait in started)
        # One mode at a time: what the homes lose may be enough for the hubs to fit.
        left_out = home.left_out if len(home.left_out) else hub.left_out
        if left_out.empty:
            tables += [*home.tables, *hub.tables, ("order_outcomes", hub.carried)]
            break
        tables.append(("order_outcomes", left_out))
        orders = orders[~orders["customer_id"].isin(left_out["customer_id"])]
    return tables, orders
