"""The arrays that the search works in. Times are in seconds.

A step never changes the current plan: it copies each route it touches into a draft row. Keeping
the step copies the drafts back, and dropping it costs almost nothing.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.routing.compiled import inlined
from foodhub_opt.routing.search.nearness import neighbors
from foodhub_opt.routing.task import Task

NONE = -1
NEVER = 2**60
FORBIDDEN = 2.0 * NEVER  # a price that no step can pay
MAX_OVERLOAD = 0.1  # of the capacity: about two grocery orders. It did a little better than 0
MAX_REMOVED = 64  # a bound for the arrays, far above what a ruin usually takes
DRAFTS = 2 * MAX_REMOVED  # a removed stop leaves one route and joins another

PLACE = np.dtype(
    [(name, "i8") for name in ("load", "orders", "service", "opens", "closes", "route")]
)

# A visit sums up the route before and after it, so that an insertion is priced in constant time.
VISIT = np.dtype(
    [
        ("place", "u8"),  # unsigned, which spares numba the test for a negative index
        ("leg", "i8"),  # driving to the next visit
        ("ready", "i8"),  # earliest end of service here
        ("busy", "i8"),  # driving and service from the depot to the end of service here
        ("warp", "i8"),  # time warp up to here
        ("leave_by", "i8"),  # latest departure that keeps every window up to here
        ("arrive_by", "i8"),  # latest arrival here that keeps every window from here on
        ("busy_after", "i8"),  # service and driving from arrival here to the depot
        ("back", "i8"),  # earliest return that the windows from here on allow
    ]
)
ROUTE = np.dtype(
    [
        *((name, "i8") for name in ("size", "depot", "load", "drive", "wait")),
        ("overtime", "i8"),  # beyond the duration limit
        ("late", "i8"),  # time warp and overtime
        ("cost", "i8"),  # without service, which no choice of routes changes
        ("twin", "i8"),  # a route's draft, or a draft's route
        ("listed", "i8"),  # the last step that put it in `nearby`
    ]
)
NOW = np.dtype(
    [
        *((name, "i8") for name in ("step", "cost", "best_cost", "served_stops")),
        *((name, "i8") for name in ("unserved", "best_unserved")),  # in orders
        *((name, "i8") for name in ("rows", "drafts", "removed", "nearby")),  # how many are in use
        *((name, "i8") for name in ("late", "overload")),  # summed over the routes
        *((name, "f8") for name in ("late_price", "overload_price")),  # seconds for each unit
        ("random", "u8"),
    ]
)


class State(NamedTuple):
    drive: NDArray[np.int32]
    drive_to: NDArray[np.int32]  # the transpose, so that both directions are read along a row
    neighbors: NDArray[np.uint32]
    places: Any
    routes: Any  # the first DRAFTS rows are drafts
    visits: Any  # for each route: its depot, its stops, its depot again
    spare: NDArray[np.int64]  # idle vehicles at each depot
    removed: NDArray[np.int64]
    sort_keys: NDArray[np.float64]
    nearby: NDArray[np.int64]  # undrafted routes that this step may insert into
    best: NDArray[np.int64]  # each route of the best plan as its depot and stops, then NONE
    now: Any
    depots: int
    capacity: int
    max_load: int  # with overload
    lightest: int
    max_route: int
    paid: int


def new_state(task: Task, seed: int) -> State:
    """The arrays, to be given a plan by `plans.start_from`."""
    places = np.zeros(len(task.load), PLACE)
    places["load"], places["orders"], places["service"] = task.load, task.orders, task.service_s
    places["opens"], places["closes"] = task.opens_s, task.closes_s
    routes = np.zeros(DRAFTS + task.stops, ROUTE)
    routes["twin"] = NONE
    loads = np.sort(task.load[task.depots :])
    # Equal loads always pack, and overloads made such plans up to 0.6% costlier on the counties.
    max_load = task.capacity + (int(MAX_OVERLOAD * task.capacity) if loads[0] < loads[-1] else 0)
    longest = int((loads.cumsum() <= max_load).sum())
    now = np.zeros(1, NOW)[0]
    now["random"], now["rows"] = seed, DRAFTS
    drive = task.drive_s.astype(np.int32, order="C")
    return State(
        drive=drive,
        drive_to=drive.T.copy(),
        neighbors=neighbors(task),
        places=places,
        routes=routes,
        visits=np.zeros((len(routes), longest + 2), VISIT),
        spare=np.array(task.vehicles, np.int64),
        removed=np.zeros(MAX_REMOVED, np.int64),
        sort_keys=np.zeros(MAX_REMOVED),
        nearby=np.zeros(len(routes), np.int64),
        best=np.full(2 * task.stops + 1, NONE, np.int64),
        now=now,
        depots=task.depots,
        capacity=task.capacity,
        max_load=max_load,
        lightest=int(loads[0]),
        max_route=task.max_route_s,
        paid=int(task.paid),
    )


@inlined
def uniform(s: State) -> float:
    """A number in [0, 1) from the top bits of Knuth's 64-bit linear congruential generator."""
    s.now.random = s.now.random * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    return float(np.int64(s.now.random >> np.uint64(11))) / 2.0**53


@inlined
def below(s: State, count: float) -> int:
    return int(uniform(s) * count)


@inlined
def overload(s: State, load: int) -> int:
    return max(load - s.capacity, 0)


@inlined
def penalty(s: State, row: int) -> float:
    """What the route pays for the limits that it breaks."""
    route = s.routes[row]
    price: float = s.now.late_price * route.late + s.now.overload_price * overload(s, route.load)
    return price
