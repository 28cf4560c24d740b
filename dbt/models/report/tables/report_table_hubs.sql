select
    * exclude (county_fips, scenario, mean_walk_m, max_walk_m),
    {{ shown_walk_m('mean_walk_m') }} as mean_walk_m,
    {{ shown_walk_m('max_walk_m') }} as max_walk_m
from {{ ref('report_plan_ids') }}
inner join {{ ref('hubs') }} using (county_fips, scenario)
