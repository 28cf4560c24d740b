"""Travel with no road file: the true distance, lengthened for the detours that streets force."""

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from foodhub_opt.network.earth import Floats, Ints, apart_m, in_space, over_ground_m

DETOUR = 1.3


def straight_walks(homes: Floats, stores: Floats, limit_m: float) -> tuple[Ints, Ints, Floats]:
    near = KDTree(in_space(homes)).sparse_distance_matrix(
        KDTree(in_space(stores)), limit_m / DETOUR, output_type="ndarray"
    )
    return near["i"], near["j"], over_ground_m(near["v"]) * DETOUR


class StraightDrives:
    """`StreetDrives`, for straight lines."""

    def __init__(self, places: Floats, kmh: float) -> None:
        self._places = places
        self._space = in_space(places)
        self._metres_per_s = kmh / 3.6
        self.gap_m = np.zeros(len(places))

    def matrix_s(self) -> Floats:
        return np.rint(self._metres_from(self._space) / self._metres_per_s)

    def matrix_m(self) -> Floats:
        return self._metres_from(self._space)

    def trips_from(self, depot: int) -> tuple[Floats, Floats, Floats]:
        metres = self._metres_from(self._space[[depot]])[0]
        seconds = np.rint(metres / self._metres_per_s)
        return seconds, seconds, 2 * metres

    def trace(self, tours: list[list[int]]) -> list[tuple[float, Floats]]:
        lines = [self._places[tour] for tour in tours]
        return [(DETOUR * apart_m(line[:-1], line[1:]).sum(), line) for line in lines]

    def _metres_from(self, origins: Floats) -> Floats:
        return over_ground_m(cdist(origins, self._space)) * DETOUR
