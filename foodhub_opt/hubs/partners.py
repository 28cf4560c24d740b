"""Which chains and independents to sign first."""

from collections.abc import Iterator
from itertools import islice, takewhile
from typing import NamedTuple

import pandas as pd

from foodhub_opt.network.tables import by_id, table_of_rows

MAX_STORES = 50
COUNTS = {"orders_added": "int64", "orders_reached": "int64", "orders_alone": "int64"}
CHAINS = {"rank": "int64", "chain": "str", **COUNTS}
INDEPENDENTS = {"rank": "int64", "store_id": "str", **COUNTS}
NEXT_PARTNERS = {
    "signing_order": "int64",
    "chain": "str",
    "store_id": "str",
    "orders_added": "int64",
}


class Partners(NamedTuple):
    chains: pd.DataFrame
    independents: pd.DataFrame


def rank_partners(pairs: pd.DataFrame, stores: pd.DataFrame) -> Partners:
    """Every chain, then the independents that add orders to them all, each time the best next.

    `stores` has `store_id` and `chain`, null for an independent.
    """
    stores = by_id(stores, "store_id")
    customers = {store: set(ids) for store, ids in pairs.groupby("store_id")["customer_id"]}
    chains: dict[str, set[str]] = {}
    independents: dict[str, set[str]] = {}
    for store, chain in zip(stores["store_id"], stores["chain"], strict=True):
        if pd.isna(chain):
            independents[store] = customers.get(store, set())
        else:
            chains.setdefault(chain, set()).update(customers.get(store, ()))

    by_chains: set[str] = set().union(*chains.values())
    useful = takewhile(lambda row: row[2] > 0, _signing_order(independents, by_chains))
    return Partners(
        table_of_rows(CHAINS, list(_signing_order(chains, set()))),
        table_of_rows(INDEPENDENTS, list(islice(useful, MAX_STORES))),
    )


def next_partners(pairs: pd.DataFrame, stores: pd.DataFrame) -> pd.DataFrame:
    """Two rankings of those that add an order: of whole chains, and of single stores of any kind.

    `pairs` are the walks of the orders that no partner reaches yet. A row has a `chain` or a
    `store_id`.
    """
    pairs = pairs.merge(stores, on="store_id")
    rows = []
    for key in ("chain", "store_id"):
        customers = {str(name): set(ids) for name, ids in pairs.groupby(key)["customer_id"]}
        useful = takewhile(lambda row: row[2] > 0, _signing_order(customers, set()))
        rows += [
            (rank, *((name, None) if key == "chain" else (None, name)), added)
            for rank, name, added, *_ in islice(useful, MAX_STORES)
        ]
    return table_of_rows(NEXT_PARTNERS, rows)


def _signing_order(
    customers: dict[str, set[str]], already: set[str]
) -> Iterator[tuple[int, str, int, int, int]]:
    """Ties go to the partner that reaches more alone, then by name."""
    new = {name: ids - already for name, ids in sorted(customers.items())}
    reached = len(already)
    for rank in range(1, len(customers) + 1):
        best = max(new, key=lambda name: (len(new[name]), len(customers[name])))
        added = new.pop(best)
        reached += len(added)
        yield rank, best, len(added), reached, len(customers[best])
        for ids in new.values():
            ids -= added
