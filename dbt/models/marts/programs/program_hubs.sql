select
    hubs.county_fips,
    hubs.program,
    hubs.store_id,
    hubs.customers,
    hubs.days,
    hubs.orders_per_week,
    stores.store_name,
    stores.chain,
    stores.address,
    stores.city,
    stores.lon,
    stores.lat
from {{ ref('stg_program_hubs') }} as hubs
inner join {{ ref('candidate_stores') }} as stores using (county_fips, store_id)
order by hubs.county_fips, hubs.program, hubs.store_id
