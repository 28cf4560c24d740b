select
    -- generated: names in hubs
    county_fips,
    program,
    store_id,
    customers,
    days,
    orders_per_week,
    -- end generated
    stores.store_name,
    stores.chain,
    stores.address,
    stores.city,
    stores.lon,
    stores.lat,
    stores.district,
    partners.hours
from {{ ref('stg_program_hubs') }} as hubs
inner join {{ ref('candidate_stores') }} as stores using (county_fips, store_id)
left join {{ ref('int_program_stores') }} as partners using (county_fips, program, store_id)
order by hubs.county_fips, hubs.program, hubs.store_id
