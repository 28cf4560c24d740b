"""A workspace with programs, which the second release wrote, opens whole and plans as well.

The promise covers a program's tables and how good its plan is, not which trips it drives.
"""

import json
import re
import tomllib

import duckdb
import pytest

from tests.release.conftest import unpack
from tests.release.rewrite import HERE
from tests.release.surface import SECOND
from tests.release.test_public_surface import COLUMNS
from tests.release.test_stored_workspace import columns, differences, stored
from tests.release.towns import ASSUMED, LARGE, SIMULATED, STREETS
from tests.running import foodhub, rows, run
from tests.towns import section

pytestmark = pytest.mark.xdist_group("release")

# What the release did, in keys that it lacked. Its settings file states the rest.
AS_RELEASED = {
    "enroll_share": 0.3,
    "picking_usd_per_order": 0,
    "grocer_orders_per_day": 1_000_000,
    "membership_usd_per_year": 1_000_000,
    "retailer_extra_usd_per_order": 0,
    "retailer_area": "everywhere",
    "break_min": 0,
    "excluded_kinds": [],
}
TOLD = "defaults have changed"
GRAINS = {
    "program_results": "",
    "program_customers": "customer_id",
    "program_hubs": "store_id",
    "program_trips": "mode, day, van, trip",
    "program_stops": "mode, day, van, trip, seq",
    "program_budget": "mode, item",
    "program_frontier": "vans",
    "program_grocers": "brand",
    "program_sensitivity": "assumption",
    "program_districts": "district",
}
REPLANNED = f"county_fips != '{LARGE}'"


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    return unpack(tmp_path_factory.mktemp("released"), SECOND)


def restoring_lines(told):
    return "".join(re.findall(r"(?m)^ +\w+ = .*\n", told.partition(TOLD)[2]))


@pytest.fixture(scope="module")
def refresh(tmp_path_factory):
    """A bare `foodhub run` with the lines that the workspace is given. One county fails."""
    home = unpack(tmp_path_factory.mktemp("refreshed"), SECOND)
    settings = home.parent / "settings.toml"
    lines = restoring_lines(foodhub("status", "--home", home).stdout)
    text = settings.read_text().replace("[[programs]]\n", f"[[programs]]\n{lines}")
    # The last program has no plan, and goes without one line so that the run has it to tell.
    text = "".join(text.rsplit("    break_min = 0\n", 1))
    # The exact engine refuses the 40 homes beside the large county's store.
    exact = section("scenarios", name="exact", engine="exact", walk_m=100, **ASSUMED)
    settings.write_text(text + exact)
    return home, run(home, status=1).stdout


@pytest.fixture(scope="module")
def refreshed(refresh):
    return refresh[0]


def both(released, refreshed, sql):
    return [sorted(stored(home, sql), key=str) for home in (released, refreshed)]


def test_status_shows_its_run_and_counties(released):
    done = foodhub("status", "--home", released)
    assert done.returncode == 0, done.stderr
    for words in ("published new results", STREETS, SIMULATED, LARGE, "orders.csv"):
        assert words in done.stdout


def test_it_is_told_once_of_the_defaults_that_its_programs_leave_unset(released, refresh):
    status = foodhub("status", "--home", released).stdout
    assert tomllib.loads(restoring_lines(status)) == AS_RELEASED
    assert status.count(TOLD) == 1  # the scenarios' changed before this release
    home, told = refresh
    assert 'section of "no money":\n    break_min = 0\n\n' in told
    assert TOLD not in foodhub("status", "--home", home).stdout


@pytest.mark.parametrize("table", GRAINS)
def test_sql_reads_a_program_table(released, table):
    sql = f"select count(*) as n from {table}"
    ((count,),) = stored(released, sql)
    assert count > 0, f"the fixture must fill {table}"
    done = foodhub("sql", sql, "--format", "json", "--home", released)
    assert json.loads(done.stdout) == [{"n": count}]


@pytest.mark.parametrize("workspace", ["released", "refreshed"])
def test_export_writes_every_released_file(workspace, released, request, tmp_path):
    home = request.getfixturevalue(workspace)
    done = foodhub("export", tmp_path, "--home", home)
    assert done.returncode == 0, done.stderr
    promised = set((HERE / SECOND / "export.txt").read_text().split())
    assert promised - {path.name for path in tmp_path.iterdir()} == set()
    for table, names in columns(released):
        listed = ", ".join(f'"{name}"' for name in names)
        written = duckdb.sql(f"select {listed} from '{tmp_path}/{table}.parquet' order by all")
        assert written.fetchall() == stored(home, f"select {listed} from {table} order by all")


def test_the_tables_keep_their_columns_and_types(released, refreshed):
    promised = set(stored(released, COLUMNS))
    assert ("program_stops", "arrive_min", "DOUBLE") in promised
    assert promised - set(stored(refreshed, COLUMNS)) == set()


@pytest.mark.parametrize("table", GRAINS)
def test_a_program_table_keeps_its_grain_and_its_programs(released, refreshed, table):
    key = f"county_fips, program, {GRAINS[table]}"
    repeated = f"select {key} from {table} group by all having count(*) > 1"
    assert both(released, refreshed, repeated) == [[], []]
    before, after = both(released, refreshed, f"select distinct county_fips, program from {table}")
    assert set(before) <= set(after)


def test_a_refresh_gives_the_released_rows_but_for_programs(released, refreshed):
    fresh = "select distinct county_fips from scenario_results where scenario = 'exact' order by 1"
    assert rows(refreshed, fresh) == [(STREETS,), (SIMULATED,)]
    found = differences(released, refreshed, REPLANNED)
    # `assumptions` describes today's defaults, and today's code may notice more.
    may_differ = {*GRAINS, "assumptions", "notices"}
    assert {table: found[table] for table in found.keys() - may_differ} == {}
    before, after = both(
        released, refreshed, "select county_fips, is_warning, message from notices"
    )
    assert set(before) <= set(after)


@pytest.mark.parametrize(
    "sql",
    [
        "select county_fips, program, status, customers_in_need, round(households_in_need, 6), "
        "program_order, is_named from program_results",
        "select county_fips, program, customer_id, status = 'has_supermarket', "
        "status = 'no_store_in_reach', status = 'too_little_walk_saved' from program_customers",
        "select county_fips, program, district, customers, customers_in_need "
        "from program_districts",
    ],
)
def test_need_and_statuses_are_the_released_ones(released, refreshed, sql):
    before, after = both(released, refreshed, sql)
    assert before == after


@pytest.mark.parametrize(
    "sql",
    [
        "select distinct mode from program_trips",
        "select distinct mode, item, unit, is_income from program_budget",
        "select distinct assumption from program_sensitivity",
        "select distinct assumption from assumptions",
    ],
)
def test_the_released_names_of_rows_remain(released, refreshed, sql):
    before, after = both(released, refreshed, sql)
    assert set(before) <= set(after)


@pytest.mark.parametrize("county", [STREETS, SIMULATED])
@pytest.mark.parametrize("program", ["one van", "short week", "budget"])
def test_a_program_serves_as_many_for_as_little(released, refreshed, county, program):
    sql = (
        "select customers_served, hub_usd_per_year from program_results "
        f"where county_fips = '{county}' and program = '{program}'"
    )
    [(served, usd)], [(served_now, usd_now)] = both(released, refreshed, sql)
    assert served_now >= 0.98 * served > 0
    # Serving more may cost more, in proportion.
    assert usd_now <= 1.03 * usd * max(served_now / served, 1)


def test_a_county_that_fails_keeps_the_released_programs(released, refreshed):
    stale = "select distinct county_fips, is_stale from program_results order by all"
    assert rows(refreshed, stale) == [(STREETS, False), (SIMULATED, False), (LARGE, True)]
    found = differences(released, refreshed, f"county_fips = '{LARGE}'")
    assert found.keys() <= {"assumptions"}
