"""Take short strings of stops out of the routes around one stop."""

from foodhub_opt.routing.compiled import called, inlined
from foodhub_opt.routing.search.drafts import draft_of, take_out
from foodhub_opt.routing.search.state import DRAFTS, MAX_REMOVED, NONE, State, below, uniform
from foodhub_opt.routing.search.timing import rebuild

# On the grocery days, 6 and 14 stops did worse, as did strings of 4 and 12. The counties prefer
# 11 stops to 9.
MEAN_REMOVED = 11
LONGEST_STRING = 8
# Chances of 0.3 to 0.8 and of 0.03 to 0.2 made no clear difference there.
SPLIT_CHANCE = 0.3  # that a string leaves a run of stops standing in its middle
RUN_ENDS_CHANCE = 0.1  # at each stop of that run


@called
def ruin(s: State, center: int) -> None:
    longest = min(LONGEST_STRING, s.now.served_stops / max(s.now.rows - DRAFTS, 1))
    strings = 1 + below(s, 4 * MEAN_REMOVED / (1 + longest) - 1)
    for stop in s.neighbors[center]:
        origin = s.places[stop].route
        if origin == NONE:
            if s.now.removed < MEAN_REMOVED:
                take_out(s, stop)  # an unserved stop gets another chance
        elif s.routes[origin].twin == NONE:
            _cut_string(s, draft_of(s, origin), stop, longest)
            if s.now.drafts == strings or s.now.removed == MAX_REMOVED:
                break


@inlined
def _cut_string(s: State, row: int, stop: int, longest: float) -> None:
    route, visits = s.routes[row], s.visits[row]
    at = 1
    while visits[at].place != stop:
        at += 1
    length = min(1 + below(s, min(route.size, longest)), MAX_REMOVED - s.now.removed)
    standing = 0
    if 1 < length < route.size and uniform(s) < SPLIT_CHANCE:
        standing = 1
        while length + standing < route.size and uniform(s) > RUN_ENDS_CHANCE:
            standing += 1

    span = length + standing
    earliest, latest = max(1, at - span + 1), min(at, route.size - span + 1)
    first = earliest + below(s, latest - earliest + 1)
    standing_from = first + 1 + below(s, length - 1)
    size = first - 1
    for k in range(first, route.size + 1):
        if k >= first + span or standing_from <= k < standing_from + standing:
            size += 1
            visits[size].place = visits[k].place
        else:
            take_out(s, visits[k].place)
    route.size = size
    rebuild(s, row)
