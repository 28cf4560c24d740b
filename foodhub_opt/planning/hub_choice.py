"""Choose one scenario's hubs among the orders and stores that a van can serve."""

from typing import NamedTuple

import pandas as pd

from foodhub_opt.costs import METERS_PER_MILE
from foodhub_opt.execution import Solver
from foodhub_opt.hubs import HubChoice, choose_hubs, hub_frontier, rank_partners
from foodhub_opt.hubs.frontier import FRONTIER
from foodhub_opt.hubs.partners import CHAINS, INDEPENDENTS
from foodhub_opt.network.tables import table
from foodhub_opt.planning.county import County, Day
from foodhub_opt.planning.scenario import Scenario
from foodhub_opt.service import ScenarioError
from foodhub_opt.units import seconds

_MINIMIZE = {"fewest": "stores", "cheapest": "cost"}


class HubOptions(NamedTuple):
    choices: dict[str, HubChoice]  # "fewest", and "cheapest" if the scenario asks
    frontier: pd.DataFrame
    partner_ranks: pd.DataFrame


def servable_stores(store_trips: pd.DataFrame, scenario: Scenario) -> pd.DataFrame:
    """The quickest trips to the stores that a van can visit within the horizon."""
    shortest_visit_s = seconds(scenario.hub_visit_min + scenario.hub_order_min)
    return store_trips[store_trips["trip_s"] + shortest_visit_s <= seconds(scenario.horizon_min)]


def refuse_unservable(day: Day, servable: pd.DataFrame) -> None:
    required = day.partners["store_id"][day.partners["required"]]
    if len(lost := required[~required.isin(servable.index)]):
        raise ScenarioError(
            f"no van can serve the required store {', '.join(lost)}: it is too far from a road, "
            "cut off, or beyond horizon_min. Remove it from required_stores."
        )


def hub_options(
    county: County, day: Day, pairs: pd.DataFrame, servable: pd.DataFrame, solver: Solver
) -> HubOptions:
    """`pairs` are the walks allowed to the orders that a van can serve."""
    scenario = day.scenario
    stores = day.partners[["store_id", "required", "capacity"]].astype({"capacity": "Int64"})
    stores = stores[stores["store_id"].isin(servable.index)]
    pairs = pairs[pairs["store_id"].isin(servable.index)]
    partner_pairs = pairs[pairs["store_id"].isin(stores["store_id"])]

    # Only what a model uses goes into it, so that scenarios at other prices share its solve.
    stores = stores[stores["required"] | stores["store_id"].isin(partner_pairs["store_id"])]
    offers = {"fewest": stores.assign(fixed_cost=0.0, order_cost=0.0)}
    if scenario.hub_choice == "cheapest":
        offers["cheapest"] = _priced(stores, servable, scenario, day.orders["totes"].mean())
    started = {
        name: solver.start(choose_hubs, partner_pairs, offer, scenario.max_hubs, _MINIMIZE[name])
        for name, offer in offers.items()
    }

    frontier, ranks = table(FRONTIER), [table(CHAINS), table(INDEPENDENTS)]
    if len(partner_pairs) and _wants_frontier(scenario, stores):
        frontier = solver.run(hub_frontier, partner_pairs, offers["fewest"])
    if day.in_detail and len(pairs):
        allowed = pairs[~pairs["store_id"].isin(day.excluded_stores)]
        ranks = list(solver.run(rank_partners, allowed, store_chains(county)))
    return HubOptions(
        {name: wait() for name, wait in started.items()},
        frontier,
        pd.concat(ranks, ignore_index=True).rename(columns={"rank": "signing_order"}),
    )


def store_chains(county: County) -> pd.DataFrame:
    return pd.DataFrame({"store_id": county.stores["id"], "chain": county.stores.get("chain")})


def _wants_frontier(scenario: Scenario, stores: pd.DataFrame) -> bool:
    """The frontier is a solve for each number of hubs, so by default only small ones are made."""
    most_stores = 60 if stores["capacity"].notna().any() else 600
    return len(stores) <= most_stores if scenario.frontier is None else scenario.frontier


def _priced(
    stores: pd.DataFrame, trips: pd.DataFrame, scenario: Scenario, totes_per_order: float
) -> pd.DataFrame:
    """An estimate to choose by: each order pays its share of a full van's trip to its hub."""
    trips, prices = trips.reindex(stores["store_id"]), scenario.prices
    trip_min = trips["trip_s"] / 60 + scenario.hub_visit_min
    trip_usd = prices.route_usd(trip_min, trips["round_trip_m"] / METERS_PER_MILE)
    handling_usd = prices.route_usd(scenario.hub_order_min, 0) + prices.store_usd(1, 0)
    van_share = totes_per_order / scenario.vehicle_capacity
    return stores.assign(
        # A hub's last load is half empty on average, which costs half a visit.
        fixed_cost=prices.store_usd(0, 1) + prices.route_usd(scenario.hub_visit_min / 2, 0),
        order_cost=(trip_usd * van_share + handling_usd).to_numpy(),
    )
