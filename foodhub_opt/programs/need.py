"""Who is in need, which stores could serve them, and why the others are left out."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from foodhub_opt.network import Roads
from foodhub_opt.network.tables import by_id
from foodhub_opt.programs.hours import CLOSED, delivery_windows
from foodhub_opt.programs.problem import Places
from foodhub_opt.programs.program import Demand, Program

NO_LIMIT = 10**6  # orders a day


class Inputs(NamedTuple):
    """A caller's tables, in the order of their ids and with every optional column filled."""

    customers: pd.DataFrame
    stores: pd.DataFrame
    pairs: pd.DataFrame
    grocers: pd.DataFrame


class Need(NamedTuple):
    places: Places
    status: pd.Series  # by id: why a customer is not in need. Null if they are.
    no_hub: pd.Series  # by id: why no hub can serve a customer. Null if one might.


def complete(
    customers: pd.DataFrame,
    stores: pd.DataFrame,
    pairs: pd.DataFrame,
    grocers: pd.DataFrame,
    program: Program,
) -> Inputs:
    customers, stores, grocers = by_id(customers), by_id(stores), by_id(grocers)

    def column(rows: pd.DataFrame, name: str, dtype: str, default: object = None) -> pd.Series:
        values = rows[name] if name in rows else pd.Series(None, rows.index, object)
        return values.astype(object).where(values.notna(), default).astype(dtype)

    is_urban = column(customers, "is_urban", "bool", True)
    area = program.retailer_area
    is_depot = column(grocers, "is_depot", "bool", False)
    return Inputs(
        customers[["id", "lon", "lat"]].assign(
            totes=column(customers, "totes", "int64", 1),
            weight=column(customers, "priority", "float64", 1),
            district=column(customers, "district", "str"),
            homebound=column(customers, "homebound", "bool", False),
            has_retailer=(area == "everywhere") | (is_urban & (area == "urban")),
            supermarket_walk_m=column(customers, "supermarket_walk_m", "float64"),
            window_start_min=column(customers, "window_start_min", "float64"),
            window_end_min=column(customers, "window_end_min", "float64"),
        ),
        stores[["id", "lon", "lat"]].assign(
            required=column(stores, "required", "bool", False),
            kept=False,
            room=column(stores, "capacity", "int64", program.hub_capacity),
            hours=column(stores, "hours", "str"),
        ),
        pairs[["customer_id", "store_id", "walk_m"]].astype(
            {"customer_id": "str", "store_id": "str", "walk_m": float}
        ),
        grocers[["id", "brand", "lon", "lat"]]
        .astype({"brand": "str"})
        .assign(orders_per_day=np.where(is_depot, NO_LIMIT, program.grocer_orders_per_day)),
    )


def find_need(
    roads: Roads, inputs: Inputs, program: Program, demand: Demand, day_start_min: int
) -> Need:
    customers, stores, pairs, grocers = inputs
    supermarket_m = customers["supermarket_walk_m"].fillna(np.inf).to_numpy()
    if program.serve == "all":
        supermarket_m = np.full(len(customers), np.inf)
    status = pd.Series(None, customers["id"], "str")
    if program.serve_districts:
        status[~customers["district"].isin(program.serve_districts).to_numpy()] = (
            "outside_districts"
        )
    status[supermarket_m <= program.walk_m] = "has_supermarket"
    in_need, no_hub = status.isna().to_numpy(), status.copy()

    customer = pd.Index(customers["id"]).get_indexer(pd.Index(pairs["customer_id"]))
    store = pd.Index(stores["id"]).get_indexer(pd.Index(pairs["store_id"]))
    walks = pd.DataFrame({"customer": customer, "store": store, "walk_m": pairs["walk_m"].array})
    walks = walks[(customer >= 0) & (store >= 0)]

    def keep(usable: np.ndarray, reason: str) -> pd.DataFrame:
        has_walk = np.bincount(walks["customer"][usable], minlength=len(customers)) > 0
        no_hub[no_hub.isna() & ~has_walk] = reason
        return walks[usable]

    room, homebound = stores["room"].to_numpy(), customers["homebound"].to_numpy()
    no_hub[in_need & homebound] = "homebound"
    can_walk = (in_need & ~homebound)[walks["customer"]]
    is_near = (walks["walk_m"] <= program.walk_m).to_numpy() & (room[walks["store"]] > 0)
    walks = keep(can_walk & is_near, "no_store_in_reach")
    saved_m = supermarket_m[walks["customer"]] - walks["walk_m"].to_numpy()
    walks = keep(saved_m >= program.min_walk_saved_m, "too_little_walk_saved")
    fits = customers["totes"].to_numpy() <= program.vehicle_capacity
    walks = keep(fits[walks["customer"]], "larger_than_vehicle")
    open_days = (delivery_windows(stores["hours"], program, day_start_min)[1] != CLOSED).sum(axis=1)
    walks = keep(open_days[walks["store"]] > 0, "no_open_hours")
    in_reach = np.bincount(walks["store"], minlength=len(stores))
    most = np.minimum(in_reach, open_days * demand.customers_in(room))
    is_offered = (most >= demand.customers_for(program.min_hub_orders)) | stores["required"]
    is_offered = (is_offered | stores["kept"]).to_numpy()
    walks = keep(is_offered[walks["store"]], "too_few_orders")

    walks = walks.assign(
        customer=(in_need.cumsum() - 1)[walks["customer"]],
        store=(is_offered.cumsum() - 1)[walks["store"]],
    )
    places = Places(
        roads,
        customers[in_need].reset_index(drop=True),
        stores[is_offered].reset_index(drop=True),
        walks.sort_values(["customer", "store"], ignore_index=True),
        grocers,
        day_start_min,
    )
    return Need(places, status, no_hub[in_need])
