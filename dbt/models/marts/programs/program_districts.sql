with planned as (
    select * from {{ ref('program_results') }}
    where status != 'failed'
),

homes as (
    select * exclude (district) from {{ ref('program_customers') }}
),

enrolled as (
    {{ in_districts('homes', 'planned', 'program') }}
)

select
    county_fips,
    program,
    district,
    count(customer_id)::integer as customers,
    count(*) filter (where status not in ('has_supermarket', 'outside_districts'))::integer
        as customers_in_need,
    count(*) filter (where status = 'served')::integer as customers_served,
    customers_served / nullif(customers_in_need, 0) as served_share
from enrolled
group by county_fips, program, district
order by county_fips, program, district
