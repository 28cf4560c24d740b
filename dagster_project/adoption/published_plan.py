"""The published plans, as the rows that an adopted plan's file holds."""

from typing import Any

from dagster_project.errors import InputError, listed
from dagster_project.warehouse.published import has_table, records
from data_lake.geography.counties import county_name

# A release before `internal.plan_rows` planned hubs alone. Its plans can be adopted as they stand,
# before a refresh plans them anew.
_RELEASED = """(select *, true as is_planned from (
    select distinct t.county_fips, t.program, 'van' as kind, t.van, t.depot_id as store_id,
        coalesce(d.depot_name, s.store_name) as store_name, r.brand
    from program_trips t join program_results r using (county_fips, program)
    left join depots d using (county_fips, depot_id)
    left join supermarkets s on s.county_fips = t.county_fips and s.store_id = t.depot_id
    where t.mode = 'hub'
    union all by name
    select distinct county_fips, program, 'hub' as kind, store_id, store_name, day
    from program_hubs join program_customers using (county_fips, program, store_id)
    union all by name
    select county_fips, program, 'household' as kind, customer_id, 'hub' as way, store_id, day
    from program_customers where status = 'served'
))"""


def plan_rows(db: Any) -> str:
    """The relation that has them, in a warehouse that has programs."""
    return "internal.plan_rows" if has_internal(db, "plan_rows") else _RELEASED


def has_internal(db: Any, name: str) -> bool:
    sql = "from duckdb_tables() where schema_name = 'internal' and table_name = ?"
    return bool(records(db, sql, name))


def planned_counties(db: Any, program: str, fips: str | None) -> list[str]:
    """The counties where this program has a plan; or `fips`, if it has one there."""
    results = records(db, "from program_results") if has_table(db, "program_results") else []
    if not (own := [row for row in results if row["program"] == program]):
        names = listed(sorted({f'"{row["program"]}"' for row in results})) or "none"
        raise InputError(f'The published results have no program "{program}". They have: {names}.')
    if fips and fips not in (codes := [row["county_fips"] for row in own]):
        raise InputError(
            f'Program "{program}" is not planned in {county_name(fips)}. '
            f"Give --county one of: {listed(codes)}."
        )
    own = [row for row in own if fips in (None, row["county_fips"])]
    if counties := sorted(row["county_fips"] for row in own if row["customers_served"]):
        return counties
    raise InputError(
        f'Program "{program}" has no plan in {county_name(own[0]["county_fips"])}. '
        f"{own[0]['verdict']}"
    )
