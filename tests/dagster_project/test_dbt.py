"""Plain dbt in the checkout, on the working file that a run leaves behind."""

import json
import os
import shutil
import subprocess

import pytest

from dagster_project import package
from dagster_project.errors import RunError
from dagster_project.warehouse import dbt_project
from tests.running import BIN, CHECKOUT

pytestmark = pytest.mark.xdist_group("town")


def models(folder):
    nodes = dbt_project.manifest()["nodes"].values()
    return [node for node in nodes if node["resource_type"] == "model" and node["fqn"][1] == folder]


@pytest.fixture(scope="module")
def dbt(town_run, tmp_path_factory):
    home = shutil.copytree(town_run[0], tmp_path_factory.mktemp("dbt") / "home")
    places = {
        "FOODHUB_HOME": home,
        "DBT_TARGET_PATH": home / "target",
        "DBT_LOG_PATH": home / "logs",
    }

    def call(*command):
        done = subprocess.run(
            [BIN / "dbt", *command],
            cwd=CHECKOUT / "dbt",
            env=os.environ | places,
            capture_output=True,
        )
        assert done.returncode == 0, done.stdout.decode()[-5000:]
        return lambda name: json.loads((home / "target" / f"{name}.json").read_text())

    return call


def test_dbt_build_passes_with_the_unit_tests_of_the_rules(dbt):
    results = dbt("build")("run_results")["results"]
    built = [result for result in results if not result["unique_id"].startswith("exposure")]
    assert {result["status"] for result in built} == {"success", "pass"}
    assert sum(result["unique_id"].startswith("unit_test") for result in results) >= 10


def test_a_moved_installation_reads_its_own_seeds(tmp_path, monkeypatch):
    shutil.copytree(dbt_project._parsed(), tmp_path / "cache" / dbt_project._parsed().name)
    monkeypatch.setenv("FOODHUB_CACHE", str(tmp_path / "cache"))
    shutil.copytree(CHECKOUT / "dbt", tmp_path / "dbt")
    for module in (package, dbt_project):
        monkeypatch.setattr(module, "DBT_DIR", tmp_path / "dbt")
    nodes = json.loads((dbt_project._parsed.__wrapped__() / "manifest.json").read_text())["nodes"]
    assert nodes["seed.foodhub.store_brands"]["root_path"] == str(tmp_path / "dbt")


def test_the_project_is_parsed_again_once_the_cache_has_been_emptied(tmp_path, monkeypatch):
    shutil.copytree(dbt_project._parsed(), folder := tmp_path / dbt_project._parsed().name)
    (folder / "partial_parse.msgpack").unlink()
    monkeypatch.setenv("FOODHUB_CACHE", str(tmp_path))
    assert dbt_project._parsed.__wrapped__() == folder
    assert (folder / "partial_parse.msgpack").exists()


def test_a_cache_that_cannot_be_written_is_named_with_the_remedy(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("FOODHUB_CACHE", str(tmp_path / "file" / "cache"))
    with pytest.raises(RunError, match=r"file/cache cannot be written .* Set FOODHUB_CACHE"):
        dbt_project._parsed.__wrapped__()


def test_every_model_and_column_is_described(dbt):
    artifact = dbt("docs", "generate", "--no-compile")
    manifest, catalog = artifact("manifest"), artifact("catalog")
    declared = manifest["nodes"] | manifest["sources"]
    described = {
        node_id: {name for name, column in node["columns"].items() if column["description"]}
        for node_id, node in declared.items()
    }
    in_marts = set().union(*(described[node["unique_id"]] for node in models("marts")))
    for node_id, built in (catalog["nodes"] | catalog["sources"]).items():
        # The report's models describe only the columns that they add to the marts'.
        carried = (
            in_marts & set(built["columns"]) if "report" in declared[node_id]["fqn"] else set()
        )
        assert described[node_id] | carried == set(built["columns"]), node_id
    for node_id, node in declared.items():
        assert node["description"] or node["resource_type"] == "test", node_id


def test_the_report_reads_only_what_its_copy_of_the_warehouse_holds():
    manifest = dbt_project.manifest()
    tagged = {node_id for node_id, node in manifest["nodes"].items() if "report" in node["tags"]}
    marts = {node["unique_id"] for node in models("marts")}
    for node_id, node in manifest["nodes"].items():
        parents = set(manifest["parent_map"][node_id])
        assert parents <= tagged | marts if node_id in tagged else not parents & tagged, node_id
        assert (node["schema"] == "report") == (node_id in tagged), node_id


def test_the_exposure_lists_every_exported_model():
    [exposure] = dbt_project.manifest()["exposures"].values()
    exported = {n["unique_id"] for n in models("report") if n["fqn"][2] in ("tables", "files")}
    assert set(exposure["depends_on"]["nodes"]) == exported
