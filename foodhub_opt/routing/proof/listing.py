"""List every feasible route whose reduced cost is within a limit, by depth-first search."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.routing.compiled import entry
from foodhub_opt.routing.problem import Route
from foodhub_opt.routing.proof.pricing import Prices
from foodhub_opt.routing.task import Task

MAX_WORK = 15_000_000  # stops tried
MAX_FOUND = 30_000  # routes, counting each order of the same stops

# One visit of the route being built: the stop last tried after it, and the sums up to it.
_FRAME = np.dtype(
    [
        *(
            (name, "i8")
            for name in ("place", "tried", "load", "drive", "busy", "ready", "leave_by")
        ),
        ("prizes", "f8"),
    ]
)


class Listed(NamedTuple):
    reduced_s: float
    cost_s: int
    route: Route


def list_routes(task: Task, prices: Prices, limit_s: float) -> list[Listed] | None:
    """The best order of each set of stops from each depot, or None if there are too many."""
    frames = np.zeros(task.capacity + 2, _FRAME)
    found = np.zeros((MAX_FOUND, task.capacity + 3), np.int64)
    count = _search(
        task.drive_s, task.load, task.service_s, task.opens_s, task.closes_s, task.capacity,
        task.max_route_s, task.paid, prices.prize_s,
        prices.to_go_s, limit_s, frames, np.zeros(len(task.load), bool), found,
    )  # fmt: skip
    if count < 0:
        return None
    prize_s = prices.prize_s.tolist()
    any_depot = not task.fleet_is_limited
    best: dict[tuple[int, frozenset[int]], Listed] = {}
    for cost_s, size, depot, *places in found[:count, : 3 + found[:, 1].max()].tolist():
        key = 0 if any_depot else depot, frozenset(places[:size])
        if key not in best or cost_s < best[key].cost_s:
            prizes_s = sum(prize_s[i][j] for i, j in pairwise([depot, *places[:size]]))
            best[key] = Listed(cost_s - prizes_s, cost_s, task.route(depot, places[:size]))
    return sorted(best.values(), key=lambda listed: listed.reduced_s)


@entry
def _search(
    drive: NDArray[np.int64],
    load: NDArray[np.int64],
    service: NDArray[np.int64],
    opens: NDArray[np.int64],
    closes: NDArray[np.int64],
    capacity: int,
    max_route: int,
    paid: bool,
    prize: NDArray[np.float64],
    to_go: NDArray[np.float64],
    limit: float,
    frames: NDArray[np.void],
    visited: NDArray[np.bool_],
    found: NDArray[np.int64],
) -> int:
    """Fill `found` with rows of cost, size, depot and places. Return their number, or -1."""
    depots, count, work = len(to_go), 0, 0
    for depot in range(depots):
        frames[0]["place"], frames[0]["tried"], frames[0]["leave_by"] = depot, depots - 1, closes[0]
        size = 0
        while size >= 0:
            here, new = frames[size], frames[size + 1]
            here["tried"] += 1
            i, j, room = here["place"], here["tried"], capacity - here["load"]
            work += 1
            if work > MAX_WORK or count == len(found):
                return -1
            if j == len(load):
                visited[i] = False
                size -= 1
                continue
            if visited[j] or load[j] > room:
                continue
            leg = drive[i, j]
            start = max(here["ready"] + leg, opens[j])
            leave_by = min(here["leave_by"], closes[j] - here["busy"] - leg)
            duration = max(here["busy"] + leg, start - leave_by)
            cost = duration if paid else here["drive"] + leg
            prizes = here["prizes"] + prize[i, j]
            hopeless = cost - prizes + to_go[depot, room, j - depots] > limit
            if hopeless or start > closes[j] or duration > max_route:
                continue

            size += 1
            visited[j] = True
            new["place"], new["tried"], new["load"] = j, depots - 1, here["load"] + load[j]
            new["drive"], new["busy"] = here["drive"] + leg, here["busy"] + leg + service[j]
            new["ready"], new["leave_by"] = start + service[j], leave_by
            new["prizes"] = prizes

            back = drive[j, depot]
            duration += service[j] + back
            cost = duration if paid else new["drive"] + back
            fits = new["ready"] + back <= closes[0] and duration <= max_route
            if fits and cost - prizes <= limit:
                found[count, 0], found[count, 1] = cost, size
                for k in range(size + 1):
                    found[count, 2 + k] = frames[k]["place"]
                count += 1
    return count
