import csv
import io
import json
import re
import shlex
import shutil
import signal
import socket
import subprocess
import sys
import time
import tomllib
import zipfile

import duckdb
import fastexcel
import geopandas as gpd
import pandas as pd
import psutil
import pytest
import pyvrp

from dagster_project.workspace import Workspace
from tests.running import CHECKOUT, foodhub, rows, start

pytestmark = pytest.mark.xdist_group("town")

NAMES = ["=HYPERLINK(1)", 'Joe\'s "Deli"', "{=1+1}"]


@pytest.fixture
def home(town_run):
    return town_run[0]


@pytest.fixture(scope="module")
def exported(town_run, tmp_path_factory):
    folder = tmp_path_factory.mktemp("export") / "planner's files"
    assert foodhub("export", folder, "--home", town_run[0]).returncode == 0
    return folder


def test_sql_prints_each_format(home):
    def printed(form):
        query = "select store_name, orders, null as nothing from hubs order by 1"
        return foodhub("sql", query, "--format", form, "--home", home).stdout

    assert json.loads(printed("json")) == [
        {"store_name": name, "orders": 1, "nothing": None} for name in NAMES
    ]
    assert list(csv.reader(io.StringIO(printed("csv"))))[1] == ["'=HYPERLINK(1)", "1", ""]
    assert foodhub("sql", "pivot routes on mode using count(*)", "--home", home).returncode == 0
    assert printed("table").splitlines()[2].split() == ["=HYPERLINK(1)", "1"]


@pytest.mark.parametrize(
    "query",
    ["drop table hubs", "select 1; delete from hubs", "copy hubs to 'x.csv'", "from hbs", ""],
)
def test_sql_refuses_all_but_one_sound_query(home, query, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    done = foodhub("sql", query, "--home", home)
    assert (done.returncode, done.stdout) == (2, "")
    assert list(tmp_path.iterdir()) == []


def test_sql_gives_valid_json_for_nested_values(home):
    query = "select [1.5, 'nan'::double] as list, map {date '2020-01-02': 0.5} as by_day"
    printed = foodhub("sql", query, "--format", "json", "--home", home).stdout
    assert json.loads(printed) == [{"list": [1.5, None], "by_day": {"2020-01-02": 0.5}}]


def test_ctrl_c_stops_a_query(home):
    process = start("sql", "select sum(hash(range)) from range(1e15::bigint)", "--home", home)
    try:
        while psutil.Process(process.pid).cpu_times().user < 3:  # well past its imports
            assert process.poll() is None, process.stderr.read()
            time.sleep(0.05)
        process.send_signal(signal.SIGINT)
        _, told = process.communicate(timeout=60)
    finally:
        process.kill()
    assert (process.returncode, told.strip()) == (130, "")


def test_export_to_a_file_is_refused(home):
    assert "is a file" in foodhub("export", home / "workspace.json", "--home", home).stderr


def test_init_gives_a_command_that_can_be_pasted(tmp_path):
    told = foodhub("init", tmp_path / "my settings.toml", "--home", tmp_path).stdout
    assert shlex.split(told.splitlines()[0].split("then: ")[1])[2:] == [
        str(tmp_path / "my settings.toml")
    ]


def test_sql_before_any_run_says_how_to_start(tmp_path):
    done = foodhub("sql", "select 1", "--home", tmp_path / "none")
    assert done.returncode == 2
    assert "Start with `foodhub run`" in done.stderr
    assert not (tmp_path / "none").exists()


@pytest.mark.parametrize("command", [["sql", "select 1"], ["status"], ["run", "--no-report"]])
def test_with_nothing_to_compute_neither_dagster_nor_dbt_nor_a_solver_is_loaded(home, command):
    script = "import sys, atexit; from dagster_project.cli import main\n"
    script += "atexit.register(lambda: print('MODULES', *sys.modules)); main()"
    done = subprocess.run(
        [sys.executable, "-c", script, *command, "--home", home], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    loaded = set(done.stdout.split("MODULES")[-1].split())
    assert "duckdb" in loaded
    assert not loaded & {"dagster", "dbt", "numba", "pulp", "loky", "geopandas"}


def test_status_shows_the_last_run_and_the_sources(home):
    shown = foodhub("status", "--home", home).stdout
    assert "Autauga County, AL" in shown
    assert re.search(r"Last run:  began \w{3} \d+, 20\d\d, \d+:\d\d [AP]M UTC", shown)
    assert all(f"01001/{name}" in shown for name in ("atlas.csv", "stores.csv", "orders.csv"))


def test_status_says_when_the_settings_have_changed(town_run, tmp_path):
    home = shutil.copytree(town_run[0], tmp_path / "home")
    assert "Outdated" not in foodhub("status", "--home", home).stdout
    edited = town_run[1].with_name("edited.toml")
    Workspace(home).remember("settings", {"settings_path": edited})
    for line, words in [("walk_m = 5", "have changed since"), ("walk = 5", "unknown key")]:
        edited.write_text(town_run[1].read_text() + line)
        assert words in foodhub("status", "--home", home).stdout


def test_init_keeps_the_counties_that_were_added(tmp_path):
    Workspace(tmp_path).remember("settings", {"added_counties": ["11001", "34017"]})
    assert foodhub("init", tmp_path / "new.toml", "--home", tmp_path).returncode == 0
    written = tomllib.loads((tmp_path / "new.toml").read_text())
    assert written["counties"] == [{"fips": "11001"}, {"fips": "34017"}]


def test_ui_names_a_port_that_is_taken(home):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = foodhub("ui", "--port", taken.getsockname()[1], "--home", home)
    assert done.returncode == 2
    assert "is already in use" in done.stderr


def test_the_warehouse_stands_alone_and_describes_itself(home, tmp_path):
    moved = tmp_path / "renamed.duckdb"
    moved.write_bytes((home / "warehouse.duckdb").read_bytes())
    with duckdb.connect(str(moved), read_only=True) as db:
        assert db.execute("from duckdb_views() where not internal").fetchall() == []
        columns = "select table_name, column_name from duckdb_columns() where not internal"
        assert len(db.execute(columns).fetchall()) > 300
        assert db.execute(f"{columns} and coalesce(comment, '') = ''").fetchall() == []
        assert db.execute("from duckdb_tables() where coalesce(comment, '') = ''").fetchall() == []
        (tags,) = db.execute("select tags from duckdb_databases() where not internal").fetchall()[0]
        assert tags["storage_version"].startswith("v1.4")


def test_export_writes_each_table_whole(home, exported):
    for (table,) in rows(home, "show tables"):
        count = len(rows(home, f"from {table}"))
        assert len(pd.read_parquet(exported / f"{table}.parquet")) == count
        assert len(pd.read_csv(exported / f"{table}.csv")) == count
    assert sorted(pd.read_parquet(exported / "hubs.parquet")["store_name"]) == NAMES


def test_export_writes_maps_that_a_gis_reads(home, exported):
    routes = gpd.read_file(exported / "routes.geojson")
    assert set(routes.geom_type) == {"LineString"}
    assert len(routes) == len(rows(home, "from routes"))
    (tract,) = gpd.read_file(exported / "food_desert_tracts.geojson").geometry
    assert routes.within(tract).all()
    assert gpd.read_file(exported / "hubs.geojson").within(tract).sum() == 3


def test_exported_text_is_never_a_formula(exported):
    with (exported / "assignments.csv").open() as file:
        assert {r["customer_id"] for r in csv.DictReader(file)} == {"'+1", "'@two", "007", "far"}
    with zipfile.ZipFile(exported / "plans.xlsx") as book:
        assert not any(b"<f" in book.read(n) for n in book.namelist() if "worksheets/" in n)


def test_the_workbook_lists_each_stop_and_each_pickup(home, exported):
    book = fastexcel.read_excel(exported / "plans.xlsx")
    pickups = book.load_sheet("Hub pickups").to_pandas()
    assert list(zip(pickups["Store"], pickups["Order"], strict=True)) == list(
        zip(NAMES, ["+1", "007", "@two"], strict=True)
    )
    stops = book.load_sheet("Route stops").to_pandas()
    assert len(stops) == len(rows(home, "from route_stops"))
    assert stops["Deliver"].between("08:00", "12:00").all()


def test_solve_prints_a_solution_that_pyvrp_reads(shared, tmp_path):
    instance = shared / "data" / "benchmarks" / "cvrp" / "X-n101-k25.vrp"
    done = foodhub("solve", instance, "--seconds", 1, "--round", "round")
    (tmp_path / "out.sol").write_text(done.stdout)
    solution = pyvrp.read_solution(tmp_path / "out.sol", pyvrp.read(instance, "round"))
    assert solution.is_feasible()
    assert solution.distance() == int(done.stdout.split()[-1])
    assert foodhub("solve", tmp_path / "none.vrp").returncode == 2


@pytest.mark.parametrize("page", ["README.md", "docs/tables.md"])
def test_the_queries_in_the_docs_run(home, page):
    text = (CHECKOUT / page).read_text()
    queries = re.findall(r"```sql\n(.*?)```", text, re.S) + re.findall(
        r'foodhub sql "(.*?)"', text, re.S
    )
    assert queries
    for query in queries:
        done = foodhub("sql", query, "--home", home)
        assert done.returncode == 0, done.stderr
