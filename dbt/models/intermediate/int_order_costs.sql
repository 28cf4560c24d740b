-- A route's cost is shared equally among its orders, and so is a hub's daily cost. That of a
-- required hub with no orders is shared among all the scenario's.
with route_shares as (
    select
        county_fips,
        scenario,
        mode,
        route_id,
        route_usd / orders as usd_per_order
    from {{ ref('routes') }}
),

home_costs as (
    select
        stops.county_fips,
        stops.scenario,
        stops.stop_id as customer_id,
        route_shares.usd_per_order as home_usd
    from {{ ref('route_stops') }} as stops
    inner join route_shares using (county_fips, scenario, mode, route_id)
    where stops.mode = 'home'
),

hub_shares as (
    select
        county_fips,
        scenario,
        route_id as hub_route_id,
        usd_per_order
    from route_shares
    where mode = 'hub'
),

idle as (
    select
        county_fips,
        scenario,
        count(*) filter (where orders = 0) / sum(orders) as hubs_per_order
    from {{ ref('hubs') }}
    group by all
)

select
    assignments.county_fips,
    assignments.scenario,
    assignments.customer_id,
    home_costs.home_usd,
    hub_shares.usd_per_order + scenarios.hub_fee_usd_per_order
    + scenarios.hub_usd_per_day * (1 / hubs.orders + idle.hubs_per_order) as hub_usd
from {{ ref('assignments') }} as assignments
inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
inner join {{ ref('hubs') }} as hubs using (county_fips, scenario, store_id)
inner join idle using (county_fips, scenario)
inner join home_costs using (county_fips, scenario, customer_id)
inner join hub_shares using (county_fips, scenario, hub_route_id)
