"""How many orders fit in a set of hubs, and a quick choice of hubs for the solver to start from."""

import heapq
from collections import Counter
from collections.abc import Collection, Iterator
from itertools import islice

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import maximum_flow

from foodhub_opt.hubs.reach import Reach


class Room:
    def __init__(self, reach: Reach) -> None:
        self._reach = reach
        self._column = {store: column for column, store in enumerate(reach.stores)}
        groups: Counter[frozenset[int]] = Counter()
        for customer in reach.customers:
            groups[frozenset(customer.stores)] += customer.weight
        self._sizes = np.array(list(groups.values()), dtype=np.int32)
        links = [(self._column[s], group) for group, stores in enumerate(groups) for s in stores]
        self._links = sparse.csr_array(
            (np.ones(len(links), dtype=np.int32), np.array(links, dtype=int).reshape(-1, 2).T),
            shape=(len(reach.stores), len(groups)),
        )
        capacity = [store.capacity for store in reach.stores.values()]
        self._most = np.minimum(capacity, self._links @ self._sizes).astype(np.int32)
        self.possible = self.served(reach.stores)

    def served(self, hubs: Collection[int]) -> int:
        """The maximum flow from a source, through the hubs and the customers, to a sink."""
        columns = sorted(self._column[store] for store in hubs)
        links = self._links[columns]
        if not self._reach.has_capacities or not columns:
            return int(self._sizes[np.unique(links.indices)].sum())
        hub_count, groups = links.shape
        sink = 1 + hub_count + groups
        heads = [1 + np.arange(hub_count), 1 + hub_count + links.indices, np.full(groups, sink)]
        room = np.concatenate([self._most[columns], self._sizes[links.indices], self._sizes])
        first = np.cumsum([0, hub_count, *np.diff(links.indptr), *[1] * groups, 0])
        network = sparse.csr_array((room, np.concatenate(heads), first), shape=(sink + 1, sink + 1))
        return int(maximum_flow(network, 0, sink).flow_value)

    def served_at_most(self, count: int) -> int:
        """A bound on what `count` hubs serve: the roomiest, as if they shared no customer."""
        return int(np.sort(self._most)[::-1][:count].sum())

    def additions(self, hubs: frozenset[int]) -> Iterator[int]:
        """The store that adds most, until none adds any. Gains only fall, so few are redone."""
        served = self.served(hubs)
        queue = sorted((-int(self._most[c]), s) for s, c in self._column.items() if s not in hubs)
        while served < self.possible:
            _, store = heapq.heappop(queue)
            gain = self.served(hubs | {store}) - served
            if queue and gain < min(-queue[0][0], self.possible - served):
                heapq.heappush(queue, (-gain, store))
            else:
                hubs, served = hubs | {store}, served + gain
                yield store

    def grown(self, hubs: frozenset[int], most_hubs: int) -> frozenset[int]:
        return hubs.union(islice(self.additions(hubs), most_hubs - len(hubs)))

    def trimmed(self, hubs: frozenset[int]) -> frozenset[int]:
        """Close each hub that the others can do without, the costliest and smallest first."""
        served, stores = self.served(hubs), self._reach.stores
        optional = sorted(hubs - self._reach.required)
        for store in sorted(
            optional, key=lambda s: (-stores[s].fixed_cost, self._most[self._column[s]])
        ):
            if self.served(hubs - {store}) == served:
                hubs -= {store}
        return hubs
