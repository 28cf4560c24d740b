import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from foodhub_opt.hubs import hub_visits


def orders_of(**totes):
    rows = [(f"{hub}{i:02}", hub, n) for hub, sizes in totes.items() for i, n in enumerate(sizes)]
    return pd.DataFrame(rows, columns=["customer_id", "store_id", "totes"])


def loads(orders, capacity):
    visits = hub_visits(orders, capacity).merge(orders, validate="1:1")
    assert len(visits) == len(orders)
    totals = visits.groupby(["store_id", "visit"])["totes"].sum()
    return {hub: totals[hub].tolist() for hub in orders["store_id"]}


def test_full_loads_come_first_and_no_visit_is_empty():
    orders = orders_of(a=[1] * 12, b=[1] * 10, c=[1] * 5)
    assert loads(orders, 5) == {"a": [5, 5, 2], "b": [5, 5], "c": [5]}


def test_larger_orders_are_packed_whole_and_tightly():
    assert loads(orders_of(a=[3, 3, 2, 2, 2, 2], b=[4, 4, 4]), 7) == {"a": [7, 7], "b": [4, 4, 4]}


@pytest.mark.parametrize(("most", "expected"), [(4, [6, 4, 3]), (7, [9, 4]), (99, [9, 4])])
def test_a_visit_takes_no_more_orders_than_there_is_time_for(most, expected):
    orders = orders_of(a=[3] + [1] * 10).assign(most_orders=most)
    assert loads(orders, 9) == {"a": expected}


def test_an_order_larger_than_a_vehicle_holds_up_no_other():
    assert loads(orders_of(a=[1, 9, 2]), 5) == {"a": [9, 3]}


def test_no_orders_and_empty_orders():
    assert hub_visits(orders_of(), 5).dtypes.equals(hub_visits(orders_of(a=[1]), 5).dtypes)
    with pytest.raises(ValueError, match="'a01' must have"):
        hub_visits(orders_of(a=[1, 0]), 5)


@settings(max_examples=30)
@given(st.lists(st.integers(1, 9), min_size=1, max_size=30))
def test_visits_fit_and_no_two_could_be_one(sizes):
    orders = orders_of(a=sizes)
    packed = loads(orders, 9)["a"]
    assert max(packed) <= 9
    assert len(packed) == 1 or sum(packed[-2:]) > 9
    assert hub_visits(orders[::-1], 9).equals(hub_visits(orders, 9))
