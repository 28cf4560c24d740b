"""What Dagster's page offers: materialize some assets, or re-execute from a failure."""

import shutil

import dagster as dg
import pytest

from dagster_project.assets import plans
from dagster_project.definitions import defs
from dagster_project.errors import RunError
from dagster_project.orchestration.event_log import open_instance
from dagster_project.orchestration.instance import dagster_home
from dagster_project.workspace import Workspace
from tests.running import foodhub, row, rows

pytestmark = pytest.mark.xdist_group("town")

NO_REPORT = {"resources": {"refresh": {"config": {"report": False}}}}
WAGE = "select driver_usd_per_hour as usd from scenario_results"


def refresh_job():
    return defs.resolve_job_def("refresh")


@pytest.fixture
def home(town_run, tmp_path, monkeypatch):
    """A published workspace, whose settings file has since had a new price added."""
    copy = shutil.copytree(town_run[0], tmp_path / "home")
    monkeypatch.setenv("FOODHUB_HOME", str(copy))
    edited = town_run[1].with_name("dearer.toml")
    edited.write_text(town_run[1].read_text() + "driver_usd_per_hour = 77\n")
    Workspace(copy).remember("settings", {"settings_path": edited})
    return copy


def materialize(*keys):
    selection = [dg.AssetKey.from_user_string(key) for key in keys]
    done = refresh_job().execute_in_process(NO_REPORT, asset_selection=selection)
    return [event.materialization for event in done.get_asset_materialization_events()]


def test_one_asset_is_built_again_alone_and_the_record_says_so(home):
    before = (home / "warehouse.duckdb").read_bytes()
    (made,) = materialize("hubs")
    assert (made.metadata["reused"].value, made.metadata["dagster/row_count"].value) == (False, 3)
    assert (home / "warehouse.duckdb").read_bytes() == before
    assert "made hubs, and published no new results" in foodhub("status").stdout


def test_the_warehouse_alone_is_published_only_from_tables_that_agree(home):
    (home / "warehouse.duckdb").unlink()
    materialize("warehouse")
    assert row(home, WAGE)["usd"] != 77
    assert "published new results" in (shown := foodhub("status").stdout)
    assert "Outdated" in shown

    settings = dg.AssetSelection.assets(["raw", "scenarios"]).required_multi_asset_neighbors()
    materialize(*(key.to_user_string() for key in settings.resolve(defs.resolve_asset_graph())))
    with pytest.raises(RunError, match="out of date"):
        materialize("warehouse")
    assert "and failed: Nothing was published" in foodhub("status").stdout


def test_a_table_is_not_published_if_a_check_that_reads_it_was_left_out(home):
    materialize("hubs")  # without the check, on assignments, that each order's hub is in it
    with pytest.raises(RunError, match=r"unchecked: main\.hubs"):
        materialize("warehouse")


def test_an_asset_whose_inputs_were_never_made_names_them(home):
    shutil.rmtree(home / "work")
    with pytest.raises(RunError, match=r"raw\.open_hubs.* must be materialized first"):
        materialize("hubs")


def test_a_run_that_failed_goes_on_from_its_failure_and_publishes(home, monkeypatch):
    def lose_the_disk(*_):
        raise OSError("the disk went away")

    job = dg.reconstructable(refresh_job)
    with open_instance(dagster_home(Workspace(home))) as instance:
        with monkeypatch.context() as patch:
            patch.setattr(plans, "plan_days", lose_the_disk)
            failed = dg.execute_job(job, instance, run_config=NO_REPORT)
        assert not failed.success
        assert "and failed: the disk went away" in foodhub("status").stdout

        again = dg.ReexecutionOptions.from_failure(failed.run_id, instance)
        resumed = dg.execute_job(job, instance, reexecution_options=again)
    steps = {event.step_key for event in resumed.get_step_success_events()}
    assert steps >= {"scenario_plans", "warehouse"}
    assert not steps & {"source_files", "dbt_places", "road_networks"}
    assert row(home, WAGE)["usd"] == 77
    assert "published new results" in foodhub("status").stdout


def test_materialize_all_reuses_as_a_refresh_does(home):
    everything = [key.to_user_string() for key in defs.resolve_asset_graph().get_all_asset_keys()]
    made = {m.asset_key.path[-1]: m.metadata.get("reused") for m in materialize(*everything)}
    assert made["retailers"].value and made["stg_retailers"].value
    assert not made["scenario_results"].value
    assert row(home, WAGE)["usd"] == 77
    assert materialize(*everything) == []


def failure_of(instance, run):
    kinds = {dg.DagsterEventType.STEP_FAILURE, dg.DagsterEventType.RESOURCE_INIT_FAILURE}
    first = instance.all_logs(run.run_id, of_type=kinds)[0]
    return first.dagster_event.event_specific_data.error.to_string().splitlines()[0]


def test_re_executing_from_a_failure_reads_what_was_mended(home, town_run, tmp_path):
    shutil.copytree(town_run[1].parent / "01001", tmp_path / "01001")
    settings, orders = tmp_path / "settings.toml", tmp_path / "01001" / "orders.csv"
    text, whole = town_run[1].read_text(), orders.read_text()
    settings.write_text(text)
    Workspace(home).remember("settings", {"settings_path": settings})
    job = dg.reconstructable(refresh_job)

    with open_instance(dagster_home(Workspace(home))) as instance:

        def from_failure(run):
            again = dg.ReexecutionOptions.from_failure(run.run_id, instance)
            return dg.execute_job(job, instance, reexecution_options=again, run_config=NO_REPORT)

        orders.write_text(whole.replace("latitude", "height"))
        failed = dg.execute_job(job, instance, run_config=NO_REPORT)
        assert f"{orders}: " in failure_of(instance, failed)

        failed = from_failure(failed)  # too soon
        assert f"{orders}: " in failure_of(instance, failed)

        orders.write_text(whole.replace("far", "mended"))
        settings.write_text(text + "walk_m = -1\n")
        failed = from_failure(failed)
        assert "walk_m" in failure_of(instance, failed)
        assert "and failed: " + str(settings) in foodhub("status").stdout

        settings.write_text(text + "driver_usd_per_hour = 55\n")
        assert from_failure(failed).success
    assert row(home, WAGE)["usd"] == 55
    assert rows(home, "select 1 from customers where customer_id = 'mended'")
    assert "published new results" in foodhub("status").stdout
