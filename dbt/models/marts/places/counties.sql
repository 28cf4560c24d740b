with shapes as (
    select
        county_fips,
        count(*) as tracts,
        {{ exact_sum('area_sq_miles') }} as area_sq_miles
    from {{ ref('stg_tract_shapes') }}
    group by county_fips
),

people as (
    select
        county_fips,
        sum(population) as population
    from {{ ref('int_tract_figures') }}
    group by county_fips
),

deserts as (
    select
        county_fips,
        count(*) as desert_tracts,
        sum(households_no_vehicle) as households_no_vehicle
    from {{ ref('food_desert_tracts') }}
    group by county_fips
),

homes as (
    select
        county_fips,
        case
            when bool_or(is_by_block) then 'blocks'
            when bool_or(is_street) then 'streets'
            else 'area'
        end as homes_placed_by
    from {{ ref('stg_tract_pieces') }}
    semi join {{ ref('int_tract_customers') }} using (county_fips, tract_geoid)
    group by county_fips
),

rosters as (
    select
        county_fips,
        count(*) filter (not is_placed) as households_not_placed
    from {{ ref('stg_households') }}
    group by county_fips
),

-- A county takes the best status among its scenarios.
outcomes as (
    select
        county_fips,
        first(status order by list_position(
            ['ok', 'no_order_served', 'no_store_in_reach', 'no_depot', 'no_customers'], status
        )) as status
    from {{ ref('scenario_results') }}
    group by county_fips
)

select
    counties.county_fips,
    counties.county_name,
    shapes.tracts::integer as tracts,
    coalesce(deserts.desert_tracts, 0)::integer as desert_tracts,
    if(failures.failure is null, outcomes.status, 'failed') as status,
    failures.failure,
    false as is_stale,
    coalesce(deserts.households_no_vehicle, 0)::integer as households_no_vehicle,
    people.population::integer as population,
    shapes.area_sq_miles,
    counties.desert_rule,
    counties.customer_share,
    not counties.has_own_orders as has_simulated_customers,
    counties.distances,
    counties.is_synthetic,
    counties.day_start,
    counties.speeds_kmh,
    versions.data_version,
    counties.deserts,
    counties.tract_census,
    homes.homes_placed_by,
    counties.hides_households,
    coalesce(rosters.households_not_placed, 0)::integer as households_not_placed
from {{ ref('stg_counties') }} as counties
inner join {{ ref('stg_data_versions') }} as versions using (county_fips)
inner join shapes using (county_fips)
inner join people using (county_fips)
left join deserts using (county_fips)
left join homes using (county_fips)
left join rosters using (county_fips)
left join outcomes using (county_fips)
left join {{ ref('stg_county_failures') }} as failures using (county_fips)
order by counties.county_fips
