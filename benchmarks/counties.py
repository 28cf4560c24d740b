"""Time `foodhub run` on real counties, each in a new workspace, and print Markdown tables.

python -m benchmarks.counties [NAME[:VANS]]... [--keep FOLDER] [--beside COMMIT]

A name is that of a settings file in ../shared/counties. With no vans given it plans the default
pilot, and with 0 no program.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import psutil

from dagster_project.warehouse.published import open_published

COUNTIES = Path(__file__).resolve().parents[2] / "shared" / "counties"
_ALL = [
    "henderson",
    "yuba",
    "hudson",
    "hillsborough",
    "dc",
    "dc:0",
    "dc_current",
    "philadelphia",
    "philadelphia:20",
    "california",
    "california:0",
]
_TOTALS = "select sum(customers), sum(accepted_orders), sum(hubs) from scenario_results"
_NEED = """
    select sum(households_in_need), mode(best_option), median(break_even_orders_per_week)
    from program_results
"""
_OPTIONS = """
    select sum(households_served), sum(orders_per_week), sum(usd_per_year)
    from program_options group by option
    order by list_position(['hub', 'door', 'retailer', 'mix'], option)
"""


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


def settings_text(name: str) -> str:
    """A county's settings, with paths that work from any folder."""
    text = (COUNTIES / f"{name}.toml").read_text(encoding="utf-8")
    return text.replace('"../', f'"{COUNTIES.parent.as_posix()}/')


def settings_of(case: str, folder: Path) -> Path:
    name, _, vans = case.partition(":")
    text = settings_text(name)
    if vans == "0":
        text = f"programs = []\n{text}"
    elif vans:
        text += f'\n[[programs]]\nname = "fleet"\nvans = {vans}\n'
    path = folder / f"{name}{vans}.toml"
    path.write_text(text, encoding="utf-8")
    return path


def checkout(commit: str, folder: Path) -> Path:
    subprocess.run(["git", "clone", "-q", Path(__file__).parents[1], folder], check=True)
    subprocess.run(["git", "-C", folder, "checkout", "-q", commit], check=True)
    return folder


def run_all(cases: list[str], folder: Path, commit: str | None) -> None:
    # What is compiled and parsed once per installation is not a county's cost.
    measure("run", "--home", folder / "warm-up")
    if commit:
        earlier = os.environ | {"PYTHONPATH": str(checkout(commit, folder / "code"))}
        measure("run", "--home", folder / "earlier warm-up", env=earlier)
    print("| Settings | Customers | Served | Hubs | Run | CPU | Memory | Nothing changed | Ratio |")
    print("|---" * 9 + "|")
    programs = []
    for case in cases:
        settings, ratio = settings_of(case, folder), ""
        home = settings.with_suffix("")
        run_s, cpu_s, gigabytes = measure("run", settings, "--home", home)
        again_s = measure("run", "--home", home)[0]
        if commit:
            earlier_s = measure("run", settings, "--home", f"{home} earlier", env=earlier)[0]
            ratio = f"{run_s / earlier_s:.2f}"
        with open_published(home / "warehouse.duckdb") as db:
            ((customers, served, hubs),) = db.execute(_TOTALS).fetchall()
            programs.append((case, db.execute(_NEED).fetchone(), db.execute(_OPTIONS).fetchall()))
        print(
            f"| {case} | {customers:,} | {served / customers:.0%} | {hubs:,} | {run_s:.0f} s "
            f"| {cpu_s:.0f} s | {gigabytes:.1f} GB | {again_s:.1f} s | {ratio} |",
            flush=True,
        )
    print("\n| Settings | In need | Hubs | Door | Retailer | Mix | Best | Break-even |")
    print("|---" * 8 + "|")
    for case, (in_need, best, break_even), options in programs:
        cells = [f"{n:,.0f}; {orders:,.0f}; ${usd:,.0f}" if n else "" for n, orders, usd in options]
        if cells:
            volume = f"{break_even:,.0f}" if break_even else ""
            print(f"| {case} | {in_need:,.0f} | {' | '.join(cells)} | {best} | {volume} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=_ALL)
    parser.add_argument("--keep", type=Path, help="a new folder to keep the workspaces in")
    parser.add_argument("--beside", metavar="COMMIT", help="give each time as a ratio to its")
    arguments = parser.parse_args()
    if arguments.keep:
        arguments.keep.mkdir(parents=True)
        run_all(arguments.cases, arguments.keep, arguments.beside)
    else:
        with tempfile.TemporaryDirectory() as scratch:
            run_all(arguments.cases, Path(scratch), arguments.beside)


if __name__ == "__main__":
    main()
