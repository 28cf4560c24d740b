import os
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor

import pandas as pd
import pytest

from dagster_project.solver.local import local_cores
from dagster_project.solver.solver import SolveError, Solver
from foodhub_opt.hubs import hub_visits

ORDERS = pd.DataFrame({"customer_id": ["a", "b", "c"], "store_id": "s", "totes": [1, 1, 2]})


@pytest.fixture
def solver(tmp_path):
    with ThreadPoolExecutor(2) as executor:
        yield Solver(tmp_path, executor, 2)


def test_a_solve_is_kept_by_content_not_by_row_order(solver, tmp_path):
    first = solver.run(hub_visits, ORDERS, 2)
    assert Solver(tmp_path, executor=None, slots=1).run(hub_visits, ORDERS[::-1], 2).equals(first)
    solver.run(hub_visits, ORDERS, 3)
    solver.run(hub_visits, ORDERS.assign(totes=[2, 1, 1]), 2)
    assert len(list(tmp_path.glob("solves/hub_visits/*"))) == 3


def test_a_failed_solve_is_not_kept(solver, tmp_path):
    with pytest.raises(SolveError, match="totes"):
        solver.run(hub_visits, ORDERS.drop(columns="totes"), 2)
    assert list(tmp_path.glob("solves/*/*")) == []


def test_workers_are_reused_and_replaced_only_when_one_dies():
    with local_cores() as (executor, cores), ThreadPoolExecutor(4) as threads:
        workers = set(threads.map(lambda _: executor.submit(os.getpid).result(), range(20)))
        assert len(workers) <= cores
        with pytest.raises(BrokenExecutor):
            executor.submit(os._exit, 1).result()
        assert executor.submit(os.getpid).result() not in workers
