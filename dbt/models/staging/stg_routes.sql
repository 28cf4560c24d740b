select
    county_fips,
    scenario,
    hub_choice,
    mode,
    route_id,
    depot_id,
    depart_s / 60 as depart_min,
    return_s / 60 as return_min,
    drive_s / 60 as drive_min,
    wait_s / 60 as wait_min,
    service_s / 60 as service_min,
    drive_m / 1609.344 as drive_miles,
    polyline
from {{ source('plans', 'routes') }}
