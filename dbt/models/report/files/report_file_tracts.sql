with tracts as (
    select
        county_fips,
        list({
            'tract_geoid': tract_geoid, 'is_desert': is_desert, 'shape': geojson::json
        } order by tract_geoid) as shapes
    from {{ ref('tract_shapes') }}
    group by all
)

select
    county_fips as name,
    to_json(coalesce(tracts.shapes, [])) as content
from {{ ref('counties') }}
left join tracts using (county_fips)
