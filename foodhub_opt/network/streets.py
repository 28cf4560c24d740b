"""The pieces of road open to walkers or to drivers, and the nearest spot on them."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyproj
import shapely

from foodhub_opt.network.delays import Layout, delays_s
from foodhub_opt.network.earth import Floats, Ints, apart_m, center_of, in_space
from foodhub_opt.network.joining import Frontage, components
from foodhub_opt.network.pieces import Mode, can_stop_on, open_to, passable, roles, speeds_kmh
from foodhub_opt.network.roads import Roads

# Costs count whole millionths of a meter (walking) or a second (driving). Their sums are exact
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

    def __init__(self, pieces: pd.DataFrame, mode: Mode, traffic: float) -> None:
        is_open = open_to(pieces, mode)
        corners = pieces[["from_lon", "from_lat", "to_lon", "to_lat"]].to_numpy(dtype=float)
        all_nodes, ends = np.unique(corners[:, 0::2] + 1j * corners[:, 1::2], return_inverse=True)
        links = ends[is_open | passable(pieces)]
        land = components(links[:, 0], links[:, 1], len(all_nodes))
        used, node = np.unique(ends[is_open], return_inverse=True)
        pieces, nodes = pieces[is_open], all_nodes[used]
        self.nodes = np.column_stack([nodes.real, nodes.imag])

        # Copies of a piece become one, with the best speed that any of them has each way.
        tail, head = node.T
        kmh = speeds_kmh(pieces, is_cruising=traffic > 0)
        keys, copy_of = np.unique(
            np.minimum(tail, head) * len(nodes) + np.maximum(tail, head), return_inverse=True
        )
        best_kmh = np.zeros((len(keys), 2))
        np.maximum.at(best_kmh, copy_of, np.where((tail > head)[:, None], kmh[:, ::-1], kmh))
        self.tail, self.head = np.divmod(keys, len(nodes))
        can_stop = np.bincount(copy_of, can_stop_on(pieces)) > 0

        self.length_m = apart_m(self.nodes[self.tail], self.nodes[self.head])
        # Ticks for each piece, forward and backward; NaN where that way is closed.
        if mode == "walk":
            self.ticks = np.rint(self.length_m * TICKS)[:, None].repeat(2, axis=1)
        else:
            meters_per_s = np.where(best_kmh > 0, best_kmh / 3.6, np.nan)
            seconds = self.length_m[:, None] / meters_per_s
            if traffic:
                role = np.zeros(len(keys), dtype=np.int64)
                np.maximum.at(role, copy_of, roles(pieces))
                ends = np.column_stack([self.tail, self.head])
                layout = Layout(in_space(self.nodes), ends, self.length_m, role, can_stop)
                seconds += traffic * delays_s(layout)[:, None]
            self.ticks = np.rint(seconds * TICKS)

        # The projection keeps angles, so what is nearest on the map is nearest on the ground.
        lon, lat = center_of(self.nodes)
        self._project = pyproj.Proj(proj="stere", lon_0=lon, lat_0=lat, ellps="WGS84")
        self._xy = np.column_stack(self._project(*self.nodes.T))
        lines = shapely.linestrings(np.stack([self._xy[self.tail], self._xy[self.head]], axis=1))

        self.network = self._networks()
        self._stops = np.flatnonzero(can_stop)
        self._frontage = Frontage(
            lines[self._stops], self.network[self._stops], land[used][self.tail[self._stops]]
        )

    @property
    def largest_network(self) -> int:
        return self._frontage.largest_network

    def nearest(self, places: Floats) -> Spots:
        """Where each place joins the road."""
        xy = np.column_stack(self._project(places[:, 0].tolist(), places[:, 1].tolist()))
        piece = self._stops[self._frontage.piece_for(shapely.points(xy))]

        start = self._xy[self.tail[piece]]
        span = self._xy[self.head[piece]] - start
        along = ((xy - start) * span).sum(axis=1) / np.maximum((span**2).sum(axis=1), 1e-18)
        along[along * self.length_m[piece] < AT_JUNCTION_M] = 0
        along[(1 - along) * self.length_m[piece] < AT_JUNCTION_M] = 1
        x, y = (start + along[:, None] * span).T
        spot = np.column_stack(self._project(x.tolist(), y.tolist(), inverse=True))
        return Spots(piece, along, spot, np.round(apart_m(places, spot), 6))

    def _networks(self) -> Ints:
        """The strongly connected component of each piece, or -1 if it leads out of one."""
        forward, backward = ~np.isnan(self.ticks.T)
        starts = np.concatenate([self.tail[forward], self.head[backward]])
        ends = np.concatenate([self.head[forward], self.tail[backward]])
        network = components(starts, ends, len(self.nodes), "strong")
        return np.where(network[self.tail] == network[self.head], network[self.tail], -1)


@lru_cache(maxsize=4)
def streets_of(roads: Roads, mode: Mode) -> Streets | None:
    """None when that mode has no piece to stop on."""
    pieces = roads.pieces
    assert pieces is not None, "straight-line travel has no streets"
    has_length = (pieces["from_lon"] != pieces["to_lon"]) | (pieces["from_lat"] != pieces["to_lat"])
    pieces = pieces[has_length]
    has_stops = (open_to(pieces, mode) & can_stop_on(pieces)).any()
    return Streets(pieces, mode, roads.traffic) if has_stops else None
