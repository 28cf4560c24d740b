import json
import shutil
import signal
import statistics
import time

import duckdb
import pytest
import yaml
from scipy import stats

from dagster_project.warehouse import dbt_project
from dagster_project.workspace import Workspace
from tests.running import CHECKOUT, row, rows, run, solves, start, tables

pytestmark = pytest.mark.xdist_group("study")

SETTINGS = """
programs = []

[[counties]]
fips = "demo"
customer_share = 0.06

[[scenarios]]
replications = 3
effort = 0.1

[study.base]
effort = 0.1

[[study.grid]]
instance = [2, 6, 7, 8]
walk_m = [600, 1000]
home_windows = [1, 6]
hub_windows = [1, 2]

[[study.grid]]
instance = 8
walk_m = 1000
vehicle_capacity = 5
home_windows = 1
hub_windows = 1
"""


@pytest.fixture(scope="module")
def settings(tmp_path_factory):
    path = tmp_path_factory.mktemp("study") / "settings.toml"
    path.write_text(SETTINGS)
    return path


@pytest.fixture(scope="module")
def home(settings):
    done = run(settings.parent / "home", settings, command="study")
    assert "Study: 33 scenarios" in done.stdout
    return settings.parent / "home"


def test_few_is_the_better_half_rounded_up(home):
    sizes = {
        n: rest
        for n, *rest in rows(home, "select instance, depots, customers from study_instances")
    }
    depots = len(rows(home, "from depots"))
    assert sizes == {
        2: [(depots + 1) // 2, 120],
        6: [depots, 120],
        7: [depots, 60],
        8: [depots, 120],
    }
    assert row(home, "from study_counties")["shows_depot_effect"]


def test_a_longer_walk_or_more_chains_never_lowers_the_service_level(home):
    gains = """
        select more.service_level - less.service_level
        from study_results less join study_results more using (order_share, depot_level)
        where less.walk_m <= more.walk_m and (less.chain_level = 'few' or more.chain_level = 'many')
    """
    gains = [gain for (gain,) in rows(home, gains)]
    assert min(gains) == 0
    assert max(gains) > 0.1


def test_the_spatial_and_temporal_parts_add_up_to_the_whole(home):
    sql = """
        select home_windows * hub_windows, home_cost_min, hub_cost_min, spatial_saved_min,
            temporal_saved_min, saving_over_hub, spatial_share_of_home + temporal_share_of_home
        from study_results
    """
    for windows, home_min, hub_min, spatial, temporal, over_hub, share in rows(home, sql):
        assert spatial + temporal == pytest.approx(home_min - hub_min)
        assert over_hub == pytest.approx((home_min - hub_min) / hub_min)
        assert share == pytest.approx((home_min - hub_min) / home_min)
        assert windows > 1 or temporal == 0


def test_an_effect_compares_only_scenarios_that_are_otherwise_alike(home):
    # The second grid's one scenario has no partner with six windows, so it is in neither mean.
    sql = "select level, scenarios from study_effects where factor = 'home_windows' order by 1"
    assert rows(home, sql) == [("1", 16), ("6", 16)]
    assert rows(home, "select distinct variant from study_savings") == [("",)]


def test_a_key_of_one_grid_is_compared_with_its_default_in_the_other(home):
    sql = "select level, scenarios from study_effects where factor = 'vehicle_capacity'"
    assert rows(home, sql) == [("5", 1), ("20", 1)]


def test_table_6_shows_each_window_setting_of_the_largest_case(home):
    sql = """
        select instance, walk_m, vehicle_capacity, home_windows, hub_windows
        from study_results semi join study_windows using (scenario) order by all
    """
    assert rows(home, sql) == [(8, 1000, 20, homes, hubs) for homes in (1, 6) for hubs in (1, 2)]


def test_shared_work_is_done_once(home):
    # Of four window settings, two differ for homes and two for hubs. The base has three seeds.
    assert len(solves(home, "plan_delivery")) <= 4 * 2 * (2 + 2) + 2 + 3 * 2


def test_no_join_in_the_results_multiplies_rows(home):
    def most_joined(step):
        own = step.get("intermediate_rows", 0) if "JOIN" in step.get("type", "") else 0
        return max([own, *map(most_joined, step.get("children", step.get("operator", [])))])

    profile = yaml.safe_load((CHECKOUT / "dbt/profiles.yml").read_text())["foodhub"]["outputs"]
    config = profile["workspace"]["settings"]
    with duckdb.connect(str(home / "work/build.duckdb"), read_only=True, config=config) as db:
        joined = {}
        for path in home.glob("work/dbt/compiled/foodhub/models/**/*.sql"):
            if "county_fips, scenario" in (sql := path.read_text()):
                plan = db.execute(f"explain (analyze, format json) {sql}").fetchall()
                joined[path.stem] = most_joined(json.loads(plan[0][1]))
    ((orders,),) = rows(home, "select count(*) from assignments")
    assert joined["int_order_costs"] > 0
    assert {name: count for name, count in joined.items() if count > orders} == {}


def test_study_rows_are_not_drawn(home):
    assert rows(home, "select distinct scenario from maps.route_paths") == [("base",)]


def test_replications_give_students_interval(home):
    levels = rows(home, "select service_level from scenario_results where replication_of = 'base'")
    levels = [level for (level,) in levels]
    assert len(levels) == 3
    assert len(set(levels)) > 1
    found = row(home, "from replication_results where measure = 'service_level'")
    low, high = stats.t.interval(0.95, 2, statistics.mean(levels), stats.sem(levels))
    assert (found["low_95"], found["high_95"]) == pytest.approx((low, high), abs=1e-4)


def test_dbt_warns_where_a_looser_scenario_costs_more(home, tmp_path):
    workspace = Workspace(shutil.copytree(home, tmp_path / "home"))

    def verdict():
        (result,) = dbt_project.build(workspace, ["test.foodhub.looser_scenarios_cost_no_more"])
        return result.status

    assert verdict() == "pass"
    with duckdb.connect(str(workspace.work / "build.duckdb")) as db:
        db.execute(
            "update scenario_results set home_cost_min = home_cost_min * 5 where home_windows = 1"
        )
    assert verdict() == "warn"


def test_a_plain_run_of_the_file_says_how_to_get_the_study_back(home, settings, tmp_path):
    told = run(shutil.copytree(home, tmp_path / "home"), settings).stdout
    assert "`foodhub study FILE` brings it back" in told
    assert "no longer in the settings" not in told


@pytest.mark.thorough
def test_a_resumed_study_equals_an_unbroken_one(home, settings, tmp_path):
    process = start("study", settings, "--no-report", "--home", tmp_path)
    while len(solves(tmp_path, "plan_delivery")) < 5:
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.02)
    process.send_signal(signal.SIGKILL)
    process.communicate()
    kept = {path: path.stat().st_mtime_ns for path in solves(tmp_path)}
    assert not (tmp_path / "warehouse.duckdb").exists()

    run(tmp_path)
    assert {path: path.stat().st_mtime_ns for path in kept} == kept
    assert tables(tmp_path) == tables(home)
