import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays

from foodhub_opt.delivery import split, split_delivery
from foodhub_opt.delivery.fleets import share_fleets
from foodhub_opt.network import Roads, round_trips
from tests.foodhub_opt.network.town import points, roads, shuffled, street

ISLANDS = roads(*(street((0, y), (900, y)) for y in (0, 100, 200)))


def test_islands_are_routed_apart_from_their_own_depots():
    depots = points(north=(0, 100), south=(0, 0), south_east=(900, 0))
    stops = points(a=(50, 0), b=(50, 100), c=(70, 0)).assign(load=1)
    parts = split_delivery(depots, stops, round_trips(ISLANDS, depots, stops), 3, 20)
    assert [(p.depots["id"].tolist(), p.stops["id"].tolist()) for p in parts] == [
        (["north"], ["b"]),
        (["south", "south_east"], ["a", "c"]),
    ]
    assert [p.depots["vehicles"].tolist() for p in parts] == [[3], [3, 3]]
    assert not any(part.is_cut for part in parts)


def test_a_stop_with_no_trip_is_refused_by_name():
    depots, stops = points(depot=(0, 0)), points(a=(50, 0), lost=(50, 200)).assign(load=1)
    trips = round_trips(ISLANDS, depots, stops)
    with pytest.raises(ValueError, match="lost"):
        split_delivery(depots, stops, trips, None, 20)
    assert split_delivery(depots, stops[:0], trips, None, 20) == []


def test_a_large_delivery_is_cut_by_position_alone(monkeypatch):
    monkeypatch.setattr(split, "MAX_PART_STOPS", 40)
    rng = np.random.default_rng(0)
    towns = {"a": (0, 0), "b": (9000, 1000), "c": (20_000, 0)}
    depots = points(**towns)
    stops = points(
        **{f"{name}{i}": rng.normal(at, 500) for name, at in towns.items() for i in range(35)}
    ).assign(load=1)
    trips = round_trips(Roads(None), depots, stops)

    parts = split_delivery(depots, stops, trips, 7, 20)
    homes = [part.stops["id"].tolist() for part in parts]
    assert sorted("".join(name[0] for name in part) for part in homes) == [t * 35 for t in towns]
    for part in parts:
        fleet = part.depots.set_index("id")["vehicles"]
        assert fleet[part.stops["id"][0][0]] == fleet.sum() == 7

    heavier = shuffled(stops.assign(load=rng.integers(1, 5, len(stops))))
    again = split_delivery(depots[::-1], heavier, shuffled(trips), None, 20)
    assert [part.stops["id"].tolist() for part in again] == homes
    assert all(part.depots["vehicles"].isna().all() and part.is_cut for part in again)


def test_full_loads_are_set_apart_so_that_the_rest_need_no_cut(monkeypatch):
    monkeypatch.setattr(split, "MAX_PART_STOPS", 10)
    depots = points(depot=(0, 0))
    stops = points(**{f"s{i:02}": (100 * i, 0) for i in range(24)}).assign(load=[5, 5, 3] * 8)
    trips = round_trips(Roads(None), depots, stops)

    parts = split_delivery(depots, stops, trips, None, 5)
    assert [part.stops["load"].tolist() for part in parts] == [[3] * 8, [5] * 8, [5] * 8]
    assert not any(part.is_cut for part in parts)
    assert all(part.is_cut for part in split_delivery(depots, stops, trips, 30, 5))


@given(
    arrays(float, array_shapes(min_dims=2, max_dims=2), elements=st.integers(0, 2500)),
    st.integers(0, 200),
)
def test_fleets_are_shared_whole_and_in_proportion_to_load(demand, vehicles):
    demand[:, 0] += 1
    fleets = share_fleets(demand, vehicles)
    assert fleets.min() >= 0
    assert (fleets.sum(axis=0) == vehicles).all()
    fair = demand.sum(axis=1) / demand.sum() * fleets.sum()
    assert fleets.sum(axis=1) == pytest.approx(fair, abs=1.5)
