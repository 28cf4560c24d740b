"""A problem in the one form that engines take, and the work they may spend on it."""

import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.routing.problem import Plan, Problem, Route


@dataclass(frozen=True)
class Budget:
    effort: float
    seed: int
    deadline: float | None  # on `time.monotonic`; when set, it stands in for effort

    def seconds_left(self) -> float | None:
        return None if self.deadline is None else max(self.deadline - time.monotonic(), 0.0)

    def half(self) -> "Budget":
        """The same effort, but only half of any time that is left."""
        if self.deadline is None:
            return self
        return replace(self, deadline=(time.monotonic() + self.deadline) / 2)


@dataclass(frozen=True, eq=False)
class Task:
    """Every limit is a number and the day starts at 0. Arrays run over places, depots first."""

    drive_s: NDArray[np.int64]
    load: NDArray[np.int64]
    orders: NDArray[np.int64]
    service_s: NDArray[np.int64]
    opens_s: NDArray[np.int64]
    closes_s: NDArray[np.int64]
    vehicles: tuple[int, ...]
    capacity: int
    max_route_s: int
    paid: bool

    @classmethod
    def of(cls, problem: Problem) -> "Task":
        depots = problem.depots
        drive_s = np.array(problem.drive_s, dtype=np.int64, order="C")
        np.fill_diagonal(drive_s, 0)
        service_s = problem.service_s.astype(np.int64)
        opens_s = problem.window_start_s.astype(np.int64)
        closes_s = problem.window_end_s.astype(np.int64)

        # No route gains by leaving before `first_s`, and none can return after `last_s`.
        first_s = int(opens_s.min() - drive_s[:depots].max())
        last_s = int((closes_s + service_s).max() + drive_s[:, :depots].max())
        if problem.depot_hours_s is not None:
            first_s = max(first_s, int(problem.depot_hours_s[0]))
            last_s = min(last_s, int(problem.depot_hours_s[1]))
        day_s = last_s - first_s

        def with_depots(value: int, stops: NDArray[np.integer]) -> NDArray[np.int64]:
            return np.concatenate([np.full(depots, value), stops.astype(np.int64)])

        fleet = problem.vehicles or (problem.stops,) * depots
        orders = np.ones(problem.stops, np.int64) if problem.orders is None else problem.orders
        return cls(
            drive_s=drive_s,
            load=with_depots(0, problem.load),
            orders=with_depots(0, orders),
            service_s=with_depots(0, service_s),
            opens_s=with_depots(0, np.maximum(opens_s - first_s, 0)),
            closes_s=with_depots(day_s, np.minimum(closes_s - first_s, day_s)),
            vehicles=tuple(min(int(count), problem.stops) for count in fleet),
            capacity=int(problem.capacity),
            max_route_s=day_s if problem.max_route_s is None else int(problem.max_route_s),
            paid=problem.objective == "paid",
        )

    @property
    def depots(self) -> int:
        return len(self.vehicles)

    @property
    def stops(self) -> int:
        return len(self.load) - self.depots

    @property
    def day_s(self) -> int:
        return int(self.closes_s[0])

    @property
    def fleet_is_limited(self) -> bool:
        return any(0 < count < self.stops for count in self.vehicles)

    @property
    def fleet_fill(self) -> float:
        """The whole load, as a share of what the whole fleet can carry."""
        return int(self.load.sum()) / (sum(self.vehicles) * self.capacity)

    @property
    def unserved_penalty_s(self) -> int:
        """More than any plan costs, so that serving one more order always comes first."""
        routes = min(sum(self.vehicles), self.stops)
        if self.paid:
            return routes * min(self.max_route_s, self.day_s) + 1
        return (routes + self.stops) * int(self.drive_s.max()) + 1

    def round_trips_s(self) -> NDArray[np.float64]:
        """Driving from each depot to each stop alone and back; infinite where not allowed."""
        stops = slice(self.depots, None)
        out_s, back_s = self.drive_s[: self.depots, stops], self.drive_s[stops, : self.depots].T
        start_s = np.maximum(out_s, self.opens_s[stops])
        allowed = (
            (np.array(self.vehicles)[:, None] > 0)
            & (self.load[stops] <= self.capacity)
            & (start_s <= self.closes_s[stops])
            & (start_s + self.service_s[stops] + back_s <= self.day_s)
            & (out_s + self.service_s[stops] + back_s <= self.max_route_s)
        )
        return np.where(allowed, out_s + back_s, np.inf)

    def cost_s(self, route: Route) -> int:
        """The objective's value for a feasible route."""
        places = np.array([route.depot, *(self.depots + stop for stop in route.stops), route.depot])
        legs_s = self.drive_s[places[:-1], places[1:]]
        if not self.paid:
            return int(legs_s.sum())
        busy_s = np.cumsum(self.service_s[places[:-1]] + legs_s)
        no_wait_from_s = (self.opens_s[places[1:]] - busy_s).max()
        leave_by_s = (self.closes_s[places[1:]] - busy_s).min()
        return int(busy_s[-1] + max(no_wait_from_s - leave_by_s, 0))

    def only(self, stops: NDArray[np.intp]) -> "Task":
        """The same task with these stops alone, numbered in the order given."""
        places = np.concatenate([np.arange(self.depots), self.depots + stops])
        return replace(
            self,
            drive_s=self.drive_s.take(places, axis=0).take(places, axis=1),
            load=self.load[places],
            orders=self.orders[places],
            service_s=self.service_s[places],
            opens_s=self.opens_s[places],
            closes_s=self.closes_s[places],
        )

    def full_loads(self) -> list[Route]:
        """Direct trips that some best plan holds: nothing else fits beside a full load."""
        load = self.load[self.depots :]
        if self.fleet_is_limited or not load.all():
            return []
        nearest = self.round_trips_s().argmin(axis=0).tolist()
        full = np.flatnonzero(load == self.capacity).tolist()
        return [Route(nearest[stop], (stop,)) for stop in full]

    def plan(self, routes: Iterable[Route], cost_s: int, bound_s: int | None = None) -> Plan:
        """The plan of these routes, with every other stop unserved."""
        routes = tuple(routes)
        served = {stop for route in routes for stop in route.stops}
        return Plan(routes, cost_s, tuple(sorted(set(range(self.stops)) - served)), bound_s)

    def route(self, depot: int, places: Sequence[int]) -> Route:
        return Route(int(depot), tuple(int(place) - self.depots for place in places))

    def rank(self, plan: Plan) -> tuple[int, int]:
        """Sorts plans from best to worst."""
        return int(self.orders[self.depots :][list(plan.unserved)].sum()), plan.cost_s


def renamed(routes: Iterable[Route], names: NDArray[np.intp]) -> list[Route]:
    """The routes with each stop `i` as `names[i]`: the way back from `Task.only(names)`."""
    return [Route(route.depot, tuple(names[list(route.stops)].tolist())) for route in routes]
