-- Simulated demand is taken at the middle of each tract, so every seed gets the same depots.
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
        customer_id as place_id,
        lon,
        lat,
        1 as customers
    from {{ ref('stg_user_orders') }}
),

distances as (
    select
        depots.county_fips,
        depots.depot_id,
        demand.customers,
        round({{ great_circle_m('depots', 'demand') }})::bigint as distance_m,
        row_number() over (
            partition by demand.county_fips, demand.place_id order by distance_m, depots.depot_id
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

-- Mean distance alone would crowd the depots into the middle and strand outlying deserts.
select
    depots.*,
    closeness.nearest_customers,
    closeness.mean_distance_m,
    row_number() over (
        partition by depots.county_fips
        order by
            closeness.nearest_customers desc, closeness.mean_distance_m asc, depots.depot_id asc
    )::integer as depot_rank
from {{ ref('int_possible_depots') }} as depots
inner join closeness using (county_fips, depot_id)
qualify depots.basis != 'outside_county' or depot_rank = 1
