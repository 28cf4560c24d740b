from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest
from scipy.stats import binom

from foodhub_opt.execution import CachedSolver
from foodhub_opt.network import Roads
from foodhub_opt.network.roads import PIECE_COLUMNS
from foodhub_opt.service import ScenarioError
from tests.foodhub_opt.programs.cases import BUSY, KM, block, county, lines, result, town

QUICK = {"effort": 0.2}


def test_a_week_that_can_be_costed_by_hand():
    tables = block().plan(weekly_order_share=0.33)
    overflow = sum((k - 20) * binom.pmf(k, 60, 0.33) for k in range(21, 61))
    assert tables.stops.query("mode == 'hub'")["orders"].tolist() == [20]
    assert lines(tables, "hub") == pytest.approx(
        {
            "drivers": 52 * 4,
            "vans": 1,
            "miles": 52 * 2 * 5 * 1.3 / 1.609344,
            "picking": 52 * (19.8 - overflow),
            "store_order_fees": 52 * (19.8 - overflow),
            "store_day_fees": 52,
            "hub_equipment": 1,
            "overflow_orders": 52 * overflow,
            "coordination": 1,
            "customer_fees": 52 * 19.8,
        },
        rel=2e-3,
    )
    assert result(tables)["retailer_usd_per_year"] == pytest.approx(
        25_000 + 60 * 60 + 52 * 19.8 * 3
    )
    assert result(tables)["cheapest_mode"] == "retailer"
    assert "$35 basket" in result(tables)["verdict"]


def test_row_order_the_cache_and_details_change_nothing(tmp_path):
    case, keys = town(1), QUICK | {"ways": ["hub", "door"]}
    shuffled = case._replace(
        **{k: getattr(case, k).sample(frac=1, random_state=0) for k in case._fields[1:]}
    )
    with ThreadPoolExecutor(1) as pool:
        solver = CachedSolver(tmp_path, pool)
        full = shuffled.plan(details=True, solver=solver, **keys)
        computed = solver.computed
        case.plan(details=True, solver=solver, **keys)
    assert solver.computed == computed
    plain = case.plan(**keys)
    of_demand = ["break_even_orders_per_week", "how_sure"]
    pd.testing.assert_frame_equal(*(t.results.drop(columns=of_demand) for t in (plain, full)))
    for name in ("customers", "hubs", "trips", "stops", "budget", "paths", "options"):
        pd.testing.assert_frame_equal(getattr(plain, name), getattr(full, name))
    for name in ("frontier", "grocers", "sensitivity", "demand", "grant"):
        assert getattr(plain, name).empty and not getattr(full, name).empty


def test_a_budget_alone_buys_as_many_vans_as_it_needs():
    tables = town(2).plan(budget_usd_per_year=200_000, days=1, shift_min=120, **QUICK)
    assert result(tables)["vans_used"] > 1


def test_the_nearer_brand_is_chosen():
    case = block()
    case = county(case.customers[["lon", "lat"]] / KM, [0, 0], [30, 0, 2, 0], ["Far", "Near"])
    assert result(case.plan(**QUICK))[["brand", "door_brand"]].tolist() == ["Near", "Near"]


def test_a_required_store_gets_a_delivery_however_few_it_serves():
    case = county([0, 0] * 30 + [9, 0], [0, 0, 9, 0], [1, 0])
    case.stores["required"] = [False, True]
    assert case.plan(**QUICK).hubs["customers"].tolist() == [30, 1]
    case.stores["required"] = True
    with pytest.raises(ScenarioError, match="s000, s001"):
        case.plan(max_hubs=1)


def test_a_required_store_chooses_the_brand_that_can_reach_it():
    case = county([0, 0] * 30 + [70, 0], [0, 0, 70, 0], [1, 0, 2, 0, 3, 0, 50, 0], list("ABCD"))
    case.stores["required"] = [False, True]
    tables = case.plan(**QUICK)
    assert result(tables)["brand"] == "D"
    assert tables.hubs.set_index("store_id")["customers"]["s001"] == 1


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"capacity": [None, 0]}, "no household in need can use it"),
        ({"hours": [None, "Sat 09:00-17:00"]}, "its hours leave no time"),
        ({"lon": [0, 300 * KM]}, "no van can reach it"),
    ],
)
def test_a_required_store_that_nobody_can_use_is_named_and_is_no_hub(changes, cause):
    case = county([0, 0] * 30 + [9, 0], [0, 0, 9, 0], [1, 0])
    stores = case.stores.assign(required=[False, True], name=["Ann's", "Bo's"], **changes)
    tables = case._replace(stores=stores).plan(max_hubs=1, **QUICK)
    assert tables.hubs["store_id"].tolist() == ["s000"]
    assert lines(tables, "hub")["hub_equipment"] == 1
    (message,) = tables.warnings.query("kind == 'required_unusable'")["message"]
    assert "Bo's (s001)" in message and cause in message


def test_a_budget_too_small_for_the_required_stores_names_them():
    case = county([0, 0] * 30 + [3, 0] * 30 + [6, 0] * 30, [0, 0, 3, 0, 6, 0], [1, 0])
    assert result(case.plan(budget_usd_per_year=45_000, **QUICK))["status"] == "ok"
    case.stores["required"] = True
    row = result(case.plan(budget_usd_per_year=45_000, **QUICK))
    assert row["status"] == "budget_too_small"
    assert "3 required stores: s000, s001 and s002" in row["verdict"]
    assert "$45,040" in row["verdict"]


def test_each_customer_left_out_has_a_reason():
    homes = [0.2, 0] * 15 + [5, 5] + [9, 0] + [200, 0] * 10 + [3, 0] * 10 + [0, 6]
    case = county(homes, [0, 0, 9, 0, 200, 0, 3, 0, 0, 6], [0, 1])
    case.customers.loc[:1, "supermarket_walk_m"] = [900, 1100]
    case.stores["capacity"] = [4, None, None, None, None]
    case.stores["hours"] = [None] * 4 + ["Tue 09:00-17:00"]
    case.customers["totes"] = [1, 1, 21] + [1] * 35
    case.customers["homebound"] = np.arange(38) == 3
    keys = {"days": 1, "max_hubs": 1, "min_walk_saved_m": 900, "min_hub_orders": 3}
    assert case.plan(**keys, **BUSY, **QUICK).customers["status"].tolist() == [
        *["has_supermarket", "too_little_walk_saved", "larger_than_vehicle", "homebound"],
        *["served"] * 11,
        *["no_store_in_reach", "too_few_orders"],
        *["out_of_range"] * 10,
        *["no_hub_opened"] * 10,
        "no_open_hours",
    ]


@pytest.mark.parametrize(
    ("case", "keys", "status", "words"),
    [
        (block(), {"budget_usd_per_year": 1000}, "budget_too_small", "$43,840"),
        (block(), {"budget_usd_per_year": 43_900}, "budget_too_small", "too small for one hub"),
        (block(), {"shift_min": 30}, "shift_too_short", "shift of 30 minutes"),
        (block(), {"shift_min": 5, "budget_usd_per_year": 1e5}, "shift_too_short", "shift of 5"),
        (
            block(),  # a shift has time for one order, and a hub takes ten
            {
                "shift_min": 44,
                "days": 1,
                "min_hub_orders": 10,
                "vans": 1,
                "budget_usd_per_year": 1e7,
            },
            "shift_too_short",
            "10 orders a week",
        ),
        (block(homes=0), {}, "no_need", "No household is in need"),
        (block(homes=4), {}, "no_hub", "No store can be a hub"),
        (block()._replace(grocers=block().grocers[:0]), {}, "no_grocer", "No grocer"),
        (block(), {"ways": "retailer", "retailer_area": "nowhere"}, "no_retailer", "No retailer"),
        (block(), {"ways": "all", "budget_usd_per_year": 25_010}, "budget_too_small", "$25,000"),
        (block(grocer_km=90), {"ways": "door"}, "shift_too_short", "reach a home"),
    ],
)
def test_an_impossible_program_gets_a_status_and_a_sentence(case, keys, status, words):
    tables = case.plan(details=True, **QUICK, **keys)
    assert (result(tables)["status"], result(tables)["customers_served"]) == (status, 0)
    assert words in result(tables)["verdict"]
    assert len(tables.customers) == len(case.customers)
    assert tables.trips.empty and tables.budget.empty
    assert tables.options["option"].tolist() == ["hub", "door", "retailer", "mix"]


@pytest.mark.parametrize(("grocers_km", "status"), [([3, 0, 3, 9], "ok"), ([3, 9], "no_grocer")])
def test_places_off_the_roads_are_left_out(grocers_km, status):
    roads = Roads(pd.DataFrame([(0, 0, 4 * KM, 0, True, 30, 30)], columns=PIECE_COLUMNS))
    case = county([0.3, 0] * 12 + [1, 5], [0.5, 0, 1, 5], grocers_km, roads=roads)
    tables = case.plan(**QUICK)
    assert result(tables)["status"] == status
    assert tables.customers["status"].iloc[-1] == "no_store_in_reach"
    miles = tables.trips.query("mode == 'hub'")["drive_miles"].tolist()
    assert miles == pytest.approx([5 / 1.609344] * (status == "ok"), abs=0.01)


def test_loads_follow_each_households_own_totes():
    case = county([0, 0] * 10 + [4, 0] * 10, [0, 0, 4, 0], [2, 0])
    case.customers["totes"] = [3] * 10 + [1] * 10
    stops = case.plan(weekly_order_share=1, **QUICK).stops.query("mode == 'hub'")
    assert stops.groupby("stop_id")["totes"].sum().tolist() == [30, 10]
    assert (stops["totes"] == stops["orders"] * np.where(stops["stop_id"] == "s000", 3, 1)).all()
    assert stops.groupby(["day", "trip"])["totes"].sum().max() <= 20


def test_a_hub_gets_its_delivery_within_its_hours_and_the_shift_starts_for_it():
    case = block()
    case.stores["hours"] = "Tue 13:00-16:00; Thu 10:00-11:00"
    tables = case.plan(**QUICK)
    (stop,), (trip,) = (
        rows.query("mode == 'hub'").itertuples() for rows in (tables.stops, tables.trips)
    )
    assert (stop.day, stop.arrive_min) == (2, 5 * 60) and stop.leave_min <= 6 * 60
    assert trip.load_start_min > 4 * 60
    assert lines(tables, "hub")["drivers"] == 52 * 4


def test_ties_go_to_the_earliest_weekdays():
    days = set(block(homes=300).plan(**QUICK).customers["day"])
    assert 1 < len(days) == max(days) < 5


def test_a_long_shift_has_a_paid_break():
    keys = {"weekly_order_share": 1, "hub_capacity": 500, "days": 1, "grocer_orders_per_day": 500}
    without, with_break = (block(500).plan(break_min=b, **keys, **QUICK) for b in (0, 30))
    trips = with_break.trips.query("mode == 'hub'")
    assert trips["break_min"].sum() == 30
    assert lines(with_break, "hub")["drivers"] == pytest.approx(52 * trips["return_min"].max() / 60)
    assert result(with_break)["customers_served"] < result(without)["customers_served"]


def test_a_grocer_picks_no_more_than_its_limit_unless_it_is_a_depot():
    case, keys = block(300), {"days": 1, "hub_capacity": 100, "grocer_orders_per_day": 30}
    assert result(case.plan(**keys, **QUICK))["customers_served"] == 150
    case.grocers["is_depot"] = True
    assert result(case.plan(**keys, **QUICK))["customers_served"] == 300
