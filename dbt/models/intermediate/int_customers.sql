select
    county_fips,
    customer_id,
    tract_geoid,
    lon,
    lat,
    seed,
    true as is_simulated,
    1 as totes,
    false as homebound
from {{ ref('int_simulated_customers') }}

union all by name

select
    county_fips,
    customer_id,
    tract_geoid,
    lon,
    lat,
    totes,
    window_start_min,
    window_end_min,
    homebound,
    priority,
    located_by,
    false as is_simulated
from {{ ref('stg_user_orders') }}
