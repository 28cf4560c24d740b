select
    -- generated: names in budget
    county_fips,
    program,
    mode,
    item,
    quantity,
    unit,
    usd_per_unit,
    usd_per_year,
    is_income,
    category
    -- end generated
from {{ ref('stg_program_budget') }}
order by county_fips, program, mode, is_income, item
