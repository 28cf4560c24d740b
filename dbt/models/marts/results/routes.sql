select
    county_fips,
    scenario,
    mode,
    route_id,
    depot_id,
    depart_min,
    return_min,
    drive_min,
    wait_min,
    service_min,
    drive_miles,
    stops,
    orders,
    totes,
    paid_min,
    route_usd
from {{ ref('int_routes') }}
semi join {{ ref('int_kept_plans') }} using (county_fips, scenario, hub_choice)
where mode != 'home_for_all'
order by county_fips, scenario, mode, route_id
