import pandas as pd
import pytest

from foodhub_opt.hubs import choose_hubs, hub_frontier
from tests.foodhub_opt.hubs.cases import pairs_of, stores_of

PAIRS = pairs_of(ann={"a": 100, "b": 500}, bob={"a": 200, "b": 100}, cy={"a": 300}, di={"c": 50})


def test_those_left_out_get_the_reason():
    choice = choose_hubs(PAIRS[PAIRS["store_id"] != "b"], stores_of("abc", capacity=2), max_hubs=1)
    assert choice.assignments.replace({pd.NA: None}).to_numpy().tolist() == [
        ["ann", "a", 100, "accepted"],
        ["bob", "a", 200, "accepted"],
        ["cy", None, None, "hubs_full"],
        ["di", None, None, "hub_limit"],
    ]


def test_a_required_store_with_no_orders_is_listed_and_counted():
    stores = stores_of("abcd", required=[False, False, False, True])
    assert choose_hubs(PAIRS, stores, max_hubs=2).hubs["store_id"].tolist() == ["a", "d"]
    frontier = hub_frontier(PAIRS, stores)
    assert frontier[["hubs", "orders"]].to_numpy().tolist() == [[1, 0], [2, 3], [3, 4]]


@pytest.mark.parametrize("capacity", [None, 2])
def test_nobody_is_sent_past_a_nearer_hub_to_save_money(capacity):
    stores = stores_of("abc", required=True, order_cost=[9.0, 1.0, 1.0], capacity=capacity)
    choice = choose_hubs(PAIRS, stores, minimise="cost")
    assert choice.assignments["store_id"].tolist() == ["a", "b", "a", "c"]


@pytest.mark.parametrize("max_hubs", [None, 1])
@pytest.mark.parametrize("ids", ["", "abc"])
def test_nobody_in_reach_gives_empty_tables_of_the_same_types(ids, max_hubs):
    full = *choose_hubs(PAIRS, stores_of("abc")), hub_frontier(PAIRS, stores_of("abc"))
    empty = (
        *choose_hubs(PAIRS[:0], stores_of(ids), max_hubs),
        hub_frontier(PAIRS[:0], stores_of(ids)),
    )
    assert [len(rows) for rows in empty] == [0, 0, 1, 0]
    assert all(a.dtypes.equals(b.dtypes) for a, b in zip(empty, full, strict=True))


@pytest.mark.parametrize(
    ("pairs", "stores", "message"),
    [
        (PAIRS, stores_of("abc", required=True), "3 stores are required: a, b, c"),
        (PAIRS, stores_of("ab"), r"not among the stores: \['c'\]"),
        (PAIRS, stores_of("abcc"), "'c' is repeated"),
        (pd.concat([PAIRS, PAIRS]), stores_of("abc"), "at most once"),
        (PAIRS, stores_of("abc", fixed_cost=[1, None, 1]), "'b' needs"),
        (PAIRS, stores_of("abc", capacity=[1, 1, -1]), "'c' needs"),
        (PAIRS.assign(weight=2), stores_of("abc", capacity=1), "Weights cannot"),
    ],
)
def test_contradictions_are_named(pairs, stores, message):
    with pytest.raises(ValueError, match=message):
        choose_hubs(pairs, stores, 2, "cost")
