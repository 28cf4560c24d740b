"""Open, keep and drop the drafts of one step."""

import numpy as np

from foodhub_opt.routing.compiled import called, inlined
from foodhub_opt.routing.search.state import DRAFTS, NONE, State, overload


@inlined
def new_draft(s: State) -> int:
    row: int = s.now.drafts
    s.now.drafts += 1
    s.routes[row].twin = NONE
    return row


@inlined
def draft_of(s: State, origin: int) -> int:
    row = new_draft(s)
    _copy(s, origin, row)
    s.routes[origin].twin, s.routes[row].twin = row, origin
    return row


@inlined
def take_out(s: State, stop: int) -> None:
    s.removed[s.now.removed] = stop
    s.now.removed += 1


@inlined
def has_spare(s: State, depot: int) -> bool:
    """Whether the depot would still have an idle vehicle if the drafts were kept."""
    spare: int = s.spare[depot]
    for row in range(s.now.drafts):
        draft = s.routes[row]
        spare -= draft.size > 0 and draft.depot == depot
        spare += draft.twin != NONE and s.routes[draft.twin].depot == depot
    return spare > 0


@inlined
def drop(s: State) -> None:
    for row in range(s.now.drafts):
        if s.routes[row].twin != NONE:
            s.routes[s.routes[row].twin].twin = NONE
    s.now.drafts = s.now.removed = 0


@called
def keep(s: State) -> None:
    for k in range(s.now.removed):
        place = s.places[s.removed[k]]
        if place.route != NONE:
            s.now.unserved += place.orders
            s.now.served_stops -= 1
        place.route = NONE
    for row in range(s.now.drafts):
        draft = s.routes[row]
        target = draft.twin
        if target == NONE:
            target = DRAFTS
            while s.routes[target].size > 0:
                target += 1
            s.now.rows = max(s.now.rows, target + 1)
        else:
            _count(s, target, -1)
        _count(s, row, 1)
        _copy(s, row, target)
        s.routes[target].twin = NONE
        for k in range(1, draft.size + 1):
            place = s.places[s.visits[row, k].place]
            if place.route == NONE:
                s.now.unserved -= place.orders
                s.now.served_stops += 1
            place.route = target
    s.now.drafts = s.now.removed = 0


@inlined
def _count(s: State, row: int, sign: int) -> None:
    """Add a route to the plan's totals, or with a sign of -1 take it out."""
    route = s.routes[row]
    s.spare[route.depot] -= sign * (route.size > 0)
    s.now.cost += sign * route.cost
    s.now.late += sign * route.late
    s.now.overload += sign * overload(s, route.load)


@inlined
def _copy(s: State, source: int, target: int) -> None:
    s.routes[target] = s.routes[source]
    for k in range(s.routes[source].size + 2):
        s.visits[np.uint64(target), k] = s.visits[np.uint64(source), k]
