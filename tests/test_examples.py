"""Each file in examples/ runs on the demo, and answers the question that it asks."""

import re

import pytest

from tests.running import CHECKOUT, row, rows, run

pytestmark = pytest.mark.xdist_group("examples")

EXAMPLES = CHECKOUT / "examples"
PLAIN_DEMO = '[[counties]]\nfips = "demo"\n\n'
TOGETHER = ["budget", "room", "money", "everyone", "program", "fair", "study"]


def blocks_of_the_pilot(language):
    return re.findall(rf"```{language}\n(.*?)```", (CHECKOUT / "docs/pilot.md").read_text(), re.S)


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """One run of the examples that use the demo as it is: they differ only in what follows it."""
    folder = tmp_path_factory.mktemp("examples")
    parts = [(EXAMPLES / f"{name}.toml").read_text().split(PLAIN_DEMO)[1] for name in TOGETHER]
    parts += [text.replace(PLAIN_DEMO, "") for text in blocks_of_the_pilot("toml")]
    (folder / "all.toml").write_text(PLAIN_DEMO + "\n".join(parts))
    run(folder / "home", folder / "all.toml", command="study")
    return folder / "home"


def of(table, scenario):
    return f"(from {table} where scenario = '{scenario}')"


def test_every_example_has_its_test():
    assert all(f"test_{path.stem}" in globals() for path in EXAMPLES.glob("*.toml"))


def test_budget(home):
    name = "five hubs"
    result = row(home, f"from {of('scenario_results', name)}")
    frontier = dict(rows(home, f"select hubs, orders from {of('hub_frontier', name)}"))
    most = max(frontier.values())
    assert (result["hubs"], result["accepted_orders"]) == (5, frontier[5])
    assert dict(rows(home, f"select target_pct, hubs from {of('hub_targets', name)}")) == {
        pct: min(hubs for hubs, orders in frontier.items() if orders * 100 >= pct * most)
        for pct in (50, 80, 90, 100)
    }
    left_out = rows(home, f"from {of('assignments', name)} where status = 'hub_limit'")
    assert len(left_out) == most - frontier[5] > 0


def test_room(home):
    orders = dict(rows(home, f"select store_id, orders from {of('hubs', 'small fridges')}"))
    assert 30 < orders.pop("9900008") <= 80
    assert max(orders.values()) == 30
    assert rows(home, f"from {of('assignments', 'small fridges')} where status = 'hubs_full'")


def test_money(home):
    name = "our prices"
    result = row(home, f"from {of('scenario_results', name)}")
    usd = dict(rows(home, f"select hub_choice, hub_usd from {of('hub_choices', name)}"))
    assert (
        result["hub_usd"] == usd[result["kept_hub_choice"]] == min(usd["fewest"], usd["cheapest"])
    )
    vans = f"select sum(paid_min / 60 * 32 + drive_miles * 0.9) from {of('routes', name)}"
    stores_usd = 0.4 * result["accepted_orders"] + 2 * result["hubs"]
    assert result["hub_usd"] == pytest.approx(
        rows(home, f"{vans} where mode = 'hub'")[0][0] + stores_usd
    )
    by_tract = f"select sum(hub_usd_per_order * accepted_orders) from {of('tract_results', name)}"
    assert rows(home, by_tract)[0][0] == pytest.approx(result["hub_usd"])


def test_everyone(home):
    plan = row(home, f"from {of('mixed_plans', 'everyone')}")
    assert plan["hub_orders"] + plan["fallback_orders"] == plan["customers"] == 600
    unserved = f"select customer_id from {of('assignments', 'everyone')} where status != 'accepted'"
    at_home = "select stop_id from route_stops where mode = 'fallback' and scenario = 'everyone'"
    assert sorted(rows(home, at_home)) == sorted(rows(home, unserved))
    assert plan["home_for_all_service_min"] == 600 * 9
    verdicts = rows(home, f"select verdict from {of('tract_results', 'everyone')}")
    assert {("worthwhile",), ("few_in_reach",)} <= set(verdicts)


def test_program(home):
    result = row(home, "from program_results where program = 'three days'")
    assert result["customers_served"] > 0
    assert result["usd_per_year"] <= 80_000
    trips = "select max(day), max(return_min - depart_min) from program_trips where program = ?"
    ((last_day, longest_min),) = rows(home, trips, "three days")
    assert last_day <= 3
    assert longest_min <= 120
    grant = """
        select sum(usd), sum(match_usd) from program_grant
        where program = 'three days' and year = 2 and category != 'program_income'
    """
    assert rows(home, grant) == [(pytest.approx(result["usd_per_year"]), 6000)]


def test_fair(home):
    result = row(home, "from program_results where program = 'fair'")
    assert (result["status"], result["usd_per_year"] <= 52_000) == ("ok", True)
    shares = "select district[:6], served_share from program_districts where program = ?"
    fair, most = (dict(rows(home, shares, name)) for name in ("fair", "most served"))
    assert (fair["Ward 1"], fair["Ward 2"] >= 0.1) == (None, True)
    assert min(fair["Ward 3"], fair["Ward 4"]) > min(most["Ward 3"], most["Ward 4"])
    kinds = """
        select store_type from program_hubs join candidate_stores using (store_id)
        where program = 'fair'
    """
    assert ("Convenience Store",) not in rows(home, kinds)
    days = "select day from program_stops where program = 'fair' and stop_id = '9900027'"
    assert set() < set(rows(home, days)) <= {(2,), (4,)}


def test_study(home):
    assert len(rows(home, "from study_results where spatial_saved_min > 0")) == 4


def test_each_query_of_the_pilot_guide_has_an_answer(home):
    answers = [rows(home, query) for query in blocks_of_the_pilot("sql")]
    assert len(answers) > 3
    assert all(answers)


def test_partners(tmp_path):
    told = run(tmp_path, EXAMPLES / "partners.toml").stdout
    pilot = "select program, status, vans_used, is_named, cheapest_mode from program_results"
    assert rows(tmp_path, pilot) == [("pilot", "ok", 1, False, "hub")]
    assert "This made-up town is keen, and no retailer delivers there: 30% enroll" in told
    chains = dict(rows(tmp_path, "select store_id, chain from hubs"))
    assert set(chains.values()) == {"7-Eleven", "Family Dollar", None}
    assert {s for s, chain in chains.items() if not chain} == {
        "9900025",
        "site-library",
        "site-pantry",
    }
    assert "9900010" not in chains
    assert row(tmp_path, "from hubs where store_id = 'site-pantry'")["orders"] <= 25
    reached = """
        select count(distinct customer_id) from walk_pairs join candidate_stores using (store_id)
        where chain is not null and store_id != '9900010'
    """
    assert rows(tmp_path, "select sum(orders_added) from chain_ranking") == rows(tmp_path, reached)
    best_next = """
        select store_id, count(*) from walk_pairs
        semi join (from assignments where status = 'no_store_in_reach') using (customer_id)
        where store_id != '9900010' group by all order by 2 desc, 1 limit 1
    """
    first = "select store_id, orders_added from next_partners where kind = 'store' limit 1"
    assert rows(tmp_path, first) == rows(tmp_path, best_next)
    named = {name for (name,) in rows(tmp_path, "select name from next_partners")}
    assert not named & {"7-Eleven", "Family Dollar"}


def test_operations(tmp_path):
    run(tmp_path, EXAMPLES / "operations.toml")
    bulk = row(tmp_path, "from assignments where customer_id = 'A-009'")
    assert bulk["status"] == "larger_than_vehicle"
    stop = row(tmp_path, "from route_stops where stop_id = 'A-008'")
    assert (stop["totes"], stop["window_start_min"], stop["window_end_min"]) == (4, 180, 240)
    loads = rows(tmp_path, "select max(totes) <= 8, sum(totes) from routes group by mode")
    assert loads == [(True, 15)] * 2


def test_roster(tmp_path):
    run(tmp_path, EXAMPLES / "roster.toml")
    assert rows(tmp_path, "select located_by, count(*) from customers group by 1") == [
        ("address", 59)
    ]
    doubts = rows(tmp_path, "select doubt from address_matches where doubt is not null")
    assert doubts == [("it is a post office box",), ("its street is of another type",)]
    assert row(tmp_path, "from program_results")["customers_served"] > 0
