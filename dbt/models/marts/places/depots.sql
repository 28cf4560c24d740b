select
    county_fips,
    depot_id,
    depot_name,
    lon,
    lat,
    basis,
    nearest_customers,
    mean_distance_m,
    row_number() over (partition by county_fips order by ranked.depot_rank)::integer as depot_rank
from {{ ref('int_ranked_depots') }} as ranked
semi join {{ ref('stg_scenario_depots') }} using (county_fips, depot_id)
order by county_fips, depot_rank
