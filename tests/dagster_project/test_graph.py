import dagster as dg
import pytest

from dagster_project.definitions import defs
from dagster_project.warehouse import dbt_project


@pytest.fixture(scope="module")
def graph():
    return defs.resolve_asset_graph()


def test_one_graph_runs_from_the_sources_to_the_report(graph):
    def upstream(name):
        return dg.AssetSelection.assets(dg.AssetKey(name)).upstream().resolve(graph)

    assert upstream("report") == graph.get_all_asset_keys() == graph.materializable_asset_keys
    assert {dg.AssetKey(["lake", "atlas"]), dg.AssetKey("int_customers")} <= upstream(
        ["raw", "routes"]
    )


def test_the_groups_follow_one_another(graph):
    stage = ["sources", "inputs", "places", "plans", "results", "published"].index
    for node in graph.asset_nodes:
        assert all(
            stage(graph.get(p).group_name) <= stage(node.group_name) for p in node.parent_keys
        )


def test_every_asset_is_described_and_every_dbt_test_is_a_check(graph):
    assert all(graph.get(key).description for key in graph.get_all_asset_keys())
    nodes = dbt_project.manifest()["nodes"].values()
    tests = {node["name"] for node in nodes if node["resource_type"] == "test"}
    assert {key.name for key in graph.asset_check_keys} == tests | {"no_county_failed"}
