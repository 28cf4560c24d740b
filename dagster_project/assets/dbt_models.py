"""dbt's models as assets, and its tests as their checks: before the solves, and after them."""

from collections.abc import Iterator, Mapping
from typing import Any

import dagster as dg
from dagster_dbt import DagsterDbtTranslator, dbt_assets

from dagster_project.assets.raw import raw
from dagster_project.errors import RunError
from dagster_project.refresh import Refresh
from dagster_project.warehouse import dbt_project
from dagster_project.warehouse.working import Working, open_working

_AFTER_SOLVES = "source:plans+"
_NODE_ID = "dagster_dbt/unique_id"
_SHOWN_ROWS = 5


class _Translator(DagsterDbtTranslator):
    def __init__(self, group: str) -> None:
        super().__init__()
        self._group = group

    def get_asset_key(self, dbt_resource_props: Mapping[str, Any]) -> dg.AssetKey:
        name = dbt_resource_props["name"]
        return dg.AssetKey(raw(name) if dbt_resource_props["resource_type"] == "source" else name)

    def get_group_name(self, dbt_resource_props: Mapping[str, Any]) -> str:
        # Groups by dbt's folders would depend on each other, and be drawn in knots.
        return self._group


def _phase(group: str, stage: str, **selection: Any) -> dg.AssetsDefinition:
    @dbt_assets(
        name=f"dbt_{group}",
        manifest=dbt_project.manifest(),
        dagster_dbt_translator=_Translator(group),
        **selection,
    )
    def models(
        context: dg.AssetExecutionContext, refresh: dg.ResourceParam[Refresh]
    ) -> Iterator[Any]:
        refresh.progress.stage(stage)
        yield from _build(context, refresh)

    return models


dbt_places = _phase("places", "Finding deserts, stores and customers", exclude=_AFTER_SOLVES)
dbt_results = _phase("results", "Building the result tables", select=_AFTER_SOLVES)


def _build(context: dg.AssetExecutionContext, refresh: Refresh) -> Iterator[Any]:
    defined = context.assets_def
    keys = {defined.metadata_by_key[key][_NODE_ID]: key for key in context.selected_asset_keys}
    checks = {
        spec.metadata[_NODE_ID]: spec.key
        for spec in defined.check_specs
        if spec.key in context.selected_asset_check_keys
    }
    results = dbt_project.build(refresh.workspace, [*keys, *checks])
    events: list[Any] = []
    with open_working(refresh.workspace) as db:
        for result in results:
            node = result.node
            if result.status == "success":
                events.append(_materialized(db, keys[node.unique_id], result))
            elif result.status in ("pass", "warn", "fail"):
                events.append(_checked(db, checks[node.unique_id], result))
            if result.status == "warn":
                refresh.notices.append(f"{node.description} ({node.name}: {result.failures} rows)")
    # Dagster stops at the first failed check, with no word of what it was.
    if failed := [r for r in results if r.status in ("error", "fail")]:
        causes = "\n".join(f"  {r.node.name}: {r.message}" for r in failed)
        refresh.error = RunError(f"The tables could not be built, or failed a check:\n{causes}")
    yield from events
    if refresh.error:
        raise refresh.error


def _materialized(db: Working, key: dg.AssetKey, result: Any) -> dg.MaterializeResult:
    relation = f"{result.node.schema}.{result.node.alias}"
    metadata = {"dagster/row_count": db.count(relation), "seconds": round(result.execution_time, 2)}
    return dg.MaterializeResult(asset_key=key, metadata=metadata)


def _checked(db: Working, key: dg.AssetCheckKey, result: Any) -> dg.AssetCheckResult:
    metadata = {"offending_rows": result.failures}
    if result.failures:
        rows = db.frame(f"select * from ({result.node.compiled_code}) limit {_SHOWN_ROWS}")
        metadata["first_rows"] = rows.to_csv(index=False)
    severity = dg.AssetCheckSeverity(result.node.config.severity.upper())
    return dg.AssetCheckResult(
        passed=not result.failures,
        asset_key=key.asset_key,
        check_name=key.name,
        severity=severity,
        metadata=metadata,
    )
