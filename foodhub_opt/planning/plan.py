"""Plan a scenario: choose the hubs, route both modes, and keep the best choice."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import pandas as pd

from foodhub_opt.execution import Solver
from foodhub_opt.hubs.partners import next_partners
from foodhub_opt.planning import status
from foodhub_opt.planning.access import Access, measure_access, with_traffic
from foodhub_opt.planning.comparison import Comparison, compare
from foodhub_opt.planning.county import POINT, County, Day, whole_day
from foodhub_opt.planning.deliveries import Deliveries
from foodhub_opt.planning.hub_choice import (
    HubOptions,
    hub_options,
    refuse_unservable,
    servable_stores,
    store_chains,
)
from foodhub_opt.planning.scenario import Scenario


class Plan(NamedTuple):
    summary: pd.DataFrame  # a row for each way of choosing hubs. The rest is for the one kept.
    orders: pd.DataFrame
    hubs: pd.DataFrame
    routes: pd.DataFrame
    stops: pd.DataFrame
    depots: pd.DataFrame
    frontier: pd.DataFrame
    partner_ranks: pd.DataFrame


def plan_scenario(county: County, scenario: Scenario, solver: Solver | None = None) -> Plan:
    """Every customer orders, and every store may be a hub. With no solver, it runs in place."""
    solver = solver or Solver()
    county = replace(county, roads=replace(county.roads, traffic=scenario.traffic))
    access = measure_access(county, scenario.walk_m, scenario.max_depots, solver)
    return plan_days(county, access, [whole_day(county, scenario)], solver)[0]


def plan_days(county: County, access: Access, days: Sequence[Day], solver: Solver) -> list[Plan]:
    """The days differ only in their windows, which play no part in the choice of hubs."""
    first, scenario = days[0], days[0].scenario
    county, access = with_traffic(county, access, scenario.traffic, solver)
    depots = _depots(access, first)
    orders = status.before_hubs(first, access, depots)
    servable = servable_stores(access.quickest_trips("stores", depots), scenario)
    if len(depots):
        refuse_unservable(first, servable)
    pairs = access.walk_pairs
    deliverable = orders["customer_id"][orders["obstacle"] == ""]
    pairs = pairs[(pairs["walk_m"] <= scenario.walk_m) & pairs["customer_id"].isin(deliverable)]
    options = hub_options(county, first, pairs, servable, solver)

    deliveries = Deliveries(county, access, depots, solver)
    compared: list[dict[str, Comparison]] = [{} for _ in days]
    for name, choice in options.choices.items():
        assigned = status.after_hubs(orders, choice.assignments)
        # All are started before any is awaited, so that a small grid also fills the workers.
        if len(accepted := assigned[assigned["status"] == "accepted"]):
            for day in days:
                deliveries.to_homes(day, accepted)
                deliveries.to_hubs(day, accepted)
        for day, by_choice in zip(days, compared, strict=True):
            by_choice[name] = compare(deliveries, day, choice, assigned, pairs)
    depot_ids = pd.DataFrame({"depot_id": depots["id"]})
    return [_best_plan(by_choice, depot_ids, options) for by_choice in compared]


def partners_to_add(county: County, access: Access, day: Day, plan: Plan) -> pd.DataFrame:
    """The chains, and the single stores, that would bring most of the plan's others into reach."""
    servable = servable_stores(access.quickest_trips("stores", _depots(access, day)), day.scenario)
    unsigned = set(servable.index) - {*day.partners["store_id"], *day.excluded_stores}
    waiting = plan.orders["customer_id"][plan.orders["status"] == "no_store_in_reach"]
    pairs = access.walk_pairs[access.walk_pairs["walk_m"] <= day.scenario.walk_m]
    pairs = pairs[pairs["customer_id"].isin(waiting) & pairs["store_id"].isin(unsigned)]
    return next_partners(pairs, store_chains(county))


def _depots(access: Access, day: Day) -> pd.DataFrame:
    depots = access.usable_depots.sort_values("depot_rank")[POINT].head(day.scenario.max_depots)
    return depots.head(math.ceil(len(depots) / 2)) if day.halve_depots else depots


def _best_plan(compared: dict[str, Comparison], depots: pd.DataFrame, options: HubOptions) -> Plan:
    """Serve the most orders, and then cost least. A tie goes to the fewest hubs."""
    totals = {name: comparison.totals for name, comparison in compared.items()}
    best = min(totals, key=lambda name: (-totals[name]["accepted_orders"], totals[name]["hub_usd"]))
    kept = compared[best]
    return Plan(
        pd.DataFrame({"hub_choice": n, "is_kept": n == best} | row for n, row in totals.items()),
        kept.orders,
        kept.hubs,
        pd.concat([routed.routes for routed in kept.routed], ignore_index=True),
        pd.concat([routed.stops for routed in kept.routed], ignore_index=True),
        depots,
        options.frontier,
        options.partner_ranks,
    )
