"""Search a built report for the households of an orders file."""

import json
import re
from itertools import pairwise

import duckdb
import numpy as np
import polyline
import pytest

from tests.reports.workspace import BASE, PERSONAL, SHOWS_ORDERS, WITH_ORDERS, write_report

pytestmark = pytest.mark.xdist_group("report")

SAME_PLACE_DEGREES = 2e-4  # about 20 m


def site_text(home):
    """Every file, with tables written out and lines decoded, since both hide from a search."""
    for path in (home / "report").rglob("*"):
        if path.suffix == ".parquet":
            yield json.dumps(duckdb.read_parquet(str(path)).fetchall())
        elif path.is_file() and path.suffix != ".wasm":
            yield (text := path.read_text(encoding="latin-1"))
            if path.suffix == ".json":
                for line in re.findall(r'"polyline":(".*?")[,}]', text):
                    yield json.dumps(polyline.decode(json.loads(line)))


def found_in(home, households):
    """The ids and the places of these households that the site gives away."""
    texts = list(site_text(home))
    pairs = [
        pair for text in texts for pair in pairwise(map(float, re.findall(r"-?\d\d\.\d+", text)))
    ]
    points = np.array(pairs + [pair[::-1] for pair in pairs])
    return (
        {name for name, *_ in households if any(name in text for text in texts)},
        {name for name, *at in households if (abs(points - at).max(1) < SAME_PLACE_DEGREES).any()},
    )


def households_of(sql, fips):
    return sql("select customer_id, lat, lon from customers where county_fips = ?", fips)


def test_no_household_of_an_orders_file_is_in_the_folder(home, sql):
    # The warehouse has them: as homes, as stops of both kinds of plan, and as rows left out.
    for table in ("route_stops where stop_id", "program_stops where stop_id"):
        assert sql(f"select count(*) > 0 from {table} like 'household %'") == [(True,)]
    doors = "program_stops where mode = 'plan' and way = 'door' and county_fips = ?"
    assert sql(f"select count(*) > 0 from {doors}", WITH_ORDERS) == [(True,)]
    lost = sql("select record, 999, 999 from rejected_rows where record like 'household %'")
    assert lost
    assert found_in(home, households_of(sql, WITH_ORDERS) + lost) == (set(), set())


def test_no_name_or_phone_is_in_the_folder(home, sql):
    kept = sql("select distinct name, phone from households where county_fips = ?", WITH_ORDERS)
    assert kept == [tuple(PERSONAL.values())]
    assert not any(words in text for text in site_text(home) for words in PERSONAL.values())


def test_the_setting_shows_them(home, sql):
    households = households_of(sql, SHOWS_ORDERS)
    names = {name for name, *_ in households}
    assert found_in(home, households) == (names, names) != (set(), set())


def test_a_failure_that_quotes_a_household_is_not_shown(copy, sql):
    household, *_ = households_of(sql, WITH_ORDERS)
    with duckdb.connect(copy / "warehouse.duckdb") as db:
        db.execute(
            "update counties set status = 'failed', failure = ? where county_fips = ?",
            [f"No road leads to {household}", WITH_ORDERS],
        )
    write_report(copy)
    assert found_in(copy, [household]) == (set(), set())


def test_the_pages_say_what_is_left_off(reader, show):
    for title in ("Need", "Hubs", "Routes"):
        show(title, WITH_ORDERS)
        assert "show_households = true" in reader.text("#hidden-homes")
    show("Routes", SHOWS_ORDERS)
    assert reader.table("stops", "Customer")[0][0].startswith("neighbor")


def test_no_exact_walk_of_a_hidden_household_is_in_the_folder(home, sql):
    texts = list(site_text(home))
    for fips, is_shown in [(WITH_ORDERS, False), (SHOWS_ORDERS, True)]:
        walks = sql(
            "select max_walk_m from hubs where (county_fips, scenario) = (?, ?)", fips, BASE
        )
        assert {any(str(walk) in text for text in texts) for (walk,) in walks} == {is_shown}
