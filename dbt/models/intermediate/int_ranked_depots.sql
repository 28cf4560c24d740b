-- Simulated demand is taken at the middle of each tract, so every seed gets the same depots.
-- The user's orders are grouped by rounding their coordinates to about a kilometer.
with demand as (
    select
        deserts.county_fips,
        deserts.tract_geoid as place_id,
        deserts.lon,
        deserts.lat,
        tracts.customers
    from {{ ref('int_tract_customers') }} as tracts
    inner join {{ ref('food_desert_tracts') }} as deserts using (county_fips, tract_geoid)
    where tracts.customers > 0

    union all

    select
        county_fips,
        round(lon, 2) || ' ' || round(lat, 2) as place_id,
        round(lon, 2) as lon,
        round(lat, 2) as lat,
        count(*) as customers
    from {{ ref('stg_user_orders') }}
    group by all
),

distances as (
    select
        depots.county_fips,
        depots.depot_id,
        demand.customers,
        round({{ great_circle_m('depots', 'demand') }})::bigint as distance_m,
        row_number() over (
            partition by demand.county_fips, demand.place_id, depots.basis
            order by distance_m, depots.depot_id
        ) = 1 as is_nearest
    from {{ ref('int_possible_depots') }} as depots
    inner join demand using (county_fips)
),

closeness as (
    select
        county_fips,
        depot_id,
        sum(if(is_nearest, customers, 0))::integer as nearest_customers,
        sum(distance_m * customers) / sum(customers) as mean_distance_m
    from distances
    group by county_fips, depot_id
)

-- Rank first by how many customers a depot is nearest to. Ranking by mean distance alone would
-- pick only central depots, and leave outlying deserts far from all of them.
select
    depots.* exclude (preference),
    closeness.nearest_customers,
    closeness.mean_distance_m,
    row_number() over (
        partition by depots.county_fips
        order by
            depots.preference asc,
            closeness.nearest_customers desc,
            closeness.mean_distance_m asc,
            depots.depot_id asc
    )::integer as depot_rank
from {{ ref('int_possible_depots') }} as depots
inner join closeness using (county_fips, depot_id)
