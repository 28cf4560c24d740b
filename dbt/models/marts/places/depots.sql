select
    * exclude (depot_rank),
    row_number() over (partition by county_fips order by ranked.depot_rank)::integer as depot_rank
from {{ ref('int_ranked_depots') }} as ranked
semi join {{ source('plans', 'scenario_depots') }} using (county_fips, depot_id)
order by county_fips, depot_rank
