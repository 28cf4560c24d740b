"""Build a plan, then improve it while the temperature falls."""

import math
from collections.abc import Iterator

import numpy as np

from foodhub_opt.routing.problem import Plan
from foodhub_opt.routing.search.state import NONE, State, empty_state
from foodhub_opt.routing.search.steps import take_steps
from foodhub_opt.routing.task import Budget, Task

HOTTEST, COLDEST = 2.0, 0.06  # in drives between neighbouring stops
ROOM_BONUS, ROOM_BONUS_ENDS = 0.4, 0.7  # its first weight, and the share of a cooling it lasts


def anneal(task: Task, budget: Budget) -> Plan:
    state = _first_plan(task, budget.seed)
    scale_s = _neighbour_drive_s(task, state)
    rng = np.random.default_rng(budget.seed)
    batch = max(3 * task.stops, 100)
    for progress in _coolings(task.stops, batch, budget):
        # In order, each step finds much of what it reads still in the processor's cache.
        centres = task.depots + np.sort(rng.integers(task.stops, size=batch))
        temperature = scale_s * HOTTEST * (COLDEST / HOTTEST) ** progress
        room_bonus = ROOM_BONUS * max(1 - progress / ROOM_BONUS_ENDS, 0.0)
        take_steps(state, centres, temperature, room_bonus, False)
    return _best_plan(task, state)


def _first_plan(task: Task, seed: int) -> State:
    def built(*keys: np.ndarray) -> State:
        state = empty_state(task, seed)
        take_steps(state, task.depots + np.lexsort(keys[::-1]), 0.0, 0.0, True)
        return state

    trip_s = task.round_trips_s().min(axis=0)
    farthest_first = built(-trip_s)
    if not farthest_first.now["unserved"]:
        return farthest_first
    # Steps trade only among neighbours, so a short fleet must start with the stops worth keeping.
    load, orders = task.load[task.depots :], task.orders[task.depots :]
    thrifty = built(load / orders, -load, trip_s) if task.fleet_fill > 1 else built(trip_s)
    return min(farthest_first, thrifty, key=lambda s: (s.now["unserved"], s.now["cost"]))


def _coolings(stops: int, batch: int, budget: Budget) -> Iterator[float]:
    """For each batch, how far its cooling has gone, from 0 to 1.

    A small problem gains nothing from a slower cooling, so a large budget buys it several.
    """
    longest = math.ceil(40 * stops**2 / batch)
    if budget.deadline is None:
        batches = math.ceil(budget.effort * min(1500 * stops, 25_000 + 320 * stops) / batch)
        coolings = math.ceil(batches / longest)
        for _ in range(coolings):
            yield from np.linspace(1, 0, batches // coolings)[::-1].tolist()
        return
    while seconds := budget.seconds_left():
        for done in range(longest):
            if not (left := budget.seconds_left()):
                return
            yield max((done + 1) / longest, 1 - left / seconds)


def _neighbour_drive_s(task: Task, state: State) -> float:
    """The size of a typical change in cost. The floor is for stops that mostly share places."""
    stops = np.arange(task.depots, len(task.load))
    tenth = state.neighbours[stops, min(10, task.stops - 1)]
    return max(float(task.drive_s[stops, tenth].mean()), 0.1 * state.now["cost"] / task.stops)


def _best_plan(task: Task, state: State) -> Plan:
    places = state.best[: np.argmax(state.best == NONE)]
    tours = np.split(places, np.flatnonzero(places < task.depots))[1:]
    service_s = task.service_s[places].sum() if task.paid else 0
    routes = (task.route(tour[0], tour[1:].tolist()) for tour in tours)
    return task.plan(routes, int(state.now["best_cost"] + service_s))
