"""Turn a price for entering each group of stops into a bound, and into routes worth adding."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, diags_array

from foodhub_opt.routing.problem import Route
from foodhub_opt.routing.proof.groups import Groups, entries_needed
from foodhub_opt.routing.proof.labels import LABEL, REMEMBERED, Legs, Ways, label_ways
from foodhub_opt.routing.task import Task

# Few labels give a weak bound, so there are as many as one round of pricing can afford to extend.
FEWEST_LABELS, MOST_LABELS, ROUND_EXTENSIONS = 6, 48, 400_000_000


@dataclass(frozen=True)
class Prices:
    """A plan costs at least `floor_s` plus the reduced cost of any one of its routes.

    A route's reduced cost is its cost less the prizes of its legs.
    """

    groups: Groups
    entry_s: NDArray[np.float64]  # for each group
    prize_s: NDArray[np.float64]  # for each leg: the prices of the groups that it enters
    floor_s: float
    to_go_s: NDArray[np.float64]  # [depot, room, stop]: least reduced cost from that stop on


class Pricer:
    """Works on legs that cost their driving, and any service and waiting that they force."""

    def __init__(self, task: Task, timed: bool) -> None:
        """Unless `timed`, routes may last any time. That is quicker, and may weaken the bound."""
        stops = slice(task.depots, None)
        busy_s = task.service_s[:, None] + task.drive_s
        wait_s = np.maximum(task.opens_s - task.closes_s[:, None] - busy_s, 0)
        self.leg_s = (busy_s + wait_s if task.paid else task.drive_s).astype(float)
        self.leg_s[task.opens_s[:, None] + busy_s > task.closes_s] = np.inf
        np.fill_diagonal(self.leg_s, np.inf)
        self.task, self.load, self.work = task, task.load[stops], 0
        self.busy_s = timed * busy_s
        out_s = np.array([shortest_s(task.drive_s, task.drive_s[d]) for d in range(task.depots)])
        self.most_busy_s = task.max_route_s - timed * out_s[:, stops]

        loop_s = self.leg_s[stops, stops] + self.leg_s[stops, stops].T
        self.near = np.argsort(loop_s, axis=1, kind="stable")[:, :REMEMBERED].copy()
        self.bit = np.zeros(loop_s.shape, np.int64)
        np.put_along_axis(self.bit, self.near, 1 << np.arange(self.near.shape[1])[None], axis=1)
        shape = task.capacity + 1, task.stops
        affordable = ROUND_EXTENSIONS // (task.depots * task.capacity * task.stops**2)
        labels = np.zeros((*shape, np.clip(affordable, FEWEST_LABELS, MOST_LABELS)), LABEL)
        self.ways = Ways(labels, np.zeros(shape, np.int64), np.zeros(shape, LABEL))

    def price(self, groups: Groups, entry_s: NDArray[np.float64]) -> tuple[Prices, list[Route]]:
        """The bound that these prices prove, and the best route that starts at each stop."""
        task, stops = self.task, slice(self.task.depots, None)
        prize_s = ~groups.T @ (diags_array(entry_s) @ csr_array(groups))
        leg_s = self.leg_s - prize_s
        into, busy_into = leg_s[stops, stops].T.copy(), self.busy_s[stops, stops].T.copy()
        labels, counts, _ = self.ways
        to_go_s = np.full((task.depots, *counts.shape), np.inf)
        per_tote_s, found = np.zeros(task.stops), {}
        for depot in np.flatnonzero(task.vehicles).tolist():
            home, busy_home = leg_s[stops, depot].copy(), self.busy_s[stops, depot].copy()
            legs = Legs(into, busy_into, home, busy_home, self.most_busy_s[depot])
            self.work += label_ways(legs, self.load, self.near, self.bit, self.ways)
            most = max(counts.max(), 1)
            costs = np.where(
                np.arange(most) < counts[..., None], labels["cost"][..., :most], np.inf
            )
            least = costs.min(axis=2)
            to_go_s[depot] = np.minimum.accumulate(least)
            by_load = (least[1:] + leg_s[depot, stops]) / np.arange(1, task.capacity + 1)[:, None]
            for stop in np.flatnonzero(by_load.min(axis=0) < per_tote_s - 1e-6).tolist():
                q = 1 + int(by_load[:, stop].argmin())
                found[stop] = self._trace(depot, q, stop, int(costs[q, stop].argmin()))
            per_tote_s = np.minimum(per_tote_s, by_load.min(axis=0))
        # No route's reduced cost is below the least per tote, times the totes that it carries.
        floor_s = (
            entry_s * entries_needed(task, groups)
        ).sum() + per_tote_s.min() * self.load.sum()
        return Prices(groups, entry_s, prize_s, floor_s, to_go_s), list(found.values())

    def _trace(self, depot: int, q: int, stop: int, label: int) -> Route:
        stops = []
        while stop >= 0:
            stops.append(stop)
            *_, after, label = self.ways.labels[q, stop, label].item()
            q, stop = q - self.load[stop], after
        return Route(depot, tuple(stops))


def shortest_s(drive_s: NDArray[np.int64], direct_s: NDArray[np.int64]) -> NDArray[np.int64]:
    """The least driving to each place, given that of a first leg. A detour may be shorter."""
    while ((nearer_s := (direct_s[:, None] + drive_s).min(axis=0)) < direct_s).any():
        direct_s = nearer_s
    return direct_s
