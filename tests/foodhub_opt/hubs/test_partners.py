import pandas as pd

from foodhub_opt.hubs import rank_partners
from foodhub_opt.hubs.partners import next_partners


def ranked(chains, **customers):
    rows = [(customer, store) for store, ids in customers.items() for customer in ids]
    pairs = pd.DataFrame(rows, columns=["customer_id", "store_id"])
    stores = pd.DataFrame({"store_id": list(customers), "chain": map(chains.get, customers)})
    partners = rank_partners(pairs, stores)
    again = rank_partners(pairs[::-1], stores[::-1])
    assert all(ours.equals(other) for ours, other in zip(partners, again, strict=True))
    return partners


def test_partners_are_ranked_by_what_they_add():
    chains = {"a1": "A", "a2": "A", "b1": "B", "c1": "C", "d1": "D"}
    partners = ranked(chains, a1="123", a2="34", b1="234", c1="56", d1="", x="1567", y="78", z="9")
    assert partners.chains.to_numpy().tolist() == [
        [1, "A", 4, 4, 4],
        [2, "C", 2, 6, 2],
        [3, "B", 0, 6, 3],
        [4, "D", 0, 6, 0],
    ]
    assert partners.independents.to_numpy().tolist() == [[1, "y", 2, 8, 2], [2, "z", 1, 9, 1]]


def test_at_most_fifty_independents_are_listed():
    partners = ranked({}, **{f"s{i:02}": [str(i)] for i in range(60)})
    assert partners.independents["orders_reached"].tolist() == list(range(1, 51))
    assert partners.chains.dtypes.equals(ranked({"a": "A"}, a="1").chains.dtypes)


def test_next_partners_are_two_rankings_of_those_that_add_an_order():
    walks = {"a1": "12", "a2": "34", "b1": "23", "x": "125"}
    pairs = pd.DataFrame(
        [(customer, store) for store, ids in walks.items() for customer in ids],
        columns=["customer_id", "store_id"],
    )
    stores = pd.DataFrame({"store_id": list(walks), "chain": ["A", "A", "B", None]})
    assert next_partners(pairs, stores).fillna("").to_numpy().tolist() == [
        [1, "A", "", 4],
        [1, "", "x", 3],
        [2, "", "a2", 2],
    ]
    assert next_partners(pairs.head(0), stores).empty
