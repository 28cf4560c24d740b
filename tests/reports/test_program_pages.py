"""The program's pages in a real browser, against SQL over the warehouse."""

import re
import tomllib
from itertools import combinations

import pytest
import shapely

from dagster_project.commands.init import with_started_file
from dagster_project.settings.model import SECTIONS
from dagster_project.settings.request import Request
from dagster_project.workspace import Workspace
from tests.reports.reader import COMPARISON
from tests.reports.workspace import (
    BASE,
    CLOSED_SUPERMARKET,
    DEMO,
    HTML,
    TOO_POOR,
    WEEKLY,
    WITH_DESERT,
)
from tests.running import foodhub

pytestmark = pytest.mark.xdist_group("report")

DAYS = {1: "Mon", 2: "Tue"}
CLOCK = "strftime(timestamp '2000-01-01 08:00' + to_minutes(round({})::int), '%-I:%M %p')"
# The corners of each number and name on a map, as it is turned.
OUTLINES = """(map) => [...map.querySelectorAll('.map-name, .mark:not(.crowded)')]
    .filter((label) => label.innerText)
    .map((label) => {
        const box = label.getBoundingClientRect();
        const { a, b } = new DOMMatrix(getComputedStyle(label).transform);
        const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
        const inset = label.matches('.mark') ? 0.7 : 1; // the square within its circle
        const [w, h] = [label.offsetWidth, label.offsetHeight].map((side) => (inset * side) / 2);
        return [[-w, -h], [w, -h], [w, h], [-w, h]]
            .map(([u, v]) => [x + a * u - b * v, y + b * u + a * v]);
    })"""


@pytest.fixture
def weekly(sql):
    """Query the demo's program: `from` one of its tables, and then any further clauses."""

    def weekly(columns, table, rest=""):
        ours = "county_fips = ? and program = ?"
        return sql(f"select {columns} from {table} where {ours} {rest}", DEMO, WEEKLY)

    return weekly


def test_the_overview_leads_with_the_program(reader, show, weekly):
    show("Overview")
    [(households, in_need, served, hubs, vans, hub, door, retailer, per_order)] = weekly(
        "households_in_need, customers_in_need, customers_served, hubs, vans_used, "
        "hub_usd_per_year, door_usd_per_year, retailer_usd_per_year, hub_usd_per_order",
        "program_results",
    )
    fleet = "One van" if vans == 1 else f"{vans} vans"
    assert reader.text(".sentence") == (
        f"About {households:,.0f} households without a car in food deserts have no supermarket "
        f"within 0.37 miles (7 minutes on foot); if 10% enroll, that is {in_need} customers. "
        f"{fleet} would serve {served} of them at {hubs} stores for ${hub:,.0f} a year, against "
        f"${door:,.0f} to take the same orders to the door and ${retailer:,.0f} at a "
        "retailer's fee."
    )
    assert reader.figure("Cost of an order") == f"${per_order:.2f}"
    assert reader.page.locator("[data-map='The hubs'] .hub").count() == hubs
    [(turns, least, most)] = weekly(
        "count(*) filter (turns_in_range), min(hub_usd_at_low), max(hub_usd_at_high)",
        "program_sensitivity",
    )
    assert ("is uncertain" in reader.text("#how-sure")) == bool(turns)
    assert f"${least:,.0f} to ${most:,.0f} a year" in reader.text("#how-sure")


@pytest.mark.parametrize(
    ("change", "verdict", "said"),
    [
        ({"cheapest_mode": "hub"}, "Pickup at hubs costs least", "stays the same"),
        ({"cheapest_mode": "retailer"}, "A retailer's fee costs least, if one", "stays the same"),
        ({"door_alone_served": 9999}, "Door delivery would serve more", "serve about 9,999"),
        ({"door_alone_served": 101, "customers_served": 100}, "a few more; ", "serve about 101"),
        (
            {
                "turns": [
                    {"label": "Time", "unit": "minutes", "value": 9}
                    | {"turns_at": 7.456, "turns_to": "door"}
                ]
            },
            "costs least",
            "door delivery would cost least with time under 7.46 minutes",
        ),
    ],
)
def test_the_verdict_says_when_hubs_lose_or_might(reader, change, verdict, said):
    plain = {"door_alone_served": 0, "turns": None}
    with reader.rewriting("plans/programs", lambda rows: [row | plain | change for row in rows]):
        reader.open(f"?county={DEMO}")
        assert verdict in reader.text(".verdict")
        assert said in reader.text()


def test_a_program_with_no_week_says_why(reader, show):
    show("Overview", program=TOO_POOR)
    for title in ("Overview", "The week", "Budget", "Brief", "Need"):
        reader.go(title)
        assert "A budget of $1,000 a year is too small" in reader.text(".answer")
    assert "could not be planned" in reader.text(".answer")
    assert not re.search("serves none|[Ss]erved|Left out", reader.text())


def test_counties_are_ranked_by_their_programs(reader, show, sql):
    show("Overview", WITH_DESERT)
    counties = sql(
        "select county_name, coalesce(households_in_need, customers_in_need) as need, "
        "customers_served from counties join program_results using (county_fips) "
        "where program = ? order by need desc, county_name",
        WEEKLY,
    )
    assert reader.table("counties", "County", "Households in need", "Customers served") == [
        (name, f"{need:,.0f}", str(served)) for name, need, served in counties
    ]
    assert sorted(reader.bars("Benefit")) == sorted((n, str(s)) for n, _, s in counties if s)
    assert reader.page.get_by_label("The state's counties", exact=True).count() == 1


def test_need_by_district_and_by_walk(reader, show, weekly, sql):
    show("Need")
    districts = weekly(
        "district, customers_in_need, customers_served",
        "program_districts",
        "and customers_in_need > 0 order by customers_in_need desc, district",
    )
    assert reader.table("districts", "District", "In need", "Served") == [
        tuple(map(str, row)) for row in districts
    ]
    best, in_need, served = max(districts, key=lambda row: row[2] / row[1])
    assert f"{served / in_need:.0%} of those in need in {best}" in reader.text("#uneven")

    walks = weekly(
        "coalesce(supermarket_walk_m, 'infinity'::double), walk_m",
        "program_customers join customers using (county_fips, customer_id)",
        "and status != 'has_supermarket'",
    )
    for title, meters in [
        ("Today", [before for before, _ in walks]),
        ("With the program", [after or before for before, after in walks]),
    ]:
        minutes, bars = [m / 1609.344 * 20 for m in meters], dict(reader.bars(title))
        assert bars["5 to 10 min"] == str(sum(5 < m <= 10 for m in minutes))
        assert bars["Over 30 min"] == str(sum(m > 30 for m in minutes))
        assert sum(map(int, bars.values())) == len(walks)

    [(supermarkets,)] = sql("select count(*) from supermarkets where county_fips = ?", DEMO)
    assert reader.page.locator("[data-map] .supermarket").count() == supermarkets


def test_a_supermarkets_closure_is_under_what_changed(reader, show, sql):
    [(name,)] = sql(
        "select distinct store_name from changes where store_id = ?", CLOSED_SUPERMARKET
    )
    [(lost,)] = sql(
        "select figure_after from changes where change like 'customers_lost%' and scenario = ?",
        BASE,
    )
    for title in ("Need", COMPARISON):
        show(title)
        first, *others = reader.table("changes", "Change", "Store")
        assert first == ("Supermarket closed", name)
        assert name not in {store for _, store in others}
        assert re.search(f"{lost:.0f} customers? lost their only", reader.text("#shift"))


def test_the_week(reader, show, weekly):
    show("The week")
    ready = weekly(
        f"stop_id, day, {CLOCK.format('max(leave_min)')}, sum(orders)",
        "program_stops",
        "and mode = 'hub' group by all",
    )
    cells = {(hub, day): f"{at} {n} order{'s' * (n != 1)}" for hub, day, at, n in ready}
    days = sorted({day for _, day in cells})
    hubs = weekly("store_id, customers", "program_hubs", "order by customers desc, store_id")
    assert reader.table("days", "Customers", *(DAYS[day] for day in days)) == [
        (str(customers), *(cells.get((hub, day), "") for day in days)) for hub, customers in hubs
    ]
    assert HTML in reader.text("[data-table=days]")

    shifts = weekly(
        "van, day, count(*), count(distinct stop_id)",
        "program_stops",
        "and mode = 'hub' group by all order by all",
    )
    rows = reader.page.locator("[data-chart^=Van] button")
    assert rows.count() == len(shifts) > 1
    for row, (van, day, stops, stores) in zip(rows.all(), shifts, strict=True):
        row.press("Enter")
        reader.page.wait_for_url(f"**day={day}&van={van}")
        assert row.locator(".stop").count() == stops
        assert reader.text("#shift-shown").startswith(DAYS[day])
        assert reader.page.locator("[data-map] .hub").count() == stores
        assert reader.table("trips", "Back", "Miles") == weekly(
            f"{CLOCK.format('return_min')}, format('{{:.1f}}', drive_miles)",
            "program_trips",
            f"and mode = 'hub' and van = {van} and day = {day} order by trip",
        )


def test_a_trip_shows_its_loading_and_addresses_and_survives_a_reload(reader, show, weekly):
    show("The week")
    reader.page.locator("[data-chart^=Van] button").last.click()
    reader.page.wait_for_url("**van=*")
    reader.page.get_by_label("Show only trip 1 ").click()
    reader.page.wait_for_url("**trip=1")
    reader.reload()
    [(day, van, orders, start)] = weekly(
        f"day, van, orders, {CLOCK.format('load_start_min')}",
        "program_trips",
        "and mode = 'hub' and trip = 1 order by van desc, day desc limit 1",
    )
    assert reader.text("#shift-shown").startswith(DAYS[day])
    shown = reader.text("[data-table=trips] .chosen")
    assert re.search(f"Load {orders} orders? at .* {start} to ", shown)
    for (address,) in weekly(
        "address",
        "program_hubs join program_stops using (county_fips, program)",
        f"and stop_id = store_id and (mode, day, van, trip) = ('hub', {day}, {van}, 1)",
    ):
        assert address in shown


def year_usd(reader, mode):
    return dict(reader.table(f"budget-{mode}", "Line", "A year"))["Total cost"]


def test_the_budget_its_frontier_grocers_and_sensitivity(reader, show, weekly):
    show("Budget")
    for mode in ("hub", "door", "retailer"):
        lines = weekly("usd_per_year", "program_budget", f"and mode = '{mode}' and not is_income")
        *costs, total, _, _ = reader.table(f"budget-{mode}", "A year")
        assert sorted(costs) == sorted((f"${usd:,.0f}",) for (usd,) in lines)
        assert total == weekly(f"format('${{:,.0f}}', {mode}_usd_per_year)", "program_results")[0]
    for chart, table, order in [
        ("Customers served, by the number", "program_frontier", "vans"),
        ("Customers served, by grocer", "program_grocers", "customers_served desc, usd_per_year"),
    ]:
        expected = weekly("customers_served, usd_per_year", table, f"order by {order}")
        for (label, shown), (served, usd) in zip(reader.bars(chart), expected, strict=True):
            assert shown == str(served)
            assert not served or f"${usd:,.0f} a year" in label

    [(best,)] = weekly("cheapest_mode", "program_results")
    a, b = {"hub", "door", "retailer"} - {best}
    [ends] = weekly(
        ", ".join(
            f"least({a}_usd_at_{end}, {b}_usd_at_{end}) - {best}_usd_at_{end}"
            for end in ("low", "high")
        ),
        "program_sensitivity",
        "and assumption = 'driver_usd_per_hour'",
    )
    shown = " to ".join(f"${usd:,.0f}".replace("$-", "-$") for usd in sorted(ends))
    assert shown in reader.text("[data-chart=Sensitivity] .row:has-text('wage')")


def test_a_readers_prices_move_the_totals_and_the_verdict(reader, show, weekly):
    show("Budget")
    planned = year_usd(reader, "hub"), reader.text(".verdict")
    reader.page.get_by_label("driver's wage").fill("41.5")
    for mode in ("hub", "door"):
        [(usd,)] = weekly(
            "sum(quantity * if(item = 'drivers', 41.5, usd_per_unit))",
            "program_budget",
            f"and mode = '{mode}' and not is_income",
        )
        assert year_usd(reader, mode) == f"${usd:,.0f}"

    for fee, store_fee, verdict in [(0, 0, "A retailer's fee"), (900, 800, "Door delivery")]:
        reader.page.fill("#retailer_fee_usd", str(fee))
        reader.page.fill("#hub_fee_usd_per_order", str(store_fee))
        assert reader.text(".verdict").startswith(f"{verdict} costs least")
    assert "stay as planned" in reader.text("form")
    prices = {"driver_usd_per_hour": 41.5, "hub_fee_usd_per_order": 800, "retailer_fee_usd": 900}
    lines = reader.page.locator("#settings-lines").inner_text()
    assert tomllib.loads(lines) == prices

    reader.page.get_by_text("Reset the prices").press("Enter")
    assert reader.page.locator("form input:focus").count() == 1
    for mistake in ("-1", ""):
        reader.page.fill("#van_usd_per_year", mistake)
        assert "Type a price of 0 or more" in reader.text("form")
        assert (year_usd(reader, "hub"), reader.text(".verdict")) == planned


def test_typed_prices_are_in_the_address_and_the_wheel_leaves_them(reader, show):
    show("Budget")
    field = reader.page.locator("#retailer_fee_usd")
    field.fill("0.5")
    reader.page.wait_for_url("**retailer_fee_usd=0.5")
    typed = reader.text(".answer"), year_usd(reader, "retailer")
    reader.reload()
    field.click()
    reader.page.mouse.wheel(0, -100)
    reader.page.locator("#retailer_fee_usd:not(:focus)").wait_for()
    assert field.input_value() == "0.5"
    assert (reader.text(".answer"), year_usd(reader, "retailer")) == typed
    reader.page.get_by_text("Reset the prices").click()
    reader.page.wait_for_url(lambda url: "usd" not in url)


def test_the_default_pilots_prices_can_be_pasted_into_the_file_from_init(reader, tmp_path):
    default = {"program": "pilot", "is_named": False}
    with reader.rewriting("plans/programs", lambda rows: [row | default for row in rows]):
        reader.open(f"budget/?county={DEMO}")
        reader.page.fill("#van_usd_per_year", "9000")
        lines = reader.page.locator("#settings-lines").inner_text()
    assert tomllib.loads(lines) == {"programs": [{"name": "pilot", "van_usd_per_year": 9000}]}

    workspace, file = Workspace(tmp_path / "home"), tmp_path / "foodhub.toml"
    workspace.create()
    assert foodhub("init", file, "--home", workspace.home).returncode == 0
    file.write_text(file.read_text() + lines)
    [pilot] = with_started_file(workspace, Request()).programs
    assert pilot.van_usd_per_year == 9000


def letter_pages(reader):
    pdf = reader.page.pdf(prefer_css_page_size=True)
    assert set(re.findall(rb"/MediaBox \[(.*?)\]", pdf)) == {b"0 0 612 792"}
    return len(re.findall(rb"/Type /Page\b", pdf))


def test_the_brief_prints_and_holds_no_home(reader, weekly, sql):
    reader.requests.clear()
    reader.open(f"brief/?county={DEMO}")
    assert 2 <= letter_pages(reader) <= 4
    assert not [url for url in reader.requests if re.search("/(homes|routes)/.*json", url)]
    assert reader.table("days", "Store", "Address") == weekly(
        "store_name, concat_ws(', ', address, city)",
        "program_hubs",
        "order by customers desc, store_id",
    )
    [(usd,)] = weekly("hub_usd_per_year", "program_results")
    assert year_usd(reader, "hub") == f"${usd:,.0f}"
    sources = dict(reader.table("assumptions", "Assumption", "Source"))
    for label, source in weekly("label, source", "assumptions", "and value = default_value"):
        assert source in sources[label]
    assert set(reader.table("sources", "First read")) == set(
        sql(
            "select strftime(fetched_at, '%b %-d, %Y') from source_versions where county_fips = ?",
            DEMO,
        )
    )

    flags = reader.page.locator("#flags > *").all_inner_texts()
    shown = {
        t: title
        for title, tracts in zip(flags[::2], flags[1::2], strict=True)
        for t in tracts.split()
    }
    deserts = sql(
        "select tract_geoid, usda_flags from food_desert_tracts where county_fips = ?", DEMO
    )
    assert {tract: "1 and 10 miles" in title for tract, title in shown.items()} == {
        tract: "1_and_10" in flagged for tract, flagged in deserts
    }
    assert len(set(shown.values())) > 1

    assert re.search(r"\w+ \d+, 20\d\d\.", reader.text(".kicker"))
    keys = {key for section in SECTIONS.values() for key in section.model_fields if "_" in key}
    assert not {"Warning", *keys} & set(re.findall(r"\w+", reader.text()))
    assert not re.search(r"\d\.\d+ orders", reader.text("[data-table=budget-hub]"))

    reader.page.emulate_media(media="print")
    assert reader.page.locator("nav:visible, select:visible, button:visible").count() == 0
    reader.page.emulate_media(media="null")


def test_a_brief_for_a_large_city_still_fits_and_does_not_claim_usdas_flag(reader):
    def many_hubs(places):
        more = [
            places["hubs"][0] | {"store_id": str(n), "name": f"Corner Market {n}"}
            for n in range(300)
        ]
        return places | {"hubs": places["hubs"] + more}

    def many_tracts(tracts):
        return [t | {"usda_flags": None, "is_in_atlas": False} for t in tracts * 30]

    with (
        reader.rewriting("places/program-*", many_hubs),
        reader.rewriting(f"tracts/{DEMO}", many_tracts),
        reader.rewriting("plans/all", lambda plans: [p | {"deserts": "current"} for p in plans]),
    ):
        reader.open(f"brief/?county={DEMO}")
        assert letter_pages(reader) <= 4
        assert "lists the other" in reader.text()
        assert "not USDA's designation" in reader.text()
        assert "Flagged by USDA" not in reader.text()


def test_beside_our_own_estimate_the_brief_gives_usdas_flags(reader):
    def unflagged(tracts):
        first, second, *_ = deserts = [tract for tract in tracts if tract["is_desert"]]
        first["usda_flags"] = second["usda_flags"] = None
        second["is_in_atlas"] = False
        return deserts

    with (
        reader.rewriting(f"tracts/{DEMO}", unflagged),
        reader.rewriting("plans/all", lambda plans: [p | {"deserts": "current"} for p in plans]),
    ):
        reader.open(f"brief/?county={DEMO}")
        for words in ("Flagged by USDA at", "Not flagged by USDA (1 ", "flag not known (1 "):
            assert words in reader.text("#flags")


def test_maps_name_districts_and_more_streets_as_you_zoom_without_overlaps(reader, show, sql):
    show("Need")
    box = reader.page.locator("[data-map]")
    assert set(box.locator(".district").all_inner_texts()) <= {
        name for (name,) in sql("select district from maps.district_shapes")
    }
    assert box.locator(".district").count() > 1
    box.get_by_label("Zoom out").press("Enter")
    streets = []
    for _ in range(4):
        outlines = [shapely.Polygon(corners) for corners in box.evaluate(OUTLINES)]
        assert not any(a.intersects(b) for a, b in combinations(outlines, 2))
        streets.append(box.locator(".street").all_inner_texts())
        box.get_by_label("Zoom in").press("Enter")
    assert len(streets[0]) < len(streets[-1])
    assert set(streets[-1]) <= {name for (name,) in sql("select name from maps.street_names")}


def test_the_keyboard_skips_the_menu_and_sorts_a_table(reader):
    reader.open(f"hubs/?county={DEMO}")
    for key in ("Tab", "Enter", "Tab", "Space"):
        reader.page.keyboard.press(key)
    assert not reader.page.get_by_label("Food deserts (").is_checked()
    before = reader.table("hubs", "Store id")
    reader.page.locator("[data-table=hubs] th:visible", has_text="Store id").press("Enter")
    assert reader.table("hubs", "Store id") == sorted(before) != before
