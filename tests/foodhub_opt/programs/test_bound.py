import numpy as np
import pytest

from tests.foodhub_opt.programs.cases import BUSY, county, town


def served_and_bound(case, **keys):
    return case.plan(**keys).results[["customers_served", "served_bound"]].iloc[0]


@pytest.mark.parametrize("budget", [47_000, 50_000, 60_000, 70_000])
def test_a_small_budget_has_a_close_bound_though_its_van_works_few_days(budget):
    """Eight stores, around the grocer, each with customers enough for five days."""
    angles = np.arange(8) * np.pi / 4
    stores_km = 2 * np.column_stack([np.cos(angles), np.sin(angles)])
    case = county(np.repeat(stores_km, 300, axis=0), stores_km, [(0, 0)])
    served, bound = served_and_bound(case, budget_usd_per_year=budget, effort=0.3, **BUSY)
    assert 0 < 0.85 * bound <= served <= bound


@pytest.mark.parametrize("seed", range(8))
def test_the_bound_allows_a_planned_week_when_the_budget_is_its_cost(seed):
    pick = np.random.default_rng(seed).choice
    keys = {
        "days": int(pick([1, 2, 5])),
        "vehicle_capacity": int(pick([4, 20, 60])),
        "hub_capacity": int(pick([3, 20])),
        "min_shift_min": float(pick([0, 240])),
        "effort": 0.1,
        "ways": [["hub"], ["door"], ["hub", "door"], ["hub", "retailer"]][seed % 4],
    }
    case = town(seed)
    served, usd = case.plan(**keys).results[["customers_served", "usd_per_year"]].iloc[0]
    assert 0 < served <= served_and_bound(case, budget_usd_per_year=usd + 0.01, **keys).iloc[1]


def test_a_lucky_draw_of_weeks_does_not_fail_a_plan_at_its_bound():
    free = ["load_min", "min_shift_min", "van_usd_per_year", "coordination_usd_per_year"]
    keys = dict.fromkeys(free, 0) | {"ways": "door", "vans": 1, "seed": 1, "effort": 0.1}
    case = county([0, 0] * 200, [0, 0], [0, 0])
    served, bound = served_and_bound(case, budget_usd_per_year=6000, break_min=0, **keys)
    assert served == bound > 0
