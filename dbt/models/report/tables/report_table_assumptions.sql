select * exclude (county_fips, scenario, program)
from {{ ref('report_plan_ids') }}
inner join {{ ref('assumptions') }} using (county_fips, scenario)
