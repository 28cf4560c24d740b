"""Check who is served, the standing week that serves them, and what it is said to cost."""

import math
from collections import Counter
from typing import Any

import pandas as pd

from foodhub_opt.programs.checker import require

_SLACK = 1e-9


def check_customers(
    served: pd.DataFrame,
    customers: pd.DataFrame,
    stores: pd.DataFrame,
    pairs: pd.DataFrame,
    program: Any,
) -> None:
    """`served` has `customer_id`, `way`, `store_id` and `day`. The others are the plan's inputs."""
    homes = served.merge(customers, left_on="customer_id", right_on="id")
    require(homes["id"].is_unique and len(homes) == len(served), "a customer is unknown")
    require(homes["way"].isin(program.ways).all(), "a way is not allowed")
    by_retailer, at_hub = homes["way"] == "retailer", homes["way"] == "hub"
    require(homes["has_retailer"][by_retailer].all(), "the retailer does not deliver to a home")
    require(homes["day"][~by_retailer].between(1, program.days).all(), "a customer has no day")
    require(not homes["homebound"][at_hub].any(), "someone homebound is given a walk")
    if program.serve_districts:
        require(homes["district"].isin(program.serve_districts).all(), "a district is not served")
    walks = homes[at_hub].merge(pairs, on=["customer_id", "store_id"])
    require(len(walks) == at_hub.sum(), "a customer cannot walk to the hub")
    require(walks["store_id"].isin(stores["id"]).all(), "a hub is not a partner")
    require((walks["walk_m"] <= program.walk_m).all(), "a walk is too long")
    if program.serve == "no_supermarket":
        require(not (homes["supermarket_walk_m"] <= program.walk_m).any(), "someone is not in need")
        saved_m = walks["supermarket_walk_m"] - walks["walk_m"]
        require(not (saved_m < program.min_walk_saved_m).any(), "a hub saves too little walking")


def check_standing_week(
    served: pd.DataFrame, stops: pd.DataFrame, stores: pd.DataFrame, chance: float, program: Any
) -> None:
    """`served` also has `totes`. Every expected order must have its room and its stop."""
    brought: Counter[tuple[str, str, int]] = Counter()
    loaded: Counter[tuple[str, str, int]] = Counter()
    day_of = dict(zip(served["customer_id"], zip(served["way"], served["day"]), strict=True))  # noqa: B905
    stop: Any
    for stop in stops.itertuples():
        key = (stop.way, stop.stop_id if stop.way == "hub" else "", stop.day)
        brought[key] += stop.orders
        loaded[key] += stop.totes
        is_theirs = stop.way == "hub" or day_of.get(stop.stop_id) == ("door", stop.day)
        require(is_theirs, "a door is not its customer's")
    by_van = served[served["way"] != "retailer"].fillna({"store_id": ""})
    expected = by_van.groupby(["way", "store_id", "day"])["totes"].agg(["size", "sum"])
    require(set(brought) == set(expected.index), "a delivery has no customers, or no stop")
    room = dict(zip(stores["id"], stores["room"], strict=True))
    at_store: Counter[str] = Counter()
    delivery: Any
    for delivery, people, totes in expected.itertuples():
        orders = math.ceil(people * chance - _SLACK)
        require(brought[delivery] >= orders, "an expected order is left out")
        if delivery[0] == "hub":
            require(brought[delivery] == orders, "a delivery does not match its customers")
            require(loaded[delivery] >= totes * chance - _SLACK, "a delivery lacks totes")
            require(orders <= room[delivery[1]], "a hub has too little room")
            at_store[delivery[1]] += people
    required = set(stores["id"][stores["required"]])
    for store, people in at_store.items():
        enough = people * (chance + _SLACK) >= program.min_hub_orders
        require(enough or store in required, "a hub has too few orders")


def check_limits(hubs: int, vans: int, usd_per_year: float, program: Any) -> None:
    require(hubs <= (program.max_hubs or hubs), "too many hubs")
    has_budget = program.budget_usd_per_year is not None
    require(vans <= (program.vans or (vans if has_budget else 1)), "too many vans")
    is_within = not has_budget or usd_per_year < program.budget_usd_per_year + 0.005
    require(is_within, "the budget is exceeded")


def check_cost(
    served: pd.DataFrame,
    trips: pd.DataFrame,
    use: Any,
    usd_per_year: float,
    demand: Any,
    program: Any,
) -> None:
    """`use` is the mean week. Each expected order must be priced, and only once."""
    p, people = program, Counter(served["way"])
    chance = min(demand.enrolled * demand.weekly_share, 1)
    carried = use.hub_orders + use.door_orders
    by_van = (people["hub"] + people["door"]) * chance
    require(abs(carried + use.overflow_orders - by_van) < 1e-6, "an order is not priced once")
    require(min(use.hub_orders, use.door_orders, use.overflow_orders) >= 0, "a count is negative")
    deliveries = served[served["way"] == "hub"].drop_duplicates(["store_id", "day"])
    require(use.hubs >= deliveries["store_id"].nunique(), "a hub is not equipped")
    shifts = len(trips.drop_duplicates(["day", "van"]))
    least_min = shifts * min(p.min_shift_min, p.shift_min)
    require(use.paid_min >= least_min - 1e-6, "a shift is not paid")
    require(use.vans >= trips["van"].nunique(), "a van is not paid for")

    by_retailer = 52 * people["retailer"] * chance
    members_usd = people["retailer"] * demand.enrolled * p.membership_usd_per_year
    week_usd = (
        use.paid_min / 60 * p.driver_usd_per_hour
        + use.miles * p.running_usd_per_mile
        + carried * p.picking_usd_per_order
        + use.hub_orders * p.hub_fee_usd_per_order
        + len(deliveries) * p.hub_usd_per_day
        + use.overflow_orders * (p.retailer_fee_usd + p.retailer_extra_usd_per_order)
    )
    base_usd = 52 * week_usd + use.hubs * p.hub_equipment_usd_per_year + p.coordination_usd_per_year
    base_usd += min(members_usd, by_retailer * p.retailer_fee_usd)
    base_usd += by_retailer * p.retailer_extra_usd_per_order
    usd = base_usd * (1 + p.indirect_share) + use.vans * p.van_usd_per_year
    times = {"year": 1, "once": 0, "order": 52 * by_van + by_retailer, "hub": use.hubs}
    for line in p.costs:
        indirect = 0 if line.category in ("equipment", "construction") else p.indirect_share
        usd += 0 if line.in_kind else line.usd * times[line.per] * (1 + indirect)
    require(abs(usd - usd_per_year) < 0.01, "the cost is misstated")
