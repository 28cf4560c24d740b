select
    * exclude (county_fips, scenario, lon, lat),
    -- Tract 11001007304 is known as 73.04.
    coalesce(nullif(ltrim(substr(tract_geoid, 6, 4), '0'), ''), '0')
    || if(right(tract_geoid, 2) = '00', '', '.' || right(tract_geoid, 2)) as tract
from {{ ref('report_plan_ids') }}
inner join {{ ref('tract_results') }} using (county_fips, scenario)
inner join {{ ref('food_desert_tracts') }} using (county_fips, tract_geoid)
left join {{ ref('verdict_labels') }} using (verdict)
