import numpy as np
import pytest

from foodhub_opt.network import Roads, walk_pairs
from foodhub_opt.planning.supermarkets import near_homes, walks_to_supermarkets
from tests.foodhub_opt.network.town import points, roads, shuffled, street

MAIN_STREET = roads(street((0, 0), (5000, 0)))


def measure(network, homes, stores, limit_m=3000):
    found = walks_to_supermarkets(network, points(**homes), points(**stores), limit_m)
    walks = {home: (store, round(meters)) for home, store, meters in found.walks.to_numpy()}
    return walks, dict(found.off_road.to_numpy())


@pytest.mark.parametrize("seed", range(6))
def test_the_walk_is_the_shortest_of_all_pairs(seed):
    random = np.random.default_rng(seed)
    corners = [(x, y) for x in range(0, 2000, 200) for y in range(0, 2000, 200)]
    blocks = [((x, y), end) for x, y in corners for end in [(x + 200, y), (x, y + 200)]]
    grid = roads(*(street(*block) for block in blocks if random.random() < 0.8))
    network = grid if seed else Roads(None)
    homes = points(**{f"h{n}": at for n, at in enumerate(random.uniform(0, 1800, (80, 2)))})
    stores = points(**{f"s{n}": at for n, at in enumerate(random.uniform(0, 1800, (4, 2)))})

    pairs = walk_pairs(network, homes, stores, 700).sort_values(["customer_id", "walk_m"])
    expected = pairs.drop_duplicates("customer_id")
    near = near_homes(stores, homes, 700)
    walks = walks_to_supermarkets(network, shuffled(homes), shuffled(near), 700).walks
    assert 0 < len(expected) < len(homes)
    assert walks["customer_id"].tolist() == expected["customer_id"].tolist()
    assert walks["store_id"].tolist() == expected["store_id"].tolist()
    assert walks["walk_m"].tolist() == pytest.approx(expected["walk_m"].tolist(), abs=0.002)


def test_a_supermarket_at_a_junction_and_a_walk_of_just_the_limit_count():
    homes, stores = {"in": (1000, 0), "out": (1000.01, 0)}, {"s": (0, 0)}
    limit_m = walk_pairs(MAIN_STREET, points(**homes), points(**stores), 2000)["walk_m"].min()
    assert measure(MAIN_STREET, homes, stores, limit_m)[0] == {"in": ("s", 1000)}


def test_a_supermarket_off_the_streets_is_estimated_or_named():
    stores = {"near": (0, 200), "set_back": (2500, 400), "beyond": (5500, 0), "far": (4000, 1100)}
    homes = {"a": (100, 0), "b": (2600, 0), "c": (4000, 0)}
    walks, off_road = measure(MAIN_STREET, homes, stores)
    assert walks == {"a": ("near", 300), "b": ("set_back", 620), "c": ("beyond", 1650)}
    assert off_road == {"set_back": True, "beyond": True, "far": False}


def test_a_home_far_from_the_streets_is_measured_in_a_straight_line():
    assert measure(MAIN_STREET, {"a": (0, 4000)}, {"s": (0, 4100)})[0] == {"a": ("s", 130)}


def test_with_no_supermarket_nobody_has_a_walk():
    assert measure(MAIN_STREET, {"a": (0, 0)}, {}) == ({}, {})
