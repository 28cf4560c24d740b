"""Find the cheapest place for one stop."""

import numpy as np

from foodhub_opt.routing.compiled import inlined
from foodhub_opt.routing.search.drafts import has_spare
from foodhub_opt.routing.search.state import DRAFTS, NEVER, NONE, State, below, overload, uniform

# The chance of overlooking a position, so that the same ruin is not rebuilt the same way.
BLINK_CHANCE = 0.01  # 0.05 did no better on the grocery days
NEAR_STOPS = 48  # whose routes are tried. On the grocery days 12 did worse, and 100 much the same
RANDOM_ROUTES = 2  # a route from afar may pass by on its way. Not tuned


@inlined
def list_nearby(s: State, center: int) -> None:
    """List the routes with room, other than drafts, that this step will try."""
    s.now.nearby = 0
    near = min(NEAR_STOPS, s.neighbors.shape[1])
    for k in range(near + RANDOM_ROUTES):
        if k < near:
            row = s.places[s.neighbors[center, k]].route
        else:
            row = DRAFTS + below(s, s.now.rows - DRAFTS)
        if row != NONE:
            route = s.routes[row]
            has_room = route.size > 0 and route.load + s.lightest <= s.max_load
            if has_room and route.listed != s.now.step and route.twin == NONE:
                route.listed = s.now.step
                s.nearby[s.now.nearby] = row
                s.now.nearby += 1


@inlined
def cheapest_position(
    s: State, stop: int, wait_weight: float, margin: float
) -> tuple[float, int, int]:
    """The added cost with penalties, the route's row (or NONE) and the visit to follow.

    A position whose detour or time warp alone costs more than `margin` may be passed over.
    """
    place, drive_in, drive_out = s.places[stop], s.drive_to[stop], s.drive[stop]
    opens, closes, service = place.opens, place.closes, place.service
    late_price = s.now.late_price
    least, best_row, best_visit = float(NEVER), NONE, NONE
    for n in range(s.now.drafts + s.now.nearby):
        row = n if n < s.now.drafts else s.nearby[n - s.now.drafts]
        route, visits = s.routes[np.uint64(row)], s.visits[np.uint64(row)]
        drafted_since = row >= DRAFTS and route.twin != NONE
        load = route.load + place.load
        if load > s.max_load or route.size == 0 or drafted_since:
            continue
        base = s.now.overload_price * min(overload(s, load), place.load)
        if base > max(min(least, margin), 0):
            continue
        # Skip the visits whose times alone would cost more in time warp than the best so far.
        affordable = int(min(max(min(least, margin) - base, 0) / late_price, NEVER))
        earliest, latest = opens + service - affordable, closes + affordable
        base -= wait_weight * route.wait
        longest_detour = int(min(least - base, margin))
        for k in range(route.size + 1):
            before, after = visits[k], visits[k + 1]
            if after.arrive_by < earliest:
                continue
            if before.ready > latest:
                break
            leg_in, leg_out = drive_in[before.place], drive_out[after.place]
            detour = leg_in - before.leg + leg_out
            if detour > longest_detour:
                continue
            late_in = max(before.ready + leg_in - closes, 0)
            arrive = max(before.ready + leg_in - late_in, opens) + service + leg_out
            late_out = max(arrive - after.arrive_by, 0)
            late = late_in + late_out - max(before.ready + before.leg - after.arrive_by, 0)
            if detour + base + late_price * late >= least:
                continue
            busy = before.busy + leg_in - late_in
            leave_by = min(before.leave_by, closes - busy)
            busy += service + leg_out - late_out
            leave_by = min(leave_by, after.arrive_by - busy)
            busy += after.busy_after
            back = max(arrive - late_out + after.busy_after, after.back)
            wait = max(back - leave_by - busy, 0)
            late += max(busy + wait - s.max_route - route.overtime, 0)
            cost = detour + base + wait_weight * wait + late_price * late
            if cost < least and uniform(s) >= BLINK_CHANCE:
                least, best_row, best_visit = cost, row, k
                longest_detour = min(longest_detour, int(least - base))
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
