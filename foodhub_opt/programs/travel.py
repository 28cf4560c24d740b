"""Driving times and distances between grocers and stops."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from foodhub_opt.network import MAX_DEPOT_GAP_M, MAX_HOME_GAP_M, Roads
from foodhub_opt.network.earth import Ints, places_of

NO_WAY = 10**7  # seconds or meters: longer than any shift, and small enough to add up


class Travel(NamedTuple):
    """Whole seconds and meters between places: the stops first, then the grocers."""

    seconds: NDArray[np.int32]
    meters: NDArray[np.int32]

    def only(self, places: Ints) -> "Travel":
        return Travel(*(matrix[np.ix_(places, places)] for matrix in self))

    def round_trips_s(self, stops: int) -> NDArray[np.int32]:
        """A row for each grocer, and a column for each stop."""
        return self.seconds[stops:, :stops] + self.seconds[:stops, stops:].T

    def by_id(self, stops: pd.DataFrame, grocers: pd.DataFrame) -> Callable[..., tuple[int, int]]:
        """For the checker: a leg's seconds and meters, between `("stop" or "depot", id)` pairs."""
        names = [("stop", id) for id in stops["id"]] + [("depot", id) for id in grocers["id"]]
        row = {name: number for number, name in enumerate(names)}
        return lambda a, b: (int(self.seconds[row[a], row[b]]), int(self.meters[row[a], row[b]]))

    @classmethod
    def of(cls, legs: pd.DataFrame) -> "Travel":
        size = round(len(legs) ** 0.5)
        matrices = np.empty((2, size * size), np.int32)
        matrices[:, legs["leg"]] = legs[["seconds", "meters"]].to_numpy().T
        return cls(*matrices.reshape(2, size, size))


def travel_between(roads: Roads, stops: pd.DataFrame, grocers: pd.DataFrame) -> Travel:
    """A place too far from a drivable road has `NO_WAY` to and from every other."""
    from foodhub_opt.network.driving import drives_between
    from foodhub_opt.network.streets import streets_of

    places = np.concatenate([places_of(stops), places_of(grocers)])
    if roads.pieces is not None and streets_of(roads, "drive") is None:
        return Travel(*np.full((2, len(places), len(places)), NO_WAY, np.int32))
    drives = drives_between(roads, places)
    limit_m = np.repeat([MAX_HOME_GAP_M, MAX_DEPOT_GAP_M], [len(stops), len(grocers)])
    off_road = drives.gap_m > limit_m

    def whole(matrix: np.ndarray) -> NDArray[np.int32]:
        matrix[off_road] = matrix[:, off_road] = NO_WAY
        return np.rint(np.fmin(matrix, NO_WAY, out=matrix), out=matrix).astype(np.int32)

    return Travel(whole(drives.matrix_s()), whole(drives.matrix_m()))


def program_legs(roads: Roads, stops: pd.DataFrame, grocers: pd.DataFrame) -> pd.DataFrame:
    """`travel_between`, as a table that can be cached. Places are in the order of their ids."""
    travel = travel_between(roads, stops.sort_values("id"), grocers.sort_values("id"))
    seconds, meters = (matrix.ravel() for matrix in travel)
    leg = np.arange(len(seconds), dtype=np.int32)
    return pd.DataFrame({"leg": leg, "seconds": seconds, "meters": meters})
