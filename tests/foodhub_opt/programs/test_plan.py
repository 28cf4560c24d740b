from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest
from foodhub_opt.programs.verdict import door_first
from scipy.stats import binom

from foodhub_opt.execution import CachedSolver
from foodhub_opt.network import Roads
from foodhub_opt.network.roads import PIECE_COLUMNS
from foodhub_opt.programs.tables import COLUMNS
from foodhub_opt.service import ScenarioError
from tests.foodhub_opt.programs.cases import KM, county, town

QUICK = {"effort": 0.2}


def block(homes=60, grocer_km=5):
    """Everyone lives beside the one store."""
    return county(
        [(0.01 * (i % 10), 0.01 * (i // 10)) for i in range(homes)], [0, 0], [grocer_km, 0]
    )


def result(tables):
    return tables.results.iloc[0]


def test_a_week_that_can_be_costed_by_hand():
    tables = block().plan()
    lines = tables.budget.set_index(["mode", "item"])["quantity"]
    assert tables.stops.query("mode == 'hub'")["orders"].tolist() == [20]
    assert lines["hub"].to_dict() == pytest.approx(
        {
            "drivers": 52 * 4,
            "vans": 1,
            "miles": 52 * 2 * 5 * 1.3 / 1.609344,
            "store_order_fees": 52 * 19.8,
            "store_day_fees": 52,
            "hub_equipment": 1,
            "overflow_orders": 52 * sum((k - 20) * binom.pmf(k, 60, 0.33) for k in range(21, 61)),
            "coordination": 1,
            "customer_fees": 52 * 19.8,
        },
        rel=2e-3,
    )
    assert result(tables)["retailer_usd_per_year"] == pytest.approx(25_000 + 52 * 19.8 * 9)
    assert result(tables)["cheapest_mode"] == "retailer"


@pytest.mark.parametrize("seed", range(8))
def test_any_settings_give_a_week_that_passes_the_checker(seed):
    rng = np.random.default_rng(seed)
    choices = {
        "vans": [1, 3],
        "days": [1, 2, 7],
        "shift_min": [100, 300, 600],
        "max_trip_min": [50, 120],
        "vehicle_capacity": [4, 20],
        "hub_capacity": [3, 50],
        "max_hubs": [None, 3],
        "budget_usd_per_year": [None, 60_000],
        "weekly_order_share": [0.2, 1],
        "min_hub_orders": [0, 2],
        "hub_order_min": [0, 1.37],
        "load_min": [0, 15],
    }
    keys = {key: values[rng.integers(len(values))] for key, values in choices.items()}
    case = town(seed, homes=150)
    case.customers["totes"] = rng.integers(1, 1 + rng.integers(1, 4), 150)
    tables = case.plan(details=True, **QUICK, **keys)
    row, frontier = result(tables), tables.frontier.set_index("vans")
    assert row["status"] == "ok"
    assert frontier.index.tolist() == list(range(1, row["vans_used"] + 3))
    assert frontier["customers_served"].is_monotonic_increasing
    assert frontier.loc[row["vans_used"], "customers_served"] == row["customers_served"]
    assert frontier.loc[row["vans_used"], "usd_per_year"] == pytest.approx(row["hub_usd_per_year"])
    assert tables.grocers["is_chosen"].tolist() == [True, False]
    for rows, columns in zip(tables, COLUMNS, strict=True):
        assert rows.dtypes.astype(str).to_dict() == columns


def test_row_order_the_cache_and_details_change_nothing(tmp_path):
    case = town(1)
    shuffled = case._replace(
        **{k: getattr(case, k).sample(frac=1, random_state=0) for k in case._fields[1:]}
    )
    with ThreadPoolExecutor(2) as pool:
        solver = CachedSolver(tmp_path, pool)
        full = shuffled.plan(details=True, solver=solver, **QUICK)
        computed = solver.computed
        case.plan(details=True, solver=solver, **QUICK)
    assert solver.computed == computed
    plain = case.plan(**QUICK)
    for one, other in zip(plain[:6], full[:6], strict=True):
        pd.testing.assert_frame_equal(one, other)
    pd.testing.assert_frame_equal(plain.paths, full.paths)
    assert [len(rows) for rows in (plain.frontier, plain.grocers, plain.sensitivity)] == [0, 0, 0]


def test_a_budget_alone_buys_as_many_vans_as_it_needs():
    tables = town(2).plan(budget_usd_per_year=200_000, days=1, shift_min=120, **QUICK)
    assert result(tables)["vans_used"] > 1


def test_the_nearer_brand_is_chosen():
    case = block()
    case = county(case.customers[["lon", "lat"]] / KM, [0, 0], [30, 0, 2, 0], ["Far", "Near"])
    assert result(case.plan(**QUICK))[["brand", "door_brand"]].tolist() == ["Near", "Near"]


def test_a_required_store_gets_a_delivery_however_few_it_serves():
    case = county([0, 0] * 30 + [9, 0], [0, 0, 9, 0, 20, 20], [1, 0])
    case.stores["required"] = [False, True, True]
    assert case.plan(**QUICK).hubs["customers"].tolist() == [30, 1, 0]
    case.stores["capacity"] = [None, 0, None]
    assert case.plan(**QUICK).hubs["customers"].tolist() == [30, 0, 0]
    with pytest.raises(ScenarioError, match="s001, s002"):
        case.plan(max_hubs=1)


def test_each_customer_left_out_has_a_reason():
    homes = [0.2, 0] * 14 + [5, 5] + [9, 0] + [200, 0] * 10 + [3, 0] * 10
    case = county(homes, [0, 0, 9, 0, 200, 0, 3, 0], [0, 1])
    case.customers.loc[:1, "supermarket_walk_m"] = [900, 1100]
    case.stores["capacity"] = [4, None, None, None]
    case.customers["totes"] = [1, 1, 21] + [1] * 33
    status = case.plan(days=1, max_hubs=1, min_walk_saved_m=900, **QUICK).customers["status"]
    assert status.tolist() == [
        *["has_supermarket", "too_little_walk_saved", "larger_than_vehicle"],
        *["served"] * 11,
        *["no_store_in_reach", "too_few_orders"],
        *["out_of_range"] * 10,
        *["no_hub_opened"] * 10,
    ]


@pytest.mark.parametrize(
    ("case", "keys", "status", "words"),
    [
        (block(), {"budget_usd_per_year": 1000}, "budget_too_small", "$43,840"),
        (block(), {"budget_usd_per_year": 43_900}, "budget_too_small", "too small for one hub"),
        (block(), {"shift_min": 30}, "shift_too_short", "shift of 30 minutes"),
        (block(), {"shift_min": 5, "budget_usd_per_year": 1e5}, "shift_too_short", "shift of 5"),
        (block(homes=0), {}, "no_need", "No customer is in need"),
        (block(homes=5), {}, "no_hub", "5 against 0 at hubs"),
        (block()._replace(grocers=block().grocers[:0]), {}, "no_grocer", "No grocer"),
    ],
)
def test_an_impossible_program_gets_a_status_and_a_sentence(case, keys, status, words):
    tables = case.plan(details=True, **QUICK, **keys)
    assert (result(tables)["status"], result(tables)["customers_served"]) == (status, 0)
    assert words in result(tables)["verdict"]
    assert len(tables.customers) == len(case.customers)
    assert tables.trips.empty and tables.budget.empty


@pytest.mark.parametrize(("grocers_km", "status"), [([3, 0, 3, 9], "ok"), ([3, 9], "no_grocer")])
def test_places_off_the_roads_are_left_out(grocers_km, status):
    roads = Roads(pd.DataFrame([(0, 0, 4 * KM, 0, True, 30, 30)], columns=PIECE_COLUMNS))
    case = county([0.3, 0] * 12 + [1, 5], [0.5, 0, 1, 5], grocers_km, roads=roads)
    tables = case.plan(**QUICK)
    assert result(tables)["status"] == status
    assert tables.customers["status"].iloc[-1] == "no_store_in_reach"
    miles = tables.trips.query("mode == 'hub'")["drive_miles"].tolist()
    assert miles == pytest.approx([5 / 1.609344] * (status == "ok"), abs=0.01)


def test_where_few_live_near_a_store_the_verdict_leads_with_the_door():
    scattered = np.random.default_rng(0).uniform(2, 8, 120).tolist()
    row = result(county([0, 0] * 12 + scattered, [0, 0], [4, 4]).plan(**QUICK))
    assert (row["customers_served"], row["door_alone_served"]) == (12, 72)
    assert row["verdict"].startswith("Delivery to the door would serve more")


def test_a_lead_within_the_doors_error_is_not_called_more():
    assert "about as many" in door_first(532, 528)
    assert "would serve more" in door_first(560, 528)


def test_a_small_door_service_pays_for_one_short_shift():
    lines = block(homes=30).plan().budget.set_index(["mode", "item"])["quantity"]
    assert lines["door"][["drivers", "vans"]].tolist() == [52 * 4, 1]


def test_the_verdict_turns_where_the_costs_cross():
    tables = town(3).plan(details=True, **QUICK)
    row, lines = result(tables), tables.budget.set_index(["mode", "item"])["quantity"]
    rows = tables.sensitivity.set_index("assumption")
    overflow, orders = lines["hub", "overflow_orders"], lines["retailer", "retailer_fees"]
    fee_usd = (row["hub_usd_per_year"] - 9 * overflow - 25_000) / (orders - overflow)
    assert rows.loc["retailer_fee_usd", "turns_at"] == pytest.approx(fee_usd)
    assert rows.loc["van_usd_per_year", "hub_usd_at_high"] == pytest.approx(
        row["hub_usd_per_year"] + 8000
    )
    assert rows.loc["door_min", "hub_usd_at_high"] == pytest.approx(row["hub_usd_per_year"])
    assert rows.loc["door_min", "door_usd_at_high"] > row["door_usd_per_year"]
    assert pd.isna(rows.loc["coordination_usd_per_year", "turns_at"])
