{{ config(meta={'dagster': {'ref': {'name': 'mixed_plans'}}}) }}

with for_all as (
    select
        county_fips,
        scenario,
        sum(orders) as orders
    from {{ ref('stg_routes') }}
    where mode = 'home_for_all'
    group by all
)

select plans.*
from {{ ref('mixed_plans') }} as plans
left join for_all using (county_fips, scenario)
where plans.served_orders != coalesce(for_all.orders, 0)
