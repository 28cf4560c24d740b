"""Time `foodhub run` on real counties, each in a new workspace, and print a Markdown table.

python -m benchmarks.counties [NAME]...    # settings files of ../shared/counties
"""

import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import psutil

from dagster_project.warehouse.published import open_published

COUNTIES = Path(__file__).resolve().parents[2] / "shared" / "counties"
_ALL = ["henderson", "yuba", "hudson", "hillsborough", "dc", "philadelphia", "california"]
_TOTALS = "select sum(customers), sum(accepted_orders), sum(hubs) from scenario_results"


def measure(*arguments: object, **options: Any) -> tuple[float, float, float]:
    """A command's seconds, and the CPU seconds and peak gigabytes of all its processes together."""
    command = [Path(sys.executable).with_name("foodhub"), *arguments, "--no-report"]
    began, peak_bytes, cpu_s = time.monotonic(), 0, {}
    process = psutil.Popen(list(map(str, command)), stdout=sys.stderr, **options)
    while process.poll() is None:
        with suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            peak_bytes = max(peak_bytes, sum(member.memory_info().rss for member in family))
            cpu_s |= {member.pid: sum(member.cpu_times()[:2]) for member in family}
        time.sleep(0.1)
    if process.returncode:
        sys.exit(f"{command} ended with status {process.returncode}")
    return time.monotonic() - began, sum(cpu_s.values()), peak_bytes / 1e9


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        # What is compiled and parsed once per installation is not a county's cost.
        measure("run", "--home", Path(scratch, "warm-up"))
        print("| Settings | Customers | Served | Hubs | Run | CPU | Memory | Nothing changed |")
        print("|---|---|---|---|---|---|---|---|")
        for name in sys.argv[1:] or _ALL:
            home = Path(scratch, name)
            run_s, cpu_s, gigabytes = measure("run", COUNTIES / f"{name}.toml", "--home", home)
            again_s = measure("run", "--home", home)[0]
            with open_published(home / "warehouse.duckdb") as db:
                ((customers, served, hubs),) = db.execute(_TOTALS).fetchall()
            print(
                f"| {name} | {customers:,} | {served / customers:.0%} | {hubs:,} | {run_s:.0f} s "
                f"| {cpu_s:.0f} s | {gigabytes:.1f} GB | {again_s:.1f} s |",
                flush=True,
            )


if __name__ == "__main__":
    main()
