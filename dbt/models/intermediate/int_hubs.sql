with pickups as (
    select
        county_fips,
        scenario,
        hub_choice,
        store_id,
        count(*) as orders,
        {{ exact_sum('walk_m') }} / count(*) as mean_walk_m,
        max(walk_m) as max_walk_m
    from {{ ref('int_orders') }}
    where status = 'accepted'
    group by all
),

visits as (
    select
        county_fips,
        scenario,
        hub_choice,
        stop_id as store_id,
        count(*) as visits
    from {{ ref('stg_route_stops') }}
    where mode = 'hub'
    group by all
)

select
    hubs.*,
    coalesce(pickups.orders, 0)::integer as orders,
    coalesce(visits.visits, 0)::integer as visits,
    pickups.mean_walk_m,
    pickups.max_walk_m,
    stores.is_required,
    stores.hub_capacity
from {{ ref('stg_open_hubs') }} as hubs
inner join {{ ref('int_scenario_stores') }} as stores using (county_fips, scenario, store_id)
left join pickups using (county_fips, scenario, hub_choice, store_id)
left join visits using (county_fips, scenario, hub_choice, store_id)
-- A short fleet can take away all of a hub's orders.
where pickups.orders > 0 or stores.is_required
