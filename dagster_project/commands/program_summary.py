"""The summary's lines on each program: who is served, where, from which grocer, at what cost."""

from collections.abc import Iterator
from typing import Any

from dagster_project.errors import listed
from dagster_project.warehouse.published import records
from foodhub_opt.units import walk_text

Row = dict[str, Any]

_OURS = "where county_fips = ? and program = ?"
_HUBS = f"from program_hubs {_OURS} order by customers desc, store_id"
# Each trip with its base's name, address and place. It also serves the workbook.
NAMED_TRIPS = """(
    select t.*, coalesce(d.depot_name, s.store_name, t.depot_id) as depot_name, s.address,
        coalesce(d.lat, s.lat) as lat, coalesce(d.lon, s.lon) as lon
    from program_trips t
    left join depots d using (county_fips, depot_id)
    left join supermarkets s on s.county_fips = t.county_fips and s.store_id = t.depot_id
    where t.mode = 'hub'
)"""
_GROCERS = f"select distinct depot_name, address, depot_id from {NAMED_TRIPS} {_OURS} order by all"
_LEFT_OUT = f"""
    select replace(status, '_', ' ') as reason, count(*) as customers from program_customers
    {_OURS} and status not in ('served', 'has_supermarket') group by all order by 2 desc, 1
"""


def program_lines(db: Any, county: Row) -> Iterator[str]:
    sql = "from program_results where county_fips = ? order by program_order"
    for result in records(db, sql, county["county_fips"]):
        first, *rest = [*_need(result, county), *_week(db, result), result["verdict"]]
        yield f"  Program {result['program']}: {first}"
        yield from (f"    {line}" for line in rest)


def _need(result: Row, county: Row) -> Iterator[str]:
    if not (customers := result["customers_in_need"]):
        return
    lack = f"have no supermarket within {walk_text(result['walk_m'])}"
    lack = "are in need" if result["serve"] == "all" else lack
    if result["households_in_need"] is None:
        yield f"{customers:,} households in the orders file {lack}."
    else:
        yield (
            f"about {result['households_in_need']:,.0f} desert households without a car {lack}. "
            f"We assume that {county['customer_share'] * 100:g}% enroll: "
            f"{_count(customers, 'simulated customer')}."
        )


def _week(db: Any, result: Row) -> Iterator[str]:
    if result["status"] != "ok":
        return
    key = result["county_fips"], result["program"]
    served, vans = result["customers_served"], result["vans_used"]
    yield (
        f"With {_count(vans, 'van')}, it serves {served:,} of them at "
        f"{_count(result['hubs'], 'hub')}: {result['orders_per_week']:,.1f} orders a week. "
        f"No week could serve more than {result['served_bound']:,}."
    )
    hubs = [f"{h['store_name']} ({h['customers']:,})" for h in records(db, _HUBS, *key)]
    yield f"Hubs, with their customers: {listed(hubs)}."
    grocers = [
        g["depot_name"] + (f" ({g['address']})" if g["address"] else "")
        for g in records(db, _GROCERS, *key)
    ]
    yield f"From: {listed(grocers)}."
    if left_out := records(db, _LEFT_OUT, *key):
        reasons = ", ".join(f"{row['customers']:,} ({row['reason']})" for row in left_out)
        yield f"In need but not served: {reasons}."
    yield (
        f"At assumed prices it costs {_cost(result, 'hub')}, before "
        f"${result['income_usd_per_year']:,.0f} in customers' fees."
    )
    yield (
        f"The same orders to the door: {_cost(result, 'door')}, with "
        f"{_count(result['door_vans'], 'van')}. At a retailer's fee: {_cost(result, 'retailer')}."
    )


def _cost(result: Row, mode: str) -> str:
    year_usd, order_usd = result[f"{mode}_usd_per_year"], result[f"{mode}_usd_per_order"]
    return f"${year_usd:,.0f} a year, or ${order_usd:,.2f} an order"


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"
