select
    left(county_fips, 2) as name,
    to_json(list({ 'county_fips': county_fips, 'shape': geojson::json } order by county_fips))
        as content
from {{ ref('county_shapes') }}
group by all
