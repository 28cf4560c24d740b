"""Find the cheapest place for one stop."""

import numpy as np

from foodhub_opt.routing.compiled import inlined
from foodhub_opt.routing.search.drafts import has_spare
from foodhub_opt.routing.search.state import DRAFTS, NEVER, NONE, State, below, uniform

BLINK_CHANCE = 0.01  # of overlooking a position, so that the same ruin is not rebuilt the same way
NEAR_STOPS = 32
RANDOM_ROUTES = 2  # a route from afar may pass by on its way


@inlined
def list_nearby(s: State, centre: int) -> None:
    """List the routes with room, other than drafts, that this step will try."""
    s.now.nearby = 0
    near = min(NEAR_STOPS, s.neighbours.shape[1])
    for k in range(near + RANDOM_ROUTES):
        if k < near:
            row = s.places[s.neighbours[centre, k]].route
        else:
            row = DRAFTS + below(s, s.now.rows - DRAFTS)
        if row != NONE:
            route = s.routes[row]
            has_room = route.size > 0 and route.load + s.lightest <= s.capacity
            if has_room and route.listed != s.now.step and route.twin == NONE:
                route.listed = s.now.step
                s.nearby[s.now.nearby] = row
                s.now.nearby += 1


@inlined
def cheapest_position(s: State, stop: int, wait_weight: float) -> tuple[float, int, int]:
    """The added cost, the route's row (or NONE) and the visit to follow."""
    place, drive_in, drive_out = s.places[stop], s.drive_to[stop], s.drive[stop]
    opens, closes, service = place.opens, place.closes, place.service
    least, best_row, best_visit = float(NEVER), NONE, NONE
    for n in range(s.now.drafts + s.now.nearby):
        row = n if n < s.now.drafts else s.nearby[n - s.now.drafts]
        route, visits = s.routes[np.uint64(row)], s.visits[np.uint64(row)]
        drafted_since = row >= DRAFTS and route.twin != NONE
        if route.load + place.load > s.capacity or route.size == 0 or drafted_since:
            continue
        waiting_now = wait_weight * route.wait
        for k in range(route.size + 1):
            before, after = visits[k], visits[k + 1]
            if after.arrive_by < opens:
                continue
            if before.ready > closes:
                break
            leg_in, leg_out = drive_in[before.place], drive_out[after.place]
            cost = leg_in - before.leg + leg_out - waiting_now
            if cost >= least:
                continue
            start = max(before.ready + leg_in, opens)
            arrive = start + service + leg_out
            if start > closes or arrive > after.arrive_by:
                continue
            busy = before.busy + leg_in + service + leg_out
            leave_by = min(before.leave_by, closes - before.busy - leg_in, after.arrive_by - busy)
            busy += after.busy_after
            wait = max(max(arrive + after.busy_after, after.back) - leave_by - busy, 0)
            cost += wait_weight * wait
            if cost < least and busy + wait <= s.max_route and uniform(s) >= BLINK_CHANCE:
                least, best_row, best_visit = cost, row, k
    return least, best_row, best_visit


@inlined
def cheapest_depot(s: State, stop: int, least: float) -> int:
    """The depot whose idle vehicle serves the stop alone for less than `least`, or NONE."""
    place, best = s.places[stop], NONE
    for depot in range(s.depots):
        out, back = s.drive_to[stop, depot], s.drive[stop, depot]
        if (
            out + back < least
            and out <= place.closes
            and max(out, place.opens) + place.service + back <= s.places[0].closes
            and out + place.service + back <= s.max_route
            and has_spare(s, depot)
        ):
            least, best = out + back, depot
    return best
