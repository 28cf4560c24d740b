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
from {{ ref('stg_routes') }}
where mode != 'home_for_all'
order by county_fips, scenario, mode, route_id
