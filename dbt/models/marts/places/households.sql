select
    county_fips,
    order_id as customer_id,
    name,
    phone,
    address
from {{ ref('stg_households') }}
order by county_fips, customer_id
