"""The summary's lines on each program: the need, the best option, the plan and how sure it is."""

from collections.abc import Iterator
from typing import Any

from dagster_project.errors import listed
from dagster_project.settings.program import DEMO_FACTS
from dagster_project.warehouse.published import records
from foodhub_opt.programs.program import WAYS
from foodhub_opt.units import counted, walk_text

Row = dict[str, Any]

_OURS = "where county_fips = ? and program = ?"
_GROCERS = f"""
    select distinct coalesce(d.depot_name, s.store_name, t.depot_id) as name, s.address
    from (from program_trips {_OURS} and mode in ('hub', 'plan')) t
    left join depots d using (county_fips, depot_id)
    left join supermarkets s on s.county_fips = t.county_fips and s.store_id = t.depot_id
    order by all
"""
_WAYS = f"""
    select way, count(*) as customers from program_customers {_OURS} and way is not null
    group by way order by list_position(['hub', 'door', 'retailer'], way)
"""
_OPTIONS = {"hub": "hubs", "door": "the door", "retailer": "a retailer", "mix": "a mix"}


def program_lines(db: Any, county: Row) -> Iterator[str]:
    sql = "from program_results where county_fips = ? order by program_order"
    for result in records(db, sql, county["county_fips"]):
        key = result["county_fips"], result["program"]
        lines = [
            _need(result, county),
            result["headline"] and result["headline"] + _how_to_plan_it(result),
            _options(records(db, f"from program_options {_OURS}", *key)),
            _plan(db, result),
            result["verdict"],
            result["how_sure"],
            *map(_warning, records(db, f"from program_warnings {_OURS}", *key)),
        ]
        first, *rest = dict.fromkeys(filter(None, lines))
        yield f"  Program {result['program']}: {first}"
        yield from (f"    {line}" for line in rest)


def _need(result: Row, county: Row) -> str | None:
    if not (customers := result["customers_in_need"]):
        return None
    lack = f"have no supermarket within {walk_text(result['walk_m'])}"
    lack = "are in need" if result["serve"] == "all" else lack
    lack += f", in {result['serve_districts']}" if result["serve_districts"] else ""
    weekly = f"{100 * result['weekly_order_share']:g}% of them order in a week"
    if result["households_in_need"] is None:
        return f"{customers:,} households in the orders file {lack}. We guess that {weekly}."
    enroll = f"{100 * (result['enroll_share'] or county['customer_share']):g}% enroll"
    guess = f"We guess that {enroll}, and that {weekly}."
    if county["is_synthetic"] and all(result[key] == fact for key, fact in DEMO_FACTS.items()):
        guess = (
            f"This made-up town is keen, and no retailer delivers there: {enroll}, and {weekly}."
        )
    return (
        f"about {result['households_in_need']:,.0f} desert households without a car {lack}. {guess}"
    )


def _how_to_plan_it(result: Row) -> str:
    option = result["best_option"]
    ways = list(WAYS) if option == "mix" else [option]
    if not option or result["is_adopted"] or set(ways) <= set(result["ways"].split(", ")):
        return ""
    if result["is_named"]:
        names = ", ".join(f'"{way}"' for way in ways)
        return f" To plan it, set: ways = [{names}]"
    return f" To plan it: foodhub run --ways {'all' if option == 'mix' else option}"


def _options(options: list[Row]) -> str | None:
    if not any(row["customers_served"] for row in options):
        return None
    each = [
        f"{_OPTIONS[row['option']]} {row['households_served']:,.0f} for ${row['usd_per_year']:,.0f}"
        if row["customers_served"]
        else f"{_OPTIONS[row['option']]} none"
        for row in options
    ]
    return f"Households that each option is open to, and its cost a year: {'; '.join(each)}."


def _plan(db: Any, result: Row) -> str | None:
    if not result["customers_served"]:
        return None
    key = result["county_fips"], result["program"]
    households = result["households_served"] / result["customers_served"]
    where = {
        "hub": f"at {counted(result['hubs'], 'hub')}",
        "door": "at the door",
        "retailer": "by retailer",
    }
    ways = records(db, _WAYS, *key)
    parts = [f"{row['customers'] * households:,.0f} {where[row['way']]}" for row in ways]
    how = f" {where[ways[0]['way']]}" if len(ways) == 1 else f" ({', '.join(parts)})"
    text = f"This plan is open to {counted(result['households_served'], 'household')}{how}"
    if result["households_in_need"] is not None:
        text += f", of whom about {result['households_enrolled']:,.0f} would enroll"
    text += f": {counted(result['orders_per_week'], 'order')} a week"
    text += f" at ${result['usd_per_order']:,.2f} each"
    grocers = [
        row["name"] + (f" ({row['address']})" if row["address"] else "")
        for row in records(db, _GROCERS, *key)
    ]
    return (
        f"{text}, with {counted(result['vans_used'], 'van')} from {listed(grocers)}."
        if grocers
        else f"{text}."
    )


def _warning(row: Row) -> str:
    # Sentences that the brief prints name no key of the settings.
    remedy = ' To even it, set: min_district_share = "even"' * (row["kind"] == "uneven")
    is_advice = row["kind"] in ("too_small", "uneven", "uneven_reach")
    return f"{'' if is_advice else 'Warning: '}{row['message']}{remedy}"
