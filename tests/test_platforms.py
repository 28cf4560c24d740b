"""How Windows and macOS differ from Linux, imitated one part at a time."""

import _thread
import io
import os
import shutil
import subprocess
import sys
import threading
import time
import tomllib
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from importlib.metadata import metadata
from pathlib import Path
from types import SimpleNamespace

import duckdb
import pandas as pd
import psutil
import pytest
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet

from dagster_project.commands import sql
from dagster_project.errors import InputError, InUseError
from dagster_project.orchestration import instance
from dagster_project.report import swap
from dagster_project.system import shell
from dagster_project.warehouse import publish, published, working
from dagster_project.workspace import Workspace
from data_lake.errors import SourceError
from data_lake.formats.archives import unpacked
from data_lake.store import atomic, versions
from data_lake.store.parsed import parse_file
from data_lake.store.sources import Source, local_file
from foodhub_opt.execution import CachedSolver, cache
from foodhub_opt.execution.jobs import as_finished
from foodhub_opt.hubs import hub_visits
from tests.running import CHECKOUT
from tests.towns import write_town
from tests.windows import refusing

ORDERS = pd.DataFrame({"customer_id": ["a", "b"], "store_id": "s", "totes": 1})
SHAPEFILE = {".shp": b"\x00\x00\x27\x0a\x00", ".shx": b"index", ".dbf": b"table"}


@pytest.fixture
def refused():
    with refusing() as paths:
        yield paths


@pytest.fixture
def workspace(tmp_path):
    workspace = Workspace.at(tmp_path)
    workspace.create()
    with duckdb.connect(workspace.warehouse) as db:
        db.execute("create schema internal; create table internal.snapshots (id int)")
    return workspace


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def close_during_a_wait(file, monkeypatch):
    """As a virus scanner lets go of a new file."""
    sleep = time.sleep

    def wait(seconds):
        if threading.current_thread() is threading.main_thread():
            file.close()
        sleep(seconds)

    monkeypatch.setattr(time, "sleep", wait)


def test_a_folder_is_moved_once_a_scanner_lets_go(tmp_path, refused, monkeypatch):
    close_during_a_wait(write(tmp_path / "draft" / "rows", "new").open(), monkeypatch)
    atomic.move_into_place(tmp_path / "draft", tmp_path / "kept")
    assert refused
    assert (tmp_path / "kept" / "rows").read_text() == "new"


def test_a_solve_is_stored_once_a_scanner_lets_go(tmp_path, refused, monkeypatch):
    close_during_a_wait(write(tmp_path / "draft" / "rows", "new").open(), monkeypatch)
    cache._rename(tmp_path / "draft", tmp_path / "kept")
    assert refused
    assert (tmp_path / "kept" / "rows").read_text() == "new"


def test_a_record_is_replaced_once_its_reader_lets_go(workspace, refused, monkeypatch):
    close_during_a_wait(write(workspace.home / "last_run.json", "{}").open(), monkeypatch)
    workspace.remember("last_run", {"outcome": "new"})
    assert refused
    assert workspace.recall("last_run") == {"outcome": "new"}


def test_an_open_leftover_does_not_block_the_next_scratch_folder(tmp_path, refused):
    with atomic.scratch_folder(tmp_path, "download") as first:
        scanner = write(first / "data", "old").open()
    with scanner, atomic.scratch_folder(tmp_path, "download") as second:
        assert list(second.iterdir()) == []
    with atomic.scratch_folder(tmp_path, "download"):
        assert not first.exists()


@pytest.mark.parametrize("kept_bytes", [0, 100])
def test_a_damaged_solve_is_closed_before_it_is_deleted(tmp_path, refused, kept_bytes):
    with ThreadPoolExecutor(1) as executor:
        first = CachedSolver(tmp_path, executor).run(hub_visits, ORDERS, 2)
        os.truncate(*tmp_path.glob("hub_visits/*/*"), kept_bytes)
        assert CachedSolver(tmp_path, executor).run(hub_visits, ORDERS, 2).equals(first)
    assert refused == []


@pytest.mark.parametrize(("kind", "name"), [("atlas", "atlas.csv"), ("tracts", "tracts.geojson")])
def test_a_damaged_parse_is_closed_before_it_is_deleted(tmp_path, refused, kind, name):
    write_town(tmp_path, "01001", {})
    first = parse_file(tmp_path, kind, tmp_path / "01001" / name, "checksum")
    os.truncate(*tmp_path.glob("parsed/*/rows.parquet"), 100)
    assert parse_file(tmp_path, kind, tmp_path / "01001" / name, "checksum").rows.equals(first.rows)
    assert refused == []


def test_an_unpacked_file_left_open_does_not_hide_its_readers_error(tmp_path, refused):
    with zipfile.ZipFile(tmp_path / "data.zip", "w") as archive:
        archive.writestr("a.csv", "a,b")
    with (
        ExitStack() as reader,
        pytest.raises(SourceError),
        unpacked(tmp_path / "data.zip") as files,
    ):
        reader.callback(shutil.rmtree, files["a.csv"].parent)
        reader.enter_context(files["a.csv"].open())
        raise SourceError("damaged")
    assert refused


def test_a_warehouse_that_stays_keeps_an_analysts_log(workspace, refused):
    log = write(workspace.home / "warehouse.duckdb.wal", "their tables")
    draft = write(workspace.work / "next.duckdb", "new")
    with workspace.warehouse.open("rb"), pytest.raises(PermissionError):
        publish._swap_in(draft, workspace.warehouse)
    assert log.read_text() == "their tables"
    publish._swap_in(draft, workspace.warehouse)
    assert (workspace.warehouse.read_text(), log.exists()) == ("new", False)


def test_a_warehouse_that_cannot_even_be_copied_is_named(workspace, refused, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(shutil, "copyfile", refuse)
    script = "import duckdb, sys; db = duckdb.connect(sys.argv[1]); print(flush=True); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script, workspace.warehouse], **pipes) as analyst:
        analyst.stdout.readline()
        with (
            pytest.raises(InUseError, match=r"warehouse\.duckdb cannot be read: another program"),
            published.open_published(workspace.warehouse),
        ):
            pass
        analyst.communicate(b"\n")


def test_an_outdated_working_file_is_not_reused_because_it_is_open(workspace, refused):
    with working.open_working(workspace) as db:
        db.connection.execute("create table old as select 1")
    write(workspace.work / "version", "an earlier build")
    with (
        working.working_file(workspace).open("rb"),
        pytest.raises(InUseError, match=r"build\.duckdb cannot be deleted"),
        working.open_working(workspace),
    ):
        pass
    with working.open_working(workspace) as db:
        assert db.frame("show tables").empty


def test_a_report_being_served_stays_whole_until_it_is_free(tmp_path, refused, monkeypatch):
    monkeypatch.setattr(swap, "_exchange", lambda *_: False)
    page = write(tmp_path / "report" / "index.html", "old")
    draft = write(tmp_path / "next" / "index.html", "new").parent
    with page.open() as served:
        with pytest.raises(InUseError, match="report cannot be replaced"):
            swap.swap_in(draft, page.parent)
        assert page.read_text() == "old"
        close_during_a_wait(served, monkeypatch)
        swap.swap_in(draft, page.parent)
    assert page.read_text() == "new"


def test_a_full_log_loses_no_line_while_a_viewer_has_it_open(workspace, refused):
    path = write(workspace.logs / "foodhub.log", "." * 5_000_001)
    with path.open(), instance.run_log(workspace) as log:
        log.info("while open")
    with instance.run_log(workspace) as log:
        log.info("afterwards")
    assert path.with_suffix(".log.1").read_text().endswith("while open\n")
    assert path.read_text().endswith("afterwards\n")


def test_a_path_that_dagster_would_misread_is_named(tmp_path):
    with pytest.raises(InputError, match='holds "%20"'):
        instance.dagster_home(Workspace.at(tmp_path / "Shared%20Documents"))


def test_a_worker_leaves_with_its_coordinator_though_its_parent_id_stays():
    script = """
import os, sys, time
from foodhub_opt.execution.local import _follow
os.getppid = lambda: int(sys.argv[1])
_follow(int(sys.argv[1]))
print("following", flush=True)
time.sleep(600)
"""
    coordinator = psutil.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE)
    command = [sys.executable, "-c", script, str(coordinator.pid)]
    with coordinator, subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as worker:
        try:
            assert worker.stdout.readline() == "following\n"
            with pytest.raises(subprocess.TimeoutExpired):
                worker.wait(1.5)
            coordinator.kill()
            assert worker.wait(60) == 1
        finally:
            worker.kill()


def test_ctrl_c_that_wakes_no_wait_still_stops_the_jobs_and_a_query(tmp_path):
    stopped, seen = threading.Event(), []

    def work(_):
        time.sleep(0.2)  # until the main thread waits
        _thread.interrupt_main()  # like Ctrl-C on Windows, this only sets a flag
        seen.append(stopped.wait(30))

    solver = CachedSolver(tmp_path, executor=None)
    solver.stop = stopped.set
    with pytest.raises(KeyboardInterrupt):
        list(as_finished(solver, work, iter([1])))
    stopped.clear()
    with pytest.raises(KeyboardInterrupt):
        sql._fetch(SimpleNamespace(execute=work, interrupt=stopped.set), "select 1")
    assert seen == [True, True]


@pytest.mark.parametrize(
    ("form", "expected"),
    [("csv", 'name\n"Ph\u1edf\nCaf\u00e9"\n'), ("json", '"name": "Ph\u1edf\\nCaf\u00e9"\n')],
)
def test_a_query_sent_to_a_file_is_utf_8(workspace, monkeypatch, form, expected):
    file = io.TextIOWrapper(io.BytesIO(), "cp1252", "backslashreplace", newline="\r\n")
    monkeypatch.setattr(sys, "stdout", file)
    sql.query(workspace, "select 'Ph\u1edf\nCaf\u00e9' as name", form)
    file.flush()
    assert expected in file.buffer.getvalue().decode()


def test_a_command_to_paste_is_quoted_for_windows(monkeypatch):
    monkeypatch.setattr(shell, "sys", SimpleNamespace(platform="win32"))
    assert shell.quoted(r"plans\a.toml") == r"plans\a.toml"
    assert shell.quoted(r"C:\My plans\a.toml") == r'"C:\My plans\a.toml"'


def test_a_shapefile_named_in_another_case_finds_its_parts(tmp_path, monkeypatch):
    for suffix, content in SHAPEFILE.items():
        (tmp_path / f"roads{suffix}").write_bytes(content)
    # The disk opens the files by the name as typed, and lists them as they were saved.
    monkeypatch.setattr(Path, "iterdir", lambda folder: [folder / f"Roads{s}" for s in SHAPEFILE])
    assert versions.parts_of(tmp_path / "roads.shp").keys() == SHAPEFILE.keys()


def test_a_macs_hidden_file_is_not_a_second_shapefile(tmp_path):
    for name in ("roads.shp", "._roads.shp"):
        (tmp_path / name).touch()
    assert local_file(Source("roads", str(tmp_path))) == tmp_path / "roads.shp"


def test_the_stated_pythons_are_those_that_every_dependency_allows():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text("utf-8"))["project"]
    names = [Requirement(line).name for line in project["dependencies"]]
    limits = [SpecifierSet(metadata(name).get("Requires-Python", "")) for name in names]
    # A newer Python gets newer libraries, so these say nothing of the versions before it.
    pythons = [f"3.{minor}" for minor in range(sys.version_info.minor, 20)]
    allowed = [python for python in pythons if all(python in limit for limit in limits)]
    assert list(SpecifierSet(project["requires-python"]).filter(pythons)) == allowed
