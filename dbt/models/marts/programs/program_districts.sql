with by_district as (
    select
        county_fips,
        enrolled.program,
        coalesce(homes.district, '(no district)') as district,
        count(*) as customers,
        count(*) filter (where enrolled.status != 'has_supermarket') as customers_in_need,
        count(*) filter (where enrolled.status = 'served') as customers_served
    from {{ ref('program_customers') }} as enrolled
    inner join {{ ref('stg_customer_districts') }} as homes using (county_fips, customer_id)
    group by all
),

districts as (
    select distinct
        county_fips,
        programs.program,
        shares.district
    from {{ ref('stg_district_tracts') }} as shares
    inner join {{ ref('program_results') }} as programs using (county_fips)
    where programs.status != 'failed'
)

select
    county_fips,
    program,
    district,
    coalesce(by_district.customers, 0)::integer as customers,
    coalesce(by_district.customers_in_need, 0)::integer as customers_in_need,
    coalesce(by_district.customers_served, 0)::integer as customers_served,
    by_district.customers_served / nullif(by_district.customers_in_need, 0) as served_share
from districts
full join by_district using (county_fips, program, district)
order by county_fips, program, district
