"""Improve the current plan while the temperature falls and the penalties rise."""

import math
from typing import NamedTuple

import numpy as np

from foodhub_opt.routing.search.plans import Places, infeasible_stops
from foodhub_opt.routing.search.state import State
from foodhub_opt.routing.search.steps import take_steps
from foodhub_opt.routing.search.work import Work
from foodhub_opt.routing.task import Task

ROOM_BONUS_ENDS = 0.7  # the share of a cooling that the bonus lasts. Not tuned
# The share of batches that should end infeasible, at the start of a cooling and at its end.
INFEASIBLE_SHARES = 0.8, 0.3  # starting at 0.95 did worse on the grocery days
PRICE_RATE = 20  # of a price's logarithm, over a cooling. At 10, short ones often ended infeasible
LEAST_PRICE = 0.05  # so that a limit that has not bound lately soon binds again. Not tuned
MIN_BATCHES = 16  # enough for the prices to follow. Not tuned
REPAIRS, REPAIR_STEPS = 4, 5  # rounds, and steps for each stop. Not tuned


class Cooling(NamedTuple):
    hottest: float  # in drives between neighboring stops
    coldest: float
    price: float  # at the start: seconds per second late, and such drives per mean load too much
    room_bonus: float = 0.0


class Annealer:
    def __init__(self, task: Task, state: State, work: Work, rng: np.random.Generator) -> None:
        """The state must hold a first plan, which sets the scale of temperatures and prices."""
        self._state, self._work, self._rng = state, work, rng
        self._scale_s = _neighbor_drive_s(task, state)
        self._units = np.array([1, self._scale_s / max(task.load[task.depots :].mean(), 1)])

    def set_prices(self, prices: float | np.ndarray) -> None:
        self._state.now["late_price"], self._state.now["overload_price"] = prices * self._units

    def cool(self, cooling: Cooling, stops: Places, share: float) -> None:
        """Spend this share of all the work on steps around these stops."""
        now = self._state.now
        batch = math.ceil(min(max(2 * len(stops), 100), share * self._work.steps / MIN_BATCHES))
        prices, before = np.full(2, cooling.price, float), 0.0
        for progress in self._work.batches(share, batch):
            # Serving an order outranks any penalty, so limits are soft only once all are served.
            if not now["unserved"]:
                first, last = INFEASIBLE_SHARES
                excess = np.sign([now["late"], now["overload"]]) - first - (last - first) * progress
                prices *= np.exp(PRICE_RATE * (progress - before) * excess)
                self.set_prices(np.maximum(prices, LEAST_PRICE, out=prices))
            temperature = cooling.hottest * (cooling.coldest / cooling.hottest) ** progress
            room_bonus = cooling.room_bonus * max(1 - progress / ROOM_BONUS_ENDS, 0.0)
            self._step(stops, batch, temperature, room_bonus)
            before = progress
        for _ in range(REPAIRS):
            if now["unserved"] or not (now["late"] or now["overload"]):
                break
            prices *= 10
            self.set_prices(prices)
            stops = infeasible_stops(self._state)
            self._step(stops, REPAIR_STEPS * len(stops), cooling.coldest, 0.0)

    def _step(self, stops: Places, steps: int, temperature: float, room_bonus: float) -> None:
        # In order, each step finds much of what it reads still in the processor's cache.
        centers = stops[np.sort(self._rng.integers(len(stops), size=steps))]
        take_steps(self._state, centers, temperature * self._scale_s, room_bonus, False)


def _neighbor_drive_s(task: Task, state: State) -> float:
    """The size of a typical change in cost. The floors are for stops that mostly share places."""
    stops = np.arange(task.depots, len(task.load))
    tenth = state.neighbors[stops, min(10, task.stops - 1)]
    return max(float(task.drive_s[stops, tenth].mean()), 0.1 * state.now["cost"] / task.stops, 1)
