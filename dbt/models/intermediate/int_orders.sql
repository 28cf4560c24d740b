with orders as (
    select *
    from {{ ref('stg_hub_assignments') }}
    left join {{ ref('stg_order_outcomes') }}
        using (county_fips, scenario, hub_choice, customer_id)
),

-- A full hub that then lost orders to a short fleet has room after all: what it lacks is a van.
emptied as (
    select distinct
        county_fips,
        scenario,
        hub_choice,
        store_id
    from orders
    where unrouted_reason = 'no_vehicle'
),

near_a_hub_with_room as (
    select distinct
        county_fips,
        scenario,
        emptied.hub_choice,
        pairs.customer_id
    from emptied
    inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
    inner join {{ ref('stg_walk_pairs') }} as pairs using (county_fips, store_id)
    where pairs.walk_m <= scenarios.walk_m
)

select
    orders.county_fips,
    orders.scenario,
    orders.hub_choice,
    orders.customer_id,
    case
        when orders.status = 'hubs_full' and near.customer_id is not null then 'no_vehicle'
        else coalesce(orders.unrouted_reason, orders.status)
    end as status,
    if(orders.unrouted_reason is null, orders.store_id, null) as store_id,
    if(orders.unrouted_reason is null, orders.walk_m, null) as walk_m,
    orders.hub_route_id,
    orders.status in ('accepted', 'hub_limit', 'hubs_full') as is_in_reach
from orders
left join near_a_hub_with_room as near using (county_fips, scenario, hub_choice, customer_id)
