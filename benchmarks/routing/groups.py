"""The comparisons and their targets. Each yields Markdown lines, given a way to run solves."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from statistics import fmean, stdev

from benchmarks.routing.cases import counties, public
from benchmarks.routing.runs import Result, Run

Runner = Callable[[list[Run]], dict[Run, Result]]

QUICK_S, LONG_S, PUBLIC_S = 3, 60, 20
SEEDS = 5


def against_peers(run_all: Runner, *, paid: bool, budgets: tuple[int, ...]) -> Iterator[str]:
    peers = {"pyvrp": LONG_S} if paid else {"ortools": LONG_S, "pyvrp": LONG_S, "pyvroom": None}
    cases = counties(paid=paid)
    for seconds in budgets:
        solvers = {"foodhub": seconds, **peers}
        runs = {case: [Run(case, *solver) for solver in solvers.items()] for case in cases}
        results = run_all([run for row in runs.values() for run in row])
        measure = "Paid minutes" if paid else "Minutes of driving"
        yield f"### {measure}: {seconds} s against the peers' {LONG_S} s\n"
        yield from _head("Case", *solvers, "Above best peer")
        above = {}
        for case in cases:
            ours, *theirs = row = [results[run] for run in runs[case]]
            best = min(result.cost for result in theirs)
            if math.isfinite(best):
                above[case] = 100 * (ours.cost / best - 1)
            gap = f"{above[case]:+.2f}%" if case in above else "no peer plan"
            yield _row(case.name, *map(_minutes, row), gap)
        yield ""
        if seconds == QUICK_S:
            yield _target("Mean", fmean(above.values()), 0)
            yield _target("Worst case", max(above.values()), 1)
        else:
            large = [gap for case, gap in above.items() if case.county != "yuba"]
            yield _target("Mean of hudson and dc", fmean(large), -1)
            yield _target("Worst case", max(above.values()), 0.2)
        yield ""


def on_public_instances(run_all: Runner) -> Iterator[str]:
    runs = {case: [Run(case, name, PUBLIC_S) for name in ("foodhub", "pyvrp")] for case in public()}
    results = run_all([run for pair in runs.values() for run in pair])
    yield f"### Gap to the best known solution, {PUBLIC_S} s each\n"
    yield from _head("Instance", "foodhub", "pyvrp")
    compared = []
    for case, pair in runs.items():
        gaps = [100 * (results[run].cost / case.best_known - 1) for run in pair]
        yield _row(case.name, *(f"{gap:.2f}%" if gap < math.inf else "no plan" for gap in gaps))
        if gaps[1] < math.inf:
            compared.append(gaps)
    ours, theirs = map(fmean, zip(*compared, strict=True))
    yield _row(f"Mean of the {len(compared)} that PyVRP solved", f"{ours:.2f}%", f"{theirs:.2f}%")
    yield ""
    yield _target("Mean gap less PyVRP's", ours - theirs, 0.3, " points")
    yield ""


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
    "quick": partial(against_peers, paid=False, budgets=(QUICK_S,)),
    "long": partial(against_peers, paid=False, budgets=(LONG_S,)),
    "paid": partial(against_peers, paid=True, budgets=(QUICK_S, LONG_S)),
    "public": on_public_instances,
    "seeds": over_seeds,
}


def _minutes(result: Result) -> str:
    cost = f"{result.cost / 60:,.1f}" if math.isfinite(result.cost) else "no plan"
    return f"{cost} ({result.wall_s:.0f} s)"


def _target(what: str, value: float, most: float, unit: str = "%") -> str:
    verdict = "pass" if value <= most else "MISS"
    return (
        f"- {what}: {value:+.2f}{unit}, against a target of at most {most:+}{unit}: **{verdict}**"
    )


def _head(*names: str) -> Iterator[str]:
    yield _row(*names)
    yield _row("---", *["---:"] * (len(names) - 1))


def _row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"
