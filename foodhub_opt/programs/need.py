"""Who is in need, which stores could serve them, and why the others are left out."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from foodhub_opt.programs.program import Program
from foodhub_opt.service import ScenarioError


class Need(NamedTuple):
    customers: pd.DataFrame  # those in need: `id`, `lon`, `lat`, `totes`
    stores: pd.DataFrame  # those worth opening, with `room` in orders and `van_orders`
    pairs: pd.DataFrame  # the walks between the two that a program may ask for
    status: pd.Series  # by id, why each customer cannot be served; null if the plan decides


def find_need(
    customers: pd.DataFrame, stores: pd.DataFrame, pairs: pd.DataFrame, program: Program
) -> Need:
    """Customers and stores come in the order of their ids."""
    required = stores["id"][stores["required"]]
    if program.max_hubs is not None and len(required) > program.max_hubs:
        raise ScenarioError(
            f"max_hubs is {program.max_hubs}, but {len(required)} stores are required: "
            f"{', '.join(required)}. Raise max_hubs or require fewer."
        )
    customers = customers.set_index("id", drop=False)
    totes = customers.get("totes", pd.Series(1, customers.index)).fillna(1).astype(int)
    supermarket_m = customers["supermarket_walk_m"].astype(float).fillna(np.inf)
    if program.serve == "all":
        supermarket_m[:] = np.inf
    in_need = supermarket_m > program.walk_m
    status = pd.Series("has_supermarket", customers.index, "str").mask(in_need)

    pairs = pairs[["customer_id", "store_id", "walk_m"]].astype({"walk_m": float})
    pairs = pairs.astype({"customer_id": "str", "store_id": "str"})

    def keep(usable: pd.Series, reason: str) -> pd.DataFrame:
        kept = pairs[usable]
        status[status.isna() & ~status.index.isin(kept["customer_id"])] = reason
        return kept

    capacity = stores["capacity"].astype("Float64").fillna(program.hub_capacity).astype(int)
    stores = stores.assign(room=capacity)
    is_near = pairs["store_id"].isin(stores["id"][capacity > 0]) & (
        pairs["walk_m"] <= program.walk_m
    )
    pairs = keep(is_near & pairs["customer_id"].isin(status.index[in_need]), "no_store_in_reach")
    saved_m = supermarket_m.reindex(pairs["customer_id"]).to_numpy() - pairs["walk_m"]
    pairs = keep(saved_m >= program.min_walk_saved_m, "too_little_walk_saved")
    fits = totes.index[totes <= program.vehicle_capacity]
    pairs = keep(pairs["customer_id"].isin(fits), "larger_than_vehicle")
    mean_totes = totes[status.isna()].mean() if len(pairs) else 1

    in_reach = pairs["store_id"].value_counts().reindex(stores["id"], fill_value=0).to_numpy()
    most = np.minimum(in_reach, program.days * program.customers_in(stores["room"].to_numpy()))
    stores = stores[stores["required"] | (most >= program.min_hub_customers)]
    pairs = keep(pairs["store_id"].isin(stores["id"]), "too_few_orders")
    return Need(
        customers.assign(totes=totes)[in_need][["id", "lon", "lat", "totes"]].reset_index(
            drop=True
        ),
        stores[["id", "lon", "lat", "required", "room"]]
        .assign(van_orders=int(program.vehicle_capacity / mean_totes + 1e-9))
        .reset_index(drop=True),
        pairs.sort_values(["customer_id", "store_id"], ignore_index=True),
        status,
    )
