"""Assets that fill raw tables. dbt knows each table as a source under the same key."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

import dagster as dg
import pandas as pd

from dagster_project.refresh import Refresh
from dagster_project.warehouse.working import Working, open_working, raw_tables

Rows = Iterable[tuple[str, pd.DataFrame]]
Fill = Callable[[Refresh, Working], Rows]
Key = str | Sequence[str]


def raw(table: str) -> list[str]:
    return ["raw", table]


def lands(
    *tables: str, after: Sequence[Key], group: str, stage: str
) -> Callable[[Fill], dg.AssetsDefinition]:
    def define(fill: Fill) -> dg.AssetsDefinition:
        specs = [
            dg.AssetSpec(
                raw(table),
                deps=[dg.AssetKey(key) for key in after],
                description=raw_tables()[table]["description"],
                group_name=group,
                kinds={"python", "duckdb"},
            )
            for table in tables
        ]

        @dg.multi_asset(name=fill.__name__, specs=specs)
        def landed(refresh: dg.ResourceParam[Refresh]) -> Iterator[dg.MaterializeResult]:
            refresh.progress.stage(stage)
            with open_working(refresh.workspace) as db:
                # One transaction, since a study appends thousands of times.
                db.connection.begin()
                for table in tables:
                    db.create(table)
                for table, rows in fill(refresh, db):
                    db.append(table, rows)
                db.connection.commit()
                counts = {table: db.count(f"raw.{table}") for table in tables}
            for table, count in counts.items():
                yield dg.MaterializeResult(
                    asset_key=raw(table), metadata={"dagster/row_count": count}
                )

        return landed

    return define


lands_input = partial(lands, after=["source_files"], group="inputs", stage="Reading the sources")
