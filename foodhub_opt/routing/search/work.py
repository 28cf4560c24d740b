"""Measure out a budget, by steps taken or by the clock."""

from collections.abc import Iterator

from foodhub_opt.routing.task import Budget

# Measured on the grocery days. It only sizes the stages: under a time limit, the clock ends them.
STEPS_PER_S = 100_000


class Work:
    def __init__(self, stops: int, budget: Budget) -> None:
        self._budget, self._seconds, self._taken = budget, budget.seconds_left(), 0
        if self._seconds is None:
            # At effort 1, a county's homes take a few seconds.
            self.steps = max(budget.effort * min(1500 * stops, 25_000 + 320 * stops), 1)
        else:
            self.steps = max(self._seconds * STEPS_PER_S, 1)

    def spent(self) -> float:
        """The share of the budget that is used up."""
        if self._seconds is None:
            return min(self._taken / self.steps, 1.0)
        left = self._budget.seconds_left()
        return 1 - left / self._seconds if left else 1.0

    def batches(self, share: float, batch: int) -> Iterator[float]:
        """For each batch of steps in the next share of the budget: how far along, from 0 to 1."""
        start = self.spent()
        while (spent := self.spent()) < min(start + share, 1):
            self._taken += batch
            yield (spent - start) / share
