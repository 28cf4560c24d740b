"""The linear relaxation of choosing routes, adding only the routes and groups that it needs."""

from dataclasses import replace

import highspy
import numpy as np
from numpy.typing import NDArray

from foodhub_opt.highs import one_thread
from foodhub_opt.routing.problem import Route
from foodhub_opt.routing.proof.groups import (
    Groups,
    entries,
    entries_needed,
    first_groups,
    legs,
    short_groups,
)
from foodhub_opt.routing.proof.pricing import Pricer, Prices
from foodhub_opt.routing.task import Task

MAX_WORK = 1_000_000_000  # in label extensions, of which the solver's work counts as so many:
PIVOT_WORK, ROUND_WORK = 100, 1_500_000  # for each row of a pivot, and for each round
LONG_SHARE = 0.9  # of the duration limit: with no route that long, the limit is unlikely to bind
SMOOTHING = 0.5  # prices drawn toward the best so far swing less, and converge sooner
SETTLED = 0.003  # groups are added once the bound is this close to the relaxation's value


def relax(task: Task, start: list[Route]) -> Prices:
    longest_s = max(map(replace(task, paid=True).cost_s, start))
    pricer = Pricer(task, timed=longest_s > LONG_SHARE * task.max_route_s)
    master = _Master(task, pricer.leg_s, start)
    start_s = sum(map(task.cost_s, start))
    # A first guess at a stop's price: its service, and its load's share of a direct trip.
    share_s = task.round_trips_s().min(axis=0) * pricer.load / task.capacity
    guess_s = share_s + task.paid * task.service_s[task.depots :]
    best, routes = pricer.price(master.groups, np.append(guess_s, 0))
    master.add_routes(routes)
    smoothing = SMOOTHING
    while pricer.work + master.work < MAX_WORK and best.floor_s < start_s - 0.9:
        value_s, duals = master.solve()
        if value_s - best.floor_s < SETTLED * value_s:
            if master.add_groups(short_groups(task, master.flow())):
                value_s, duals = master.solve()
            elif value_s - best.floor_s < 0.5:
                break
        center = np.pad(best.entry_s, (0, len(duals) - len(best.entry_s)))
        prices, routes = pricer.price(master.groups, smoothing * center + (1 - smoothing) * duals)
        best = max(best, prices, key=lambda candidate: candidate.floor_s)
        grew = master.add_routes(routes)
        if not grew and not smoothing and value_s - best.floor_s >= 0.5:
            break
        smoothing = SMOOTHING if grew else 0
    return best


class _Master:
    """The linear program over the routes and groups found so far."""

    def __init__(self, task: Task, leg_s: NDArray[np.float64], start: list[Route]) -> None:
        self.task, self.leg_s, self.work = task, leg_s, 0
        self.groups = first_groups(task)
        self.known: set[Route] = set()
        self.legs = np.empty((3, 0), np.intp)
        self.lp = highspy.Highs()
        self.lp.setOptionValue("threads", one_thread())
        self.lp.silent()
        for needed in entries_needed(task, self.groups):
            self.lp.addRow(needed, np.inf, 0, np.empty(0, np.int32), np.empty(0))
        self.add_routes(start)

    def add_routes(self, routes: list[Route]) -> bool:
        if routes := [route for route in routes if route not in self.known]:
            route, start, end = new = legs(self.task, routes)
            count, table = len(routes), entries(self.groups, new).tocsc()
            costs_s = np.bincount(route, self.leg_s[start, end]).astype(float)
            self.lp.addCols(
                count, costs_s, np.zeros(count),
                np.full(count, np.inf), table.nnz, table.indptr, table.indices, table.data,
            )  # fmt: skip
            self.legs = np.hstack([self.legs, [route + len(self.known), start, end]])
            self.known.update(routes)
            self.lp.setOptionValue("simplex_strategy", 4)  # primal: the last answer is feasible
        return bool(routes)

    def add_groups(self, groups: Groups) -> bool:
        if count := len(groups):
            table = entries(groups, self.legs)
            self.lp.addRows(
                count, entries_needed(self.task, groups), np.full(count, np.inf),
                table.nnz, table.indptr, table.indices, table.data,
            )  # fmt: skip
            self.groups = np.vstack([self.groups, groups])
            self.lp.setOptionValue("simplex_strategy", 1)  # dual: the last prices are feasible
        return count > 0

    def solve(self) -> tuple[float, NDArray[np.float64]]:
        """The least cost, and the price of entering each group."""
        self.lp.run()
        info = self.lp.getInfo()
        self.work += ROUND_WORK + PIVOT_WORK * len(self.groups) * info.simplex_iteration_count
        return info.objective_function_value, np.maximum(self.lp.getSolution().row_dual, 0)

    def flow(self) -> NDArray[np.float64]:
        route, start, end = self.legs
        flow = np.zeros_like(self.leg_s)
        np.add.at(flow, (start, end), np.array(self.lp.getSolution().col_value)[route])
        return flow
