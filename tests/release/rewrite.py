"""Have the release write workspace.tar.xz and surface.txt: `python -m tests.release.rewrite`.

It takes the release from git history, and a few minutes, since the solvers are compiled anew.
"""

import io
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from tests.running import CHECKOUT
from tests.towns import degrees, section, write_csv, write_town

RELEASE = "75fbe7b"
HERE = Path(__file__).parent
# A workspace records where its sources are, so it is made in the same place on every machine.
MADE_IN = Path("/tmp/foodhub-release")
# Logs and run histories name the machine that wrote them.
LEFT_OUT = ("home/logs", "home/work/dbt", "home/dagster/history", "home/dagster/schedules")

STREETS, SIMULATED, LARGE = "01001", "01003", "01005"
# Stated, so that a change of defaults does not change the figures.
PRICES = {
    "driver_usd_per_hour": 25,
    "vehicle_usd_per_mile": 0.7,
    "hub_fee_usd_per_order": 0.5,
    "hub_usd_per_day": 5,
    "target_fee_usd": 1,
}
ASSUMED = PRICES | {"door_min": 3, "hub_visit_min": 5, "hub_order_min": 0.25, "effort": 0.05}
STUDY = """
[speeds_kmh]
S1400 = 35
straight-line = 35
end-leg = 15

[study.grid]
instance = [8]
home_windows = [1, 2]

[study.base]
effort = 0.05
""" + "".join(f"{key} = {value}\n" for key, value in PRICES.items())


def write_settings(more_stores):
    stores = {"CVS 1": (500, 30), "CVS 2": (-2100, 40), "CVS 3": (20, 3300), "Deli": (3700, 25)}
    orders = {
        "a": (620, 20),
        "b": (950, -35, 2),
        "c": (-2400, 15, 1, "09:00", "10:30"),
        "d": (-25, 3050),
        "e": (3950, -10),
        "far": (30, -4600),
    }
    roads = [[(-5000, 0), (0, 0), (5000, 0)], [(0, -5000), (0, 0), (0, 5000)]]
    depots = {"Depot": (-300, 10)}
    streets = write_town(MADE_IN, STREETS, stores | more_stores, orders, depots, roads)
    with (MADE_IN / STREETS / "orders.csv").open("a") as file:
        file.write("nowhere,,,,,\n")
    write_csv(
        MADE_IN / STREETS / "sites.csv",
        ["name", "longitude", "latitude", "capacity"],
        [["Library", *degrees(15, -2000), 30]],
    )
    text = [
        streets + f'sites = "{STREETS}/sites.csv"\n',
        write_town(MADE_IN, SIMULATED, stores, depots=depots, households=20),
        write_town(MADE_IN, LARGE, stores | more_stores, depots=depots, households=120),
        section("scenarios", name="base", mixed_plan=True, hub_choice="cheapest", **ASSUMED),
        section("scenarios", name="far", walk_m=9000, replications=2, **ASSUMED),
        STUDY,
    ]
    (MADE_IN / "settings.toml").write_text("".join(text))


def pack():
    private = [str(CHECKOUT), sys.prefix, f"{Path.home()}/"]
    with tarfile.open(HERE / "workspace.tar.xz", "w:xz", preset=9) as archive:
        for path in sorted(MADE_IN.rglob("*")):
            name = path.relative_to(MADE_IN).as_posix()
            if path.is_file() and not name.startswith(LEFT_OUT):
                content = path.read_bytes()
                assert not [word for word in private if word.encode() in content], name
                member = tarfile.TarInfo(name)
                member.size = len(content)
                archive.addfile(member, io.BytesIO(content))


def rewrite(release):
    def python(*arguments):
        env = os.environ | {"PYTHONPATH": str(release)}
        return subprocess.check_output([sys.executable, *arguments], cwd=release, env=env)

    (HERE / "surface.txt").write_bytes(python(HERE / "surface.py"))
    MADE_IN.mkdir()
    try:
        # A hub closes between two runs, so that `changes` has rows.
        for more_stores in ({"CVS 4": (25, -4400)}, {}):
            write_settings(more_stores)
            command = ["study", MADE_IN / "settings.toml", "--home", MADE_IN / "home"]
            python("-c", "from dagster_project.cli import main; main()", *command, "--no-report")
        pack()
    finally:
        shutil.rmtree(MADE_IN)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        files = subprocess.check_output(["git", "archive", RELEASE], cwd=CHECKOUT)
        with tarfile.open(fileobj=io.BytesIO(files)) as archive:
            archive.extractall(folder, filter="data")
        rewrite(Path(folder))
