"""Each customer's way, or the reason why there is none; and each hub's customers."""

import numpy as np
import pandas as pd

from foodhub_opt.programs.need import Inputs, Need
from foodhub_opt.programs.planner import Planner


def customer_rows(
    inputs: Inputs, need: Need, planner: Planner | None, served: pd.DataFrame, stranded: pd.Series
) -> pd.DataFrame:
    """`served` is as `solves.named` gives it. `stranded` has the ids of those who lost a hub."""
    status = need.status.copy()
    if planner:
        status[need.no_hub.index] = _why_not(need, planner, served)
    status[status.index.isin(stranded) & need.status.isna()] = "hub_closed"
    status[served["customer_id"]] = "served"
    rows = inputs.customers[["id", "district"]].rename(columns={"id": "customer_id"})
    walks = served.merge(inputs.pairs, how="left", on=["customer_id", "store_id"])
    return rows.assign(status=status.array).merge(walks, how="left", on="customer_id")


def _why_not(need: Need, planner: Planner, served: pd.DataFrame) -> np.ndarray:
    """For each customer in need. A way that could have served them comes first."""
    problem, stores = planner.problem, need.places.stores
    ways, reach = problem.program.ways, problem.reach
    is_hub = stores["id"].isin(served["store_id"]).to_numpy()
    no_hub = need.no_hub.to_numpy(object)
    by_way = [
        ("hub", reach @ is_hub > 0, "hubs_full"),
        ("hub", planner.can_serve(["hub"]), "no_hub_opened"),
        ("retailer", planner.can_serve(["retailer"]), "over_budget"),
        ("door", planner.can_serve(["door"]), "vans_full"),
        ("door", problem.totes > problem.program.vehicle_capacity, "larger_than_vehicle"),
        ("door", True, "out_of_range"),
        ("hub", pd.notna(no_hub), no_hub),
        ("hub", True, "out_of_range"),
    ]
    status = np.full(len(no_hub), "no_retailer", object)
    for way, holds, reason in reversed(by_way):
        status = np.where(holds & (way in ways), reason, status)
    return status


def hub_rows(served: pd.DataFrame, equipped: pd.Series, chance: float) -> pd.DataFrame:
    """`equipped` has the ids of the stores that are hubs even with no customer."""
    hubs = served.groupby("store_id")["day"].agg(customers="size", days="nunique")
    hubs = hubs.reindex(hubs.index.union(pd.Index(equipped)), fill_value=0)
    return (
        hubs.assign(orders_per_week=hubs["customers"] * chance)
        .rename_axis("store_id")
        .reset_index()
    )
