"""Run each solve on one core, and keep its result so that a benchmark can resume."""

import hashlib
import json
import sys
import time
from concurrent.futures import ProcessPoolExecutor, as_completed
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.routing.cases import Case
from benchmarks.routing.peers import finished_vroom, guided_ortools, started_pyvrp
from foodhub_opt import routing
from foodhub_opt.routing.solver import load_engine


class Run(NamedTuple):
    case: Case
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
    pool = ProcessPoolExecutor(jobs)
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
    if run.solver != "pyvroom":  # import and compile before the clock starts
        load_engine("default" if run.solver == "foodhub" else run.solver)
    wall_s, cpu_s = time.perf_counter(), time.process_time()
    plan = _solve(run, problem)
    wall_s, cpu_s = time.perf_counter() - wall_s, time.process_time() - cpu_s
    routing.check_plan(problem, plan)
    return Result(np.inf if plan.unserved else plan.cost_s, wall_s, cpu_s)


def _solve(run: Run, problem: routing.Problem) -> routing.Plan:
    if run.solver == "foodhub":
        return routing.solve(problem, seed=run.seed, time_limit_s=run.seconds)
    if run.solver == "pyvroom":
        return finished_vroom(problem)
    assert run.seconds is not None
    if run.solver == "pyvrp":
        return started_pyvrp(problem, run.seconds, run.seed)
    return guided_ortools(problem, run.seconds)


def _digest(solver: str) -> str:
    """Of the code that states a problem to this solver, and of ours that it runs."""
    here, package = Path(__file__).parent, Path(routing.__file__).parent
    pattern = "**/*.py" if solver in ("foodhub", "pyvrp") else f"engines/{solver}.py"
    own = sorted(package.glob(pattern))
    sources = [here / "cases.py", here / "peers.py", package / "task.py", *own]
    return hashlib.sha256(b"".join(source.read_bytes() for source in sources)).hexdigest()[:8]
