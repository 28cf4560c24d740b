"""Give each delivery its customers, with the least walking that leaves the week as it is."""

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.optimize import linprog

from foodhub_opt.programs.problem import overflow_orders
from foodhub_opt.programs.program import Program

NO_OVERFLOW = 1e-8  # orders a week: far less than a cent a year


def assign_customers(
    deliveries: pd.DataFrame, stores: pd.DataFrame, pairs: pd.DataFrame, program: Program
) -> pd.DataFrame:
    """`customer_id`, `store_id`, `walk_m` and `day` for each customer served."""
    hubs = deliveries.groupby("store_id")["customers"].agg(["sum", "size"])
    count, store = hubs["sum"].to_numpy(), stores.set_index("id").loc[hubs.index]
    # A small hub may gain or lose customers for nothing, if its rounded orders stay the same.
    orders = program.orders_of(count)
    most = program.customers_in(orders)
    overflow = overflow_orders(most, store["room"].to_numpy(), program.weekly_order_share)
    is_free = (hubs["size"].to_numpy() == 1) & (overflow < NO_OVERFLOW)
    needed = np.where(store["required"], 1, program.min_hub_customers)
    least = np.where(is_free, np.maximum(program.customers_in(orders - 1) + 1, needed), count)
    most = np.where(is_free, most, count)

    # This is a flow, so the simplex method's answer is in whole customers.
    pairs = pairs[pairs["store_id"].isin(hubs.index)]
    ones, walk = np.ones(len(pairs)), np.arange(len(pairs))
    of_customer = sparse.csr_array((ones, (pd.factorize(pairs["customer_id"])[0], walk)))
    of_hub = sparse.csr_array((ones, (hubs.index.get_indexer(pairs["store_id"]), walk)))
    limits = np.concatenate([np.ones(of_customer.shape[0]), most, -least])
    rows = sparse.vstack([of_customer, of_hub, -of_hub])
    solved = linprog(pairs["walk_m"], rows, limits, ones[None], [count.sum()], method="highs-ds")
    if not solved.success:
        raise RuntimeError(f"Customers could not be given to the hubs planned: {solved.message}")

    served = pairs[solved.x > 0.5].sort_values(["store_id", "customer_id"], ignore_index=True)
    deliveries = deliveries.sort_values(["store_id", "day"])
    is_only = ~deliveries["store_id"].duplicated(keep=False)
    sizes = deliveries["customers"].mask(
        is_only, deliveries["store_id"].map(served["store_id"].value_counts())
    )
    return served.assign(day=np.repeat(deliveries["day"].to_numpy(), sizes.astype(int)))
