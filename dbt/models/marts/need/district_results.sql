with by_district as (
    select
        county_fips,
        orders.scenario,
        coalesce(homes.district, '(no district)') as district,
        count(*) as customers,
        count(*) filter (where orders.is_accepted) as accepted_orders,
        count(*) filter (where orders.is_in_need) as customers_in_need,
        count(*) filter (where orders.is_in_need and orders.is_accepted) as accepted_in_need
    from {{ ref('int_order_need') }} as orders
    inner join {{ ref('stg_customer_districts') }} as homes using (county_fips, customer_id)
    group by all
),

districts as (
    select distinct
        county_fips,
        scenarios.scenario,
        shares.district
    from {{ ref('stg_district_tracts') }} as shares
    inner join {{ ref('scenario_results') }} as scenarios using (county_fips)
)

select
    county_fips,
    scenario,
    district,
    coalesce(by_district.customers, 0)::integer as customers,
    coalesce(by_district.accepted_orders, 0)::integer as accepted_orders,
    by_district.accepted_orders / by_district.customers as service_level,
    coalesce(by_district.customers_in_need, 0)::integer as customers_in_need,
    coalesce(by_district.accepted_in_need, 0)::integer as accepted_in_need,
    figures.area_population,
    figures.area_households_no_vehicle,
    figures.area_poverty_rate,
    figures.area_snap_households,
    figures.area_seniors,
    figures.area_children
from districts
full join by_district using (county_fips, scenario, district)
left join {{ ref('int_district_figures') }} as figures using (county_fips, district)
order by county_fips, scenario, district
