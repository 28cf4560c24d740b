select
    plans.plan_id,
    hubs.* exclude (county_fips, scenario, mean_walk_m, max_walk_m, chain),
    coalesce(hubs.chain, if(stores.is_extra_site, 'Your sites', 'Independents')) as chain,
    {{ shown_walk_m('hubs.mean_walk_m') }} as mean_walk_m,
    {{ shown_walk_m('hubs.max_walk_m') }} as max_walk_m
from {{ ref('report_plan_ids') }} as plans
inner join {{ ref('hubs') }} as hubs using (county_fips, scenario)
inner join {{ ref('candidate_stores') }} as stores using (county_fips, store_id)
