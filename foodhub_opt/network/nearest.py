"""Each home's walk to the nearest of many stores, in one search from all the stores at once."""

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import KDTree

from foodhub_opt.network.earth import Floats, Ints, in_space, over_ground_m
from foodhub_opt.network.graph import Graph, cut_at
from foodhub_opt.network.roads import MAX_HOME_GAP_M, MAX_STORE_GAP_M, Roads
from foodhub_opt.network.straight import DETOUR
from foodhub_opt.network.streets import TICKS, streets_of


def nearest_in_line(homes: Floats, stores: Floats) -> tuple[Ints, Floats]:
    """Each home's nearest store, and the meters to it in a straight line."""
    chord_m, store = KDTree(in_space(stores)).query(in_space(homes))
    return store, over_ground_m(chord_m)


def nearest_on_foot(
    roads: Roads, homes: Floats, stores: Floats, limit_m: float
) -> tuple[Ints, Floats, Floats]:
    """Each home's nearest store and walk, and each store's meters from the streets.

    Only walks within the limit are right. The others are longer than it, or infinite.
    """
    store, walk_m = nearest_in_line(homes, stores)
    walk_m *= DETOUR
    streets = None if roads.pieces is None else streets_of(roads, "walk")
    if streets is None:
        return store, walk_m, np.full(len(stores), 0 if roads.pieces is None else np.inf)

    spots = streets.nearest(np.concatenate([homes, stores]))
    graph, node = cut_at(streets, spots)
    home_gap_m, store_gap_m = np.split(spots.gap_m, [len(homes)])
    home_node, store_node = np.split(node, [len(homes)])
    # A long last leg stands for streets that the file lacks, and those are not straight.
    leg_m = store_gap_m * np.where(store_gap_m > MAX_STORE_GAP_M, DETOUR, 1)
    leg_m[store_gap_m > MAX_HOME_GAP_M] = np.inf
    source, node_m = _search(graph, store_node, leg_m, limit_m)

    # The streets say nothing of a home that is far from them, so it keeps its straight line.
    on_road = home_gap_m <= MAX_HOME_GAP_M
    store[on_road] = source[home_node[on_road]]
    walk_m[on_road] = (node_m[home_node] + home_gap_m)[on_road]
    return store, walk_m, store_gap_m


def _search(graph: Graph, store_node: Ints, leg_m: Floats, limit_m: float) -> tuple[Ints, Floats]:
    """Each node's nearest store and its meters. A store is one more node, joined by its leg."""
    size = len(graph.nodes)
    doors = size + np.arange(len(store_node))
    ticks = np.concatenate([graph.ticks, np.rint(leg_m * TICKS)])
    ends = np.concatenate([graph.tail, doors]), np.concatenate([graph.head, store_node])
    arcs = csr_array((ticks, ends), shape=(size + len(doors),) * 2)
    spent, _, source = dijkstra(
        arcs, indices=doors, min_only=True, return_predecessors=True, limit=limit_m * TICKS
    )
    return source - size, spent / TICKS
