with blocks as (
    select
        *,
        cos(radians(lat)) as squeeze
    from {{ ref('stg_blocks') }}
),

-- A large county has a hundred million pairs. Over 20 miles a flat map is true to 0.2%.
pairs as (
    select
        county_fips,
        blocks.tract_geoid,
        blocks.block_geoid,
        (stores.lon - blocks.lon) * blocks.squeeze as east,
        stores.lat - blocks.lat as north
    from blocks
    inner join {{ ref('int_supermarkets') }} as stores using (county_fips)
),

distances as (
    select
        county_fips,
        tract_geoid,
        block_geoid,
        radians(sqrt(min(east * east + north * north))) * 6371009 / {{ meters_per_mile() }}
            as supermarket_miles
    from pairs
    group by county_fips, tract_geoid, block_geoid
)

select
    county_fips,
    tract_geoid,
    block_geoid,
    blocks.population,
    blocks.homes,
    blocks.is_urban,
    coalesce(distances.supermarket_miles, 'infinity') as supermarket_miles
from blocks
left join distances using (county_fips, tract_geoid, block_geoid)
