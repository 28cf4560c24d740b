from itertools import permutations, product

import numpy as np
import pytest

from foodhub_opt.network.driving import drives_between
from foodhub_opt.network.earth import places_of
from foodhub_opt.programs.travel import round_trips, travel_between
from tests.foodhub_opt.network.town import points, roads, street


def test_meters_are_those_of_the_quickest_way_not_the_shortest():
    rng = np.random.default_rng(0)
    grid = roads(
        *(
            street(
                (x, y), (x + dx, y + dy), forward=rng.uniform(5, 90), backward=rng.uniform(5, 90)
            )
            for x, y, (dx, dy) in product(
                range(0, 2000, 500), range(0, 2000, 500), [(500, 0), (0, 500)]
            )
        )
    )
    places = points(**{name: rng.uniform(0, 2000, 2) for name in "abcdef"})
    meters = travel_between(grid, places_of(places), np.zeros(6, bool)).meters
    for a, b in permutations(range(6), 2):
        ((traced_m, _),) = drives_between(grid, places_of(places)).trace([[a, b, a]])
        assert meters[a, b] + meters[b, a] == pytest.approx(traced_m, abs=1)
    both_ways = round_trips(grid, places_of(places[:2]), places_of(places[2:])).meters
    np.testing.assert_allclose(both_ways, (meters + meters.T)[:2, 2:], atol=1)
