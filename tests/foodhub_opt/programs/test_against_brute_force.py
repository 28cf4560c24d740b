from dataclasses import dataclass
from itertools import product

import numpy as np
import pandas as pd
import pytest

from foodhub_opt.network.earth import places_of
from foodhub_opt.programs.design.bound import served_bound
from foodhub_opt.programs.design.walks import least_walking
from foodhub_opt.programs.dispatch.orders import to_doors, to_hubs
from foodhub_opt.programs.dispatch.router import Effort, Fleet, dispatch
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.schedule import HUB, NONE, Schedule
from foodhub_opt.programs.travel import Travel, travel_between
from tests.foodhub_opt.programs.brute_force import Tiny, best_week, day_cost
from tests.foodhub_opt.programs.cases import county, program

HOMES = 5
WAYS = [["hub"], ["door"], ["hub", "door"], ["hub", "retailer"], ["hub", "door", "retailer"]]
HOURS = {None: [0, 1], "Mon 00:00-24:00": [0], "Tue 00:00-24:00": [1]}


def tiny(seed, noise=0, solve=True, **keys):
    """Three stores and grocers, and five homes. `noise` breaks the triangle inequality."""
    rng = np.random.default_rng(seed)

    def pick(*values):
        return values[rng.integers(len(values))]

    keys = {
        "ways": WAYS[seed % len(WAYS)],
        "vans": pick(1, 1, 2),
        "days": pick(1, 2),
        "shift_min": pick(60, 90, 120),
        "min_shift_min": pick(0, 60),
        "max_trip_min": pick(45, 120),
        "vehicle_capacity": pick(1, 2, 3, 20),
        "hub_capacity": pick(1, 2, 20),
        "grocer_orders_per_day": pick(2, 50, 50),
        "weekly_order_share": 1,
        "min_hub_orders": pick(0, 1, 2),
        "max_hubs": pick(None, None, 1, 2),
        "budget_usd_per_year": pick(None, None, 40_500, 43_000, 56_000),
        "min_district_share": pick(None, None, {"East": 1.0}, {"East": 0.5, "West": 0.5}),
    } | keys
    case = county(*(rng.uniform(0, 9, (n, 2)) for n in (HOMES, 3, 3)), list("AAB"))
    reach = [sorted(rng.choice(3, pick(1, 1, 2), replace=False).tolist()) for _ in range(HOMES)]
    walks = [(f"c{i:03}", f"s{j:03}", rng.uniform(0, 999)) for i in range(HOMES) for j in reach[i]]
    case = case._replace(pairs=pd.DataFrame(walks, columns=["customer_id", "store_id", "walk_m"]))
    case.stores["hours"] = hours = [pick(None, None, *HOURS) for _ in range(3)]
    case.customers["is_urban"] = urban = (rng.random(HOMES) < 0.5).tolist()
    case.customers["priority"] = weights = [pick(1, 1, 1, 3) for _ in range(HOMES)]
    case.customers["district"] = districts = ["East"] * 2 + ["West"] * (HOMES - 2)

    places = np.concatenate(
        [places_of(rows) for rows in (case.stores, case.customers, case.grocers)]
    )
    seconds, meters = travel_between(case.roads, places, np.zeros(len(places), bool))
    seconds = (seconds * rng.uniform(1 - noise, 1 + noise, seconds.shape)).round().astype(np.int32)
    facts = Tiny(
        *(reach, [HOURS[text] for text in hours], urban, weights, districts),
        *(seconds.tolist(), meters.tolist(), [[HOMES + 3, HOMES + 4], [HOMES + 5]]),
    )
    return case, keys, facts, best_week(facts, program(**keys)) if solve else None


def found(case, keys):
    tables = case.plan(**keys)
    served = (tables.customers["status"] == "served").to_numpy()
    usd = tables.results["usd_per_year"].fillna(0).item()
    return tables.results["status"].item(), case.customers["priority"][served].sum(), usd


@pytest.mark.parametrize("ways", range(len(WAYS)))
def test_the_plan_is_near_the_best_week_and_never_better(ways):
    """Design estimates its times, so where a shift holds two or three stops it can miss one."""
    missed = 0
    for seed in range(ways, 40, len(WAYS)):
        case, keys, _, best = tiny(seed)
        status, weight, usd = found(case, keys)
        assert (status == "ok") == (best.shortfall == 0 < best.weight)
        assert best.weight - 1 <= weight <= best.weight
        assert weight < best.weight or best.usd - 0.01 <= usd <= 1.05 * best.usd
        missed += best.weight - weight
    assert missed <= 1


@pytest.mark.parametrize("seed", range(50, 70))
def test_no_more_are_served_than_can_be_where_orders_are_rounded_up(seed):
    keys = {"ways": ["hub"], "weekly_order_share": [0.33, 0.5][seed % 2], "min_hub_orders": 0.6}
    case, keys, _, best = tiny(seed, budget_usd_per_year=None, **keys)
    assert best.weight - 1 <= found(case, keys)[1] <= best.weight


@pytest.mark.parametrize("seed", range(300, 340))
def test_the_router_finds_the_cheapest_day_for_known_stops(seed):
    rng = np.random.default_rng(seed)
    keys = {"days": 1, "shift_min": 120, "min_hub_orders": 0, "budget_usd_per_year": None}
    case, keys, facts, _ = tiny(seed, solve=False, **keys)
    case = case._replace(stores=case.stores.assign(required=True, hours=None))
    problem, bases = case.problem(**keys), rng.choice(2, keys["vans"])
    at_hubs, doors = rng.integers(0, 3, 3), np.flatnonzero(rng.random(HOMES) < 0.35)
    orders = to_hubs(
        problem, np.arange(3), np.ones((3, 1), bool), [np.ones(n, int) for n in at_hubs]
    )
    orders = orders.then(to_doors(problem, doors, 0 * doors, 0 * doors, 0 * doors + 7200))
    week = dispatch(problem, orders, Fleet.at(bases, 1), Effort(1000, 0, 1000))

    load = (*at_hubs.tolist(), *np.isin(np.arange(HOMES), doors).astype(int).tolist())
    least_usd = day_cost(facts, problem.program)(tuple(sorted(HOMES + 3 + bases)), load)
    paid_min = week.paid_min(np.zeros((len(bases), 1), bool), problem.program.least_paid_min)
    usd = problem.program.prices.route_usd(paid_min, week.miles)
    assert (usd if (week.stop_of != NONE).all() else np.inf) == pytest.approx(least_usd)


def bound_on(case, keys, facts):
    """With the brute force's own travel times."""
    problem = case.problem(**keys)
    stores = [int(id[1:]) for id in problem.places.stores["id"]]
    rows = np.array([*stores, *range(HOMES + 3, HOMES + 6)])

    @dataclass(frozen=True, eq=False)
    class Noisy(Problem):
        legs = Travel(np.array(facts.seconds), np.array(facts.meters)).only(rows)

    return served_bound(Noisy(problem.places, problem.program, problem.demand))


@pytest.mark.parametrize("seed", range(100, 140))
def test_no_week_beats_the_bound_even_where_a_detour_is_quicker(seed):
    case, keys, facts, best = tiny(seed, noise=0.9)
    assert best.most_served <= bound_on(case, keys, facts) <= HOMES


@pytest.mark.parametrize("seed", range(200, 240))
def test_the_bound_holds_when_the_budget_pays_for_the_best_week_and_no_more(seed):
    case, keys, facts, best = tiny(seed, noise=0.5 * (seed % 2), min_district_share=None)
    keys["budget_usd_per_year"] = best.usd + 1e-6
    assert best_week(facts, program(**keys)).most_served <= bound_on(case, keys, facts)


@pytest.mark.parametrize("seed", range(10))
def test_customers_walk_least_for_the_deliveries_planned(seed):
    walk_m = np.random.default_rng(seed).uniform(0, 1000, (6, 2))
    rows = [(f"c{i:03}", f"s{j:03}", walk_m[i, j]) for i in range(6) for j in range(2)]
    case = county(np.zeros((6, 2)), np.zeros((2, 2)), [0, 0])
    case = case._replace(pairs=pd.DataFrame(rows, columns=["customer_id", "store_id", "walk_m"]))
    store = np.array([0, 0, 0, 0, 1, NONE])
    planned = Schedule(np.where(store == NONE, NONE, HUB), store, np.minimum(store, 0), store[:1])
    chosen = least_walking(case.problem(min_hub_orders=0), planned).store
    least_m = min(
        sum(walk_m[i, j] for i, j in enumerate(picks) if j is not None)
        for picks in product([0, 1, None], repeat=6)
        if (picks.count(0), picks.count(1)) == (4, 1)
    )
    assert walk_m[np.arange(6), chosen][chosen != NONE].sum() == pytest.approx(least_m)
