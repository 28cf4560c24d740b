"""What a run found, in plain words."""

from collections.abc import Iterator
from typing import Any

from dagster_project.adoption.changes import plan_news
from dagster_project.commands.need import need_lines, supermarket_changes
from dagster_project.commands.program_summary import program_lines
from dagster_project.errors import listed
from dagster_project.settings.request import Request
from dagster_project.warehouse.published import has_table, open_published, records
from dagster_project.workspace import Workspace
from foodhub_opt.units import walk_text

Row = dict[str, Any]

_COUNTIES_IN_FULL = 10
_RESULTS = """
    select r.*, (
        select string_agg(format('{:,} ({})', n, reason), ', ' order by n desc, reason)
        from (
            select replace(a.status, '_', ' ') as reason, count(*) as n from assignments a
            where (a.county_fips, a.scenario) = (r.county_fips, r.scenario)
                and a.status != 'accepted'
            group by all
        )
    ) as left_out,
    r.county_fips in (select county_fips from notices where is_headline) as has_headline
    from scenario_results r where purpose = 'plan' order by scenario_order
"""
_NOTICES = "select distinct is_warning, message from notices where {} order by all"
_NO_PLAN = {
    "no_deserts": "there is no food desert under this rule",
    "no_customers": "nobody orders",
    "no_depot": "there is no usable depot; name one in a `depots` file",
    "no_store_in_reach": "no partner store is within walking distance of anyone",
    "no_order_served": "no order could be served: {left_out}",
}
_DESERTS = {
    "atlas": "They are those of USDA's Atlas",
    "current": "They are our estimate by USDA's rule, not USDA's designation",
}
_USE_BLOCKS = "give census blocks in the `blocks` setting to place them better."
_HOMES = {
    "blocks": "Homes are placed by census block.",
    "streets": f"Homes are spread evenly along the streets: {_USE_BLOCKS}",
    "area": f"Homes are spread evenly over each tract: {_USE_BLOCKS}",
}
_VERDICTS = {
    "few_in_reach": "Hubs are not worthwhile here: under {min_reach_share:.0%} are in reach of "
    "both a van and a partner store.",
    "no_saving": "Hubs are not worthwhile here: they cost no less than home delivery.",
}
_REJECTED = {
    "Input rows left out, of whole files": "county_fips is null",
    "Places left out": "county_fips is not null",
}
_CHANGES = {
    "store_opened": "stores opened",
    "store_closed": "stores closed",
    "supermarket_opened": "supermarkets opened",
    "supermarket_closed": "supermarkets closed",
    "hub_gained": "hubs gained",
    "hub_lost": "hubs lost",
}


def published_plans(workspace: Workspace) -> set[str]:
    """The counties, scenarios and programs that the warehouse shows now, by name."""
    if not workspace.warehouse.exists():
        return set()
    with open_published(workspace.warehouse) as db:
        names = db.execute(
            """
            select county_name from counties
            union select 'scenario ' || scenario from scenario_results where purpose = 'plan'
            union select 'the study' from scenario_results where purpose = 'study'
            """
        ).fetchall()
        if has_table(db, "program_results"):
            names += db.execute("select 'program ' || program from program_results").fetchall()
        return {name for (name,) in names}


def summarize(workspace: Workspace, is_new: bool, notes: list[str], has_report: bool) -> str:
    """`notes` are what the run found that the warehouse does not hold."""
    lines = [] if is_new else ["Nothing has changed since the last run.", ""]
    with open_published(workspace.warehouse) as db:
        if headlines := _notices(db, "is_headline"):
            lines = [*headlines, "", *lines]
        lines = [*plan_news(workspace, db, with_changes=is_new), *lines]
        counties = records(db, "from counties order by households_no_vehicle desc, county_fips")
        results = records(db, _RESULTS)
        shown = counties[: _COUNTIES_IN_FULL if len(counties) <= _COUNTIES_IN_FULL else 3]
        for county in shown:
            lines += [*_county(db, county, results), ""]
        if len(shown) < len(counties):
            lines += [f"The other {len(counties) - len(shown)} counties are in the tables.", ""]
        lines += _notes(db, is_new)
        lines += _notices(db, "not is_headline")
    lines += [*notes, f"Tables: {workspace.warehouse} (`foodhub sql`)"]
    if has_report:
        lines.append(f"Report: {workspace.report} (`foodhub report`)")
    elif workspace.report.exists():
        lines.append("The report still shows earlier results.")
    return "\n".join(lines)


def dropped_plans(request: Request, gone: set[str]) -> Iterator[str]:
    # What is still asked for has no rows if every county failed.
    asked = {f"scenario {case.scenario.name}" for case in request.cases}
    asked |= {f"program {program.name}" for program in request.programs}
    if dropped := sorted(gone - asked - {"the study"}):
        yield f"Dropped, as no longer in the settings: {listed(dropped)}."
    if "the study" in gone and not request.study:
        yield (
            "Dropped: the study, which `foodhub run FILE` leaves out. Its solves are kept, and "
            "`foodhub study FILE` brings it back."
        )


def _notices(db: Any, condition: str) -> list[str]:
    notices = records(db, _NOTICES.format(condition))
    return [f"{'Warning: ' * n['is_warning']}{n['message']}" for n in notices]


def _county(db: Any, county: Row, results: list[Row]) -> Iterator[str]:
    deserts, tracts = county["desert_tracts"], county["tracts"]
    yield f"{county['county_name']}: {deserts:,} of {tracts:,} tracts are food deserts."
    if basis := _basis(county):
        yield f"  {basis}"
    if county["status"] == "failed":
        yield "  FAILED." + (" These results are stale." if county["is_stale"] else "")
    programs = list(program_lines(db, county))
    yield from programs
    for row in results:
        if row["county_fips"] != county["county_fips"]:
            continue
        if programs:  # they are the answer, so a scenario gives no verdict of its own
            yield f"  Scenario {row['scenario']}, the paper's one-day comparison: {_in_brief(row)}"
        else:
            yield f"  Scenario {row['scenario']}: {_scenario(row)}"
            yield from (f"    {line}" for line in need_lines(row))


def _basis(county: Row) -> str:
    """Where the deserts and the homes come from. A stale county's row may be from a release."""
    source = _DESERTS.get(county.get("deserts") or "")
    tracts = f", on {county['tract_census']} tracts" if county.get("tract_census") else ""
    sentences = [
        source and f"{source}{tracts}.",
        _HOMES.get(county.get("homes_placed_by") or ""),
        county["distances"] != "roads" and "Distances are straight-line estimates.",
    ]
    return " ".join(sentence for sentence in sentences if sentence)


def _in_brief(row: Row) -> str:
    if row["status"] != "ok":
        return _scenario(row)
    return (
        "hubs serve {service_level:.1%} of customers, at ${hub_usd_per_order:.2f} an order against "
        "${home_usd_per_order:.2f} to the door."
    ).format(**row)


def _scenario(row: Row) -> str:
    if row["status"] == "no_depot" and row["has_headline"]:
        return "there is no usable depot; see the warning above."
    if row["status"] != "ok":
        return f"{_NO_PLAN[row['status']]}.".format(**row)
    who = "simulated customers" if row["has_simulated_customers"] else "customers"
    minutes = "paid" if row["objective"] == "paid" else "driving"
    lines = [
        "{orders_in_reach:,} of {customers:,} {who} ({reach_share:.1%}) can walk to a hub "
        "within {walk}. Hubs: {hubs:,}.",
        "Per order: {home_min_per_order:.1f} {minutes} minutes to the home, "
        "{hub_min_per_order:.1f} to a hub; ${home_usd_per_order:.2f} against "
        "${hub_usd_per_order:.2f} at assumed prices.",
    ]
    # A stale county's row may come from a release that did not count them.
    can_walk = row["orders_within_walk"] or row["orders_in_reach"]
    if row["accepted_orders"] < can_walk:
        lines[0] = (
            "{accepted_orders:,} of {customers:,} {who} ({service_level:.1%}) are served, of "
            "{can_walk:,} within {walk} of a partner store. Hubs: {hubs:,}."
        )
    if row["left_out"]:
        lines.append("Not served: {left_out}.")
    if "(no vehicle)" in (row["left_out"] or ""):
        lines.append(
            "Vans limit this plan. The hubs were chosen before orders were dropped, so fewer "
            "hubs might serve as many for less: try max_hubs. To plan for a few vans, use a "
            "[[programs]] section, which chooses hubs and trips together."
        )
    if (row["orders_beyond_vans"] or 0) * 10 >= row["customers"]:
        lines.append(
            "No van can reach {orders_beyond_vans:,} of them, whatever stores are near. They need "
            "a nearer depot, a longer horizon_min or a fuller road file."
        )
    if row["verdict"] in _VERDICTS:
        lines.append(_VERDICTS[row["verdict"]])
    lines += _turns(row)
    if row["hub_solver_status"] not in ("optimal", "walk_not_proven"):
        lines.append(
            "The choice of hubs is within {hub_solver_gap:.2%} of the best, not proven best."
        )
    words = {"who": who, "minutes": minutes, "can_walk": can_walk, "walk": walk_text(row["walk_m"])}
    return "\n    ".join(lines).format(**row, **words)


def _turns(row: Row) -> Iterator[str]:
    """The service times at which the verdict would be the other."""
    sides = ("below", "above") if row["verdict"] == "worthwhile" else ("above", "below")
    turns = [
        f"{key} {side} {row[f'{key}_at_turn']:.1f} (now {row[key]:g})"
        for key, side in zip(("door_min", "hub_order_min"), sides, strict=True)
        if row[f"{key}_at_turn"] is not None
    ]
    if turns:
        change = "stop paying" if row["verdict"] == "worthwhile" else "pay"
        sentence = f"Hubs would {change} with {', or '.join(turns)}."
        if row["is_verdict_uncertain"]:
            sentence += " That is plausible, so the verdict is uncertain."
        yield sentence


def _notes(db: Any, is_new: bool) -> Iterator[str]:
    def counts(sql: str) -> dict[str, int]:
        return dict(db.execute(f"{sql} group by 1 order by 2 desc, 1").fetchall())

    purposes = counts(
        "select purpose, count(distinct scenario) from scenario_results where not is_stale"
    )
    if "study" in purposes:
        plural = "s" * (purposes["study"] > 1)
        yield f"Study: {purposes['study']:,} scenario{plural} a county, in `study_results`."
    outside = "customers anti join food_desert_tracts using (county_fips, tract_geoid)"
    if orders := sum(counts(f"select county_fips, count(*) from {outside}").values()):
        yield (
            f"Orders outside the food deserts: {orders:,}. They are planned, but only stores "
            "within a mile of a desert are candidates, and `tract_results` leaves them out."
        )
    for what, whose in _REJECTED.items():
        if left_out := counts(f"select reason, count(*) from rejected_rows where {whose}"):
            reasons = listed(f"{n:,} {reason}" for reason, n in left_out.items())
            yield f"{what}: {reasons}. See the table `rejected_rows`."
    changes = counts("select change, count(distinct (scenario, store_id)) from changes")
    if is_new and (
        told := [f"{text} {changes[c]}" for c, text in _CHANGES.items() if c in changes]
    ):
        yield f"Since the previous data version: {', '.join(told)}. See `changes`."
        yield from (f"  {line}" for line in supermarket_changes(db))
