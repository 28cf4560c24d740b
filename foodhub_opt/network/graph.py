"""The streets as a directed graph, with a node wherever a place meets the road."""

from typing import NamedTuple

import numpy as np

from foodhub_opt.network.earth import Floats, Ints
from foodhub_opt.network.streets import Spots, Streets


class Graph(NamedTuple):
    nodes: Floats  # longitude and latitude
    tail: Ints
    head: Ints
    ticks: Floats
    length_m: Floats

    def reversed(self) -> "Graph":
        return self._replace(tail=self.head, head=self.tail)


def cut_at(streets: Streets, spots: Spots) -> tuple[Graph, Ints]:
    """The graph with each piece cut at its spots, and the node of each spot."""
    inside = (spots.along > 0) & (spots.along < 1)
    cuts, first, cut = np.unique(
        spots.piece[inside] + 1j * spots.along[inside], return_index=True, return_inverse=True
    )
    spot_node = np.where(spots.along == 0, streets.tail[spots.piece], streets.head[spots.piece])
    spot_node[inside] = len(streets.nodes) + cut

    # Marks along every piece: its tail, its cuts in order, its head. A link joins each to the next.
    pieces = np.arange(len(streets.tail))
    piece = np.concatenate([pieces, cuts.real.astype(np.int64), pieces])
    along = np.concatenate([np.zeros(len(pieces)), cuts.imag, np.ones(len(pieces))])
    node = np.concatenate([streets.tail, len(streets.nodes) + np.arange(len(cuts)), streets.head])
    order = np.argsort(piece, kind="stable")
    piece, along, node = piece[order], along[order], node[order]
    link = piece[:-1] == piece[1:]
    start, end = node[:-1][link], node[1:][link]
    length_m = np.diff(along * streets.length_m[piece])[link]
    # Rounding the marks, not the links, keeps a piece's total the same however it is cut.
    ticks = np.diff(np.rint(along[:, None] * streets.ticks[piece]), axis=0)[link].T.ravel()

    is_open = ~np.isnan(ticks)
    graph = Graph(
        nodes=np.concatenate([streets.nodes, spots.place[inside][first]]),
        tail=np.concatenate([start, end])[is_open],
        head=np.concatenate([end, start])[is_open],
        ticks=ticks[is_open],
        length_m=np.tile(length_m, 2)[is_open],
    )
    return graph, spot_node
