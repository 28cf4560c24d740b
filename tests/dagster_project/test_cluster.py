"""A real Dask scheduler and real workers, on loopback."""

import json
import os
import shutil
import socket
import subprocess
import threading
import time
from contextlib import ExitStack

import pytest
import scipy
from distributed import Client

from foodhub_opt.execution import ExecutorError, cluster
from tests.running import BIN, CHECKOUT, has_stack_trace, run, solves, start, tables

pytestmark = pytest.mark.xdist_group("town")


class Dask:
    def __init__(self, folder, stack):
        self._folder, self._stack = folder, stack
        announced = folder / "scheduler.json"
        self.scheduler = self._start("scheduler", "--port", "0", "--scheduler-file", announced)
        while not (announced.exists() and announced.read_text().endswith("}")):
            assert self.scheduler.poll() is None
            time.sleep(0.1)
        self.address = json.loads(announced.read_text())["address"]
        self.client = stack.enter_context(Client(self.address, set_as_default=False))

    def add_workers(self, *names, **environment):
        options = ["worker", self.address, "--nthreads", "1", "--no-nanny"]
        due = self.client.scheduler_info()["n_workers"] + len(names)
        workers = [self._start(*options, "--name", name, **environment) for name in names]
        self.client.wait_for_workers(due, timeout=120)
        return workers

    def _start(self, *arguments, **environment):
        local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        process = subprocess.Popen(
            [BIN / "dask", *arguments, *local],
            cwd=self._folder,
            env=os.environ | environment,
            stderr=subprocess.DEVNULL,
        )
        self._stack.callback(process.wait)
        self._stack.callback(process.kill)
        return process


@pytest.fixture
def dask(tmp_path):
    with ExitStack() as stack:
        yield Dask(tmp_path, stack)


@pytest.fixture
def settings(town_run):
    return town_run[1]


def kill_when(process, is_due):
    def watch():
        while process.poll() is None and not is_due():
            time.sleep(0.01)
        process.kill()

    threading.Thread(target=watch, daemon=True).start()


def test_a_lost_worker_costs_no_results_and_they_equal_a_local_run(dask, town_run, tmp_path):
    here, settings = town_run
    victim, survivor = dask.add_workers("victim", "survivor")
    kill_when(victim, lambda: any(dask.client.processing(["victim"]).values()))
    run(tmp_path / "there", settings, "--cluster", dask.address)
    assert (victim.poll(), survivor.poll()) == (-9, None)
    assert tables(tmp_path / "there") == tables(here)


@pytest.mark.thorough
def test_a_lost_scheduler_stops_the_run(dask, settings, tmp_path):
    dask.add_workers("only")
    kill_when(dask.scheduler, lambda: solves(tmp_path / "home", "choose_hubs"))
    process = start("run", settings, "--cluster", dask.address, "--home", tmp_path / "home")
    _, told = process.communicate(timeout=300)
    assert process.returncode == 1
    assert "went away" in told
    assert not has_stack_trace(told)
    assert not (tmp_path / "home" / "warehouse.duckdb").exists()


def test_workers_that_join_are_used_and_a_cluster_with_none_is_given_up(dask, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_S", 2)
    monkeypatch.setattr(cluster, "NO_WORKERS_S", 1)
    with pytest.raises(ExecutorError, match="has no workers"), cluster.dask_cluster(dask.address):
        pass
    workers = dask.add_workers("first")
    with cluster.dask_cluster(dask.address) as (executor, slots):
        assert slots() == 1
        workers += dask.add_workers("second")
        assert any(time.sleep(0.1) or slots() == 2 for _ in range(600))
        for worker in workers:
            worker.kill()
        with pytest.raises(ExecutorError, match="has no workers"):
            executor.submit(os.getpid).result()


def test_a_worker_with_another_version_is_named(dask, settings, tmp_path):
    other = shutil.copytree(CHECKOUT / "foodhub_opt", tmp_path / "other" / "foodhub_opt")
    (other / "added.py").write_text("")
    (other.parent / "scipy-0.1.dist-info").mkdir()
    (other.parent / "scipy-0.1.dist-info" / "METADATA").write_text("Name: scipy\nVersion: 0.1\n")
    dask.add_workers("only", PYTHONPATH=str(other.parent))
    clustered = settings.with_name("clustered.toml")
    clustered.write_text(f'cluster = "{dask.address}"\n{settings.read_text()}')
    told = run(tmp_path / "home", clustered, status=1).stderr
    assert "has another version of foodhub" in told
    assert f"scipy (0.1, not {scipy.__version__})" in told


def test_an_unreachable_scheduler_is_named(settings, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_S", 1)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{closed.getsockname()[1]}"
        told = run(tmp_path / "home", settings, "--cluster", address, status=1).stderr
    assert f"No Dask scheduler answered at {address}" in told
