select
    -- generated: names in demand_budget
    county_fips,
    program,
    demand_multiple,
    mode,
    item,
    quantity,
    unit,
    usd_per_unit,
    usd_per_year,
    is_income,
    category
    -- end generated
from {{ ref('stg_program_demand_budget') }}
order by county_fips, program, demand_multiple, mode, is_income, item
