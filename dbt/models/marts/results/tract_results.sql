with scenarios as (
    select
        county_fips,
        scenario,
        min_reach_share
    from {{ ref('scenario_results') }}
),

by_tract as (
    select
        assignments.county_fips,
        assignments.scenario,
        customers.tract_geoid,
        count(*) as customers,
        count(*) filter (where assignments.is_in_reach) as orders_in_reach,
        count(*) filter (where assignments.status = 'accepted') as accepted_orders,
        count(*) filter (where need.is_in_need) as customers_in_need,
        count(*) filter (where need.is_in_need and need.is_accepted) as accepted_in_need,
        {{ exact_sum('assignments.walk_m') }} / count(assignments.walk_m) as mean_walk_m,
        {{ exact_sum('costs.home_usd') }} / count(costs.home_usd) as home_usd_per_order,
        {{ exact_sum('costs.hub_usd') }} / count(costs.hub_usd) as hub_usd_per_order
    from {{ ref('assignments') }} as assignments
    inner join {{ ref('customers') }} as customers using (county_fips, customer_id)
    inner join {{ ref('int_order_need') }} as need using (county_fips, scenario, customer_id)
    left join {{ ref('int_order_costs') }} as costs using (county_fips, scenario, customer_id)
    group by all
)

select
    deserts.county_fips,
    scenarios.scenario,
    deserts.tract_geoid,
    coalesce(by_tract.customers, 0)::integer as customers,
    coalesce(by_tract.orders_in_reach, 0)::integer as orders_in_reach,
    coalesce(by_tract.accepted_orders, 0)::integer as accepted_orders,
    by_tract.accepted_orders / by_tract.customers as service_level,
    by_tract.orders_in_reach / by_tract.customers as reach_share,
    by_tract.mean_walk_m,
    by_tract.home_usd_per_order,
    by_tract.hub_usd_per_order,
    {{ verdict(
        'reach_share', 'scenarios.min_reach_share', 'by_tract.home_usd_per_order',
        'by_tract.hub_usd_per_order'
    ) }} as verdict,
    coalesce(by_tract.customers_in_need, 0)::integer as customers_in_need,
    coalesce(by_tract.accepted_in_need, 0)::integer as accepted_in_need,
    reasons.population as area_population,
    deserts.households_no_vehicle as area_households_no_vehicle,
    figures.poverty_rate as area_poverty_rate,
    figures.snap_households as area_snap_households,
    figures.seniors as area_seniors,
    figures.children as area_children
from {{ ref('food_desert_tracts') }} as deserts
inner join scenarios using (county_fips)
inner join {{ ref('desert_reasons') }} as reasons using (county_fips, tract_geoid)
left join {{ ref('int_tract_figures') }} as figures using (county_fips, tract_geoid)
left join by_tract using (county_fips, scenario, tract_geoid)
order by deserts.county_fips, scenarios.scenario, deserts.tract_geoid
