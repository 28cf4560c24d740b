with walks as (
    select
        county_fips,
        scenario,
        store_id,
        {{ exact_sum('walk_m') }} / count(*) as mean_walk_m,
        max(walk_m) as max_walk_m
    from {{ ref('stg_orders') }}
    where status = 'accepted'
    group by all
)

select
    hubs.county_fips,
    hubs.scenario,
    hubs.store_id,
    hubs.orders,
    hubs.visits,
    walks.mean_walk_m,
    walks.max_walk_m,
    hubs.is_required,
    hubs.hub_capacity,
    stores.store_name,
    stores.chain,
    stores.address,
    stores.city,
    stores.lon,
    stores.lat,
    stores.district
from {{ ref('stg_open_hubs') }} as hubs
left join walks using (county_fips, scenario, store_id)
inner join {{ ref('candidate_stores') }} as stores using (county_fips, store_id)
order by hubs.county_fips, hubs.scenario, hubs.store_id
