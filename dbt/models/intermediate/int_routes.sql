with loads as (
    select
        county_fips,
        scenario,
        hub_choice,
        mode,
        route_id,
        count(*)::integer as stops,
        sum(orders)::integer as orders,
        sum(totes)::integer as totes
    from {{ ref('stg_route_stops') }}
    group by all
)

select
    routes.* exclude (polyline),
    loads.stops,
    loads.orders,
    loads.totes,
    routes.drive_min + routes.wait_min + routes.service_min as paid_min,
    -- Routes that minimise driving wait as long as they like, so their waiting is not priced.
    (paid_min - if(scenarios.objective = 'drive', routes.wait_min, 0)) / 60
    * scenarios.driver_usd_per_hour
    + routes.drive_miles * scenarios.vehicle_usd_per_mile as route_usd
from {{ ref('stg_routes') }} as routes
inner join loads using (county_fips, scenario, hub_choice, mode, route_id)
inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
