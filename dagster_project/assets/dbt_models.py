"""dbt's models as assets, and its tests as their checks: before the solves, and after them."""

from collections.abc import Iterator, Mapping
from graphlib import TopologicalSorter
from typing import Any

import dagster as dg
from dagster_dbt import DagsterDbtTranslator, DagsterDbtTranslatorSettings, dbt_assets

from dagster_project.assets.failures import cause_first
from dagster_project.assets.tables import materialized, relation_of
from dagster_project.errors import RunError
from dagster_project.resources.launch import Launch
from dagster_project.resources.progress import Progress
from dagster_project.warehouse import dbt_project
from dagster_project.warehouse.stamps import Stamps
from dagster_project.warehouse.working import WorkingDatabase, open_working, raw
from dagster_project.workspace import Workspace

_AFTER_SOLVES = "source:plans+"
_REPORT = "tag:report"
_NODE_ID = "dagster_dbt/unique_id"
_SHOWN_ROWS = 5


class Translator(DagsterDbtTranslator):
    def __init__(self, group: str) -> None:
        super().__init__(DagsterDbtTranslatorSettings(enable_source_tests_as_checks=True))
        self._group = group

    def get_asset_key(self, dbt_resource_props: Mapping[str, Any]) -> dg.AssetKey:
        name = dbt_resource_props["name"]
        is_source = dbt_resource_props["resource_type"] == "source"
        return dg.AssetKey(raw(name).key if is_source else name)

    def get_group_name(self, dbt_resource_props: Mapping[str, Any]) -> str:
        # Groups by dbt's folders would depend on each other in both directions.
        return self._group


def _phase(group: str, stage: str, **selection: Any) -> dg.AssetsDefinition:
    @dbt_assets(
        name=f"dbt_{group}",
        manifest=dbt_project.manifest(),
        dagster_dbt_translator=Translator(group),
        **selection,
    )
    def models(
        context: dg.AssetExecutionContext,
        workspace: dg.ResourceParam[Workspace],
        progress: dg.ResourceParam[Progress],
        launch: dg.ResourceParam[Launch],
    ) -> Iterator[Any]:
        progress.stage(stage)
        with cause_first():
            yield from _build(context, workspace, list(models.check_specs), launch.may_reuse)

    return models


dbt_places = _phase(
    "places", "Finding deserts, stores and customers", exclude=f"{_AFTER_SOLVES} {_REPORT}"
)
dbt_results = _phase("results", "Building the result tables", select=_AFTER_SOLVES, exclude=_REPORT)


def _build(
    context: dg.AssetExecutionContext,
    workspace: Workspace,
    all_checks: list[dg.AssetCheckSpec],
    may_reuse: bool,
) -> Iterator[Any]:
    defined, selected = context.assets_def, context.selected_asset_keys
    order = [key for key in TopologicalSorter(defined.asset_deps).static_order() if key in selected]
    parents = {key: [relation_of(parent) for parent in defined.asset_deps[key]] for key in order}
    with open_working(workspace) as db:
        due = _due(order, parents, Stamps(db), may_reuse)

    node_of = {key: defined.metadata_by_key[key][_NODE_ID] for key in order}
    checks = [s for s in all_checks if s.key in context.selected_asset_check_keys]
    # A model vouches for the raw tables that it reads, since they are checked in its step.
    tested = {k: [k, *(p for p in defined.asset_deps[k] if len(p.path) > 1)] for k in due}
    # A warning is not stamped on its table, so a check that only warns runs every time.
    to_run = [
        s
        for s in checks
        if not (may_reuse and s.blocking) or any(_tests_any(s, keys) for keys in tested.values())
    ]
    nodes = [*(node_of[key] for key in due), *(spec.metadata[_NODE_ID] for spec in to_run)]
    results = {r.node.unique_id: r for r in dbt_project.build(workspace, nodes)} if nodes else {}
    failed = [result for result in results.values() if result.status in ("error", "fail")]
    skipped = [
        s for s in all_checks if s.blocking and s.key not in context.selected_asset_check_keys
    ]

    events: list[Any] = []
    with open_working(workspace) as db, db.transaction():
        stamps = Stamps(db)
        for key in order:
            if key in due:
                if results[node_of[key]].status != "success":
                    continue
                is_checked = not failed and not any(_tests_any(s, tested[key]) for s in skipped)
                stamps.put(relation_of(key), parents[key], is_checked=is_checked)
            events.append(materialized(key, stamps[relation_of(key)], key not in due))
        for spec in checks:
            result = results.get(spec.metadata[_NODE_ID])
            if result is None or result.status in ("pass", "warn", "fail"):
                events.append(_checked(db, spec, result))
    yield from events
    if failed:
        causes = "\n".join(f"  {result.node.name}: {result.message}" for result in failed)
        raise RunError(f"The tables could not be built, or failed a check:\n{causes}")


def _due(
    order: list[dg.AssetKey],
    parents: dict[dg.AssetKey, list[str]],
    stamps: Stamps,
    may_reuse: bool,
) -> list[dg.AssetKey]:
    """The models to build: those whose inputs have changed, or are about to."""
    due: dict[str, dg.AssetKey] = {}
    for key in order:
        relation = relation_of(key)
        stamps.require(parent for parent in parents[key] if parent not in due)
        is_reusable = may_reuse and stamps.can_reuse(relation, parents[key])
        if not is_reusable or any(parent in due for parent in parents[key]):
            due[relation] = key
    return list(due.values())


def _tests_any(check: dg.AssetCheckSpec, keys: list[dg.AssetKey]) -> bool:
    others = [dep.asset_key for dep in check.additional_deps]
    return any(key in keys for key in [check.asset_key, *others])


def _checked(db: WorkingDatabase, spec: dg.AssetCheckSpec, result: Any) -> dg.AssetCheckResult:
    """With no result, the tables are those that passed this check before."""
    offending = result.failures if result else 0
    metadata = {"offending_rows": offending, "reused": result is None}
    if offending:
        rows = db.frame(f"select * from ({result.node.compiled_code}) limit {_SHOWN_ROWS}")
        metadata |= {"first_rows": rows.to_csv(index=False), "meaning": result.node.description}
    return dg.AssetCheckResult(
        passed=not offending,
        asset_key=spec.asset_key,
        check_name=spec.name,
        severity=dg.AssetCheckSeverity.ERROR if spec.blocking else dg.AssetCheckSeverity.WARN,
        metadata=metadata,
    )
