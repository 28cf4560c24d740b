"""A county from the publishers' stand-in, kept fresh by the real schedule and sensor."""

import io
import json
import shutil
import zipfile

import dagster as dg
import pytest

from dagster_project.definitions import defs
from tests.publishers import Publishers
from tests.running import foodhub, row, rows, run, solves
from tests.towns import NO_PROGRAMS, section, write_csv

on_hudson = pytest.mark.xdist_group("refresh")

SCENARIO = section("scenarios", effort=0.05, order_share=0.2)
LARGEST_HUB = "from hubs order by orders desc, store_id limit 1"


@pytest.fixture(scope="module")
def publishers(shared):
    data = shared / "data"
    with Publishers(
        atlas=data / "atlas" / "fara2019_NJ_full.csv",
        retailers=data / "retailers" / "chains_FL_NC_NJ_derived.csv",
        tracts=data / "tracts" / "cb_2018_34_tract_500k.json",
        roads=data / "roads" / "hudson_roads_derived.gpkg",
    ) as server:
        server.short_pages = {0: 700}
        yield server


@pytest.fixture(scope="module")
def first_run(publishers, tmp_path_factory):
    folder = tmp_path_factory.mktemp("downloaded")
    addresses = "".join(
        f"{name} = {json.dumps(url)}\n" for name, url in publishers.addresses.items()
    )
    (folder / "settings.toml").write_text(f"{NO_PROGRAMS}{SCENARIO}[addresses]\n{addresses}")
    publishers.fail("tracts", 429, times=1, retry_after=0)
    run(folder / "home", folder / "settings.toml", "--county", "Hudson, NJ")
    return folder / "home"


@pytest.fixture
def home(first_run, publishers, tmp_path, monkeypatch):
    copy = shutil.copytree(first_run, tmp_path / "home")
    monkeypatch.setenv("FOODHUB_HOME", str(copy))
    monkeypatch.setattr(publishers, "stores", list(publishers.stores))
    return copy


def launch(request):
    """Run what a schedule or sensor asked for, and give the assets that it made."""
    done = defs.resolve_job_def("refresh").execute_in_process(request.run_config)
    return {event.asset_key.path[-1] for event in done.get_asset_materialization_events()}


def scheduled():
    schedule = defs.resolve_schedule_def("weekly_refresh")
    (request,) = schedule.evaluate_tick(dg.build_schedule_context()).run_requests
    return request


@on_hudson
def test_a_county_needs_no_file(first_run, publishers):
    county = row(first_run, "from counties")
    assert (county["tracts"], county["desert_tracts"], county["distances"]) == (166, 13, "roads")
    assert row(first_run, "select count(*) as n from customers")["n"] == 1504
    roads = {request.name for request in publishers.requests if request.name.startswith("roads")}
    assert {"roads/34017", "roads/34003"} <= roads  # Bergen County is within reach
    assert "roads/34001" not in roads
    assert rows(first_run, "from changes") == []


@on_hudson
def test_with_nothing_new_the_schedule_does_no_work(home, publishers):
    before, asked = (home / "warehouse.duckdb").read_bytes(), len(publishers.requests)
    assert launch(scheduled()) == set()
    assert 304 in {request.status for request in publishers.requests[asked:]}
    assert (home / "warehouse.duckdb").read_bytes() == before
    assert "found nothing changed" in foodhub("status").stdout


@on_hudson
def test_the_schedule_follows_a_snap_change_that_closes_a_hub(home, publishers):
    hub, level = row(home, LARGEST_HUB), row(home, "from scenario_results")["service_level"]
    publishers.stores[:] = [s for s in publishers.stores if str(s["Record_ID"]) != hub["store_id"]]
    assert {"hubs", "warehouse"} <= launch(scheduled())

    assert rows(home, "from hubs where store_id = ?", hub["store_id"]) == []
    changes = rows(
        home, "select change from changes where store_id = ? order by 1", hub["store_id"]
    )
    assert changes == [("hub_lost",), ("store_closed",)]
    shift = row(home, "from changes where change = 'service_level'")
    assert shift["figure_before"] == level
    assert shift["figure_after"] == row(home, "from scenario_results")["service_level"] <= level


@on_hudson
def test_a_change_in_a_neighbors_roads_alone_is_a_new_data_version(home, publishers, monkeypatch):
    before = row(home, "from counties")["data_version"]
    monkeypatch.setattr(publishers, "_files", dict(publishers._files))
    reissued = io.BytesIO(publishers._files["roads/*"])
    with zipfile.ZipFile(reissued, "a") as archive:
        archive.comment = b"reissued"
    publishers.put("roads/34003", reissued.getvalue())
    assert "warehouse" in launch(scheduled())
    assert row(home, "from counties")["data_version"] != before


@on_hudson
def test_offline_the_last_good_version_serves_and_says_so(home, publishers):
    publishers.offline = True
    try:
        told = run(home).stdout
    finally:
        publishers.offline = False
    assert "Nothing has changed" in told
    assert "Atlas:" in told
    assert "old" in told
    assert "Atlas:" in foodhub("status").stdout


@on_hudson
def test_a_download_that_shrinks_is_held_back_until_the_user_accepts_it(home, publishers):
    before = solves(home)
    publishers.stores[:] = publishers.stores[::2]
    assert "--accept-shrunk" in run(home).stdout
    assert solves(home) == before
    assert "stores closed" in run(home, "--accept-shrunk").stdout


@pytest.fixture
def town_files(town_run):
    files = town_run[1], town_run[1].parent / "01001" / "stores.csv"
    before = [path.read_bytes() for path in files]
    yield files
    for path, content in zip(files, before, strict=True):
        path.write_bytes(content)


@pytest.mark.xdist_group("town")
def test_the_sensor_follows_the_content_of_local_files(town_run, town_files, tmp_path, monkeypatch):
    home, (settings, stores) = shutil.copytree(town_run[0], tmp_path / "home"), town_files
    monkeypatch.setenv("FOODHUB_HOME", str(home))
    sensor, context = defs.resolve_sensor_def("local_files"), dg.build_sensor_context()

    def tick():
        return sensor.evaluate_tick(context).run_requests

    stores.write_bytes(stores.read_bytes())
    text = settings.read_text()
    settings.write_text(text + "# a comment\n")
    assert tick() == []
    settings.write_text(text)

    header, _, *others = [line.split(",") for line in stores.read_text().splitlines()]
    write_csv(stores, header, others)
    (request,) = tick()
    assert tick() == []
    launch(request)
    lost = "select store_name from changes where change = 'hub_lost'"
    assert rows(home, lost) == [("=HYPERLINK(1)",)]
    assert tick() == []

    settings.write_text(settings.read_text() + "walk_m = 900\n")
    assert len(tick()) == 1
