"""Keep a route's sums up to date as its stops change.

A vehicle that arrives after a window closes is put back to its close, as if the leg were shorter.
The time taken off is the route's time warp, which the search pays a penalty for.
"""

import numpy as np

from foodhub_opt.routing.compiled import called, inlined
from foodhub_opt.routing.search.state import State


@called
def rebuild(s: State, row: int) -> None:
    """Work out everything about a route from its depot, its size and the places of its stops."""
    route, visits = s.routes[row], s.visits[row]
    start, end = visits[0], visits[route.size + 1]
    start.place = end.place = route.depot
    start.ready = start.busy = start.warp = end.busy_after = end.back = 0
    start.leave_by = end.arrive_by = s.places[0].closes
    load = drive = 0
    for k in range(route.size + 1):
        visits[k].leg = s.drive[visits[k].place, visits[k + 1].place]
        load += s.places[visits[k].place].load
        drive += visits[k].leg
    route.load, route.drive = load, drive
    _retime(s, row, 1, route.size)


@inlined
def insert(s: State, row: int, after: int, stop: int) -> int:
    """Put the stop after that visit, and return the driving that this adds."""
    route, visits = s.routes[row], s.visits[row]
    for k in range(route.size + 1, after, -1):
        visits[np.uint64(k + 1)] = visits[np.uint64(k)]
    before, new = visits[after], visits[after + 1]
    leg_in, leg_out = s.drive_to[stop, before.place], s.drive[stop, visits[after + 2].place]
    detour: int = leg_in - before.leg + leg_out
    before.leg, new.place, new.leg = leg_in, stop, leg_out
    route.size += 1
    route.load += s.places[stop].load
    route.drive += detour
    _retime(s, row, after + 1, after + 1)
    return detour


@inlined
def _retime(s: State, row: int, first: int, last: int) -> None:
    """Carry a change to visits `first` to `last` forward and backward along the route."""
    route, visits = s.routes[row], s.visits[row]
    before = visits[first - 1]
    leg, ready, busy, leave_by = before.leg, before.ready, before.busy, before.leave_by
    warp = before.warp
    for k in range(first, route.size + 2):
        visit = visits[np.uint64(k)]
        place = s.places[visit.place]
        late = max(ready + leg - place.closes, 0)
        warp += late
        leg -= late
        leave_by = min(leave_by, place.closes - busy - leg)
        ready = max(ready + leg, place.opens) + place.service
        busy += leg + place.service
        visit.ready, visit.busy, visit.leave_by, visit.warp = ready, busy, leave_by, warp
        leg = visit.leg
    route.wait = max(ready - leave_by - busy, 0)
    route.overtime = max(busy + route.wait - s.max_route, 0)
    route.late = warp + route.overtime
    route.cost = route.drive + s.paid * route.wait

    after = visits[last + 1]
    arrive_by, busy, back = after.arrive_by, after.busy_after, after.back
    for k in range(last, 0, -1):
        visit = visits[np.uint64(k)]
        place = s.places[visit.place]
        onward = min(place.service + visit.leg, arrive_by - place.opens)  # less any time warp
        busy += onward
        arrive_by = min(place.closes, arrive_by - onward)
        back = max(back, place.opens + busy)
        visit.arrive_by, visit.busy_after, visit.back = arrive_by, busy, back
