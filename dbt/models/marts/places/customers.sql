select
    customers.county_fips,
    customers.customer_id,
    customers.tract_geoid,
    customers.lon,
    customers.lat,
    customers.seed,
    customers.is_simulated,
    customers.totes,
    customers.window_start_min,
    customers.window_end_min,
    walks.walk_m as supermarket_walk_m,
    walks.store_id as supermarket_id,
    customers.homebound,
    customers.priority,
    customers.located_by,
    districts.district
from {{ ref('int_customers') }} as customers
left join {{ ref('stg_supermarket_walks') }} as walks using (county_fips, customer_id)
left join {{ ref('stg_customer_districts') }} as districts using (county_fips, customer_id)
order by customers.county_fips, customers.customer_id
