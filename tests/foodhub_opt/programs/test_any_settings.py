"""Seeded towns under random settings. The checker has passed every plan that comes back."""

import numpy as np
import pytest

from foodhub_opt.programs.tables import TABLES, dtypes
from tests.foodhub_opt.programs.cases import town

CHOICES = {
    "ways": [["hub"], ["hub"], ["door"], ["retailer"], ["hub", "door"], "all", "all"],
    "vans": [1, 3, None],
    "days": [1, 2, 7],
    "shift_min": [100, 300, 720],
    "min_shift_min": [0, 240],
    "max_trip_min": [50, 120, 400],
    "vehicle_capacity": [4, 20],
    "hub_capacity": [3, 50],
    "max_hubs": [None, 3],
    "budget_usd_per_year": [None, None, 46_000, 90_000],
    "weekly_order_share": [0.03, 0.2, 1],
    "min_hub_orders": [0, 2],
    "hub_order_min": [0, 1.37],
    "load_min": [0, 15],
    "break_min": [0, 30],
    "grocer_orders_per_day": [7, 50, 1000],
    "indirect_share": [0, 0.15],
    "min_district_share": [None, "even", 0.5, {"East": 0.9, "West": "even"}],
    "costs": [
        [],
        [{"item": "Bags", "usd": 0.4, "per": "order"}, {"item": "Signs", "usd": 90, "per": "hub"}],
    ],
}
HOURS = [None, None, "Mon 13:00-18:00; Tue 06:00-12:00,14:00-20:00", "Tue 10:00-16:00", ""]


def drawn(seed):
    rng = np.random.default_rng(seed)
    keys = {key: values[rng.integers(len(values))] for key, values in CHOICES.items()}
    homes = 100
    case = town(seed, homes, stores=8, width_km=rng.choice([4, 8, 30]))
    case.customers["totes"] = rng.integers(1, 1 + rng.choice([1, 3, 5]), homes)
    case.customers["district"] = np.where(case.customers["lon"].rank() > homes / 2, "East", "West")
    case.customers["is_urban"] = rng.random(homes) < rng.choice([0, 0.6, 1])
    case.customers["homebound"] = rng.random(homes) < 0.1
    case.customers["priority"] = rng.choice([0.5, 1, 4], homes) if rng.random() < 0.3 else None
    if rng.random() < 0.3:
        case.customers["window_start_min"] = rng.choice([np.nan, 0, 240], homes)
        case.customers["window_end_min"] = case.customers["window_start_min"] + 180
    case.stores["hours"] = rng.choice(HOURS, 8)
    case.stores["required"] = np.arange(8) < rng.choice([0, 0, 2])
    return case, keys | {"effort": 0.1}


def holds_together(tables, keys):
    row, options = tables.results.iloc[0], tables.options.set_index("option")
    for name, columns in TABLES.items():
        assert getattr(tables, name).dtypes.astype(str).to_dict() == dtypes(columns)
    assert (tables.customers["status"] == "served").sum() == row["customers_served"]
    assert tables.customers["status"].notna().all()
    assert row["customers_served"] <= row["served_bound"]
    assert (options["usd_per_year"].dropna() <= (keys["budget_usd_per_year"] or np.inf)).all()
    if not row["customers_served"]:
        return
    assert len(tables.hubs) == row["hubs"]
    lines = tables.budget.query("mode in ('hub', 'plan') and not is_income")
    assert lines["usd_per_year"].sum() == pytest.approx(row["usd_per_year"])
    full_year = tables.grant.query("year == 2 and category != 'program_income'")
    assert full_year["usd"].sum() == pytest.approx(row["usd_per_year"])
    assert tables.demand["usd_per_year"][2] == pytest.approx(row["usd_per_year"])
    assert (tables.sensitivity["usd_at_high"] >= tables.sensitivity["usd_at_low"] - 1e-6).all()
    frontier = tables.frontier.set_index("vans")
    assert frontier.index.tolist() == list(range(1, row["vans_used"] + 3))
    assert frontier["customers_served"].is_monotonic_increasing
    own = frontier.loc[max(row["vans_used"], 1)]
    assert (own["customers_served"], own["usd_per_year"]) == (
        row["customers_served"],
        row["usd_per_year"],
    )
    assert tables.grocers["is_chosen"].sum() == (row["vans_used"] > 0)


@pytest.mark.parametrize("seed", range(12))
def test_the_tables_hold_together(seed):
    case, keys = drawn(seed)
    holds_together(case.plan(details=True, **keys), keys)
