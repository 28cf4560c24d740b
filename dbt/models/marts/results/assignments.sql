select
    county_fips,
    scenario,
    customer_id,
    status,
    store_id,
    walk_m,
    hub_route_id,
    is_in_reach
from {{ ref('stg_orders') }}
order by county_fips, scenario, customer_id
