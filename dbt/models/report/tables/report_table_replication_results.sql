select * exclude (county_fips, scenario)
from {{ ref('report_plan_ids') }}
inner join {{ ref('replication_results') }} using (county_fips, scenario)
