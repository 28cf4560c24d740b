-- A route's cost is shared equally among its orders, and so is what a hub is paid. The pay of a
-- required hub with no orders is shared among all the scenario's orders.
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
        coalesce({{ exact_sum('store_usd', 'orders = 0') }}, 0) / sum(orders) as usd_per_order
    from {{ ref('stg_open_hubs') }}
    group by all
)

select
    assignments.county_fips,
    assignments.scenario,
    assignments.customer_id,
    home_costs.home_usd,
    hub_shares.usd_per_order + hubs.store_usd / hubs.orders + idle.usd_per_order as hub_usd
from {{ ref('assignments') }} as assignments
inner join {{ ref('stg_open_hubs') }} as hubs using (county_fips, scenario, store_id)
inner join idle using (county_fips, scenario)
inner join home_costs using (county_fips, scenario, customer_id)
inner join hub_shares using (county_fips, scenario, hub_route_id)
