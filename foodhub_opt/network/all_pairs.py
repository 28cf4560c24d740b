"""Shortest paths between all pairs of some nodes, by eliminating nodes one at a time.

Removing a node and joining its neighbors with shortcuts keeps every distance. Done in an order
that adds few shortcuts, it leaves each shortest path as a climb to later nodes and then a descent.
Two sweeps over the nodes above the wanted ones then serve many sources at once, with no queue.
"""

from functools import lru_cache

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from foodhub_opt.compiling import cached
from foodhub_opt.network.earth import Floats, Ints
from foodhub_opt.network.graph import Graph
from foodhub_opt.network.streets import Streets

SOURCES_PER_SWEEP = 64  # few enough for a sweep's table to stay in the processor's cache
MOST_CELLS = 2_000_000  # in that table, where very many nodes are wanted


def all_pairs_ticks(streets: Streets, graph: Graph, nodes: Ints, origins: int) -> Floats:
    """Row `i`, column `j` is the cost from `nodes[i]` to `nodes[j]`: infinite with no path.

    `graph` is the `streets` with cuts, and only the first so many nodes are `origins`.
    """
    size = len(graph.nodes)
    cuts = size - len(streets.nodes)  # they go first, since each has only two neighbors
    rank = np.append(cuts + _elimination_ranks(streets), np.arange(cuts))
    tail, head = rank[graph.tail], rank[graph.head]
    low, high = np.minimum(tail, head), np.maximum(tail, head)
    links = sparse.csr_array((np.ones(len(low)), (low, high)), shape=(size, size))
    first, above = _with_shortcuts(links.indptr.astype(np.int64), links.indices.astype(np.int64))

    below = np.repeat(np.arange(size), np.diff(first))
    order = np.argsort(below * size + above, kind="stable")
    above = above[order]
    link = np.searchsorted(below * size + above, low * size + high)
    up, down = np.full((2, len(above)), np.inf)
    np.minimum.at(up, link[tail < head], graph.ticks[tail < head])
    np.minimum.at(down, link[tail > head], graph.ticks[tail > head])
    needed = np.zeros(size, dtype=np.bool_)
    needed[rank[nodes]] = True
    _price_shortcuts(first, above, up, down, needed)

    row = needed.cumsum() - 1
    kept = needed[below]
    climb = (row[below[kept]], row[above[kept]], up[kept])
    descent = (climb[1][::-1].copy(), climb[0][::-1].copy(), down[kept][::-1].copy())
    wanted = row[rank[nodes]]
    ticks = np.empty((origins, len(nodes)))
    per_sweep = max(min(SOURCES_PER_SWEEP, MOST_CELLS // (row[-1] + 1)), 1)
    for start in range(0, origins, per_sweep):
        sources = wanted[start : min(start + per_sweep, origins)]
        table = np.full((row[-1] + 1, len(sources)), np.inf)
        table[sources, np.arange(len(sources))] = 0
        _sweep(table, *climb)
        _sweep(table, *descent)
        ticks[start : start + len(sources)] = table[wanted].T
    return ticks


@lru_cache(maxsize=4)
def _elimination_ranks(streets: Streets) -> Ints:
    """A minimum-degree order. SciPy offers one only as part of factorizing a matrix."""
    size, ends = len(streets.nodes), (streets.tail, streets.head)
    arcs = sparse.csc_array((np.ones(len(streets.tail)), ends), (size, size))
    links = arcs + arcs.T
    matrix = sparse.diags_array(links.sum(axis=0) + 1, format="csc") - links
    factors = splu(matrix, "MMD_AT_PLUS_A", relax=1, panel_size=1, options={"SymmetricMode": True})
    return factors.perm_c.astype(np.int64)


@cached
def _with_shortcuts(link_first: Ints, link_above: Ints) -> tuple[Ints, Ints]:
    """Each node's later neighbors at its removal: its own, and those handed up to it.

    A removed node hands its neighbors to the earliest of them, its parent.
    """
    size = len(link_first) - 1
    first = np.zeros(size + 1, dtype=np.int64)
    child = np.full(size, -1)
    sibling = np.full(size, -1)
    listed_for = np.full(size, -1)
    above = [0][:0]
    for node in range(size):
        listed_for[node] = node
        for link in range(link_first[node], link_first[node + 1]):
            listed_for[link_above[link]] = node
            above.append(link_above[link])
        giver = child[node]
        while giver >= 0:
            for link in range(first[giver], first[giver + 1]):
                if listed_for[above[link]] != node:
                    listed_for[above[link]] = node
                    above.append(above[link])
            giver = sibling[giver]
        first[node + 1] = len(above)
        parent = size
        for link in range(first[node], first[node + 1]):
            parent = min(parent, above[link])
        if parent < size:
            sibling[node], child[parent] = child[parent], node
    return first, np.array(above)


@cached
def _price_shortcuts(
    first: Ints, above: Ints, up: Floats, down: Floats, needed: np.ndarray
) -> None:
    """Cost each link by its best way through earlier nodes; mark all above a needed node."""
    for node in range(len(first) - 1):
        for near in range(first[node], first[node + 1]):
            needed[above[near]] |= needed[node]
            shortcut = first[above[near]]
            for far in range(near + 1, first[node + 1]):
                while above[shortcut] != above[far]:
                    shortcut += 1
                up[shortcut] = min(up[shortcut], down[near] + up[far])
                down[shortcut] = min(down[shortcut], down[far] + up[near])


@cached
def _sweep(table: Floats, tail: Ints, head: Ints, ticks: Floats) -> None:
    for arc in range(len(ticks)):
        here, there, cost = table[tail[arc]], table[head[arc]], ticks[arc]
        for source in range(len(here)):
            there[source] = min(there[source], here[source] + cost)
