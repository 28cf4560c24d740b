select
    -- generated: names in customers
    county_fips,
    program,
    customer_id,
    status,
    store_id,
    day,
    walk_m,
    way,
    district
    -- end generated
from {{ ref('stg_program_customers') }}
order by county_fips, program, customer_id
