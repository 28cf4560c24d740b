"""The pieces of road open to walkers or to drivers, and the nearest spot on them."""

from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd
import pyproj
import shapely

from foodhub_opt.network.earth import Floats, Ints, apart_m, centre_of
from foodhub_opt.network.roads import Roads

Mode = Literal["walk", "drive"]

# Costs count whole millionths of a metre (walking) or a second (driving). Their sums are exact
# in floats, so a leg has one cost whichever search adds it up, in whatever order.
TICKS = 1e6
# A spot this close to the end of its piece is at the junction, and may leave by any road.
AT_JUNCTION_M = 0.001


class Spots(NamedTuple):
    """Where places meet the road."""

    piece: Ints
    along: Floats  # 0 at the piece's tail, 1 at its head
    place: Floats
    gap_m: Floats


class Streets:
    """Distinct pieces between numbered nodes, in an order that depends only on their content."""

    def __init__(self, pieces: pd.DataFrame, mode: Mode) -> None:
        ends = pieces[["from_lon", "from_lat", "to_lon", "to_lat"]].to_numpy(dtype=float)
        corners = ends.reshape(-1, 2)
        nodes, node = np.unique(corners[:, 0] + 1j * corners[:, 1], return_inverse=True)
        self.nodes = np.column_stack([nodes.real, nodes.imag])

        # Copies of a piece become one, with the best speed that any of them has each way.
        tail, head = node[0::2], node[1::2]
        kmh = pieces[["forward_kmh", "backward_kmh"]].to_numpy(dtype=float)
        keys, copy_of = np.unique(
            np.minimum(tail, head) * len(nodes) + np.maximum(tail, head), return_inverse=True
        )
        best_kmh = np.zeros((len(keys), 2))
        np.maximum.at(best_kmh, copy_of, np.where((tail > head)[:, None], kmh[:, ::-1], kmh))
        self.tail, self.head = np.divmod(keys, len(nodes))

        self.length_m = apart_m(self.nodes[self.tail], self.nodes[self.head])
        # Ticks for each piece, forward and backward; NaN where that way is closed.
        if mode == "walk":
            self.ticks = np.rint(self.length_m * TICKS)[:, None].repeat(2, axis=1)
        else:
            metres_per_s = np.where(best_kmh > 0, best_kmh / 3.6, np.nan)
            self.ticks = np.rint(self.length_m[:, None] / metres_per_s * TICKS)

        # The projection keeps angles, so what is nearest on the map is nearest on the ground.
        lon, lat = centre_of(self.nodes)
        self._project = pyproj.Proj(proj="stere", lon_0=lon, lat_0=lat, ellps="WGS84")
        self._xy = np.column_stack(self._project(*self.nodes.T))
        lines = shapely.linestrings(np.stack([self._xy[self.tail], self._xy[self.head]], axis=1))
        self._index = shapely.STRtree(lines, node_capacity=4)

    def nearest(self, places: Floats) -> Spots:
        xy = np.column_stack(self._project(places[:, 0].tolist(), places[:, 1].tolist()))
        asked, found = self._index.query_nearest(shapely.points(xy))
        piece = np.full(len(places), len(self.tail))
        np.minimum.at(piece, asked, found)  # of equally near pieces, the first

        start = self._xy[self.tail[piece]]
        span = self._xy[self.head[piece]] - start
        along = ((xy - start) * span).sum(axis=1) / np.maximum((span**2).sum(axis=1), 1e-18)
        along[along * self.length_m[piece] < AT_JUNCTION_M] = 0
        along[(1 - along) * self.length_m[piece] < AT_JUNCTION_M] = 1
        x, y = (start + along[:, None] * span).T
        spot = np.column_stack(self._project(x.tolist(), y.tolist(), inverse=True))
        return Spots(piece, along, spot, np.round(apart_m(places, spot), 6))


@lru_cache(maxsize=4)
def streets_of(roads: Roads, mode: Mode) -> Streets | None:
    """None when no piece is open to that mode."""
    pieces = roads.pieces
    assert pieces is not None, "straight-line travel has no streets"
    drivable = (pieces["forward_kmh"] > 0) | (pieces["backward_kmh"] > 0)
    has_length = (pieces["from_lon"] != pieces["to_lon"]) | (pieces["from_lat"] != pieces["to_lat"])
    usable = has_length & (pieces["walk"].astype(bool) if mode == "walk" else drivable)
    return Streets(pieces[usable], mode) if usable.any() else None
