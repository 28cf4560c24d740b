"""Assets that fill tables of the working file from Python."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from inspect import signature
from typing import Any

import dagster as dg
import pandas as pd

from dagster_project.assets.failures import cause_first
from dagster_project.warehouse import dbt_project
from dagster_project.warehouse.published import literal
from dagster_project.warehouse.stamps import Stamp, Stamps
from dagster_project.warehouse.working import Table, WorkingDatabase, open_working
from data_lake.formats.last_archive import keeping_last_archive

Rows = Iterable[tuple[Table, pd.DataFrame]]
Input = Table | str  # a dbt model goes by its name


class Inputs:
    """The tables that an asset declares. It can read no others, so none can change unnoticed."""

    def __init__(self, db: WorkingDatabase, declared: Sequence[Input]) -> None:
        self._db = db
        self.declared = declared

    def read(self, table: Input, columns: str = "*", **where: str) -> pd.DataFrame:
        """The rows whose columns have these values, sorted."""
        relation = relation_of(key_of(table))
        assert table in self.declared, f"{relation} is not among the asset's inputs"
        # Literals, since a query with parameters takes twice as long.
        tests = " and ".join(["true", *(f"{name} = {literal(v)}" for name, v in where.items())])
        return self._db.frame(f"select {columns} from {relation} where {tests} order by all")


def table_asset(
    *,
    writes: Sequence[Table],
    reads: Sequence[Input],
    group: str,
    stage: str,
    always: bool = False,
    failures: Table | None = None,
    unless: Callable[..., bool] | None = None,
) -> Callable[[Callable[..., Rows]], dg.AssetsDefinition]:
    """Make an asset of a function that yields rows for the tables that it `writes`.

    Its arguments are `inputs` and resources, by name. A refresh reuses the tables while those
    that it `reads` are unchanged, so set `always` if it also depends on anything else. A county
    listed in `failures` loses its rows in the other tables. A refresh skips the asset, and all
    that follow it, when `unless` holds.
    """
    outputs = [*writes, *([failures] if failures else [])]
    specs = [
        dg.AssetSpec(
            table.key,
            deps=[key_of(parent) for parent in reads],
            description=table.description,
            group_name=group,
            kinds={"python", "duckdb"},
            skippable=unless is not None,
        )
        for table in outputs
    ]
    parents = [relation_of(key_of(parent)) for parent in reads]

    def define(fill: Callable[..., Rows]) -> dg.AssetsDefinition:
        named = {name for f in (fill, unless) if f for name in signature(f).parameters}
        resource_keys = (named | {"workspace", "progress", "launch"}) - {"inputs"}

        @dg.multi_asset(name=fill.__name__, specs=specs, required_resource_keys=resource_keys)
        def asset(context: dg.AssetExecutionContext) -> Iterator[dg.MaterializeResult]:
            given = {name: getattr(context.resources, name) for name in resource_keys}
            with cause_first():
                if unless and given["launch"].may_skip and _call(unless, given):
                    context.log.info("The published warehouse is up to date.")
                    return
            with cause_first(), keeping_last_archive(), open_working(given["workspace"]) as db:
                stamps = Stamps(db)
                stamps.require(parents)
                is_reused = given["launch"].may_reuse and not always
                is_reused &= all(stamps.can_reuse(table.relation, parents) for table in outputs)
                if not is_reused:
                    given["progress"].stage(stage)
                    rows = _call(fill, given | {"inputs": Inputs(db, reads)})
                    with db.transaction():  # all of its tables or none, and quicker too
                        is_complete = _write(db, outputs, rows, failures)
                        for table in outputs:
                            stamps.put(table.relation, parents, is_complete=is_complete)
            for table in outputs:
                yield materialized(dg.AssetKey(table.key), stamps[table.relation], is_reused)

        return asset

    return define


def materialized(key: dg.AssetKey, stamp: Stamp, is_reused: bool) -> dg.MaterializeResult:
    return dg.MaterializeResult(
        asset_key=key,
        metadata={"dagster/row_count": stamp.rows, "reused": is_reused},
        data_version=dg.DataVersion(stamp.checksum),
    )


def key_of(table: Input) -> dg.AssetKey:
    return dg.AssetKey(table if isinstance(table, str) else table.key)


def relation_of(key: dg.AssetKey) -> str:
    return ".".join(key.path) if len(key.path) > 1 else dbt_project.relations()[key.path[0]]


def _write(db: WorkingDatabase, tables: list[Table], rows: Rows, failures: Table | None) -> bool:
    """Fill the tables anew, and say whether every county succeeded."""
    for table in tables:
        db.create(table)
    for table, part in rows:
        assert table in tables, f"{table.relation} is another asset's to write"
        db.append(table, part)
    if failures is None or not db.connection.execute(f"from {failures.relation}").fetchall():
        return True
    failed = f"select county_fips from {failures.relation}"
    for table in tables:
        if table != failures:
            db.connection.execute(f"delete from {table.relation} where county_fips in ({failed})")
    return False


def _call(function: Callable[..., Any], arguments: dict[str, Any]) -> Any:
    return function(**{name: arguments[name] for name in signature(function).parameters})
