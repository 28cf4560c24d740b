select
    -- generated: names in grocers
    county_fips,
    program,
    brand,
    is_chosen,
    customers_served,
    hubs,
    vans_used,
    depots,
    most_orders_per_day,
    usd_per_year,
    usd_per_order
    -- end generated
from {{ ref('stg_program_grocers') }}
order by county_fips, program, -customers_served, usd_per_year, brand
