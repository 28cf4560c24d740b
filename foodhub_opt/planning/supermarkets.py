"""How far each customer must walk to a supermarket."""

from typing import NamedTuple

import pandas as pd

from foodhub_opt.network import MAX_HOME_GAP_M, MAX_STORE_GAP_M, Roads
from foodhub_opt.network.earth import places_of
from foodhub_opt.network.tables import by_id, table

MIN_SEARCH_M = 3_000

_WALKS = {"customer_id": "str", "store_id": "str", "walk_m": "float64"}
_OFF_ROAD = {"store_id": "str", "is_counted": "bool"}


class SupermarketWalks(NamedTuple):
    walks: pd.DataFrame  # for each customer who has one within the distance searched
    off_road: pd.DataFrame  # the supermarkets that are farther from a street than a hub may be


def search_m(max_walk_m: float) -> float:
    return float(max(max_walk_m, MIN_SEARCH_M))


def near_homes(supermarkets: pd.DataFrame, homes: pd.DataFrame, limit_m: float) -> pd.DataFrame:
    """The only supermarkets that a walk within the limit could reach."""
    from foodhub_opt.network.nearest import nearest_in_line

    if supermarkets.empty or homes.empty:
        return supermarkets.head(0)
    _, line_m = nearest_in_line(places_of(supermarkets), places_of(homes))
    return by_id(supermarkets[line_m <= limit_m])


def walks_to_supermarkets(
    roads: Roads, homes: pd.DataFrame, supermarkets: pd.DataFrame, limit_m: float
) -> SupermarketWalks:
    """To the nearest on foot, to the millimeter. Both tables have `id`, `lon` and `lat`."""
    from foodhub_opt.network.nearest import nearest_on_foot

    if homes.empty or supermarkets.empty:
        return SupermarketWalks(table(_WALKS), table(_OFF_ROAD))
    homes, supermarkets = by_id(homes), by_id(supermarkets)
    ids = supermarkets["id"].array
    store, walk_m, gap_m = nearest_on_foot(
        roads, places_of(homes), places_of(supermarkets), limit_m + 0.001
    )
    walk_m = walk_m.round(3)
    found, far = walk_m <= limit_m, gap_m > MAX_STORE_GAP_M
    return SupermarketWalks(
        table(
            _WALKS, customer_id=homes["id"][found], store_id=ids[store[found]], walk_m=walk_m[found]
        ),
        table(_OFF_ROAD, store_id=ids[far], is_counted=gap_m[far] <= MAX_HOME_GAP_M),
    )
