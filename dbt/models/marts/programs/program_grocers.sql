select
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
from {{ ref('stg_program_grocers') }}
order by county_fips asc, program asc, customers_served desc, usd_per_year asc, brand asc
