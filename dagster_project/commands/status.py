"""The last run, and each source with its age."""

from datetime import UTC, datetime

from dagster_project.adoption.changes import plan_news
from dagster_project.commands.cells import print_table
from dagster_project.errors import InputError, listed
from dagster_project.report import report_is_current
from dagster_project.settings.changed_defaults import changed_defaults
from dagster_project.settings.request import Request
from dagster_project.warehouse.published import open_published, records
from dagster_project.workspace import Workspace
from dagster_project.workspace.adopted import adopted_checksums
from dagster_project.workspace.folder import DEFAULTS_VERSION
from dagster_project.workspace.publication import adopted_has_changed
from foodhub_opt.units import clock_text


def show_status(workspace: Workspace) -> None:
    last_run = workspace.recall("last_run") or {}
    if not last_run and not workspace.warehouse.exists():
        print(f"Nothing has run in {workspace.home} yet. Start with `foodhub run`.")
        return
    if workspace.warehouse.exists():
        with open_published(workspace.warehouse) as db:
            print(*(f"{line}\n" for line in plan_news(workspace, db)), sep="", end="")
    print(f"Workspace: {workspace.home}")
    if adopted := adopted_checksums(workspace):
        print(f"Adopted:   {listed(adopted)}, in {workspace.adopted}")
    if path := (workspace.recall("settings") or {}).get("settings_path"):
        print(f"Settings:  {path}")
    if "began_at" in last_run:
        print(f"Last run:  began {_when(last_run['began_at'])} and {last_run['outcome']}")
    if published := workspace.recall("published"):
        print(f"Published: {_when(published['published_at'])}")
        if reason := _why_outdated(workspace, published["fingerprint"]):
            print(f"Outdated:  {reason}")
    if workspace.known_defaults < DEFAULTS_VERSION:  # a scheduled refresh tells nobody
        request = Request(**workspace.recall("settings") or {})
        print(f"\n{changed_defaults(request, workspace.known_defaults)}\n")
    if not workspace.warehouse.exists():
        return
    if workspace.report.exists():
        is_current = report_is_current(workspace.warehouse, workspace.report)
        print(f"Report:    {'matches the warehouse' if is_current else 'older than the warehouse'}")

    with open_published(workspace.warehouse) as db:
        counties = records(db, "select * from counties order by county_fips")
        sources = records(
            db,
            "select distinct kind, origin, edition, checksum, fetched_at "
            "from source_versions order by all",
        )
    print()
    print_table(
        ["county", "fips", "status"],
        [(c["county_name"], c["county_fips"], _county_status(c)) for c in counties],
    )
    print()
    checks = [last_run.get("sources", {}).get(source["checksum"], {}) for source in sources]
    print_table(
        ["source", "edition", "fetched", "last checked", "origin"],
        [
            (s["kind"], s["edition"], _age(s["fetched_at"]), _age(c.get("checked_at")), s["origin"])
            for s, c in zip(sources, checks, strict=True)
        ],
    )
    for source, check in zip(sources, checks, strict=True):
        if check.get("notice"):
            print(f"\n{source['kind'].capitalize()}: {check['notice']}")


def _why_outdated(workspace: Workspace, published_fingerprint: str) -> str | None:
    try:
        fingerprint = Request.remembered(workspace.recall("settings")).fingerprint
    except InputError as error:
        return str(error)
    if fingerprint != published_fingerprint:
        return "the settings, or foodhub, have changed since. `foodhub run` refreshes the results."
    if adopted_has_changed(workspace):
        return "a plan was adopted, edited or undone since. `foodhub run` refreshes the results."
    return None


def _county_status(county: dict) -> str:
    stale = " (showing stale results)" if county["is_stale"] else ""
    return f"failed{stale}: {county['failure']}" if county["failure"] else county["status"]


def _when(moment: str) -> str:
    then = datetime.fromisoformat(moment)
    return f"{then:%b} {then.day}, {then.year}, {clock_text(then)} UTC ({_age(moment)})"


def _age(moment: datetime | str | None) -> str:
    if moment is None:
        return ""
    then = datetime.fromisoformat(str(moment)).replace(tzinfo=UTC)
    minutes = int((datetime.now(UTC) - then).total_seconds() // 60)
    if minutes >= 2 * 24 * 60:
        return f"{minutes // (24 * 60)} days ago"
    return f"{minutes // 60} hours ago" if minutes >= 120 else f"{minutes} min ago"
