with planned as (
    select * from {{ ref('program_results') }}
    where status != 'failed'
),

enrolled as (
    {{ in_districts(ref('program_customers'), 'planned', 'program') }}
)

select
    county_fips,
    program,
    district,
    count(customer_id)::integer as customers,
    count(*) filter (where status != 'has_supermarket')::integer as customers_in_need,
    count(*) filter (where status = 'served')::integer as customers_served,
    customers_served / nullif(customers_in_need, 0) as served_share
from enrolled
group by county_fips, program, district
order by county_fips, program, district
