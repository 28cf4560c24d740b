"""The cheapest ways back to a depot when legs pay prizes, by dynamic programming over load.

Ways are ng-routes (Baldacci, Mingozzi and Roberti, 2011): a way remembers only the stops near the
one it is at, and may revisit the others. That admits every real route, so costs are lower bounds.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.routing.compiled import entry, inlined

REMEMBERED = 8

# `memory` has a bit for each of the stop's neighbors. `stop` and `label` lead on to the depot.
LABEL = np.dtype(
    [("cost", "f8"), ("busy", "i8"), ("memory", "i2"), ("stop", "i2"), ("label", "i2")], align=True
)


class Legs(NamedTuple):
    """For one depot. A leg's `busy` seconds are its driving, and the service before it."""

    cost: NDArray[np.float64]  # [to, from], less the leg's prizes
    busy: NDArray[np.int64]
    home_cost: NDArray[np.float64]  # from each stop to the depot
    home_busy: NDArray[np.int64]
    most_busy: NDArray[np.int64]  # for a way from each stop, if its route is to end in time


class Ways(NamedTuple):
    """By the load that they deliver, and the stop that they start from."""

    labels: Any  # those that find no room are merged, which can only lower a cost
    counts: NDArray[np.int64]
    forgetful: Any  # a label that remembers no other stop, and so beats all that are no better


@entry
def label_ways(
    legs: Legs, load: NDArray[np.int64], near: NDArray[np.int64], bit: NDArray[np.int64], ways: Ways
) -> int:
    """Fill `ways`, and return the work done."""
    labels, counts, forgetful = ways
    capacity, work = len(labels) - 1, 0
    for q in range(capacity + 1):
        for i in range(len(load)):
            counts[q, i], forgetful[q, i]["cost"], forgetful[q, i]["busy"] = 0, np.inf, 0
    for i in range(len(load)):
        if legs.home_busy[i] <= legs.most_busy[i]:
            _offer(ways, load[i], i, legs.home_cost[i], legs.home_busy[i], 0, -1, -1)

    for q in range(1, capacity):
        for j in range(len(load)):
            for n in range(counts[q, j]):
                label = labels[q, j, n]
                work += len(load)
                for i in range(len(load)):
                    total = q + load[i]
                    if total > capacity:
                        continue
                    cost, busy = label["cost"] + legs.cost[j, i], label["busy"] + legs.busy[j, i]
                    rival = forgetful[np.uint64(total), i]
                    if cost >= rival["cost"] and busy >= rival["busy"]:
                        continue
                    if busy > legs.most_busy[i] or label["memory"] & bit[j, i] or cost == np.inf:
                        continue
                    memory = bit[i, j]
                    for k in range(near.shape[1]):
                        memory |= bit[i, near[j, k]] * (label["memory"] >> k & 1)
                    work += 10 + counts[total, i]
                    _offer(ways, total, i, cost, busy, memory, j, n)
    return work


@inlined
def _offer(
    ways: Ways, q: int, i: int, cost: float, busy: int, memory: int, stop: int, label: int
) -> None:
    held, count, kept, costliest = ways.labels[q, i], ways.counts[q, i], 0, 0
    for n in range(count):
        if held[n]["cost"] <= cost and held[n]["busy"] <= busy and held[n]["memory"] & ~memory == 0:
            return
    if memory == 0 and cost < ways.forgetful[q, i]["cost"]:
        ways.forgetful[q, i]["cost"], ways.forgetful[q, i]["busy"] = cost, busy
    for n in range(count):
        if held[n]["cost"] < cost or held[n]["busy"] < busy or memory & ~held[n]["memory"]:
            held[kept] = held[n]
            if held[kept]["cost"] > held[costliest]["cost"]:
                costliest = kept
            kept += 1
    ways.counts[q, i] = min(kept + 1, len(held))
    if kept < len(held):
        new = held[kept]
        new["cost"], new["busy"], new["memory"] = cost, busy, memory
        new["stop"], new["label"] = stop, label
        return
    merged = held[costliest]
    merged["busy"], merged["memory"] = min(busy, merged["busy"]), memory & merged["memory"]
    if cost < merged["cost"]:
        merged["cost"], merged["stop"], merged["label"] = cost, stop, label
