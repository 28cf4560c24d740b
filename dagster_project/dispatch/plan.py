"""A published plan, with all that routing a week on it takes. The warehouse alone has it."""

import json
from dataclasses import dataclass
from datetime import time
from typing import Any

import pandas as pd

from dagster_project.adoption.published_plan import has_internal
from dagster_project.errors import InputError
from dagster_project.system.shell import quoted
from dagster_project.warehouse.published import records
from foodhub_opt.network import Roads
from foodhub_opt.programs import Program

# Every query's tables hold one county and program. A place with no address is given by its point.
_OURS = """
    with kept as (from internal.plan_rows where county_fips = $fips and program = $program),
    ours as (select $fips as county_fips, $program as program)
"""
_POINT = "printf('%.5f, %.5f', lat, lon)"
_HOUSEHOLDS = f"""
    select customer_id, coalesce(name, '') as name, coalesce(phone, '') as phone,
        coalesce(address, {_POINT}, '') as address, coalesce(status, 'not_placed') as status,
        way, store_id, day, coalesce(totes, 1) as totes, lon, lat, window_start_min, window_end_min
    from (
        from program_customers semi join ours using (county_fips, program)
        join customers using (county_fips, customer_id)
    )
    full join (from households where county_fips = $fips) using (customer_id)
"""
_HUBS = f"""
    select store_id as id, store_name as name, lon, lat, hours,
        if(address is null, {_POINT}, concat_ws(', ', address, city)) as address
    from program_hubs semi join ours using (county_fips, program)
"""
_BASES = f"""
    select store_id as id, any_value(kept.store_name) as name, any_value(lon) as lon,
        any_value(lat) as lat, coalesce(any_value(address), any_value({_POINT})) as address
    from kept join (
        select county_fips, store_id, lon, lat, address from supermarkets
        union all
        select d.county_fips, depot_id, d.lon, d.lat, typed_address from depots d
        left join address_matches m
            on (m.county_fips, m.kind, m.place_id) = (d.county_fips, 'depots', depot_id)
    ) using (county_fips, store_id)
    where kind = 'van' group by store_id
"""
_VANS = "select van, store_id as depot_id from kept where kind = 'van' and is_planned"
_SHIFTS = """
    select distinct day, van from program_trips semi join ours using (county_fips, program)
    where mode in ('hub', 'plan')
"""
_PIECES = (
    "select * exclude (county_fips) from internal.program_roads semi join ours using (county_fips)"
)
_RESULT = """
    select r.*, county_name, day_start, has_simulated_customers,
        dispatch_json, planned_on, adopted_checksum
    from program_results r join counties c using (county_fips)
    join internal.program_inputs using (county_fips, program)
    where county_fips = ? and program = ?
"""


@dataclass(frozen=True)
class Plan:
    result: dict[str, Any]  # its row of `program_results`, with some facts of its county and run
    program: Program
    roads: Roads
    households: pd.DataFrame  # all of them, served or not, by id
    hubs: pd.DataFrame  # by id
    bases: pd.DataFrame  # the vans' grocers, by id
    vans: pd.DataFrame
    shifts: pd.DataFrame

    @property
    def day_start(self) -> time:
        return time.fromisoformat(self.result["day_start"])


def read_plan(db: Any, fips: str, name: str) -> Plan:
    def frame(sql: str) -> pd.DataFrame:
        rows = db.sql(f"{_OURS} {sql} order by all", params={"fips": fips, "program": name})
        return rows.to_arrow_table().to_pandas()

    found = records(db, _RESULT, fips, name) if has_internal(db, "program_roads") else []
    if not found or not found[0]["dispatch_json"]:
        raise InputError(
            f'Program "{name}" was published without the roads that dispatch needs. Keep its plan '
            f"with `foodhub adopt {quoted(name)} --county {fips}`, and then do `foodhub run`."
        )
    given = json.loads(found[0]["dispatch_json"])
    hubs, bases = frame(_HUBS).set_index("id"), frame(_BASES).set_index("id")
    program = Program.model_validate(given["program"])
    limits = pd.Series(program.grocer_orders_per_day, bases.index, "Int64")
    return Plan(
        found[0],
        program,
        Roads(frame(_PIECES) if given["has_roads"] else None, **given["speeds"]),
        frame(_HOUSEHOLDS).set_index("customer_id"),
        hubs.assign(capacity=pd.Series(given["capacities"], dtype="Int64")),
        bases.assign(orders_per_day=limits.mask(bases.index.isin(given["depots"]))),
        frame(_VANS),
        frame(_SHIFTS),
    )


def county_of(db: Any, counties: list[str], ids: pd.Series) -> str:
    """Of the counties where a program has a plan, the one that has most of these households."""
    if len(counties) == 1:
        return counties[0]
    sql = """
        select county_fips, count(distinct customer_id) as known from customers
        where list_contains(?, county_fips) and customer_id in (select unnest(?))
        group by all qualify known = max(known) over ()
    """
    if len(best := records(db, sql, counties, ids.dropna().tolist())) != 1:
        raise InputError(
            "The program has a plan in several counties, and the ids do not tell which is meant. "
            f"Give --county, such as --county {counties[0]}."
        )
    return best[0]["county_fips"]
