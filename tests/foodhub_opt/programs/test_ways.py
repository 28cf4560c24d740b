"""Options, mixed plans, and whom a program is told to serve."""

import numpy as np
import pytest

from tests.foodhub_opt.programs.cases import block, county, lines, result

QUICK = {"effort": 0.2}


def village():
    """150 homes beside a store, and 30 scattered ones."""
    scattered = np.random.default_rng(0).uniform(2, 8, 60).tolist()
    return county([0, 0] * 150 + scattered, [0, 0], [4, 4])


def test_a_mix_takes_the_hub_where_it_can_and_the_door_elsewhere():
    keys = QUICK | {"retailer_area": "nowhere", "min_shift_min": 0}
    hubs, mixed = village().plan(**keys), village().plan(ways="all", **keys)
    assert mixed.customers["way"].tolist() == ["hub"] * 150 + ["door"] * 30
    assert set(mixed.stops.query("mode == 'plan'")["way"]) == {"hub", "door"}
    row = result(mixed)
    assert (row["cheapest_mode"], row["best_option"]) == ("plan", "mix")
    assert mixed.results["hub_usd_per_year"].isna().all()

    assert hubs.options.equals(mixed.options)
    options = hubs.options.set_index("option")
    assert options["usd_per_year"]["mix"] == row["usd_per_year"]
    assert options["usd_per_year"]["hub"] == result(hubs)["hub_usd_per_year"]
    assert options["status"]["retailer"] == "no_retailer"
    assert result(hubs)["door_alone_served"] == options["customers_served"]["door"]
    assert result(hubs)["headline"].startswith("The best option is a mix of hubs and the door")


def test_a_plan_that_is_all_the_retailers_needs_no_van_or_grocer():
    case = village()
    tables = case._replace(grocers=case.grocers[:0]).plan(ways="all", details=True, **QUICK)
    row = result(tables)
    assert (row["best_option"], row["vans_used"], row["customers_served"]) == ("retailer", 0, 180)
    assert row["usd_per_year"] == pytest.approx(25_000 + 180 * (60 + 52 * 0.2 * 3))
    assert tables.results[["door_usd_per_year", "door_vans", "brand"]].isna().all(axis=None)


def test_a_door_service_that_reaches_nobody_has_no_cost():
    tables = block(grocer_km=20).plan(door_min=60, details=True, **QUICK)
    assert result(tables)["status"] == "ok"
    assert tables.results[["door_usd_per_year", "door_vans"]].isna().all(axis=None)
    assert "door" not in set(tables.budget["mode"]) and "door" not in result(tables)["verdict"]


def test_a_county_with_no_store_gets_its_options_and_the_best_ones_demand():
    case = village()
    tables = case._replace(stores=case.stores[:0]).plan(details=True, **QUICK)
    assert result(tables)["status"] == "no_hub"
    assert tables.options["customers_served"].tolist() == [0, 180, 180, 180]
    assert tables.demand["usd_per_year"][2] == tables.options["usd_per_year"][2]


@pytest.mark.parametrize(("rural", "cheapest"), [(6, "retailer"), (7, "hub")])
def test_the_retailer_is_never_cheapest_where_it_misses_over_one_in_ten(rural, cheapest):
    case = block()
    case.customers["is_urban"] = np.arange(60) >= rural
    assert result(case.plan(min_shift_min=0, **QUICK))["cheapest_mode"] == cheapest


def test_a_small_door_service_pays_for_one_short_shift():
    door = lines(block(homes=30).plan(), "door")
    assert [door["drivers"], door["vans"]] == [52 * 4, 1]


def wards():
    """One van's day has time for about 100 of the near ward's 200, or fewer of a farther one's."""
    case = county([0, 0] * 200 + [8, 0] * 100 + [0, 12] * 50, [0, 0, 8, 0, 0, 12], [1, 0])
    case.customers["district"] = ["Near"] * 200 + ["Far"] * 100 + ["Remote"] * 50
    return case


TIGHT = {"weekly_order_share": 1, "days": 1, "shift_min": 280, "hub_capacity": 500}
TIGHT |= {"grocer_orders_per_day": 500, **QUICK}


def shares(tables):
    rows = tables.customers
    return (rows["status"] == "served").groupby(rows["district"]).mean().to_dict()


def test_uneven_service_is_warned_of_and_a_floor_evens_it():
    plain, even = wards().plan(**TIGHT), wards().plan(min_district_share="even", **TIGHT)
    assert shares(plain)["Far"] == 0 and "uneven" in set(plain.warnings["kind"])
    assert min(shares(even).values()) >= 0.2
    assert max(shares(even).values()) - min(shares(even).values()) < 0.03
    assert "uneven" not in set(even.warnings["kind"])


def test_floors_of_both_kinds_go_together():
    floors = {"Near": "even", "Far": "even", "Remote": 0.1}
    tables = wards().plan(min_district_share=floors, **TIGHT)
    got = shares(tables)
    assert result(tables)["status"] == "ok"
    assert got["Remote"] >= 0.1 and got["Far"] > 0.2 and abs(got["Near"] - got["Far"]) < 0.1


@pytest.mark.parametrize(("store_km", "cause"), [(8, "run out first"), (30, "can reach only 0%")])
def test_a_floor_that_cannot_be_met_says_where_why_and_what_can_be(store_km, cause):
    case = county([0, 0] * 200 + [8, 0] * 100, [0, 0, store_km, 0], [1, 0])
    case.customers["district"] = ["Near"] * 200 + ["Far"] * 100
    tables = case.plan(min_district_share={"Far": 1}, **TIGHT)
    assert result(tables)["status"] == "floor_not_met" and result(tables)["customers_served"]
    (message,) = tables.warnings.query("kind == 'floor_not_met'")["message"]
    assert message.startswith(f"Far gets {shares(tables)['Far']:.0%}") and cause in message


def test_other_districts_are_not_in_need():
    tables = wards().plan(serve_districts=["Remote"], **TIGHT)
    assert tables.customers["status"].tolist() == ["outside_districts"] * 300 + ["served"] * 50
    assert result(tables)["customers_in_need"] == 50


def test_priority_comes_before_the_count():
    case = wards()
    case.customers["priority"] = [1] * 300 + [4] * 50
    assert shares(case.plan(**TIGHT))["Remote"] == 1


def test_warnings_and_alternatives_are_of_the_customers_who_are_listed():
    """Those who walk least are picked last, and here they live in the other district."""
    case = county([0.7, 0] * 40 + [0.1, 0] * 40, [0, 0], [2, 0])
    case.customers["district"] = ["Far"] * 40 + ["Near"] * 40
    tables = case.plan(days=1, hub_capacity=8, **QUICK)
    assert shares(tables) == {"Far": 0, "Near": 1}
    assert "100% of the need in Near, but 0%" in tables.warnings["message"][0]
    assert tables.stops.query("mode == 'door'")["stop_id"].min() >= "c040"


def test_a_window_that_no_van_can_meet_costs_only_its_own_home():
    case = block(20)
    case.customers["window_start_min"] = 0
    case.customers["window_end_min"] = [5] * 5 + [None] * 15
    tables = case.plan(ways="door", **QUICK)
    assert tables.customers["status"].tolist() == ["out_of_range"] * 5 + ["served"] * 15
    assert tables.stops["window_end_min"].isna().all()


@pytest.mark.parametrize("unreachable", [5, 20])
def test_the_door_is_no_rival_where_its_vans_miss_over_one_in_ten(unreachable):
    case = block(20)
    case.customers["window_end_min"] = [5] * unreachable + [None] * (20 - unreachable)
    tables = case.plan(retailer_area="nowhere", budget_usd_per_year=1e7, **QUICK)
    assert result(tables)["cheapest_mode"] == "hub"
    assert tables.results["door_usd_per_year"].isna().item() == (unreachable == 20)
    assert tables.options["status"][1] == ("ok" if unreachable < 20 else "shift_too_short")


def test_a_missed_floor_is_quoted_as_it_was_asked():
    case = block(21)
    case.customers["district"] = "East"
    tables = case.plan(min_district_share=0.4, days=1, hub_capacity=1, **QUICK)
    assert "its floor of 40%" in tables.warnings["message"][0]
