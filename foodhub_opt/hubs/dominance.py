"""Stores and constraints that a model can do without."""

import math
from collections import defaultdict
from collections.abc import Iterable

from foodhub_opt.hubs.reach import Reach


def undominated(reach: Reach) -> Reach:
    """Drop a store if one with unlimited room, and no more costly, reaches all its customers.

    This keeps the most orders and the least fixed cost, but not the least walking.
    """
    rivals: dict[int, frozenset[int]] = {}  # the stores that reach all of a store's customers
    for stores in {frozenset(customer.stores) for customer in reach.customers}:
        for store in stores:
            rivals[store] = rivals.get(store, stores) & stores
    kept = set(rivals) | reach.required
    for store in sorted(kept - reach.required, reverse=True):
        price = reach.stores[store].fixed_cost
        others = (reach.stores[rival] for rival in rivals[store] & kept if rival != store)
        if any(s.capacity == math.inf and (s.required or s.fixed_cost <= price) for s in others):
            kept.remove(store)
    return reach.only(kept)


class Covers:
    """The smallest of some sets of stores. An open store in each of these puts one in them all."""

    def __init__(self, sets: Iterable[frozenset[int]]) -> None:
        self.smallest: list[frozenset[int]] = []
        self._by_first: dict[int, list[frozenset[int]]] = defaultdict(list)
        for stores in sorted(set(sets), key=lambda stores: (len(stores), sorted(stores))):
            if not self.within(stores):
                self.smallest.append(stores)
                self._by_first[min(stores)].append(stores)

    def within(self, stores: frozenset[int]) -> bool:
        return any(cover <= stores for store in stores for cover in self._by_first.get(store, ()))
