select
    -- generated: names in grant
    county_fips,
    program,
    year,
    category,
    usd,
    match_usd
    -- end generated
from {{ ref('stg_program_grant') }}
order by county_fips, program, year, category
