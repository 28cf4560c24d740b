"""The multi-depot routing problem with capacities and time windows, and its answer."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

Objective = Literal["paid", "drive"]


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
