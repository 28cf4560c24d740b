"""Which stops are near one another."""

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.routing.task import Task

NEIGHBORS = 128  # enough for a ruin to reach several routes. Not tuned


def near_order(task: Task) -> NDArray[np.intp]:
    """A nearest-neighbor tour. Numbered so, nearby stops share the processor's cache."""
    drive_s = task.drive_s[task.depots :, task.depots :]
    order, taken = [0], np.zeros(task.stops)
    for _ in range(task.stops - 1):
        taken[order[-1]] = np.inf
        order.append(int((drive_s[order[-1]] + taken).argmin()))
    return np.array(order)


def neighbors(task: Task) -> NDArray[np.uint32]:
    """For each place that is a stop: itself, then the stops that could best come next to it."""
    stops = slice(task.depots, None)
    opens_s, closes_s = task.opens_s[stops], task.closes_s[stops]
    drive_s, service_s = task.drive_s[stops, stops], task.service_s[stops]
    apart_s = np.empty_like(drive_s)
    for stop in range(task.stops):
        busy_s = service_s[stop] + drive_s[stop]
        wait_s = opens_s - (closes_s[stop] + busy_s)
        late_s = opens_s[stop] + busy_s - closes_s
        apart_s[stop] = drive_s[stop] + np.maximum(np.maximum(wait_s, late_s), 0)
    apart_s = np.minimum(apart_s, apart_s.T)
    np.fill_diagonal(apart_s, -1)

    # Of stops equally far, as at one address, the nearest in number come first. Each key carries
    # its stop's rank in that order, so that ties fall the same way on every processor.
    ranks, numbers = 2 * task.stops, np.arange(task.stops)
    for stop in range(task.stops):
        apart_s[stop] = apart_s[stop] * ranks + 2 * abs(numbers - stop) + (numbers > stop)
    count = min(NEIGHBORS, task.stops)
    apart_s.partition(count - 1, axis=1)
    distance, is_later = np.divmod(np.sort(apart_s[:, :count], axis=1) % ranks, 2)
    nearest = np.zeros((len(task.load), count), np.uint32)
    nearest[stops] = task.depots + numbers[:, None] + np.where(is_later, distance, -distance)
    return nearest
