"""Copy the finished tables into a file of their own, and swap it in."""

from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import duckdb

from dagster_project.system.files import when_free
from dagster_project.warehouse.published import copy_published, literal
from dagster_project.warehouse.working import open_working
from dagster_project.workspace import Workspace
from data_lake.store.atomic import flush


@dataclass(frozen=True)
class Mart:
    relation: str  # schema.table
    description: str
    columns: dict[str, str]  # descriptions


def publish(workspace: Workspace, marts: Iterable[Mart]) -> None:
    draft = workspace.work / "next.duckdb"
    draft.unlink(missing_ok=True)
    with open_working(workspace) as working, ExitStack() as attached:
        db = working.connection  # whose own database is named build
        # An older storage format, so that analysts' older clients open it.
        db.execute(f"attach {literal(draft)} as next (storage_version 'v1.4.0')")
        attached.callback(db.execute, "detach next; detach database if exists previous")
        stale = _stale_counties(db, workspace)
        with working.transaction():  # or each column's comment would wait for the disk
            for mart in marts:
                _copy(db, mart)
                if stale:
                    _restore(db, mart.relation, stale)
            if stale:
                _mark_stale(db, stale)
        db.execute("checkpoint next")
    flush(draft)
    when_free(workspace.warehouse, "replaced", lambda: _swap_in(draft, workspace.warehouse))


def _swap_in(draft: Path, warehouse: Path) -> None:
    # The log of an analyst's read-write connection belongs to the old file, and would damage the
    # new one. If the old file stays, so must its log.
    log, set_aside = Path(f"{warehouse}.wal"), draft.with_name("previous.wal")
    if has_log := log.exists():
        log.replace(set_aside)
    try:
        draft.replace(warehouse)
    except OSError:
        if has_log:
            set_aside.replace(log)
        raise


def _stale_counties(db: duckdb.DuckDBPyConnection, workspace: Workspace) -> list[str]:
    """Those that failed this time, and have results from an earlier run."""
    failed = "select county_fips from build.main.counties where status = 'failed'"
    if not workspace.warehouse.exists() or not db.execute(failed).fetchall():
        return []
    previous = copy_published(workspace.warehouse, workspace.work / "previous.duckdb")
    db.execute(f"attach {literal(previous)} as previous (read_only)")
    rows = db.execute(f"{failed} intersect select county_fips from previous.main.scenario_results")
    return [fips for (fips,) in rows.fetchall()]


def _copy(db: duckdb.DuckDBPyConnection, mart: Mart) -> None:
    table = f"next.{mart.relation}"
    comments = [f"comment on table {table} is {literal(mart.description)}"] + [
        f'comment on column {table}."{name}" is {literal(text)}'
        for name, text in mart.columns.items()
    ]
    db.execute(f"create schema if not exists next.{mart.relation.split('.')[0]}")
    db.execute(";".join([f"create table {table} as from build.{mart.relation}", *comments]))


def _restore(db: duckdb.DuckDBPyConnection, relation: str, counties: list[str]) -> None:
    theirs = "where list_contains(?, county_fips)"
    db.execute(f"delete from next.{relation} {theirs}", [counties])
    # An earlier release may not have had this table.
    tables = "select schema_name || '.' || table_name from duckdb_tables() where database_name = ?"
    if (relation,) in db.execute(tables, ["previous"]).fetchall():
        db.execute(
            f"insert into next.{relation} by name from previous.{relation} {theirs}", [counties]
        )


def _mark_stale(db: duckdb.DuckDBPyConnection, counties: list[str]) -> None:
    db.execute(
        """
        update next.main.counties as kept
        set status = built.status, failure = built.failure, is_stale = true,
            -- The homes are the earlier run's and the failure is this one's, so either may hide.
            hides_households = built.hides_households
                or coalesce(kept.hides_households, not kept.has_simulated_customers)
        from build.main.counties as built
        where kept.county_fips = built.county_fips and list_contains(?, kept.county_fips)
        """,
        [counties],
    )
    # A program from an earlier release had hubs as its only way.
    db.execute(
        """
        update next.main.program_results
        set ways = 'hub', usd_per_year = hub_usd_per_year, usd_per_order = hub_usd_per_order,
            order_chance = weekly_order_share, households_enrolled = customers_served,
            households_served = customers_served
                * coalesce(households_in_need / nullif(customers_in_need, 0), 1)
        where ways is null;
        update next.main.program_customers set way = 'hub' where way is null and status = 'served';
        update next.main.program_stops set way = mode where way is null
        """
    )
    for table in ("scenario_results", "program_results"):
        db.execute(
            f"update next.main.{table} set is_stale = true where list_contains(?, county_fips)",
            [counties],
        )
