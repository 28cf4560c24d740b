select *
from {{ ref('int_ranked_depots') }}
semi join {{ ref('stg_scenario_depots') }} using (county_fips, depot_id)
order by county_fips, depot_rank
