select
    county_fips,
    is_major,
    geojson
from {{ ref('stg_streets') }}
order by county_fips, is_major
