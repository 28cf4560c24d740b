"""Time `foodhub dispatch` on a week of 500 orders in Washington, DC, to hubs and to doors.

python -m benchmarks.dispatch [FOLDER]    # a folder keeps the workspace for the next time
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import pandas as pd

from benchmarks.counties import measure, settings_text
from dagster_project.warehouse.published import open_published

ORDERS, MOST_S, ROUNDS = 500, 10, 3
VANS = {"hub": 2, "door": 4}
# Enough enroll, and the grocer picks enough, for the plans to expect about that many orders.
_KEYS = "enroll_share = 0.13\ngrocer_orders_per_day = 200\n"
_SERVED = "select customer_id from program_customers where program = ? and status = 'served'"


def dispatch_s(folder: Path, program: str) -> float:
    """The whole command, from the start of Python."""
    command = [Path(sys.executable).with_name("foodhub"), "dispatch", "week.csv"]
    command += ["--program", program, "--out", program, "--home", "home"]
    began = time.monotonic()
    subprocess.run(command, cwd=folder, check=True, stdout=sys.stderr)
    return time.monotonic() - began


def main(folder: Path) -> None:
    programs = [
        f'\n[[programs]]\nname = "{way}"\nways = ["{way}"]\nvans = {vans}\n{_KEYS}'
        for way, vans in VANS.items()
    ]
    folder.mkdir(parents=True, exist_ok=True)
    (settings := folder / "dc.toml").write_text(settings_text("dc_current") + "".join(programs))
    measure("run", settings, "--home", folder / "home")
    print("| Way | Vans | Orders | Routed | Seconds |\n|---|---|---|---|---|")
    slowest_s = 0.0
    for way, vans in VANS.items():
        with open_published(folder / "home" / "warehouse.duckdb") as db:
            served = db.execute(f"{_SERVED} order by 1", [way]).df()
        served.sample(ORDERS, random_state=0).to_csv(folder / "week.csv", index=False)
        seconds = median(dispatch_s(folder, way) for _ in range(ROUNDS))
        routed = (pd.read_csv(folder / way / "orders.csv")["status"] == "routed").sum()
        print(f"| {way} | {vans} | {ORDERS} | {routed} | {seconds:.1f} |")
        slowest_s = max(slowest_s, seconds)
    if slowest_s > MOST_S:
        sys.exit(f"A dispatch took over {MOST_S} s.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(sys.argv[1] if sys.argv[1:] else temporary))
