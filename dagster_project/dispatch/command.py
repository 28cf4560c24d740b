"""From a week's orders to a folder of lists."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from dagster_project.adoption.files import plan_checksum
from dagster_project.adoption.published_plan import planned_counties
from dagster_project.dispatch.figures import figures
from dagster_project.dispatch.lists import listings
from dagster_project.dispatch.page import write_page
from dagster_project.dispatch.plan import Plan, county_of, read_plan
from dagster_project.dispatch.week import Week, route_week
from dagster_project.dispatch.workbook import write_workbook
from dagster_project.errors import InputError, listed
from dagster_project.system.csv_files import write_csv
from dagster_project.system.file_sets import replacing_files
from dagster_project.system.shell import quoted
from dagster_project.warehouse.published import open_published
from dagster_project.workspace import Workspace
from dagster_project.workspace.adopted import adopted_file, file_checksum
from dagster_project.workspace.publication import source_files
from data_lake.errors import naming
from data_lake.readers.weekly_orders import read_weekly_table, weekly_orders

_STOPS = "day van trip seq way stop_id orders totes arrive_min leave_min"
_ORDERS = "customer_id status way store_id day van trip"


def dispatch(workspace: Workspace, path: Path, name: str, fips: str | None, folder: Path) -> str:
    """Write the files, and give what to tell. That names households by their ids alone."""
    if folder.is_file():
        raise InputError(f"{folder} is a file. Give --out a folder.")
    with open_published(workspace.warehouse) as db, naming(str(path)):
        counties = planned_counties(db, name, fips)
        table = read_weekly_table(path)
        plan = read_plan(db, county_of(db, counties, table["customer_id"]), name)
        ordered, notices = weekly_orders(table, plan.households.index)
        notices += _doubts(workspace, db, plan)
    week = route_week(plan, ordered)
    told = list(figures(week))
    with replacing_files(folder, "dispatch", [path, *source_files(workspace)]) as files:
        lists = listings(week, told)
        write_page(lists, f"{name}, {path.stem}", files.draft / "week.html")
        write_workbook(lists, files.draft / "week.xlsx")
        stops = week.stops.sort_values(["day", "van", "trip", "seq"])
        _write_table(stops[_STOPS.split()].round(2), files.draft / "stops.csv")
        _write_table(week.orders[_ORDERS.split()], files.draft / "orders.csv")
    told += [*_not_routed(week), *notices]
    told.append(f"Wrote week.html to print, week.xlsx, stops.csv and orders.csv to {folder}")
    if files.set_aside:
        names = listed(path.name for path in files.set_aside)
        told.append(f"Your own {names} moved to {files.set_aside[0].parent}")
    return "\n".join(told)


def _doubts(workspace: Workspace, db: Any, plan: Plan) -> Iterator[str]:
    fips, name = plan.result["county_fips"], plan.result["program"]
    if plan.result["is_stale"]:
        yield "Warning: this county's last refresh failed, so the plan is an earlier run's."
    if not (checksum := file_checksum(path := adopted_file(workspace, fips, name))):
        yield (
            "The plan is not adopted, so a refresh may move any household. To keep it: "
            f"foodhub adopt {quoted(name)}"
        )
    elif checksum not in (plan.result["adopted_checksum"], plan_checksum(db, fips, name)):
        yield f"Warning: {path} was edited, and this week ignores that. Do `foodhub run` first."


def _not_routed(week: Week) -> Iterator[str]:
    for (status, remedy), orders in week.left_out.groupby(["status", "remedy"]):
        yield f"Not routed ({status}): {listed(orders['customer_id'])}. {remedy}"


def _write_table(rows: pd.DataFrame, path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        write_csv(file, list(rows), rows.astype(object).where(rows.notna(), None).to_numpy())
