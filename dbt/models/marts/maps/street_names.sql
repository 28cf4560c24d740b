select
    county_fips,
    name,
    is_major,
    polyline
from {{ ref('stg_street_names') }}
order by county_fips, name, polyline
