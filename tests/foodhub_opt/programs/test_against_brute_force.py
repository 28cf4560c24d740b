from itertools import product

import numpy as np
import pandas as pd
import pytest
from foodhub_opt.programs.assignment import assign_customers
from foodhub_opt.programs.bound import program_bound
from foodhub_opt.programs.hub_week import program_hub_week

from foodhub_opt.programs.need import find_need
from tests.foodhub_opt.programs.brute_force import best_week
from tests.foodhub_opt.programs.cases import county, program


def tiny(seed, noise):
    """Three stores and grocers, six customers. `noise` breaks the triangle inequality."""
    rng = np.random.default_rng(seed)

    def pick(*values):
        return values[rng.integers(len(values))]

    p = program(
        vans=pick(1, 1, 2),
        days=pick(1, 2),
        shift_min=pick(60, 90, 150),
        min_shift_min=pick(0, 60),
        max_trip_min=pick(45, 240),
        vehicle_capacity=pick(1, 2, 3, 20),
        hub_capacity=pick(1, 2, 20),
        weekly_order_share=pick(0.33, 0.5, 1),
        min_hub_orders=pick(0, 0.6, 1),
        max_hubs=pick(None, None, 1, 2),
        budget_usd_per_year=pick(None, None, 40_500, 43_000, 56_000),
    )
    places = rng.uniform(0, 15_000, (6, 2))
    meters = np.linalg.norm(places[:, None] - places, axis=2)
    seconds = (meters / 10 * rng.uniform(1 - noise, 1 + noise, (6, 6))).round().astype(int)
    reach = [sorted(rng.choice(3, pick(1, 1, 2), replace=False).tolist()) for _ in range(6)]
    case = county(np.zeros((6, 2)), np.zeros((3, 2)), np.zeros((3, 2)), list("AAB"))
    walks = [(f"c{i:03}", f"s{j:03}", rng.uniform(0, 999)) for i in range(6) for j in reach[i]]
    pairs = pd.DataFrame(walks, columns=["customer_id", "store_id", "walk_m"])
    need = find_need(case.customers, case.stores, pairs, p)

    meters = meters.round().astype(int)
    kept = [*(int(id[1:]) for id in need.stores["id"]), 3, 4, 5]
    legs = {"seconds": seconds, "meters": meters}
    legs = pd.DataFrame({name: m[np.ix_(kept, kept)].ravel() for name, m in legs.items()})
    inputs = (need.stores, case.grocers, need.pairs, legs.assign(leg=legs.index), p)
    rooms = [p.hub_capacity] * 3
    return inputs, best_week(reach, rooms, seconds.tolist(), meters.tolist(), [[3, 4], [5]], p)


@pytest.mark.parametrize("seed", range(40))
def test_the_search_finds_the_best_week(seed):
    inputs, (served, usd) = tiny(seed, noise=0)
    found = (0, 0)
    if len(inputs[2]):
        ends = [program_hub_week(*inputs, brand).frontier.iloc[-1:] for brand in "AB"]
        rows = pd.concat(ends).sort_values(["customers_served", "usd_per_year"], ascending=[0, 1])
        found = tuple(rows[["customers_served", "usd_per_year"]].iloc[0]) if len(rows) else found
    assert found == (served, pytest.approx(usd, abs=0.01))


@pytest.mark.parametrize("seed", range(100, 140))
def test_no_week_beats_the_bound_even_where_a_detour_is_quicker(seed):
    inputs, (served, _) = tiny(seed, noise=0.9)
    assert served <= (program_bound(*inputs).iloc[0, 0] if len(inputs[2]) else 0) <= 6


@pytest.mark.parametrize("seed", range(200, 240))
def test_the_bound_holds_when_the_budget_pays_for_the_best_week_and_no_more(seed):
    (*tables, p), (served, usd) = tiny(seed, noise=0.5 * (seed % 2))
    exact = p.model_copy(update={"budget_usd_per_year": usd + 1e-6})
    assert served <= (program_bound(*tables, exact).iloc[0, 0] if served else 0)


@pytest.mark.parametrize("seed", range(10))
def test_customers_walk_least_for_the_deliveries_planned(seed):
    walk_m = np.random.default_rng(seed).uniform(0, 1000, (6, 2))
    rows = [(f"c{i}", f"s{j}", walk_m[i, j]) for i in range(6) for j in range(2)]
    pairs = pd.DataFrame(rows, columns=["customer_id", "store_id", "walk_m"])
    stores = pd.DataFrame({"id": ["s0", "s1"], "room": 20, "required": False})
    deliveries = pd.DataFrame({"store_id": ["s0", "s1"], "day": 1, "customers": [4, 1]})
    p = program(weekly_order_share=0.5, min_hub_orders=0)
    # Three customers and two need the same orders as four and one.
    least_m = min(
        sum(walk_m[i, j] for i, j in enumerate(picks) if j is not None)
        for picks in product([0, 1, None], repeat=6)
        if (picks.count(0), picks.count(1)) in [(4, 1), (3, 2)]
    )
    assert assign_customers(deliveries, stores, pairs, p)["walk_m"].sum() == pytest.approx(least_m)
