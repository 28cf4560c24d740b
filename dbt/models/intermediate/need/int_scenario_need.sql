select
    orders.county_fips,
    orders.scenario,
    count(*) filter (where orders.status = 'accepted')::integer as served_with_supermarket,
    count(*) filter (where orders.status != 'accepted')::integer as left_out_with_supermarket
from {{ ref('stg_orders') }} as orders
inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
inner join {{ ref('stg_supermarket_walks') }} as walks using (county_fips, customer_id)
where walks.walk_m <= scenarios.walk_m
group by all
