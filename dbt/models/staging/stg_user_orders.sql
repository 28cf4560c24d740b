select
    county_fips,
    order_id as customer_id,
    tract_geoid,
    lon,
    lat,
    totes,
    window_start_min,
    window_end_min,
    priority,
    coalesce(homebound, false) as homebound,
    coalesce(located_by, 'coordinates') as located_by
from {{ source('inputs', 'user_orders') }}
