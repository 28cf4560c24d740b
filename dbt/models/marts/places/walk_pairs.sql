select
    county_fips,
    customer_id,
    store_id,
    walk_m
from {{ ref('stg_walk_pairs') }}
-- A program may have searched farther.
where walk_m <= (select max(scenarios.walk_m) from {{ ref('stg_scenarios') }} as scenarios)
order by county_fips, customer_id, store_id
