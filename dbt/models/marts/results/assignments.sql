select
    county_fips,
    scenario,
    customer_id,
    status,
    store_id,
    walk_m,
    hub_route_id,
    is_in_reach
from {{ ref('int_orders') }}
semi join {{ ref('int_kept_plans') }} using (county_fips, scenario, hub_choice)
order by county_fips, scenario, customer_id
