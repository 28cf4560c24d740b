"""Plain dbt in the checkout, on the working file that a run leaves behind."""

import json
import os
import re
import shutil
import subprocess

import duckdb
import pytest

from dagster_project import package
from dagster_project.errors import RunError
from dagster_project.warehouse import dbt_project
from dagster_project.warehouse.working import working_file
from dagster_project.workspace import Workspace
from tests.running import BIN, CHECKOUT
from tests.windows import refusing

pytestmark = pytest.mark.xdist_group("town")


def models(folder):
    nodes = dbt_project.manifest()["nodes"].values()
    return [node for node in nodes if node["resource_type"] == "model" and node["fqn"][1] == folder]


@pytest.fixture(scope="module")
def home(town_run, tmp_path_factory):
    """One for all of dbt's calls, since it parses the project anew for another workspace."""
    return shutil.copytree(town_run[0], tmp_path_factory.mktemp("dbt") / "home")


@pytest.fixture(scope="module")
def dbt(home):
    places = {
        "DBT_TARGET_PATH": home / "target",
        "DBT_LOG_PATH": home / "logs",
    }

    def call(*command, project=CHECKOUT / "dbt", status=0):
        done = subprocess.run(
            [BIN / "dbt", *command],
            cwd=project,
            env=os.environ | places | {"FOODHUB_HOME": home},
            capture_output=True,
        )
        assert done.returncode == status, done.stdout.decode()[-5000:]
        return lambda name: json.loads((home / "target" / f"{name}.json").read_text())

    return call


def test_dbt_build_passes_with_the_unit_tests_of_the_rules(dbt):
    results = dbt("build")("run_results")["results"]
    built = [result for result in results if not result["unique_id"].startswith("exposure")]
    assert {result["status"] for result in built} == {"success", "pass"}
    assert sum(result["unique_id"].startswith("unit_test") for result in results) >= 10


def test_a_contract_refuses_a_wrong_column(dbt, tmp_path):
    edits = {
        "places/walk_pairs": ("walk_m", "walk_m::varchar as walk_m", "data type mismatch"),
        "maps/streets": ("geojson", "geojson, 1 as unlisted", "missing in contract"),
        "maps/county_shapes": ("geojson", "geojson as shape", "missing in definition"),
    }
    project = shutil.copytree(CHECKOUT / "dbt", tmp_path / "dbt")
    for model, (right, wrong, _) in edits.items():
        path = project / "models" / "marts" / f"{model}.sql"
        path.write_text(path.read_text().replace(right, wrong, 1))
    names = [model.split("/")[1] for model in edits]
    results = dbt("run", "--select", *names, project=project, status=1)("run_results")["results"]
    messages = {result["unique_id"].split(".")[-1]: result["message"] for result in results}
    for name, (*_, refusal) in zip(names, edits.values(), strict=True):
        assert refusal in messages[name]


def test_only_staging_reads_sources():
    manifest = dbt_project.manifest()
    readers = {
        manifest["nodes"][child]["fqn"][1]
        for source in manifest["sources"]
        for child in manifest["child_map"][source]
    }
    assert readers == {"staging"}


def test_every_mart_lists_its_columns_under_an_enforced_contract():
    assert models("marts")
    for mart in models("marts"):
        assert mart["contract"]["enforced"], mart["name"]
        assert all(column["data_type"] for column in mart["columns"].values()), mart["name"]
        final_select = re.split(r"(?m)^(?=select)", mart["raw_code"], maxsplit=1)[1]
        assert not re.search(r"(?m)(select |^ +|\.)\*(,|$| exclude| from)", final_select), mart[
            "name"
        ]


# Each spoils the working file in the way that one check is there to catch.
FAULTS = {
    "raw_retailers_key": "insert into raw.retailers from raw.retailers limit 1",
    "raw_routes_mode": "update raw.routes set mode = 'drone'",
    "raw_partner_ranks_identities": "insert into raw.partner_ranks (county_fips) values ('01001')",
    "assignments_status": "update assignments set status = 'lost'",
    "assignments_customer": "update customers set county_fips = '01003'",
    "assignments_hub": "update hubs set scenario = 'another'",
    "assignments_hub_route": "update assignments set hub_route_id = 'x' || hub_route_id",
    "routes_depot": "delete from depots",
    "route_stops_route": "update route_stops set mode = 'fallback'",
    "scenario_results_verdict": "update scenario_results set verdict = 'maybe'",
    "hub_choices_solver_status": "update hub_choices set solver_status = 'infeasible'",
}


@pytest.fixture
def spoiled(home):
    path = working_file(Workspace(home))
    sound = path.read_bytes()
    with duckdb.connect(path) as db:
        db.execute(";".join(FAULTS.values()))
    yield
    path.write_bytes(sound)


def test_the_checks_of_sources_references_and_codes_can_fail(dbt, spoiled):
    artifact = dbt("test", "--select", *FAULTS, status=1)
    results = artifact("run_results")["results"]
    statuses = {result["unique_id"].split(".")[2]: result["status"] for result in results}
    assert statuses == dict.fromkeys(FAULTS, "fail")


@pytest.mark.parametrize(
    ("check", "seed"),
    [("assignments_status", "reason_labels"), ("scenario_results_verdict", "verdict_labels")],
)
def test_the_report_has_words_for_every_code(check, seed):
    [node] = [node for node in dbt_project.manifest()["nodes"].values() if node["name"] == check]
    lines = (CHECKOUT / "dbt" / "seeds" / f"{seed}.csv").read_text().splitlines()[1:]
    codes = set(node["test_metadata"]["kwargs"]["values"]) - {"accepted"}
    assert {line.split(",")[0] for line in lines} == codes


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
    with refusing() as refused:  # as on Windows
        assert dbt_project._parsed.__wrapped__() == folder
    assert refused == []
    assert (folder / "manifest.json").exists()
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
