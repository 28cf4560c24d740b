"""The quickest drives between a set of places."""

from collections import defaultdict
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.network.dijkstra import Search
from foodhub_opt.network.earth import Floats
from foodhub_opt.network.graph import Graph, cut_at
from foodhub_opt.network.roads import Roads
from foodhub_opt.network.straight import StraightDrives
from foodhub_opt.network.streets import TICKS, Streets, streets_of


class StreetDrives:
    """Places are named by position. Seconds are whole, and infinite where there is no way."""

    def __init__(self, streets: Streets, places: Floats, end_leg_kmh: float) -> None:
        spots = streets.nearest(places)
        self._streets, self._places = streets, places
        self._key = places[:, 0] + 1j * places[:, 1]
        self._graph, self._node = cut_at(streets, spots)
        self._end_ticks = np.rint(spots.gap_m / (end_leg_kmh / 3.6) * TICKS)
        self.gap_m = spots.gap_m

    @cached_property
    def _outward(self) -> Search:
        return Search(self._graph)

    @cached_property
    def _inward(self) -> Search:
        return Search(self._graph.reversed())

    @cached_property
    def _road_ticks(self) -> Floats:
        return self._ticks(self._graph, len(self._node))

    def matrix_s(self) -> Floats:
        return self._seconds(self._road_ticks)

    def matrix_m(self) -> Floats:
        """The meters of each quickest drive. With no way, it is not a number."""
        return self._meters(self._graph, self._road_ticks)

    def round_trips(self, depots: int) -> tuple[Floats, Floats]:
        """The seconds and the meters from each of the first so many places to all, and back."""
        seconds, meters = np.zeros((2, depots, len(self._node)))
        for graph in (self._graph, self._graph.reversed()):
            ticks = self._ticks(graph, depots)
            seconds += self._seconds(ticks)
            meters += self._meters(graph, ticks)
        return seconds, meters

    def _ticks(self, graph: Graph, origins: int) -> Floats:
        from foodhub_opt.network.all_pairs import all_pairs_ticks

        return all_pairs_ticks(self._streets, graph, self._node, origins)

    def _seconds(self, road_ticks: Floats) -> Floats:
        ticks = road_ticks + self._end_ticks
        ticks += self._end_ticks[: len(ticks), None]
        ticks[self._key[: len(ticks), None] == self._key] = 0
        ticks /= TICKS
        return np.rint(ticks, out=ticks)

    def _meters(self, graph: Graph, road_ticks: Floats) -> Floats:
        # A toll of one tick a meter is too small to change the way, so it adds up to its length.
        meters = self._ticks(graph._replace(ticks=graph.ticks + graph.length_m), len(road_ticks))
        with np.errstate(invalid="ignore"):
            meters -= road_ticks
        meters += self.gap_m
        meters += self.gap_m[: len(meters), None]
        meters[self._key[: len(meters), None] == self._key] = 0
        return meters

    def trips_from(self, depot: int) -> tuple[Floats, Floats, Floats]:
        """For each place: seconds out from the depot, seconds back, and meters both ways."""
        apart = self._key != self._key[depot]
        end_ticks = (self._end_ticks + self._end_ticks[depot]) * apart
        meters = 2 * (self.gap_m + self.gap_m[depot]) * apart
        seconds = []
        for search in (self._outward, self._inward):
            search.run(self._node[depot])
            seconds.append(np.rint((search.ticks[self._node] + end_ticks) / TICKS))
            meters += search.length_m[self._node]
        return seconds[0], seconds[1], meters

    def trace(self, tours: list[list[int]]) -> list[tuple[float, Floats]]:
        """The meters and the line of each tour, which starts and ends at its depot."""
        by_depot = defaultdict(list)
        for number, tour in enumerate(tours):
            by_depot[tour[0]].append(number)
        traced = {}
        for depot, numbers in by_depot.items():
            # The long legs of all a depot's tours share one search each way.
            self._outward.run(self._node[depot])
            self._inward.run(self._node[depot])
            outs = [self._leg(self._outward, depot, tours[number][1]) for number in numbers]
            for number, out in zip(numbers, outs, strict=True):
                legs = [out]
                for origin, end in pairwise(tours[number][1:-1]):
                    self._outward.run(self._node[origin], target=self._node[end])
                    legs.append(self._leg(self._outward, origin, end))
                back_m, back = self._leg(self._inward, depot, tours[number][-2])
                meters, lines = zip(*legs, (back_m, back[::-1]), strict=True)
                traced[number] = (sum(meters), np.concatenate(lines))
        return [traced[number] for number in range(len(tours))]

    def _leg(self, search: Search, origin: int, end: int) -> tuple[float, Floats]:
        if self._key[origin] == self._key[end]:
            return 0.0, self._places[[origin]]
        meters = self.gap_m[origin] + search.length_m[self._node[end]] + self.gap_m[end]
        line = self._graph.nodes[search.path_to(self._node[end])]
        return meters, np.concatenate([self._places[[origin]], line, self._places[[end]]])


def drives_between(roads: Roads, places: Floats) -> StreetDrives | StraightDrives:
    if roads.pieces is None:
        return StraightDrives(places, roads)
    streets = streets_of(roads, "drive")
    if streets is None:
        raise ValueError("The network has no road that a vehicle may use.")
    return StreetDrives(streets, places, roads.end_leg_kmh)


def drive_matrix_s(roads: Roads, places: Floats) -> NDArray[np.int32]:
    """Seconds between places that can all reach each other."""
    # A study routes the same places under many settings, and a hub may be visited many times.
    distinct, row = np.unique(places, axis=0, return_inverse=True)
    return _matrix_s(roads, distinct.tobytes())[np.ix_(row, row)]


@lru_cache(maxsize=8)
def _matrix_s(roads: Roads, packed_places: bytes) -> NDArray[np.int32]:
    places = np.frombuffer(packed_places).reshape(-1, 2)
    seconds = drives_between(roads, places).matrix_s()
    if np.isinf(seconds).any():
        origin, end = places[np.argwhere(np.isinf(seconds))[0]].tolist()
        raise ValueError(f"No road leads from {origin} to {end}: use split_delivery first.")
    return seconds.astype(np.int32)
