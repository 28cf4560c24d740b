"""Small hub problems, and their answers by trying everything."""

from collections import Counter
from itertools import combinations, product

import numpy as np
import pandas as pd


def pairs_of(**walks):
    rows = [(name, *pair) for name, near in walks.items() for pair in near.items()]
    return pd.DataFrame(rows, columns=["customer_id", "store_id", "walk_m"])


def stores_of(ids, **columns):
    defaults = {"required": False, "capacity": None, "fixed_cost": 1.0, "order_cost": 0.0}
    stores = pd.DataFrame({"store_id": list(ids), **defaults, **columns})
    return stores.astype({"capacity": "Int64"})


def random_case(seed, *, capacities):
    """Few distinct distances and prices, so that ties are common."""
    rng = np.random.default_rng(seed)
    ids = list("abcde" if capacities else "abcdefg")
    pairs = pairs_of(
        **{
            f"c{number}": {
                str(store): 100.0 * rng.integers(1, 6)
                for store in rng.choice(ids, rng.integers(1, 4), replace=False)
            }
            for number in range(rng.integers(3, 7 if capacities else 14))
        }
    )
    stores = stores_of(
        ids,
        required=rng.random(len(ids)) < 0.1,
        capacity=rng.choice([None, 0, 1, 1, 2, 2, 3], len(ids)) if capacities else None,
        fixed_cost=rng.integers(0, 5, len(ids)) * 1.1,
        order_cost=rng.integers(0, 4, len(ids)) * 0.7 if seed % 3 else 0.3,
    )
    return pairs, stores


class Judge:
    def __init__(self, pairs, stores, minimise="stores"):
        self.walks = {}
        for customer, store, walk_m in pairs.to_numpy():
            self.walks.setdefault(customer, {})[store] = walk_m
        self.stores = {store.store_id: store for store in stores.itertuples()}
        self.room = dict(zip(self.stores, stores["capacity"].fillna(10**6), strict=True))
        self.required = set(stores["store_id"][stores["required"]])
        self.priced = minimise == "cost"

    def score(self, hubs, hub_of):
        """What to minimize, in order; None for a plan that breaks a rule."""
        loads = Counter(hub_of.values())
        if not self.required <= set(hubs) or not set(loads) <= set(hubs):
            return None
        if any(load > self.room[hub] for hub, load in loads.items()):
            return None
        for customer, near in self.walks.items():
            walk_m = near[hub_of[customer]] if customer in hub_of else np.inf
            if any(near.get(h, np.inf) < walk_m and loads[h] < self.room[h] for h in hubs):
                return None
        cost = sum(self.stores[h].fixed_cost + loads[h] * self.stores[h].order_cost for h in hubs)
        walk_m = sum(self.walks[customer][hub] for customer, hub in hub_of.items())
        return -len(hub_of), round(cost, 6) if self.priced else len(hubs), round(walk_m, 3)

    def score_of(self, choice):
        served = choice.assignments.query("status == 'accepted'")
        hub_of = dict(zip(served["customer_id"], served["store_id"], strict=True))
        return self.score(choice.hubs["store_id"].tolist(), hub_of)

    def best_by_count(self):
        """The best score with each number of hubs that can hold the required ones."""
        return {
            count: min(filter(None, (s for hubs in sets for s in self._scores(hubs))))
            for count in range(len(self.required), len(self.stores) + 1)
            for sets in [[h for h in combinations(self.stores, count) if self.required <= set(h)]]
        }

    def _scores(self, hubs):
        options = []
        for near in self.walks.values():
            sure_m = min((near[h] for h in hubs if h in near and self.room[h] > 99), default=None)
            within = [h for h in hubs if h in near and (sure_m is None or near[h] <= sure_m)]
            options.append([*within, None] if sure_m is None else within)
        for picks in product(*options):
            yield self.score(hubs, {c: h for c, h in zip(self.walks, picks, strict=True) if h})
