"""Run each solve in a process of its own, and keep its result so that a benchmark can resume."""

import hashlib
import json
import sys
import time
from concurrent.futures import ProcessPoolExecutor, as_completed
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.routing.cases import County, Public
from benchmarks.routing.peers import stock_pyvrp, stock_vroom
from foodhub_opt import routing
from foodhub_opt.routing.solver import load_engine


class Run(NamedTuple):
    case: County | Public
    solver: str  # foodhub, or a peer by its package's name
    seconds: float | None  # None is effort 1 for foodhub, and to its end for pyvroom
    seed: int = 0

    @property
    def key(self) -> str:
        build = _digest(self.solver)
        if self.solver != "foodhub":
            build += f" {version(self.solver)}"
        return f"{self.case.name} | {self.solver} {build} | {self.seconds} s | seed {self.seed}"


class Result(NamedTuple):
    cost: float  # infinite without a plan that serves every stop
    wall_s: float
    cpu_s: float


def run_all(runs: list[Run], path: Path, jobs: int) -> dict[Run, Result]:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch()
    keys = {run: run.key for run in runs}
    kept = {key: Result(*rest) for key, *rest in map(json.loads, path.read_text().splitlines())}
    due = [run for run, key in keys.items() if key not in kept]
    pool = ProcessPoolExecutor(jobs, max_tasks_per_child=1)
    try:
        futures = {pool.submit(_measure, run): keys[run] for run in due}
        for done, future in enumerate(as_completed(futures), 1):
            key = futures[future]
            kept[key] = future.result()
            with path.open("a") as file:
                print(json.dumps([key, *kept[key]]), file=file)
            print(f"{done}/{len(due)} {key}: {kept[key].cost}", file=sys.stderr)
    finally:
        pool.shutdown(cancel_futures=True)
    return {run: kept[key] for run, key in keys.items()}


def _measure(run: Run) -> Result:
    problem = run.case.problem()
    if run.solver == "foodhub":  # compile, or load the compiled code, before the clock starts
        load_engine("default")
    wall_s, cpu_s = time.perf_counter(), time.process_time()
    plan = _solve(run, problem)
    wall_s, cpu_s = time.perf_counter() - wall_s, time.process_time() - cpu_s
    if plan is not None:
        routing.check_plan(problem, plan)
    return Result(np.inf if plan is None or plan.unserved else plan.cost_s, wall_s, cpu_s)


def _solve(run: Run, problem: routing.Problem) -> routing.Plan | None:
    if run.solver == "pyvroom":
        return stock_vroom(problem)
    if run.solver == "pyvrp":
        assert run.seconds is not None
        return stock_pyvrp(run.case, problem, run.seconds, run.seed)
    engine = "default" if run.solver == "foodhub" else run.solver
    try:
        return routing.solve(problem, engine=engine, seed=run.seed, time_limit_s=run.seconds)
    except routing.EngineError:
        return None


def _digest(solver: str) -> str:
    """Of the code that states a problem to this solver, and for foodhub the solver itself."""
    here, package = Path(__file__).parent, Path(routing.__file__).parent
    own = package.rglob("*.py") if solver == "foodhub" else package.glob(f"engines/{solver}.py")
    sources = [here / "cases.py", here / "peers.py", package / "task.py", *sorted(own)]
    return hashlib.sha256(b"".join(source.read_bytes() for source in sources)).hexdigest()[:8]
