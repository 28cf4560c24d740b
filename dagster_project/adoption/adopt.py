"""`foodhub adopt`: keep a published plan through every refresh, or stop keeping it."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from dagster_project.adoption.files import keep_plan
from dagster_project.adoption.published_plan import plan_rows, planned_counties
from dagster_project.errors import InputError, listed
from dagster_project.system.files import when_free
from dagster_project.system.shell import quoted
from dagster_project.warehouse.published import open_published
from dagster_project.workspace import Workspace
from dagster_project.workspace.adopted import adopted_checksums, adopted_file
from data_lake.geography.counties import county_name
from foodhub_opt.units import counted


def adopt(workspace: Workspace, program: str, fips: str | None) -> Iterator[str]:
    """In every county where the program has a plan, unless `fips` names one."""
    with open_published(workspace.warehouse):
        pass  # where nothing has run, taking the lock would make a workspace
    with workspace.locked(print), open_published(workspace.warehouse) as db:
        for county in planned_counties(db, program, fips):
            path, whose = adopted_file(workspace, county, program), _whose(program, county)
            if path.exists():
                yield f"{whose} is adopted already, in {path}"
            else:
                keep_plan(workspace, db, county, program)
                yield f"{whose} is adopted: {_size(db, county, program)}. It is kept in {path}"
    yield (
        "Each refresh now plans around what is kept. To plan afresh: "
        f"foodhub adopt {quoted(program)} --undo"
    )


def undo(workspace: Workspace, program: str, fips: str | None) -> Iterator[str]:
    """It needs no warehouse, and no settings that still have the program."""
    names = adopted_checksums(workspace)
    counties = {fips} if fips else {name[:5] for name in names}
    paths = {county: adopted_file(workspace, county, program) for county in sorted(counties)}
    if not (paths := {county: path for county, path in paths.items() if path.name in names}):
        where = f" in {county_name(fips)}" if fips else ""
        raise InputError(
            f'No program "{program}" is adopted{where}. '
            f"{workspace.adopted} holds: {listed(names) or 'no plan'}."
        )
    with workspace.locked(print):
        for county, path in paths.items():
            moved = _set_aside(path)
            yield f"{_whose(program, county)} is no longer adopted. Its file is now {moved}"
    yield "The next refresh plans it afresh, and may move any household."


def _set_aside(path: Path) -> Path:
    return when_free(path, "moved", lambda: path.replace(f"{path}.undone"))


def _whose(program: str, fips: str) -> str:
    return f"Program {program} in {county_name(fips)}"


def _size(db: Any, fips: str, program: str) -> str:
    sql = f"""
        select count(van), count(distinct store_id) filter (kind = 'hub'), count(customer_id),
            bool_or(has_simulated_customers)
        from {plan_rows(db)} join counties using (county_fips)
        where county_fips = ? and program = ?
    """
    vans, hubs, customers, are_simulated = db.execute(sql, [fips, program]).fetchone()
    who = "simulated customer" if are_simulated else "household"
    return f"{counted(vans, 'van')}, {counted(hubs, 'hub')} and {counted(customers, who)}"
