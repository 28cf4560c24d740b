import pickle
import subprocess
import sys

import pandas as pd
import pyproj
import pytest

from foodhub_opt.network import Roads, road_gaps, round_trips, walk_pairs
from tests.foodhub_opt.network.town import points, projection, roads, shuffled, street

BANKS = [street((0, 0), (2000, 0)), street((0, 100), (2000, 100))]
BLOCK = [(0, 0), (1000, 0), (1000, 100), (0, 100)]
ONE_WAY_BLOCK = [street(BLOCK[i - 1], BLOCK[i], backward=0) for i in range(4)]


def walks(network, homes, stores, limit_m=1000):
    pairs = walk_pairs(network, homes, stores, limit_m)
    return {(home, store): round(meters, 1) for home, store, meters in pairs.to_numpy()}


def test_a_store_across_a_river_is_out_of_reach():
    town = roads(*BANKS, street((2000, 0), (2000, 100)))
    homes, stores = points(home=(100, 0)), points(across=(100, 100), along=(900, 0))
    assert walks(town, homes, stores) == {("home", "along"): 800}
    assert walks(town, homes, stores, 5000)["home", "across"] == 3900


def test_a_one_way_street_binds_a_driver_and_not_a_walker():
    town = roads(*ONE_WAY_BLOCK)
    home, store = points(home=(300, 0)), points(store=(500, 0))
    assert walks(town, home, store) == {("home", "store"): 200}
    assert round_trips(town, store, home).to_numpy().tolist() == [
        ["home", "store", 200, 20, pytest.approx(2200)]
    ]


def test_walkers_keep_off_motorways_and_drivers_off_paths():
    town = roads(
        street((0, 0), (1000, 0), walk=False), street((0, 40), (1000, 40), forward=0, backward=0)
    )
    home, store = points(home=(100, 10)), points(store=(600, 10))
    assert walks(town, home, store) == {("home", "store"): 30 + 500 + 30}
    assert round_trips(town, store, home)["out_s"].tolist() == [2 + 50 + 2]
    assert road_gaps(town, home).to_numpy().tolist() == [
        ["home", pytest.approx(30, abs=0.001), pytest.approx(10, abs=0.001)]
    ]


@pytest.mark.parametrize("town", [roads(*BANKS), Roads(None)])
def test_the_walk_limit_is_included(town):
    home, store = points(home=(123.4567, -7)), points(store=(700, 3))
    meters = walk_pairs(town, home, store, 1000)["walk_m"][0]
    assert len(walk_pairs(town, home, store, meters)) == 1
    assert walk_pairs(town, home, store, meters - 0.001).empty


def test_places_far_from_a_road_are_left_out():
    town = roads(BANKS[0])
    homes = points(near=(0, 999), far=(0, 1001))
    stores = points(by=(0, -249), off=(0, -251))
    assert walks(town, homes, stores, 5000) == {("near", "by"): 1248}
    assert round_trips(town, homes, homes)[["id", "depot_id"]].to_numpy().tolist() == [["near"] * 2]


def test_the_same_place_is_no_distance_away():
    town, place = roads(*ONE_WAY_BLOCK), points(here=(500, -80))
    assert walks(town, place, place) == {("here", "here"): 0}
    assert round_trips(town, place, place).to_numpy().tolist() == [["here", "here", 0, 0, 0]]


def test_a_point_that_cannot_drive_back_has_no_trip():
    town = roads(*BANKS, street((2000, 0), (2000, 100), backward=0))
    homes = points(same_bank=(500, 0), no_return=(500, 100), at_the_junction=(2000, 0))
    trips = round_trips(town, points(depot=(0, 0)), homes)
    assert trips["id"].tolist() == ["at_the_junction", "same_bank"]


def test_copies_of_a_piece_are_one_road():
    town = roads(
        street((0, 0), (1000, 0), backward=0, walk=False),
        street((1000, 0), (0, 0), forward=72, backward=0),
        street((0, 0), (0, 0)),
    )
    trips = round_trips(town, points(depot=(100, 0)), points(home=(500, 0)))
    assert trips[["out_s", "back_s"]].to_numpy().tolist() == [[40, 20]]


@pytest.mark.parametrize("origin", [(-156.8, 71.3), (-155.5, 19.6), (179.999, 52), (-66.1, 18.4)])
def test_meters_are_true_anywhere(origin):
    on = projection(origin)
    town = roads(street((-400, -300), (400, 300), on=on), street((400, 300), (9e4, 2e5), on=on))
    home, store = points(on, home=(-230, -110)), points(on, store=(200, 150))
    assert walks(town, home, store) == {("home", "store"): 550}


def test_straight_lines_are_the_true_distance_times_1_3():
    depot, home = points(depot=(0, 0)), points(home=(60_000, 80_000))
    meters = 1.3 * pyproj.Geod(ellps="WGS84").inv(*depot.iloc[0, 1:], *home.iloc[0, 1:])[2]
    trip = round_trips(Roads(None, straight_kmh=36), depot, home).iloc[0]
    assert (trip["out_s"], trip["round_trip_m"]) == (13_000, pytest.approx(2 * meters, abs=0.1))
    assert walks(Roads(None), points(a=(300, 400), b=(0, 770)), depot) == {("a", "depot"): 650}
    assert road_gaps(Roads(None), home).to_numpy().tolist() == [["home", 0, 0]]


def test_empty_results_keep_their_types():
    town, place = roads(*BANKS), points(a=(0, 0))
    closed = roads(street((0, 0), (9, 0), forward=0, backward=0, walk=False))
    assert road_gaps(closed, place)[["walk_gap_m", "drive_gap_m"]].isna().all(axis=None)
    for task in (lambda *args: walk_pairs(*args, 10), round_trips, lambda r, a, _: road_gaps(r, a)):
        full = task(town, place, place)
        assert len(full) == 1
        for args in ((town, points(), place), (closed, place, place), (roads(), place, place)):
            assert task(*args).dtypes.equals(full.dtypes)


def test_the_digest_follows_content_and_not_row_order():
    town = roads(*ONE_WAY_BLOCK)
    assert pickle.loads(pickle.dumps(Roads(shuffled(town.pieces), end_leg_kmh=18.0))) == town
    others = [Roads(town.pieces), roads(*ONE_WAY_BLOCK[1:]), roads(), Roads(None), Roads(None, 9)]
    others.append(Roads(town.pieces.assign(walk=False), end_leg_kmh=18))
    assert len({network.digest for network in [town, *others]}) == 7


def test_a_repeated_id_is_refused():
    with pytest.raises(ValueError, match="'a' is repeated"):
        road_gaps(Roads(None), pd.concat([points(a=(0, 0)), points(a=(1, 1))]))


def test_importing_loads_no_solver():
    code = (
        "import sys, foodhub_opt.network, foodhub_opt.delivery, foodhub_opt.hubs;"
        "print({'numba', 'scipy', 'pulp', 'highspy', 'shapely', 'pyproj'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
