with blocks as (
    select * from {{ ref('int_block_distances') }}
),

-- Where the Census Bureau's marks on the blocks do not decide, its threshold of 2010 stands in.
tracts as (
    select
        county_fips,
        tract_geoid,
        {{ exact_sum('blocks.population') }} as block_population,
        {{ exact_sum('blocks.homes') }} as block_homes,
        {{ exact_sum('if(blocks.is_urban, blocks.population, 0)') }} as urban_people,
        {{ exact_sum('if(not blocks.is_urban, blocks.population, 0)') }} as rural_people,
        case
            when urban_people >= block_population / 2 then true
            when rural_people > block_population / 2 then false
            else block_population >= 500 * any_value(shapes.land_sq_miles)
        end as is_urban
    from blocks
    inner join {{ ref('stg_tract_shapes') }} as shapes using (county_fips, tract_geoid)
    group by county_fips, tract_geoid
    having block_population > 0
),

limits as (
    select
        tracts.*,
        counties.desert_rule,
        case counties.desert_rule
            when 'half_and_10' then if(tracts.is_urban, 0.5, 10)
            when '1_and_10' then if(tracts.is_urban, 1, 10)
            when '1_and_20' then if(tracts.is_urban, 1, 20)
            when 'vehicle' then 20
        end::double as limit_miles
    from tracts
    inner join {{ ref('stg_counties') }} as counties using (county_fips)
),

beyond as (
    select
        county_fips,
        tract_geoid,
        {{ exact_sum('if(blocks.supermarket_miles > limits.limit_miles, blocks.population, 0)') }}
            as people_beyond,
        {{ exact_sum('if(blocks.supermarket_miles > 0.5, blocks.homes, 0)') }}
            as homes_beyond_half_mile
    from blocks
    inner join limits using (county_fips, tract_geoid)
    group by county_fips, tract_geoid
)

select
    county_fips,
    tract_geoid,
    limits.block_population,
    limits.is_urban,
    limits.limit_miles,
    beyond.people_beyond,
    beyond.people_beyond / limits.block_population as share_beyond,
    if(
        beyond.homes_beyond_half_mile = 0,
        0,
        figures.households_no_vehicle * beyond.homes_beyond_half_mile / limits.block_homes
    ) as no_vehicle_beyond_half_mile,
    beyond.people_beyond >= 500
    or share_beyond >= 0.33
    or (limits.desert_rule = 'vehicle' and no_vehicle_beyond_half_mile >= 100) as is_low_access
from limits
inner join beyond using (county_fips, tract_geoid)
left join {{ ref('int_tract_figures') }} as figures using (county_fips, tract_geoid)
