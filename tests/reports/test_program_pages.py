"""The program's pages in a real browser, against SQL over the warehouse."""

import re
import tomllib
from itertools import combinations

import pytest
import shapely

from dagster_project.commands.init import with_started_file
from dagster_project.commands.summary import summarize
from dagster_project.settings.model import SECTIONS
from dagster_project.settings.request import Request
from dagster_project.workspace import Workspace
from tests.reports.reader import COMPARISON
from tests.reports.workspace import (
    BASE,
    BY_RETAILER,
    CLOSED_SUPERMARKET,
    DEMO,
    FLOORED,
    HTML,
    MIXED,
    TOO_POOR,
    WEEKLY,
    WITH_DESERT,
    WITH_ORDERS,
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


def rows_of(sql, program):
    """Query a program of the demo: `from` one of its tables, and then any further clauses."""

    def query(columns, table, rest=""):
        ours = "county_fips = ? and program = ?"
        return sql(f"select {columns} from {table} where {ours} {rest}", DEMO, program)

    return query


@pytest.fixture
def weekly(sql):
    return rows_of(sql, WEEKLY)


@pytest.fixture
def mixed(sql):
    return rows_of(sql, MIXED)


@pytest.mark.parametrize("program", [WEEKLY, MIXED, BY_RETAILER])
def test_the_overview_gives_the_terminals_answer_beside_four_options(
    reader, show, sql, home, program
):
    show("Overview", program=program)
    ours = rows_of(sql, program)
    [(headline, verdict, how_sure, best, hubs)] = ours(
        "headline, verdict, how_sure, best_option, hubs", "program_results"
    )
    assert reader.text(".answer") == headline
    assert reader.text("#how-sure").startswith(f"{verdict} {how_sure}")
    told = summarize(Workspace(home), False, [], False)
    for sentences in ("#need", "#plan"):
        assert reader.text(sentences) in told
    assert reader.page.locator("[data-option]").count() == 4
    assert "Best" in reader.text(f"[data-option={best}]")
    for option, households, usd, each in ours(
        "option, households_served, usd_per_year, usd_per_order", "program_options"
    ):
        card = reader.text(f"[data-option={option}]")
        figures = households and [f"Open to {households:,.0f} ", f"${usd:,.0f} ", f"${each:.2f} "]
        assert all(figure in card for figure in figures) if figures else "$" not in card
    assert reader.page.locator("[data-map='The hubs'] .hub").count() == hubs


def test_the_chart_marks_our_guess_the_break_even_and_a_real_program(reader, weekly):
    [(orders,)] = weekly("orders_per_week", "program_results")
    even = {"break_even_orders_per_week": 2 * orders}
    with reader.rewriting("plans/programs", lambda rows: [row | even for row in rows]):
        reader.open(f"?county={DEMO}")
        chart = reader.page.locator("[data-chart='Cost against demand']")
        assert {text.strip() for text in chart.locator(".mark-name").all_text_contents()} == {
            f"Assumed here: {orders:.0f}",
            f"Break-even: {2 * orders:.0f}",
            "Baltimore's program: 26",
        }
        points = " ".join(chart.locator("title").all_text_contents())
    for (usd,) in weekly("usd_per_order", "program_demand"):
        assert f"Pickup at hubs: ${usd:.2f} an order" in points
    assert "retailer" not in points  # none delivers in the demo


def test_programs_side_by_side_and_what_changed_with_its_date(reader, show, sql, weekly):
    show("Overview")
    shown = reader.page.locator("[data-table=programs] tbody tr").all_inner_texts()
    costs = sql("select program, usd_per_year from program_results where county_fips = ?", DEMO)
    for line, (program, usd) in zip(shown, costs, strict=True):
        assert line.startswith(program)
        assert (f"${usd:,.0f}" if usd else "No plan") in line
    [(day, before)] = weekly(
        "strftime(compared_with, '%b %-d, %Y'), figure_before",
        "program_changes",
        "and change = 'usd_per_year'",
    )
    assert f"What changed since the run of {day}" in reader.text()
    assert f"${before:,.0f}" in reader.text("#program-changes")


def test_a_program_with_no_week_says_why(reader, show):
    show("Overview", program=TOO_POOR)
    for title in ("Overview", "The week", "Budget", "Brief", "Need"):
        reader.go(title)
        assert "A budget of $1,000 a year is too small" in reader.text()
    assert "could not be planned" in reader.text(".answer")
    assert not re.search("serves none|[Ss]erved|Left out", reader.text())


def test_many_counties_open_on_their_ranking(reader, show, sql):
    reader.open()
    counties = sql(
        "select county_name, coalesce(households_in_need, customers_in_need) as need, "
        "best.usd_per_order from counties join program_results r using (county_fips) "
        "left join program_options best on (best.county_fips, best.program, best.option) "
        "= (r.county_fips, r.program, r.best_option) "
        "where r.program = ? order by need desc, county_name",
        WEEKLY,
    )
    assert [row[:2] for row in reader.table("counties", "County", "Households in need")] == [
        (name, f"{need:,.0f}") for name, need, _ in counties
    ]
    cheapest = sorted((usd, name) for name, _, usd in counties if usd)
    assert reader.bars("The best option") == [(name, f"${usd:,.2f}") for usd, name in cheapest]
    assert "US Census Bureau" in reader.text("footer")  # though the first county is made up
    assert f"greatest in {counties[0][0]}" in reader.text(".answer")
    assert reader.page.get_by_label("The state's counties", exact=True).count() == 1

    show("Budget", WITH_DESERT)
    reader.page.select_option("#county", "all")
    reader.page.locator("[data-table=counties] a:visible").first.click()
    reader.page.locator("h1", has_text=counties[0][0]).wait_for()


def test_need_by_district_and_by_walk(reader, show, weekly, sql):
    show("Need")
    # Each of the demo's customers stands for ten households.
    districts = weekly(
        "district, format('{:,}', 10 * customers_in_need), format('{:,}', 10 * customers_served)",
        "program_districts",
        "and customers_in_need > 0 order by customers_in_need desc, district",
    )
    assert reader.table("districts", "District", "In need", "Served") == districts
    [(uneven,)] = weekly("message", "program_warnings", "and kind like 'uneven%'")
    assert uneven in reader.text("[data-notice^=uneven]")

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
        assert bars["5 to 10 min"] == f"{10 * sum(5 < m <= 10 for m in minutes):,}"
        assert bars["Over 30 min"] == f"{10 * sum(m > 30 for m in minutes):,}"
        assert sum(int(bar.replace(",", "")) for bar in bars.values()) == 10 * len(walks)

    [(supermarkets,)] = sql("select count(*) from supermarkets where county_fips = ?", DEMO)
    assert reader.page.locator("[data-map] .supermarket").count() == supermarkets


def test_need_shows_the_programs_ways_and_floors(reader, show, mixed):
    show("Need", program=MIXED)
    ways = dict(mixed("way, count(*)", "program_customers", "and way is not null group by way"))
    assert reader.bars("Households, by how") == [
        ("Pickup at hubs", f"{10 * ways['hub']:,}"),
        ("Our vans to the door", f"{10 * ways['door']:,}"),
    ]
    assert "For those at hubs" in reader.text(".answer")
    show("Need", program=BY_RETAILER)
    assert f"at least 50% in {FLOORED}" in reader.text("#rules")
    assert "come to the door" in reader.text(".answer")


def test_a_mixed_week_shows_its_doors_unless_they_are_real(reader, show, mixed):
    show("The week", program=MIXED)
    [(doors,)] = mixed("count(*)", "program_stops", "and mode = 'plan' and way = 'door'")
    assert reader.page.locator("[data-chart^=Van] .door").count() == doors > 0
    assert "households' doors" in reader.text(".answer")
    show("The week", WITH_ORDERS, program=MIXED)
    assert "left off the map" in reader.text("#hidden-homes")
    show("The week", program=BY_RETAILER)
    assert "needs no van" in reader.text(".answer")


def test_a_hubs_hours_are_in_the_week_and_the_brief(reader):
    def with_hours(places):
        places["hubs"][0]["hours"] = "Tue 10:00-16:00; Thu 10:00-16:00; Fri 09:00-12:00,13:00-17:00"
        return places

    with reader.rewriting("places/program-*", with_hours):
        reader.open(f"week/?county={DEMO}")
        for title in ("The week", "Brief"):
            reader.go(title)
            assert (
                "Open Tue, Thu 10:00 AM to 4:00 PM; Fri 9:00 AM to 12:00 PM and 1:00 PM to 5:00 PM"
            ) in reader.text("[data-table=days]")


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
    assert reader.table("days", "Households", *(DAYS[day] for day in days)) == [
        (str(10 * customers), *(cells.get((hub, day), "") for day in days))
        for hub, customers in hubs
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
        ("Households it is open to, by the number", "program_frontier", "vans"),
        (
            "Households it is open to, by grocer",
            "program_grocers",
            "customers_served desc, usd_per_year",
        ),
    ]:
        expected = weekly("customers_served, usd_per_year", table, f"order by {order}")
        for (label, shown), (served, usd) in zip(reader.bars(chart), expected, strict=True):
            assert shown == f"{10 * served:,}"
            assert not served or f"${usd:,.0f} a year" in label

    [ends] = weekly(
        "door_usd_at_low - usd_at_low, door_usd_at_high - usd_at_high",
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

    for store_fee, verdict in [(800, "our vans to the door"), (0, "pickup at hubs")]:
        reader.page.fill("#hub_fee_usd_per_order", str(store_fee))
        reader.page.fill("#retailer_fee_usd", "0")  # the cheapest, but none delivers here
        reader.page.fill("#driver_usd_per_hour", "41.5" if store_fee else "900")
        assert reader.text(".verdict").endswith(f"{verdict} costs least")
    assert "stay as planned" in reader.text("form")
    prices = {"driver_usd_per_hour": 900, "hub_fee_usd_per_order": 0, "retailer_fee_usd": 0}
    lines = reader.page.locator("#settings-lines").inner_text()
    assert tomllib.loads(lines) == prices

    reader.page.get_by_text("Reset the prices").press("Enter")
    assert reader.page.locator("form input:focus").count() == 1
    for mistake in ("-1", ""):
        reader.page.fill("#van_usd_per_year", mistake)
        assert "Type a price of 0 or more" in reader.text("form")
        assert (year_usd(reader, "hub"), reader.text(".verdict")) == planned


def test_a_mixed_plans_budget_follows_demand_with_its_own_lines_and_its_grant(reader, show, mixed):
    show("Budget", program=MIXED)
    lines = dict(reader.table("budget-plan", "Line", "A year"))
    assert lines[HTML] == "$8,000"
    grant = mixed(
        "format('${:,.0f}', sum(usd))",
        "program_grant",
        "and category != 'program_income' group by year order by year",
    )
    rows = {row[0]: row[1:] for row in reader.table("grant", "Category", "Year 1", "Year 2")}
    assert rows["Total cost"] == (*grant[0], *grant[1])
    assert rows["Match, in kind"] == ("$500", "$500")

    for multiple, usd, cheapest in mixed(
        "demand_multiple, usd_per_year, cheapest_mode", "program_demand"
    ):
        reader.page.select_option("#demand", f"{multiple:g}")
        reader.page.locator(".answer", has_text=f"costs ${usd:,.0f} a year").wait_for()
        assert {"plan": "this plan"}.get(cheapest, cheapest) in reader.text(".verdict")
    reader.reload()
    assert year_usd(reader, "plan") == f"${usd:,.0f}"


@pytest.mark.parametrize(
    "key",
    ["driver_usd_per_hour", "van_usd_per_year", "retailer_fee_usd", "membership_usd_per_year"],
)
def test_a_typed_price_gives_the_planners_own_totals(reader, show, mixed, key):
    """With indirect costs, and the choice between memberships and fees."""
    show("Budget", program=MIXED)
    for end in ("low", "high"):
        [(price, *costs)] = mixed(
            f"{end}, usd_at_{end}, door_usd_at_{end}, retailer_usd_at_{end}",
            "program_sensitivity",
            f"and assumption = '{key}'",
        )
        reader.page.fill(f"#{key}", f"{price:g}")
        shown = [year_usd(reader, mode) for mode in ("plan", "door", "retailer")]
        assert shown == [f"${usd:,.0f}" for usd in costs]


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
    assert reader.table("days", "Place", "Address") == weekly(
        "store_name, concat_ws(', ', address, city)",
        "program_hubs",
        "order by customers desc, store_id",
    )
    [(usd,)] = weekly("hub_usd_per_year", "program_results")
    assert year_usd(reader, "hub") == f"${usd:,.0f}"
    sources = dict(reader.table("assumptions", "Assumption", "Source"))
    for label, source in weekly(
        "label, source",
        "assumptions",
        "and value = default_value and assumption != 'customer_share'",
    ):
        is_bare = source == "No measurement found."
        assert label in reader.text("#guesses") if is_bare else source in sources[label]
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
    assert not re.search(r"\d\.\d+ orders", reader.text())

    reader.page.emulate_media(media="print")
    assert reader.page.locator("nav:visible, select:visible, button:visible").count() == 0
    reader.page.emulate_media(media="null")


def test_a_mixed_plans_brief_has_its_title_page_numbers_and_one_count_of_orders(
    reader, show, mixed
):
    show("Brief", program=MIXED)
    assert reader.text("h1") == HTML
    assert "from Alder Food Bank" in reader.text(".kicker")
    [(orders, usd)] = mixed("orders_per_week, usd_per_year", "program_results")
    assert reader.figure("Orders a week") == f"{orders:.0f}"
    assert f": {orders:.0f} orders a week" in reader.text(".answer")
    lines = dict(reader.table("budget-plan", "Line", "Quantity"))
    assert lines["Customers' fees"] == f"{52 * orders:,.0f} orders"
    assert reader.figure("Cost a year") == year_usd(reader, "plan") == f"${usd:,.0f}"
    assert "Orders" not in reader.text("[data-table=schedule]")  # loads are rounded up
    assert letter_pages(reader) <= 4
    rules = "[...document.styleSheets].flatMap((s) => [...s.cssRules].map((r) => r.cssText))"
    assert any("counter(page)" in rule for rule in reader.page.evaluate(rules))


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
