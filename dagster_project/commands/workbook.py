"""The workbook for drivers and shopkeepers: each route's stops, and each hub's pickups."""

from pathlib import Path
from typing import Any

import duckdb
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from dagster_project.errors import InputError

_EXCEL_ROWS = 1_048_576
_EXCEL_PAGE_BREAKS = 1_023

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
            is_stale as "Stale"
        from plans order by county_fips, scenario_order
        """,
        0,
    ),
    "Route stops": (
        """
        select county_name as "County", scenario as "Scenario", route_id as "Route",
            depot_name as "Depot", clock(day_start, depart_min) as "Leave", seq as "Stop",
            stop_id as "Customer or store", store.store_name as "Store", store.address as "Address",
            stop.orders as "Orders", stop.totes as "Totes",
            clock(day_start, arrive_min) as "Arrive", clock(day_start, start_min) as "Deliver",
            clock(day_start, stop.window_start_min) as "Window from",
            clock(day_start, stop.window_end_min) as "Window to",
            clock(day_start, return_min) as "Back",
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
            clock(day_start, ready_min) as "Ready at", round(assignments.walk_m) as "Walk (m)"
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
    db.execute(
        "create temp macro clock(day_start, minutes) as strftime("
        "('2000-01-01 ' || day_start || ':00')::timestamp "
        "+ to_minutes(round(minutes)::bigint), '%H:%M')"
    )
    text_stays_text = {"strings_to_formulas": False, "strings_to_urls": False}
    try:
        with xlsxwriter.Workbook(path, text_stays_text | {"constant_memory": True}) as book:
            for title, (sql, key_columns) in _SHEETS.items():
                result = db.execute(f"with {_PLANS} {sql}")
                header = [column[0] for column in result.description]
                _write_sheet(book, title, header, result.fetchall(), key_columns)
    except FileCreateError as error:
        raise OSError(str(error)) from error


def _write_sheet(
    book: Any, title: str, header: list[str], rows: list[tuple[Any, ...]], key_columns: int
) -> None:
    if len(rows) >= _EXCEL_ROWS:
        raise InputError(
            f"The sheet {title} would have {len(rows):,} rows, more than Excel allows. "
            "The CSV and Parquet files are complete; for the workbook, run fewer scenarios."
        )
    sheet = book.add_worksheet(title)
    # write() would still take "{=...}" for an array formula.
    sheet.add_write_handler(str, lambda sheet, *cell: sheet.write_string(*cell))
    for column, texts in enumerate(zip(header, *rows[:500], strict=True)):
        sheet.set_column(column, column, min(max(len(str(text)) for text in texts) + 3, 40))
    sheet.write_row(0, 0, header, book.add_format({"bold": True}))
    rule, starts = book.add_format({"top": 1}), []
    for number, row in enumerate(rows, start=1):
        is_new_list = number > 1 and row[:key_columns] != rows[number - 2][:key_columns]
        sheet.write_row(number, 0, row, rule if is_new_list else None)
        starts += [number] * is_new_list
    # Printed, each route or hub gets a page of its own.
    sheet.set_h_pagebreaks(starts[:_EXCEL_PAGE_BREAKS])
    sheet.repeat_rows(0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(rows), len(header) - 1)
