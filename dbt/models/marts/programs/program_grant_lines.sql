select
    -- generated: names in grant_lines
    county_fips,
    program,
    year,
    category,
    item,
    quantity,
    unit,
    usd_per_unit,
    usd,
    match_usd,
    in_indirect_base,
    narrative
    -- end generated
from {{ ref('stg_program_grant_lines') }}
order by county_fips, program, year, category, item
