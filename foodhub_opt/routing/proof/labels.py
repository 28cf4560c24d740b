"""The cheapest ways back to a depot when legs pay prizes, by dynamic programming over load.

Ways are ng-routes (Baldacci, Mingozzi and Roberti, 2011): a way remembers only the stops near the
one it is at, and may revisit the others. That admits every real route, so costs are lower bounds.
"""

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.routing.compiled import entry, inlined

REMEMBERED = 8
LABELS = 6  # for each load and stop; more are merged, which can only lower a cost

# `memory` has a bit for each of the stop's neighbours. `stop` and `label` lead on to the depot.
LABEL = np.dtype([("cost", "f8"), ("memory", "i2"), ("stop", "i2"), ("label", "i2")], align=True)


@entry
def label_ways(
    into: NDArray[np.float64],
    home: NDArray[np.float64],
    load: NDArray[np.int64],
    near: NDArray[np.int64],
    bit: NDArray[np.int64],
    labels: NDArray[np.void],
    counts: NDArray[np.int64],
    forgetful: NDArray[np.float64],
) -> int:
    """Fill `labels[q, i]` with ways from stop i that deliver q, and return the work done.

    `into[j, i]` and `home[i]` are the legs from i, less their prizes. `forgetful[q, i]` is
    scratch: the cost of the label that remembers no other stop, and so beats all that cost more.
    """
    capacity, work = len(labels) - 1, 0
    for q in range(capacity + 1):
        for i in range(len(load)):
            counts[q, i], forgetful[q, i] = 0, np.inf
    for i in range(len(load)):
        _offer(labels, counts, load[i], i, home[i], 0, -1, -1)
        forgetful[load[i], i] = home[i]

    for q in range(1, capacity):
        for j in range(len(load)):
            for n in range(counts[q, j]):
                label = labels[q, j, n]
                work += len(load)
                for i in range(len(load)):
                    total, cost = q + load[i], label["cost"] + into[j, i]
                    if total > capacity or cost >= forgetful[np.uint64(total), i]:
                        continue
                    if label["memory"] & bit[j, i]:
                        continue
                    memory = bit[i, j]
                    for k in range(near.shape[1]):
                        memory |= bit[i, near[j, k]] * (label["memory"] >> k & 1)
                    if memory == 0:
                        forgetful[total, i] = cost
                    _offer(labels, counts, total, i, cost, memory, j, n)
                    work += 20
    return work


@inlined
def _offer(
    labels: NDArray[np.void],
    counts: NDArray[np.int64],
    q: int,
    i: int,
    cost: float,
    memory: int,
    stop: int,
    label: int,
) -> None:
    held, kept, dearest = labels[q, i], 0, 0
    for n in range(counts[q, i]):
        if held[n]["cost"] <= cost and held[n]["memory"] & ~memory == 0:
            return
    for n in range(counts[q, i]):
        if held[n]["cost"] < cost or memory & ~held[n]["memory"]:
            held[kept] = held[n]
            if held[kept]["cost"] > held[dearest]["cost"]:
                dearest = kept
            kept += 1
    counts[q, i] = min(kept + 1, LABELS)
    new = held[kept if kept < LABELS else dearest]
    new["memory"] = memory if kept < LABELS else memory & new["memory"]
    if kept < LABELS or cost < new["cost"]:
        new["cost"], new["stop"], new["label"] = cost, stop, label
