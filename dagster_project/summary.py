"""What a run found, in plain words."""

from collections.abc import Iterator
from typing import Any

from dagster_project.errors import listed
from dagster_project.refresh import Refresh
from dagster_project.warehouse.published import open_published, records
from dagster_project.workspace import Workspace

Row = dict[str, Any]

_COUNTIES_IN_FULL = 8
_NO_PLAN = {
    "no_deserts": "there is no food desert under this rule",
    "no_customers": "nobody orders",
    "no_depot": "there is no usable depot; name one in a `depots` file",
    "no_store_in_reach": "no partner store is within walking distance of anyone",
    "no_order_served": "no order could be served; `assignments` has the reasons",
}
_VERDICTS = {
    "few_in_reach": "\n    Hubs are not worthwhile here: under {min_reach_share:.0%} are in reach.",
    "no_saving": "\n    Hubs are not worthwhile here: they cost no less than home delivery.",
}
_PROVEN = ("optimal", "walk_not_proven")
_UNPROVEN = "\n    The choice of hubs is within {hub_solver_gap:.1%} of the best, not proven best."
_CHANGES = {
    "store_opened": "stores opened",
    "store_closed": "stores closed",
    "hub_gained": "hubs gained",
    "hub_lost": "hubs lost",
}


def published_plans(workspace: Workspace) -> set[str]:
    """The counties and scenarios that the warehouse shows now, by name."""
    if not workspace.warehouse.exists():
        return set()
    with open_published(workspace.warehouse) as db:
        names = db.execute(
            """
            select county_name from counties
            union select 'scenario ' || scenario from scenario_results where purpose = 'plan'
            union select 'the study' from scenario_results where purpose = 'study'
            """
        )
        return {name for (name,) in names.fetchall()}


def summarise(refresh: Refresh, plans_before: set[str], has_report: bool) -> str:
    workspace = refresh.workspace
    lines = [] if refresh.published else ["Nothing has changed since the last run.", ""]
    with open_published(workspace.warehouse) as db:
        counties = records(db, "from counties order by households_no_vehicle desc, county_fips")
        results = records(db, "from scenario_results where purpose = 'plan'")
        shown = counties[: _COUNTIES_IN_FULL if len(counties) <= _COUNTIES_IN_FULL else 3]
        for county in shown:
            lines += [*_county(county, results), ""]
        if len(shown) < len(counties):
            lines += [f"The other {len(counties) - len(shown)} counties are in the tables.", ""]
        lines += _notes(db, refresh.published)
    if dropped := sorted(plans_before - published_plans(workspace)):
        lines.append(f"Dropped, as no longer in the settings: {listed(dropped)}.")
    notices = [f"{v.source.kind.capitalize()}: {v.notice}" for v in refresh.versions if v.notice]
    lines += [*sorted(notices), *refresh.notices, f"Tables: {workspace.warehouse} (`foodhub sql`)"]
    if has_report:
        lines.append(f"Report: {workspace.report} (`foodhub report`)")
    elif workspace.report.exists():
        lines.append("The report still shows earlier results.")
    return "\n".join(lines)


def _county(county: Row, results: list[Row]) -> Iterator[str]:
    deserts, tracts = county["desert_tracts"], county["tracts"]
    measured = " Distances are straight-line estimates." if county["distances"] != "roads" else ""
    yield f"{county['county_name']}: {deserts:,} of {tracts:,} tracts are food deserts.{measured}"
    if county["status"] == "failed":
        yield "  FAILED." + (" These results are stale." if county["is_stale"] else "")
    for row in results:
        if row["county_fips"] == county["county_fips"]:
            yield f"  {row['scenario']}: {_scenario(row)}"


def _scenario(row: Row) -> str:
    if row["status"] != "ok":
        return f"{_NO_PLAN[row['status']]}."
    who = "simulated customers" if row["has_simulated_customers"] else "customers"
    minutes = "paid" if row["objective"] == "paid" else "driving"
    return (
        "{accepted_orders:,} of {customers:,} {who} ({service_level:.0%}) can walk to a hub "
        "within {walk_m:,.0f} m. Hubs: {hubs:,}.\n"
        "    Per order: {home_min_per_order:.1f} {minutes} minutes to the home, "
        "{hub_min_per_order:.1f} to a hub; ${home_usd_per_order:.2f} against "
        "${hub_usd_per_order:.2f} at assumed prices."
        + _VERDICTS.get(row["verdict"], "")
        + ("" if row["hub_solver_status"] in _PROVEN else _UNPROVEN)
    ).format(**row, who=who, minutes=minutes)


def _notes(db: Any, is_new: bool) -> Iterator[str]:
    def counts(sql: str) -> dict[str, int]:
        return dict(db.execute(f"{sql} group by 1 order by 2 desc, 1").fetchall())

    if study := counts("select purpose, count(distinct scenario) from scenario_results").get(
        "study"
    ):
        yield f"Study: {study:,} scenarios a county, in `study_results`."
    if left_out := counts("select reason, count(*) from rejected_rows"):
        reasons = listed(f"{n:,} {reason.replace('_', ' ')}" for reason, n in left_out.items())
        yield f"Rows left out: {sum(left_out.values()):,} ({reasons}). See `rejected_rows`."
    changes = counts("select change, count(*) from changes")
    if is_new and (
        told := [f"{text} {changes[c]}" for c, text in _CHANGES.items() if c in changes]
    ):
        yield f"Since the previous data version: {', '.join(told)}. See `changes`."
