"""An export that goes wrong. What a good one holds is in test_commands.py."""

import shutil
from pathlib import Path

import duckdb
import pytest

from dagster_project.commands import export, sheets
from dagster_project.system.disk import is_disk_full
from dagster_project.workspace import Workspace
from tests.running import foodhub

pytestmark = pytest.mark.xdist_group("town")
FULL = Path("/dev/full")  # a file that is always out of space


@pytest.fixture(scope="module")
def first_export(town_run, tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    assert foodhub("export", folder, "--home", town_run[0]).returncode == 0
    return folder


@pytest.fixture
def folder(first_export, tmp_path):
    return shutil.copytree(first_export, tmp_path / "out")


def files(folder):
    return {path.name: (path.stat().st_ino, path.read_bytes()) for path in folder.glob("[!.]*")}


@pytest.mark.skipif(not FULL.exists(), reason="needs Linux's /dev/full")
@pytest.mark.parametrize("name", ["hubs.csv", "routes.geojson", "plans.xlsx"])
def test_a_full_disk_is_named_and_the_last_export_stays(town_run, folder, monkeypatch, name):
    def fill(db, draft):
        (draft / name).symlink_to(FULL)
        return []

    before = files(folder)
    monkeypatch.setattr(export, "_WRITERS", (fill, *export._WRITERS))
    done = foodhub("export", folder, "--home", town_run[0])
    assert done.returncode == 2
    assert "The disk is full" in done.stderr
    assert "another program" not in done.stderr
    assert files(folder) == before


@pytest.mark.skipif(not FULL.exists(), reason="needs Linux's /dev/full")
def test_duckdbs_words_for_a_full_disk_are_known():
    with pytest.raises(duckdb.Error) as full:
        duckdb.sql(f"copy (from range(99999)) to '{FULL}' (format parquet, use_tmp_file false)")
    assert is_disk_full(full.value)
    assert not is_disk_full(PermissionError(13, "Permission denied"))


def test_an_error_that_leads_back_to_itself_is_no_full_disk():
    inner, outer = ValueError("inner"), RuntimeError("outer")
    inner.__context__, outer.__cause__ = outer, inner
    assert not is_disk_full(inner)


def test_a_sheet_too_long_leaves_the_tables_and_no_stale_workbook(town_run, folder, monkeypatch):
    before = set(files(folder))
    monkeypatch.setattr(sheets, "_EXCEL_ROWS", 1)
    done = foodhub("export", folder, "--home", town_run[0])
    assert (done.returncode, "more than Excel allows" in done.stderr) == (2, True)
    assert "plans.xlsx" not in files(folder)
    assert set(files(folder)) >= {name for name in before if not name.endswith(".xlsx")}


def test_an_edited_workbook_is_kept_and_named(town_run, folder):
    (folder / "plans.xlsx").write_text("my prices")
    told = foodhub("export", folder, "--home", town_run[0]).stdout
    (kept,) = folder.glob("kept-*/*")
    assert kept.read_text() == "my prices"
    assert f"Moved to {kept.parent}, since they may hold your own work: plans.xlsx" in told


def test_exporting_over_a_source_file_is_refused(town_run, tmp_path):
    home = shutil.copytree(town_run[0], tmp_path / "home")
    (tmp_path / "depots.csv").write_text("mine")
    source = {"kind": "depots", "origin": str(tmp_path / "depots.csv")}
    published = Workspace(home).recall("published")
    Workspace(home).remember("published", published | {"sources": [{"source": source}]})
    assert "one of your source files" in foodhub("export", tmp_path, "--home", home).stderr
    assert (tmp_path / "depots.csv").read_text() == "mine"
