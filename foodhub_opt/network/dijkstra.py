"""Shortest paths from one node, at a cost in proportion to the ground covered."""

import heapq

import numpy as np

from foodhub_opt.compiling import cached
from foodhub_opt.network.earth import Floats, Ints
from foodhub_opt.network.graph import Graph


class Search:
    """After `run`, `ticks` and `length_m` describe the best path to each node it returned.

    SciPy's search fills an array of all nodes on every call and cannot stop at a target, which
    makes thousands of short searches slow.
    """

    def __init__(self, graph: Graph) -> None:
        size = len(graph.nodes)
        order = np.argsort(graph.tail, kind="stable")
        first = np.concatenate([[0], np.bincount(graph.tail, minlength=size).cumsum()])
        self._arcs = (first, graph.head[order], graph.ticks[order], graph.length_m[order])
        self.ticks = np.full(size, np.inf)
        self.length_m = np.zeros(size)
        self._before = np.zeros(size, dtype=np.int64)
        self._seen = np.zeros(size, dtype=np.int64)
        self._count = 0

    def run(self, source: int, *, limit_ticks: float = np.inf, target: int = -1) -> Ints:
        """The nodes within the limit. With a target, only the path to that one is final."""
        self.ticks[self._seen[: self._count]] = np.inf
        labels = (self.ticks, self.length_m, self._before, self._seen)
        self._count = _search(self._arcs, labels, int(source), float(limit_ticks), int(target))
        return self._seen[: self._count]

    def path_to(self, node: int) -> list[int]:
        path = [node]
        while (node := self._before.item(node)) >= 0:
            path.append(node)
        return path[::-1]


@cached
def _search(
    arcs: tuple[Ints, Ints, Floats, Floats],
    labels: tuple[Floats, Floats, Ints, Ints],
    source: int,
    limit_ticks: float,
    target: int,
) -> int:
    first, head, arc_ticks, arc_m = arcs
    ticks, length_m, before, seen = labels
    ticks[source], length_m[source], before[source], seen[0] = 0.0, 0.0, -1, source
    count = 1
    queue = [(0.0, source)]
    while queue:
        spent, node = heapq.heappop(queue)
        if node == target:
            break
        if spent > ticks[node]:
            continue
        for arc in range(first[node], first[node + 1]):
            onward, total = head[arc], spent + arc_ticks[arc]
            if total < ticks[onward] and total <= limit_ticks:
                if ticks[onward] == np.inf:
                    seen[count] = onward
                    count += 1
                ticks[onward], before[onward] = total, node
                length_m[onward] = length_m[node] + arc_m[arc]
                heapq.heappush(queue, (total, onward))
    return count
