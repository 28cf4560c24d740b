select * exclude (county_fips, scenario)
from {{ ref('report_plan_ids') }}
inner join {{ ref('chain_ranking') }} using (county_fips, scenario)
