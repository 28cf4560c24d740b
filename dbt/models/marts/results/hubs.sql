select
    hubs.county_fips,
    hubs.scenario,
    hubs.store_id,
    hubs.orders,
    hubs.visits,
    hubs.mean_walk_m,
    hubs.max_walk_m,
    hubs.is_required,
    hubs.hub_capacity,
    stores.store_name,
    stores.chain,
    stores.address,
    stores.city,
    stores.lon,
    stores.lat
from {{ ref('int_hubs') }} as hubs
semi join {{ ref('int_kept_plans') }} using (county_fips, scenario, hub_choice)
inner join {{ ref('candidate_stores') }} as stores using (county_fips, store_id)
order by hubs.county_fips, hubs.scenario, hubs.store_id
