select
    county_fips,
    scenario,
    mode,
    route_id,
    polyline
from {{ ref('stg_routes') }}
where polyline is not null and mode != 'home_for_all'
order by county_fips, scenario, mode, route_id
