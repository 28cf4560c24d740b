"""Route the same orders twice, to the homes and to one choice of hubs, and cost both."""

import math
from typing import Any, NamedTuple

import pandas as pd

from foodhub_opt.hubs import HubChoice
from foodhub_opt.planning import status
from foodhub_opt.planning.county import Day
from foodhub_opt.planning.deliveries import Deliveries
from foodhub_opt.planning.routed import NOTHING_ROUTED, Routed
from foodhub_opt.planning.scenario import Scenario

_ORDERS = ["customer_id", "status", "store_id", "walk_m", "is_in_reach"]


class Comparison(NamedTuple):
    totals: dict[str, Any]
    orders: pd.DataFrame
    hubs: pd.DataFrame
    routed: list[Routed]


def compare(
    deliveries: Deliveries, day: Day, choice: HubChoice, orders: pd.DataFrame, pairs: pd.DataFrame
) -> Comparison:
    """`orders` are from `status.after_hubs`, and `pairs` are the walks that the day allows."""
    deliverable = orders[orders["obstacle"] == ""]
    is_mixed = day.scenario.mixed_plan and len(deliverable) > 0
    others = [deliveries.to_homes(day, deliverable, "home_for_all")] if is_mixed else []
    home, hub, left_out = _both_modes(deliveries, day, orders[orders["status"] == "accepted"])
    if is_mixed and len(rest := deliverable[~deliverable["customer_id"].isin(hub.route_ids.index)]):
        others.append(deliveries.to_homes(day, rest, "fallback"))

    orders = status.after_routes(orders, left_out, pairs)[_ORDERS]
    orders = orders.assign(hub_route_id=hub.route_ids.reindex(orders["customer_id"]).array)
    hubs = _open_hubs(day, choice, orders, hub)
    accepted = len(hub.route_ids)
    totals = {
        "customers": len(orders),
        "accepted_orders": accepted,
        "hubs": len(hubs),
        "mean_walk_m": _total(orders["walk_m"].dropna()) / accepted if accepted else math.nan,
        "home_usd": _total(home.routes["route_usd"]),
        "hub_store_usd": (store_usd := day.scenario.prices.store_usd(accepted, len(hubs))),
        "hub_usd": _total(hub.routes["route_usd"]) + store_usd,
        "solver_status": choice.summary["solver_status"].item(),
        "solver_gap": choice.summary["gap"].item(),
        "hub_routes_gap": math.nan if hub.gap is None else hub.gap,
    }
    totals |= _turning_times(day.scenario, totals["home_usd"] - totals["hub_usd"], accepted)
    return Comparison(totals, orders, hubs, [home, hub, *(wait() for wait in others)])


def _both_modes(
    deliveries: Deliveries, day: Day, orders: pd.DataFrame
) -> tuple[Routed, Routed, dict[str, str]]:
    """The home routes, the hub routes, and the orders that either left out, which both lose."""
    left_out: dict[str, str] = {}
    while len(orders):
        started = deliveries.to_homes(day, orders), deliveries.to_hubs(day, orders)
        home, hub = (wait() for wait in started)
        # Drop one mode's orders at a time: without those of the homes, the hubs' may all fit.
        dropped = home.left_out or hub.left_out
        if not dropped:
            return home, hub, left_out
        left_out |= dropped
        orders = orders[~orders["customer_id"].isin(dropped)]
    return NOTHING_ROUTED, NOTHING_ROUTED, left_out


def _open_hubs(day: Day, choice: HubChoice, orders: pd.DataFrame, hub: Routed) -> pd.DataFrame:
    hubs = day.partners[day.partners["store_id"].isin(choice.hubs["store_id"])]
    ids = hubs["store_id"]
    counts = {"orders": orders["store_id"], "visits": hub.stops["stop_id"]}
    hubs = hubs[["store_id", "required", "capacity"]].assign(
        **{name: of.value_counts().reindex(ids, fill_value=0).array for name, of in counts.items()}
    )
    hubs = hubs.rename(columns={"required": "is_required", "capacity": "hub_capacity"})
    hubs = hubs[(hubs["orders"] > 0) | hubs["is_required"]]  # a short fleet can empty a hub
    return hubs.assign(store_usd=day.scenario.prices.store_usd(hubs["orders"], 1))


def _turning_times(scenario: Scenario, saved_usd: float, orders: int) -> dict[str, float]:
    """The value of each service time at which both modes cost the same, with the routes held."""
    minute_usd = scenario.prices.route_usd(orders, 0)  # one more minute for every order
    saved_min = saved_usd / minute_usd if minute_usd else math.nan
    turns = {
        "door_min_at_turn": scenario.door_min - saved_min,
        "hub_order_min_at_turn": scenario.hub_order_min + saved_min,
    }
    return {name: minutes if minutes >= 0 else math.nan for name, minutes in turns.items()}


def _total(values: pd.Series) -> float:
    """The same in any order, and rounded as the warehouse rounds its sums."""
    return round(math.fsum(values.tolist()), 7)
