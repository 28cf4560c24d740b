"""A town's two programs, one of them adopted, through refreshes, mishaps and a real week."""

import csv
import shutil
from datetime import UTC, datetime
from types import SimpleNamespace
from zipfile import ZipFile

import dagster as dg
import pandas as pd
import pytest

from dagster_project.assets import publication
from dagster_project.definitions import defs
from dagster_project.errors import InputError, RunError
from dagster_project.settings.named_stores import check_named_stores
from dagster_project.settings.request import Request
from dagster_project.workspace import Workspace
from dagster_project.workspace.adopted import adopted_file
from foodhub_opt.programs import plan
from tests.running import foodhub, rows, run
from tests.towns import degrees, section, write_csv, write_town

pytestmark = pytest.mark.xdist_group("adoption")

FIPS = "01001"
STORES = {
    "1": ("West Deli", 0, 0),
    "2": ("East Deli", 3000, 0),
    "4": ("Far Deli", 0, 6000),
    "5": ("Kroger 1", 1500, -3000),
    "6": ("Kroger 2", 1500, -6000),
    "7": ("=North <Deli>", 1500, 3000),
}
HOMES = {
    **{f"w{n}": (20 * n, 0) for n in range(6)},
    **{f"e{n}": (3000, 20 * n) for n in range(5)},
    **{f"0{n}": (1500, 3000 + 20 * n) for n in range(3)},
}
NEWCOMERS = {"w8": (0, 50), "w9": (0, 90), "far": (100, 6000)}
QUICK = {"effort": 0.05, "weekly_order_share": 0.5, "min_hub_orders": 0, "hub_capacity": 5}
FREE = section("programs", name="free", required_stores=["2"], **QUICK)
BOTH = FREE + section("programs", name="kept", **QUICK)


class Town:
    def __init__(self, folder):
        self.folder, self.home, self.settings = folder, folder / "home", folder / "settings.toml"
        self.county = write_town(folder, FIPS, {}, HOMES) + section("scenarios", effort=0.05)
        self.stores = dict(STORES)
        self.close()
        self.enroll(HOMES)

    def enroll(self, homes):
        listed = [[id, f"=Quimby <{id}>", "555-0142", *degrees(*at)] for id, at in homes.items()]
        listed.append(["lost", "Quimby", "555-0142", "", ""])
        write_csv(self.folder / FIPS / "orders.csv", ["id", "name", "phone", "lon", "lat"], listed)

    def close(self, *ids):
        self.stores = {id: store for id, store in self.stores.items() if id not in ids}
        listed = [[id, name, *degrees(*at)] for id, (name, *at) in self.stores.items()]
        header = ["Record_ID", "Store_Name", "Longitude", "Latitude"]
        write_csv(self.folder / FIPS / "stores.csv", header, listed)

    def run(self, name, programs=BOTH, status=0):
        self.settings.write_text(self.county + programs)
        told = run(self.home, self.settings, status=status).stdout
        home = shutil.copytree(self.home, self.folder / name, ignore=shutil.ignore_patterns("work"))
        return SimpleNamespace(told=told, home=home, would_refresh=would_refresh(self.home))


def would_refresh(home):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FOODHUB_HOME", str(home))
        tick = defs.resolve_sensor_def("local_files").evaluate_tick(dg.build_sensor_context())
    return bool(tick.run_requests)


def fail(*arguments, **options):
    raise ValueError("out of luck")


def stop(workspace):
    raise RunError("stopped")


@pytest.fixture(scope="module")
def story(tmp_path_factory):
    """Each step's workspace, without work/, and what its run said."""
    town = Town(tmp_path_factory.mktemp("adoption"))
    steps = SimpleNamespace(began_on=datetime.now(UTC).date(), first=town.run("first"))
    steps.adopted = foodhub("adopt", "kept", "--home", town.home)
    steps.adopting_refreshes = would_refresh(town.home)
    town.enroll({id: at for id, at in HOMES.items() if id != "w0"} | NEWCOMERS)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(publication, "bring_up_to_date", stop)  # just after the swap
        steps.stopped = town.run("stopped", status=1)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(plan, "plan_program", fail)
        steps.failed = town.run("failed", status=1)
    town.stores["3"] = ("Spare Deli", 3400, 0)
    town.close("2", "4", "5")
    steps.closed = town.run("closed")
    steps.omitted = town.run("omitted", FREE)
    shutil.rmtree(town.home / "work")
    (town.home / "warehouse.duckdb").unlink()
    town.close("7")
    steps.deleted = town.run("deleted")
    return steps


def read(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def kept_file(step):
    return step.home / "adopted" / f"{FIPS}-kept.csv"


def kept_ids(step):
    return {row["customer_id"] for row in read(kept_file(step))} - {""}


def places(step):
    sql = "select customer_id, [way, store_id, day::varchar] from program_customers"
    return dict(rows(step.home, f"{sql} where program = 'kept' and status = 'served'"))


def changes(step, program):
    sql = """select change, store_name, figure_before, figure_after from program_changes
        where program = ? and change != 'usd_per_year' order by all"""
    return rows(step.home, sql, program)


def test_a_first_run_has_nothing_to_compare_with(story):
    assert rows(story.first.home, "from program_changes") == []


def test_a_program_that_is_not_adopted_has_its_changes_too(story):
    found = [row for row in changes(story.closed, "free") if "customers" not in row[0]]
    assert found == [
        ("grocer_changed", "Kroger 2", 0, 1),
        ("grocer_closed", "Kroger 1", 1, 0),
        ("hub_added", "Spare Deli", 0, 5),
        ("hub_closed", "East Deli", 5, 0),
        ("hub_closed", "Far Deli", 1, 0),
    ]
    ((day,),) = rows(story.closed.home, "select distinct compared_with from program_changes")
    assert story.began_on <= day <= datetime.now(UTC).date()
    free = "where program = 'free'"
    sql = f"select figure_before, figure_after from program_changes {free} and change like 'usd%'"
    before, after = (
        rows(step.home, f"select usd_per_year from program_results {free}")[0]
        for step in (story.stopped, story.closed)
    )
    assert rows(story.closed.home, sql) == [before + after]


def test_the_sensor_follows_an_adoption_but_not_a_runs_own_update(story):
    assert "1 van, 3 hubs and 14 households" in story.adopted.stdout
    assert story.adopting_refreshes
    assert not story.first.would_refresh
    assert not story.closed.would_refresh


def test_newcomers_are_fitted_in_and_open_no_hub(story):
    before, after = places(story.first), places(story.stopped)
    assert after.keys() == before.keys() - {"w0"} | {"w8", "w9"}
    assert all(after[id] == place for id, place in before.items() if id != "w0")
    assert changes(story.stopped, "kept") == [("customers_served", None, 14, 15)]


def test_what_was_published_is_kept_after_a_stop_and_a_failed_county(story):
    assert kept_ids(story.stopped) == set(HOMES)
    assert kept_ids(story.failed) == places(story.stopped).keys() == places(story.failed).keys()


def test_only_a_closed_hubs_households_lose_their_place(story):
    stay = {id: place for id, place in places(story.stopped).items() if id[0] != "e"}
    assert places(story.closed) == stay
    assert changes(story.closed, "kept") == [
        ("customers_served", None, 15, 10),
        ("grocer_changed", "Kroger 2", 0, 1),
        ("grocer_closed", "Kroger 1", 1, 0),
        ("hub_closed", "East Deli", 5, 0),
        ("replacement", "Spare Deli", None, 5),
    ]


def test_the_summary_and_the_status_lead_with_a_closure_by_name(story):
    for told in (story.closed.told, foodhub("status", "--home", story.closed.home).stdout):
        first, second, *_ = told.strip().splitlines()
        assert first.startswith("Program kept in Autauga County, AL, since the run of")
        assert "The hub East Deli (2) has closed. It had 5 households." in first
        assert "The grocer Kroger 1 (5) has closed." in second
        assert "Spare Deli (3) for 5" in told


def test_settings_without_the_program_leave_its_file_alone(story):
    assert kept_file(story.omitted).read_bytes() == kept_file(story.closed).read_bytes()
    assert f"not planned under these settings: {FIPS}-kept.csv" in story.omitted.told


def test_the_file_alone_brings_the_plan_back_and_names_what_closed(story):
    stay = {id: place for id, place in places(story.closed).items() if id[0] == "w"}
    assert places(story.deleted) == stay
    first, second, *_ = story.deleted.told.strip().splitlines()
    assert "since its plan was last kept: The hub East Deli (2) has closed" in first
    assert "The hub =North <Deli> (7) has closed" in second
    stranded = "select count(*) from program_customers where status = 'hub_closed'"
    assert rows(story.deleted.home, stranded) == [(8,)]


def test_a_required_store_that_closes_is_named_and_stops_no_program(story):
    for step in (story.closed, story.omitted):
        assert "Warning: required_stores names East Deli (2), which has closed" in step.told


def test_it_stops_a_scenario_by_name():
    text = section("counties", fips="11001") + section("scenarios", required_stores=["2"])
    stores = pd.DataFrame({"county_fips": ["11001"], "store_id": ["1"]})
    with pytest.raises(InputError, match=r"required_stores names 2 \(East Deli\), but"):
        check_named_stores(Request("s.toml", text), stores, True, {"2": "East Deli"})


def test_households_that_were_not_placed_are_counted_beside_the_served(story):
    sql = "select distinct households_not_placed from program_results"
    assert rows(story.first.home, sql) == [(1,)]
    assert "1 more enrolled household could not be placed" in story.first.told


def test_adopting_again_keeps_an_edit_and_undoing_needs_no_warehouse(story, tmp_path):
    step = SimpleNamespace(home=shutil.copytree(story.closed.home, tmp_path / "home"))
    kept_file(step).write_text(edited := kept_file(step).read_text() + "\n")
    assert "adopted already" in foodhub("adopt", "kept", "--home", step.home).stdout
    (step.home / "warehouse.duckdb").unlink()
    undo = ("adopt", "kept", "--undo", "--county", FIPS, "--home", step.home)
    assert [foodhub(*undo).returncode for _ in range(2)] == [0, 2]
    assert [path.read_text() for path in step.home.glob("adopted/*.undone")] == [edited]
    assert not kept_file(step).exists()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [(["other"], '"free", "kept"'), (["kept", "--county", "11001"], f"one of: {FIPS}")],
)
def test_adopting_what_is_not_there_says_what_is(story, arguments, words):
    done = foodhub("adopt", *arguments, "--home", story.first.home)
    assert (done.returncode, words in done.stderr) == (2, True)


def test_no_two_programs_share_a_file_and_its_name_never_changes(tmp_path):
    names = ["a_b", "a b", "A_B", "../a/b"]
    assert [adopted_file(Workspace(tmp_path), FIPS, name).name for name in names] == [
        "01001-a_b.csv",
        "01001-a_b-c8687a08.csv",
        "01001-A_B-6c1908f9.csv",
        "01001-_a_b-8e7e11e4.csv",
    ]


def dispatch(step, folder, text, out="out"):
    (folder / "orders.csv").write_text(text)
    options = ("--program", "kept", "--out", folder / out, "--home", step.home)
    return foodhub("dispatch", folder / "orders.csv", *options)


def test_no_order_of_a_week_is_dropped(story, tmp_path):
    week = "id,totes\nw1,\nw2,2\n1,\n02,999\ne1,\nfar,\nlost,\n"
    done = dispatch(story.closed, tmp_path, week)
    assert done.returncode == 0, done.stderr
    statuses = {o["customer_id"]: o["status"] for o in read(tmp_path / "out" / "orders.csv")}
    assert statuses == dict.fromkeys(["w1", "w2", "01"], "routed") | {
        "02": "larger_than_vehicle",
        "e1": "hub_closed",
        "far": "no_store_in_reach",
        "lost": "not_placed",
    }
    assert "Not routed (hub_closed): e1. Its hub has closed." in done.stdout
    assert "Quimby" not in done.stdout
    page = (tmp_path / "out" / "week.html").read_text("utf-8")
    assert all(f"=Quimby &lt;{id}&gt;" in page for id in statuses.keys() - {"lost"})
    assert "<h1>Pickups at =North &lt;Deli&gt;</h1>" in page
    with ZipFile(tmp_path / "out" / "week.xlsx") as book:
        assert b"=Quimby &lt;w1&gt;" in book.read("xl/sharedStrings.xml")
        assert not any(b"<f>" in book.read(name) for name in book.namelist())


def test_an_order_beyond_its_hubs_room_is_named_with_a_remedy(story, tmp_path):
    west = [id for id in places(story.closed) if id[0] == "w"]
    done = dispatch(story.closed, tmp_path, "\n".join(["id", *west]))
    statuses = sorted(o["status"] for o in read(tmp_path / "out" / "orders.csv"))
    assert statuses == ["hub_full"] * 2 + ["routed"] * 5
    assert "hub_capacity" in done.stdout


def test_a_week_with_nothing_for_the_vans(story, tmp_path):
    assert dispatch(story.closed, tmp_path, "id\nlost\n").returncode == 0
    assert read(tmp_path / "out" / "stops.csv") == []


@pytest.mark.parametrize(
    ("text", "out", "words"),
    [
        ("id\nw1\nw0\n", "out", 'orders.csv: row 3: id is "w0"'),
        ("id\nw1\n", ".", "orders.csv is one of your source files"),
    ],
)
def test_a_refused_dispatch_writes_nothing(story, tmp_path, text, out, words):
    done = dispatch(story.closed, tmp_path, text, out)
    assert (done.returncode, words in done.stderr) == (2, True), done.stderr
    assert not list(tmp_path.rglob("week.*"))
    assert (tmp_path / "orders.csv").read_text() == text
