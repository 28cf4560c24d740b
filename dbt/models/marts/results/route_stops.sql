select
    county_fips,
    scenario,
    mode,
    route_id,
    seq,
    stop_id,
    orders,
    totes,
    arrive_min,
    start_min,
    service_min,
    window_start_min,
    window_end_min
from {{ ref('stg_route_stops') }}
where mode != 'home_for_all'
order by county_fips, scenario, mode, route_id, seq
