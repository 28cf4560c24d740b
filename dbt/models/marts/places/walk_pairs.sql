select
    county_fips,
    customer_id,
    store_id,
    walk_m
from {{ ref('stg_walk_pairs') }}
order by county_fips, customer_id, store_id
