{{ config(meta={'dagster': {'ref': {'name': 'route_stops'}}}) }}

with due as (
    select
        county_fips,
        scenario,
        'home' as mode,
        customer_id as stop_id,
        1 as orders
    from {{ ref('assignments') }}
    where status = 'accepted'

    union all

    select
        county_fips,
        scenario,
        'hub' as mode,
        store_id as stop_id,
        count(*) as orders
    from {{ ref('assignments') }}
    where status = 'accepted'
    group by all
),

delivered as (
    select
        county_fips,
        scenario,
        mode,
        stop_id,
        sum(orders) as orders
    from {{ ref('route_stops') }}
    where mode != 'fallback'
    group by all
)

select *
from due
full join delivered using (county_fips, scenario, mode, stop_id)
where due.orders is distinct from delivered.orders
