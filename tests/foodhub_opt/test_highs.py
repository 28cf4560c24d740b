import highspy
import numpy as np
import pandas as pd
import pytest

from foodhub_opt.hubs import choose_hubs
from foodhub_opt.routing import Problem, solve


@pytest.fixture(autouse=True)
def someone_elses_threads():
    highspy.Highs.resetGlobalScheduler(True)
    other = highspy.Highs()
    other.silent()
    other.setOptionValue("threads", 3)
    other.minimize(other.addVariable(0, 1))


def test_hubs_are_chosen_after_another_solve_with_more_threads():
    ring = [(f"c{n}", f"s{(n + step) % 5}", 100.0 + n + step) for n in range(5) for step in (0, 1)]
    pairs = pd.DataFrame(ring, columns=["customer_id", "store_id", "walk_m"])
    stores = pairs[["store_id"]].drop_duplicates().assign(required=False, capacity=None)
    assert len(choose_hubs(pairs, stores).hubs) == 3


@pytest.mark.parametrize("engine", ["default", "exact"])
def test_routes_are_proven_after_another_solve_with_more_threads(engine):
    none = np.zeros(3, int)
    problem = Problem(10 - 10 * np.eye(4, dtype=int), 1, none + 1, none, none, none + 100, 2)
    plan = solve(problem, engine=engine, prove=True)
    assert plan.cost_s == plan.bound_s == 50
