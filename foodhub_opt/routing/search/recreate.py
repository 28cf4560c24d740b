"""Put the removed stops back one at a time, and judge the result."""

from foodhub_opt.routing.compiled import called, inlined
from foodhub_opt.routing.search.drafts import draft_of, new_draft
from foodhub_opt.routing.search.insertion import cheapest_depot, cheapest_position, list_nearby
from foodhub_opt.routing.search.state import DRAFTS, NEVER, NONE, State, below, penalty, uniform
from foodhub_opt.routing.search.timing import insert, rebuild

# The chance that the first stop opens a route, which greed alone seldom does.
NEW_ROUTE_CHANCE = 0.02  # 0.002 did no better on the grocery days


@called
def recreate(s: State, center: int, allowance: float, room_bonus: float) -> bool:
    """Whether the drafts serve more orders, or as many for at most `allowance` more."""
    _sort_removed(s)
    list_nearby(s, center)
    # Later stops may fill a wait, so how much it counts for now is left to chance.
    wait_weight = s.paid * uniform(s)
    gained = 0
    for n in range(s.now.removed):
        place = s.places[s.removed[n]]
        gained += place.orders * (place.route == NONE)
    open_route = gained == 0 and uniform(s) < NEW_ROUTE_CHANCE

    margin = allowance  # about how much driving and penalty can be added, to give up early
    for row in range(s.now.drafts):
        draft = s.routes[row]
        margin += s.routes[draft.twin].cost - draft.drive + room_bonus * _room(s, row)
        margin += penalty(s, draft.twin) - penalty(s, row)
    for n in range(s.now.removed):
        stop = s.removed[n]
        most = float(NEVER) if gained else min(max(margin, 0), NEVER)
        cost, row, after = cheapest_position(s, stop, wait_weight, most)
        depot = cheapest_depot(s, stop, float(NEVER) if open_route and n == 0 else cost)
        if depot != NONE:
            row = new_draft(s)
            s.routes[row].size, s.routes[row].depot, s.visits[row, 1].place = 1, depot, stop
            rebuild(s, row)
            margin += room_bonus * _room(s, row) - s.routes[row].drive
        elif row != NONE:
            if row >= DRAFTS:
                row = draft_of(s, row)
                margin += s.paid * s.routes[row].wait
            margin += penalty(s, row)
            margin -= insert(s, row, after, stop)
            margin -= penalty(s, row)
        else:
            gained -= s.places[stop].orders
        if gained < 0 or (gained == 0 and margin < 0):
            return False

    for row in range(s.now.drafts):
        if penalty(s, row) >= NEVER:
            return False
        allowance -= _score(s, row, room_bonus)
        if s.routes[row].twin != NONE:
            allowance += _score(s, s.routes[row].twin, room_bonus)
    return gained > 0 or allowance >= 0


@inlined
def _score(s: State, row: int, room_bonus: float) -> float:
    score: float = s.routes[row].cost + penalty(s, row) - room_bonus * _room(s, row)
    return score


@inlined
def _room(s: State, row: int) -> float:
    """The worth of a route's free room, in seconds.

    It grows with the square, so that room gathers in few routes and these can then be emptied.
    """
    route, visits = s.routes[row], s.visits[row]
    free: float = max(1 - route.load / s.capacity, 0)
    round_trip: int = 2 * min(visits[0].leg, visits[route.size].leg)
    return round_trip * free * free


@inlined
def _sort_removed(s: State) -> None:
    """At random, or by load, by distance from a depot or by window: one rule, drawn by lot."""
    rule, depot = below(s, 15), s.routes[0].depot
    for n in range(s.now.removed):
        stop = s.removed[n]
        key = uniform(s)
        if rule < 4:
            key += s.places[stop].load * (-1 if s.now.unserved == 0 or rule < 2 else 1)
        elif rule < 7:
            key += s.drive[depot, stop] * (-1 if rule < 6 else 1)
        elif rule < 11:
            key += s.places[stop].closes * (-1 if rule < 9 else 1)
        k = n
        while k > 0 and s.sort_keys[k - 1] > key:
            s.sort_keys[k], s.removed[k] = s.sort_keys[k - 1], s.removed[k - 1]
            k -= 1
        s.sort_keys[k], s.removed[k] = key, stop
