select * exclude (scenario)
from {{ ref('changes') }}
left join {{ ref('report_plan_ids') }} using (county_fips, scenario)
where scenario is null or plan_id is not null
