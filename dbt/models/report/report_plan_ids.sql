with named as (
    select * from {{ ref('scenario_results') }}
    where purpose = 'plan'
)

select
    row_number() over (order by counties.county_name, county_fips, named.scenario_order) as plan_id,
    county_fips,
    named.scenario
from {{ ref('counties') }} as counties
left join named using (county_fips)
