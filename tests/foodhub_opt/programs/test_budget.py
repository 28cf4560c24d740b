"""What is priced, demand, sensitivity and the grant."""

import numpy as np
import pytest
from scipy.stats import binom

from benchmarks.programs import fresh_weeks_usd
from foodhub_opt.programs.design.rounds import design_week
from foodhub_opt.service import ScenarioError
from tests.foodhub_opt.programs.cases import BUSY, block, lines, result, town

QUICK = {"effort": 0.2}


def test_orders_that_do_not_fit_the_van_are_paid_for_once():
    """The shift has time for one trip, so the hub's room beyond a vanload is of no use."""
    keys = {"shift_min": 70, "days": 1, "weekly_order_share": 0.33, **QUICK}
    beyond = 52 * sum((k - 20) * binom.pmf(k, 60, 0.33) for k in range(21, 61))
    for room in (20, 30):
        year = lines(block().plan(hub_capacity=room, **keys), "hub")
        assert year["overflow_orders"] == pytest.approx(beyond, rel=0.2)
        assert year["picking"] == year["store_order_fees"]
        assert year["picking"] + year["overflow_orders"] == pytest.approx(52 * 19.8)


@pytest.mark.parametrize("ways", [["hub"], ["door"], ["hub", "door"]])
def test_the_budget_is_near_the_mean_of_fresh_weeks(ways):
    problem = town(4, homes=400).problem(ways=ways, **BUSY)
    week = design_week(problem, "A")
    assert week.usd == pytest.approx(fresh_weeks_usd(problem, week.standing, 26), rel=0.03)


def test_a_longer_service_time_is_costed_on_a_week_that_can_be_driven():
    keys = {"weekly_order_share": 1, "hub_capacity": 500, "days": 1, "grocer_orders_per_day": 500}
    tables = block(150).plan(details=True, break_min=0, **keys, **QUICK)
    row, moved = result(tables), tables.sensitivity.set_index("assumption")
    wages_usd = 52 * row["orders_per_week"] * 4.6 / 60 * 30
    # At 5.6 minutes an order the work is over two shifts, so it takes two more vans.
    assert moved.loc["hub_order_min", "usd_at_high"] >= row["usd_per_year"] + wages_usd + 24_000


def test_the_verdict_turns_where_the_costs_cross():
    tables = town(3).plan(details=True, membership_usd_per_year=1e6, **BUSY, **QUICK)
    row, rows = result(tables), tables.sensitivity.set_index("assumption")
    overflow, orders = lines(tables, "hub").get("overflow_orders", 0), 52 * row["orders_per_week"]
    fee_usd = (row["usd_per_year"] - 12 * overflow - 25_000) / (orders - overflow) - 3
    assert rows.loc["retailer_fee_usd", "turns_at"] == pytest.approx(fee_usd)
    assert rows.loc["van_usd_per_year", "hub_usd_at_high"] == pytest.approx(
        row["usd_per_year"] + 8000
    )
    assert rows.loc["door_min", "hub_usd_at_high"] == pytest.approx(row["usd_per_year"])
    assert rows.loc["door_min", "door_usd_at_high"] > row["door_usd_per_year"]
    assert rows["turns_at"].isna()["coordination_usd_per_year"]


def test_enrollment_moves_the_orders_and_not_the_need():
    rows = [
        result(block(600).plan(customer_share=0.3, enroll_share=s, **QUICK))
        for s in (0.03, 0.06, None)
    ]
    assert [row["households_in_need"] for row in rows] == [2000] * 3
    assert [row["order_chance"] for row in rows] == pytest.approx([0.02, 0.04, 0.2])
    assert (rows[0]["households_served"], rows[0]["households_enrolled"]) == pytest.approx(
        (2000, 60)
    )
    assert rows[0]["orders_per_week"] == pytest.approx(12)
    with pytest.raises(ScenarioError, match="customer_share"):
        block().plan(customer_share=0.3, enroll_share=0.4)


def test_the_break_even_lies_where_the_plan_becomes_cheapest():
    keys = {
        "customer_share": 0.3,
        "enroll_share": 0.1,
        "hub_capacity": 200,
        "picking_usd_per_order": 0,
    }
    tables = block(600).plan(details=True, **keys, **QUICK)
    demand, volume = tables.demand, result(tables)["break_even_orders_per_week"]
    assert demand["orders_per_week"].tolist() == pytest.approx([10, 20, 40, 80, 160])
    assert demand["usd_per_order"].is_monotonic_decreasing
    assert (demand["cheapest_mode"] == "hub").tolist() == (
        demand["orders_per_week"] > volume
    ).tolist()
    saved_usd = (demand["retailer_usd_per_order"] - demand["usd_per_order"]) * demand[
        "orders_per_week"
    ]
    assert np.interp(volume, demand["orders_per_week"], saved_usd.astype(float)) == pytest.approx(
        0, abs=1e-6
    )
    assert result(tables)["how_sure"].startswith("Demand is our guess: if a quarter as many")
    assert f"from about {volume:.0f} orders a week" in result(tables)["how_sure"]


def test_a_rosters_orders_go_no_further_than_one_a_week():
    demand = block().plan(details=True, weekly_order_share=0.4, **QUICK).demand
    assert demand["orders_per_week"].tolist() == pytest.approx([6, 12, 24, 48, 60])


@pytest.mark.parametrize(("homes", "is_small"), [(100, True), (300, False)])
def test_a_place_too_small_for_a_program_is_told_so(homes, is_small):
    assert ("too_small" in set(block(homes).plan(**QUICK).warnings["kind"])) == is_small


def test_a_grant_that_can_be_worked_by_hand():
    costs = [
        {"item": "Outreach", "usd": 8000},
        {"item": "Freezer", "usd": 11_000, "per": "once", "category": "equipment"},
        {"item": "Bags", "usd": 0.5, "per": "order", "category": "supplies"},
        {"item": "Volunteers", "usd": 2000, "per": "hub", "category": "personnel", "in_kind": True},
    ]
    keys = {"weekly_order_share": 1, "indirect_share": 0.1, "years": 2, "costs": costs}
    tables = block(homes=20, grocer_km=0).plan(details=True, **keys)
    pay_usd = 52 * 4 * 30 + 25_000
    for year, orders in ((1, 520), (2, 1040)):
        direct = {
            "personnel": 0.7 * pay_usd,
            "fringe": 0.3 * pay_usd,
            "supplies": 600 + 0.5 * orders,
            "contractual": 3.5 * orders + 52 * 5,
            "other": 8000,
        }
        expected = direct | {
            "other": 8000 + 12_000,
            "equipment": 11_000 * (year == 1),
            "indirect": 0.1 * sum(direct.values()),
            "program_income": orders,
            **dict.fromkeys(["travel", "construction"], 0),
        }
        rows = tables.grant.query("year == @year").set_index("category")
        assert rows["usd"].to_dict() == pytest.approx(expected)
        assert rows["match_usd"].sum() == rows["match_usd"]["personnel"] == 2000
    assert result(tables)["usd_per_year"] == pytest.approx(sum(expected.values()) - 1040)
    assert {"Outreach", "Bags"} == set(tables.budget["item"]) & {line["item"] for line in costs}
    assert "Drivers, wages: 208 hours at $21.00." in set(tables.grant_lines["narrative"])


def test_a_plan_that_wins_only_at_low_demand_is_not_said_to_lose_throughout():
    free = {"van_usd_per_year": 0, "min_shift_min": 0, "hub_equipment_usd_per_year": 0}
    tables = block(100, 1).plan(details=True, hub_usd_per_day=0, **free, **QUICK)
    assert tables.demand["cheapest_mode"].tolist() == ["hub"] * 4 + ["retailer"]
    assert "is cheapest at 40 orders a week, but a retailer's" in result(tables)["how_sure"]
