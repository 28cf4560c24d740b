select
    county_fips,
    scenario,
    customer_id,
    orders.status = 'accepted' as is_accepted,
    coalesce(customers.supermarket_walk_m > scenarios.walk_m, true) as is_in_need
from {{ ref('assignments') }} as orders
inner join {{ ref('customers') }} as customers using (county_fips, customer_id)
inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
