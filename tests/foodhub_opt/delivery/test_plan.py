import numpy as np
import pandas as pd
import polyline
import pytest
from pandas.testing import assert_frame_equal

from foodhub_opt.delivery import RouteRules, plan_delivery
from foodhub_opt.delivery.paths import encode
from foodhub_opt.network import Roads
from tests.foodhub_opt.network.town import MAP, points, roads, shuffled, street

RULES = RouteRules(capacity=5, max_route_s=3600, effort=0.02)
HIGH_STREET = roads(
    *(street((x, 0), (x + 4, 0)) for x in range(0, 1000, 4)),
    *(street((x, 0), (x + 1000, 0)) for x in range(1000, 20_000, 1000)),
)
DEPOT = points(depot=(0, 0)).assign(vehicles=None)


def stops(**places):
    return points(**places).assign(load=1, service_s=0, window_start_s=0, window_end_s=3600)


def decode(path):
    """The line in meters."""
    lat, lon = np.transpose(polyline.decode(path))
    return np.column_stack(MAP(lon, lat))


def test_a_late_window_costs_no_waiting():
    late = stops(home=(6000, 0)).assign(window_start_s=3000)
    plan = plan_delivery(HIGH_STREET, DEPOT, late, RULES)
    route = plan.routes.iloc[0]
    assert (route["drive_s"], route["wait_s"], route["drive_m"]) == (1200, 0, pytest.approx(12e3))
    assert plan.stops["start_s"][0] == route["depart_s"] + 600 >= 3000
    assert plan.summary["cost_s"].tolist() == [1200]


def test_short_legs_do_not_round_to_nothing():
    # Each leg takes 0.4 minutes, over pieces of 0.4 seconds.
    plan = plan_delivery(HIGH_STREET, DEPOT, stops(a=(240, 0), b=(480, 0), c=(720, 0)), RULES)
    assert plan.routes["drive_s"].tolist() == [6 * 24]
    assert plan.stops["seq"].tolist() == [1, 2, 3]


def test_two_visits_to_one_place_are_no_distance_apart():
    plan = plan_delivery(HIGH_STREET, DEPOT, stops(a=(500, 50), b=(500, 50)), RULES)
    assert plan.routes[["drive_s", "drive_m"]].to_numpy().tolist() == [[120, pytest.approx(1100)]]


def test_the_path_follows_one_way_streets():
    block = [(0, 0), (1000, 0), (1000, 300), (0, 300)]
    town = roads(*(street(block[i - 1], block[i], backward=0) for i in range(4)))
    plan = plan_delivery(town, DEPOT, stops(a=(200, 300), b=(700, -40)), RULES)
    assert plan.stops["id"].tolist() == ["b", "a"]
    assert plan.routes["drive_m"].tolist() == [pytest.approx(2680)]
    corners = [(0, 0), (700, 0), (700, -40), (700, 0), *block[1:], (0, 0)]
    assert decode(plan.routes["path"][0]) == pytest.approx(np.array(corners), abs=1)


def test_a_path_keeps_a_turn_back_along_the_same_street():
    line = points(a=(0, 0), b=(900, 0), c=(300, 0), d=(900, 0), e=(900, 400))[["lon", "lat"]]
    steps = np.diff(decode(encode(line.to_numpy())), axis=0)
    assert np.linalg.norm(steps, axis=1) == pytest.approx([900, 600, 600, 400], abs=2)


def test_each_stop_left_out_has_its_reason():
    orders = stops(big=(10, 0), far=(18_010, 0), edge=(18_000, 0), near=(20, 0))
    orders["load"] = [6, 1, 5, 5]
    free = plan_delivery(HIGH_STREET, DEPOT, orders, RULES)
    reasons = [["big", "larger_than_vehicle"], ["far", "beyond_horizon"]]
    assert free.unserved.to_numpy().tolist() == reasons
    assert sorted(free.stops["id"]) == ["edge", "near"]
    one_van = plan_delivery(HIGH_STREET, DEPOT.assign(vehicles=1), orders, RULES)
    assert one_van.unserved.to_numpy().tolist() == [reasons[0], ["edge", "no_vehicle"], reasons[1]]

    for depots, wanted in (DEPOT.assign(vehicles=0), orders), (DEPOT, orders[:0]):
        plan = plan_delivery(HIGH_STREET, depots, wanted, RULES)
        assert (len(plan.routes), len(plan.unserved)) == (0, len(wanted))
        assert all(a.dtypes.equals(b.dtypes) for a, b in zip(plan, free, strict=True))


def test_a_depot_with_no_vehicles_sends_none():
    depots = points(a=(0, 0), b=(900, 0)).assign(vehicles=[0, 1])
    plan = plan_delivery(HIGH_STREET, depots, stops(home=(100, 0)), RULES)
    assert plan.routes[["depot_id", "drive_s"]].to_numpy().tolist() == [["b", 160]]


def test_a_cut_off_stop_is_an_error_and_not_a_long_drive():
    town = roads(street((0, 0), (100, 0)), street((0, 90), (100, 90)))
    with pytest.raises(ValueError, match="No road leads"):
        plan_delivery(town, DEPOT, stops(home=(50, 90)), RULES)


@pytest.mark.parametrize("town", [HIGH_STREET, Roads(None, straight_kmh=36)])
def test_row_order_changes_nothing(town):
    rng = np.random.default_rng(0)
    orders = stops(**{f"h{i}": (rng.uniform(0, 3000), 0) for i in range(30)})
    depots = pd.concat([DEPOT, points(east=(3000, 0)).assign(vehicles=None)])
    plan = plan_delivery(town, depots, orders, RULES)
    assert sorted(plan.stops["id"]) == sorted(orders["id"])
    assert plan.routes["drive_m"].to_numpy() / 10 == pytest.approx(plan.routes["drive_s"], abs=3)
    for ours, again in zip(
        plan, plan_delivery(town, depots[::-1], shuffled(orders), RULES), strict=True
    ):
        assert_frame_equal(ours, again)
