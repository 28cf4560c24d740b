select
    county_fips,
    program,
    customer_id,
    status,
    store_id,
    day,
    walk_m
from {{ ref('stg_program_customers') }}
order by county_fips, program, customer_id
