select
    county_fips,
    scenario,
    mode,
    route_id,
    seq,
    stop_id,
    orders,
    totes,
    arrive_s / 60 as arrive_min,
    start_s / 60 as start_min,
    service_s / 60 as service_min,
    window_start_s / 60 as window_start_min,
    window_end_s / 60 as window_end_min
from {{ source('plans', 'route_stops') }}
