"""Short walks from homes to stores, along the streets."""

import numpy as np

from foodhub_opt.network.dijkstra import Search
from foodhub_opt.network.earth import Floats, Ints
from foodhub_opt.network.graph import cut_at
from foodhub_opt.network.roads import MAX_HOME_GAP_M, MAX_STORE_GAP_M, Roads
from foodhub_opt.network.straight import straight_walks
from foodhub_opt.network.streets import TICKS, streets_of


def walks(roads: Roads, homes: Floats, stores: Floats, limit_m: float) -> tuple[Ints, Ints, Floats]:
    """The home, the store and the meters of each walk within the limit."""
    if roads.pieces is None:
        return straight_walks(homes, stores, limit_m)
    found = [(np.empty(0, np.int64), np.empty(0, np.int64), np.empty(0))]
    streets = streets_of(roads, "walk")
    if streets is None:
        return found[0]

    spots = streets.nearest(np.concatenate([homes, stores]))
    graph, node = cut_at(streets, spots)
    home_gap_m, store_gap_m = np.split(spots.gap_m, [len(homes)])
    home_node, store_node = np.split(node, [len(homes)])
    on_road = np.flatnonzero(home_gap_m <= MAX_HOME_GAP_M)
    search = Search(graph)
    for store in np.flatnonzero(store_gap_m <= MAX_STORE_GAP_M):
        search.run(store_node[store], limit_ticks=limit_m * TICKS)
        home = on_road[np.isfinite(search.ticks[home_node[on_road]])]
        meters = search.ticks[home_node[home]] / TICKS + home_gap_m[home] + store_gap_m[store]
        meters[(homes[home] == stores[store]).all(axis=1)] = 0
        near = meters <= limit_m
        found.append((home[near], np.full(near.sum(), store), meters[near]))
    all_homes, all_stores, all_meters = map(np.concatenate, zip(*found, strict=True))
    return all_homes, all_stores, all_meters
