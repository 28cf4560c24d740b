select
    county_fips,
    district,
    lon,
    lat,
    geojson
from {{ ref('stg_district_shapes') }}
order by county_fips, district
