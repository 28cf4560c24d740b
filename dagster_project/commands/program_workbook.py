"""The programs' workbook: the week, the budget, each hub's list, and each van's day."""

from itertools import groupby
from pathlib import Path
from typing import Any

import duckdb

from dagster_project.commands.budget_sheet import write_budget
from dagster_project.commands.grant_sheets import write_grant
from dagster_project.commands.sheets import MACROS, open_workbook, write_sheet
from dagster_project.warehouse.published import has_table, records
from foodhub_opt.programs.budget.grant import CATEGORIES

# Each trip of the plan, with its grocer's name, address and place.
TRIPS = """(
    select t.*, coalesce(d.depot_name, s.store_name, t.depot_id) as depot_name, s.address,
        coalesce(d.lat, s.lat) as lat, coalesce(d.lon, s.lon) as lon
    from program_trips t
    left join depots d using (county_fips, depot_id)
    left join supermarkets s on s.county_fips = t.county_fips and s.store_id = t.depot_id
    where t.mode in ('hub', 'plan')
)"""
_TABLES = f"""
    with programs as (
        select row_number() over (order by county_fips, program_order) as number,
            c.county_name, c.day_start, c.has_simulated_customers, r.*
        from counties c join (
            -- A warehouse that an earlier release wrote lacks these columns.
            from program_results union all by name (
                select null::double as usd_per_year, null::double as usd_per_order,
                    null::double as households_served, null::varchar as ways,
                    null::varchar as headline, null::varchar as how_sure
                limit 0
            )
        ) r using (county_fips)
        where program = coalesce(?, program)
    ),
    trips as {TRIPS},
    stops as (
        select s.*, if(is_door, 'Door: ' || stop_id, h.store_name) as store_name,
            h.address, if(is_door, c.lat, h.lat) as lat, if(is_door, c.lon, h.lon) as lon
        from (
            select *, coalesce(way = 'door', false) as is_door
            from (from program_stops union all by name (select null::varchar as way limit 0))
        ) s
        left join program_hubs h on not is_door
            and (h.county_fips, h.program, h.store_id) = (s.county_fips, s.program, s.stop_id)
        left join customers c on (c.county_fips, c.customer_id) = (s.county_fips, s.stop_id)
        where s.mode in ('hub', 'plan')
    )
"""
_WHOSE = 'county_name as "County", program as "Program"'
# Each sheet's query, and how many of its first columns name one printed list.
_SHEETS = {
    "Summary": (
        f"""
        select number as "No.", {_WHOSE}, status as "Status",
            if(has_simulated_customers, 'simulated', 'from the orders file') as "Customers are",
            round(households_in_need) as "Households in need",
            customers_in_need as "Customers in need", customers_served as "Served",
            served_bound as "Most possible", round(orders_per_week, 2) as "Orders a week",
            hubs as "Hubs", vans_used as "Vans", brand as "Grocer",
            round(hub_usd_per_year, 2) as "Hubs ($ a year)",
            round(door_usd_per_year, 2) as "Door ($ a year)",
            round(retailer_usd_per_year, 2) as "Retailer ($ a year)",
            is_stale as "Stale", verdict as "Verdict",
            clock(day_start, 0) as "Example start of shift", ways as "Ways",
            round(households_served) as "Households it is open to",
            round(coalesce(usd_per_year, hub_usd_per_year), 2) as "This plan ($ a year)",
            round(coalesce(usd_per_order, hub_usd_per_order), 2) as "This plan ($ an order)",
            headline as "What to do", how_sure as "How sure"
        from programs order by number
        """,
        0,
    ),
    "Weekly schedule": (
        f"""
        select {_WHOSE}, weekday_name(day) as "Day", van as "Van", trip as "Trip",
            depot_name as "Grocer",
            clock(day_start, load_start_min) as "Load", clock(day_start, depart_min) as "Leave",
            clock(day_start, arrive_min) as "Arrive", if(is_door, null, stop_id) as "Store id",
            store_name as "Hub",
            stops.address as "Address", stops.orders as "Orders",
            clock(day_start, return_min) as "Back"
        from programs join trips using (county_fips, program)
        join stops using (county_fips, program, day, van, trip)
        order by number, trips.day, van, trip, seq
        """,
        2,
    ),
    "Hub lists": (
        f"""
        select {_WHOSE}, store_id as "Store id", store_name as "Hub", address as "Address",
            weekday_name(day) as "Day", clock(day_start, ready_min) as "Ready at",
            orders as "Orders that day", customer_id as "Customer",
            miles(served.walk_m) as "Walk (miles)",
            minutes_on_foot(served.walk_m) as "Walk (minutes)"
        from programs join program_hubs using (county_fips, program)
        left join program_customers served using (county_fips, program, store_id)
        left join (
            select county_fips, program, stop_id as store_id, day, max(leave_min) as ready_min,
                sum(orders) as orders
            from stops where not is_door group by all
        ) using (county_fips, program, store_id, day)
        order by number, store_name, store_id, served.day, customer_id
        """,
        3,
    ),
}
# These are left out where they would be empty, or the warehouse is an earlier release's.
_NEWER_SHEETS = {
    "Door and retailer lists": (
        f"""
        select {_WHOSE}, way as "Way", weekday_name(day) as "Day", customer_id as "Customer",
            district as "District"
        from programs join program_customers using (county_fips, program)
        where way != 'hub' order by number, way, day, customer_id
        """,
        3,
    ),
    "Options": (
        f"""
        select {_WHOSE}, option as "Option", option = best_option as "Best", o.status as "Status",
            round(o.households_served) as "Households it is open to",
            round(o.orders_per_week, 2) as "Orders a week", o.hubs as "Hubs", o.vans_used as "Vans",
            round(o.usd_per_year, 2) as "$ a year", round(o.usd_per_order, 2) as "$ an order"
        from programs join program_options o using (county_fips, program)
        order by number, list_position(['hub', 'door', 'retailer', 'mix'], option)
        """,
        0,
    ),
}
_VAN_DAYS = f"""
    select number, weekday_name(day), van, {_WHOSE}, trip as "Trip", task as "Task",
        place as "Place", address as "Address", clock(day_start, from_min) as "From",
        clock(day_start, to_min) as "To", orders as "Orders", lat as "Latitude", lon as "Longitude"
    from programs join (
        select *, 0 as seq, 'Load' as task, depot_name as place,
            load_start_min as from_min, depart_min as to_min from trips
        union all by name
        select *, 'Deliver' as task, store_name as place,
            arrive_min as from_min, leave_min as to_min from stops
        union all by name
        select * exclude (orders), 'Return' as task, depot_name as place,
            return_min as from_min from trips
    ) using (county_fips, program)
    order by number, day, van, trip, seq nulls last
"""
_BUDGET = """
    select county_name, program, line.* exclude (county_fips, program)
    from programs join program_budget line using (county_fips, program)
    order by number, list_position(['hub', 'plan', 'door', 'retailer'], mode), is_income,
        item = 'indirect', item
"""
_GRANT = f"""
    select county_name, program, line.* exclude (county_fips, program)
    from programs join program_grant_lines line using (county_fips, program)
    order by number, year, list_position({list(CATEGORIES)}, category), item
"""


def write_program_workbook(
    db: duckdb.DuckDBPyConnection, path: Path, only: str | None = None
) -> None:
    """For every program, or `only` one."""

    def query(sql: str) -> tuple[list[str], list[tuple[Any, ...]]]:
        result = db.execute(f"{_TABLES} {sql}", [only])
        return [column[0] for column in result.description], result.fetchall()

    db.execute(MACROS)
    with open_workbook(path) as book:
        for title, (sql, key_columns) in _SHEETS.items():
            write_sheet(book, title, *query(sql), key_columns)
        write_budget(book, records(db, f"{_TABLES} {_BUDGET}", only))
        if has_table(db, "program_options"):
            if grant := records(db, f"{_TABLES} {_GRANT}", only):
                write_grant(book, grant)
            for title, (sql, key_columns) in _NEWER_SHEETS.items():
                header, rows = query(sql)
                if rows:
                    write_sheet(book, title, header, rows, key_columns)
        are_several = len(query("select number from programs")[1]) > 1
        header, rows = query(_VAN_DAYS)
        # A title holds none of the user's text, since Excel limits its length and its characters.
        for (number, day, van), tasks in groupby(rows, lambda row: row[:3]):
            title = f"No. {number} " * are_several + f"{day} Van {van}"
            write_sheet(book, title, header[3:], [task[3:] for task in tasks], 0)
