"""Print the routing comparison as Markdown. An interrupted run resumes where it stopped."""

import argparse
import os
from functools import partial
from importlib.util import find_spec
from pathlib import Path

from benchmarks.routing.cases import DATA
from benchmarks.routing.groups import GROUPS
from benchmarks.routing.runs import run_all


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.routing", description=__doc__)
    parser.add_argument("--only", choices=GROUPS, action="append", help="run just this group")
    parser.add_argument("--jobs", type=int, default=1, help="solves at a time, one core each")
    parser.add_argument(
        "--results",
        type=Path,
        default=Path(".bench_cache/routing.jsonl"),
        help="where results are kept; delete it to measure afresh (default: %(default)s)",
    )
    arguments = parser.parse_args()
    groups = arguments.only or list(GROUPS)
    if arguments.jobs < 1:
        parser.error("--jobs must be 1 or more")
    if not DATA.is_dir():
        parser.error(f"the instances are not in {DATA}")
    if "drive" in groups and find_spec("vroom") is None:
        parser.error("VROOM is missing: pip install pyvroom")

    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")  # for the solves' processes
    runner = partial(run_all, path=arguments.results, jobs=arguments.jobs)
    for name in groups:
        for line in GROUPS[name](runner):
            print(line, flush=True)


if __name__ == "__main__":
    main()
