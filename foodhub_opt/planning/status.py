"""Each order's status: `accepted`, or the reason why not. It is decided here and nowhere else."""

import numpy as np
import pandas as pd

from foodhub_opt.planning.access import Access
from foodhub_opt.planning.county import Day
from foodhub_opt.units import seconds

# A van can serve the home, and a partner store is within the walk.
_IN_REACH = ("accepted", "hub_limit", "hubs_full")


def before_hubs(day: Day, access: Access, depots: pd.DataFrame) -> pd.DataFrame:
    """The day's orders, each with the `obstacle` that keeps a van from its home, or "".

    Such an order is left out of hub delivery too, so that both modes serve the same orders.
    """
    orders, scenario, unusable = day.orders, day.scenario, access.unusable_places
    off_road = unusable[
        (unusable["kind"] == "customers") & (unusable["reason"] == "too_far_from_road")
    ]
    trip_s = access.quickest_trips("customers", depots)["trip_s"].reindex(orders["customer_id"])
    obstacles = {
        "no_depot": np.full(len(orders), depots.empty),
        "too_far_from_road": orders["customer_id"].isin(off_road["place_id"]),
        "cut_off": trip_s.isna(),
        "larger_than_vehicle": orders["totes"] > scenario.vehicle_capacity,
        "beyond_horizon": trip_s + seconds(scenario.door_min) > seconds(scenario.horizon_min),
    }
    obstacle = np.select(list(obstacles.values()), list(obstacles), "")
    return orders[["customer_id", "totes"]].assign(obstacle=obstacle)


def after_hubs(orders: pd.DataFrame, assignments: pd.DataFrame) -> pd.DataFrame:
    """Add each order's `status`, `store_id` and `walk_m` under one choice of hubs."""
    orders = orders.merge(assignments, on="customer_id", how="left")
    status = orders["status"].fillna(orders["obstacle"].replace("", "no_store_in_reach"))
    return orders.assign(status=status, is_in_reach=status.isin(_IN_REACH))


def after_routes(
    orders: pd.DataFrame, left_out: dict[str, str], walk_pairs: pd.DataFrame
) -> pd.DataFrame:
    """The final status. `left_out` has routing's reason for each order that it could not carry."""
    if not left_out:
        return orders
    reason = orders["customer_id"].map(left_out)
    # A full hub that then lost orders to a short fleet has room after all. It lacks only a van.
    has_room = walk_pairs["store_id"].isin(orders["store_id"][reason == "no_vehicle"])
    near_room = orders["customer_id"].isin(walk_pairs["customer_id"][has_room])
    status = reason.fillna(orders["status"])
    return orders.assign(
        status=status.mask((status == "hubs_full") & near_room, "no_vehicle"),
        store_id=orders["store_id"].where(reason.isna()),
        walk_m=orders["walk_m"].where(reason.isna()),
    )
