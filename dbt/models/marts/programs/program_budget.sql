select
    county_fips,
    program,
    mode,
    item,
    quantity,
    unit,
    usd_per_unit,
    usd_per_year,
    is_income
from {{ ref('stg_program_budget') }}
order by county_fips, program, mode, is_income, item
