select
    county_fips,
    geojson
from {{ source('inputs', 'counties') }}
order by county_fips
