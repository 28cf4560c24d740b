"""The multi-depot routing problem with capacities and time windows, and its answer."""

from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

Objective = Literal["paid", "drive"]

LARGEST = 2**31 - 1  # of any time or load, so that no engine's sums overflow


class EngineError(Exception):
    """An engine cannot take this problem. The message is fit to show to a user."""


@dataclass(frozen=True, eq=False)
class Problem:
    """Depots and stops, in whole seconds. Stop `i` is row `depots + i` of `drive_s`.

    A vehicle returns to the depot it left. It leaves when it likes, before 0 if need be, unless
    `depot_hours_s` binds it. Service starts within the stop's window, both ends included.
    """

    drive_s: NDArray[np.integer]
    depots: int
    load: NDArray[np.integer]
    service_s: NDArray[np.integer]
    window_start_s: NDArray[np.integer]
    window_end_s: NDArray[np.integer]
    capacity: int
    max_route_s: int | None = None
    vehicles: tuple[int, ...] | None = None  # for each depot; None is an unlimited fleet
    depot_hours_s: tuple[int, int] | None = None  # earliest departure and latest return
    objective: Objective = "paid"  # driving + waiting + service, or driving alone
    orders: NDArray[np.integer] | None = None  # at each stop, 1 unless given; see `solve`

    def __post_init__(self) -> None:
        if self.depots < 1:
            raise ValueError(f"depots is {self.depots}; a problem needs at least one")
        places = self.depots + self.stops
        _require_whole("drive_s", self.drive_s, (places, places))
        _require_whole("load", self.load, (self.stops,))
        _require_whole("service_s", self.service_s, (self.stops,))
        _require_whole("window_start_s", self.window_start_s, (self.stops,), -LARGEST)
        _require_whole("window_end_s", self.window_end_s, (self.stops,), -LARGEST)
        if self.orders is not None:
            _require_whole("orders", self.orders, (self.stops,), 1)
        _require_whole("capacity", self.capacity, (), 1)
        if self.max_route_s is not None:
            _require_whole("max_route_s", self.max_route_s, ())
        if self.vehicles is not None:
            _require_whole("vehicles", self.vehicles, (self.depots,))
        if self.depot_hours_s is not None:
            _require_whole("depot_hours_s", self.depot_hours_s, (2,), -LARGEST)
            if self.depot_hours_s[0] > self.depot_hours_s[1]:
                raise ValueError(f"depot_hours_s {self.depot_hours_s} end before they start")
        if (backward := np.flatnonzero(self.window_start_s > self.window_end_s)).size:
            raise ValueError(f"the window of stop {backward[0]} ends before it starts")
        if self.objective not in get_args(Objective):
            raise ValueError(f"objective is {self.objective!r}; use 'paid' or 'drive'")

    @property
    def stops(self) -> int:
        return len(self.load)


@dataclass(frozen=True)
class Route:
    depot: int
    stops: tuple[int, ...]


@dataclass(frozen=True)
class Plan:
    """An engine's answer. Every stop is on one route or in `unserved`."""

    routes: tuple[Route, ...]
    cost_s: int
    unserved: tuple[int, ...] = ()
    bound_s: int | None = None  # a proven lower bound on the cost, where the engine has one


def _require_whole(name: str, given: ArrayLike, shape: tuple[int, ...], least: int = 0) -> None:
    values = np.asarray(given)
    if values.shape != shape:
        raise ValueError(f"{name} has shape {values.shape}; expected {shape}")
    if values.size == 0:
        return
    if not np.issubdtype(values.dtype, np.integer):
        raise ValueError(f"{name} holds {values.dtype}; round it to whole numbers")
    for value in int(values.min()), int(values.max()):
        if not least <= value <= LARGEST:
            raise ValueError(f"{name} holds {value}; expected {least} to {LARGEST}")
