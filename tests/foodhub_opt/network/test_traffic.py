"""Driving times that follow the place."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from foodhub_opt.network import Roads, round_trips, walk_pairs
from foodhub_opt.network.driving import drives_between
from foodhub_opt.network.earth import places_of
from tests.foodhub_opt.network.town import points, roads, roads_with, shuffled, street


def line(*corners, role="street", can_stop=True, **use):
    return [(street(a, b, **use), role, can_stop) for a, b in pairwise(corners)]


def town_of(parts, traffic=1):
    """Vans cruise at 72 km/h, which is 50 s a kilometer."""
    streets, role, can_stop = zip(*parts, strict=True)
    town = roads_with(streets, role=role, can_stop=can_stop, cruise_kmh=72)
    return replace(town, traffic=traffic)


def seconds(town, start=(0, 0), end=(2000, 0)):
    return round_trips(town, points(a=start), points(b=end))["out_s"].item()


def grid(block_m, half_m=1000):
    xs = range(-half_m, 2001 + half_m, block_m)
    ys = range(-half_m, half_m + 1, block_m)
    lines = [[(x, y) for x in xs] for y in ys] + [[(x, y) for y in ys] for x in xs]
    return [part for corners in lines for part in line(*corners)]


MARKS = range(100, 2000, 100)
HIGH_STREET = line(*((x, 0) for x in range(0, 2001, 100)))


def crossed_by(**use):
    return HIGH_STREET + [p for x in MARKS for p in line((x, -90), (x, 0), (x, 90), **use)]


def test_traffic_scales_the_delay_and_none_gives_the_flat_speed():
    times = [seconds(town_of(grid(100), traffic)) for traffic in (0, 0.5, 1, 2)]
    assert times == [200, 100 + 200, 100 + 400, 100 + 800]


def test_a_crossing_costs_less_in_the_country():
    assert seconds(town_of(grid(1000))) == round(100 + 2 * 20 / 25)
    assert 150 < seconds(town_of(grid(250))) < 200


@pytest.mark.parametrize(
    "use",
    [
        {"role": "minor"},
        {"forward": 0, "backward": 0},
        {"role": "motorway", "can_stop": False},
        {"can_stop": False},
    ],
    ids=["driveways", "footways", "motorways overhead", "bridges overhead"],
)
def test_only_a_street_on_the_level_makes_a_junction(use):
    assert seconds(town_of(crossed_by(**use))) == seconds(town_of(HIGH_STREET)) == 100
    assert seconds(town_of(crossed_by())) > 200


def test_a_divided_road_is_crossed_once():
    def cross_streets(offsets):
        xs = [x + offset for x in range(140, 2000, 140) for offset in offsets]
        # The median has a vertex of its own.
        marks = sorted([0, *xs, *range(150, 2000, 140), 2000])
        sides = [part for x in xs for part in line((x, -90), (x, 0), (x, 90))]
        return town_of(line(*((x, 0) for x in marks)) + sides)

    assert seconds(cross_streets([0, 20])) == seconds(cross_streets([0])) > 150


def test_a_motorway_is_slow_only_through_a_town():
    ends = [(-950, 50), (2950, 50)]
    motorway = line(*ends, role="motorway", can_stop=False)
    exits = [part for x, y in ends for part in line((x, y), (x, y + 1), role="minor")]
    exits += line((-950, 51), (-1000, 0), role="minor")
    assert seconds(town_of(motorway + exits), *ends) == 195
    assert seconds(town_of(motorway + exits + grid(100)), *ends) == 195 + round(3.9 * 30)


def test_the_released_columns_serve_for_any_traffic():
    plain = roads(*(part[0] for part in grid(100)))
    assert seconds(plain) == 200
    assert seconds(replace(plain, traffic=1)) == 200 + 400


def test_a_short_straight_hop_is_slow_and_a_long_leg_quick():
    def kmh(network, meters):
        return 1.3 * meters / seconds(network, end=(meters, 0)) * 3.6

    assert kmh(Roads(None, traffic=1), 1000) < 22
    assert kmh(Roads(None, traffic=1), 60_000) > 55
    assert kmh(Roads(None), 60_000) == pytest.approx(35, abs=0.01)
    one, two = (seconds(Roads(None, traffic=t, straight_cruise_kmh=46.8)) for t in (1, 2))
    assert two - 200 == pytest.approx(2 * (one - 200), abs=1)


@pytest.mark.parametrize("seed", range(5))
def test_a_stop_never_shortens_a_trip_and_row_order_changes_nothing(seed):
    rng = np.random.default_rng(seed)
    roles = ["street", "street", "ramp", "minor", "motorway"]
    parts = [(piece, rng.choice(roles), True) for piece, _, _ in grid(200, 400)]
    town = town_of(parts, traffic=rng.uniform(0.2, 3))
    xy = rng.uniform(-400, 400, (25, 2))
    for network, scale in ((town, 1), (Roads(None, traffic=town.traffic), 10 ** rng.uniform(0, 2))):
        places = places_of(points(**{str(n): at * scale for n, at in enumerate(xy)}))
        matrix = drives_between(network, places).matrix_s()
        by_way_of = (matrix[:, :, None] + matrix[None]).min(axis=1)
        assert (matrix <= by_way_of + 1).all()  # each time is rounded to a second
    places = points(**{str(n): at for n, at in enumerate(xy)})
    # Another straight_kmh keeps the cache from answering.
    mixed = replace(town, pieces=shuffled(town.pieces), straight_kmh=1)
    assert round_trips(mixed, places, places).equals(round_trips(town, places, places))
    calm = replace(town, traffic=0)
    assert walk_pairs(calm, places, places, 500).equals(walk_pairs(town, places, places, 500))


def test_the_digest_covers_traffic_and_its_columns():
    town = town_of(HIGH_STREET)
    changes = [{"role": "minor"}, {"cruise_kmh": 50}, {"can_stop": False}]
    others = [replace(town, pieces=town.pieces.assign(**change)) for change in changes]
    others += [replace(town, traffic=2), replace(town, straight_cruise_kmh=50)]
    assert len({network.digest for network in [town, *others]}) == 6
    assert replace(town, pieces=town.pieces.assign(name="Elm").astype({"role": object})) == town


def test_bad_traffic_and_roles_are_named():
    for traffic in (-1, np.nan, np.inf):
        with pytest.raises(ValueError, match="traffic must be"):
            Roads(None, traffic=traffic)
    with pytest.raises(ValueError, match="not 'lane'"):
        seconds(town_of(line((0, 0), (9, 0), role="lane")))
