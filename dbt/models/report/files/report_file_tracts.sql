with tracts as (
    select
        county_fips,
        list({
            'tract_geoid': tract_geoid, 'name': {{ tract_name('tract_geoid') }},
            'is_desert': shapes.is_desert, 'usda_flags': deserts.usda_flags,
            'is_in_atlas': deserts.is_in_atlas, 'shape': shapes.geojson::json
        } order by tract_geoid) as shapes
    from {{ ref('tract_shapes') }} as shapes
    left join {{ ref('food_desert_tracts') }} as deserts using (county_fips, tract_geoid)
    group by all
)

select
    county_fips as name,
    to_json(coalesce(tracts.shapes, [])) as content
from {{ ref('counties') }}
left join tracts using (county_fips)
