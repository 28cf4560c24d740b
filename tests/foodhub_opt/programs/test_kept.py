"""Planning around an adopted plan."""

import numpy as np
import pandas as pd
import pytest

from foodhub_opt.execution import Solver
from foodhub_opt.programs.plan import plan_program
from tests.foodhub_opt.programs.cases import county, program, town

KEYS = {"effort": 0.05, "weekly_order_share": 0.5, "hub_capacity": 6, "serve": "all"}
# Each makes another limit bind.
LIMITS = [
    {"max_hubs": 4},
    {"ways": ["hub", "door"], "vans": 2, "days": 2, "shift_min": 200},
    {"ways": "all", "retailer_fee_usd": 12, "membership_usd_per_year": 1e6},
    {"budget_usd_per_year": 52_000},
    {"days": 2, "shift_min": 90},
    {"ways": ["door"], "days": 3, "grocer_orders_per_day": 8},
]
TWO_HUBS = county(
    [(0, 0.01 * n) for n in range(6)] + [(3, 0.01 * n) for n in range(4)],
    [(0, 0), (3, 0), (3, 0.5)],
    [(1, 2), (1, 3), (1, 5)],
    ["A", "B", "A"],
)


def plan(case, kept=None, **keys):
    return plan_program(*case, program(**KEYS | keys), Solver(), details=False, kept=kept)


def without(case, *ids):
    tables = {name: getattr(case, name) for name in ("customers", "stores", "grocers")}
    return case._replace(**{name: rows[~rows["id"].isin(ids)] for name, rows in tables.items()})


def places(tables):
    served = tables.customers.query("status == 'served'").set_index("customer_id")
    return {
        id: tuple(map(str, place)) for id, *place in served[["way", "store_id", "day"]].itertuples()
    }


def bases(tables):
    return tables.kept.vans["depot_id"].tolist()


@pytest.mark.parametrize("seed", range(len(LIMITS)))
def test_whoever_joins_leaves_or_closes_nobody_else_moves(seed):
    check_random_refreshes(seed)


@pytest.mark.thorough
@pytest.mark.parametrize("seed", range(len(LIMITS), 10 * len(LIMITS)))
def test_nor_in_many_more_towns(seed):
    check_random_refreshes(seed)


def check_random_refreshes(seed):
    rng, keys, whole = np.random.default_rng(seed), LIMITS[seed % len(LIMITS)], town(seed, 90, 8, 5)
    homes, closed = whole.customers["id"].to_numpy(), []
    is_away = rng.random(len(homes)) < 0.3
    before = plan(without(whole, *homes[is_away]), **keys)
    assert places(before)
    for step in range(4):
        is_away ^= rng.random(len(homes)) < 0.15
        closed += [rng.choice(whole.stores["id"]), *bases(before)[:1] * (step == 2)]
        after = plan(without(whole, *homes[is_away], *closed), before.kept, **keys)
        here = {id: at for id, at in places(before).items() if id not in homes[is_away]}
        status = after.customers.set_index("customer_id")["status"]
        for id, place in here.items():
            if place[1] in closed:
                assert status[id] in ("served", "hub_closed")
            else:
                assert places(after).get(id) == place
        assert set(after.hubs["store_id"]) == set(before.hubs["store_id"]) - set(closed)
        assert set(bases(after)) >= set(bases(before)) - set(closed)
        assert not set(after.trips["depot_id"]) & set(closed)
        before = after


@pytest.mark.parametrize("seed", range(len(LIMITS)))
def test_a_refresh_with_no_change_gives_the_adopted_plan(seed):
    case = town(seed, 90, 8, 5)
    first = plan(case, **LIMITS[seed])
    again = plan(case, first.kept, **LIMITS[seed])
    assert places(again) == places(first)
    pd.testing.assert_frame_equal(*(t.trips.query("mode != 'door'") for t in (again, first)))
    assert again.results["usd_per_year"].item() == first.results["usd_per_year"].item()
    assert not again.warnings["kind"].str.startswith("over_").any()


@pytest.fixture(scope="module")
def first():
    tables = plan(TWO_HUBS)
    assert (tables.hubs["store_id"].tolist(), bases(tables)) == (["s000", "s001"], ["g000"])
    return tables


def test_a_closed_hubs_households_wait_for_the_replacement_to_be_required(first):
    case = without(TWO_HUBS, "s001")
    closed = plan(case, plan(case, first.kept).kept)
    assert (closed.customers["status"] == "hub_closed").sum() == 4
    assert closed.replacements.to_numpy().tolist() == [["s001", "s002", 4]]
    assert places(plan(TWO_HUBS, closed.kept)) == places(first)  # had it opened again
    required = case.stores.assign(required=case.stores["id"] == "s002")
    mended = plan(case._replace(stores=required), closed.kept)
    assert mended.hubs[["store_id", "customers"]].to_numpy().tolist() == [["s000", 6], ["s002", 4]]
    assert "s001" not in set(mended.kept.deliveries["store_id"])


def test_they_take_another_way_if_there_is_one(first):
    after = plan(without(TWO_HUBS, "s001"), first.kept, ways=["hub", "door"])
    assert after.customers["way"].tolist() == ["hub"] * 6 + ["door"] * 4


def test_a_closed_grocer_gives_way_to_its_brand_and_then_to_another(first):
    for closed, base in [(["g000"], "g002"), (["g000", "g002"], "g001")]:
        after = plan(without(TWO_HUBS, *closed), first.kept)
        assert (bases(after), places(after)) == ([base], places(first))


def test_with_no_grocer_left_there_is_no_plan_and_nothing_kept_is_lost(first):
    after = plan(without(TWO_HUBS, "g000", "g001", "g002"), first.kept)
    assert after.results["status"].item() == "no_grocer"
    for kept, earlier in zip(after.kept, first.kept, strict=True):
        pd.testing.assert_frame_equal(kept, earlier)


def test_newcomers_get_a_further_day_at_a_full_hub():
    few = plan(without(TWO_HUBS, "c004", "c005"), hub_capacity=2)
    after = plan(TWO_HUBS, few.kept, hub_capacity=2)
    assert places(few).items() < places(after).items()
    assert after.hubs[["customers", "days"]].to_numpy().tolist() == [[6, 2], [4, 1]]


def test_a_household_that_becomes_homebound_alone_goes_to_the_door(first):
    homes = TWO_HUBS.customers.assign(homebound=TWO_HUBS.customers["id"] == "c000")
    after = plan(TWO_HUBS._replace(customers=homes), first.kept, ways=["hub", "door"])
    assert {id for id, _ in places(after).items() - places(first).items()} == {"c000"}
    assert places(after)["c000"][0] == "door"


def test_a_plan_that_breaks_its_budget_stays_and_says_by_how_much(first):
    after = plan(TWO_HUBS, first.kept, budget_usd_per_year=30_000)
    over_usd = after.results["usd_per_year"].item() - 30_000
    assert places(after) == places(first)
    assert f"${over_usd:,.0f} over its budget" in " ".join(after.warnings["message"])


def test_a_plan_of_the_retailers_gets_a_van_once_it_needs_one():
    after = plan(TWO_HUBS, plan(TWO_HUBS, ways=["retailer"]).kept, ways=["door"])
    assert set(after.customers["way"]) == {"door"}
