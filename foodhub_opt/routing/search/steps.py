"""The compiled loop: one ruin and recreate around each stop given."""

import math

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.routing.compiled import called, entry
from foodhub_opt.routing.search.drafts import drop, keep, new_draft, take_out
from foodhub_opt.routing.search.recreate import recreate
from foodhub_opt.routing.search.reshape import reshape
from foodhub_opt.routing.search.ruin import ruin
from foodhub_opt.routing.search.state import DRAFTS, NONE, State, uniform
from foodhub_opt.routing.search.timing import rebuild


@entry
def take_steps(
    s: State, centers: NDArray[np.int64], temperature: float, room_bonus: float, building: bool
) -> None:
    """While `building`, each stop given is unserved, and is only inserted."""
    _remember_if_best(s)
    for center in centers:
        s.now.step += 1
        if building:
            take_out(s, center)
        else:
            ruin(s, center)
            reshape(s)
        if recreate(s, center, -temperature * math.log(1 - uniform(s)), room_bonus):
            keep(s)
            _remember_if_best(s)
        else:
            drop(s)


@entry
def add_route(s: State, tour: NDArray[np.int64]) -> None:
    """Add a route, given as its depot and then stops that are unserved."""
    row = new_draft(s)
    s.routes[row].depot, s.routes[row].size = tour[0], len(tour) - 1
    for k in range(len(tour)):
        s.visits[row, k].place = tour[k]
    rebuild(s, row)
    keep(s)


@called
def _remember_if_best(s: State) -> None:
    now = s.now
    if now.late or now.overload:
        return
    if now.unserved == now.best_unserved and now.cost >= now.best_cost:
        return
    now.best_cost, now.best_unserved = now.cost, now.unserved
    n = 0
    for row in range(DRAFTS, now.rows):
        if s.routes[row].size > 0:
            for k in range(s.routes[row].size + 1):
                s.best[n] = s.visits[row, k].place
                n += 1
    s.best[n] = NONE
