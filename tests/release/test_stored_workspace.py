"""A workspace that the first release wrote opens whole. towns.py says what is in it."""

import json

import duckdb
import pytest

from tests.release.towns import LARGE, SIMULATED, STREETS
from tests.running import foodhub, row, rows

pytestmark = pytest.mark.xdist_group("release")

MAPS = [
    "candidate_stores",
    "customers",
    "depots",
    "food_desert_tracts",
    "hubs",
    "routes",
    "tract_results",
]
# The files have moved, a scenario was added, and a county failed.
NOT_COMPARED = {"origin", "scenario_order", "is_stale", "failure"}


def stored(home, sql):
    """Read with none of today's code."""
    with duckdb.connect(home / "warehouse.duckdb", read_only=True) as db:
        return db.execute(sql).fetchall()


def columns(home):
    return stored(
        home,
        "select table_name, list(column_name) from duckdb_columns() "
        "where not internal and schema_name = 'main' group by all",
    )


def differences(released, refreshed, where):
    """The tables whose released columns no longer hold the released rows."""
    found = {}
    for table, names in columns(released):
        skipped = NOT_COMPARED | ({"status"} if table == "counties" else set())
        listed = ", ".join(f'"{name}"' for name in names if name not in skipped)
        old = " and scenario is distinct from 'exact'" if "scenario" in names else ""
        sql = f"select {listed} from {table} where {where if 'county_fips' in names else True}{old}"
        before, after = (_rounded(stored(home, sql)) for home in (released, refreshed))
        if before != after:
            found[table] = (
                [r for r in before if r not in after],
                [r for r in after if r not in before],
            )
    return found


def _rounded(found):
    return sorted(([round(v, 6) if isinstance(v, float) else v for v in r] for r in found), key=str)


def test_status_shows_its_run_counties_and_sources(released):
    done = foodhub("status", "--home", released)
    assert done.returncode == 0, done.stderr
    for words in ("published new results", STREETS, SIMULATED, LARGE, "orders.csv"):
        assert words in done.stdout


def test_sql_reads_every_table(released):
    for table, _ in columns(released):
        sql = f"select count(*) as n from {table}"
        ((count,),) = stored(released, sql)
        assert count > 0, f"the fixture must fill {table}"
        done = foodhub("sql", sql, "--format", "json", "--home", released)
        assert json.loads(done.stdout) == [{"n": count}]


def test_export_writes_every_released_file(released, tmp_path):
    done = foodhub("export", tmp_path / "out", "--home", released)
    assert done.returncode == 0, done.stderr
    for table, names in columns(released):
        listed = ", ".join(f'"{name}"' for name in names)
        written = duckdb.sql(f"select {listed} from '{tmp_path}/out/{table}.parquet' order by all")
        assert written.fetchall() == stored(released, f"select {listed} from {table} order by all")
        assert (tmp_path / "out" / f"{table}.csv").exists()
    for name in MAPS:
        assert json.loads((tmp_path / "out" / f"{name}.geojson").read_text())["features"]
    assert (tmp_path / "out" / "plans.xlsx").exists()


def test_a_refresh_gives_the_released_rows(released, refreshed):
    fresh = "select distinct county_fips from scenario_results where scenario = 'exact' order by 1"
    assert rows(refreshed, fresh) == [(STREETS,), (SIMULATED,)]
    assert differences(released, refreshed, f"county_fips != '{LARGE}'") == {}


def test_a_refresh_keeps_the_baseline_of_changes(refreshed):
    closed = "select change from changes where store_name = 'CVS 4' and county_fips = ?"
    assert set(rows(refreshed, closed, STREETS)) == {("store_closed",), ("hub_lost",)}


def test_a_county_that_fails_keeps_the_released_results(released, refreshed):
    county = row(refreshed, "from counties where county_fips = ?", LARGE)
    assert (county["status"], county["is_stale"]) == ("failed", True)
    stale = "select distinct county_fips, is_stale from scenario_results order by all"
    assert rows(refreshed, stale) == [(STREETS, False), (SIMULATED, False), (LARGE, True)]
    assert differences(released, refreshed, f"county_fips = '{LARGE}'") == {}


def test_real_households_are_hidden_from_the_report_even_in_stale_results(refreshed):
    counties = rows(refreshed, "select has_simulated_customers, hides_households from counties")
    assert set(counties) == {(True, False), (False, True)}
