with used as (
    select
        county_fips,
        depot_id
    from {{ ref('stg_scenario_depots') }}

    union all

    -- A program's other bases are in `supermarkets`.
    select
        trips.county_fips,
        trips.depot_id
    from {{ ref('stg_program_trips') }} as trips
    anti join {{ ref('int_supermarkets') }} as stores
        on trips.county_fips = stores.county_fips and trips.depot_id = stores.store_id
)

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
semi join used using (county_fips, depot_id)
order by county_fips, depot_rank
