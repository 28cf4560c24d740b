"""Choose the hubs of one scenario."""

from typing import Literal, NamedTuple

import pandas as pd

from foodhub_opt.hubs.reach import read_reach
from foodhub_opt.network.tables import table, table_of_rows

ASSIGNMENTS = {"customer_id": "str", "store_id": "str", "walk_m": "Float64", "status": "str"}
HUBS = {"store_id": "str"}
SUMMARY = {"solver_status": "str", "gap": "float64"}


class HubChoice(NamedTuple):
    assignments: pd.DataFrame
    hubs: pd.DataFrame
    summary: pd.DataFrame


def choose_hubs(
    pairs: pd.DataFrame,
    stores: pd.DataFrame,
    max_hubs: int | None = None,
    minimise: Literal["stores", "cost"] = "stores",
) -> HubChoice:
    """Serve the most orders; then use the fewest stores, or pay least; then walk least.

    `pairs` has `customer_id`, `store_id`, `walk_m` and, if a customer stands for several orders,
    `weight`. `stores` has `store_id`, `required`, `capacity` (null for unlimited) and, for "cost",
    `fixed_cost` and `order_cost`. The summary names the first goal that is not proven, if any.
    """
    from foodhub_opt.hubs.search import best_hubs

    if minimise not in ("stores", "cost"):
        raise ValueError(f"minimise is {minimise!r}. Use 'stores' or 'cost'.")
    reach = read_reach(pairs, stores, priced=minimise == "cost")
    if max_hubs is not None and max_hubs < len(reach.required):
        required = ", ".join(reach.stores[store].id for store in sorted(reach.required))
        raise ValueError(
            f"max_hubs is {max_hubs}, but {len(reach.required)} stores are required: {required}. "
            "Raise max_hubs or require fewer."
        )
    hubs, hub_of, totals, gaps = best_hubs(reach, max_hubs)

    rows: list[tuple[str, str | None, float | None, str]] = []
    for customer in reach.customers:
        if customer.id in hub_of:
            store, walk_m = hub_of[customer.id]
            rows.append((customer.id, reach.stores[store].id, walk_m, "accepted"))
        else:
            reason = "hub_limit" if hubs.isdisjoint(customer.stores) else "hubs_full"
            rows.append((customer.id, None, None, reason))

    status, gap = "optimal", 0.0
    if excess := gaps["unserved"]:
        status, gap = "orders_not_proven", excess / (reach.orders - totals["unserved"] + excess)
    elif excess := gaps["cost"]:
        status, gap = f"{minimise}_not_proven", excess / totals["cost"]
    elif excess := gaps["walk"]:
        status, gap = "walk_not_proven", excess / totals["walk"]
    return HubChoice(
        table_of_rows(ASSIGNMENTS, rows),
        table(HUBS, store_id=[reach.stores[store].id for store in sorted(hubs)]),
        table_of_rows(SUMMARY, [(status, gap)]),
    )
