select
    county_fips,
    geojson
from {{ ref('stg_counties') }}
order by county_fips
