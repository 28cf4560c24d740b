select
    plans.county_fips,
    plans.scenario,
    plans.customers,
    plans.accepted_orders as hub_orders,
    plans.fallback_orders,
    plans.accepted_orders + plans.fallback_orders as served_orders,
    {% for part in ['drive_min', 'wait_min', 'service_min', 'paid_min', 'routes'] %}
        plans.hub_{{ part }} + plans.fallback_{{ part }} as mixed_{{ part }},
        plans.home_for_all_{{ part }},
    {% endfor %}
    plans.hub_route_usd + plans.hub_store_usd + plans.fallback_route_usd as mixed_usd,
    plans.home_for_all_route_usd as home_for_all_usd,
    {% for plan in ['mixed', 'home_for_all'] %}
        {{ plan }}_usd / nullif(served_orders, 0) as {{ plan }}_usd_per_order,
        greatest({{ plan }}_usd - scenarios.target_fee_usd * served_orders, 0)
            as {{ plan }}_subsidy_usd_per_day,
    {% endfor %}
    (home_for_all_usd - mixed_usd) / nullif(home_for_all_usd, 0) as saved_share_of_usd
from {{ ref('int_plans') }} as plans
inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
where scenarios.mixed_plan
order by plans.county_fips, plans.scenario
