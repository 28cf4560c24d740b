"""Changes to whole routes, which moving a few stops at a time cannot reach.

They come between ruin and recreate, while the routes have room to spare.
"""

from foodhub_opt.routing.compiled import called, inlined
from foodhub_opt.routing.search.drafts import has_spare
from foodhub_opt.routing.search.state import NEVER, State, overload, uniform
from foodhub_opt.routing.search.timing import rebuild

TAILS_CHANCE = 0.25  # 0.15 to 0.7 did equally well on the grocery days
DEPOT_CHANCE = 0.1  # not tuned: the grocery days have one depot


@called
def reshape(s: State) -> None:
    if s.now.drafts > 1 and uniform(s) < TAILS_CHANCE:
        _swap_tails(s)
    if s.depots > 1 and uniform(s) < DEPOT_CHANCE:
        for row in range(s.now.drafts):
            if s.routes[row].size > 0:
                _move_to_nearest_depot(s, row)


@inlined
def _swap_tails(s: State) -> None:
    """The first two drafts trade their ends, where that adds the least driving and penalty."""
    a, b = _cheapest_cut(s)
    if a + b == 0:
        return
    one, two, v, w = s.routes[0], s.routes[1], s.visits[0], s.visits[1]
    tail_one, tail_two = one.size - a, two.size - b
    for k in range(1, max(tail_one, tail_two) + 1):
        if k > tail_one:
            v[a + k].place = w[b + k].place
        elif k > tail_two:
            w[b + k].place = v[a + k].place
        else:
            v[a + k].place, w[b + k].place = w[b + k].place, v[a + k].place
    one.size, two.size = a + tail_two, b + tail_one
    for row in range(2):
        rebuild(s, row)


@inlined
def _cheapest_cut(s: State) -> tuple[int, int]:
    """How many stops each of the two routes keeps; (0, 0) if they cannot trade."""
    one, two, v, w = s.routes[0], s.routes[1], s.visits[0], s.visits[1]
    least, cut, head_one = float(NEVER), (0, 0), 0
    for a in range(one.size + 1):
        head_one += s.places[v[a].place].load
        head_two = 0
        for b in range(two.size + 1):
            head_two += s.places[w[b].place].load
            if head_two + one.load - head_one > s.max_load:
                break
            unchanged = a + b == 0 or a + b == one.size + two.size
            if unchanged or head_one + two.load - head_two > s.max_load:
                continue
            leg_one = s.drive[v[a].place, w[b + 1].place if b < two.size else v[0].place]
            leg_two = s.drive[w[b].place, v[a + 1].place if a < one.size else w[0].place]
            added = leg_one - v[a].leg + leg_two - w[b].leg
            if added >= least:
                continue
            late = max(v[a].ready + leg_one - w[b + 1].arrive_by, 0)
            late += max(w[b].ready + leg_two - v[a + 1].arrive_by, 0)
            over = overload(s, head_one + two.load - head_two)
            over += overload(s, head_two + one.load - head_one)
            cost = added + s.now.late_price * late + s.now.overload_price * over
            if cost < least:
                least, cut = cost, (a, b)
    return cut


@inlined
def _move_to_nearest_depot(s: State, row: int) -> None:
    route, visits = s.routes[row], s.visits[row]
    least = visits[0].leg + visits[route.size].leg
    for depot in range(s.depots):
        legs = s.drive[depot, visits[1].place] + s.drive_to[depot, visits[route.size].place]
        if legs < least and has_spare(s, depot):
            least, route.depot = legs, depot
    if route.depot != visits[0].place:
        rebuild(s, row)
