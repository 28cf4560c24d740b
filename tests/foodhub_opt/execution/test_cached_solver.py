import ast
import os
import subprocess
import sys
import threading
import time
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor
from itertools import chain

import pandas as pd
import pytest

from foodhub_opt.execution import CachedSolver, SolveError
from foodhub_opt.execution.local import local_cores
from foodhub_opt.hubs import hub_visits
from foodhub_opt.versions import LIBRARIES
from tests.running import CHECKOUT

ORDERS = pd.DataFrame({"customer_id": ["a", "b", "c"], "store_id": "s", "totes": [1, 1, 2]})


@pytest.fixture
def solver(tmp_path):
    with ThreadPoolExecutor(2) as executor:
        yield CachedSolver(tmp_path, executor, lambda: 2)


def test_a_solve_is_kept_by_content_not_by_row_order(solver, tmp_path):
    first = solver.run(hub_visits, ORDERS, 2)
    assert (
        CachedSolver(tmp_path, executor=None, slots=None)
        .run(hub_visits, ORDERS[::-1], 2)
        .equals(first)
    )
    solver.run(hub_visits, ORDERS, 3)
    solver.run(hub_visits, ORDERS.assign(totes=[2, 1, 1]), 2)
    assert len(list(tmp_path.glob("hub_visits/*"))) == solver.computed == 3


@pytest.mark.parametrize("kept_bytes", [None, 0, 100])
def test_a_damaged_solve_is_done_again_once(solver, tmp_path, kept_bytes):
    first = solver.run(hub_visits, ORDERS, 2)
    (file,) = tmp_path.glob("hub_visits/*/*")
    file.unlink() if kept_bytes is None else os.truncate(file, kept_bytes)
    with ThreadPoolExecutor(1) as executor:
        later = CachedSolver(tmp_path, executor, lambda: 1)
        for wait in [later.start(hub_visits, ORDERS, 2) for _ in range(2)]:
            assert wait().equals(first)
    assert later.computed == 1


def test_every_library_that_a_solve_imports_is_part_of_its_version():
    paths = (CHECKOUT / "foodhub_opt").rglob("*.py")
    sources = [p.read_text() for p in paths if p.parent.name != "execution"]  # it solves nothing
    imports = [ast.walk(ast.parse(source)) for source in sources]
    modules = {
        (node.module if isinstance(node, ast.ImportFrom) else node.names[0].name).split(".")[0]
        for node in chain(*imports)
        if isinstance(node, ast.Import | ast.ImportFrom)
    }
    assert modules - sys.stdlib_module_names == {"foodhub_opt", *LIBRARIES}


def test_a_failed_solve_is_not_kept(solver, tmp_path):
    with pytest.raises(SolveError, match="totes"):
        solver.run(hub_visits, ORDERS.drop(columns="totes"), 2)
    assert list(tmp_path.glob("*/*")) == []


def test_a_solve_that_cannot_be_handed_out_leaves_nobody_waiting(tmp_path):
    closed = ThreadPoolExecutor(1)
    closed.shutdown()
    solver = CachedSolver(tmp_path, closed, lambda: 1)
    for wait in [solver.start(hub_visits, ORDERS, 2) for _ in range(2)]:
        with pytest.raises(SolveError, match="after shutdown"):
            wait()


def test_threads_work_one_at_a_time_and_give_way_while_they_wait_for_a_solve(solver):
    all_started, working, seen = threading.Barrier(2, timeout=60), set(), []

    def meeting(number: int) -> pd.DataFrame:
        all_started.wait()
        return pd.DataFrame({"number": [number]})

    def work(number):
        working.add(number)
        time.sleep(0.05)
        seen.append(len(working))
        working.remove(number)

    def job(number):
        with solver.work_lock.held():
            work(number)
            rows = solver.run(meeting, number)
            work(number)
        return rows["number"].item()

    with ThreadPoolExecutor(2) as threads:
        assert list(threads.map(job, [1, 2])) == [1, 2]
    assert seen == [1, 1, 1, 1]


def test_workers_are_reused_and_one_that_dies_fails_only_its_own_solve():
    with local_cores() as (executor, cores), ThreadPoolExecutor(4) as threads:
        workers = set(threads.map(lambda _: executor.submit(os.getpid).result(), range(20)))
        assert len(workers) <= cores()
        fatal = executor.submit(os._exit, 1)
        others = [executor.submit(time.sleep, 0.2) for _ in range(3)]
        with pytest.raises(BrokenExecutor, match="killed its process twice"):
            fatal.result()
        assert [other.exception() for other in others] == [None] * 3
        assert executor.submit(os.getpid).result() not in workers


def test_the_warm_up_loads_every_compiled_solver():
    # In a new process, since other tests load them in this one.
    script = """
from foodhub_opt.network import all_pairs, dijkstra
from foodhub_opt.routing.proof import labels
from foodhub_opt.routing.search import steps
from foodhub_opt.execution.warm_up import warm_up
warm_up()
compiled = [dijkstra._search, all_pairs._sweep, steps.take_steps, labels.label_ways]
assert all(function.signatures for function in compiled)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
