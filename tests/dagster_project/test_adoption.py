"""A town's programs through several refreshes, as its stores close."""

import shutil
from datetime import UTC, datetime
from types import SimpleNamespace

import pandas as pd
import pytest

from dagster_project.errors import InputError
from dagster_project.settings.named_stores import check_named_stores
from dagster_project.settings.request import Request
from tests.running import foodhub, rows, run
from tests.towns import degrees, section, write_csv, write_town

pytestmark = pytest.mark.xdist_group("adoption")

FIPS = "01001"
STORES = {
    "1": ("West Deli", 0, 0),
    "2": ("East Deli", 3000, 0),
    "3": ("Spare Deli", 3000, 700),
    "4": ("Far Deli", 0, 6000),
    "5": ("Kroger 1", 1500, -3000),
    "6": ("Kroger 2", 1500, -6000),
}
HOMES = {f"w{n}": (20 * n, 0) for n in range(6)} | {f"e{n}": (3000, 20 * n) for n in range(5)}
QUICK = {"effort": 0.05, "weekly_order_share": 0.5, "min_hub_orders": 0}
FREE = section("programs", name="free", required_stores=["2"], **QUICK)


class Town:
    def __init__(self, folder):
        self.folder, self.home, self.settings = folder, folder / "home", folder / "settings.toml"
        self.county = write_town(folder, FIPS, {}, HOMES) + section("scenarios", effort=0.05)
        self.stores = dict(STORES)
        self.close()

    def close(self, *ids):
        self.stores = {id: store for id, store in self.stores.items() if id not in ids}
        listed = [[id, name, *degrees(*at)] for id, (name, *at) in self.stores.items()]
        header = ["Record_ID", "Store_Name", "Longitude", "Latitude"]
        write_csv(self.folder / FIPS / "stores.csv", header, listed)

    def run(self, name, programs):
        self.settings.write_text(self.county + programs)
        told = run(self.home, self.settings).stdout
        return SimpleNamespace(told=told, home=shutil.copytree(self.home, self.folder / name))


@pytest.fixture(scope="module")
def story(tmp_path_factory):
    """Each step's workspace, and what its run said."""
    town = Town(tmp_path_factory.mktemp("adoption"))
    began_on = datetime.now(UTC).date()
    first = town.run("first", FREE)
    town.close("2", "5")
    closed = town.run("closed", FREE)
    return SimpleNamespace(first=first, closed=closed, days={began_on, datetime.now(UTC).date()})


def changes(step, program):
    sql = """select change, store_name, figure_before, figure_after from program_changes
        where program = ? and change != 'usd_per_year' order by all"""
    return rows(step.home, sql, program)


def test_a_first_run_has_nothing_to_compare_with(story):
    assert rows(story.first.home, "from program_changes") == []


def test_a_program_that_is_not_adopted_has_its_changes_too(story):
    assert changes(story.closed, "free") == [
        ("customers_moved", None, None, 5),
        ("grocer_changed", "Kroger 2", 0, 1),
        ("grocer_closed", "Kroger 1", 1, 0),
        ("hub_added", "Spare Deli", 0, 5),
        ("hub_closed", "East Deli", 5, 0),
    ]
    ((day,),) = rows(story.closed.home, "select distinct compared_with from program_changes")
    assert day in story.days
    sql = "select figure_before, figure_after from program_changes where change = 'usd_per_year'"
    cost = "select hub_usd_per_year from program_results"
    assert rows(story.closed.home, sql) == [
        rows(story.first.home, cost)[0] + rows(story.closed.home, cost)[0]
    ]


def test_the_summary_and_the_status_lead_with_a_closure_by_name(story):
    for told in (story.closed.told, foodhub("status", "--home", story.closed.home).stdout):
        first, second, *_ = told.strip().splitlines()
        assert "since the run of" in first
        assert "The hub East Deli (2) has closed. It had 5 households." in first
        assert "The grocer Kroger 1 (5) has closed." in second


def test_a_required_store_that_closes_is_named_and_stops_no_program(story):
    assert "Warning: required_stores names East Deli (2), which has closed" in story.closed.told


def test_it_stops_a_scenario_by_name():
    text = section("counties", fips="11001") + section("scenarios", required_stores=["2"])
    stores = pd.DataFrame({"county_fips": ["11001"], "store_id": ["1"]})
    with pytest.raises(InputError, match=r"required_stores names 2 \(East Deli\), but"):
        check_named_stores(Request("s.toml", text), stores, True, {"2": "East Deli"})
