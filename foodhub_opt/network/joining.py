"""Which piece of road a place joins: the nearest where it can stop, arrive and leave.

A network is a set of pieces that can all reach each other, by one way of travel. A fragment is a
network that a place does better to pass over, such as a parking lot behind a private drive or a
footway that was drawn short of its street. Only the roads decide this, never the other places.
"""

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from foodhub_opt.network.earth import Bools, Floats, Ints
from foodhub_opt.network.roads import MAX_HOME_GAP_M

# A fragment is under this share of the length of a network that could take its place.
FRAGMENT_SHARE = 0.5
# With this much road, a network that touches no other is a real island.
ISLAND_M = 1_000
# With this much, it is a town of its own even if it does touch one.
TOWN_M = 20_000
# Roads that come this close have no river between them.
TOUCHING_M = 20


def components(tail: Ints, head: Ints, size: int, connection: str = "weak") -> Ints:
    """The number of each node's component."""
    arcs = coo_array((np.ones(len(tail), dtype=bool), (tail, head)), shape=(size, size))
    return connected_components(arcs, connection=connection)[1].astype(np.int64)


class Frontage:
    """The pieces that places may join, as lines on a map in meters.

    `network` numbers each piece's network, and is -1 for a one-way piece with no way back.
    `land` is equal for pieces that roads of any kind connect.
    """

    def __init__(self, lines: np.ndarray, network: Ints, land: Ints) -> None:
        self._lines = lines
        on_network = network >= 0
        self._network_m = np.bincount(network + 1, shapely.length(lines) * on_network)[network + 1]
        self._is_minor = self._network_m < FRAGMENT_SHARE * self._network_m.max()
        is_fragment = self._find_fragments(land)
        self._sound = np.flatnonzero(~is_fragment)
        self._sound_index = shapely.STRtree(lines[self._sound], node_capacity=4)
        self._fragment = np.flatnonzero(is_fragment)
        self._fragment_index = shapely.STRtree(lines[self._fragment], node_capacity=4)
        self.largest_network = int(network[self._network_m.argmax()])

    def piece_for(self, points: np.ndarray) -> Ints:
        piece, gap_m = _nearest(self._sound_index, points)
        piece = self._sound[piece]
        # Away from the main networks, a nearer fragment may be the best that a place has.
        remote = np.flatnonzero((gap_m > MAX_HOME_GAP_M) | self._is_minor[piece])
        asked, near = self._fragment_index.query(
            points[remote], "dwithin", distance=np.minimum(gap_m[remote], MAX_HOME_GAP_M)
        )
        asked, near = remote[asked], self._fragment[near]
        longest_m = np.where(gap_m <= MAX_HOME_GAP_M, self._network_m[piece], 0)
        np.maximum.at(longest_m, asked, self._network_m[near])
        will_do = self._network_m[near] >= FRAGMENT_SHARE * longest_m[asked]
        asked, near = asked[will_do], near[will_do]
        order = np.lexsort((near, shapely.distance(points[asked], self._lines[near])))
        stranded, first = np.unique(asked[order], return_index=True)
        piece[stranded] = near[order[first]]
        return piece

    def _find_fragments(self, land: Ints) -> Bools:
        network_m, is_minor = self._network_m, self._is_minor
        doubtful = np.flatnonzero(is_minor & (network_m >= ISLAND_M) & (network_m < TOWN_M))
        asked, beside = shapely.STRtree(self._lines).query(
            self._lines[doubtful], "dwithin", distance=TOUCHING_M
        )
        land = components(land[doubtful[asked]], land[beside], land.max() + 1)[land]
        largest_m = np.zeros(land.max() + 1)
        np.maximum.at(largest_m, land, network_m)
        is_outdone = network_m < FRAGMENT_SHARE * largest_m[land]
        return (is_minor & (network_m < ISLAND_M)) | (is_outdone & (network_m < TOWN_M))


def _nearest(index: shapely.STRtree, points: np.ndarray) -> tuple[Ints, Floats]:
    (asked, found), found_m = index.query_nearest(points, return_distance=True)
    line, gap_m = np.full(len(points), len(index.geometries)), np.zeros(len(points))
    np.minimum.at(line, asked, found)  # of equally near lines, the first
    gap_m[asked] = found_m
    return line, gap_m
