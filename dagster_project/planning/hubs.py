"""Choose one scenario's hubs among the orders and stores that a van can serve."""

import pandas as pd

from dagster_project.errors import listed
from dagster_project.planning.county_tables import CountyTables, Tables
from dagster_project.planning.named_stores import refusal
from dagster_project.planning.screening import screened_orders, servable_stores
from dagster_project.refresh import Refresh
from dagster_project.settings.cases import Case
from dagster_project.settings.scenario import Scenario
from foodhub_opt.hubs import choose_hubs, hub_frontier, rank_partners

_METRES_PER_MILE = 1609.344
_MINIMISE = {"fewest": "stores", "cheapest": "cost"}


def plan_hubs(refresh: Refresh, county: CountyTables, group: list[Case]) -> Tables:
    """The group's scenarios differ only in their windows, which play no part in the choice."""
    names = pd.DataFrame({"scenario": [case.scenario.name for case in group]})
    return [(t, names.merge(rows, how="cross")) for t, rows in _choose(refresh, county, group[0])]


def _choose(refresh: Refresh, county: CountyTables, case: Case) -> Tables:
    solver, name = refresh.solver, case.scenario.name
    scenario, depots = case.scenario, county.depots(name)
    orders = screened_orders(county, scenario, depots)
    servable = servable_stores(county, scenario, depots)
    stores = county.select(
        "store_id, is_required as required, hub_capacity as capacity",
        "intermediate.int_scenario_stores",
        scenario=name,
    ).astype({"capacity": "Int64"})
    is_servable = stores["store_id"].isin(servable.index)
    if len(depots) and len(lost := stores["store_id"][stores["required"] & ~is_servable]):
        raise refusal(
            refresh,
            scenario,
            f"no van can serve the required store {listed(lost)}: it is too far from a road, cut "
            "off, or beyond horizon_min. Remove it from required_stores.",
        )
    stores = stores[is_servable]

    pairs = county.walk_pairs
    pairs = pairs[
        (pairs["walk_m"] <= scenario.walk_m)
        & pairs["customer_id"].isin(orders["customer_id"][orders["obstacle"] == ""])
        & pairs["store_id"].isin(servable.index)
    ]
    partner_pairs = pairs[pairs["store_id"].isin(stores["store_id"])]
    # Only what a model uses goes into it, so that scenarios at other prices share its solve.
    stores = stores[stores["required"] | stores["store_id"].isin(partner_pairs["store_id"])]
    offers = {"fewest": stores.assign(fixed_cost=0.0, order_cost=0.0)}
    if scenario.hub_choice == "cheapest":
        offers["cheapest"] = _priced(stores, servable, scenario, orders["totes"].mean())
    choices = {
        choice: solver.start(
            choose_hubs, partner_pairs, offer, scenario.max_hubs, _MINIMISE[choice]
        )
        for choice, offer in offers.items()
    }

    tables: Tables = []
    if len(partner_pairs) and _wants_frontier(scenario, stores):
        tables.append(("hub_frontier", solver.run(hub_frontier, partner_pairs, offers["fewest"])))
    if case.purpose == "plan" and len(pairs):
        chains = county.select("store_id, chain", "candidate_stores")
        allowed = pairs[~pairs["store_id"].isin(scenario.excluded_stores)]
        ranked = solver.run(rank_partners, allowed, chains)
        for ranks in (ranked.chains.assign(store_id=None), ranked.independents.assign(chain=None)):
            tables.append(("partner_ranks", ranks.rename(columns={"rank": "signing_order"})))
    for choice, wait in choices.items():
        chosen = wait()
        assigned = orders.merge(chosen.assignments, on="customer_id", how="left")
        reason = assigned["obstacle"].replace("", "no_store_in_reach")
        assigned["status"] = assigned["status"].fillna(reason)
        tables += [
            ("hub_assignments", assigned.assign(hub_choice=choice)),
            ("open_hubs", chosen.hubs.assign(hub_choice=choice)),
            ("hub_choices", chosen.summary.assign(hub_choice=choice)),
        ]
    return tables


def _wants_frontier(scenario: Scenario, stores: pd.DataFrame) -> bool:
    """Unless the user says, only where it takes seconds: it is a solve for each number of hubs."""
    most_stores = 60 if stores["capacity"].notna().any() else 600
    return len(stores) <= most_stores if scenario.frontier is None else scenario.frontier


def _priced(
    stores: pd.DataFrame, trips: pd.DataFrame, scenario: Scenario, totes_per_order: float
) -> pd.DataFrame:
    """An estimate to choose by: each order pays its share of a full van's trip to its hub."""
    trips = trips.reindex(stores["store_id"])
    usd_per_min = scenario.driver_usd_per_hour / 60
    visit_usd = scenario.hub_visit_min * usd_per_min
    trip_usd = (
        trips["trip_s"] / 60 * usd_per_min
        + trips["round_trip_m"] / _METRES_PER_MILE * scenario.vehicle_usd_per_mile
    )
    van_share = totes_per_order / scenario.vehicle_capacity
    handling_usd = scenario.hub_fee_usd_per_order + scenario.hub_order_min * usd_per_min
    return stores.assign(
        # A hub's last load is half empty on average, which costs half a visit.
        fixed_cost=scenario.hub_usd_per_day + visit_usd / 2,
        order_cost=((trip_usd + visit_usd) * van_share + handling_usd).to_numpy(),
    )
