select
    shapes.county_fips,
    shapes.tract_geoid,
    deserts.tract_geoid is not null as is_desert,
    shapes.geojson
from {{ ref('stg_tract_shapes') }} as shapes
left join {{ ref('food_desert_tracts') }} as deserts using (county_fips, tract_geoid)
order by shapes.county_fips, shapes.tract_geoid
