{{ config(meta={'dagster': {'ref': {'name': 'routes'}}}) }}

select routes.*
from {{ ref('routes') }} as routes
inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
qualify
    routes.totes > scenarios.vehicle_capacity
    or routes.paid_min > scenarios.horizon_min + 1e-6
    or count(*) over (
        partition by routes.county_fips, routes.scenario, routes.mode, routes.depot_id
    ) > scenarios.vehicles_per_depot
