select
    plans.county_fips,
    plans.scenario,
    plans.hub_choice,
    plans.hub_choice = kept.hub_choice as is_kept,
    plans.hubs,
    plans.accepted_orders,
    plans.mean_walk_m,
    plans.hub_route_usd + plans.hub_store_usd as hub_usd,
    hub_usd / nullif(plans.accepted_orders, 0) as hub_usd_per_order,
    plans.solver_status,
    plans.gap as solver_gap
from {{ ref('int_plans') }} as plans
inner join {{ ref('int_kept_plans') }} as kept using (county_fips, scenario)
order by plans.county_fips, plans.scenario, plans.hub_choice
