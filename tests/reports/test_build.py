import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import jinja2
import pytest

from dagster_project import api, package
from dagster_project.errors import RunError
from dagster_project.report import build_report, data, node, pages, report_is_current, swap
from dagster_project.report.tables import build_report_tables
from data_lake.downloads.addresses import ADDRESSES
from tests.reports.workspace import SCRATCH, write_report

pytestmark = pytest.mark.xdist_group("report")


def build(home):
    """From the tables that are there already."""
    build_report(home / SCRATCH, home / "report", lambda _: None)


def is_current(home):
    return report_is_current(home / "warehouse.duckdb", home / "report")


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def exported(home, table):
    [path] = (home / "report" / "data").glob(f"*/{table}.parquet")
    return duckdb.read_parquet(str(path)).df()


@pytest.fixture
def toolchain(tmp_path, monkeypatch):
    """Pages with no dependencies, whose build is the script given. Node and npm are real."""
    root = tmp_path / "pages"
    shutil.copytree(package.REPORTS_DIR / "scripts", root / "scripts")
    shutil.copy(package.REPORTS_DIR / ".npmrc", root)
    (root / "package.json").write_text("{}")
    (root / "package-lock.json").write_text('{"lockfileVersion": 3, "packages": {"": {}}}')
    monkeypatch.setattr(package, "REPORTS_DIR", root)
    monkeypatch.setattr(package, "cache_dir", lambda: tmp_path / "cache")
    return (root / "scripts" / "build.mjs").write_text


BUILDS = """
import fs from 'node:fs';
fs.mkdirSync('.evidence/template/build', { recursive: true });
fs.writeFileSync('.evidence/template/build/index.html', 'built');
"""


def test_new_data_needs_no_build(copy, monkeypatch):
    assert is_current(copy)
    with duckdb.connect(copy / "warehouse.duckdb") as db:
        db.execute("update hubs set orders = 777")
    assert not is_current(copy)
    monkeypatch.setattr(pages, "run_node", lambda *_: pytest.fail("Node was run"))
    write_report(copy)
    assert is_current(copy)
    assert set(exported(copy, "hubs")["orders"]) == {777}
    assert sorted(path.name for path in copy.iterdir()) == ["report", SCRATCH, "warehouse.duckdb"]


def test_a_report_from_the_tables_of_an_earlier_warehouse_is_not_current(copy):
    with duckdb.connect(copy / "warehouse.duckdb") as db:
        db.execute("update hubs set orders = 777")
    build(copy)
    assert not is_current(copy)


def test_an_edit_to_a_model_outdates_the_report(copy, monkeypatch):
    monkeypatch.setattr(package, "dbt_version", lambda: "edited")
    assert not is_current(copy)


def test_a_failed_model_leaves_the_warehouse_and_the_previous_report(copy):
    warehouse = copy / "warehouse.duckdb"
    with duckdb.connect(warehouse) as db:
        db.execute("drop table hub_targets")
    before = warehouse.read_bytes(), contents(copy / "report")
    results = build_report_tables(warehouse, copy / SCRATCH)
    assert [r.node.name for r in results if r.status != "success"] == ["report_table_hub_targets"]
    with pytest.raises(RunError, match="tables have not been built"):
        build(copy)
    assert (warehouse.read_bytes(), contents(copy / "report")) == before


def test_a_plan_that_lacks_vans_is_marked(copy):
    with duckdb.connect(copy / "warehouse.duckdb") as db:
        db.execute("update assignments set status = 'no_vehicle' where scenario = 'base'")
    write_report(copy)
    plans = exported(copy, "plans")
    assert set(plans["scenario"][plans["lacks_vans"]]) == {"base"}


def test_a_loss_too_small_to_show_has_no_sign(copy):
    with duckdb.connect(copy / "warehouse.duckdb") as db:
        db.execute("update study_savings set saving_over_hub = -4e-4, saved_share_of_home = -6e-4")
    write_report(copy)
    shown = exported(copy, "study_savings")
    assert (set(shown["saving_over_hub"]), set(shown["saved_share_of_home"])) == ({0}, {-6e-4})


def test_a_page_edit_builds_again_but_does_not_install_again(copy, toolchain):
    steps = []
    for script in (BUILDS, BUILDS + "// edited"):
        toolchain(script)
        assert not is_current(copy)
        steps.append(said := [])
        build_report(copy / SCRATCH, copy / "report", said.append)
        assert is_current(copy)
    assert [{line.split()[0] for line in said} for said in steps] == [
        {"Installing", "Building", "Adding"},
        {"Building", "Adding"},
    ]
    assert not (package.REPORTS_DIR / "node_modules").exists()


def test_pages_are_built_again_once_the_cache_has_been_emptied(copy, toolchain):
    toolchain(BUILDS)
    build(copy)
    (page,) = package.cache_dir().glob("report/site-*/index.html")
    page.rename(page.with_name("left behind"))
    build(copy)
    assert (copy / "report" / "index.html").read_text() == "built"


def test_a_failed_build_leaves_the_warehouse_and_the_previous_report(home, toolchain):
    toolchain("console.error('Error: out of cheese'); process.exit(3);")
    report, warehouse = contents(home / "report"), (home / "warehouse.duckdb").stat()
    result = api.run(home.parent / "settings.toml", home=home, study=True, quiet=True)
    assert result.report is None
    for advice in ("status 3", "out of cheese", "build.log", "--no-report"):
        assert advice in result.failures["report"]
    assert contents(home / "report") == report
    assert (home / "warehouse.duckdb").stat().st_mtime_ns == warehouse.st_mtime_ns


def test_a_failed_install_is_tried_again(copy, toolchain):
    toolchain(BUILDS)
    (package.REPORTS_DIR / "package.json").write_text("{broken")
    with pytest.raises(RunError, match=r"Installing .* npm registry"):
        build(copy)
    (package.REPORTS_DIR / "package.json").write_text("{}")
    build(copy)
    assert (copy / "report" / "index.html").read_text() == "built"


def test_a_build_that_hangs_is_stopped(tmp_path, monkeypatch):
    monkeypatch.setattr(node, "TIMEOUT_S", 0.5)
    with pytest.raises(node.NodeError, match="did not finish"):
        node.run_node(["-e", "for (;;);"], package.REPORTS_DIR, tmp_path / "log", lambda _: None)


def test_node_dies_with_us(tmp_path):
    os.mkfifo(log := tmp_path / "log")
    script = f"""
from pathlib import Path
from dagster_project.package import REPORTS_DIR
from dagster_project.report.node import run_node
run_node(["-e", "fs.writeSync(1, '!'); for (;;);"], REPORTS_DIR, Path({str(log)!r}), id)
"""
    with subprocess.Popen([sys.executable, "-c", script]) as process, log.open("rb", 0) as output:
        assert output.read(1) == b"!"
        process.kill()
        # The pipe ends only when every process that holds it has gone.
        subprocess.run(["cat"], stdin=output, timeout=60, check=True)


@pytest.mark.parametrize(
    ("fault", "raised"),
    [(OSError(28, "No space left"), RunError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_a_failed_write_leaves_the_previous_report(copy, monkeypatch, fault, raised):
    def fail(*_):
        raise fault

    before = contents(copy / "report")
    monkeypatch.setattr(data, "_write_parquet", fail)
    with pytest.raises(raised):
        build(copy)
    assert contents(copy / "report") == before
    assert not (copy / ".report.next").exists()


@pytest.fixture
def folders(tmp_path):
    for name in ("old", "new"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "index.html").write_text(name)
    return tmp_path / "new", tmp_path / "old"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot exchange folders")
def test_the_swap_is_one_exchange(folders):
    new, target = folders
    swap.swap_in(new, target)
    assert [(folder / "index.html").read_text() for folder in (target, new)] == ["new", "old"]


def test_without_an_exchange_an_interrupted_swap_is_undone(folders, monkeypatch):
    new, target = folders
    rename = Path.rename

    def interrupt_second(self, to):
        if self == new:
            raise KeyboardInterrupt
        return rename(self, to)

    monkeypatch.setattr(swap, "_exchange", lambda *_: False)
    with monkeypatch.context() as patch:
        patch.setattr(Path, "rename", interrupt_second)
        with pytest.raises(KeyboardInterrupt):
            swap.swap_in(new, target)
    assert (target / "index.html").read_text() == "old"
    swap.swap_in(new, target)
    assert contents(target.parent) == {Path("old/index.html"): b"new"}


def test_a_list_that_the_user_supplies_is_not_credited_to_usda(copy):
    with duckdb.connect(copy / "warehouse.duckdb") as db:
        db.execute(
            "update source_versions set edition = 'a layout', is_download = true, "
            "origin = if(county_fips = '99001', ?, 'https://town.invalid/stores.csv')",
            [ADDRESSES["retailers"]],
        )
    write_report(copy)
    stores = exported(copy, "source_versions").query("source == 'Stores'")
    assert set(zip(stores["county_fips"] == "99001", stores["credit"].str[:4], strict=True)) == {
        (True, "USDA"),
        (False, "Supp"),
    }


def test_the_site_holds_no_path_secret_or_flood_of_rows(copy):
    origins = {
        "atlas": ("C:\\Users\\ann\\atlas.csv", "atlas.csv"),
        "retailers": ("https://ann:pw@data.invalid/a/snap.csv?token=t", "data.invalid/snap.csv"),
        "tracts": ("/home/ann/my data/tracts.zip", "tracts.zip"),
    }
    with duckdb.connect(copy / "warehouse.duckdb") as db:
        for kind, (origin, _) in origins.items():
            db.execute(
                "update source_versions set origin = $1, notice = $1 || ': no answer' "
                "where kind = $2",
                [origin, kind],
            )
        db.execute(
            "insert into rejected_rows by name select 'retailers' as kind, ? as origin, "
            "'store ' || range as record, 'ended' as reason from range(100000)",
            [origins["retailers"][0]],
        )
    write_report(copy)
    sources = exported(copy, "source_versions")
    assert set(sources["file"]) >= {shown for _, shown in origins.values()}
    assert not sources["notice"].str.contains("ann|pw|token").any()
    rejected = exported(copy, "rejected_rows").query("reason == 'ended' and county_fips == '99001'")
    assert list(rejected["rows_left_out"]) == [100_000] * 5


@pytest.mark.parametrize(
    ("address", "shown"),
    [
        ("https://data.invalid/d/SECRET/export?format=csv", "data.invalid"),
        ("HTTPS://data.invalid:81/SECRET", "data.invalid:81"),
        ("https://data.invalid/SECRET.SECRET", "data.invalid"),
        ("https://data.invalid/a SECRET/SECRET", "data.invalid"),
        ("https://data.invalid?file=/SECRET.csv", "data.invalid"),
        ("https://a:SECRET@data.invalid/SECRET/a.csv.gz;SECRET#SECRET", "data.invalid/a.csv.gz"),
    ],
)
def test_an_address_is_cut_to_its_host_and_file(address, shown):
    source = package.DBT_DIR / "macros" / "report" / "private_paths.sql"
    macros = jinja2.Template(source.read_text()).module
    message = "$1 || ': failed (' || $1 || ').'"
    with duckdb.connect() as db:
        query = f"select {macros.file_name('$1')}, {macros.without_folders(message)}"
        assert db.execute(query, [address]).fetchone() == (shown, f"{shown}: failed ({shown}).")


def test_the_lock_file_names_no_registry():
    packages = json.loads((package.REPORTS_DIR / "package-lock.json").read_text())["packages"]
    assert [name for name, entry in packages.items() if "://" in entry.get("resolved", "")] == []


def test_import_is_light():
    heavy = "{'dagster', 'duckdb', 'pandas'} & set(sys.modules)"
    script = f"import sys, dagster_project.report; assert not {heavy}"
    subprocess.run([sys.executable, "-c", script], check=True)
