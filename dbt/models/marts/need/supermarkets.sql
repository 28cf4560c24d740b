select
    county_fips,
    store_id,
    store_name,
    brand,
    lon,
    lat,
    address,
    basis
from {{ ref('int_supermarkets') }}
order by county_fips, store_id
