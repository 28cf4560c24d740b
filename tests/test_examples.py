"""Each file in examples/ runs on the demo, and answers the question that it asks."""

import pytest

from tests.running import CHECKOUT, row, rows, run

pytestmark = pytest.mark.xdist_group("examples")


def budget(home):
    result = row(home, "from scenario_results")
    frontier = dict(rows(home, "select hubs, orders from hub_frontier"))
    assert (result["hubs"], result["accepted_orders"]) == (5, frontier[5])
    assert rows(home, "select target_pct, hubs from hub_targets order by 1") == [
        (
            pct,
            min(
                n for n, orders in frontier.items() if orders >= pct / 100 * max(frontier.values())
            ),
        )
        for pct in (50, 80, 90, 100)
    ]
    left_out = len(rows(home, "from assignments where status = 'hub_limit'"))
    assert left_out == max(frontier.values()) - frontier[5] > 0


def room(home):
    orders = dict(rows(home, "select store_id, orders from hubs"))
    assert 30 < orders.pop("9900008") <= 80
    assert max(orders.values()) == 30
    assert rows(home, "from assignments where status = 'hubs_full'")


def partners(home):
    chains = dict(rows(home, "select store_id, chain from hubs"))
    assert set(chains.values()) == {"7-Eleven", "Family Dollar", None}
    assert {s for s, chain in chains.items() if not chain} == {
        "9900025",
        "site-library",
        "site-pantry",
    }
    assert "9900010" not in chains
    assert row(home, "from hubs where store_id = 'site-pantry'")["orders"] <= 25
    reached = """
        select count(distinct customer_id) from walk_pairs join candidate_stores using (store_id)
        where chain is not null and store_id != '9900010'
    """
    assert rows(home, "select sum(orders_added) from chain_ranking") == rows(home, reached)


def money(home):
    result = row(home, "from scenario_results")
    usd = dict(rows(home, "select hub_choice, hub_usd from hub_choices"))
    assert (
        result["hub_usd"] == usd[result["kept_hub_choice"]] == min(usd["fewest"], usd["cheapest"])
    )
    routes = "select sum(paid_min / 60 * 32 + drive_miles * 0.9) from routes where mode = 'hub'"
    stores_usd = 0.4 * result["accepted_orders"] + 2 * result["hubs"]
    assert result["hub_usd"] == pytest.approx(rows(home, routes)[0][0] + stores_usd)
    by_tract = "select sum(hub_usd_per_order * accepted_orders) from tract_results"
    assert rows(home, by_tract)[0][0] == pytest.approx(result["hub_usd"])


def everyone(home):
    plan = row(home, "from mixed_plans")
    assert plan["hub_orders"] + plan["fallback_orders"] == plan["customers"] == 600
    unserved = "select customer_id from assignments where status != 'accepted' order by 1"
    at_home = "select stop_id from route_stops where mode = 'fallback' order by 1"
    assert rows(home, at_home) == rows(home, unserved)
    assert plan["home_for_all_service_min"] == 600 * 3
    assert {"worthwhile", "few_in_reach"} <= {
        v for (v,) in rows(home, "select verdict from tract_results")
    }


def operations(home):
    assert (
        row(home, "from assignments where customer_id = 'A-009'")["status"] == "larger_than_vehicle"
    )
    stop = row(home, "from route_stops where stop_id = 'A-008'")
    assert (stop["totes"], stop["window_start_min"], stop["window_end_min"]) == (4, 180, 240)
    assert (
        rows(home, "select max(totes) <= 8, sum(totes) from routes group by mode")
        == [(True, 15)] * 2
    )


def study(home):
    assert len(rows(home, "from study_results where spatial_saved_min > 0")) == 4


CHECKS = {
    check.__name__: check for check in (budget, room, partners, money, everyone, operations, study)
}


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("examples")


@pytest.mark.parametrize(
    "path", sorted(CHECKOUT.glob("examples/*.toml")), ids=lambda path: path.stem
)
def test_example(home, path):
    run(home, path, command="study" if path.stem == "study" else "run")
    CHECKS[path.stem](home)
