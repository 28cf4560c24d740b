"""The most orders that each number of hubs can serve."""

import numpy as np
import pandas as pd

from foodhub_opt.hubs.dominance import undominated
from foodhub_opt.hubs.reach import Reach, read_reach
from foodhub_opt.network.tables import table

FRONTIER = {"hubs": "int64", "orders": "int64", "solver_status": "str", "gap": "float64"}
# With capacities, proving the last few orders of each point would take most of the work.
CAPACITY_EFFORT = 0.002


def hub_frontier(pairs: pd.DataFrame, stores: pd.DataFrame) -> pd.DataFrame:
    """A row for each number of hubs, from 1 or the number required until no more can be served.

    The arguments are those of `choose_hubs`.
    """
    reach = undominated(read_reach(pairs, stores, priced=False))
    # Orders served, and a bound on them, by the number of hubs beyond those required.
    orders = bound = np.zeros(1, dtype=np.int64)
    for part in reach.components():
        part_orders, part_bound = _frontier(part)
        orders, bound = _best_shares(orders, part_orders), _best_shares(bound, part_bound)

    hubs = len(reach.required) + np.arange(len(orders))
    shown = slice(0 if reach.required else 1, orders.argmax() + 1)
    return table(
        FRONTIER,
        hubs=hubs[shown],
        orders=orders[shown],
        solver_status=np.where(orders == bound, "optimal", "orders_not_proven")[shown],
        gap=((bound - orders) / np.maximum(bound, 1))[shown],
    )


def _frontier(part: Reach) -> tuple[np.ndarray, np.ndarray]:
    from foodhub_opt.hubs.room import Room
    from foodhub_opt.hubs.size import fits
    from foodhub_opt.hubs.stages import fewest_unserved

    room, hubs = Room(part), part.required
    orders = [room.served(hubs)]
    bound = orders.copy()
    if part.has_capacities and not fits(part, "unserved", {}):
        for store in room.additions(hubs):
            hubs |= {store}
            orders.append(room.served(hubs))
            bound.append(min(room.served_at_most(len(hubs)), room.possible))
    effort = CAPACITY_EFFORT if part.has_capacities else 1
    while orders[-1] < room.possible:
        count = len(part.required) + len(orders)
        hubs, unserved, least = fewest_unserved(part, room, count, hubs, effort)
        orders.append(part.orders - int(unserved))
        bound.append(part.orders - int(least))
    return np.array(orders), np.array(bound)


def _best_shares(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """For each number of hubs, the best way to share them between two unconnected areas."""
    best = np.zeros(len(first) + len(second) - 1, dtype=np.int64)
    for count, orders in enumerate(second):
        stretch = best[count : count + len(first)]
        np.maximum(stretch, first + orders, out=stretch)
    return best
