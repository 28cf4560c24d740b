"""Write an adopted plan's file from the published warehouse, the only place that it comes from."""

import hashlib
import io
from typing import Any

from dagster_project.adoption.published_plan import has_internal, plan_rows
from dagster_project.system.csv_files import write_csv
from dagster_project.system.files import when_free
from dagster_project.warehouse.published import open_published
from dagster_project.workspace import Workspace
from dagster_project.workspace.adopted import adopted_file, file_checksum
from dagster_project.workspace.folder import write_whole
from foodhub_opt.units import WEEKDAYS

# Of the counties that did not fail, the adopted plans that still have a plan.
_PLANNED_AROUND = """
    select county_fips, program, adopted_checksum from internal.program_inputs
    semi join internal.plan_rows using (county_fips, program)
    semi join (from counties where not is_stale) using (county_fips)
    where adopted_checksum is not null
"""


def keep_plan(workspace: Workspace, db: Any, fips: str, program: str) -> str:
    """Write the file, whole or not at all, and give its checksum."""
    path, checksum = adopted_file(workspace, fips, program), plan_checksum(db, fips, program)
    if file_checksum(path) != checksum:
        path.parent.mkdir(exist_ok=True)
        when_free(path, "replaced", lambda: write_whole(path, _text(db, fips, program)))
    return checksum


def plan_checksum(db: Any, fips: str, program: str) -> str:
    """Of the file that would hold the published plan."""
    return hashlib.sha256(_text(db, fips, program).encode()).hexdigest()


def _text(db: Any, fips: str, program: str) -> str:
    sql = f"""
        select kind, van, customer_id, way, store_id, store_name, brand,
            {list(WEEKDAYS)}[plan.day] as day
        from {plan_rows(db)} as plan where county_fips = ? and program = ?
        order by list_position(['van', 'hub', 'household'], kind), van, customer_id, store_id,
            plan.day
    """
    result, text = db.execute(sql, [fips, program]), io.StringIO()
    write_csv(text, [column[0] for column in result.description], result.fetchall())
    return text.getvalue()


def bring_up_to_date(workspace: Workspace) -> dict[str, str]:
    """Keep what was published around each adopted plan. Gives the new checksums, by file name.

    A file that was edited or undone since the run read it is left for the next run.
    """
    written: dict[str, str] = {}
    with open_published(workspace.warehouse) as db:
        if has_internal(db, "program_inputs"):
            for fips, program, as_read in db.execute(_PLANNED_AROUND).fetchall():
                if file_checksum(path := adopted_file(workspace, fips, program)) == as_read:
                    written[path.name] = keep_plan(workspace, db, fips, program)
    return written
