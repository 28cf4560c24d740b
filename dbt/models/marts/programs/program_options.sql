select
    -- generated: names in options
    county_fips,
    program,
    option,
    status,
    customers_served,
    households_served,
    orders_per_week,
    hubs,
    vans_used,
    usd_per_year,
    usd_per_order
    -- end generated
from {{ ref('stg_program_options') }}
order by county_fips, program, list_position(['hub', 'door', 'retailer', 'mix'], option)
