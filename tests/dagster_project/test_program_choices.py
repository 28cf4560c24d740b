"""What a council may ask of a program, through `foodhub run`: one town, and many programs."""

import json
import re
import shutil
from types import SimpleNamespace

import pytest

from dagster_project.settings.request import Request
from tests.running import foodhub, row, rows, run
from tests.towns import degrees, section, write_areas, write_csv, write_town

pytestmark = pytest.mark.xdist_group("program choices")

TOWN, STATED, ROSTER = "01001", "01003", "01005"
WEST, EAST = "Ward 7 (West)", "ward_08_2022"
STREET = [[(x, 0) for x in range(-3000, 6001, 500)]]
WEST_MART, EAST_MART, LIQUOR, KROGER, CO_OP = "12345"
LIBRARY, PANTRY, HALL = "site-library", "site-pantry", "site-hall"
COSTS = """
[[programs.costs]]
item = "O'Neil's outreach"
usd = 8000

[[programs.costs]]
item = "Coolers"
usd = 900
per = "once"
category = "supplies"

[[programs.costs]]
item = "Volunteers"
usd = 5000
category = "personnel"
in_kind = true
"""
MARTS = {"use_sites": False}
PROGRAMS = {
    "funded": {"enroll_share": 0.3, "years": 2, "indirect_share": 0.1, **MARTS},
    "one hub": {"max_hubs": 1, **MARTS},
    "seniors": {"max_hubs": 1, "priority": "seniors", **MARTS},
    "floor": {"max_hubs": 1, **MARTS},
    "uneven": {"ways": ["retailer"], "retailer_area": "everywhere", "budget_usd_per_year": 27_000},
    "even": {
        "ways": ["retailer"],
        "retailer_area": "everywhere",
        "budget_usd_per_year": 27_000,
        "min_district_share": "even",
    },
    "east": {"serve_districts": ["Ward 8"], "grocers": ["fresh co-op"], **MARTS},
    "sites": {"partners": [], "required_stores": [PANTRY], "grocers": [5]},
    "required": {"required_stores": [LIQUOR], **MARTS},
    "any kind": {"excluded_kinds": [], "ways": "all", "retailer_area": "nowhere", **MARTS},
}
MORE_KEYS = {
    "funded": COSTS,
    "floor": 'min_district_share = { "Ward 8" = 0.95 }\n',
    "east": f'store_hours = {{ {EAST_MART} = "Wed 1-5 PM" }}\n',
    "sites": f'store_hours = {{ {PANTRY} = "Mon 9-5", {HALL} = "Fri 9-5" }}\n',
}


def write_wards(folder):
    """One street. The west has more people, and the east is rural and has the seniors."""
    text, own = write_town(folder, TOWN, {}, roads=STREET), folder / TOWN
    west, east = (-3000, -500, 0, 500), (0, -500, 3000, 500)
    tracts = [f"{TOWN}020100", f"{TOWN}020200"]
    write_areas(
        own / "tracts.geojson", [(west, {"GEOID": tracts[0]}), (east, {"GEOID": tracts[1]})]
    )
    write_areas(own / "wards.geojson", [(west, {"name": WEST}), (east, {"name": EAST})])
    write_csv(
        own / "atlas.csv",
        ["CensusTract", "LILATracts_halfAnd10", "TractHUNV", "Urban", "Pop2010", "TractSeniors"],
        [[tracts[0], 1, 600, 1, 3000, 100], [tracts[1], 1, 400, 0, 2000, 900]],
    )
    stores = [
        (WEST_MART, "West Mart", "Convenience Store", -1000),
        (EAST_MART, "East Mart", "Convenience Store", 1500),
        (LIQUOR, "Star Liquors", "Convenience Store", -2500),
        (KROGER, "Kroger 1", "Supermarket", 5500),
        (CO_OP, "Fresh Co-op #2", "Supermarket", 6000),
    ]
    write_csv(
        own / "stores.csv",
        ["Record_ID", "Store_Name", "Store_Type", "Longitude", "Latitude"],
        [[*store, *degrees(x, 0)] for *store, x in stores],
    )
    sites = [
        ("Library", "Tue,Thu 10:00-16:00", "open", -1400),
        ("Pantry", "Mon-Fri 9-5", "Closed for repairs", 900),
        ("Hall", "ask Pat", "open", 2000),
    ]
    write_csv(
        own / "sites.csv",
        ["id", "name", "hours", "status", "lon", "lat"],
        [[site[0].lower(), *site, *degrees(x, 0)] for *site, x in sites],
    )
    return f'{text}districts = "{TOWN}/wards.geojson"\nsites = "{TOWN}/sites.csv"\n'


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    """The default pilot; the command that its summary advises; and then programs of our own."""
    folder = tmp_path_factory.mktemp("choices")
    settings, pilot = folder / "settings.toml", folder / "pilot"
    text = section("scenarios", effort=0.05, frontier=False) + write_wards(folder)
    settings.write_text(text)
    advice = re.search(r"To plan it: foodhub run (.*)", run(pilot, settings).stdout)[1]
    first = row(pilot, "from program_results")
    advised = run(pilot, *advice.split()).stdout

    home, named = shutil.copytree(pilot, folder / "home"), folder / "named.toml"
    stores = {"Shop": (0, 0), "Kroger 1": (4000, 0)}
    homes = {f"h{n}": (400 * n, 0) for n in range(11)}
    text += write_town(folder, STATED, stores, roads=STREET) + "customer_share = 0.5\n"
    text += write_town(folder, ROSTER, stores, homes, roads=STREET)
    text += section("programs", name="plain", effort=0.05)
    for name, keys in PROGRAMS.items():
        text += section("programs", name=name, counties=[TOWN], effort=0.05, **keys)
        text += MORE_KEYS.get(name, "")
    text += section("programs", name="far", counties=[ROSTER], serve="no_supermarket", effort=0.05)
    named.write_text(text)
    told = run(home, named).stdout
    return SimpleNamespace(
        pilot=pilot, first=first, advised=advised, home=home, settings=named, told=told
    )


def result(runs, program, fips=TOWN):
    sql = "from program_results where county_fips = ? and program = ?"
    return row(runs.home, sql, fips, program)


def select(runs, columns, table, program):
    sql = f"select {columns} from {table} where county_fips = ? and program = ? order by all"
    return rows(runs.home, sql, TOWN, program)


def hubs(runs, program):
    return {store_id for (store_id,) in select(runs, "store_id", "program_hubs", program)}


def shares(runs, program):
    return dict(select(runs, "district, served_share", "program_districts", program))


def lines_of(runs, program):
    return re.search(rf"  Program {program}: .*\n(    .*\n)*", runs.told)[0]


def test_the_summarys_command_plans_the_best_option(runs):
    planned, option = row(runs.pilot, "from program_results"), runs.first["best_option"]
    best = row(runs.pilot, "from program_options where option = ?", option)
    assert runs.first["ways"] == "hub" != planned["ways"]
    assert planned["customers_served"] == best["customers_served"] > runs.first["customers_served"]
    assert planned["usd_per_year"] == pytest.approx(best["usd_per_year"])
    assert (planned["hub_usd_per_year"], planned["headline"]) == (None, runs.first["headline"])
    assert ("plan",) in rows(runs.pilot, "select mode from program_budget")
    assert "To plan it" not in runs.advised


def test_the_ways_are_remembered_and_go_into_a_new_settings_file(runs, tmp_path):
    assert "Nothing has changed" in run(runs.pilot).stdout
    assert foodhub("init", tmp_path / "new.toml", "--home", runs.pilot).returncode == 0
    (pilot,) = Request.from_file(tmp_path / "new.toml", study=False).programs
    assert ", ".join(pilot.ways) == row(runs.pilot, "from program_results")["ways"]


def test_a_named_program_is_given_a_line_and_refuses_the_flag(runs):
    option = result(runs, "plain")["best_option"]
    ways = ["hub", "door", "retailer"] if option == "mix" else [option]
    assert f"To plan it, set: ways = {json.dumps(ways)}" in lines_of(runs, "plain")
    assert "has its own programs" in run(runs.home, "--ways", "all", status=2).stderr


def test_a_program_is_planned_only_for_its_counties(runs):
    assert set(rows(runs.home, "select county_fips, program from program_results")) == {
        *((TOWN, name) for name in PROGRAMS),
        *((fips, "plain") for fips in (TOWN, STATED, ROSTER)),
        (ROSTER, "far"),
    }


def test_enrollment_is_a_guess_or_the_stated_share_or_a_whole_roster(runs):
    found = [result(runs, "plain", fips) for fips in (TOWN, STATED, ROSTER)]
    assert [r["enroll_share"] for r in found] == [0.05, 0.5, None]
    assert [r["order_chance"] for r in found] == pytest.approx([0.2 * 0.05 / 0.3, 0.2, 0.2])
    assert found[0]["households_enrolled"] == pytest.approx(0.05 * found[0]["households_served"])
    assert "We guess that 5% enroll, and that 20% of them order in a week." in runs.told


def test_need_does_not_move_with_enrollment(runs):
    few, many = result(runs, "plain"), result(runs, "funded")
    assert few["households_in_need"] == many["households_in_need"] == pytest.approx(1000)
    assert many["order_chance"] == pytest.approx(6 * few["order_chance"])


def test_a_roster_is_all_in_need_unless_the_program_says_otherwise(runs):
    everyone, far = result(runs, "plain", ROSTER), result(runs, "far", ROSTER)
    assert (everyone["serve"], everyone["customers_in_need"], far["customers_in_need"]) == (
        "all",
        11,
        8,
    )
    assert "11 households in the orders file are in need." in runs.told


def test_a_retailer_delivers_only_to_urban_tracts(runs):
    served = dict(select(runs, "option, households_served", "program_options", "plain"))
    assert served["retailer"] == pytest.approx(600)


def test_the_users_own_lines_reach_the_budget_and_the_grant(runs):
    own = "item in ('O''Neil''s outreach', 'Coolers', 'Volunteers')"
    budget = select(
        runs, "mode, item, usd_per_year", f"(from program_budget where {own})", "funded"
    )
    assert budget == [(mode, "O'Neil's outreach", 8000) for mode in ("door", "hub", "retailer")]
    lines = f"(from program_grant_lines where {own} and usd + match_usd > 0)"
    assert select(runs, "year, category, usd, match_usd", lines, "funded") == [
        *((1, "other", 8000, 0), (1, "personnel", 0, 5000), (1, "supplies", 900, 0)),
        *((2, "other", 8000, 0), (2, "personnel", 0, 5000)),
    ]
    costs = "select year, sum(usd) from program_grant where program = 'funded' and category != ?"
    years = dict(rows(runs.home, f"{costs} group by year", "program_income"))
    assert years.keys() == {1, 2}
    assert years[1] < years[2] == pytest.approx(result(runs, "funded")["usd_per_year"])


def test_priority_moves_the_one_hub_to_where_the_seniors_live(runs):
    assert (hubs(runs, "one hub"), hubs(runs, "seniors")) == ({WEST_MART}, {EAST_MART})


def test_uneven_service_is_told_with_the_line_that_evens_it(runs):
    assert 'To even it, set: min_district_share = "even"' in lines_of(runs, "uneven")
    assert "There are fewer hubs than districts." in lines_of(runs, "one hub")
    even = shares(runs, "even")
    assert 0 < even[WEST] == pytest.approx(even[EAST], abs=0.02)
    assert even[WEST] < 1


def test_a_floor_that_cannot_be_met_gives_the_nearest_plan_and_says_why(runs):
    found = result(runs, "floor")
    assert (found["status"], hubs(runs, "floor")) == ("floor_not_met", {EAST_MART})
    assert json.loads(found["min_district_share"]) == {EAST: 0.95}
    warning = rf"Warning: {EAST} gets \d+% .* short of its floor of 95%\. .* can reach only"
    assert re.search(warning, lines_of(runs, "floor"))


def test_only_the_named_districts_are_in_need(runs):
    assert result(runs, "east")["households_in_need"] == pytest.approx(400)
    outside = "distinct district, status = 'outside_districts'"
    assert select(runs, outside, "program_customers", "east") == [(WEST, True), (EAST, False)]
    need = dict(select(runs, "district, customers_in_need", "program_districts", "east"))
    assert (need[WEST], need[EAST]) == (0, 120)
    assert f"in {EAST}." in lines_of(runs, "east")


@pytest.mark.parametrize(
    ("program", "store_id", "days", "opens", "closes"),
    [
        ("east", EAST_MART, {3}, 13, 17),
        ("sites", LIBRARY, {2, 4}, 10, 16),
        ("sites", HALL, {5}, 9, 17),
    ],
)
def test_a_delivery_leaves_two_open_hours_for_pickup(runs, program, store_id, days, opens, closes):
    stops = f"(from program_stops where mode = 'hub' and stop_id = '{store_id}')"
    found = select(runs, "day, 8 + leave_min / 60", stops, program)
    assert found
    assert all(day in days and opens < hour <= closes - 2 for day, hour in found)


def test_a_closed_site_is_listed_and_is_no_hub_even_if_required_and_given_hours(runs):
    assert hubs(runs, "sites") == {LIBRARY, HALL}
    assert not hubs(runs, "plain") & {PANTRY, HALL}
    closed = "select record, detail from rejected_rows where reason = 'site_closed'"
    assert dict(rows(runs.home, closed)) == {
        f"{PANTRY}: Pantry": 'its "status" is "Closed for repairs", so it is no program\'s hub',
        f"{HALL}: Hall": "its hours cannot be read, so it is no program's hub",
    }
    assert re.search(r"Warning: Pantry .*is required, but is no hub", lines_of(runs, "sites"))
    assert re.search(r'row 4, under "hours"', runs.told)


def test_a_liquor_store_is_a_hub_only_if_required_or_allowed(runs):
    assert hubs(runs, "funded") == {WEST_MART, EAST_MART}
    assert LIQUOR in hubs(runs, "required")
    options = dict(select(runs, "option, hubs", "program_options", "any kind"))
    assert options["hub"] == 3


@pytest.mark.parametrize(
    ("program", "base"), [("plain", KROGER), ("east", CO_OP), ("sites", CO_OP)]
)
def test_an_independent_grocer_is_named_by_its_name_or_id(runs, program, base):
    assert select(runs, "distinct depot_id", "program_trips", program) == [(base,)]


def test_customers_stores_and_hubs_have_their_district(runs):
    for table in ("customers", "candidate_stores", "program_hubs"):
        sql = f"select distinct district, lon > -86.6 from {table} where county_fips = ? order by 2"
        assert rows(runs.home, sql, TOWN) == [(WEST, False), (EAST, True)]
    of_hubs = "select store_id, district from hubs where county_fips = ?"
    assert set(rows(runs.home, of_hubs, TOWN)) == {(LIBRARY, WEST), (PANTRY, EAST), (HALL, EAST)}


def test_a_mistyped_district_is_refused_and_the_results_stay(runs):
    before = result(runs, "east")
    mistyped = runs.settings.with_name("mistyped.toml")
    mistyped.write_text(runs.settings.read_text().replace('["Ward 8"]', '["Ward 9"]'))
    refused = run(runs.home, mistyped, status=2).stderr
    assert (
        f'program "east": serve_districts: no district is named "Ward 9". They are: {WEST}'
        in refused
    )
    assert result(runs, "east") == before
