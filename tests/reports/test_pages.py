"""The report in a real browser, against SQL over the warehouse."""

import re
from urllib.parse import parse_qs, urlencode, urlsplit

import pytest

from tests.reports.reader import COMPARISON, DAY_PAGES, PAGES
from tests.reports.workspace import (
    BASE,
    BY_RETAILER,
    CLOSED_HUB,
    DEMO,
    FAR_FROM_STORES,
    HTML,
    MIXED,
    NO_DESERTS,
    NO_HUBS,
    PILOT,
    SHOWS_ORDERS,
    TOO_POOR,
    WEEKLY,
    WITH_DESERT,
    WITH_ORDERS,
)

pytestmark = pytest.mark.xdist_group("report")

PLAN = "county_fips = ? and scenario = ?"
NOT_US = r"\d (m|km|km/h)\b|\(m\)|\d:\d\d(?! [AP]M|\u2013)"
ONE_DAY = "#one-day-answer"


@pytest.mark.parametrize(
    ("fips", "scenario", "program", "width"),
    [
        (DEMO, BASE, WEEKLY, 1200),
        (DEMO, PILOT, WEEKLY, 375),
        (DEMO, NO_HUBS, TOO_POOR, 1200),
        (WITH_DESERT, BASE, WEEKLY, 1200),
        (WITH_ORDERS, BASE, WEEKLY, 1200),
        (FAR_FROM_STORES, PILOT, WEEKLY, 1200),
        (NO_DESERTS, BASE, WEEKLY, 375),
        (DEMO, BASE, MIXED, 375),
        (WITH_ORDERS, BASE, MIXED, 1200),
        (DEMO, BASE, BY_RETAILER, 1200),
    ],
)
def test_every_page_is_whole_and_keeps_the_selection(reader, show, fips, scenario, program, width):
    reader.page.set_viewport_size({"width": width, "height": 900})
    show(PAGES[0], fips, scenario, program)
    for title in PAGES[: PAGES.index(COMPARISON)] if program in (MIXED, BY_RETAILER) else PAGES:
        reader.go(title)
        assert parse_qs(urlsplit(reader.page.url).query) == {
            "county": [fips],
            "scenario": [scenario],
        } | ({} if program == WEEKLY else {"program": [program]})
        assert reader.text(".answer"), title
        assert not re.search(r"\b(NaN|undefined|null|Infinity|Error)\b|[{}]", reader.text()), title
        assert not re.search(NOT_US, reader.text()), title
        assert reader.page.locator("[role=alert], main img, main b").count() == 0, title
        assert reader.empty_drawings() == [], title
        assert reader.page.evaluate("document.documentElement.scrollWidth") <= width, title
    reader.page.set_viewport_size({"width": 1200, "height": 900})


@pytest.mark.parametrize("plan", [(DEMO, BASE), (DEMO, PILOT), (WITH_DESERT, BASE)])
def test_the_comparisons_figures(reader, show, sql, plan):
    show(COMPARISON, *plan)
    [(level, hubs, hub_usd, home_usd, verdict)] = sql(
        "select service_level, hubs, hub_usd_per_order, home_usd_per_order, verdict "
        f"from scenario_results where {PLAN}",
        *plan,
    )
    assert float(reader.figure("Customers served")[:-1]) == pytest.approx(100 * level, abs=0.5)
    assert reader.figure("Hubs needed") == str(hubs)
    assert reader.figure("An order to a hub") == f"${hub_usd:.2f}"
    assert f"against ${home_usd:.2f} to each door" in reader.text(ONE_DAY)
    # The pilot's hubs are full, so more could walk to them than they serve.
    assert ("are served at" if plan[1] == PILOT else "can walk to") in reader.text(ONE_DAY)
    assert ("not worthwhile" in reader.text(f"{ONE_DAY} .verdict")) == (verdict != "worthwhile")


def test_selectors_offer_the_plans_alone(reader, show, sql):
    show(COMPARISON)
    assert sql("select count(distinct purpose) from scenario_results") == [(3,)]
    assert reader.page.locator("#scenario option").all_inner_texts() == [BASE, NO_HUBS, PILOT]
    assert "St. Mary's County" in reader.text("#county")


def test_the_overview_gives_no_second_answer_and_one_link_to_the_comparison(reader, show):
    show("Overview")
    assert "worthwhile" not in reader.text()
    links = reader.page.locator("a").all_inner_texts()
    assert [text for text in links if text in (COMPARISON, *DAY_PAGES)] == [COMPARISON]


@pytest.mark.parametrize("kind", ["county", "scenario", "program"])
def test_a_link_to_what_is_not_there_shows_no_figures(reader, kind):
    reader.open(f"brief/?{urlencode({'county': DEMO, kind: HTML})}")
    assert f"There is no {kind} “{HTML}”" in reader.text("#not-found")
    assert "$" not in reader.text()
    reader.page.locator("main a").first.click()
    reader.page.locator("main[data-plan]").wait_for()


def test_caveats_that_change_the_figures_are_on_the_pages_and_in_the_brief(reader, show):
    show("Overview", DEMO)
    assert "picked by name" not in reader.text("body")
    show("Overview", SHOWS_ORDERS)
    assert "Supermarkets picked by name" in reader.text("summary")
    reader.page.locator("summary").click()
    assert "overstates need" in reader.text()
    reader.go("Brief")
    assert "Supermarkets picked by name" in reader.text()


def test_a_library_is_no_independent_store(reader, show):
    show("Hubs", WITH_ORDERS)
    assert ("Library", "Your sites") in reader.table("hubs", "Store", "Chain")
    assert "Independent" not in reader.text()


def test_homes_that_are_cut_off_are_offered_no_longer_walk(reader, show):
    show("Need", SHOWS_ORDERS)
    [(advice, customers)] = reader.table("reasons", "Reason, and what would help", "Households")
    assert ("cut off" in advice, "walk" in advice, customers) == (True, False, "1")


@pytest.fixture
def no_programs(reader):
    with reader.rewriting("plans/programs", lambda _: []):
        yield


def test_without_a_program_the_scenario_leads(reader, sql, no_programs):
    reader.open(f"?county={DEMO}")
    assert reader.text(".answer") == reader.text(ONE_DAY)
    [(hubs, served, in_need)] = sql(
        "select any_value(hubs), sum(accepted_in_need), sum(customers_in_need) "
        f"from district_results join scenario_results using (county_fips, scenario) where {PLAN}",
        DEMO,
        BASE,
    )
    assert reader.page.locator("[data-map] .hub").count() == hubs
    reader.go("Need")
    assert f"{in_need} customers have no supermarket" in reader.text(".answer")
    assert f"The scenario serves {served} of them" in reader.text(".answer")
    for title in ("The week", "Budget", "Brief"):
        reader.go(title)
        assert "No program is planned" in reader.text(".answer")


def test_without_programs_counties_are_compared_by_scenario(reader, sql, no_programs):
    reader.open(f"?{urlencode({'county': 'all', 'scenario': PILOT})}")
    counties = sql(
        "select county_name, households_no_vehicle::text, hubs::text from counties "
        "join scenario_results using (county_fips) where scenario = ? "
        "order by households_no_vehicle desc",
        PILOT,
    )
    assert reader.table("counties", "County", "Desert households without a car", "Hubs") == [
        (name, f"{int(households):,}", hubs) for name, households, hubs in counties
    ]
    ranked = reader.page.locator("[data-chart^='Need'] a")
    assert ranked.all_inner_texts() == [name for name, need, _ in counties if need != "0"]
    assert reader.page.get_by_label("The state's counties", exact=True).count() == 1
    [(remote,)] = sql("select county_name from counties where county_fips = ?", WITH_ORDERS)
    assert f"Take care with {remote}." in reader.text("#remote")
    ranked.first.click()
    reader.page.locator("h1", has_text=counties[0][0]).wait_for()


def test_the_state_map_keeps_its_shading_when_a_county_is_chosen(reader, show):
    show(COMPARISON, WITH_DESERT)
    shading = reader.page.get_by_label("Shade the state's counties by")
    chosen = shading.select_option(label="Share of customers served")
    show(COMPARISON, FAR_FROM_STORES)
    assert [shading.input_value()] == chosen


def test_intervals_and_changes(reader, show, sql):
    show(COMPARISON)
    [interval] = sql(
        f"select mean, low_95, high_95 from replication_results where {PLAN} "
        "and measure = 'hub_usd_per_order'",
        DEMO,
        BASE,
    )
    shown = reader.table("intervals", "Figure", "Mean", "From", "To")
    assert ("An order to a hub ($)", *(f"{value:.2f}" for value in interval)) in shown

    [(name,)] = sql("select distinct store_name from changes where store_id = ?", CLOSED_HUB)
    assert {("Store closed", name), ("Hub lost", name)} <= set(
        reader.table("changes", "Change", "Store")
    )
    [(before, after)] = sql(
        f"select figure_before, figure_after from changes where {PLAN} "
        "and change = 'service_level'",
        DEMO,
        BASE,
    )
    assert f"from {before:.1%} to {after:.1%}" in reader.text("#shift")


def test_says_why_there_is_no_plan(reader, show):
    show("Overview", NO_DESERTS)
    assert "no food deserts" in reader.text(".answer")
    assert "Straight-line distances" in reader.text("[aria-label=Caveats]")
    show(COMPARISON, DEMO, NO_HUBS)
    assert "not worthwhile" in reader.text(f"{ONE_DAY} .verdict")
    assert "no hub can serve anyone" in reader.text(ONE_DAY)
    assert "at least 25% of customers" in reader.text()
    assert "Simulated customers" in reader.text("[aria-label=Caveats]")


def test_an_orders_file_just_under_the_threshold_and_mostly_out_of_range(reader, show):
    show(COMPARISON, WITH_ORDERS)
    assert reader.figure("Customers served") == "24.8%"
    assert "Here 24.8% are in reach" in reader.text()
    assert "both a van and a partner store" in reader.text(f"{ONE_DAY} .verdict")
    assert "No van can reach 76 customers" in reader.text("#out-of-range")
    reader.page.get_by_text("about the input files").click()
    assert re.match('Warning: orders.csv: .*"Meals"', reader.text(".warning"))
    show("Routes", WITH_ORDERS)
    assert "binds only its delivery to the door" in reader.text()
    assert "waiting included" in reader.text()
    assert "divided into these visits, no routes take less time" in reader.text()


@pytest.mark.parametrize(
    ("change", "said", "unsaid"),
    [
        ({"hub_solver_status": "stores_not_proven"}, "up to 0.1% fewer hubs", "that will do"),
        ({"hub_solver_status": "orders_not_proven"}, "serve up to 0.1% fewer", "that will do"),
        ({"hub_solver_status": "walk_not_proven"}, "fewest hubs that will do", "not proven"),
        ({"required_stores": "1, 2"}, "Counting any required stores", "best single hub"),
        ({"lacks_vans": True}, "fewer hubs might do", "that will do"),
        ({"vehicles_per_depot": 1}, "assume enough vans", "fewer hubs might do"),
        ({"objective": "drive"}, "leave out waiting", "waiting included"),
    ],
)
def test_decisions_claims_no_more_than_is_known(reader, change, said, unsaid):
    def changed(plans):
        return [plan | {"hub_solver_gap": 1e-5} | change for plan in plans]

    with reader.rewriting("plans/all", changed):
        reader.open(f"decisions/?county={DEMO}&scenario={BASE}")
        assert said in reader.text()
        assert unsaid not in reader.text()


def test_hubs(reader, show, sql):
    show("Hubs")
    assert reader.table("hubs", "Store", "Chain", "Orders a day", "Van visits") == sql(
        f"select store_name, chain, orders::text, visits::text from hubs where {PLAN} "
        "order by orders desc, store_id",
        DEMO,
        BASE,
    )
    assert HTML in reader.text("[data-table=hubs]")


def test_map_layers_and_their_switches(reader, show, sql):
    show("Hubs")
    [(hubs, served, left_out)] = sql(
        "select hubs, accepted_orders, customers - accepted_orders "
        f"from scenario_results where {PLAN}",
        DEMO,
        BASE,
    )
    assert f"Left out ({left_out}) Served ({served})" in reader.text()
    assert reader.page.locator(".leaflet-control-scale").is_visible()
    markers = reader.page.locator("[data-map] .hub")
    assert markers.count() == hubs
    reader.page.get_by_label("Hubs (").uncheck()
    assert markers.count() == 0
    reader.page.get_by_label("Hubs (").check()
    assert markers.count() == hubs


def test_html_in_a_name_stays_text_in_every_tooltip(reader, show):
    show("Hubs")
    for kind in ("hub", "store", "depot", "supermarket"):
        assert HTML in reader.tooltip(reader.page.locator(f"[data-map] .{kind}").first)

    # Customers and routes are drawn on a canvas, so the pointer must find them.
    for label in ("Left out", "Other candidates", "Hubs (", "Grocers where", "Supermarkets"):
        reader.page.get_by_label(label).uncheck()
    assert HTML in _point_at(reader, "Who is served at a hub", "blue > red + 90 && red < 50")

    show("Routes")
    assert HTML in _point_at(reader, "To each home", "red > blue + 120")
    reader.page.select_option("#route", index=reader.page.locator("#route option").count() - 1)
    reader.page.wait_for_url("**route=hub-*")
    assert HTML in reader.tooltip(reader.page.locator("[data-map] .stop").first)
    assert HTML in reader.text("[data-table=stops]")
    assert reader.page.evaluate("window.planted") is None


def _point_at(reader, name, colour):
    """The tooltip of the middle one of the map's pixels that have this colour."""
    box = reader.page.locator(f"[data-map='{name}']")
    box.scroll_into_view_if_needed()
    x, y = box.locator("canvas").evaluate(
        f"""async (canvas) => {{
            await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
            const {{ width, height }} = canvas;
            const {{ data }} = canvas.getContext('2d').getImageData(0, 0, width, height);
            const found = [];
            for (let i = 0; i < data.length; i += 4) {{
                const [red, blue] = [data[i], data[i + 2]];
                if ({colour}) found.push(i / 4);
            }}
            const [pixel, corner] = [found[found.length >> 1], canvas.getBoundingClientRect()];
            return [corner.x + pixel % width, corner.y + Math.floor(pixel / width)];
        }}"""
    )
    reader.page.mouse.move(x, y)
    return box.locator(".leaflet-tooltip").last.inner_text()


def test_routes(reader, show, sql):
    show("Routes", DEMO, PILOT)
    modes = sql(
        "select count(*)::text, sum(orders)::text, sum(drive_min) from routes "
        f"where {PLAN} group by mode order by mode = 'fallback', mode",
        DEMO,
        PILOT,
    )
    shown = reader.table("modes", "Routes", "Orders", "Driving (min)")
    assert [(a, b, float(c)) for a, b, c in shown] == [
        (a, b, pytest.approx(c, abs=0.5)) for a, b, c in modes
    ]
    assert reader.page.locator("[data-map]").count() == len(modes) + 1 == 4

    reader.page.select_option("#route", index=1)
    reader.page.wait_for_url("**route=home-2")
    reader.reload()
    reader.page.locator("[data-table=stops] th", has_text="Arrives").click()  # it sorts nothing
    assert reader.table("stops", "Customer", "Arrives") == sql(
        "select stop_id, "
        "strftime(timestamp '2000-01-01 08:00' + to_minutes(round(arrive_min)::int), '%-I:%M %p') "
        f"from route_stops where {PLAN} and route_id = 'home-0002' order by seq",
        DEMO,
        PILOT,
    )


def test_who_is_left_out(reader, show, sql):
    show("Who is left out", DEMO, PILOT)
    by_reason = sql(
        f"select count(*)::text from assignments where {PLAN} and status != 'accepted' "
        "group by status order by count(*) desc",
        DEMO,
        PILOT,
    )
    assert len(by_reason) > 1
    assert reader.table("reasons", "Customers") == by_reason
    assert sorted(reader.table("tracts", "Tract", "Left out")) == sorted(
        sql(
            "select 'Tract ' || tract_geoid[6:9]::int, (customers - accepted_orders)::text "
            f"from tract_results where {PLAN} and customers > accepted_orders",
            DEMO,
            PILOT,
        )
    )


def test_decisions(reader, show, sql):
    plan = (DEMO, BASE)
    show("Decisions", *plan)
    stores = sql(
        f"select name, orders_added::text, store_id from next_partners where {PLAN} "
        "order by signing_order limit 10",
        *plan,
    )
    assert reader.table("next-stores", "Store or site", "Customers added", "Store id") == stores
    assert "No further chain" in reader.text()
    for target, hubs in sql(f"select target_pct, hubs from hub_targets where {PLAN}", *plan):
        assert reader.figure(f"To serve {target}%") == f"{hubs} hubs"
    assert "mixed_plan = true" in reader.text()

    show("Decisions", DEMO, PILOT)
    [costs] = sql(f"select home_for_all_usd, mixed_usd from mixed_plans where {PLAN}", DEMO, PILOT)
    assert reader.table("everyone", "A day") == [(f"${usd:,.0f}",) for usd in costs]
    assert len(reader.table("choices", "Chosen for")) == 2


def test_the_comparison_says_what_a_day_is(reader, show):
    show(COMPARISON)
    assert "one delivery day on which every customer orders" in reader.text("#one-day")


def test_study(reader, show, sql):
    show("Study")
    [(scenarios, saved)] = sql(
        "select count(saved_share_of_home), avg(saved_share_of_home) from study_results "
        "where county_fips = ?",
        DEMO,
    )
    assert f"Across {scenarios} scenarios" in reader.text(".answer")
    assert f"{saved:.0%} less driving time" in reader.text(".answer")
    savings = sql(
        "select variant, saved_share_of_home, saving_over_hub from study_savings "
        "where county_fips = ? and walk_m > 1 order by variant, home_windows",
        DEMO,
    )
    assert reader.table("savings", "Other settings", "Share saved", "Paper's measure") == [
        (variant, f"{saved:.1%}", f"{over_hub:.1%}") for variant, saved, over_hub in savings
    ]
    assert len(set(reader.table("windows", "Other settings", "Home windows"))) == len(savings) == 4
    assert "max_hubs (2, unset)" in reader.text("#variants")
    [(hubs, level)] = sql(
        "select hubs, service_level from study_results where county_fips = ? and order_share = 1 "
        "order by service_level desc limit 1",
        DEMO,
    )
    assert f"(max_hubs=unset), about {hubs} hubs serve {level:.0%}" in reader.text("#enough")
    # A walk of one metre serves nobody, and so has no saving.
    effects = reader.table("effects", "Setting", "Moves the share served (points)")
    assert ("longest walk", f"{100 * level:.1f}") in effects
    intervals = sql(
        "select low_95, high_95 from study_windows join replication_results "
        "using (county_fips, scenario) where county_fips = ? and measure = 'saved_share_of_home'",
        DEMO,
    )
    assert sorted(reader.table("windows", "From", "To")) == sorted(
        (f"{low:.1%}", f"{high:.1%}") for low, high in intervals
    )
    charts = reader.page.locator("[data-chart]")
    # Figure 4 for each variant, and Figures 5 and 6. Only depots vary with all else alike.
    assert charts.count() == 4
    charts.first.locator("svg").first.hover()
    assert "To the hubs" in charts.first.locator(".tip").inner_text()


def test_the_study_says_why_it_has_no_answer(reader, show):
    show("Study", NO_DESERTS)
    assert "no food deserts" in reader.text(".answer")
    assert "No setting of this grid can be seen to move the saving" in reader.text()


def test_data_and_method(reader, show, sql):
    show("Data and method")
    origins = sql("select origin from source_versions where county_fips = ?", DEMO)
    assert sorted(reader.table("sources", "File")) == sorted(
        (origin.rpartition("/")[2],) for (origin,) in origins
    )
    [(rejected,)] = sql(
        "select count(*) from rejected_rows where county_fips = ? or contains(origin, 'demo')", DEMO
    )
    assert sum(int(rows) for (rows,) in reader.table("rejected", "Rows")) == rejected > 0
    assert ("Several", "1") in reader.table("rejected", "File", "Rows")
    assert HTML in reader.text("[data-table=examples]")
    assert ("driver_usd_per_hour", "$30.00 an hour") in reader.table(
        "assumptions", "Setting", "Value"
    )
