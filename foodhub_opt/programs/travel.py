"""Driving times and distances between grocers, stores and homes."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.network import MAX_DEPOT_GAP_M, MAX_HOME_GAP_M, Roads
from foodhub_opt.network.earth import Floats, Ints

NO_WAY = 10**7  # seconds or meters: longer than any shift, and small enough to add up


class Travel(NamedTuple):
    """Whole seconds and meters, from each row's place to each column's."""

    seconds: NDArray[np.int32]
    meters: NDArray[np.int32]

    def only(self, rows: Ints) -> "Travel":
        return Travel(*(matrix[np.ix_(rows, rows)] for matrix in self))


def travel_between(roads: Roads, places: Floats, is_grocer: np.ndarray) -> Travel:
    """A place too far from a drivable road has `NO_WAY` to and from every other."""
    from foodhub_opt.network.driving import drives_between

    if not len(places) or not _has_streets(roads):
        return Travel(*np.full((2, len(places), len(places)), NO_WAY, np.int32))
    drives = drives_between(roads, places)
    off_road = drives.gap_m > np.where(is_grocer, MAX_DEPOT_GAP_M, MAX_HOME_GAP_M)
    off_road = off_road[:, None] | off_road
    return Travel(_whole(drives.matrix_s(), off_road), _whole(drives.matrix_m(), off_road))


def round_trips(roads: Roads, grocers: Floats, homes: Floats) -> Travel:
    """From each grocer to each home and back."""
    from foodhub_opt.network.driving import drives_between

    if not len(grocers) or not len(homes) or not _has_streets(roads):
        return Travel(*np.full((2, len(grocers), len(homes)), NO_WAY, np.int32))
    drives = drives_between(roads, np.concatenate([grocers, homes]))
    grocer_gap_m, home_gap_m = np.split(drives.gap_m, [len(grocers)])
    off_road = (grocer_gap_m[:, None] > MAX_DEPOT_GAP_M) | (home_gap_m > MAX_HOME_GAP_M)
    trips = (matrix[:, len(grocers) :] for matrix in drives.round_trips(len(grocers)))
    return Travel(*(_whole(matrix, off_road) for matrix in trips))


def _whole(matrix: Floats, off_road: np.ndarray) -> NDArray[np.int32]:
    matrix[off_road] = NO_WAY
    return np.rint(np.fmin(matrix, NO_WAY, out=matrix), out=matrix).astype(np.int32)


def _has_streets(roads: Roads) -> bool:
    from foodhub_opt.network.streets import streets_of

    return roads.pieces is None or streets_of(roads, "drive") is not None
