"""Each program in sentences, for the terminal and the report. Planning words its own verdicts."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from dagster_project.errors import listed
from dagster_project.settings.program import DEMO_FACTS
from dagster_project.warehouse.published import records
from foodhub_opt.programs.program import WAYS
from foodhub_opt.units import counted, walk_text

Row = dict[str, Any]

_PROGRAMS = """
    select r.*, c.customer_share, c.is_synthetic, g.grocers_used, w.ways_used, n.warnings
    from program_results r join counties c using (county_fips)
    left join (
        select county_fips, program, list(grocer order by grocer) as grocers_used from (
            select distinct t.county_fips, program,
                coalesce(d.depot_name, s.store_name, t.depot_id)
                    || coalesce(' (' || nullif(s.address, '') || ')', '') as grocer
            from program_trips t left join depots d using (county_fips, depot_id)
            left join supermarkets s on s.county_fips = t.county_fips and s.store_id = t.depot_id
            where mode in ('hub', 'plan')
        ) group by all
    ) g using (county_fips, program)
    left join (
        select county_fips, program, histogram(coalesce(way, 'hub')) as ways_used
        from program_customers where status = 'served' group by all
    ) w using (county_fips, program)
    left join (
        select county_fips, program, list((kind, message) order by kind, message) as warnings
        from program_warnings group by all
    ) n using (county_fips, program)
    where county_fips = coalesce(?, county_fips) order by county_fips, program_order
"""
_REMEDIES = {"uneven": 'To even it, set: min_district_share = "even"'}


class Notice(NamedTuple):
    kind: str
    message: str
    remedy: str  # apart from the message, since the brief names no key of the settings


class Words(NamedTuple):
    """A sentence that does not apply is empty."""

    need: str
    guess: str  # of demand
    how_to_plan_it: str  # the best option, if the program does not allow it
    plan: str
    warnings: list[Notice]


def program_words(db: Any, fips: str | None = None) -> Iterator[tuple[Row, Words]]:
    """With its row of `program_results`, for one county or for all."""
    for row in records(db, _PROGRAMS, fips):
        warnings = [
            Notice(kind, text, _REMEDIES.get(kind, "")) for kind, text in row["warnings"] or []
        ]
        yield row, Words(_need(row), _guess(row), _how_to_plan_it(row), _plan(row), warnings)


def _need(row: Row) -> str:
    if not (customers := row["customers_in_need"]):
        return ""
    lack = f"have no supermarket within {walk_text(row['walk_m'])}"
    lack = "are in need" if row["serve"] == "all" else lack
    lack += f", in {row['serve_districts']}" if row["serve_districts"] else ""
    if row["households_in_need"] is None:
        text = f"{customers:,} households in the orders file {lack}."
        if unplaced := row.get("households_not_placed"):
            more = counted(unplaced, "more enrolled household")
            text += f" {more} could not be placed on the map, and so cannot be served."
        return text
    return (
        f"About {row['households_in_need']:,.0f} households without a car in food deserts {lack}."
    )


def _guess(row: Row) -> str:
    if not row["customers_in_need"]:
        return ""
    weekly = f"{100 * row['weekly_order_share']:g}% of them order in a week"
    if row["households_in_need"] is None:
        return f"We guess that {weekly}."
    enroll = f"{100 * (row['enroll_share'] or row['customer_share']):g}% enroll"
    if row["is_synthetic"] and all(row[key] == fact for key, fact in DEMO_FACTS.items()):
        return f"This made-up town is keen, and no retailer delivers there: {enroll}, and {weekly}."
    return f"We guess that {enroll}, and that {weekly}."


def _how_to_plan_it(row: Row) -> str:
    option = row["best_option"]
    ways = list(WAYS) if option == "mix" else [option]
    if not option or row["is_adopted"] or set(ways) <= set(row["ways"].split(", ")):
        return ""
    if row["is_named"]:
        names = ", ".join(f'"{way}"' for way in ways)
        return f"To plan it, set: ways = [{names}]"
    return f"To plan it: foodhub run --ways {'all' if option == 'mix' else option}"


def _plan(row: Row) -> str:
    # A failed county may keep the row of an earlier release, which has no such figures.
    if not row["households_served"]:
        return ""
    each, used = row["households_served"] / row["customers_served"], row["ways_used"]
    where = {
        "hub": f"at {counted(row['hubs'], 'hub')}",
        "door": "at the door",
        "retailer": "by retailer",
    }
    parts = [f"{used[way] * each:,.0f} {where[way]}" for way in WAYS if way in used]
    how = f" {where[next(iter(used))]}" if len(used) == 1 else f" ({', '.join(parts)})"
    text = f"This plan is open to {counted(row['households_served'], 'household')}{how}"
    if row["households_in_need"] is not None:
        text += f", of whom about {row['households_enrolled']:,.0f} would enroll"
    text += (
        f": {counted(row['orders_per_week'], 'order')} a week at ${row['usd_per_order']:,.2f} each"
    )
    if row["grocers_used"]:
        text += f", with {counted(row['vans_used'], 'van')} from {listed(row['grocers_used'])}"
    return f"{text}."
