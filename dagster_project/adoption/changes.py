"""What has touched each program's plan, in the words that lead the summary and the status."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from dagster_project.adoption.published_plan import has_internal
from dagster_project.errors import listed
from dagster_project.system.shell import quoted
from dagster_project.warehouse.published import has_table, records
from dagster_project.workspace import Workspace
from dagster_project.workspace.adopted import adopted_checksums, adopted_file
from foodhub_opt.units import counted

Row = dict[str, Any]

_PLANS_IN_FULL = 10
_WHO = "if(has_simulated_customers, 'simulated customer', 'household') as who"
# Adopted plans come first, and then those with a closure.
_CHANGES = f"""
    select c.*, county_name, i.adopted_checksum is not null as is_adopted,
        {_WHO}
    from program_changes c join counties using (county_fips)
    left join internal.program_inputs i using (county_fips, program)
    order by not is_adopted,
        not bool_or(change like '%closed') over (partition by county_fips, program),
        county_fips, program, coalesce(figure_before, figure_after) desc, store_id
"""
_STRANDED = f"""
    select county_name, program, store_name, store_id, {_WHO}, count(*) as customers
    from (select * exclude (store_name) from internal.plan_rows)
    semi join (from program_customers where status = 'hub_closed')
        using (county_fips, program, customer_id)
    join (
        select distinct county_fips, store_id, store_name from internal.plan_rows where kind = 'hub'
    ) using (county_fips, store_id)
    join counties using (county_fips)
    group by all order by all
"""


def plan_news(workspace: Workspace, db: Any, with_changes: bool = True) -> list[str]:
    """Lines that end with a blank one, or none at all."""
    if not has_table(db, "program_changes"):
        return []
    lines = [*(_changes(db) if with_changes else []), *_stranded(db), *_unused_files(workspace, db)]
    return [*lines, ""] if lines else []


def changed_plans(db: Any) -> Iterator[tuple[Row, str, list[str]]]:
    """For each: a row that names it, what it is compared with, and the changes in sentences."""
    for _, group in groupby(
        records(db, _CHANGES), lambda row: (row["county_fips"], row["program"])
    ):
        rows = list(group)
        day = rows[0]["compared_with"]
        since = f"the run of {day:%b} {day.day}, {day.year}" if day else "its plan was last kept"
        yield rows[0], since, list(_sentences(rows))


def _changes(db: Any) -> Iterator[str]:
    plans = list(changed_plans(db))
    for plan, since, (first, *rest) in plans[:_PLANS_IN_FULL]:
        yield f"Program {plan['program']} in {plan['county_name']}, since {since}: {first}"
        yield from (f"  {sentence}" for sentence in rest)
    if more := len(plans[_PLANS_IN_FULL:]):
        yield f"{counted(more, 'more plan')} changed too. See `program_changes`."


def _sentences(rows: list[Row]) -> Iterator[str]:
    plan, who, of = rows[0], rows[0]["who"], defaultdict(list)
    for row in rows:
        of[row["change"]].append(row)
    for hub in of["hub_closed"]:
        yield f"The hub {_named(hub)} has closed. It had {counted(hub['figure_before'], who)}."
    for grocer in of["grocer_closed"]:
        yield f"The grocer {_named(grocer)} has closed."
    if of["grocer_changed"]:
        yield f"Vans now load at {listed(map(_named, of['grocer_changed']))}."
    for change, words in (("hub_dropped", "Hubs dropped"), ("hub_added", "Hubs added")):
        if of[change]:
            yield f"{words}: {listed(map(_named, of[change]))}."
    for row in of["customers_moved"]:
        yield f"{counted(row['figure_after'], who)} moved to another hub, day or way."
    for row in of["customers_served"]:
        before, after = row["figure_before"], row["figure_after"]
        yield f"It serves {counted(after, who)}, where it served {before:,.0f}."
    for row in of["usd_per_year"]:
        before, after = row["figure_before"], row["figure_after"]
        yield f"It costs ${after:,.0f} a year, where it cost ${before:,.0f}."
    for hub in [*of["hub_closed"], *of["hub_dropped"]]:
        offers = [
            f"{_named(row)} for {row['figure_after']:,.0f}"
            for row in of["replacement"]
            if row["replaces_store_id"] == hub["store_id"]
        ]
        if offers:
            yield (
                f"In place of {hub['store_name']}, with how many of its {who}s each could take: "
                f"{'; '.join(offers)}. To open one, add its id to `required_stores`."
            )
    if not plan["is_adopted"] and (of["customers_moved"] or of["hub_dropped"]):
        yield (
            "It is planned afresh at each change. To keep a plan steady: "
            f"foodhub adopt {quoted(plan['program'])}"
        )


def _stranded(db: Any) -> Iterator[str]:
    """Said at every run, since the one that found the closure may have been unattended."""
    for row in records(db, _STRANDED):
        yield (
            f"Program {row['program']} in {row['county_name']} has no other way for "
            f"{counted(row['customers'], row['who'])} of {_named(row)}. Their status is "
            "`hub_closed`, and `program_replacements` has any stores that could take them."
        )


def _named(row: Row) -> str:
    return f"{row['store_name']} ({row['store_id']})" if row["store_name"] else row["store_id"]


def _unused_files(workspace: Workspace, db: Any) -> Iterator[str]:
    if (names := set(adopted_checksums(workspace))) and has_internal(db, "program_inputs"):
        planned = db.execute("select county_fips, program from internal.program_inputs").fetchall()
        if unused := sorted(names - {adopted_file(workspace, *plan).name for plan in planned}):
            yield (
                f"Adopted, but not planned under these settings: {listed(unused)}. Such a plan "
                f"stays in {workspace.adopted}, and returns with its county and a [[programs]] "
                "section of its name."
            )
