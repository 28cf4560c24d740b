"""Copy plans into and out of the search's state."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.routing.search.state import DRAFTS, FORBIDDEN, NONE, State
from foodhub_opt.routing.search.steps import add_route, take_steps

Places = NDArray[np.int64]


class Solution(NamedTuple):
    """A feasible plan, in the search's numbering of places."""

    unserved: int  # orders
    cost: int  # without service
    tours: list[Places]  # each a depot and its stops
    previous: Places  # for each place: the one visited before it, or NONE

    @property
    def rank(self) -> tuple[int, int]:
        return self.unserved, self.cost


def start_from(s: State, vehicles: tuple[int, ...], tours: Iterable[Places]) -> None:
    """Make these routes the current plan, and forget the best one."""
    s.routes["size"][: s.now["rows"]] = 0
    s.places["route"] = NONE
    s.spare[:] = vehicles
    s.best[0] = NONE
    now = s.now
    now["rows"] = DRAFTS
    now["cost"] = now["best_cost"] = now["late"] = now["overload"] = now["served_stops"] = 0
    now["unserved"] = now["best_unserved"] = s.places["orders"].sum()
    now["late_price"] = now["overload_price"] = FORBIDDEN
    for tour in tours:
        add_route(s, tour)


def insert_stops(s: State, stops: Places) -> None:
    """Put each of these unserved stops, in turn, where it costs least."""
    take_steps(s, stops, 0.0, 0.0, True)


def best_solution(s: State) -> Solution:
    """The best feasible plan since `start_from`. If there was none, it serves no stop."""
    places = s.best[: np.argmax(s.best == NONE)].copy()
    previous = np.full(len(s.places), NONE)
    previous[places[1:]] = places[:-1]
    previous[: s.depots] = NONE
    tours = np.split(places, np.flatnonzero(places < s.depots))[1:]
    return Solution(int(s.now["best_unserved"]), int(s.now["best_cost"]), tours, previous)


def changed_stops(s: State, other: Solution) -> Places:
    """The stops that are unserved, or follow another place than they do in `other`."""
    changed = s.places["route"] == NONE
    for row in range(DRAFTS, s.now["rows"]):
        tour = s.visits["place"][row, : s.routes["size"][row] + 1].astype(np.int64)
        changed[tour[1:]] = other.previous[tour[1:]] != tour[:-1]
    return s.depots + np.flatnonzero(changed[s.depots :])


def infeasible_stops(s: State) -> Places:
    """The stops of the routes that are late or overloaded."""
    routes = s.routes[s.places["route"][s.depots :]]
    return s.depots + np.flatnonzero((routes["late"] > 0) | (routes["load"] > s.capacity))
