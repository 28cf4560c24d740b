select
    -- generated: names in demand
    county_fips,
    program,
    demand_multiple,
    orders_per_week,
    usd_per_year,
    usd_per_order,
    door_usd_per_order,
    retailer_usd_per_order,
    cheapest_mode,
    vans_used
    -- end generated
from {{ ref('stg_program_demand') }}
order by county_fips, program, demand_multiple
