select
    -- generated: names in frontier
    county_fips,
    program,
    vans,
    vans_used,
    customers_served,
    hubs,
    usd_per_year
    -- end generated
from {{ ref('stg_program_frontier') }}
order by county_fips, program, vans
