"""Bad input gets exit status 2 and its cause, and the published warehouse stays as it was."""

import json
import os
import shutil

import pytest

from dagster_project.workspace import Workspace
from dagster_project.workspace.publication import is_up_to_date
from data_lake.fetch import SourceStore
from tests.running import foodhub, has_stack_trace, run
from tests.towns import section, write_csv, write_town

pytestmark = pytest.mark.xdist_group("town")

STORES = {"Shop": (100, 0), "Other shop": (200, 0), "Farm shop": (100, 900)}


@pytest.fixture
def refused(town_run, tmp_path):
    home = shutil.copytree(town_run[0], tmp_path / "home")

    def refusal(text, *arguments):
        names = "warehouse.duckdb", "published.json", "settings.json"
        kept = {name: (home / name).read_bytes() for name in names}
        (tmp_path / "settings.toml").write_text(text)
        done = run(home, tmp_path / "settings.toml", *arguments, status=2)
        assert {name: (home / name).read_bytes() for name in kept} == kept
        assert not has_stack_trace(done.stderr)
        return done.stderr

    return refusal


@pytest.fixture
def county(tmp_path):
    return write_town(tmp_path, "01001", STORES, {"a": (0, 0)}, {"D": (0, 0)}, [[(0, 0), (300, 0)]])


def test_a_missing_file(refused, county, tmp_path):
    (tmp_path / "01001" / "stores.csv").unlink()
    assert "stores.csv: there is no such file" in refused(county)


def test_a_missing_column(refused, county, tmp_path):
    write_csv(
        tmp_path / "01001" / "atlas.csv", ["CensusTract", "LILATracts_halfAnd10"], [[1001020100, 1]]
    )
    assert "TractHUNV" in refused(county)


def test_a_rule_whose_flag_the_atlas_lacks(refused, county):
    assert "LILATracts_Vehicle is missing" in refused(county + 'desert_rule = "vehicle"')


def test_files_of_another_county(refused, county):
    assert "no tract of Baldwin County" in refused(
        county.replace('fips = "01001"', 'fips = "01003"')
    )


def test_roads_of_another_place(refused, tmp_path):
    elsewhere = [[(50_000, 0), (51_000, 0)]]
    assert "no walkable street" in refused(write_town(tmp_path, "01001", STORES, roads=elsewhere))


def test_orders_of_another_place(refused, tmp_path):
    county = write_town(tmp_path, "01001", STORES, {"a": (900_000, 0)})
    assert "orders.csv: every point is over 124 miles" in refused(county)


def test_more_customers_than_the_limit(refused, tmp_path):
    assert "limit of 200,000" in refused(write_town(tmp_path, "01001", STORES, households=10**6))


def test_a_misspelled_county(refused, county):
    assert "Hudson County, NJ" in refused(county, "--county", "Hudsen, NJ")


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"excluded_stores": ["99"]}, "excluded_stores names 99, but no candidate store"),
        ({"required_stores": [1, 2], "max_hubs": 1}, "names 2 stores (1, 2), but max_hubs is 1"),
        ({"required_stores": [3]}, "no van can serve the required store 3"),
    ],
)
def test_stores_that_cannot_be_as_the_scenario_asks(refused, county, keys, words):
    assert words in refused(county + section("scenarios", **keys))


@pytest.mark.parametrize(
    ("other_tract", "shape"),
    [("01001020200", None), ("01003020200", {"type": "Polygon", "coordinates": []})],
)
def test_a_desert_with_an_empty_shape(refused, county, tmp_path, other_tract, shape):
    path = tmp_path / "01001" / "tracts.geojson"
    layer = json.loads(path.read_text())
    (desert,) = layer["features"]
    layer["features"] = [
        desert | {"properties": {"GEOID": other_tract}},
        desert | {"geometry": shape},
    ]
    path.write_text(json.dumps(layer))
    message = refused(county)
    assert "tracts.geojson: row 2, tract 01001020100, has no shape" in message
    assert "2010" not in message.replace("01001020100", "").partition("tracts.geojson")[2]


def test_a_desert_with_no_boundary(refused, shared):
    text = (shared / "counties" / "hudson.toml").read_text().replace('"../', f'"{shared}/')
    message = refused(
        text.replace("cb_2018_34_tract_500k.json", "hudson_tracts_2020_derived.geojson")
    )
    assert "hudson_tracts_2020_derived.geojson: there is no boundary for" in message
    assert "2010 tracts" in message


@pytest.mark.parametrize("command", [["run"], ["sql", "select 1"], ["status"], ["export", "out"]])
def test_a_workspace_of_a_newer_format(town_run, tmp_path, command):
    assert json.loads((town_run[0] / "workspace.json").read_text()) == {"format_version": 1}
    (tmp_path / "workspace.json").write_text('{"format_version": 2}')
    done = foodhub(*command, "--home", tmp_path)
    assert done.returncode == 2
    assert "format 2, written by a newer foodhub" in done.stderr


def test_a_folder_with_someones_own_report_is_not_taken_over(tmp_path):
    (tmp_path / "report").mkdir()
    assert "is not a foodhub workspace" in run(tmp_path, status=2).stderr


@pytest.mark.parametrize("kept_bytes", [0, 20_000])
def test_a_damaged_warehouse(town_run, tmp_path, kept_bytes):
    home = shutil.copytree(town_run[0], tmp_path / "home")
    os.truncate(home / "warehouse.duckdb", kept_bytes)
    assert "Move it away and run again" in run(home, status=2).stderr


def test_a_warehouse_put_in_the_place_of_the_published_one_is_not_current(town_run, tmp_path):
    workspace = Workspace(shutil.copytree(town_run[0], tmp_path / "home"))

    def is_current():
        fingerprint = workspace.recall("published")["fingerprint"]
        return is_up_to_date(workspace, fingerprint, SourceStore(workspace.lake).fetch)

    assert is_current()
    workspace.warehouse.write_bytes(workspace.warehouse.read_bytes())
    assert not is_current()
