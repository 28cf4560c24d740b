"""The comparisons. Each yields Markdown lines, given a way to run solves."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from statistics import fmean, stdev

from benchmarks.routing.cases import GroceryDay, Public, counties, grocery_days, public
from benchmarks.routing.runs import Result, Run

Runner = Callable[[list[Run]], dict[Run, Result]]
Solver = tuple[str, int | None]  # a name and its seconds

QUICK_S, LONG_S, PUBLIC_S = 3, 20, 5
SEEDS = 5
OURS: list[Solver] = [("foodhub", QUICK_S), ("foodhub", LONG_S)]
PYVRP, ORTOOLS, VROOM = ("pyvrp", LONG_S), ("ortools", LONG_S), ("pyvroom", None)


def on_counties(run_all: Runner, *, paid: bool) -> Iterator[str]:
    solvers = [*OURS, PYVRP] if paid else [*OURS, ORTOOLS, PYVRP, VROOM]
    runs = {case: [Run(case, *solver) for solver in solvers] for case in counties(paid=paid)}
    results = run_all([run for row in runs.values() for run in row])
    yield "### Paid minutes\n" if paid else "### Minutes of driving\n"
    yield from _head("Case", *map(_label, solvers))
    costs = []
    for case, row in runs.items():
        costs.append([results[run].cost for run in row])
        yield _row(case.name, *(_minutes(results[run]) for run in row))
    yield ""
    for column, solver in enumerate(OURS):
        above = [row[column] / min(row[len(OURS) :]) - 1 for row in costs]
        summary = f"mean {fmean(above):+.2%}, worst {max(above):+.2%}"
        yield f"- {_label(solver)}, against each case's best peer: {summary}"
    yield _cpu_share(results)


def on_grocery_days(run_all: Runner) -> Iterator[str]:
    yield "### Real grocery days: gap to the best known solution\n"
    yield from _gaps(run_all, grocery_days(), [*OURS, ORTOOLS, PYVRP])


def on_public_instances(run_all: Runner) -> Iterator[str]:
    yield "### Public instances: gap to the best known solution\n"
    yield from _gaps(run_all, public(), [("foodhub", PUBLIC_S), ("pyvrp", PUBLIC_S)])


def over_seeds(run_all: Runner) -> Iterator[str]:
    cases = counties(paid=True) + counties(paid=False)
    runs = {case: [Run(case, "foodhub", None, seed) for seed in range(SEEDS)] for case in cases}
    results = run_all([run for row in runs.values() for run in row])
    yield f"### Spread over {SEEDS} solver seeds at effort 1\n"
    yield from _head("Case", "Mean minutes", "Standard deviation", "Range", "CPU seconds")
    for case, row in runs.items():
        costs = [results[run].cost for run in row]
        mean = fmean(costs)
        spreads = (f"{spread / mean:.2%}" for spread in (stdev(costs), max(costs) - min(costs)))
        cpu_s = fmean(results[run].cpu_s for run in row)
        yield _row(case.name, f"{mean / 60:,.1f}", *spreads, f"{cpu_s:.1f}")
    yield ""


GROUPS: dict[str, Callable[[Runner], Iterator[str]]] = {
    "grocery": on_grocery_days,
    "drive": partial(on_counties, paid=False),
    "paid": partial(on_counties, paid=True),
    "public": on_public_instances,
    "seeds": over_seeds,
}


def _gaps(
    run_all: Runner, cases: Sequence[Public | GroceryDay], solvers: list[Solver]
) -> Iterator[str]:
    runs = {case: [Run(case, *solver) for solver in solvers] for case in cases}
    results = run_all([run for row in runs.values() for run in row])
    gaps = {
        case.name: [results[run].cost / case.best_known - 1 for run in row]
        for case, row in runs.items()
    }
    gaps["Mean"] = [fmean(column) for column in zip(*gaps.values(), strict=True)]
    yield from _head("Instance", *map(_label, solvers))
    for name, row in gaps.items():
        yield _row(name, *(f"{gap:.2%}" if math.isfinite(gap) else "no plan" for gap in row))
    yield ""
    yield _cpu_share(results)


def _cpu_share(results: dict[Run, Result]) -> str:
    """A solve that is stopped by the clock does less on a busy machine."""
    shares = [result.cpu_s / result.wall_s for result in results.values()]
    return f"- CPU time over wall time: mean {fmean(shares):.0%}, least {min(shares):.0%}\n"


def _label(solver: Solver) -> str:
    name, seconds = solver
    return name if seconds is None else f"{name}, {seconds} s"


def _minutes(result: Result) -> str:
    cost = f"{result.cost / 60:,.1f}" if math.isfinite(result.cost) else "no plan"
    return f"{cost} ({result.wall_s:.0f} s)"


def _head(*names: str) -> Iterator[str]:
    yield _row(*names)
    yield _row("---", *["---:"] * (len(names) - 1))


def _row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"
