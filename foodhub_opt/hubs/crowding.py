"""Narrow the search for short walks when hubs are few and small, so that many choices tie."""

from collections import defaultdict

from foodhub_opt.hubs.reach import Customer, Reach


def nearest_only(reach: Reach, orders: int) -> Reach:
    """Pair each store with its nearest `orders` customers, where that many are served in all.

    If a store served anyone farther, one of these would be unserved and could take the place.
    """
    kept = {(name, store) for store, near in _queues(reach).items() for _, name in near[:orders]}
    customers = []
    for name, weight, stores, walk_m in reach.customers:
        pairs = [pair for pair in zip(stores, walk_m, strict=True) if (name, pair[0]) in kept]
        customers.append(
            Customer(name, weight, tuple(s for s, _ in pairs), tuple(m for _, m in pairs))
        )
    return Reach(customers, reach.stores)


def walk_bounds(reach: Reach, orders: int, max_hubs: int) -> dict[int, float]:
    """For each optional store, a bound on the total walk of any choice that opens it.

    Let hubs share customers, and reward each order with more than all walks come to. Each hub then
    fills up with its nearest, and the best choice is the hubs that score best alone.
    """
    queues = _queues(reach)
    reward = 1 + orders * max(near[-1][0] for near in queues.values())
    score = {}
    for number, store in reach.stores.items():
        taken = queues[number][: int(min(store.capacity, orders))]
        score[number] = sum(meters for meters, _ in taken) - reward * len(taken)
    optional = sorted(score.keys() - reach.required, key=lambda store: (score[store], store))
    best = optional[: max_hubs - len(reach.required)]
    if not best:
        return {}
    least = reward * orders + sum(score[store] for store in [*sorted(reach.required), *best])
    return {store: least + max(score[store] - score[best[-1]], 0) for store in optional}


def _queues(reach: Reach) -> dict[int, list[tuple[float, str]]]:
    queues = defaultdict(list)
    for customer in reach.customers:
        for store, meters in zip(customer.stores, customer.walk_m, strict=True):
            queues[store].append((meters, customer.id))
    for near in queues.values():
        near.sort()
    return queues
