"""Pack each hub's orders into vehicle loads."""

from collections import Counter, defaultdict

import pandas as pd

from foodhub_opt.network.tables import by_id, table_of_rows

VISITS = {"customer_id": "str", "store_id": "str", "visit": "int64"}


def hub_visits(orders: pd.DataFrame, capacity: int) -> pd.DataFrame:
    """Number each order's visit to its hub, fullest visit first. No order is split.

    `orders` has `customer_id`, `store_id` and `totes`. An order larger than a vehicle gets a
    visit to itself, which `plan_delivery` then reports. A column `most_orders`, if there is one,
    limits the orders in each visit to that hub.
    """
    rows = []
    for store_id, hub in by_id(orders, "customer_id").groupby("store_id"):
        waiting = defaultdict(list)
        for customer_id, totes in zip(hub["customer_id"][::-1], hub["totes"][::-1], strict=True):
            waiting[int(totes)].append(customer_id)
        sizes = Counter({totes: len(ids) for totes, ids in waiting.items()})
        if min(sizes) < 1:
            raise ValueError(f"Order {waiting[min(sizes)][0]!r} must have at least one tote.")
        most = max(int(hub["most_orders"].min()), 1) if "most_orders" in hub else len(hub)
        packings = _first_fit(sizes, capacity, most), _fullest_fit(sizes, capacity)
        loads = min((loads for loads in packings if max(map(len, loads)) <= most), key=len)
        for visit, load in enumerate(sorted(loads, key=sum, reverse=True), 1):
            rows += [(waiting[totes].pop(), store_id, visit) for totes in load]
    return table_of_rows(VISITS, sorted(rows))


def _first_fit(sizes: Counter[int], capacity: int, most_orders: int) -> list[list[int]]:
    """Fill each load with the largest orders that fit."""
    left, loads = sizes.copy(), []
    while left:
        load = [max(left)]
        left[load[0]] -= 1
        for totes in sorted(left, reverse=True):
            room = max(capacity - sum(load), 0) // totes
            count = min(left[totes], room, most_orders - len(load))
            load += [totes] * count
            left[totes] -= count
        loads.append(load)
        left = +left
    return loads


def _fullest_fit(sizes: Counter[int], capacity: int) -> list[list[int]]:
    """Start each load with the largest order, and add the orders that leave the least room."""
    left, loads = sizes.copy(), []
    while left:
        largest = max(left)
        left[largest] -= 1
        ways = {largest: [largest]}  # a load for each total that can be made
        for totes in sorted(left, reverse=True):
            for _ in range(min(left[totes], capacity // totes)):
                for total, load in list(ways.items()):
                    if total + totes <= capacity and total + totes not in ways:
                        ways[total + totes] = [*load, totes]
        loads.append(ways[max(ways)])
        left -= Counter(loads[-1][1:])
    return loads
