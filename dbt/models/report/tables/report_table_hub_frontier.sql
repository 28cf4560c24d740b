select * exclude (county_fips, scenario)
from {{ ref('report_plan_ids') }}
inner join {{ ref('hub_frontier') }} using (county_fips, scenario)
