"""The linear relaxation of choosing routes, solved by generating only the routes it wants."""

import math
from dataclasses import dataclass

import highspy
import numpy as np
from numpy.typing import NDArray

from foodhub_opt.routing.problem import Route
from foodhub_opt.routing.proof.pricing import LABEL, LABELS, REMEMBERED, label_ways
from foodhub_opt.routing.task import Task

MAX_WORK = 300_000_000  # in label extensions
PIVOT_WORK = 60  # for each stop: what a simplex pivot counts as
SMOOTHING = 0.7  # prices this close to the best so far swing less, and converge sooner


@dataclass(frozen=True)
class Prices:
    """A plan costs at least `floor_s` plus the reduced cost of any one of its routes.

    A route's reduced cost is its cost less `stop_s` for each of its stops and `route_s`.
    """

    stop_s: NDArray[np.float64]
    route_s: float
    floor_s: float
    to_go_s: NDArray[np.float64]  # [depot, room, stop]: least reduced cost from that stop on


def relax(task: Task, start: list[Route]) -> Prices:
    pricer = _Pricer(task)
    lp = highspy.Highs()
    lp.silent()
    lp.setOptionValue("simplex_strategy", 4)  # primal, which new columns leave feasible
    for least in [1] * task.stops + [pricer.fewest_routes]:
        lp.addRow(least, math.inf, 0, np.empty(0, np.int32), np.empty(0))

    known: set[Route] = set()
    best, fresh = pricer.price(np.zeros(task.stops + 1))
    fresh, smoothing = start + fresh, SMOOTHING
    while pricer.work < MAX_WORK:
        for route in fresh:
            rows, visits = np.unique([*route.stops, task.stops], return_counts=True)
            lp.addCol(pricer.cost_s(route), 0, math.inf, len(rows), rows, visits.astype(float))
        known.update(fresh)
        lp.run()
        pricer.work += PIVOT_WORK * task.stops * (lp.getInfo().simplex_iteration_count + 100)
        if lp.getInfo().objective_function_value - best.floor_s < 0.5:
            break
        duals = np.maximum(lp.getSolution().row_dual, 0)
        centre = np.append(best.stop_s, best.route_s)
        prices, routes = pricer.price(smoothing * centre + (1 - smoothing) * duals)
        best = max(best, prices, key=lambda candidate: candidate.floor_s)
        fresh = [route for route in routes if route not in known]
        if not fresh and not smoothing:
            break
        smoothing = SMOOTHING if fresh else 0
    return best


class _Pricer:
    """Prices routes on legs that cost their driving, and any service and waiting they force."""

    def __init__(self, task: Task) -> None:
        stops = slice(task.depots, None)
        busy_s = task.service_s[:, None] + task.drive_s
        wait_s = np.maximum(task.opens_s - task.closes_s[:, None] - busy_s, 0)
        self.leg_s = (busy_s + wait_s if task.paid else task.drive_s).astype(float)
        self.leg_s[task.opens_s[:, None] + busy_s > task.closes_s] = np.inf
        np.fill_diagonal(self.leg_s, np.inf)
        self.task, self.load, self.work = task, task.load[stops], 0
        self.fewest_routes = math.ceil(self.load.sum() / task.capacity)

        loop_s = self.leg_s[stops, stops] + self.leg_s[stops, stops].T
        self.near = np.argsort(loop_s, axis=1, kind="stable")[:, :REMEMBERED].copy()
        self.bit = np.zeros(loop_s.shape, np.int64)
        np.put_along_axis(self.bit, self.near, 1 << np.arange(self.near.shape[1])[None], axis=1)
        shape = task.capacity + 1, task.stops
        self.labels = np.zeros((*shape, LABELS), LABEL)
        self.counts, self.scratch = np.zeros(shape, np.int64), np.zeros(shape)

    def cost_s(self, route: Route) -> float:
        places = [route.depot, *(self.task.depots + stop for stop in route.stops), route.depot]
        return float(self.leg_s[places[:-1], places[1:]].sum())

    def price(self, duals: NDArray[np.float64]) -> tuple[Prices, list[Route]]:
        """The bound that these prices prove, and the routes that they make most attractive."""
        task, stops = self.task, slice(self.task.depots, None)
        stop_s, route_s = duals[:-1], float(duals[-1])
        into = np.ascontiguousarray(self.leg_s[stops, stops].T - stop_s)
        to_go_s = np.full((task.depots, *self.counts.shape), np.inf)
        found: dict[int, tuple[float, Route]] = {}
        per_tote_s = 0.0
        for depot in np.flatnonzero(task.vehicles).tolist():
            home = self.leg_s[stops, depot] - stop_s
            self.work += label_ways(
                into, home, self.load, self.near, self.bit, self.labels, self.counts, self.scratch
            )
            costs = np.where(
                np.arange(LABELS) < self.counts[..., None], self.labels["cost"], np.inf
            )
            least = costs.min(axis=2)
            to_go_s[depot] = np.minimum.accumulate(least)
            reduced = least[1:] + self.leg_s[depot, stops] - route_s
            per_tote = reduced / np.arange(1, task.capacity + 1)[:, None]
            per_tote_s = min(per_tote_s, per_tote.min())
            for stop, gain in enumerate(per_tote.min(axis=0).tolist()):
                if gain < (found[stop][0] if stop in found else -1e-6):
                    q = 1 + int(per_tote[:, stop].argmin())
                    found[stop] = gain, self._trace(depot, q, stop, int(costs[q, stop].argmin()))
        # No route's reduced cost is below `per_tote_s` for each tote that it carries.
        floor_s = stop_s.sum() + route_s * self.fewest_routes + per_tote_s * self.load.sum()
        return Prices(stop_s, route_s, floor_s, to_go_s), [route for _, route in found.values()]

    def _trace(self, depot: int, q: int, stop: int, label: int) -> Route:
        stops = []
        while stop >= 0:
            stops.append(stop)
            _, _, after, label = self.labels[q, stop, label].item()
            q, stop = q - self.load[stop], after
        return Route(depot, tuple(stops))
