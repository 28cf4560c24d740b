select
    * exclude (county_fips, scenario, lon, lat, mean_walk_m),
    {{ tract_name('tract_geoid') }} as tract
from {{ ref('report_plan_ids') }}
inner join {{ ref('tract_results') }} using (county_fips, scenario)
inner join {{ ref('food_desert_tracts') }} using (county_fips, tract_geoid)
left join {{ ref('verdict_labels') }} using (verdict)
