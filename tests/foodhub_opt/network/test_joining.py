"""Where a place joins the road."""

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

from foodhub_opt.network import Roads, cut_off_on_foot, road_gaps, round_trips, walk_pairs
from tests.foodhub_opt.network.town import points, roads, roads_with, street

MAIN = street((-5000, 0), (5000, 0))
DEPOT = points(depot=(-1000, 0))
PATH = {"forward": 0, "backward": 0}
PRIVATE = PATH | {"walk": False}


def gaps(town, at):
    return road_gaps(town, points(place=at)).iloc[0, 1:].astype(float).round().tolist()


def is_served(town, at):
    return len(round_trips(town, DEPOT, points(place=at))) == 1


def test_nobody_is_served_from_a_motorway_or_a_bridge_but_both_carry_traffic():
    bypass = [(-5000, 0), (-5000, 70), (5000, 70), (5000, 0)]
    bypass = [street(*bypass[n : n + 2], forward=360, backward=360) for n in range(3)]
    town = roads_with([MAIN, *bypass], can_stop=[True, False, False, False])
    assert gaps(town, (0, 40)) == [40, 40]
    trip = round_trips(town, points(west=(-5000, -0.001)), points(east=(5000, -0.001)))
    assert trip["out_s"].tolist() == [101]
    assert town != roads(MAIN, *bypass)


def test_roads_with_nowhere_to_stop_serve_nobody():
    town = roads_with([MAIN], can_stop=False)
    assert not is_served(town, (0, 0))
    assert np.isnan(gaps(town, (0, 0))).all()


@pytest.mark.parametrize(
    "beside",
    [
        [street((-10, 300), (10, 300), **PATH)],
        [street((-200, 300), (200, 300))],
        [street((0, 300), (3000, 300)), street((3000, 300), (5000, 0), **PRIVATE)],
        [street((0, 300), (3000, 300)), street((3000, 300), (3000, 10))],
    ],
    ids=["footway", "parking aisle", "behind a private road", "drawn short of the street"],
)
def test_a_fragment_does_not_cut_a_place_off(beside):
    town = roads(MAIN, *beside)
    assert gaps(town, (0, 290)) == [290, 290]
    assert is_served(town, (0, 290))


@pytest.mark.parametrize("barred", ["forward", "backward"])
def test_a_one_way_trap_is_passed_over_by_vans_and_not_by_walkers(barred):
    town = roads(MAIN, street((5000, 0), (3000, 200), **{barred: 0}), street((3000, 200), (0, 200)))
    assert gaps(town, (100, 200)) == [0, 200]
    assert gaps(town, (4000, 100)) == [0, 100]
    assert is_served(town, (100, 200))
    assert is_served(town, (4000, 100))


@pytest.mark.parametrize(("offshore_m", "length_m"), [(150, 1500), (1100, 300)])
def test_a_real_island_stays_an_island(offshore_m, length_m):
    y = offshore_m
    scrap = street((90, y + 25), (110, y + 25))
    town = roads(MAIN, street((0, y), (length_m, y)), scrap)
    home, store = points(home=(100, y + 30)), points(store=(200, y), ashore=(100, 0))
    assert not is_served(town, (100, y + 30))
    assert round_trips(town, store, home)["depot_id"].tolist() == ["store"]
    assert walk_pairs(town, home, store, 9000).to_numpy().tolist() == [
        ["home", "store", pytest.approx(130, abs=0.01)]
    ]


def test_a_fragment_is_not_given_up_for_a_smaller_island():
    estate = [street((5000, 0), (0, 2000), **PRIVATE), street((0, 2000), (4000, 2000))]
    assert gaps(roads(MAIN, *estate, street((0, 2500), (1100, 2500))), (50, 2000)) == [0, 0]


def test_places_that_no_walk_joins_are_named():
    motorway = street((5000, 0), (5000, 500), walk=False)
    town = roads(MAIN, motorway, street((5000, 500), (3000, 500)), street((0, 900), (2000, 900)))
    homes = points(ashore=(0, 0), beyond=(4000, 500))
    stores = points(island=(1000, 900))
    assert is_served(town, (4000, 500))
    assert cut_off_on_foot(town, homes, stores).to_numpy().tolist() == [
        ["customers", "beyond"],
        ["stores", "island"],
    ]
    assert cut_off_on_foot(town, homes, homes).empty
    assert cut_off_on_foot(Roads(None), homes, stores).empty


def grid():
    marks = range(0, 1600, 400)
    across = [((x, y), (x + 400, y)) for x in marks[:-1] for y in marks]
    return [street(a, b) for a, b in across] + [street(a[::-1], b[::-1]) for a, b in across]


def clutter(rng):
    """Scraps, one-way dead ends, and a road to nowhere on which nobody may stop."""
    streets = []
    for start in rng.uniform(0, 1200, (15, 2)):
        kind = [{}, PATH, {"backward": 0}][rng.integers(3)]
        streets.append(street(start, start + rng.uniform(-200, 200, 2), **kind))
    for corner in rng.integers(0, 4, (5, 2)) * 400:
        closed = {rng.choice(["forward", "backward"]): 0, "walk": False}
        streets.append(street(corner, corner + rng.uniform(-300, 300, 2), **closed))
    return [*streets, street((0, 0), rng.uniform(600, 1200, 2))]


@pytest.mark.parametrize("seed", range(10))
def test_clutter_and_other_places_change_nothing(seed):
    rng = np.random.default_rng(seed)
    streets = grid() + clutter(rng)
    town = roads_with(streets, can_stop=np.arange(len(streets)) < len(streets) - 1)
    places = points(**{f"{n:02}": at for n, at in enumerate(rng.uniform(-100, 1300, (20, 2)))})
    for task in (round_trips, lambda *args: walk_pairs(*args, 900)):
        together = task(town, places[:4], places[4:])
        assert len(together)
        assert_frame_equal(together, task(roads(*grid()), places[:4], places[4:]), atol=0.01)
        apart = pd.concat(task(town, places[:4], places[n : n + 4]) for n in range(4, 20, 4))
        assert_frame_equal(together, apart.sort_values(list(apart)[:2], ignore_index=True))
