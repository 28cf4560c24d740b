select
    county_fips,
    scenario,
    mode,
    route_id,
    depot_id,
    depart_s / 60 as depart_min,
    return_s / 60 as return_min,
    drive_s / 60 as drive_min,
    wait_s / 60 as wait_min,
    service_s / 60 as service_min,
    drive_min + wait_min + service_min as paid_min,
    drive_m / {{ meters_per_mile() }} as drive_miles,
    stops,
    orders,
    totes,
    route_usd,
    polyline
from {{ source('plans', 'routes') }}
