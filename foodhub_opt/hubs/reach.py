"""Who can walk to which stores: the input of every hub model."""

import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import numpy as np
import pandas as pd

from foodhub_opt.network.tables import by_id


class Store(NamedTuple):
    id: str
    required: bool
    capacity: float  # infinite where it cannot bind
    fixed_cost: float
    order_cost: float


class Customer(NamedTuple):
    id: str
    weight: int
    stores: tuple[int, ...]  # nearest first
    walk_m: tuple[float, ...]


@dataclass(frozen=True)
class Reach:
    """Stores are numbered in the order of their ids, and keep their numbers in any part."""

    customers: list[Customer]
    stores: dict[int, Store]

    @cached_property
    def orders(self) -> int:
        return sum(customer.weight for customer in self.customers)

    @cached_property
    def required(self) -> frozenset[int]:
        return frozenset(number for number, store in self.stores.items() if store.required)

    @cached_property
    def has_capacities(self) -> bool:
        return any(store.capacity < math.inf for store in self.stores.values())

    @cached_property
    def order_costs_differ(self) -> bool:
        return len({store.order_cost for store in self.stores.values()}) > 1

    def only(self, kept: Collection[int]) -> "Reach":
        """The same customers, some perhaps with no store left."""
        customers = []
        for customer in self.customers:
            positions = [at for at, store in enumerate(customer.stores) if store in kept]
            stores = tuple(customer.stores[at] for at in positions)
            walk_m = tuple(customer.walk_m[at] for at in positions)
            customers.append(Customer(customer.id, customer.weight, stores, walk_m))
        return Reach(customers, {n: store for n, store in self.stores.items() if n in kept})

    def with_all_open(self) -> "Reach":
        return replace(self, stores={n: s._replace(required=True) for n, s in self.stores.items()})

    def relaxed(self) -> "Reach":
        """With unlimited room, and nothing to pay per order."""
        stores = {n: s._replace(capacity=math.inf, order_cost=0) for n, s in self.stores.items()}
        return replace(self, stores=stores)

    def components(self) -> list["Reach"]:
        """Parts that share no customer. A store that nobody reaches is in none."""
        from scipy.cluster.hierarchy import DisjointSet

        linked = DisjointSet(self.stores)
        for first, *others in filter(None, {customer.stores for customer in self.customers}):
            for other in others:
                linked.merge(first, other)
        members: dict[int, list[Customer]] = {}
        for customer in self.customers:
            if customer.stores:
                members.setdefault(linked[customer.stores[0]], []).append(customer)
        return [
            Reach(part, {store: self.stores[store] for store in _reached(part)})
            for part in members.values()
        ]


def _reached(customers: Iterable[Customer]) -> list[int]:
    return sorted({store for customer in customers for store in customer.stores})


def read_reach(pairs: pd.DataFrame, stores: pd.DataFrame, *, priced: bool) -> Reach:
    """Costs are read only if `priced`. Otherwise each store costs 1 and each order nothing."""
    stores = by_id(stores, "store_id")
    if not priced:
        stores = stores.assign(fixed_cost=1.0, order_cost=0.0)
    store = pd.Index(stores["store_id"]).get_indexer(pairs["store_id"].astype("str"))
    _check(pairs, stores, store)
    customer, ids = pd.factorize(pairs["customer_id"].astype("str"), sort=True)
    walk_m = pairs["walk_m"].to_numpy(dtype=float)
    weight = pairs["weight"].to_numpy(np.int64) if "weight" in pairs else np.ones(len(pairs), int)

    capacity = stores["capacity"].to_numpy(dtype=float, na_value=math.inf, copy=True)
    capacity[capacity >= np.bincount(store, weight, len(stores))] = math.inf
    if np.isfinite(capacity).any() and (weight != 1).any():
        raise ValueError("Weights cannot be combined with capacities: list each order apart.")
    columns = (stores[name].tolist() for name in ("store_id", "required"))
    costs = (stores[name].astype(float).tolist() for name in ("fixed_cost", "order_cost"))
    sites = list(map(Store, *columns, capacity.tolist(), *costs))

    # Of equally near stores, the cheaper comes first.
    order = np.lexsort((store, stores["order_cost"].to_numpy(float)[store], walk_m, customer))
    rows = zip(*(c[order].tolist() for c in (customer, weight, store, walk_m)), strict=True)
    last_stops = {n for n, site in enumerate(sites) if site.required and site.capacity == math.inf}
    customers = []
    for name, (_, group) in zip(ids, groupby(rows, key=lambda row: row[0]), strict=True):
        _, weights, near, walks = zip(*group, strict=True)
        # Nobody walks past a store that is sure to be open and to have room.
        end = next((at + 1 for at, number in enumerate(near) if number in last_stops), None)
        customers.append(Customer(name, weights[0], near[:end], walks[:end]))
    return Reach(customers, dict(enumerate(sites)))


def _check(pairs: pd.DataFrame, stores: pd.DataFrame, store: np.ndarray) -> None:
    if (store < 0).any():
        unknown = sorted(set(pairs["store_id"][store < 0]))
        raise ValueError(f"The pairs name stores that are not among the stores: {unknown[:5]}.")
    if pairs.duplicated(["customer_id", "store_id"]).any():
        raise ValueError("Each customer and store must be paired at most once.")
    amounts = stores[["capacity", "fixed_cost", "order_cost"]].astype("Float64")
    amounts = amounts.fillna({"capacity": 0}).to_numpy(dtype=float, na_value=np.nan)
    bad = stores["store_id"][~(np.isfinite(amounts) & (amounts >= 0)).all(axis=1)]
    if len(bad):
        raise ValueError(f"Store {bad.iloc[0]!r} needs a capacity and costs of 0 or more.")
