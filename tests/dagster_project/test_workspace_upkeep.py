"""What is disposable in a workspace never stops a run, and never grows without end."""

import os
import shutil
import sqlite3
import time
from contextlib import closing
from pathlib import Path

import dagster as dg
import pytest

from dagster_project.assets import plans
from dagster_project.orchestration import history
from dagster_project.orchestration.event_log import open_instance
from dagster_project.orchestration.instance import dagster_home, run_log
from dagster_project.workspace import Workspace, caches
from dagster_project.workspace.last_run import recorded
from tests.running import foodhub, row, run, solves

on_town = pytest.mark.xdist_group("town")

DAMAGE = {
    "emptied": lambda content: b"",
    "zeroed": lambda content: bytes(len(content)),
    "halved": lambda content: content[: len(content) // 2],
    "overwritten within": lambda content: content[:5000] + b"\xff" * 9000 + content[14000:],
}
DATABASES = ["history/runs.db", "history/runs/index.db", "history/runs/*-*.db", "schedules/*.db"]


@dg.asset(check_specs=[dg.AssetCheckSpec("sound", asset="warehouse")])
def warehouse():
    return dg.MaterializeResult(check_results=[dg.AssetCheckResult(passed=True)])


@dg.asset(check_specs=[dg.AssetCheckSpec("sound", asset="other")])
def other():
    return dg.MaterializeResult(check_results=[dg.AssetCheckResult(passed=True)])


def small_run(workspace, asset):
    with open_instance(dagster_home(workspace)) as instance:
        history.trim(instance)
        run_id = dg.materialize([asset], instance=instance).run_id
        return run_id, [run.run_id for run in instance.get_runs()]


@pytest.fixture(scope="module")
def small_history(tmp_path_factory):
    workspace = Workspace(tmp_path_factory.mktemp("history"))
    small_run(workspace, warehouse)
    return workspace.home


@pytest.mark.parametrize("pattern", DATABASES)
@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_history_is_started_afresh(small_history, tmp_path, pattern, damage):
    home = shutil.copytree(small_history, tmp_path / "home")
    (path,) = (home / "dagster").glob(pattern)
    path.write_bytes(DAMAGE[damage](path.read_bytes()))
    _, runs = small_run(Workspace(home), other)
    assert len(runs) == (1 if pattern in DATABASES[:2] else 2)


def test_the_history_keeps_the_latest_runs_and_the_one_that_published(tmp_path, monkeypatch):
    monkeypatch.setattr(history, "KEPT_RUNS", 2)
    published, _ = small_run(Workspace(tmp_path), warehouse)
    later = [small_run(Workspace(tmp_path), other) for _ in range(5)]
    kept = {published, *(run_id for run_id, _ in later[-3:])}
    assert set(later[-1][1]) == kept
    events = tmp_path / "dagster/history/runs"
    assert {path.stem for path in events.iterdir()} == kept | {"index"}
    with closing(sqlite3.connect(events / "index.db")) as db:
        for table in ("event_logs", "asset_check_executions"):
            assert {run_id for (run_id,) in db.execute(f"select run_id from {table}")} == kept


def test_only_long_unused_caches_are_deleted_and_only_beyond_the_allowance(tmp_path, monkeypatch):
    monkeypatch.setattr(caches, "SPARE_BYTES", 250)
    workspace = Workspace(tmp_path)
    never = ["lake/sources/a", "lake/downloads", "adopted/pilot", "lake/mine"]
    oldest_first = ["lake/partial/a", "lake/solves/t/a", "lake/parsed/a", "lake/solves/t/b"]
    in_use = ["lake/solves/t/c", "lake/solves/u/c", "lake/parsed/c"]
    for age, name in enumerate(never + oldest_first + in_use):
        (tmp_path / name).mkdir(parents=True)
        (tmp_path / name / "rows").write_bytes(bytes(100))
        os.utime(tmp_path / name, (0, time.time() + 999 if name in in_use else age))

    def left_after(runs, publish):
        for number in range(runs):
            with recorded(workspace):
                if publish:
                    workspace.remember("published", {"failed_counties": [], "run": (runs, number)})
        return {path.parent.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("rows")}

    everything = {*never, *oldest_first, *in_use}
    assert left_after(caches.KEPT_RUNS + 1, publish=False) == everything
    assert left_after(caches.KEPT_RUNS - 1, publish=True) == everything
    assert left_after(1, publish=True) == everything - set(oldest_first[:2])


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs Linux's /dev/full")
def test_a_log_on_a_full_disk_prints_no_stack_trace(tmp_path, capsys):
    (tmp_path / "logs").mkdir()
    (tmp_path / "logs/foodhub.log").symlink_to("/dev/full")
    with run_log(Workspace(tmp_path)) as log:
        log.error("The run failed")
    assert capsys.readouterr().err == ""


@pytest.fixture
def home(town_run, tmp_path):
    return shutil.copytree(town_run[0], tmp_path / "home")


@on_town
def test_a_run_goes_on_with_every_disposable_file_damaged(home):
    records = ["last_run.json", "published.json", "defaults.json", "work/version"]
    for name in [*records, "dagster/history/runs.db"]:
        (home / name).write_bytes(b"\xff\0 damaged")
    (home / "dagster/dagster.yaml").write_bytes(b"")
    assert "Autauga" in foodhub("status", "--home", home).stdout
    cached = [*solves(home), *home.glob("lake/parsed/*")]
    for folder in cached:
        os.utime(folder, (0, 0))

    run(home)
    assert "published new results" in foodhub("status", "--home", home).stdout
    assert "telemetry" in (home / "dagster/dagster.yaml").read_text()
    assert row(home, "select count(*) as n from hubs")["n"] == 3
    assert all(folder.stat().st_mtime > 0 for folder in cached)  # so they count as in use


@on_town
@pytest.mark.parametrize("text", ["", "null", "[]", "{}", '{"outcome": "fail'])
def test_a_damaged_record_of_the_last_run_is_written_again(home, text):
    (home / "last_run.json").write_text(text)
    assert foodhub("status", "--home", home).returncode == 0
    assert "Nothing has changed" in run(home).stdout
    assert "found nothing changed" in foodhub("status", "--home", home).stdout


@on_town
def test_damaged_settings_are_never_taken_for_the_demo(home, town_run):
    (home / "settings.json").write_text("")
    assert "settings.json is damaged. Delete it" in run(home, status=2).stderr
    (home / "settings.json").unlink()
    assert "Nothing has changed" in run(home, town_run[1]).stdout


@on_town
def test_a_full_disk_is_named_whichever_library_meets_it(home, town_run, monkeypatch):
    def fill_the_disk(*_):
        raise OSError("Error writing bytes to file. Detail: [errno 28] No space left on device")

    monkeypatch.setattr(plans, "plan_days", fill_the_disk)
    edited = town_run[1].with_name("full.toml")
    edited.write_text(town_run[1].read_text() + "walk_m = 777\n")
    assert "Error: The disk is full" in run(home, edited, status=1).stderr
