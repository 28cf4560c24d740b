"""The method, end to end, on counties small enough to work out by hand."""

import random
import shutil

import duckdb
import pytest

from dagster_project.settings.scenario import Scenario
from data_lake.geography.counties import county_name
from foodhub_opt.assumptions import ASSUMPTIONS
from foodhub_opt.planning import status as order_status
from tests.running import row, rows, run, solves, tables
from tests.towns import NO_PROGRAMS, degrees, section, write_town

pytestmark = pytest.mark.xdist_group("method")

RIVER, HUBS, LATE, SHORT, SIMULATED = "01001", "01003", "01005", "01007", "01009"
NO_DESERT, NO_STORE, NO_DEPOT, GROCER = "01011", "01013", "01015", "01017"
FEW_ROADS = "01019"
METERS_PER_MIN = 35_000 / 60
WALK = "0.62 miles (12 minutes on foot)"
# The figures below are worked out by hand at these.
ASSUMED = {"traffic": 0, "door_min": 3, "driver_usd_per_hour": 25, "hub_order_min": 0.25}
SCENARIO = {"partners": "all", "vehicle_capacity": 5, "effort": 0.05} | ASSUMED


def write_counties(folder):
    depot, shop = {"Depot": (0, 0)}, {"Shop": (100, 0)}
    stores = {"Twelve": (2000, 0), "Ten": (-2000, 0), "Five": (0, 3000)}
    near_hubs = {
        f"{name}-{n}": (x + 20 * n, y + 50)
        for (name, (x, y)), count in zip(stores.items(), [12, 10, 5], strict=True)
        for n in range(count)
    }
    banks = [[(-100, 0), (-100, 2000), (100, 2000), (100, 0)], [(5000, 0), (5000, 100)]]
    by_the_river = {
        "same bank": (100, 300),
        "far bank": (-100, 0),
        "in a field": (2500, -3000),
        "on an island": (5000, 50),
        "bulk": (100, 400, 6),
        "two totes": (100, 500, 2),
    }
    far, leg = 10 * METERS_PER_MIN, 0.4 * METERS_PER_MIN
    grocers = shop | {"Walmart 1": (0, 3000), "Kroger 2": (500, 0)}
    chain = {f"7-Eleven {n}": (n * 3000 - 3000, 0) for n in range(3)}
    return [
        write_town(folder, RIVER, shop, by_the_river, {"Depot": (100, 1000)}, banks),
        write_town(folder, HUBS, stores, near_hubs, depot),
        write_town(
            folder,
            LATE,
            {"Shop": (far, 0)},
            {"late": (far, 0, 1, "11:20", "12:00")},
            depot,
            [[(0, 0), (far, 0)]],
        ),
        write_town(
            folder,
            SHORT,
            {"Shop": (leg, 0)},
            {f"00{n}": (n * leg, 0, 1, 0, 240) for n in (1, 2, 3)},
            depot,
            [[(0, 0), (3 * leg, 0)]],
        ),
        write_town(folder, SIMULATED, chain | {"Walmart 1": (0, 500)}, households=1000),
        write_town(folder, NO_DESERT, shop, depots=depot, is_desert=False),
        write_town(folder, NO_STORE, {"Shop": (7000, 0)}, {"a": (0, 0)}, depot),
        write_town(
            folder, GROCER, grocers, {"a": (0, 0), "b": (8500, 0)}, roads=[[(0, 0), (9000, 0)]]
        ),
        write_town(folder, NO_DEPOT, shop, {"a": (0, 0)}),
        write_town_with_a_bridge(folder),
    ]


def write_town_with_a_bridge(folder):
    """A street runs east from (0, 0), and a long bridge west. Its Walmart is far from both."""
    stores = {"Shop": (100, 0), "Walmart 1": (0, 5000)}
    town = write_town(folder, FEW_ROADS, stores, roads=[[(-3000, 0), (0, 0)], [(0, 0), (300, 0)]])
    path = folder / FEW_ROADS / "roads.geojson"
    path.write_text(path.read_text().replace('"MTFCC"', '"FULLNAME": "Long Brg", "MTFCC"', 1))
    return town


def write_settings(folder, *more, only=None):
    path = folder / "settings.toml"
    scenarios = [
        section("scenarios", name="base", **SCENARIO),
        section("scenarios", name="two vans", vehicles_per_depot=2, **SCENARIO),
        section(
            "scenarios",
            name="short day",
            horizon_min=20,
            mixed_plan=True,
            **SCENARIO | {"hub_order_min": 1},
        ),
        section("scenarios", name="traffic", **SCENARIO | {"traffic": 1}),
        section("scenarios", name="half", order_share=0.5, seed=7, objective="drive", **SCENARIO),
    ]
    counties = [text for text in write_counties(folder) if not only or text.split('"')[1] in only]
    path.write_text("".join([NO_PROGRAMS, *counties, *scenarios, *more]))
    return path


@pytest.fixture(scope="module")
def first_run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("it's a town")
    return folder / "home", run(folder / "home", write_settings(folder))


@pytest.fixture
def home(first_run):
    return first_run[0]


def result(home, fips, scenario="base"):
    return row(home, "from scenario_results where county_fips = ? and scenario = ?", fips, scenario)


def statuses(home, fips, scenario="base"):
    sql = "select customer_id, status from assignments where county_fips = ? and scenario = ?"
    return dict(rows(home, sql, fips, scenario))


def test_each_order_that_cannot_be_served_gets_its_reason_and_the_rest_are_planned(home):
    assert statuses(home, RIVER) == {
        "same bank": "accepted",
        "two totes": "accepted",
        "far bank": "no_store_in_reach",
        "in a field": "too_far_from_road",
        "on an island": "cut_off",
        "bulk": "larger_than_vehicle",
    }
    assert statuses(home, LATE, "short day") == {"late": "beyond_horizon"}
    left_out = "select record, reason from rejected_rows where county_fips = ?"
    assert dict(rows(home, left_out, RIVER)) == {
        "in a field": "too_far_from_road",
        "on an island": "cut_off",
    }


def test_walks_follow_the_streets(home):
    walks = "select customer_id, walk_m from walk_pairs where county_fips = ?"
    expected = {"same bank": 300, "bulk": 400, "two totes": 500}
    assert dict(rows(home, walks, RIVER)) == pytest.approx(expected, abs=0.5)


def test_a_hub_gets_no_empty_visit(home):
    sql = "select store_name, orders, visits from hubs where county_fips = ? and scenario = 'base'"
    assert set(rows(home, sql, HUBS)) == {("Twelve", 12, 3), ("Ten", 10, 2), ("Five", 5, 1)}


def test_a_late_window_costs_no_waiting(home):
    late = result(home, LATE)
    assert (late["home_drive_min"], late["home_wait_min"], late["home_paid_min"]) == (20, 0, 23)
    assert late["hub_service_min"] == 5.25
    stop = "from route_stops where county_fips = ? and scenario = 'base' and mode = 'home'"
    assert row(home, stop, LATE)["start_min"] == 200


def test_dollars_follow_from_the_minutes_and_miles(home):
    late = result(home, LATE)
    van_usd = 20 * METERS_PER_MIN / 1609.344 * 0.70
    assert late["home_usd_per_order"] == pytest.approx(23 / 60 * 25 + van_usd, abs=0.01)
    assert late["hub_usd_per_order"] == pytest.approx(25.25 / 60 * 25 + van_usd + 5.5, abs=0.01)
    assert late["hub_subsidy_usd_per_day"] == pytest.approx(late["hub_usd"] - 1)
    assert late["verdict"] == "no_saving"


def test_the_verdict_comes_with_the_service_times_that_would_turn_it(first_run):
    home, done = first_run
    # One order, so the hub's 2.25 further minutes and its $5.50 are all that the door must match.
    late = result(home, LATE)
    assert late["door_min_at_turn"] == pytest.approx(3 + 2.25 + 5.5 / 25 * 60)
    assert (late["hub_order_min_at_turn"], late["is_verdict_uncertain"]) == (None, False)
    assert "Hubs would pay with door_min above 18.4 (now 3).\n" in done.stdout

    hubs = result(home, HUBS)
    assert hubs["verdict"] == "worthwhile"
    assert 0.25 < hubs["hub_order_min_at_turn"] < 5.6
    assert hubs["is_verdict_uncertain"]
    assert "(now 0.25). That is plausible, so the verdict is uncertain." in done.stdout
    assert result(home, NO_STORE)["is_verdict_uncertain"] is False


def test_each_plan_publishes_the_assumptions_that_it_used(home):
    sql = "select assumption, value, default_value from assumptions where county_fips = ?"
    used = {key: rest for key, *rest in rows(home, f"{sql} and scenario = 'short day'", SIMULATED)}
    assert (used["door_min"], used["traffic"], used["customer_share"]) == (
        [3, 9],
        [0, 1],
        [0.3] * 2,
    )
    assert used.keys() == ASSUMPTIONS.keys() & {*Scenario.model_fields, "customer_share"}
    assert (
        rows(home, f"{sql} and assumption = 'customer_share'", HUBS) == []
    )  # it has an orders file


def test_traffic_slows_the_vans_of_its_own_scenario_and_changes_no_walk(home):
    free, slow = result(home, HUBS), result(home, HUBS, "traffic")
    assert slow["hub_drive_min"] > 1.2 * free["hub_drive_min"]
    assert slow["mean_walk_m"] == free["mean_walk_m"]


def test_short_legs_do_not_round_to_nothing(home):
    assert result(home, SHORT)["home_drive_min"] == pytest.approx(2.4)


def test_ids_keep_their_leading_zeros(home):
    tract = row(home, "from food_desert_tracts where county_fips = ?", SHORT)
    assert tract["tract_geoid"] == "01007020100"
    assert sorted(statuses(home, SHORT)) == ["001", "002", "003"]


def test_a_short_fleet_drops_the_same_orders_from_both_modes(home):
    by_order = list(statuses(home, HUBS, "two vans").values())
    assert (by_order.count("accepted"), by_order.count("no_vehicle")) == (10, 17)
    carried = """
        select mode, count(*), sum(orders) from routes
        where county_fips = ? and scenario = 'two vans' group by mode order by mode
    """
    assert rows(home, carried, HUBS) == [("home", 2, 10), ("hub", 2, 10)]


def test_a_load_too_slow_to_hand_over_within_the_day_is_split(home):
    # Five's trip takes 13.4 of the 20 minutes and a visit 5, which leaves time for one order.
    sql = "select store_name, orders, visits from hubs where county_fips = ? and scenario = ?"
    hubs = rows(home, sql, HUBS, "short day")
    assert set(hubs) == {("Twelve", 12, 3), ("Ten", 10, 2), ("Five", 5, 5)}
    plan = row(home, "from mixed_plans where county_fips = ?", HUBS)
    assert plan["served_orders"] == plan["hub_orders"] == 27
    assert result(home, HUBS, "short day")["orders_beyond_vans"] == 0


def test_a_home_that_no_hub_serves_gets_home_delivery_in_the_mixed_plan(home):
    plan = row(home, "from mixed_plans where county_fips = ?", RIVER)
    assert (plan["hub_orders"], plan["fallback_orders"]) == (2, 1)


def test_a_far_depot_is_not_blamed_on_the_stores(home):
    assert result(home, LATE, "short day")["status"] == "no_order_served"


def test_waiting_that_nothing_minimized_is_not_priced(home):
    half = result(home, HUBS, "half")
    busy_min = half["home_drive_min"] + half["home_service_min"]
    assert half["home_wait_min"] > 0
    assert half["home_usd"] == pytest.approx(busy_min / 60 * 25 + half["home_drive_miles"] * 0.7)


def test_a_depot_that_the_roads_miss_gives_way_to_the_next_kind(home):
    assert row(home, "from depots where county_fips = ?", GROCER)["depot_name"] == "Kroger 2"
    passed_over = row(home, "from rejected_rows where county_fips = ?", GROCER)
    assert (passed_over["record"], passed_over["reason"]) == ("2: Walmart 1", "too_far_from_road")


def test_each_seed_has_its_own_customers_spread_over_the_tract(home):
    sql = """
        select seed, count(*), avg((lon < -86.6)::int), avg((lat < 32.5)::int)
        from customers where county_fips = ? group by seed order by seed
    """
    seeds = rows(home, sql, SIMULATED)
    assert [seed[:2] for seed in seeds] == [(0, 300), (7, 300)]
    assert all(0.4 < share < 0.6 for seed in seeds for share in seed[2:])
    assert result(home, SIMULATED, "half")["customers"] == 150
    assert row(home, "from depots where county_fips = ?", SIMULATED)["basis"] == "walmart"


@pytest.mark.parametrize(
    ("fips", "status"),
    [(NO_DESERT, "no_deserts"), (NO_STORE, "no_store_in_reach"), (NO_DEPOT, "no_depot")],
)
def test_a_county_with_nothing_to_plan_says_why(home, fips, status):
    assert row(home, "from counties where county_fips = ?", fips)["status"] == status
    empty = result(home, fips)
    assert (empty["status"], empty["accepted_orders"], empty["hubs"]) == (status, 0, 0)
    assert {value for name, value in empty.items() if name.endswith("min_per_order")} == {None}
    assert empty["home_usd_per_order"] is empty["hub_usd_per_order"] is None


def test_the_summary_is_in_plain_words_and_the_logs_stay_in_their_file(first_run):
    home, done = first_run
    assert f"27 of 27 customers (100.0%) can walk to a hub within {WALK}. Hubs: 3." in done.stdout
    assert f"10 of 27 customers (37.0%) are served, of 27 within {WALK}" in done.stdout
    assert "Not served: 17 (no vehicle).\n    Vans limit this plan." in done.stdout
    assert "Orders outside the food deserts: 1." in done.stdout
    assert "of 300 simulated customers" in done.stdout
    assert "there is no usable depot" in done.stdout
    assert "No van can reach 2 of them" in done.stdout
    assert "Places left out: 3 too_far_from_road, 1 cut_off." in done.stdout
    assert "Routing deliveries" in done.stderr
    assert not {"DEBUG", "Warning", "dbt"} & set(done.stderr.replace(":", " ").split())
    assert "STEP_SUCCESS" in (home / "logs" / "foodhub.log").read_text()


def test_roads_that_cover_too_little_are_the_first_thing_said(first_run):
    home, done = first_run
    assert done.stdout.lstrip().startswith("Warning: The roads cover too little of Cherokee County")
    assert "and the depot Walmart 1, are over 0.62 miles from a road. Give `roads`" in done.stdout
    assert "there is no usable depot; see the warning above." in done.stdout
    assert rows(home, "select county_fips from notices where is_headline") == [(FEW_ROADS,)]


def test_nobody_lives_on_a_bridge(home):
    [(west,)] = rows(home, "select min(lon) from customers where county_fips = ?", FEW_ROADS)
    assert west >= degrees(0, 0)[0]


@pytest.mark.thorough
def test_the_order_of_rows_changes_nothing(home, tmp_path):
    some = (RIVER, HUBS, SIMULATED)
    settings = write_settings(tmp_path, only=some)
    for path in tmp_path.glob("*/*.csv"):
        header, *lines = path.read_text().splitlines()
        random.Random(0).shuffle(lines)
        path.write_text("\n".join([header, *lines, ""]))
    run(tmp_path / "home", settings)
    theirs = {
        name: [row for row in found if row[0] in some] for name, found in tables(home).items()
    }
    assert tables(tmp_path / "home") == theirs


def test_a_county_that_fails_keeps_its_results_and_the_others_are_published(
    home, tmp_path, monkeypatch
):
    def fail_by_the_river(day, *rest):
        return {}["lost"] if "far bank" in set(day.orders["customer_id"]) else screen(day, *rest)

    screen = order_status.before_hubs
    monkeypatch.setattr(order_status, "before_hubs", fail_by_the_river)
    copy = shutil.copytree(home, tmp_path / "home")
    with duckdb.connect(copy / "warehouse.duckdb") as db:  # as an earlier release might have it
        db.execute("alter table scenario_results drop column orders_beyond_vans")
    stale = {"is_stale": True, "orders_beyond_vans": None}
    # The exact engine refuses the 27 homes of HUBS, and takes the smallest counties.
    exact = section("scenarios", name="exact", engine="exact", **SCENARIO)
    done = run(copy, write_settings(tmp_path, exact, only=(RIVER, HUBS, LATE)), status=1)

    assert "KeyError: 'lost'" in row(copy, "from counties where county_fips = ?", RIVER)["failure"]
    assert result(copy, RIVER) == result(home, RIVER) | stale
    assert f"{county_name(HUBS)} failed" in done.stderr
    county = row(copy, "from counties where county_fips = ?", HUBS)
    assert (county["status"], county["is_stale"]) == ("failed", True)
    assert "exact" in county["failure"]
    assert result(copy, HUBS) == result(home, HUBS) | stale
    stops = "from route_stops where county_fips = ? order by all"
    assert rows(copy, stops, HUBS) == rows(home, stops, HUBS)
    assert result(copy, LATE, "exact")["home_paid_min"] == 23
    assert not result(copy, LATE)["is_stale"]


def test_a_scenario_is_not_called_dropped_because_every_county_failed(home, tmp_path, monkeypatch):
    monkeypatch.setattr(order_status, "before_hubs", None)
    copy = shutil.copytree(home, tmp_path / "home")
    told = run(copy, write_settings(tmp_path, only=(HUBS,)), status=1).stdout
    (dropped,) = [line for line in told.splitlines() if line.startswith("Dropped")]
    assert dropped.endswith("and 4 more.")  # the nine other counties


def test_a_change_in_one_county_solves_that_county_alone(home, tmp_path):
    copy = shutil.copytree(home, tmp_path / "home")
    before = solves(copy)
    settings = write_settings(tmp_path, only=(HUBS, NO_STORE))
    write_town(tmp_path, NO_STORE, {"Shop": (70, 0)}, {"a": (0, 0)}, {"Depot": (0, 0)})
    done = run(copy, settings)

    assert "Dropped, as no longer in the settings: Autauga County, AL, " in done.stdout
    assert result(copy, NO_STORE)["accepted_orders"] == 1
    # Its one home and its one hub, under five scenarios: every other county has dozens.
    assert 2 <= len(solves(copy, "plan_delivery") - before) <= 10
    assert len(solves(copy, "walk_pairs") - before) == 1
    assert result(copy, HUBS) == result(home, HUBS)
