with orders as (
    {{ in_districts(ref('int_order_need'), ref('scenario_results'), 'scenario') }}
),

by_district as (
    select
        county_fips,
        scenario,
        district,
        count(customer_id)::integer as customers,
        count(*) filter (where is_accepted)::integer as accepted_orders,
        count(*) filter (where is_in_need)::integer as customers_in_need,
        count(*) filter (where is_in_need and is_accepted)::integer as accepted_in_need
    from orders
    group by all
)

select
    county_fips,
    by_district.scenario,
    district,
    by_district.customers,
    by_district.accepted_orders,
    by_district.accepted_orders / nullif(by_district.customers, 0) as service_level,
    by_district.customers_in_need,
    by_district.accepted_in_need,
    figures.area_population,
    figures.area_households_no_vehicle,
    figures.area_poverty_rate,
    figures.area_snap_households,
    figures.area_seniors,
    figures.area_children
from by_district
left join {{ ref('int_district_figures') }} as figures using (county_fips, district)
order by county_fips, by_district.scenario, district
