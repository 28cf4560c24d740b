"""The workbook for drivers and stores: each route's stops, and each hub's pickups.

Programs read it, so its times stay on the 24-hour clock and "Walk (m)" keeps its place.
"""

from pathlib import Path

import duckdb

from dagster_project.commands.sheets import MACROS, open_workbook, write_sheet

NOT_A_PROGRAM = "These are scenarios: the paper's one-day comparison, and not a program."
_PLANS = """
    plans as (
        select c.county_fips, c.county_name, c.day_start, r.* exclude (county_fips),
            if(c.has_simulated_customers, 'simulated', 'from the orders file') as origin
        from counties c join scenario_results r using (county_fips)
        where r.purpose = 'plan'
    )
"""
# Each sheet's query, and how many of its first columns name one list: a route, or a hub.
_SHEETS = {
    "Summary": (
        """
        select county_name as "County", scenario as "Scenario", origin as "Customers are",
            distances as "Distances", customers as "Customers", accepted_orders as "Served",
            round(service_level * 100, 1) as "Served (%)", hubs as "Hubs",
            round(home_usd_per_order, 2) as "Home ($ per order)",
            round(hub_usd_per_order, 2) as "Hub ($ per order)", verdict as "Verdict",
            is_stale as "Stale", 'one day, not a program' as "Compares"
        from plans order by county_fips, scenario_order
        """,
        0,
    ),
    "Route stops": (
        """
        select county_name as "County", scenario as "Scenario", route_id as "Route",
            depot_name as "Depot", clock_24(day_start, depart_min) as "Leave", seq as "Stop",
            stop_id as "Customer or store", store.store_name as "Store", store.address as "Address",
            stop.orders as "Orders", stop.totes as "Totes",
            clock_24(day_start, arrive_min) as "Arrive",
            clock_24(day_start, start_min) as "Deliver",
            clock_24(day_start, stop.window_start_min) as "Window from",
            clock_24(day_start, stop.window_end_min) as "Window to",
            clock_24(day_start, return_min) as "Back",
            coalesce(store.lat, home.lat) as "Latitude",
            coalesce(store.lon, home.lon) as "Longitude"
        from plans
        join routes using (county_fips, scenario)
        join route_stops stop using (county_fips, scenario, mode, route_id)
        join depots using (county_fips, depot_id)
        left join candidate_stores store
            on mode = 'hub' and store.county_fips = plans.county_fips and store.store_id = stop_id
        left join customers home
            on mode != 'hub' and home.county_fips = plans.county_fips and home.customer_id = stop_id
        order by plans.county_fips, scenario_order, route_id, seq
        """,
        3,
    ),
    "Hub pickups": (
        """
        select county_name as "County", scenario as "Scenario", hubs.store_id as "Store id",
            store_name as "Store", address as "Address", customer_id as "Order",
            customers.totes as "Totes", hub_route_id as "Route",
            clock_24(day_start, ready_min) as "Ready at", round(assignments.walk_m) as "Walk (m)",
            miles(assignments.walk_m) as "Walk (miles)",
            minutes_on_foot(assignments.walk_m) as "Walk (minutes)"
        from plans
        join assignments using (county_fips, scenario)
        join hubs using (county_fips, scenario, store_id)
        join customers using (county_fips, customer_id)
        join (
            select county_fips, scenario, stop_id as store_id, route_id as hub_route_id,
                max(start_min + service_min) as ready_min
            from route_stops where mode = 'hub' group by all
        ) using (county_fips, scenario, store_id, hub_route_id)
        order by county_fips, scenario_order, store_name, hubs.store_id, customer_id
        """,
        3,
    ),
}


def write_workbook(db: duckdb.DuckDBPyConnection, path: Path) -> None:
    db.execute(MACROS)
    with open_workbook(path, constant_memory=True) as book:
        book.set_properties({"title": NOT_A_PROGRAM})
        for title, (sql, key_columns) in _SHEETS.items():
            result = db.execute(f"with {_PLANS} {sql}")
            header = [column[0] for column in result.description]
            sheet = write_sheet(book, title, header, result.fetchall(), key_columns)
            sheet.set_header(f"&L{NOT_A_PROGRAM}")
