"""Travel with no road file: the true distance, lengthened for the detours that streets force."""

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from foodhub_opt.network.earth import Floats, Ints, apart_m, in_space, over_ground_m
from foodhub_opt.network.roads import Roads

DETOUR = 1.3
# A trip loses most of its time in its first kilometers, on local streets. The delay approaches
# this limit, and reaches 63% of it at this distance. Fitted: see benchmarks/trip_times.py.
MOST_DELAY_S = 12 * 60
LOCAL_M = 5_000


def straight_walks(homes: Floats, stores: Floats, limit_m: float) -> tuple[Ints, Ints, Floats]:
    near = KDTree(in_space(homes)).sparse_distance_matrix(
        KDTree(in_space(stores)), limit_m / DETOUR, output_type="ndarray"
    )
    return near["i"], near["j"], over_ground_m(near["v"]) * DETOUR


class StraightDrives:
    """`StreetDrives`, for straight lines."""

    def __init__(self, places: Floats, roads: Roads) -> None:
        self._places = places
        self._space = in_space(places)
        self._traffic = roads.traffic
        self._kmh = roads.straight_cruise_kmh if roads.traffic else roads.straight_kmh
        self.gap_m = np.zeros(len(places))

    def matrix_s(self) -> Floats:
        return self._seconds(self._meters_from(self._space))

    def matrix_m(self) -> Floats:
        return self._meters_from(self._space)

    def round_trips(self, depots: int) -> tuple[Floats, Floats]:
        meters = self._meters_from(self._space[:depots])
        return 2 * self._seconds(meters), 2 * meters

    def trips_from(self, depot: int) -> tuple[Floats, Floats, Floats]:
        meters = self._meters_from(self._space[[depot]])[0]
        seconds = self._seconds(meters)
        return seconds, seconds, 2 * meters

    def trace(self, tours: list[list[int]]) -> list[tuple[float, Floats]]:
        lines = [self._places[tour] for tour in tours]
        return [(DETOUR * apart_m(line[:-1], line[1:]).sum(), line) for line in lines]

    def _seconds(self, meters: Floats) -> Floats:
        """Concave in the distance, so that a stop on the way never shortens a trip."""
        delay_s = -MOST_DELAY_S * np.expm1(-meters / LOCAL_M)
        return np.rint(meters / (self._kmh / 3.6) + self._traffic * delay_s)

    def _meters_from(self, origins: Floats) -> Floats:
        return over_ground_m(cdist(origins, self._space)) * DETOUR
