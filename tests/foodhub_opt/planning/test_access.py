"""Which depots serve, and why a place is left out."""

import pytest

from foodhub_opt.execution import Solver
from foodhub_opt.planning import County
from foodhub_opt.planning.access import measure_access
from tests.foodhub_opt.network.town import points, roads, street

MAIN = street((0, 0), (9000, 0))
ISLAND = street((0, 5000), (2000, 5000))
HOME, STORE = points(home=(100, 0)), points(store=(300, 0))


def reasons(access):
    return {row.place_id: (row.reason, row.detail) for row in access.unusable_places.itertuples()}


@pytest.mark.parametrize("max_depots", [1, 2, 5, 40])
@pytest.mark.parametrize("rank", [0, 15, 30])
def test_a_working_depot_is_kept_however_many_fail(max_depots, rank):
    depots = [(f"far {n}", (n, 20_000)) for n in range(15)]
    depots += [(f"island {n}", (n, 5000)) for n in range(15)]
    depots.insert(rank, ("works", (2000, 0)))
    county = County(HOME, STORE, points(**dict(depots)), roads(MAIN, ISLAND))
    access = measure_access(county, 1000, max_depots, Solver())
    assert access.usable_depots["id"].tolist() == ["works"]
    assert access.round_trips["id"].tolist() == ["home", "store"]
    tried = depots[:rank] if max_depots == 1 else depots
    assert {id: reason for id, (reason, _) in reasons(access).items()} == {
        id: "too_far_from_road" if "far" in id else "cut_off" for id, _ in tried if id != "works"
    }


def test_no_depot_is_left_when_none_works():
    county = County(HOME, STORE, points(a=(0, 5000), b=(0, 20_000)), roads(MAIN, ISLAND))
    access = measure_access(county, 1000, 1, Solver())
    assert access.usable_depots.empty
    assert reasons(access).keys() == {"a", "b"}


def test_a_place_cut_off_for_walkers_has_one_reason_and_keeps_its_van():
    beyond = street((9000, 3000), (7000, 3000))
    town = roads(MAIN, ISLAND, street((9000, 0), (9000, 3000), walk=False), beyond)
    homes = points(home=(100, 0), beyond=(8000, 3000))
    stores = points(store=(300, 0), island=(100, 5000))
    access = measure_access(County(homes, stores, points(depot=(0, 0)), town), 1000, 1, Solver())
    assert len(access.unusable_places) == 2
    assert reasons(access) == {
        "beyond": ("cut_off", "no walk leads to any store"),
        "island": ("cut_off", "no road leads both to and from any depot"),
    }
    assert "beyond" in access.round_trips["id"].tolist()
