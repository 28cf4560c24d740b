select
    county_fips,
    order_id as customer_id,
    tract_geoid,
    lon,
    lat,
    totes,
    window_start_min,
    window_end_min
from {{ source('inputs', 'user_orders') }}
