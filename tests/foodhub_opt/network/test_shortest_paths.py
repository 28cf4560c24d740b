"""Every search against a naive one, on random towns drawn on a flat map."""

from itertools import product

import numpy as np
import pytest
from pandas.testing import assert_frame_equal

from foodhub_opt.network import round_trips, walk_pairs
from foodhub_opt.network.driving import drives_between
from foodhub_opt.network.earth import places_of
from foodhub_opt.network.streets import streets_of
from tests.foodhub_opt.network.town import points, roads, shuffled, street


def random_town(rng):
    corners = {
        (i, j): rng.uniform(-40, 40, 2) + 150 * np.array([i, j]) for i, j in np.ndindex(5, 5)
    }
    speeds = [(36, 36), (50, 20), (36, 36), (80, 0), (0, 15), (0, 0)]
    return [
        (start, corners[i + di, j + dj], *speeds[rng.integers(6)], bool(rng.random() < 0.8))
        for ((i, j), start), (di, dj) in product(corners.items(), [(0, 1), (1, 0), (1, 1)])
        if (i + di, j + dj) in corners and rng.random() < 0.7
    ]


def connected_pieces(pieces):
    """The pieces of the main networks. These towns are too small to have an island."""
    corners = sorted({tuple(end) for piece in pieces for end in piece[:2]})
    ends = [(corners.index(tuple(a)), corners.index(tuple(b))) for a, b, _, _ in pieces]
    reach = np.eye(len(corners), dtype=bool)
    for (a, b), (_, _, forward, backward) in zip(ends, pieces, strict=True):
        reach[a, b], reach[b, a] = forward > 0, backward > 0
    for via in range(len(corners)):
        reach |= reach[:, [via]] & reach[via]
    both = reach & reach.T
    meters = [np.linalg.norm(b - a) for a, b, _, _ in pieces]
    network_m = [
        both[a, b] * np.dot(meters, [both[a, c] and both[a, d] for c, d in ends]) for a, b in ends
    ]
    return [number for number, m in enumerate(network_m) if m >= max(network_m) / 2]


def naive_costs(pieces, places, end_leg_speed):
    """Floyd and Warshall's method. A piece is its ends and its speed each way."""
    marks = [{0.0: tuple(a), 1.0: tuple(b)} for a, b, _, _ in pieces]
    spots, gaps, connected = [], [], connected_pieces(pieces)
    for place in places:
        options = []
        for number in connected:
            a, b, _, _ = pieces[number]
            along = float(np.clip((place - a) @ (b - a) / ((b - a) @ (b - a)), 0, 1))
            options.append((np.linalg.norm(a + along * (b - a) - place), number, along))
        gap, number, along = min(options)
        spots.append(marks[number].setdefault(along, (number, along, "cut")))
        gaps.append(gap / end_leg_speed)
    node = {name: i for i, name in enumerate({name for m in marks for name in m.values()})}
    cost = np.where(np.eye(len(node)), 0, np.inf)
    for (a, b, forward, backward), on_piece in zip(pieces, marks, strict=True):
        for s, t in product(on_piece, on_piece):
            if s != t and (speed := forward if s < t else backward):
                cost[node[on_piece[s]], node[on_piece[t]]] = (
                    abs(t - s) * np.linalg.norm(b - a) / speed
                )
    for via in range(len(node)):
        cost = np.minimum(cost, cost[:, [via]] + cost[via])
    rows = [node[spot] for spot in spots]
    return (cost[np.ix_(rows, rows)] + np.add.outer(gaps, gaps)) * (1 - np.eye(len(places)))


@pytest.mark.parametrize("seed", range(20))
def test_walks_and_drives_match_a_naive_search(seed):
    rng = np.random.default_rng(seed)
    town, xy = random_town(rng), rng.uniform(-50, 650, (70 if seed == 0 else 16, 2))
    network = roads(*(street(a, b, forward=f, backward=r, walk=w) for a, b, f, r, w in town))
    places = points(**{f"{i:02}": place for i, place in enumerate(xy)})

    walk_m = naive_costs([(a, b, 1, 1) for a, b, _, _, walk in town if walk], xy, 1)
    pairs = walk_pairs(network, places, places, 450)
    found = np.full(walk_m.shape, np.inf)
    found[pairs["customer_id"].astype(int), pairs["store_id"].astype(int)] = pairs["walk_m"]
    assert found == pytest.approx(np.where(walk_m <= 450, walk_m, np.inf), abs=0.005)

    drive_s = naive_costs([(a, b, f / 3.6, r / 3.6) for a, b, f, r, _ in town if f or r], xy, 5)
    matrix = drives_between(network, places_of(places)).matrix_s()
    assert matrix == pytest.approx(drive_s, abs=0.501)

    trips = round_trips(network, places[:3], places[3:])
    home, depot = trips["id"].astype(int), trips["depot_id"].astype(int)
    assert len(trips) == np.isfinite(matrix + matrix.T)[:3, 3:].sum()
    assert trips["out_s"].tolist() == matrix[depot, home].tolist()
    assert trips["back_s"].tolist() == matrix[home, depot].tolist()

    streets_of.cache_clear()
    mixed = type(network)(shuffled(network.pieces), end_leg_kmh=18)
    again = round_trips(mixed, shuffled(places[:3]), shuffled(places[3:]))
    assert_frame_equal(again, trips, check_exact=True)
    again = walk_pairs(mixed, shuffled(places), shuffled(places), 450)
    assert_frame_equal(again, pairs, check_exact=True)
